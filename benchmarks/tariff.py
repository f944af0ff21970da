"""What a tariff of 240,000 rates adds to `eval` and `check`. Run: python benchmarks/tariff.py"""

import csv
import json
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from made_up_tariff import comuni, made_up, write_workbook

ROOT = Path(__file__).parents[1]
COMMAND = Path(sys.executable).with_name("clausola")
SAMPLE = ROOT / "examples" / "reale-mutua-tariffario"
PERILS = [
    "Grandine",
    "Vento forte",
    "Eccesso di pioggia",
    "Eccesso di neve",
    "Gelo/brina",
    "Alluvione",
    "Siccità",
    "Colpo di sole",
]
REQUEST = json.loads((SAMPLE / "request.json").read_text())
EXAMPLE = {"name": "Cles", "question": "assunzione", "request": REQUEST, "expect": {"ammissibile": True}}
RUNS = 5


def write_tariff(path: Path, seed: int = 1) -> None:
    """5,000 rows by 48 columns of rates."""
    places = [*comuni("TN"), *(place for place in comuni() if place[0] != "TN")][:2500]
    rows = made_up(places, dict.fromkeys(PERILS, (10, 15, 20, 25, 30, 40)), {"P01": "Mele", "P02": "Pere"}, seed)
    if path.suffix == ".xlsx":
        write_workbook(path, rows)
        return
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        texts = ([cell if isinstance(cell, str) else str(cell).replace(".", ",") for cell in row] for row in rows)
        csv.writer(file, delimiter=";").writerows(texts)


def rulebook_with(folder: Path, file: str, seed: int = 1) -> Path:
    folder.mkdir()
    (folder / "rulebook.yaml").write_text((SAMPLE / "rulebook.yaml").read_text().replace("tariffa.xlsx", file))
    (folder / "examples.yaml").write_text(json.dumps({"examples": [EXAMPLE]}))
    # In a process of its own: a child starts with its parent's peak memory.
    subprocess.run([sys.executable, __file__, folder / file, str(seed)], check=True)
    return folder


def cost(*arguments: object) -> tuple[float, float]:
    """CPU seconds and peak megabytes."""
    process = subprocess.Popen([COMMAND, *map(str, arguments)], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"clausola {arguments[0]} failed")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def main() -> None:
    print("| tariff | `eval`, CPU s | MB | `check`, CPU s | MB |\n| --- | ---: | ---: | ---: | ---: |")
    with tempfile.TemporaryDirectory() as scratch:
        books = {"none": shutil.copytree(ROOT / "rulebooks" / "reale-mutua-2021", Path(scratch, "none"))}
        books |= {kind: rulebook_with(Path(scratch, kind), f"tariffa.{kind}") for kind in ("csv", "xlsx")}
        for name, book in books.items():
            runs = [cost("eval", book, "assunzione", SAMPLE / "request.json") for _ in range(RUNS)]
            seconds, memory = map(statistics.median, zip(*runs, strict=True))
            print("| {} | {:.2f} | {:.0f} | {:.1f} | {:.0f} |".format(name, seconds, memory, *cost("check", book)))


if __name__ == "__main__":
    write_tariff(Path(sys.argv[1]), int(sys.argv[2])) if sys.argv[1:] else main()
