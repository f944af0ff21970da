"""Several grids in one CSV file: each has its own columns, and the first column says which a row belongs to.

No figure is repeated from row to row, so a column can be summed.
"""

import re
from collections import Counter
from collections.abc import Iterable
from datetime import date
from functools import lru_cache
from itertools import accumulate

from engine.portfolio.layout import Layout
from engine.portfolio.writing.grids import Grid, Line, written_date

# Also after a separator: a spreadsheet that is set up for another country splits the row there.
_FORMULA = re.compile(r"""(?:^|(?<=[,;\t\r\n]))(?=[\s"]*[-=+@＝＋－＠])""")
_REMEMBERED = 1024


class CsvLayout:
    def __init__(self, grids: list[Grid], layout: Layout) -> None:
        self._grids, self._words = grids, layout.words
        self._separator = separator = layout.words["csv_separator"]
        self._mark = layout.rulebook.program.display.vocabulary["decimal_mark"]
        self._shared = grids[0].shared
        self._written = lru_cache(_REMEMBERED)(self._text)
        *before, width = accumulate((len(grid.columns) - grid.shared for grid in grids), initial=0)
        # For each grid: the columns that are not figures, and the empty cells before and after its own.
        self._forms = [
            (
                [at for at, (_, kind) in enumerate(grid.columns) if kind not in ("amount", "number")],
                separator * empty,
                separator * (width - empty - len(grid.columns) + grid.shared),
            )
            for grid, empty in zip(grids, before, strict=True)
        ]

    def header(self) -> bytes:
        labels = Counter(label for grid in self._grids for label, _ in grid.columns[self._shared :])
        headings = [
            label if labels[label] == 1 else f"{grid.name}: {label}"
            for grid in self._grids
            for label, _ in grid.columns[self._shared :]
        ]
        shared = [label for label, _ in self._grids[0].columns[: self._shared]]
        return csv_header([self._words["results"]["kind"], *shared, *headings], self._words)

    def encoded(self, lines: Iterable[Line], kind: str = "") -> bytes:
        rows, separator, mark, written = [], self._separator, self._mark, self._written
        kinds = [written(kind or grid.name) for grid in self._grids]
        for grid, cells in lines:
            texts, before, after = self._forms[grid]
            fields = [cell.replace(".", mark) if type(cell) is str else "" for cell in cells]
            for at in texts:
                fields[at] = written(cells[at] or "")
            fields[self._shared - 1] += before
            rows.append(f"{kinds[grid]}{separator}{separator.join(fields)}{after}\r\n")
        return "".join(rows).encode(errors="replace")

    def notes(self, kind: str, notes: Iterable[str]) -> bytes:
        """In the last grid's column of prose."""
        columns = self._grids[-1].columns
        lines: Iterable[Line] = (
            (len(self._grids) - 1, [note if sort == "prose" else None for _, sort in columns]) for note in notes
        )
        return self.encoded(lines, kind)

    def _text(self, cell: str | date) -> str:
        text = written_date(cell, self._words["date_format"]) if isinstance(cell, date) else cell
        return _field(text, self._separator)


def csv_header(headings: list[str], words: dict[str, str]) -> bytes:
    """With the byte-order mark, without which Excel reads UTF-8 as Windows-1252."""
    separator = words["csv_separator"]
    return f"\ufeff{separator.join(_field(heading, separator) for heading in headings)}\r\n".encode(errors="replace")


def _field(text: str, separator: str) -> str:
    if text.isalnum():
        return text
    text = _FORMULA.sub("'", text)  # an apostrophe keeps a spreadsheet from running it
    return '"' + text.replace('"', '""') + '"' if any(mark in text for mark in f'{separator}"\r\n') else text
