"""`clausola eval` in a new process, from start to printed statement. Run: python benchmarks/cold_start.py"""

import statistics
import subprocess
import sys
import time
from pathlib import Path

COMMAND = Path(sys.executable).with_name("clausola")
EXAMPLES = Path(__file__).parents[1] / "examples"
RUNS = 11
SAMPLES = {
    "great-lakes-2016": "great-lakes",
    "vh-italia-2025": "vh-italia",
    "allianz-2013": "allianz",
    "reale-mutua-2021": "reale-mutua",
    "generali-strutture": "generali",
}


def seconds(rulebook: str) -> float:
    call = [COMMAND, "eval", rulebook, "liquidazione", EXAMPLES / f"{SAMPLES[rulebook]}-liquidazione.json"]
    started = time.perf_counter()
    subprocess.run(call, stdout=subprocess.DEVNULL, check=True)
    return time.perf_counter() - started


def main() -> None:
    print("| rulebook | median seconds | slowest |\n| --- | ---: | ---: |")
    for rulebook in SAMPLES:
        times = [seconds(rulebook) for _ in range(RUNS)]
        print(f"| `{rulebook}` | {statistics.median(times):.2f} | {max(times):.2f} |")


if __name__ == "__main__":
    main()
