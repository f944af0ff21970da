"""`clausola batch`, file to file. Run: python benchmarks/portfolio.py [--plots N] [--only PART]

Time is that of the whole command, start-up included. Memory is the peak of all its processes together, sampled five
times a second: resident sizes summed, which counts shared pages once for each process, and proportional sizes summed.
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
from made_up import CONTRACTS, requests, write_csv, write_lines

COMMAND = Path(sys.executable).with_name("clausola")
MAIN = "great-lakes-2016"
PARTS = ("portfolio", "certificate", "rulebooks")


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
    (write_csv if form == "csv" else write_lines)(requests(rulebook, plots, plots_each), source)
    call = [COMMAND, "batch", rulebook, "liquidazione", source, "-o", output, "--summary", summary]
    cpu, start, peaks = sum(os.times()[2:4]), time.perf_counter(), (0, 0)
    with psutil.Popen(call, stderr=subprocess.PIPE, text=True) as process:
        while True:
            peaks = tuple(map(max, peaks, memory(process)))
            with suppress(subprocess.TimeoutExpired):
                said = process.communicate(timeout=0.2)[1]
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
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--plots", type=int, default=1_000_000, help="of the largest run; the others have a tenth")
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
            compared("plots in the portfolio", each_format(MAIN, tenth), each_format(MAIN, given.plots))
        if given.only in (None, "certificate"):
            count = max(tenth // 2_000, 1)
            compared("plots in each certificate", *(each_format(MAIN, count * size, size) for size in (500, 5_000)))
        if given.only in (None, "rulebooks"):
            for rulebook in CONTRACTS:
                each_format(rulebook, tenth)
    print("", *notes, sep="\n")


if __name__ == "__main__":
    main()
