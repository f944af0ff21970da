"""A table look-up, as terms."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from engine.analyse.proofs.arithmetic import Arithmetic
from engine.analyse.proofs.facts import Facts
from engine.analyse.proofs.terms import Symbolic
from engine.analyse.tables import band_of, in_order
from engine.model.numbers import HUNDRED, ONE
from engine.model.tables import Band, Policy, Row, Table
from engine.model.types import PERCENT


@dataclass(frozen=True)
class Cell:
    value: Symbolic
    refused: Symbolic
    lacks_option: Symbolic = False  # refused because a keyed axis does not list an option
    is_beyond: Symbolic = False  # refused because a figure is before the first row or after the last


def read_cell(
    table: Table, arguments: list[Symbolic], exhaustive: frozenset[int], facts: Facts, arithmetic: Arithmetic
) -> Cell:
    """`exhaustive` are the positions of the axes that must list every option that reaches them."""
    reader = _Reader(table, arguments, exhaustive, facts, arithmetic)
    by_place = any(axis.type.places for axis in table.axes)  # two texts may be one place
    if table.is_large or table.reads or (by_place and table.rows):
        refused = facts.terms.unknown("boolean", ("refused", table, *arguments))
        return Cell(reader.nothing, refused, refused if exhaustive else False, refused)
    return reader.level(table.rows, 0)


def _figures(rows: Sequence[Row]) -> Iterator[Symbolic]:
    for row in rows:
        yield from _figures(row.rows) if row.cell is None else [row.cell]


class _Reader:
    def __init__(
        self, table: Table, arguments: list[Symbolic], exhaustive: frozenset[int], facts: Facts, arithmetic: Arithmetic
    ) -> None:
        self.table, self.arguments, self.exhaustive = table, arguments, exhaustive
        self.facts, self.arithmetic, self.terms = facts, arithmetic, facts.terms
        self.nothing = facts.anything(table.type, ("cell", table, *arguments))
        figures = [] if table.is_large or not table.type.is_numeric else list(_figures(table.rows))
        if not table.reads and len(set(figures)) > 1 and not any(axis.type.places for axis in table.axes):
            # It stands for a refused cell, of which any figure will do: one like the others disturbs no proof.
            self.nothing.axiom = facts.terms.within(self.nothing, min(figures), max(figures))

    def level(self, rows: Sequence[Row], position: int) -> Cell:
        terms, axis = self.terms, self.table.axes[position]
        cases, otherwise = self._keyed(rows, position) if axis.is_keyed else self._banded(rows, position)
        return Cell(
            terms.first(((test, cell.value) for test, cell in cases), otherwise.value),
            terms.first(((test, cell.refused) for test, cell in cases), otherwise.refused),
            terms.first(((test, cell.lacks_option) for test, cell in cases), otherwise.lacks_option),
            terms.first(((test, cell.is_beyond) for test, cell in cases), otherwise.is_beyond),
        )

    def _content(self, row: Row, position: int) -> Cell:
        if position + 1 < len(self.table.axes):
            return self.level(row.rows, position + 1)
        return Cell(self.facts.constant(row.cell, self.table.type), False)

    def _fall_back(self, policy: Policy, lacks_option: bool = False, is_beyond: bool = False) -> Cell:
        if policy.action == "give":
            return Cell(self.facts.constant(policy.value, self.table.type), False)
        return Cell(self.nothing, True, lacks_option, is_beyond)

    def _keyed(self, rows: Sequence[Row], position: int) -> tuple[list[tuple[Symbolic, Cell]], Cell]:
        terms, axis, cases = self.terms, self.table.axes[position], []
        for row in rows:
            assert not isinstance(row.key, Band)
            test = terms.any(terms.equal(self.arguments[position], self.facts.constant(k, axis.type)) for k in row.key)
            cases += [] if test is False else [(test, self._content(row, position))]
        return cases, self._fall_back(axis.outside, position in self.exhaustive)

    def _banded(self, rows: Sequence[Row], position: int) -> tuple[list[tuple[Symbolic, Cell]], Cell]:
        """From the lowest value up: below the rows, then each row and the gap after it."""
        axis, value = self.table.axes[position], self.arguments[position]
        if axis.whole:
            value = self.arithmetic.floor(value, HUNDRED if axis.type == PERCENT else ONE)
        listed = [(band_of(row), self._content(row, position)) for row in in_order(rows)]
        if not listed:
            return [], self._fall_back(axis.below)
        (first, lowest), (last, highest) = listed[0], listed[-1]
        cases = [
            (
                self._before(value, first),
                lowest if axis.below.action == "nearest" else self._fall_back(axis.below, is_beyond=True),
            )
        ]
        for (band, cell), (following, next_cell) in pairwise(listed):
            between = self._fall_back(axis.between)
            if axis.between.action == "interpolate" and not band.overlaps(following):
                between = self._interpolated(value, band.high, following.low, cell, next_cell)
            cases += [(self._not_after(value, band), cell), (self._before(value, following), between)]
        cases.append((self._not_after(value, last), highest))
        return cases, highest if axis.above.action == "nearest" else self._fall_back(axis.above, is_beyond=True)

    def _before(self, value: Symbolic, band: Band) -> Symbolic:
        return band.low is not None and (self.terms.at_most if band.low_open else self.terms.less)(value, band.low)

    def _not_after(self, value: Symbolic, band: Band) -> Symbolic:
        return band.high is None or (self.terms.less if band.high_open else self.terms.at_most)(value, band.high)

    def _interpolated(self, value: Symbolic, start: Symbolic, end: Symbolic, first: Cell, second: Cell) -> Cell:
        terms = self.terms
        share = terms.times(ONE / (end - start) if end != start else 0, terms.minus(value, start))
        rise = self.arithmetic.product(terms.minus(second.value, first.value), share)
        refused = terms.either(first.refused, second.refused)
        lacks_option = terms.either(first.lacks_option, second.lacks_option)
        return Cell(
            terms.plus(first.value, rise), refused, lacks_option, terms.either(first.is_beyond, second.is_beyond)
        )
