"""The rows of an Excel 97-2003 workbook (.xls)."""

import io
from collections.abc import Iterator
from functools import cache
from typing import Any, BinaryIO

import xlrd

from engine.model.limits import MEBIBYTE
from engine.model.messages import Message
from engine.sheets import limits
from engine.sheets.faults import unreadable
from engine.sheets.formats import BUILT_IN, EXCEL_1904_EPOCH, EXCEL_EPOCH, number_reader
from engine.sheets.rows import Row, Sheet, unmerged


def old_sheets(file: BinaryIO, name: str) -> Iterator[Sheet]:
    content = file.read(limits.OLD_WORKBOOK_BYTES + 1)
    if len(content) > limits.OLD_WORKBOOK_BYTES:
        raise unreadable(name, Message("portfolio.xls_too_large", most=limits.OLD_WORKBOOK_BYTES // MEBIBYTE))
    try:
        book = xlrd.open_workbook(file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO())
    except Exception as error:  # xlrd raises whatever a damaged record leads to
        raise unreadable(name, Message("portfolio.locked_workbook")) from error

    @cache
    def reader(style: int) -> Any:
        number = book.xf_list[style].format_key
        code = BUILT_IN.get(number) or getattr(book.format_map.get(number), "format_str", "") or ""
        return number_reader(code, EXCEL_1904_EPOCH if book.datemode else EXCEL_EPOCH)

    def text(cell: Any) -> str:
        if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
            return str(reader(cell.xf_index)(float(cell.value)))
        if cell.ctype == xlrd.XL_CELL_BOOLEAN:
            return "true" if cell.value else "false"
        return str(
            xlrd.error_text_from_code.get(cell.value, "#N/A") if cell.ctype == xlrd.XL_CELL_ERROR else cell.value
        )

    def rows(sheet: Any) -> Iterator[Row]:
        for index in range(sheet.nrows):
            if any(cells := [text(cell) for cell in sheet.row(index)]):
                yield index + 1, cells, ""

    for sheet in book.sheets():
        merges = [(top + 1, end, column) for top, end, column, _ in sheet.merged_cells]
        hidden = [at for at, row in sheet.rowinfo_map.items() if row.hidden and at < sheet.nrows]
        filled = sum(any(sheet.row_values(at)) for at in hidden)
        yield Sheet(sheet.name, unmerged(rows(sheet), merges), hidden=bool(sheet.visibility), hidden_rows=filled)
