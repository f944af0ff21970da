"""What a tariff of 240,000 rates adds to `eval` and `check`. Run: python benchmarks/tariff.py"""

import csv
import json
import os
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from made_up_tariff import comuni, made_up, write_workbook
from measuring import ROOT, cost, machine, options, row, table_head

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
    subprocess.run([sys.executable, __file__, "--write", folder / file, str(seed)], check=True)
    return folder


def main() -> None:
    os.environ["CLAUSOLA_NO_CACHE"] = "1"  # it is the reading of the tariff that is measured
    quick = options(__doc__).parse_args().quick  # then `check` is left out
    print(
        machine(), table_head("tariff", "`eval`, CPU s", "MB", *([] if quick else ["`check`, CPU s", "MB"])), sep="\n"
    )
    with tempfile.TemporaryDirectory() as scratch:
        books = {"none": ROOT / "rulebooks" / "reale-mutua-2021"}
        books |= {kind: rulebook_with(Path(scratch, kind), f"tariffa.{kind}") for kind in ("csv", "xlsx")}
        for name, book in books.items():
            runs = [cost("eval", book, "assunzione", SAMPLE / "request.json") for _ in range(3 if quick else 5)]
            costs = [[*map(statistics.median, zip(*runs, strict=True))], *([] if quick else [cost("check", book)])]
            print(
                row(name, *(cell for _, cpu, memory in costs for cell in (f"{cpu:.2f}", f"{memory:.0f}"))), flush=True
            )


if __name__ == "__main__":
    write_tariff(Path(sys.argv[2]), int(sys.argv[3])) if sys.argv[1:2] == ["--write"] else main()
