"""A rulebook's table as figures, to be held against the table that the original prints."""

from collections.abc import Hashable, Iterator, Sequence
from fractions import Fraction
from itertools import groupby, pairwise

from rapidfuzz.distance import LCSseq

from engine.model.tables import Band, Row, Table
from engine.sources.figures import Figure, figures_in
from engine.word.display import Display

_EDGES = (Fraction(0), Fraction(100))  # an original often leaves these to a dash or to "and above"


class TableFigures:
    def __init__(self, table: Table, display: Display) -> None:
        self.table, self.display = table, display
        self.cells = [(keys, figure) for keys, row in leaves(table.rows, ()) for figure in self._cell(row)]

    def figures(self) -> list[Figure]:
        table = self.table
        words = [table.title, table.label, *(axis.label for axis in table.axes)]
        policies = [p for axis in table.axes for p in (axis.outside, axis.below, axis.between, axis.above)]
        words += [self.display.value(policy.value, table.type) for policy in policies if policy.action == "give"]
        keys = {(level, row.written): row for path, _ in leaves(table.rows, ()) for level, row in enumerate(path)}
        found = [figure for _, figure in self.cells] + self._read("\n".join(table.notes.values()))
        found += [figure for (level, _), row in keys.items() for figure in self._key(row, level)]
        minor = [figure._replace(minor=True) for figure in self._read("\n".join(words))]
        return [figure._replace(minor=figure.minor or figure.values[0] in _EDGES) for figure in found] + minor

    def out_of_order(self, printed: list[Figure]) -> list[str]:
        """The cells whose figure the original has, but not in their turn: read by rows, by columns, or beside a key."""
        sequence = [figure.values[0] for figure in printed]
        present, pairs = set(sequence), set(pairwise(sequence))
        cells = [(path, f) for path, f in self.cells if f.values[0] in present and f.values[0] not in _EDGES]
        columns = list(dict.fromkeys(path[-1].written for path, _ in cells))
        by_columns = sorted(cells, key=lambda cell: columns.index(cell[0][-1].written))
        strays = min((_strays(order, sequence) for order in (cells, by_columns)), key=len)
        if len(self.table.axes) == 1:
            strays = [
                (path, figure)
                for path, figure in strays
                if not any((key.values[0], figure.values[0]) in pairs for key in self._key(path[0], 0))
            ]
        return [self.named(path, figure) for path, figure in strays or self._shifted(sequence)]

    def _shifted(self, sequence: list[Hashable]) -> list[tuple[tuple[Row, ...], Figure]]:
        """The first cell of a row that the original does not print right after its key, as it does most others."""
        rows = [list(cells) for _, cells in groupby(self.cells, lambda cell: cell[0][:-1])]
        missing, start = [], 0
        for cells in rows if len(self.table.axes) > 1 else ():
            path = cells[0][0]
            key = [] if cells is rows[-1] else self._key(path[-2], len(path) - 2)[-1:]  # the last is often "and over"
            run = [figure.values[0] for figure in (*key, *(figure for _, figure in cells))]
            found = next((at for at in range(start, len(sequence)) if sequence[at : at + len(run)] == run), None)
            missing += [cells[0]] if found is None else []
            start = start if found is None else found + len(run)
        return missing if len(missing) * 2 < len(rows) else []

    @staticmethod
    def named(path: tuple[Row, ...], cell: Figure) -> str:
        return f"{' / '.join(row.written for row in path)} → {cell.shown}"

    def _read(self, text: str) -> list[Figure]:
        return figures_in(text, self.display.contract.language)

    def _cell(self, row: Row) -> list[Figure]:
        is_figure = row.cell is not None and self.table.type.is_ordered
        return self._read(self.display.value(row.cell, self.table.type)) if is_figure else []

    def _key(self, row: Row, level: int) -> list[Figure]:
        """Periods of the year are mostly printed by name ("prima decade"), so their days are minor."""
        found = self.table.axes[level].type
        if not isinstance(row.key, Band):
            return [figure._replace(minor=True) for figure in self._read(row.written)]
        ends = [self.display.value(end, found) for end in dict.fromkeys((row.key.low, row.key.high)) if end is not None]
        return [figure._replace(minor=not found.is_numeric) for end in ends for figure in self._read(end)]


def leaves(rows: Sequence[Row], above: tuple[Row, ...]) -> Iterator[tuple[tuple[Row, ...], Row]]:
    for row in rows:
        yield from leaves(row.rows, (*above, row)) if row.rows else [((*above, row), row)]


def _strays(
    cells: list[tuple[tuple[Row, ...], Figure]], sequence: list[Hashable]
) -> list[tuple[tuple[Row, ...], Figure]]:
    codes = {value: code for code, value in enumerate(dict.fromkeys(sequence))}
    edits = LCSseq.editops([codes[figure.values[0]] for _, figure in cells], [codes[value] for value in sequence])
    return [cells[edit.src_pos] for edit in edits if edit.tag == "delete"]
