"""Tells a file's format from its content."""

from collections.abc import Callable, Iterator
from typing import BinaryIO

from engine.sheets.delimited import delimited_sheet
from engine.sheets.rows import Sheet
from engine.sheets.workbook import Workbook

ZIP, COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def open_sheets(
    file: BinaryIO, name: str, recognised: Callable[[list[str]], int]
) -> tuple[Iterator[Sheet], Callable[[], float]]:
    """Its sheets, and what tells the share of them read so far. `recognised` counts the known headings in a row."""
    start, size = file.read(4), file.seek(0, 2)
    file.seek(0)
    if start == ZIP:
        workbook = Workbook(file, name)
        return workbook.sheets(), lambda: workbook.archive.done / workbook.archive.size
    if start == COMPOUND:
        from engine.sheets.old_workbook import old_sheets

        return old_sheets(file, name), lambda: 1
    return iter([delimited_sheet(file, name, recognised)]), lambda: file.tell() / size
