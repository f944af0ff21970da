"""`clausola batch`, file to file, on made-up claims. Run: python benchmarks/portfolio.py [--plots N] [--only PART]

  portfolio    Great Lakes: one plot, which is the start-up, then a tenth of N plots, then N
  certificate  Great Lakes: as many certificates of 500 plots as of 5,000
  rulebooks    each of the five full rulebooks, on a tenth of N
  excel        Great Lakes from a workbook to a workbook, on a twentieth of N

Input and output have the same format, and the formats must give the same total. The CSV is the hard case: Windows-1252,
Italian figures and dates, and each certificate's rows scattered. A million plots need 1.7 GB in the temporary folder.

Time is that of the whole command, start-up included. Memory is the peak of all its processes together, sampled twice a
second: resident sizes summed, which counts shared pages once for each process, and proportional sizes summed.
"""

import argparse
import json
import os
import platform
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import psutil
from made_up import CONTRACTS, requests, write_csv, write_lines, write_workbook

COMMAND = Path(sys.executable).with_name("clausola")
MAIN = "great-lakes-2016"
PARTS = ("portfolio", "certificate", "rulebooks", "excel")
WRITERS = {"jsonl": write_lines, "csv": write_csv, "xlsx": write_workbook}


def memory(process: psutil.Process) -> tuple[int, int]:
    resident = proportional = 0
    with suppress(psutil.Error):
        for member in (process, *process.children(recursive=True)):
            sizes = member.memory_full_info()
            resident, proportional = resident + sizes.rss, proportional + getattr(sizes, "pss", sizes.rss)
    return resident, proportional


def measure(folder: Path, rulebook: str, form: str, plots: int, plots_each: int | None = None) -> tuple[float, str]:
    """Prints a row of the table. Returns the seconds and the total paid."""
    source, output, summary = folder / f"in.{form}", folder / f"out.{form}", folder / "summary.json"
    WRITERS[form](requests(rulebook, plots, plots_each), source)
    output.unlink(missing_ok=True)
    with source.open("rb+") as file:
        os.fsync(file)  # so that the disk is idle when the clock starts
    call = [COMMAND, "batch", rulebook, "liquidazione", source, "-o", output, "--summary", summary]
    cpu, start, peaks = sum(os.times()[2:4]), time.perf_counter(), (0, 0)
    with psutil.Popen(call, stderr=subprocess.PIPE, text=True) as process:
        while True:
            peaks = tuple(map(max, peaks, memory(process)))
            with suppress(subprocess.TimeoutExpired):
                said = process.communicate(timeout=0.5)[1]
                break
    seconds, cpu = time.perf_counter() - start, sum(os.times()[2:4]) - cpu
    if process.returncode:
        sys.exit(f"Every request should have been answered:\n{said}")
    found = json.loads(summary.read_text())
    cells = [rulebook, form, f"{plots:,}", f"{found['answered']:,}", f"{seconds:.1f}", f"{cpu:.1f}"]
    cells += [f"{plots / seconds:,.0f}", *(f"{peak / 1e6:.0f}" for peak in peaks)]
    print(f"| {' | '.join(cells)} |", flush=True)
    return seconds, found["totals"][0]["total"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--plots", type=int, default=1_000_000, metavar="N", help="of the largest run")
    parser.add_argument("--only", choices=PARTS)
    parser.add_argument("--format", choices=("jsonl", "csv"), help="of input and output; by default, both")
    given = parser.parse_args()
    forms, tenth, notes = [given.format] if given.format else ["jsonl", "csv"], given.plots // 10, []
    print(f"Python {platform.python_version()}, {os.cpu_count()} cores, load {psutil.getloadavg()[0]:.1f} before\n")
    print("| rulebook | format | plots | certificates | seconds | CPU seconds | plots a second | RSS MB | PSS MB |")
    print("| --- | --- |" + " ---: |" * 7)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)

        def each_format(rulebook: str, plots: int, plots_each: int | None = None) -> list[float]:
            seconds, totals = zip(*(measure(folder, rulebook, form, plots, plots_each) for form in forms), strict=True)
            if len(set(totals)) > 1:
                sys.exit(f"The formats gave different totals: {totals}")
            return list(seconds)

        def compared(what: str, small: list[float], large: list[float]) -> None:
            ratios = (f"{b / a:.1f} times as long as {form}" for form, a, b in zip(forms, small, large, strict=True))
            notes.append(f"Ten times the {what}: {', '.join(ratios)}.")

        if given.only in (None, "portfolio"):
            each_format(MAIN, 1)
            compared("plots in the portfolio", each_format(MAIN, tenth), each_format(MAIN, given.plots))
        if given.only in (None, "certificate"):
            count = max(tenth // 2_000, 1)
            compared("plots in each certificate", *(each_format(MAIN, count * size, size) for size in (500, 5_000)))
        if given.only in (None, "rulebooks"):
            for rulebook in CONTRACTS:
                each_format(rulebook, tenth)
        if given.only in (None, "excel"):
            (_, expected), (_, total) = (measure(folder, MAIN, form, tenth // 2) for form in ("jsonl", "xlsx"))
            if total != expected:
                sys.exit("The workbook gave another total.")
    print("", *notes, sep="\n")


if __name__ == "__main__":
    main()
