"""Several grids in one CSV file: each has its own columns, and the first column says which a row belongs to.

No figure is repeated from row to row, so a column can be summed.
"""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable
from datetime import date
from itertools import accumulate

from api.portfolio.layout import Layout
from api.portfolio.writing.grids import Cell, Grid, Line, written_date

# Also after a separator: a spreadsheet that is set up for another country splits the row there.
_FORMULA = re.compile(r"""(?:^|(?<=[,;\t\r\n]))(?=[\s"]*[-=+@＝＋－＠])""")


class CsvLayout:
    def __init__(self, grids: list[Grid], layout: Layout) -> None:
        self._grids, self._words = grids, layout.words
        self._mark = layout.rulebook.program.display.vocabulary["decimal_mark"]
        *self._before, self._width = accumulate((len(grid.columns) - 1 for grid in grids), initial=0)
        self._figures = [[kind in ("amount", "number") for _, kind in grid.columns] for grid in grids]

    def header(self) -> bytes:
        labels = Counter(label for grid in self._grids for label, _ in grid.columns[1:])
        headings = [
            label if labels[label] == 1 else f"{grid.name}: {label}"
            for grid in self._grids
            for label, _ in grid.columns[1:]
        ]
        return csv_header([self._words["results"]["kind"], self._grids[0].columns[0][0], *headings], self._words)

    def encoded(self, lines: Iterable[Line], kind: str = "") -> bytes:
        return _csv((self._row(kind or self._grids[grid].name, grid, cells) for grid, cells in lines), self._words)

    def notes(self, kind: str, notes: Iterable[str]) -> bytes:
        """In the last grid's column of prose."""
        columns = self._grids[-1].columns
        lines: Iterable[Line] = (
            (len(self._grids) - 1, [note if sort == "prose" else None for _, sort in columns]) for note in notes
        )
        return self.encoded(lines, kind)

    def _row(self, kind: str, grid: int, cells: list[Cell]) -> list[str]:
        key, *texts = [
            ""
            if cell is None
            else written_date(cell, self._words["date_format"])
            if isinstance(cell, date)
            else cell.replace(".", self._mark)
            if is_figure
            else as_text(cell)
            for cell, is_figure in zip(cells, self._figures[grid], strict=True)
        ]
        before = self._before[grid]
        return [as_text(kind), key, *[""] * before, *texts, *[""] * (self._width - before - len(texts))]


def as_text(text: str) -> str:
    """An apostrophe keeps a spreadsheet from running it."""
    return text if text.isalnum() else _FORMULA.sub("'", text)


def csv_header(headings: list[str], words: dict[str, str]) -> bytes:
    """With the byte-order mark, without which Excel reads UTF-8 as Windows-1252."""
    return "\ufeff".encode() + _csv([[as_text(heading) for heading in headings]], words)


def _csv(rows: Iterable[list[str]], words: dict[str, str]) -> bytes:
    text = io.StringIO()
    csv.writer(text, delimiter=words["csv_separator"]).writerows(rows)
    return text.getvalue().encode(errors="replace")
