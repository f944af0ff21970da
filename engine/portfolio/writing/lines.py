"""A grid's rows on their way to a file. A column's cells are all written alike, which is quickest at one go."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from datetime import date
from itertools import chain, repeat
from typing import Any, Literal, NamedTuple, TypeAlias

Json = dict[str, Any]
Kind: TypeAlias = Literal["text", "prose", "amount", "number", "date"]
Cell: TypeAlias = str | date | None  # a figure is text, as in a response
FIGURES = ("amount", "number")

# Rows that start alike: the index of their grid, their leading cells, and for each the record that has its `fields`.
Lines: TypeAlias = tuple[int, list[Cell], Sequence[Json]]


class Field(NamedTuple):
    """A column that shows a value of a result's records; with `word`, otherwise than the response has it."""

    name: str
    word: Callable[[Any], Cell] | None = None

    def cells(self, records: Iterable[Json]) -> list[Cell]:
        values: list[Any] = list(map(dict.get, records, repeat(self.name)))
        return [None if value is None else word(value) for value in values] if (word := self.word) else values


class Grid(NamedTuple):
    name: str
    columns: list[tuple[str, Kind]]
    shared: int = 1  # how many of its first columns every grid of the file has
    fields: Sequence[Field] = ()  # its last columns


class Columns(NamedTuple):
    """Of one grid. Those of `leading` have one cell for all the rows that start alike, and `counts` says how many."""

    leading: list[Sequence[Cell]]
    counts: list[int]
    fields: list[Sequence[Cell]]

    def for_each_row(self, starts: Iterable[str]) -> Iterator[str]:
        return chain.from_iterable(map(repeat, starts, self.counts))


def line(grid: int, cells: list[Cell]) -> Lines:
    """One row of a grid that has no `fields`."""
    return grid, cells, ({},)


def columns_of(lines: list[Lines], grids: list[Grid]) -> Iterator[Columns | None]:
    """Of each grid; None if it has no lines."""
    by_grid: list[list[Lines]] = [[] for _ in grids]
    for some in lines:
        by_grid[some[0]].append(some)
    return map(_columns, grids, by_grid)


def _columns(grid: Grid, lines: list[Lines]) -> Columns | None:
    if not lines:
        return None
    _, leading, records = zip(*lines, strict=True)
    every = list(chain.from_iterable(records))
    return Columns(list(zip(*leading, strict=True)), list(map(len, records)), [one.cells(every) for one in grid.fields])
