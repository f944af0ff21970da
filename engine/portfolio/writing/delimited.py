"""Several grids in one CSV file: each has its own columns, and the first column says which a row belongs to.

No figure is repeated from row to row, so a column can be summed.
"""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from functools import lru_cache
from itertools import accumulate, pairwise, repeat
from typing import Any

from engine.portfolio.layout import Layout
from engine.portfolio.writing.grids import FIGURES, Grid, Line, columns_of, written_date

# Also after a separator: a spreadsheet that is set up for another country splits the row there.
_FORMULA = re.compile(r"""(?:^|(?<=[,;\t\r\n]))(?=[\s"]*[-=+@＝＋－＠])""")
_NOT_PLAIN = re.compile(r"""[-=+@＝＋－＠,;|"\t\r\n]""")
_REMEMBERED = 4096


class CsvLayout:
    def __init__(self, grids: list[Grid], layout: Layout) -> None:
        self._grids, self._words = grids, layout.words
        self._separator = layout.words["csv_separator"]
        self._mark = layout.rulebook.program.display.vocabulary["decimal_mark"]
        self._shared = grids[0].shared
        self._written = lru_cache(_REMEMBERED)(self._text)
        ends = list(accumulate((len(grid.columns) - grid.shared for grid in grids), initial=0))
        # For each grid, how many empty cells come before and after its own.
        self._empty = [(start, ends[-1] - end) for start, end in pairwise(ends)]

    def header(self) -> bytes:
        labels = Counter(label for grid in self._grids for label, _ in grid.columns[self._shared :])
        headings = [
            label if labels[label] == 1 else f"{grid.name}: {label}"
            for grid in self._grids
            for label, _ in grid.columns[self._shared :]
        ]
        shared = [label for label, _ in self._grids[0].columns[: self._shared]]
        return csv_header([self._words["results"]["kind"], *shared, *headings], self._words)

    def encoded(self, lines: list[Line], kind: str = "") -> bytes:
        rows = [self._rows(grid, columns, kind) for grid, columns in enumerate(columns_of(lines, len(self._grids)))]
        return "\r\n".join([*[next(rows[grid]) for grid, _ in lines], ""]).encode(errors="replace")

    def notes(self, kind: str, notes: Iterable[str]) -> bytes:
        """In the last grid's column of prose."""
        columns = self._grids[-1].columns
        lines: list[Line] = [
            (len(self._grids) - 1, [note if sort == "prose" else None for _, sort in columns]) for note in notes
        ]
        return self.encoded(lines, kind)

    def _rows(self, grid: int, columns: list[Sequence[Any]], kind: str) -> Iterator[str]:
        if not columns:
            return iter(())
        fields = [
            self._figures(column) if sort in FIGURES else map(self._written, column)
            for column, (_, sort) in zip(columns, self._grids[grid].columns, strict=True)
        ]
        before, after = ([repeat(self._separator * (empty - 1))] if empty else [] for empty in self._empty[grid])
        kinds, shared = repeat(self._written(kind or self._grids[grid].name)), self._shared
        return map(self._separator.join, zip(kinds, *fields[:shared], *before, *fields[shared:], *after, strict=False))

    def _figures(self, column: Sequence[str | None]) -> list[str]:
        mark = self._mark
        return [figure.replace(".", mark) if figure else "" for figure in column]

    def _text(self, cell: str | date | None) -> str:
        text = written_date(cell, self._words["date_format"]) if isinstance(cell, date) else cell or ""
        return _field(text, self._separator)


def csv_header(headings: list[str], words: dict[str, str]) -> bytes:
    """With the byte-order mark, without which Excel reads UTF-8 as Windows-1252."""
    separator = words["csv_separator"]
    return f"\ufeff{separator.join(_field(heading, separator) for heading in headings)}\r\n".encode(errors="replace")


def _field(text: str, separator: str) -> str:
    if not _NOT_PLAIN.search(text):
        return text
    text = _FORMULA.sub("'", text)  # an apostrophe keeps a spreadsheet from running it
    return '"' + text.replace('"', '""') + '"' if any(mark in text for mark in f'{separator}"\r\n') else text
