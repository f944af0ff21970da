"""Grids as the sheets of a workbook, after one with the summary. Text is only ever written as text.

XlsxWriter takes longer over a row than the engine does. So it writes all but the grids' rows, which are then put in.
"""

import io
import re
import shutil
import tempfile
import zipfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from decimal import Decimal
from typing import IO, Any, BinaryIO

from engine.portfolio.writing.grids import Block
from engine.portfolio.writing.lines import FIGURES, Grid
from engine.portfolio.writing.sheet_rows import LONGEST_TEXT, STYLES, numbered

ROWS_IN_A_SHEET = 1_048_576
INK, WASH, QUIET = "#1f3a5f", "#eef1f5", "#566070"
HEADING = {"bold": True, "font_color": "#ffffff", "bg_color": INK, "text_wrap": True, "valign": "vcenter"}
_AMOUNT = "#,##0.00"
_WIDTHS = {"text": 22, "prose": 90, "amount": 16, "number": 12, "date": 18}
_NOT_IN_A_NAME = re.compile(r"[\[\]:*?/\\'\x00-\x1f]")
_LAST_ROW = re.compile(rb'(<dimension ref="A1:[A-Z]+)1"')


@contextmanager
def new_workbook(file: BinaryIO) -> Iterator[Any]:
    """Rows go to disk as they are written, so each sheet is filled from the top down."""
    import xlsxwriter  # slow to load, and most runs write no workbook
    from xlsxwriter.exceptions import FileCreateError

    with tempfile.TemporaryDirectory(prefix="clausola-") as folder:
        book = xlsxwriter.Workbook(file, {"constant_memory": True, "tmpdir": folder, "use_zip64": True})
        try:
            yield book
            book.close()
        except FileCreateError as error:
            raise error.args[0] from None
        finally:
            for sheet in book.worksheets():
                sheet.row_data_fh.close()


def add_sheet(book: Any, name: str) -> Any:
    stem = _NOT_IN_A_NAME.sub(" ", name).strip()[:27] or "-"
    taken = {sheet.name.casefold() for sheet in book.worksheets()}
    names = (stem if number == 1 else f"{stem} {number}" for number in range(1, len(taken) + 2))
    sheet = book.add_worksheet(next(name for name in names if name.casefold() not in taken))
    sheet.set_landscape()
    sheet.set_paper(9)  # A4
    sheet.fit_to_pages(1, 0)
    return sheet


def write_text(sheet: Any, row: int, column: int, text: str, style: Any = None) -> None:
    # XlsxWriter takes a text of this shape for markup of its own, and would copy it into the file unescaped.
    sheet.write_string(row, column, f" {text}" if text.startswith("<r>") else text[:LONGEST_TEXT], style)


@dataclass
class _Filled:
    """A sheet of one grid. Its rows wait in a file."""

    grid: Grid
    rows: IO[bytes]
    last: int = 1  # the number of its last row


class Sheets(ExitStack):
    def __init__(self, grids: list[Grid], summary: str, date_format: str) -> None:
        super().__init__()
        self._summary, self._date_format = summary, date_format
        self._sheets: list[_Filled] = []
        self._open = list(map(self._start, grids))

    def add(self, encoded: list[list[bytes]]) -> None:
        for at, rows in enumerate(encoded):
            while rows:
                if self._open[at].last == ROWS_IN_A_SHEET:
                    self._open[at] = self._start(self._open[at].grid)
                sheet = self._open[at]
                fitting, rows = rows[: ROWS_IN_A_SHEET - sheet.last], rows[ROWS_IN_A_SHEET - sheet.last :]
                sheet.rows.write(numbered(fitting, sheet.last + 1))
                sheet.last += len(fitting)

    def finish(self, file: BinaryIO, title: str, blocks: list[Block]) -> None:
        with new_workbook(frame := io.BytesIO()) as book:
            _add_styles(book, self._date_format)
            _add_summary(book, self._summary, title, blocks)
            for sheet in self._sheets:
                _add_headed_sheet(book, sheet.grid, sheet.last)
        filled = {f"xl/worksheets/sheet{number}.xml": sheet for number, sheet in enumerate(self._sheets, 2)}
        with (
            zipfile.ZipFile(frame) as parts,
            zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as whole,
        ):
            for name in parts.namelist():
                _copy(name, parts.read(name), filled.get(name), whole)

    def _start(self, grid: Grid) -> _Filled:
        self._sheets.append(_Filled(grid, self.enter_context(tempfile.TemporaryFile())))  # noqa: SIM115
        return self._sheets[-1]


