"""A file's lines as a table's tree of rows. Each level is made when it is asked for: an answer reads very few."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, overload

from engine.check.table_files.keys import Key
from engine.model.diagnostics import Document, Place
from engine.model.tables import Row


class Line(NamedTuple):
    number: int
    keys: dict[int, Key]  # by the position of each axis that has a column
    cells: list[Any]


class Slot(NamedTuple):
    """One key of a column on each axis that runs across."""

    position: int  # in a line's cells
    keys: dict[int, Key]


@dataclass(frozen=True)
class Grid:
    document: Document
    depth: int
    key_columns: dict[int, int]  # by the position of an axis
    cell_columns: list[int]


class Branch(Sequence[Row]):
    def __init__(self, grid: Grid, level: int, lines: list[Line], slots: list[Slot]) -> None:
        self._grid, self._level, self._lines, self._slots = grid, level, lines, slots

    def __iter__(self) -> Iterator[Row]:
        grid, level = self._grid, self._level
        for key, lines, slots in self._by_lines() if level in grid.key_columns else self._by_slots():
            if level + 1 < grid.depth:
                column = grid.key_columns.get(level, grid.cell_columns[slots[0].position])
                place, inner = Place(grid.document, lines[0].number, column + 1), Branch(grid, level + 1, lines, slots)
                yield Row(key.key, key.written, place, rows=inner, location=key.location)
            elif (cell := lines[0].cells[slots[0].position]) is not None:
                place = Place(grid.document, lines[0].number, grid.cell_columns[slots[0].position] + 1)
                yield Row(key.key, key.written, place, cell, location=key.location)

    def _by_lines(self) -> Iterator[tuple[Key, list[Line], list[Slot]]]:
        groups: dict[object, list[Line]] = {}
        for line in self._lines:
            groups.setdefault(line.keys[self._level].key, []).append(line)
        return ((lines[0].keys[self._level], lines, self._slots) for lines in groups.values())

    def _by_slots(self) -> Iterator[tuple[Key, list[Line], list[Slot]]]:
        groups: dict[object, list[Slot]] = {}
        for slot in self._slots:
            if any(line.cells[slot.position] is not None for line in self._lines):
                groups.setdefault(slot.keys[self._level].key, []).append(slot)
        return ((slots[0].keys[self._level], self._lines, slots) for slots in groups.values())

    def __len__(self) -> int:
        return sum(1 for _ in self)

    def __bool__(self) -> bool:
        return any(True for _ in self)

    @overload
    def __getitem__(self, index: int) -> Row: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[Row]: ...
    def __getitem__(self, index: int | slice) -> Row | Sequence[Row]:
        return list(iter(self))[index]
