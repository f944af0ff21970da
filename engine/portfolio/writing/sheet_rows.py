"""The XML of a workbook's rows. Workers write it without the rows' numbers, which only the parent knows."""

import re
from collections.abc import Callable, Iterable, Sequence
from datetime import date, datetime, time, timedelta
from functools import lru_cache, partial
from itertools import count, repeat
from typing import Any

from engine.portfolio.writing.lines import FIGURES, Columns, Grid, Lines, columns_of
from engine.sheets.faults import column_letter
from engine.sheets.formats import EXCEL_EPOCH

STYLES = ("number", "amount", "text", "prose", "day", "time")  # a cell names its style by its place here
LONGEST_TEXT = 32_000
_NUMBER = "\0"  # stands for the row's; XML allows this character nowhere
_NOT_LITERAL = re.compile(r"[&<>\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9a-fA-F]{4}_)")
_ENTITIES = {"&": "&amp;", "<": "&lt;", ">": "&gt;"}
_MISSING_LEAP_DAY = datetime(1900, 3, 1)  # Excel counts a 29 February before it
_REMEMBERED = 256


class SheetRows:
    def __init__(self, grids: list[Grid]) -> None:
        self._grids = grids
        self._writers = [[_writer(at, kind) for at, (_, kind) in enumerate(grid.columns)] for grid in grids]

    def encoded(self, lines: list[Lines]) -> list[list[bytes]]:
        """The rows of each grid, for `numbered`."""
        return list(map(_rows, self._writers, columns_of(lines, self._grids)))


def numbered(rows: list[bytes], first: int) -> bytes:
    return b"".join(map(bytes.replace, rows, repeat(_NUMBER.encode()), map(b"%d".__mod__, count(first))))


def _rows(writers: list[Callable[[Sequence[Any]], Iterable[str]]], columns: Columns | None) -> list[bytes]:
    if not columns:
        return []
    cells = [write(column) for write, column in zip(writers, columns.leading + columns.fields, strict=True)]
    leading, fields = cells[: len(columns.leading)], cells[len(columns.leading) :]
    starts = map("".join, zip(repeat(f'<row r="{_NUMBER}">'), *leading))
    rows = map("".join, zip(columns.for_each_row(starts), *fields, repeat("</row>")))
    return [row.encode("utf-8", "replace") for row in rows]


def _writer(at: int, kind: str) -> Callable[[Sequence[Any]], Iterable[str]]:
    """Of a whole column. A figure keeps its digits, as the response has them."""
    start = f'<c r="{column_letter(at)}{_NUMBER}"'
    if kind not in FIGURES:
        return partial(map, lru_cache(_REMEMBERED)(partial(_cell, start, "prose" if kind == "prose" else "text")))
    start = f'{start} s="{STYLES.index(kind)}"><v>'
    return lambda figures: [f"{start}{figure}</v></c>" if figure else "" for figure in figures]


def _cell(start: str, style: str, cell: str | date | None) -> str:
    if not cell:
        return ""
    if isinstance(cell, date):
        style = "time" if isinstance(cell, datetime) else "day"
        return f'{start} s="{STYLES.index(style)}"><v>{_serial(cell):.16G}</v></c>'
    text = _NOT_LITERAL.sub(_escaped, cell[:LONGEST_TEXT])
    spaces = "" if text == text.strip() else ' xml:space="preserve"'
    return f'{start} s="{STYLES.index(style)}" t="inlineStr"><is><t{spaces}>{text}</t></is></c>'


def _escaped(found: re.Match[str]) -> str:
    return _ENTITIES.get(found[0]) or f"_x{ord(found[0]):04X}_"


def _serial(day: date) -> float:
    moment = day if isinstance(day, datetime) else datetime.combine(day, time.min)
    return (moment - EXCEL_EPOCH) / timedelta(days=1) - (moment < _MISSING_LEAP_DAY)
