"""What the formats share that hold all their sheets in one stream of tags: OpenDocument, Excel's XML and HTML."""

import codecs
import re
from collections import deque
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from typing import BinaryIO

from engine.sheets import limits
from engine.sheets.faults import require_few_sheets, undamaged
from engine.sheets.rows import Row, Sheet
from engine.sheets.text import WINDOWS, encoding_of

_BLOCK = 64 * 1024
_DECLARED = re.compile(rb"""(?:encoding|charset)\s*=\s*["']?([-\w]+)""", re.I)
_OR_WINDOWS = "clausola.windows"


def _as_windows(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return bytes(error.object[error.start : error.end]).decode(WINDOWS, "replace"), error.end


codecs.register_error(_OR_WINDOWS, _as_windows)


def text_blocks(file: BinaryIO) -> Iterator[str]:
    """Without the blank lines that programs print before the first tag."""
    start = file.read(4096)
    file.seek(0)
    encoding = encoding_of(start[:4])
    if not encoding and (declared := _DECLARED.search(start)):
        with suppress(LookupError, UnicodeError):
            if b"<a>".decode(name := declared[1].decode()) == "<a>":
                encoding = WINDOWS if codecs.lookup(name).name in ("iso8859-1", "ascii") else name
    blocks = codecs.iterdecode(iter(partial(file.read, _BLOCK), b""), encoding or "utf-8", _OR_WINDOWS)
    yield next(blocks, "").lstrip()
    yield from blocks


class SheetBuilder:
    """Is told of sheets, rows and cells as a parser meets them, and hands them on as they are asked for."""

    def __init__(self, name: str) -> None:
        self._name, self._count = name, 0
        self._ready: deque[Sheet | Row] = deque()
        self._sheet = Sheet("", iter(()))
        self._spanning: dict[int, tuple[int, int, str]] = {}  # by column: its last row, its width and its text
        self._cells: list[str] = []
        self._size = self._repeated = 0
        self._text: list[str] = []
        self.row = self.column = 0

    def start_sheet(self, name: str, hidden: bool = False, is_typed: bool = True) -> Sheet:
        self._count += 1
        require_few_sheets(self._name, self._count)
        self._sheet, self._spanning, self.row = Sheet(name, iter(()), hidden=hidden, is_typed=is_typed), {}, 0
        self._ready.append(self._sheet)
        return self._sheet

    def start_row(self, number: int = 0) -> None:
        self.row, self.column, self._cells, self._size = number or self.row + 1, 0, [], 0
        self._spanning = {at: span for at, span in self._spanning.items() if span[0] >= self.row}

    def write(self, text: str) -> None:
        self._size += len(text)
        if self._size > limits.ROW_CHARACTERS:
            raise ValueError("an endless row")
        self._text.append(text)

    def written(self) -> str:
        """Since it was last asked."""
        text, self._text = "".join(self._text), []
        return text

    def pass_spanned(self) -> None:
        """For the formats that write nothing where a cell reaches down from above."""
        while self.column in self._spanning:
            self.column += self._spanning[self.column][1]

    def add_cell(self, text: str, rows: int = 1, columns: int = 1, times: int = 1) -> None:
        if rows > 1 and self.column < limits.COLUMNS:
            self._spanning[self.column] = self.row + rows - 1, max(columns, 1), text
        for column in range(self.column, min(self.column + times, limits.COLUMNS)) if text else ():
            self._put(column, text)
        self.column += max(columns, times, 1)

    def end_row(self, hidden: bool = False, times: int = 1) -> None:
        if self._cells:
            for column, (_, _, text) in self._spanning.items():
                self._put(column, text)
            self._repeated += (times - 1) * len(self._cells)
            if self._repeated > limits.REPEATED_CELLS or sum(map(len, self._cells)) > limits.ROW_CHARACTERS:
                raise ValueError("an endless row")
            self._ready += ((self.row + later, self._cells.copy(), "") for later in range(times))
            self._sheet.hidden_rows += hidden * times
        self.row, self._cells = self.row + times - 1, []

    def sheets(self, parsing: Iterator[None]) -> Iterator[Sheet]:
        """`parsing` does a little more of the work at each step."""

        def has_more() -> bool:
            with undamaged(self._name):
                while not self._ready and next(parsing, True) is None:
                    pass
            return bool(self._ready)

        def rows() -> Iterator[Row]:
            while (self._ready or has_more()) and not isinstance(row := self._ready[0], Sheet):
                self._ready.popleft()
                yield row

        while has_more():
            if isinstance(sheet := self._ready.popleft(), Sheet):
                sheet.rows = rows()
                yield sheet

    def _put(self, column: int, text: str) -> None:
        self._cells += [""] * (column + 1 - len(self._cells))
        self._cells[column] = text


def count_in(written: str | None, otherwise: int = 1) -> int:
    return int(written) if written and written.isdecimal() and len(written) < 10 and int(written) else otherwise
