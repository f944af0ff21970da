"""The quick ways through a file read and write what the plain ways would."""

import io
import zipfile
from datetime import date, datetime

import pytest
from lxml import etree

from engine.errors import Invalid
from engine.portfolio.writing.lines import Grid, line
from engine.portfolio.writing.sheet_rows import SheetRows
from engine.portfolio.writing.workbook import Sheets
from engine.sheets import delimited, limits
from engine.sheets.opening import open_sheets
from tests.engine.portfolio.files import Formatted, as_workbook, sheets_of
from tests.engine.portfolio.formats import rezipped


def read(content):
    sheet = next(open_sheets(io.BytesIO(content), "file", len)[0])
    return [cells for _, cells, _ in sheet.rows], sheet.hidden_rows


@pytest.mark.parametrize("has_inline_texts", [False, True])
def test_a_row_is_read_whatever_else_holds_its_number(has_inline_texts):
    """Row 2 has style 2, and the texts end like a cell's reference."""
    rows = [
        [Formatted(0.5, "0%"), "a"],
        [Formatted(2, "000"), None, 2.5, 'A2"', Formatted(None, "0.0")],
        [None, "3", " a & b ", "Forlì", *[None] * 23, 3],
        ["_x0041_", Formatted(0.04, "0%")],
    ]
    assert read(as_workbook({"Dati": rows}, constant_memory=has_inline_texts))[0] == [
        ["50%", "a"],
        ["002", "", "2.5", 'A2"'],
        ["", "3", " a & b ", "Forlì", *[""] * 23, "3"],
        ["_x0041_", "4%"],
    ]


@pytest.mark.parametrize(
    ("old", "new", "second", "hidden"),
    [
        (b'<row r="2"', b'<row r="2" hidden="false"', [["3", "4"]], 0),
        (b'<row r="2"', b'<row r="2" hidden="true"', [["3", "4"]], 1),
        (b'<c r="A2">', b'<c r="C2">', [["", "4", "3"]], 0),
        (b'<c r="B2">', b"<c>", [["3", "4"]], 0),
        (b'<row r="2"', b'<!-- </row><row r="9"><c r="A9"><v>9</v></c></row> --><row r="2"', [["3", "4"]], 0),
    ],
)
def test_rows_as_other_programs_write_them(old, new, second, hidden):
    assert read(rezipped(as_workbook({"Dati": [[1, 2], [3, 4]]}), old, new)) == ([["1", "2"], *second], hidden)


def test_a_row_of_long_shared_texts_is_past_the_limit():
    with pytest.raises(Invalid, match="damaged"):
        read(as_workbook({"Dati": [[1], ["x" * 32_000] * (limits.ROW_CHARACTERS // 32_000 + 1)]}))


@pytest.mark.parametrize("block", [1, 7, 13, 10_000])
def test_lines_are_the_same_wherever_a_block_ends(monkeypatch, block):
    monkeypatch.setattr(delimited, "_BLOCK", block)
    content = 'a;Forlì\r\n\r\nb;Cantù\r\n"c\r\nd";é\r\n'.encode("cp1252") + "e;Nardò\rf;g\x1a".encode()
    assert read(content)[0] == [["a", "Forlì"], [""], ["b", "Cantù"], ["c\nd", "é"], ["e", "Nardò"], ["f", "g"]]


def written(*rows):
    grids = [Grid("Dati", [("T", "text"), ("A", "amount"), ("N", "number"), ("D", "date"), ("P", "prose")])]
    with Sheets(grids, "Riepilogo", "dd/mm/yyyy") as sheets:
        for cells in rows:
            sheets.add(SheetRows(grids).encoded([line(0, cells)]))
        sheets.finish(file := io.BytesIO(), "Titolo", [])
    return file.getvalue()


def test_a_written_cell_keeps_its_value():
    content = written(
        [" <a> & b ", "1234.50", "0", date(2017, 6, 5), "riga\naltra"],
        ["_x0041_\0\x07", None, "-0.125", datetime(2017, 6, 5, 16, 30), None],
    )
    assert sheets_of(content)["Dati"][1:] == [
        [" <a> & b ", 1234.5, 0, date(2017, 6, 5), "riga\naltra"],
        ["_x0041_\0\x07", "", -0.125, datetime(2017, 6, 5, 16, 30), ""],
    ]


def test_a_written_sheet_has_its_formats_and_its_extent():
    with zipfile.ZipFile(io.BytesIO(written(*[["a", "1.00", "1", date(2017, 6, 5), "b"]] * 2))) as book:
        styles, sheet = (etree.fromstring(book.read(f"xl/{name}.xml")) for name in ("styles", "worksheets/sheet2"))
    codes = {"0": "General", "4": "#,##0.00", "49": "@"}  # Excel's own
    codes |= {one.get("numFmtId"): one.get("formatCode") for one in styles.iterfind(".//{*}numFmt")}
    shown = [codes.get(one.get("numFmtId")) for one in styles.find("{*}cellXfs")]
    last = sheet.find("{*}sheetData")[-1]
    assert {cell.get("r"): shown[int(cell.get("s"))] for cell in last} == {
        "A3": "@", "B3": "#,##0.00", "C3": "General", "D3": "dd/mm/yyyy", "E3": "@",
    }  # fmt: skip
    assert sheet.find("{*}dimension").get("ref") == sheet.find("{*}autoFilter").get("ref") == "A1:E3"