def _copy(name: str, xml: bytes, sheet: _Filled | None, whole: zipfile.ZipFile) -> None:
    size = len(xml) + (sheet.rows.tell() if sheet else 0)
    with whole.open(name, "w", force_zip64=size > zipfile.ZIP64_LIMIT // 2) as part:
        if sheet:
            end = xml.index(b"</sheetData>")
            part.write(_LAST_ROW.sub(rb'\g<1>%d"' % sheet.last, xml[:end]))
            sheet.rows.seek(0)
            shutil.copyfileobj(sheet.rows, part)
            xml = xml[end:]
        part.write(xml)


def _add_styles(book: Any, date_format: str) -> None:
    text = {"num_format": "@", "indent": 1}
    looks = {
        "amount": {"num_format": _AMOUNT},
        "text": text,
        "prose": text | {"text_wrap": True},
        "day": {"num_format": date_format, "align": "left"},
        "time": {"num_format": f"{date_format} hh:mm", "align": "left"},
    }
    for name in STYLES[1:]:  # the first is every workbook's own
        book.add_format(looks[name])._get_xf_index()  # a format is numbered, and kept, only when this is asked


def _add_headed_sheet(book: Any, grid: Grid, last: int) -> None:
    sheet = add_sheet(book, grid.name)
    sheet.freeze_panes(1, 1)
    sheet.repeat_rows(0)
    sheet.set_row(0, 48)
    for column, (label, kind) in enumerate(grid.columns):
        sheet.set_column(column, column, _WIDTHS[kind])
        style = book.add_format(HEADING | ({"align": "right"} if kind in FIGURES else {"indent": 1}))
        write_text(sheet, 0, column, label, style)
    sheet.autofilter(0, 0, last - 1, len(grid.columns) - 1)
    sheet.ignore_errors({"number_stored_as_text": f"A1:XFD{ROWS_IN_A_SHEET}"})


def _add_summary(book: Any, name: str, title: str, blocks: list[Block]) -> None:
    sheet, style = add_sheet(book, name), book.add_format
    label, quiet = style({"text_wrap": True, "valign": "top"}), style({"font_color": QUIET, "italic": True})
    figures = {int: style({"num_format": "#,##0", "valign": "top"}), Decimal: style({"num_format": _AMOUNT})}
    sheet.hide_gridlines(2)
    sheet.set_column(0, 0, 78)
    sheet.set_column(1, 7, 16)
    write_text(sheet, 0, 0, title, style({"bold": True, "font_size": 15, "font_color": INK}))
    row = 1
    for block in (block for block in blocks if block.rows):
        row += 1
        if block.title:
            for column, heading in enumerate((block.title, *(block.headings or [""]))):
                write_text(sheet, row, column, heading, style(HEADING | ({"align": "right"} if column else {})))
            row += 1
        for cells in block.rows:
            sheet.set_row(row, 15 * (1 + len(cells[0]) // 80))
            for column, cell in enumerate(cells):
                if isinstance(cell, str):
                    write_text(sheet, row, column, cell, None if column else label)
                else:
                    sheet.write_number(row, column, cell, figures[type(cell)])
            row += 1
        if block.note:
            write_text(sheet, row, 0, block.note, quiet)
            row += 1
