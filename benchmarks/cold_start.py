"""`clausola eval` in a new process, from start to printed letter. Run: python benchmarks/cold_start.py

Each request names a comune, so the list of comuni is read. A first run finds the cache of rulebooks empty, and fills
it; a later run finds the rulebook there. Python's bytecode is written before either is timed.
"""

import json
import os
import statistics
import tempfile
from pathlib import Path

from made_up import CONTRACTS, requests
from measuring import ROOT, cost, machine, options, row, table_head


def one_round(call: tuple[object, ...], release: Path | None) -> list[tuple[float, float, float]]:
    """The cost of a first run, of a later one, and of the release."""
    with tempfile.TemporaryDirectory() as cache:
        os.environ["XDG_CACHE_HOME"] = cache
        return [cost(*call, checkout=checkout) for checkout in (ROOT, ROOT, release) if checkout]


def main() -> None:
    given = options(__doc__, release=True).parse_args()
    os.environ.pop("CLAUSOLA_NO_CACHE", None)
    runs = 3 if given.quick else 11
    compared = ["release, CPU seconds", "first run, times", "later runs, times"] if given.release else []
    print(machine(), table_head("rulebook", "first run, seconds", "later runs, seconds", *compared), sep="\n")
    with tempfile.TemporaryDirectory() as folder:
        request = Path(folder, "request.json")
        for number, name in enumerate(CONTRACTS):
            request.write_text(json.dumps(next(requests(name, plots=3, plots_each=3))))
            call = ("eval", name, "liquidazione", request)
            rounds = [one_round(call, given.release) for _ in range(runs + (not number))][-runs:]
            figures = [[first[0], later[0]] for first, later, *_ in rounds]
            if given.release:
                for own, (first, later, release) in zip(figures, rounds, strict=True):
                    own += [release[1], first[1] / release[1], later[1] / release[1]]
            medians = (statistics.median(column) for column in zip(*figures, strict=True))
            print(row(f"`{name}`", *(f"{median:.2f}" for median in medians)), flush=True)


if __name__ == "__main__":
    main()
