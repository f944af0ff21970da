"""Writes a made-up tariff, laid out as real ones are. The comuni are real; every rate and product code is invented.

python benchmarks/made_up_tariff.py        writes examples/reale-mutua-tariffario/tariffa.xlsx
"""

import csv
import random
from datetime import datetime
from decimal import Decimal
from pathlib import Path

from xlsxwriter import Workbook

ROOT = Path(__file__).parents[1]
KEYS = ["Provincia", "Cod. ISTAT", "Comune", "Cod. prodotto", "Prodotto"]
PRODUCTS = {"P01": "Mele", "P02": "Pere", "P03": "Uva da vino"}
# Each peril with its deductibles; None where one rate holds for any.
COLUMNS = {
    "Grandine": [10, 15, 20, 25, 30],
    "Vento forte": [10, 15, 20, 25, 30],
    "Eccesso di pioggia": [30],
    "Gelo/brina": [30],
    "Alluvione": [None],
}


def comuni(*provinces: str) -> list[list[str]]:
    with (ROOT / "rulebooks/shared/base-comuni/comuni.csv").open(encoding="utf-8-sig") as file:
        _, *rows = csv.reader(file, delimiter=";")
    return [
        [area, code, name] for code, name, area, kind, _ in rows if not kind and (area in provinces or not provinces)
    ]


def made_up(places: list[list[str]], columns: dict[str, list], products: dict[str, str], seed: int = 1) -> list[list]:
    """Two rows of headings, then a row for each place and product. A higher deductible has a lower rate."""
    chance = random.Random(seed)
    top = [*KEYS, *(text for peril, steps in columns.items() for text in (peril, *[""] * (len(steps) - 1)))]
    rows = [top, [*[""] * len(KEYS), *(f"Fr. {step}%" if step else "" for steps in columns.values() for step in steps)]]
    for place in places:
        for product in products.items():
            rows.append([*place, *product])
            for number, steps in enumerate(columns.values()):
                first = chance.randrange(100, 400) if number else chance.randrange(600, 2000)
                rows[-1] += [Decimal(first * (10 - step) // 10).scaleb(-2) for step in range(len(steps))]
    return rows


def write_workbook(path: Path, rows: list[list]) -> None:
    with Workbook(path) as book:
        book.set_properties({"created": datetime(2021, 3, 1)})  # so that the same rows give the same bytes
        sheet, rate = book.add_worksheet("Tassi"), book.add_format({"num_format": "0.00"})
        heading = book.add_format({"bold": True, "align": "center", "valign": "vcenter", "border": 1})
        sheet.write(0, 0, "Tariffario fittizio: tassi e codici dei prodotti sono inventati")
        starts = [column for column, text in enumerate(rows[0]) if text]
        for start, end in zip(starts, [*starts[1:], len(rows[0])], strict=True):
            if rows[1][start]:
                sheet.write_row(2, start, rows[1][start:end], heading)
            if rows[1][start] and end == start + 1:
                sheet.write(1, start, rows[0][start], heading)
            else:
                sheet.merge_range(1, start, 1 if rows[1][start] else 2, end - 1, rows[0][start], heading)
        for number, row in enumerate(rows[2:], 3):
            sheet.write_row(number, 0, row[: len(KEYS)])
            sheet.write_row(number, len(KEYS), row[len(KEYS) :], rate)
        sheet.set_column(0, len(rows[0]), 13)
        sheet.set_column(2, 2, 30)
        sheet.freeze_panes(3, len(KEYS))


if __name__ == "__main__":
    rest = [[province, "", "Tutti gli altri comuni"] for province in ("TN", "FC", "VR")]
    listed = [*comuni("TN")[:150], *comuni("FC")[:20], *comuni("VR")[:30], *rest]
    write_workbook(ROOT / "examples/reale-mutua-tariffario/tariffa.xlsx", made_up(listed, COLUMNS, PRODUCTS))
