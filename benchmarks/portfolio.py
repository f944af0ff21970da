"""`clausola batch`, file to file, on made-up claims. Run: python benchmarks/portfolio.py [--release PATH]

It settles N plots under Great Lakes as JSON Lines, CSV and Excel, and as JSON Lines by the checkout of --release. Then
it prints each figure beside its aim. N is a million, or 100,000 with --quick. With --only it measures something else:

  growth       a tenth of N plots, then N
  certificate  as many certificates of 500 plots as of 5,000
  rulebooks    each of the five full rulebooks, on a tenth of N

Input and output have the same format, and the formats must give the same total. The CSV is the hard case: Windows-1252,
Italian figures and dates, and each certificate's rows scattered. A million plots need 2 GB in the temporary folder.

Time is that of the whole command, start-up included. Memory is the peak of all its processes together, sampled five
times a second: resident sizes summed, which counts shared pages once for each process, and proportional sizes summed.
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager, suppress
from decimal import Decimal
from functools import partial
from pathlib import Path
from typing import NamedTuple

import psutil
from made_up import CONTRACTS, requests
from made_up_files import write_csv, write_lines, write_workbook
from measuring import ROOT, clausola, machine, options, row, table_head

MAIN = "great-lakes-2016"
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
    megabytes: float
    total: str  # paid or held


def write(rulebook: str, plots: int, plots_each: int | None, path: Path) -> None:
    WRITERS[path.suffix[1:]](requests(rulebook, plots, plots_each), path)
    with path.open("rb+") as file:
        os.fsync(file)  # so that the disk is idle when the clock starts


@contextmanager
def written(forms: Sequence[str], rulebook: str, plots: int, plots_each: int | None = None) -> Iterator[list[Path]]:
    with tempfile.TemporaryDirectory() as folder:
        sources = [Path(folder, f"in.{form}") for form in forms]
        with ProcessPoolExecutor(len(forms)) as pool:
            list(pool.map(partial(write, rulebook, plots, plots_each), sources))
        yield sources


def measure(rulebook: str, source: Path, plots: int, checkout: Path = ROOT) -> Cost:
    """Prints a row of the table."""
    output, summary = source.with_stem("out"), source.with_name("summary.json")
    call = ["batch", rulebook, "liquidazione", source, "-o", output, "--summary", summary]
    cpu, start, peaks = sum(os.times()[2:4]), time.perf_counter(), (0, 0)
    with clausola(*call, checkout=checkout, stderr=subprocess.PIPE, text=True) as process:
        while True:
            peaks = tuple(map(max, peaks, memory(process.pid)))
            with suppress(subprocess.TimeoutExpired):
                said = process.communicate(timeout=0.2)[1]
                break
    seconds, cpu = time.perf_counter() - start, sum(os.times()[2:4]) - cpu
    if process.returncode:
        sys.exit(f"Every request should have been answered:\n{said}")
    output.unlink()
    found = json.loads(summary.read_text())
    cells = [f"{plots:,}", f"{found['answered']:,}", f"{seconds:.1f}", f"{cpu:.1f}", f"{plots / seconds:,.0f}"]
    name = rulebook if checkout == ROOT else f"{rulebook}, release"
    print(row(name, source.suffix[1:], *cells, *(f"{peak / 1e6:.0f}" for peak in peaks)), flush=True)
    amount = found["totals"][0]
    return Cost(seconds, cpu, peaks[0] / 1e6, str(Decimal(amount["total"]) + Decimal(amount.get("held", 0))))


def alike(costs: list[Cost]) -> list[Cost]:
    if len({cost.total for cost in costs}) > 1:
        sys.exit(f"The formats gave different totals: {costs}")
    return costs


def each_format(forms: Sequence[str], rulebook: str, plots: int, plots_each: int | None = None) -> list[Cost]:
    with written(forms, rulebook, plots, plots_each) as sources:
        return alike([measure(rulebook, source, plots) for source in sources])


def aims(plots: int, release: Path | None) -> Iterator[str]:
    with written(list(WRITERS), MAIN, plots) as sources:
        released = measure(MAIN, sources[0], plots, release) if release else None
        lines, csv, excel = costs = alike([measure(MAIN, source, plots) for source in sources])
    yield table_head("", "measured", "aim")
    if released:
        yield row("JSON Lines against the release, CPU time", f"{lines.cpu / released.cpu:.2f}", "at most 0.7")
    yield row("CSV against JSON Lines, time", f"{csv.seconds / lines.seconds:.2f}", "at most 1.25")
    yield row("CSV against JSON Lines, CPU time", f"{csv.cpu / lines.cpu:.2f}", "")
    yield row("Excel in and out, plots a second", f"{plots / excel.seconds:,.0f}", "at least 15,000")
    peak = max(cost.megabytes for cost in costs)
    yield row(f"Most memory for {plots:,} plots, MB", f"{peak:.0f}", "under 500 for a million")


def tenfold(what: str, forms: Sequence[str], small: list[Cost], large: list[Cost]) -> Iterator[str]:
    for form, one, ten in zip(forms, small, large, strict=True):
        times = f"{ten.seconds / one.seconds:.2f} times the time, {ten.cpu / one.cpu:.2f} times the CPU time"
        yield f"Ten times the plots in {what}, {form}: {times}."


def main() -> None:
    parser = options(__doc__, release=True)
    parser.add_argument("--plots", type=int, metavar="N", help="of the largest run")
    parser.add_argument("--only", choices=("growth", "certificate", "rulebooks"))
    parser.add_argument("--format", choices=WRITERS, help="with --only; by default, JSON Lines and CSV")
    given = parser.parse_args()
    plots = given.plots or (100_000 if given.quick else 1_000_000)
    forms, tenth, notes = [given.format] if given.format else ["jsonl", "csv"], plots // 10, list[str]()
    headings = ["plots", "certificates", "seconds", "CPU seconds", "plots a second", "RSS MB", "PSS MB"]
    print(machine(), table_head("rulebook", "format", *headings), sep="\n")
    with written(["jsonl"], MAIN, 1) as (source,):
        for checkout in filter(None, (given.release, ROOT)):
            measure(MAIN, source, 1, checkout)  # the start-up; the first time, it writes the bytecode too
    if given.only == "growth":
        notes += tenfold("the portfolio", forms, *(each_format(forms, MAIN, size) for size in (tenth, plots)))
    elif given.only == "certificate":
        count = max(tenth // 2_000, 1)
        notes += tenfold("a certificate", forms, *(each_format(forms, MAIN, count * n, n) for n in (500, 5_000)))
    elif given.only == "rulebooks":
        for rulebook in CONTRACTS:
            each_format(forms, rulebook, tenth)
    else:
        notes += aims(plots, given.release)
    print("", *notes, sep="\n")


if __name__ == "__main__":
    main()
