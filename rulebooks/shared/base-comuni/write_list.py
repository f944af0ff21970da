"""Writes base-comuni's list and provinces from ISTAT's "Elenco dei comuni italiani" (CSV).

python rulebooks/shared/base-comuni/write_list.py Elenco-comuni-italiani.csv
"""

import csv
import json
import sys
from pathlib import Path

from engine.model.figures import plain_text

FOLDER = Path(__file__).parent
# Its columns, by position: their headings hold line breaks and footnotes.
PROVINCE_CODE, CODE, NAME, OTHER_NAME, REGION, PROVINCE, PLATE, FORMER_CODES = 2, 4, 6, 7, 10, 11, 14, slice(16, 19)
LOST_LETTER = ("So?i", "Soči")  # the file's encoding lacks it
USUAL_NAMES = {"AO": "Aosta", "MB": "Monza e Brianza", "RC": "Reggio Calabria", "RE": "Reggio Emilia"}


def main(source: str) -> None:
    with Path(source).open(encoding="cp1252", newline="") as file:
        _, *rows = (row for row in csv.reader(file, delimiter=";") if any(row))
    regions, provinces, comuni = {}, {}, []
    for row in rows:
        region, *also = row[REGION].split("/")
        regions[region] = [region, region, "", "regione", "|".join(also)]
        name, *also = dict.fromkeys(filter(None, [USUAL_NAMES.get(row[PLATE]), *row[PROVINCE].split("/")]))
        provinces[row[PLATE]] = [row[PLATE], name, region, "provincia", "|".join([*also, row[PROVINCE_CODE]])]
        former = sorted({code.zfill(6) for code in row[FORMER_CODES] if code.isdecimal()} - {row[CODE]})
        others = [name for name in row[OTHER_NAME].replace(*LOST_LETTER).split("/") if name and name != row[NAME]]
        comuni.append([row[CODE], row[NAME], row[PLATE], "", "|".join([*others, *former])])
    with (FOLDER / "comuni.csv").open("w", encoding="utf-8-sig", newline="") as file:
        header = ["code", "name", "within", "kind", "also"]
        csv.writer(file, delimiter=";", lineterminator="\n").writerows(
            [header, *regions.values(), *provinces.values(), *comuni]
        )
    lines = ["# Written by write_list.py.", "choices:", "  provincia_istat:", "    label: Provincia"]
    lines += ["    proper_names: true", "    options:"]
    for plate, name, *_ in sorted(provinces.values(), key=lambda province: province[1]):
        label = json.dumps(name, ensure_ascii=False)
        lines.append(f'      {plain_text(name).replace(" ", "_")}: {{label: {label}, aliases: ["{plate}"]}}')
    (FOLDER / "provinces.yaml").write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main(sys.argv[1])
