"""A small rulebook whose one table is read from a file."""

import io
import json

from xlsxwriter import Workbook

from engine import Rulebook, Source, bundled_sources
from engine.load.attachments import attachment_text

_COMUNI = bundled_sources()["base-comuni"].files
BOOK = """\
format: 1
id: tariffa
title: Tariffa
version: "1"
locale: {language: it, currency: EUR, time_zone: Europe/Rome, holidays: IT}
articles: {"1": Tassi}
things: {campo: {label: Campo}}
choices:
  coltura: {label: Coltura, options: {mele: Mele, pere: Pere}}
  rischio: {label: Rischio, options: {grandine: {label: Grandine, aliases: [GR]}, gelo: Gelo}}
facts:
  campo:
    comune: {type: text, places: comuni, label: Comune}
    coltura: {type: choice, of: coltura, label: Coltura}
    rischio: {type: choice, of: rischio, label: Rischio}
    franchigia: {type: percent, label: Franchigia}
values: {campo: {tasso: {type: percent, label: Tasso}}}
clauses:
  - id: tariffa
    article: "1"
    title: Tariffa
    text: Vale la tabella {{ tassi }}.
    for: campo
    set: {tasso: "tassi(comune, coltura, rischio, franchigia)"}
questions:
  ask: {label: Tasso, about: campo, takes: [campo], result: {tasso: tasso}}
places:"""
BOOK += _COMUNI["rulebook.yaml"].partition("\nplaces:")[2].partition("\nfacts:")[0]
TABLE = """\
tables:
  tassi:
    title: Tassi
    supplied: true
    by:
      - {label: Comune, type: text, places: comuni, outside: refuse}
      - {label: Coltura, type: choice, of: coltura, outside: refuse}
      - {label: Rischio, type: choice, of: rischio, outside: refuse}
      - {label: Franchigia, type: percent, between: refuse, outside: refuse}
    gives: {label: Tasso, type: percent}
"""
LAYOUT = {
    "keys": {"Comune": ["Cod. ISTAT", "Comune"], "Coltura": "Prodotto"},
    "within": "Prov.",
    "codes": {"Coltura": {"C04": "mele", "C05": "pere", "H10": None}},
}
ROWS = [
    ["Tariffa fittizia"],
    ["Prov.", "Cod. ISTAT", "Comune", "Prodotto", "Grandine", "", "Gelo", "Note"],
    ["", "", "", "", "Fr. 10%", "Fr. 20%", "", ""],
    ["TN", "22062", "Cles", "C04", "12,5", "9,125", "-", "zona alta"],
    ["TN", "", "Livo", "C04", "11", "8", "2", ""],
    ["TN", "", "Tutti gli altri comuni", "C04", "10", "7", "3", ""],
    ["TN", "", "Tutti gli altri comuni", "C05", "6", "5", "4", ""],
    ["FC", "040012", "FORLI'", "C04", "4,5%", "0", "1", ""],
    ["FC", "040012", "FORLI'", "H10", "x", "x", "x", ""],
    ["I tassi sono inventati."],
]


def as_csv(rows, encoding="utf-8"):
    return "".join(";".join(row) + "\r\n" for row in rows).encode(encoding)


def as_workbook(**sheets):
    content = io.BytesIO()
    with Workbook(content, {"in_memory": True}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                is_figure = [text.replace(",", "", 1).isdecimal() for text in row]
                cells = [float(t.replace(",", ".")) if figure else t for t, figure in zip(row, is_figure, strict=True)]
                sheet.write_row(number, 0, cells)
    return content.getvalue()


def source(content, name="tassi.csv", layout=LAYOUT):
    table = f"{TABLE}    rows: {name}\n" + (f"    layout: {json.dumps(layout)}\n" if layout else "")
    files = {"rulebook.yaml": BOOK, "tables.yaml": table, "comuni.csv": _COMUNI["comuni.csv"]}
    return Source({**files, name: attachment_text(content)}, "tariffa")


def rulebook(rows=ROWS, layout=LAYOUT):
    return Rulebook.from_source(source(as_csv(rows), layout=layout))


def changed(rows=ROWS, **cells):
    """With cells named as a spreadsheet names them."""
    rows = [list(row) for row in rows]
    for name, text in cells.items():
        rows[int(name[1:]) - 1][ord(name[0]) - ord("A")] = text
    return rows


def rate(book, comune, coltura="mele", rischio="grandine", franchigia=10):
    request = {"campo": {"comune": comune, "coltura": coltura, "rischio": rischio, "franchigia": franchigia}}
    result = book.answer("ask", request, trace=True)["result"]
    assert book.answer("ask", request)["result"] == result
    return result["tasso"]


def large(count=700):
    """Three rates for each of the first comuni of the list."""
    comuni = [
        line.split(";") for line in _COMUNI["comuni.csv"].splitlines() if line[0].isdigit() and ";TN;" not in line
    ][:count]
    return [*ROWS[:3], *([area, code, name, "C04", "10", "8", "2", ""] for code, name, area, *_ in comuni), *ROWS[3:7]]
