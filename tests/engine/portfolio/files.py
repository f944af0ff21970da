"""Small portfolios under Great Lakes, the ways to save them, and the way to run them."""

import csv
import io
import json
from datetime import date, datetime
from functools import cache
from typing import NamedTuple

import xlsxwriter
from python_calamine import CalamineWorkbook

from engine import load_rulebook
from engine.portfolio.batch import run_batch
from engine.portfolio.reading.portfolio import Input
from engine.portfolio.running.run import RunOptions
from engine.portfolio.writing.outputs import Format
from tests.engine.portfolio.typists import typed

GREAT_LAKES = "great-lakes-2016"
bundled = cache(load_rulebook)


class Formatted(NamedTuple):
    value: object
    code: str


def as_csv(rows, separator=";", encoding="utf-8", ending="\r\n"):
    text = io.StringIO()
    csv.writer(text, delimiter=separator, lineterminator=ending).writerows([*map(typed, row)] for row in rows)
    return text.getvalue().encode(encoding)


def as_workbook(sheets, also=lambda book: None, **options):
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"strings_to_formulas": False, "strings_to_urls": False, **options}) as book:
        style = cache(lambda code: book.add_format({"num_format": code}))
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for row, cells in enumerate(rows):
                for column, cell in enumerate(cells):
                    if isinstance(cell, date):
                        cell = Formatted(cell, "dd/mm/yyyy hh:mm" if isinstance(cell, datetime) else "dd/mm/yyyy")
                    sheet.write(row, column, *((cell.value, style(cell.code)) if type(cell) is Formatted else [cell]))
        also(book)
    return file.getvalue()


def sheets_of(content):
    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    return {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}


class Batch:
    """Runs files, given by name and content, in this process unless told otherwise."""

    def __init__(self, folder, files, rulebook=GREAT_LAKES, question="liquidazione", format="jsonl", **running):
        files = files if isinstance(files, dict) else {"claims": files}
        for name, content in files.items():
            (folder / name).write_bytes(content)
        inputs, output = [Input(folder / name, name) for name in files], io.BytesIO()
        how = RunOptions(**{"workers": 1} | running)
        self.summary = run_batch(bundled(rulebook), question, inputs, output, Format(format), how)
        self.output, self.warnings = output.getvalue(), self.summary["warnings"]

    @property
    def lines(self):
        return [json.loads(line) for line in self.output.splitlines()]

    @property
    def paid(self):
        """By certificate; None where it is refused."""
        return {line["key"]: line.get("result", {}).get("indennizzo") for line in self.lines}

    @property
    def fault(self):
        (only,) = self.summary["faults"]
        return only


HEADER = [
    "Numero del certificato", "Assicurato", "Comune", "Regione", "Campagna", "Prodotto", "Data di notifica",
    "Avversità assicurate", "Partita", "Quantità assicurata (q)", "Prezzo (€/q)", "Sinistro", "Avversità",
    "Data dell'evento", "Quantità persa (%)",
]  # fmt: skip
_USUAL = {
    "numero": "", "assicurato": "Azienda di prova", "comune": "Forlì", "regione": "emilia_romagna", "campagna": "2017",
    "prodotto": "frumento_tenero", "notifica": "2017-03-01",
    "assicurate": "grandine, vento_forte, eccesso_pioggia, gelo_brina, alluvione, siccita",
    "partita": "1", "quantita": "500", "prezzo": "20", "sinistro": "S1", "avversita": "vento_forte",
    "data": "2017-06-05T16:00", "persa": "50",
}  # fmt: skip
NO_LOSS = dict.fromkeys(["sinistro", "avversita", "data", "persa"], "")


def row(numero, **changed):
    """Wind takes half of 10,000 euro: 3,000 are paid, after the deductible of 20 points."""
    assert changed.keys() <= _USUAL.keys()
    return list((_USUAL | {"numero": numero, "assicurato": f"Azienda {numero}"} | changed).values())


def claims(*rows, **how):
    return as_csv([HEADER, *rows], **how)


def request(numero, persa=50, avversita="vento_forte", **certificate):
    """The same as JSON."""
    usual = {name: _USUAL[name] for name in ("assicurato", "comune", "regione", "campagna", "prodotto")}
    usual["assicurato"] = f"Azienda {numero}"
    cover = {"data_notifica": _USUAL["notifica"], "avversita": _USUAL["assicurate"].split(", ")}
    plots = [{"id": "1", "quantita": 500, "prezzo": 20}]
    losses = [{"partita": "1", "quantita_persa": persa}]
    return {
        "certificato": {"numero": numero, **usual, **cover, "partite": plots, **certificate},
        "sinistri": [{"id": "S1", "avversita": avversita, "data": _USUAL["data"], "danni": losses}],
    }


def as_lines(*requests):
    return "".join(json.dumps(one, ensure_ascii=False) + "\n" for one in requests).encode()


def draft_of_great_lakes(folder, *edits):
    """A copy in `folder`. Each edit is a text of its settlement clauses, and what replaces it."""
    for name, text in bundled(GREAT_LAKES).source.files.items():
        for old, new in edits if name == "settlement.yaml" else ():
            assert text.count(old) == 1, old
            text = text.replace(old, new)
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    return folder
