"""Grids as the sheets of a workbook, after one with the summary. Text is only ever written as text."""

import re
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from datetime import date, datetime
from decimal import Decimal
from typing import Any, BinaryIO

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from engine.portfolio.writing.grids import Block, Grid, Line

ROWS_IN_A_SHEET = 1_048_576
INK, WASH, QUIET = "#1f3a5f", "#eef1f5", "#566070"
HEADING = {"bold": True, "font_color": "#ffffff", "bg_color": INK, "text_wrap": True, "valign": "vcenter"}
_AMOUNT = "#,##0.00"
_WIDTHS = {"text": 22, "prose": 90, "amount": 16, "number": 12, "date": 18}
_NOT_IN_A_NAME = re.compile(r"[\[\]:*?/\\'\x00-\x1f]")


@contextmanager
def new_workbook(file: BinaryIO) -> Iterator[Any]:
    """Rows go to disk as they are written, so each sheet is filled from the top down."""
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
    sheet.write_string(row, column, f" {text}" if text.startswith("<r>") else text[:32_000], style)


class Sheets:
    def __init__(self, book: Any, grids: list[Grid], summary: str, date_format: str) -> None:
        self._book, self._grids, self._summary = book, grids, add_sheet(book, summary)
        self._amount, self._heading = book.add_format({"num_format": _AMOUNT}), book.add_format(HEADING)
        self._figure_heading = book.add_format(HEADING | {"align": "right"})
        self._day = book.add_format({"num_format": date_format, "align": "left"})
        self._time = book.add_format({"num_format": f"{date_format} hh:mm", "align": "left"})
        self._text = book.add_format({"num_format": "@", "indent": 1})
        self._prose = book.add_format({"num_format": "@", "indent": 1, "text_wrap": True})
        self._heading.set_indent(1)
        self._sheets = [self._start(grid) for grid in grids]
        self._rows = [1] * len(grids)

    def add(self, lines: Iterable[Line]) -> None:
        for grid, cells in lines:
            if self._rows[grid] == ROWS_IN_A_SHEET:
                self._end(grid)
                self._sheets[grid], self._rows[grid] = self._start(self._grids[grid]), 1
            sheet, row = self._sheets[grid], self._rows[grid]
            self._rows[grid] += 1
            for column, (cell, (_, kind)) in enumerate(zip(cells, self._grids[grid].columns, strict=True)):
                if not cell:
                    continue
                if isinstance(cell, date):
                    sheet.write_datetime(row, column, cell, self._time if isinstance(cell, datetime) else self._day)
                elif kind in ("amount", "number"):
                    sheet.write_number(row, column, Decimal(cell), self._amount if kind == "amount" else None)
                else:
                    write_text(sheet, row, column, cell, self._prose if kind == "prose" else self._text)

    def finish(self, title: str, blocks: list[Block]) -> None:
        for grid in range(len(self._grids)):
            self._end(grid)
        sheet, style = self._summary, self._book.add_format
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
                    write_text(sheet, row, column, heading, self._figure_heading if column else style(HEADING))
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

    def _start(self, grid: Grid) -> Any:
        sheet = add_sheet(self._book, grid.name)
        sheet.freeze_panes(1, 1)
        sheet.repeat_rows(0)
        sheet.set_row(0, 48)
        for column, (label, kind) in enumerate(grid.columns):
            sheet.set_column(column, column, _WIDTHS[kind])
            is_figure = kind in ("amount", "number")
            write_text(sheet, 0, column, label, self._figure_heading if is_figure else self._heading)
        return sheet

    def _end(self, grid: int) -> None:
        sheet, last = self._sheets[grid], (self._rows[grid] - 1, len(self._grids[grid].columns) - 1)
        sheet.autofilter(0, 0, *last)
        sheet.ignore_errors({"number_stored_as_text": f"A1:XFD{ROWS_IN_A_SHEET}"})
