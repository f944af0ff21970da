"""Tables, held as a tree: each level is read with one argument."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from engine.model.diagnostics import Diagnostic, Place
from engine.model.places import Location
from engine.model.records import record
from engine.model.types import Type

_LARGE_FROM = 2_000  # cells: past these a table is not spelt out in proofs, articles or lists of changes


@record
class Band:
    """A stretch of an ordered axis. A single figure is a band from itself to itself; None is no bound."""

    low: Any
    high: Any
    low_open: bool = False
    high_open: bool = False

    def starts_after(self, value: Any) -> bool:
        return self.low is not None and (value <= self.low if self.low_open else value < self.low)

    def ends_before(self, value: Any) -> bool:
        return self.high is not None and (value >= self.high if self.high_open else value > self.high)

    def __contains__(self, value: Any) -> bool:
        return not (self.starts_after(value) or self.ends_before(value))

    def overlaps(self, other: Band) -> bool:
        return not (self._precedes(other) or other._precedes(self))

    def _precedes(self, other: Band) -> bool:
        if self.high is None or other.low is None:
            return False
        return bool(self.high < other.low or (self.high == other.low and (self.high_open or other.low_open)))


@record
class Policy:
    """What a table gives where it has no row."""

    action: Literal["refuse", "nearest", "interpolate", "give"]
    value: Any = None


@record
class Axis:
    label: str
    type: Type
    whole: bool  # read by the whole units reached: 35.5 is in row 35
    outside: Policy  # of a keyed axis, for a key that it does not list
    below: Policy
    between: Policy
    above: Policy
    across: bool = False  # its keys head the columns, so a row that lacks one has a blank cell

    @property
    def is_keyed(self) -> bool:
        return not self.type.is_ordered


@record
class Row:
    """`key` is a band, or the options or plain texts that select the row. It holds a cell, or the next level's rows."""

    key: Band | tuple[str, ...]
    written: str
    place: Place
    cell: Any = None
    rows: Sequence[Row] = ()
    location: Location | None = None  # on an axis of places, where it is known already


@dataclass(frozen=True, eq=False, repr=False)
class Table:
    name: str
    title: str
    article: str  # empty where it is printed with the clause that reads it
    axes: tuple[Axis, ...]
    label: str
    type: Type
    rows: Sequence[Row]
    notes: dict[str, str]  # a description for a row, by its key as written
    supplied: bool  # its rows come from a rulebook that extends this one
    informative: bool  # printed although no clause reads it
    place: Place
    size: int = 0  # how many cells it has
    figures: frozenset[Any] = frozenset()  # its different cells
    file: str = ""  # that its rows were read from
    doubts: tuple[Diagnostic, ...] = ()  # about cells of that file, for the checker to report
    reads: str = ""  # what it gives, instead of rows, from the list of places of its one axis
    options: dict[str, str] = field(default_factory=dict)  # where it reads a choice: the option of each plain name

    @property
    def is_large(self) -> bool:
        return self.size > _LARGE_FROM

    def __repr__(self) -> str:
        return self.name


def cells_in(rows: Sequence[Row]) -> Iterator[Any]:
    for row in rows:
        yield from cells_in(row.rows) if row.cell is None else [row.cell]
