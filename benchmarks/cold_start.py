"""`clausola eval` in a new process, from start to printed letter. Run: python benchmarks/cold_start.py

Each request names a comune, so the list of comuni is read. The first run, which writes the bytecode, is not timed.
"""

import json
import statistics
import tempfile
from pathlib import Path

from made_up import CONTRACTS, requests
from measuring import ROOT, cost, machine, options, row, table_head


def main() -> None:
    given = options(__doc__, release=True).parse_args()
    checkouts, runs = [ROOT, *filter(None, [given.release])], 2 if given.quick else 11
    headings = ["rulebook", "seconds", "CPU seconds", *(["release, CPU seconds", "times"] if given.release else [])]
    print(machine(), table_head(*headings), sep="\n")
    with tempfile.TemporaryDirectory() as folder:
        request = Path(folder, "request.json")
        for number, name in enumerate(CONTRACTS):
            request.write_text(json.dumps(next(requests(name, plots=3, plots_each=3))))
            call = ("eval", name, "liquidazione", request)
            costs = [[cost(*call, checkout=checkout) for checkout in checkouts] for _ in range(runs + (not number))]
            (seconds, cpu, _), *before = (
                [*map(statistics.median, zip(*own, strict=True))] for own in zip(*costs[-runs:], strict=True)
            )
            compared = [f"{before[0][1]:.2f}", f"{cpu / before[0][1]:.2f}"] if before else []
            print(row(f"`{name}`", f"{seconds:.2f}", f"{cpu:.2f}", *compared), flush=True)


if __name__ == "__main__":
    main()
