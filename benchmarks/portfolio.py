"""`clausola batch`, file to file, on made-up claims. Run: python benchmarks/portfolio.py [--plots N] [--only PART]

  portfolio    Great Lakes: one plot, which is the start-up, then a tenth of N plots, then N
  certificate  Great Lakes: as many certificates of 500 plots as of 5,000
  rulebooks    each of the five full rulebooks, on a tenth of N
  excel        Great Lakes from a workbook to a workbook, on a twentieth of N
  release      Great Lakes: JSON Lines by this checkout and by that of --release, on a tenth of N

With --quick, N is 300,000 and the parts are excel and release, with CSV against JSON Lines on a tenth of N.

Input and output have the same format, and the formats must give the same total. The CSV is the hard case: Windows-1252,
Italian figures and dates, and each certificate's rows scattered. A million plots need 1.7 GB in the temporary folder.

Time is that of the whole command, start-up included. Memory is the peak of all its processes together, sampled twice a
second: resident sizes summed, which counts shared pages once for each process, and proportional sizes summed.
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

import psutil
from made_up import CONTRACTS, requests, write_csv, write_lines, write_workbook
from measuring import ROOT, clausola, machine, options, row, table_head

MAIN = "great-lakes-2016"
PARTS = ("portfolio", "certificate", "rulebooks", "excel", "release")
WRITERS = {"jsonl": write_lines, "csv": write_csv, "xlsx": write_workbook}


def memory(pid: int) -> tuple[int, int]:
    resident = proportional = 0
    with suppress(psutil.Error):
        process = psutil.Process(pid)
        for member in (process, *process.children(recursive=True)):
            sizes = member.memory_full_info()
            resident, proportional = resident + sizes.rss, proportional + getattr(sizes, "pss", sizes.rss)
    return resident, proportional


class Cost(NamedTuple):
    seconds: float
    cpu: float
    total: str  # paid or held


def measure(rulebook: str, form: str, plots: int, plots_each: int | None = None, checkout: Path = ROOT) -> Cost:
    """Prints a row of the table."""
    with tempfile.TemporaryDirectory() as folder:
        source, output, summary = (Path(folder, name) for name in (f"in.{form}", f"out.{form}", "summary.json"))
        WRITERS[form](requests(rulebook, plots, plots_each), source)
        with source.open("rb+") as file:
            os.fsync(file)  # so that the disk is idle when the clock starts
        call = ["batch", rulebook, "liquidazione", source, "-o", output, "--summary", summary]
        cpu, start, peaks = sum(os.times()[2:4]), time.perf_counter(), (0, 0)
        with clausola(*call, checkout=checkout, stderr=subprocess.PIPE, text=True) as process:
            while True:
                peaks = tuple(map(max, peaks, memory(process.pid)))
                with suppress(subprocess.TimeoutExpired):
                    said = process.communicate(timeout=0.5)[1]
                    break
        seconds, cpu = time.perf_counter() - start, sum(os.times()[2:4]) - cpu
        if process.returncode:
            sys.exit(f"Every request should have been answered:\n{said}")
        found = json.loads(summary.read_text())
    cells = [f"{plots:,}", f"{found['answered']:,}", f"{seconds:.1f}", f"{cpu:.1f}", f"{plots / seconds:,.0f}"]
    name = rulebook if checkout == ROOT else f"{rulebook}, release"
    print(row(name, form, *cells, *(f"{peak / 1e6:.0f}" for peak in peaks)), flush=True)
    amount = found["totals"][0]
    return Cost(seconds, cpu, str(Decimal(amount["total"]) + Decimal(amount.get("held", 0))))


def each_format(forms: list[str], rulebook: str, plots: int, plots_each: int | None = None) -> list[Cost]:
    costs = [measure(rulebook, form, plots, plots_each) for form in forms]
    if len({cost.total for cost in costs}) > 1:
        sys.exit(f"The formats gave different totals: {costs}")
    return costs


def ratio(what: str, cost: Cost, other: Cost) -> str:
    return f"{what}: {cost.seconds / other.seconds:.2f} times the time, {cost.cpu / other.cpu:.2f} times the CPU time."


def main() -> None:
    parser = options(__doc__, release=True)
    parser.add_argument("--plots", type=int, metavar="N", help="of the largest run; by default a million")
    parser.add_argument("--only", choices=PARTS)
    parser.add_argument("--format", choices=("jsonl", "csv"), help="of input and output; by default, both")
    given = parser.parse_args()
    if given.only == "release" and not given.release:
        parser.error("--only release needs --release")
    plots = given.plots or (300_000 if given.quick else 1_000_000)
    parts = [given.only] if given.only else ["formats", "excel", "release"] if given.quick else PARTS
    forms, tenth, notes = [given.format] if given.format else ["jsonl", "csv"], plots // 10, []
    headings = ["plots", "certificates", "seconds", "CPU seconds", "plots a second", "RSS MB", "PSS MB"]
    print(machine(), table_head("rulebook", "format", *headings), sep="\n")

    def tenfold(what: str, small: list[Cost], large: list[Cost]) -> None:
        notes.extend(ratio(f"Ten times the {what}, {f}", b, a) for f, a, b in zip(forms, small, large, strict=True))

    measure(MAIN, "jsonl", 1)  # the start-up; the first time, it writes the bytecode too
    if "portfolio" in parts or "formats" in parts:
        costs = each_format(forms, MAIN, tenth)
        if "portfolio" in parts:
            tenfold("plots in the portfolio", costs, costs := each_format(forms, MAIN, plots))
        notes += [ratio("CSV against JSON Lines", cost, costs[0]) for cost in costs[1:]]
    if "certificate" in parts:
        count = max(tenth // 2_000, 1)
        tenfold("plots in each certificate", *(each_format(forms, MAIN, count * size, size) for size in (500, 5_000)))
    for rulebook in CONTRACTS if "rulebooks" in parts else ():
        each_format(forms, rulebook, tenth)
    if "excel" in parts:
        notes.append(ratio("Excel against JSON Lines", *each_format(["xlsx", "jsonl"], MAIN, tenth // 2)))
    if "release" in parts and given.release:
        measure(MAIN, "jsonl", 1, checkout=given.release)
        own, released = (measure(MAIN, "jsonl", tenth, checkout=checkout) for checkout in (ROOT, given.release))
        notes.append(ratio("Against the release", own, released))
    print("", *notes, sep="\n")


if __name__ == "__main__":
    main()
