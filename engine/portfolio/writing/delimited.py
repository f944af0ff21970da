"""Several grids in one CSV file: each has its own columns, and the first column says which a row belongs to.

No figure is repeated from row to row, so a column can be summed.
"""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from functools import lru_cache
from itertools import accumulate, groupby, islice, pairwise, repeat
from typing import Any

from engine.portfolio.layout import Layout
from engine.portfolio.writing.grids import written_date
from engine.portfolio.writing.lines import FIGURES, Cell, Columns, Grid, Kind, Lines, columns_of, line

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

    def encoded(self, lines: list[Lines], kind: str = "") -> bytes:
        every = columns_of(lines, self._grids)
        rows = {grid: self._rows(grid, columns, kind) for grid, columns in enumerate(every) if columns}
        ordered: list[str] = []
        for grid, _, records in lines:
            ordered += islice(rows[grid], len(records))
        return "\r\n".join([*ordered, ""]).encode(errors="replace")

    def notes(self, kind: str, notes: Iterable[str]) -> bytes:
        """In the last grid's column of prose."""
        last, columns = len(self._grids) - 1, self._grids[-1].columns
        return self.encoded(
            [line(last, [one if sort == "prose" else None for _, sort in columns]) for one in notes], kind
        )

    def _rows(self, grid: int, columns: Columns, kind: str) -> Iterator[str]:
        sorts, join = [sort for _, sort in self._grids[grid].columns], self._separator.join
        leading = [*zip(columns.leading, sorts, strict=False)]
        fields = [*zip(columns.fields, sorts[len(leading) :], strict=True)]
        shared, own = self._parts(leading[: self._shared]), self._parts(leading[self._shared :])
        before, after = ([repeat(self._separator * (empty - 1))] if empty else [] for empty in self._empty[grid])
        kinds = repeat(self._written(kind or self._grids[grid].name))
        starts = map(join, zip(kinds, *shared, *before, *own, strict=False))
        return map(join, zip(columns.for_each_row(starts), *self._parts(fields), *after, strict=False))

    def _parts(self, columns: list[tuple[Sequence[Cell], Kind]]) -> list[Iterable[str]]:
        """One for each column, or for all those of figures that stand together."""
        parts: list[Iterable[str]] = []
        for are_figures, alike in groupby(columns, lambda column: column[1] in FIGURES):
            if are_figures:
                figures = map(self._separator.join, zip(*(_filled(cells) for cells, _ in alike), strict=True))
                parts.append(map(str.replace, figures, repeat("."), repeat(self._mark)))
            else:
                parts += (self._texts(cells, sort) for cells, sort in alike)
        return parts

    def _texts(self, cells: Sequence[Cell], sort: Kind) -> Iterable[str]:
        if sort == "text" and not _NOT_PLAIN.search("".join(texts := _filled(cells))):
            return texts
        return map(self._written, cells)

    def _text(self, cell: str | date | None) -> str:
        text = written_date(cell, self._words["date_format"]) if isinstance(cell, date) else cell or ""
        return _field(text, self._separator)


def csv_header(headings: list[str], words: dict[str, str]) -> bytes:
    """With the byte-order mark, without which Excel reads UTF-8 as Windows-1252."""
    separator = words["csv_separator"]
    return f"\ufeff{separator.join(_field(heading, separator) for heading in headings)}\r\n".encode(errors="replace")


def _filled(cells: Sequence[Any]) -> Sequence[str]:
    return cells if all(cells) else [cell or "" for cell in cells]


def _field(text: str, separator: str) -> str:
    if not _NOT_PLAIN.search(text):
        return text
    text = _FORMULA.sub("'", text)  # an apostrophe keeps a spreadsheet from running it
    return '"' + text.replace('"', '""') + '"' if any(mark in text for mark in f'{separator}"\r\n') else text
