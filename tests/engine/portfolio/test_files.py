"""Files as offices save them give the clean file's result, and one that cannot be trusted gives none."""

import json

import pytest

from engine.errors import Invalid
from engine.sheets import limits
from tests.engine.portfolio.files import HEADER, NO_LOSS, as_csv, as_lines, as_workbook, claims, request, row
from tests.engine.portfolio.formats import zipped

# The second has 80% on one plot of two: 40% passes the threshold of 30, and 60 points of 10,000 euro are paid.
ROWS = [row("007"), row("008", persa="80"), row("008", partita="2", **NO_LOSS)]
PAID = {"007": "3000.00", "008": "6000.00"}
NAMES = "numero assicurato comune regione campagna prodotto data_notifica certificato.avversita partita.id quantita"
OFFICE = "N° cert.;Assicurato;Comune;Regione;Campagna;Prodotto;Data notifica;Avversita' assicurate;Partita;Q.tà (q.li)"

FORMS = {
    "semicolons": claims(*ROWS),
    "commas": claims(*ROWS, separator=",", ending="\n"),
    "tabs": claims(*ROWS, separator="\t"),
    "declared separator": b"sep=|\r\n" + claims(*ROWS, separator="|"),
    "old Macintosh lines": claims(*ROWS, ending="\r"),
    "Windows-1252": claims(*ROWS, encoding="cp1252"),
    "byte-order mark": claims(*ROWS, encoding="utf-8-sig"),
    "UTF-16": claims(*ROWS, separator="\t", encoding="utf-16"),
    "UTF-16 without a mark": claims(*ROWS, encoding="utf-16-le"),
    "two encodings": claims(*ROWS[:2]) + as_csv(ROWS[2:], encoding="cp1252"),
    "title": as_csv([["Consorzio di prova, campagna 2017"], [], HEADER, *ROWS]),
    "empty rows": claims(ROWS[0], [], ROWS[1], [""] * len(HEADER), ROWS[2], []),
    "repeated header": claims(*ROWS[:2], HEADER, ROWS[2]),
    "separator after each row": claims(*([*cells, ""] for cells in ROWS)),
    "padded cells": claims(*([f" {cell}\xa0" for cell in cells] for cells in ROWS)),
    "capitals": as_csv([[cell.upper() for cell in cells] for cells in (HEADER, *ROWS)]),
    "columns reversed": as_csv([cells[::-1] for cells in (HEADER, *ROWS)]),
    "names": as_csv([[*NAMES.split(), "prezzo", "sinistro.id", "sinistro.avversita", "data", "quantita_persa"], *ROWS]),
    "office headings": as_csv([[*OFFICE.split(";"), *HEADER[10:]], *ROWS]),
    "rows apart": claims(ROWS[1], ROWS[0], ROWS[2]),
    "workbook": as_workbook({"Foglio1": [["Campagna 2017"], [], HEADER, *ROWS]}),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_file_variant_gives_the_same_result(batch, form):
    done = batch(FORMS[form])
    assert (done.paid, done.warnings) == (PAID, [])


def test_certificates_and_reports_may_be_in_two_files(batch):
    certificates = as_csv([cells[:11] for cells in (HEADER, *ROWS)], encoding="cp1252")
    reports = as_workbook({"Perizie": [[cells[0], cells[8], *cells[11:]] for cells in (HEADER, *ROWS[:2])]})
    assert batch({"perizie.xlsx": reports, "certificati.csv": certificates}).paid == PAID


def test_a_merged_cell_applies_to_each_of_its_rows(batch):
    def merge(book):
        for column, text in enumerate(ROWS[1][:8]):
            book.worksheets()[0].merge_range(2, column, 3, column, text)

    assert batch(as_workbook({"Foglio1": [HEADER, *ROWS]}, merge)).paid == PAID


def test_ignored_sheets_columns_and_rows_get_warnings(batch):
    rows = [[*HEADER, "Perito", "Quantità otenibile"], *([*cells, "P1", ""] for cells in ROWS), ["Totale", "", "9"]]
    sheets = {"Dati": rows, "Appunti": [["da controllare"]], "Vecchio": [HEADER, row("009")]}
    done = batch({"a.xlsx": as_workbook(sheets, lambda book: book.worksheets()[2].hide())})
    assert done.paid == PAID
    assert done.warnings == [
        "a.xlsx, sheet Dati: column P ('Perito') is not a fact of this question, and is ignored.",
        "a.xlsx, sheet Dati: column Q ('Quantità otenibile') is not a fact of this question, and is ignored. "
        "Did you mean 'Quantità ottenibile'?",
        "a.xlsx, sheet Dati: row 5 is a total, and is ignored.",
        "a.xlsx, sheet Appunti: the sheet has no header that this question knows, and is ignored.",
        "a.xlsx, sheet Vecchio: the sheet is hidden, and is ignored.",
    ]


@pytest.mark.parametrize("files", [{"a.csv": claims()}, {"a.jsonl": b""}])
def test_an_empty_portfolio_is_pointed_out(batch, files):
    assert batch(files).warnings == ["The portfolio holds no request."]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_json_lines_saved_on_windows(batch, encoding):
    text = as_lines(request("007"), request("008", 80)).decode().replace("\n", "\r\n\r\n")
    assert [line["result"]["indennizzo"] for line in batch(text.encode(encoding)).lines] == ["3000.00", "6000.00"]


def test_a_bad_json_line_gets_an_error_at_its_position(batch):
    content = b"{not json\n" + as_lines(request("1"), request("2", 140)) + b"[]\n" + as_lines(request("3", 60))
    lines = batch(content).lines
    assert [line.get("line") or line["result"]["indennizzo"] for line in lines] == [1, "3000.00", 3, 4, "4000.00"]
    assert lines[2]["errors"][0]["path"] == "/sinistri/0/danni/0/quantita_persa"


def headed(column, heading):
    return as_csv([[*HEADER[:column], heading, *HEADER[column + 1 :]], *ROWS])


UNREADABLE = {
    "none of the first 50 rows is a header": as_csv(ROWS),
    "row 1: there is no column 'Numero del certificato'": headed(0, "Pratica"),
    "columns B .* and K .* hold the same fact": headed(1, "Prezzo"),
    r"column J \('Quantità \(t\)'\) must hold": headed(9, "Quantità (t)"),
    "damaged or incomplete": FORMS["workbook"][:-200],
    "not a workbook": zipped({"content.xml": "<office/>"}),
    "has a password or is damaged": b"\xd0\xcf\x11\xe0" + bytes(600),
    "not CSV, an Excel workbook or JSON Lines": b"%PDF-1.7\n\x01\x02\0\0\0",
    "one JSON document": json.dumps([request("1"), request("2")]).encode(),
    "this is one JSON document": json.dumps(request("1"), indent=2).encode(),
    "line 5: a row has at most 1,048,576 characters": claims(*ROWS) + b"x" * limits.ROW_CHARACTERS,
    "at most 1,000 columns": as_csv([HEADER + ["x"] * limits.COLUMNS]),
    "at most 100 sheets": as_workbook({f"S{number}": [] for number in range(limits.SHEETS + 1)}),
    "unpacks to at most 200 times its size": zipped({"xl/worksheets/sheet1.xml": bytes(limits.SMALL_PART_BYTES + 1)}),
}


@pytest.mark.parametrize("cause", UNREADABLE)
def test_a_file_that_cannot_be_trusted_is_refused_whole(batch, cause):
    with pytest.raises(Invalid, match=f"^claims.*{cause}"):
        batch(UNREADABLE[cause])


def test_json_lines_and_spreadsheets_do_not_mix(batch):
    with pytest.raises(Invalid, match="not both"):
        batch({"a.csv": claims(*ROWS), "b.jsonl": as_lines(request("1"))})
