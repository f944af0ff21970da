"""Gaps and overlaps between the rows of a table."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from math import ceil, floor
from typing import Any

from gmpy2 import mpq

from engine.analyse.context import AnalysisContext
from engine.analyse.naming import named, shown
from engine.analyse.places import name_faults
from engine.analyse.whole_numbers import is_whole
from engine.model.clauses import Rule
from engine.model.diagnostics import Diagnostic
from engine.model.expressions import Lookup, fields_read
from engine.model.messages import Message
from engine.model.tables import Axis, Band, Row, Table
from engine.model.things import Value
from engine.model.types import PERCENT
from engine.word.display import Display

_MOST_IN_ONE_TABLE = 40


def table_faults(context: AnalysisContext) -> Iterator[tuple[Table, list[Diagnostic]]]:
    lookups: dict[Table, list[Lookup]] = {table: [] for table in context.contract.tables.values()}
    for node in context.nodes:
        if isinstance(node, Lookup):
            lookups[node.table].append(node)
    inactive = (clause for clause in context.contract.clauses.values() if not clause.active)
    switchable = [rule for clause in inactive for rule in clause.rules]
    for table, reads in lookups.items():
        specs = context.document["tables"][table.name]["by"]
        levels = [
            _Level(
                table,
                at,
                axis.whole or (_always_whole(reads, at, switchable) if reads else specs[at]["type"] == "integer"),
                "between" in specs[at],
                context.rulebook.program.display,
            )
            for at, axis in enumerate(table.axes)
        ]
        # Columns are written once and repeated in every row, so the same fault comes many times.
        faults = _faults_of_a_file(table, levels) if table.file else _faults(table.rows, levels)
        yield table, [*table.doubts, *islice(dict.fromkeys(faults), _MOST_IN_ONE_TABLE)]


def _faults_of_a_file(table: Table, levels: list["_Level"]) -> Iterator[Diagnostic]:
    """Reading it has refused repeated keys. Its headings are the same in every row, so one row shows their gaps."""
    rows = [table.rows]
    last = max((level.position for level in levels if not level.axis.is_keyed), default=-1)
    for level in levels[: last + 1]:
        if level.axis.across and all(later.axis.across for later in levels[level.position :]):
            rows = rows[:1] if level.position and not levels[level.position - 1].axis.across else rows
        if not level.axis.is_keyed:
            yield from (fault for siblings in rows for fault in level.band_faults(siblings))
        rows = [row.rows for siblings in rows for row in siblings] if level.position < last else []


def _faults(rows: Sequence[Row], levels: list["_Level"]) -> Iterator[Diagnostic]:
    level, *inner = levels
    yield from level.repeated_keys(rows) if level.axis.is_keyed else level.band_faults(rows)
    for row in rows if inner else ():
        yield from _faults(row.rows, inner)


@dataclass(frozen=True)
class _Level:
    table: Table
    position: int
    whole: bool  # only whole units are ever looked up
    gaps_stated: bool  # the axis says what happens between its rows
    display: Display

    @property
    def axis(self) -> Axis:
        return self.table.axes[self.position]

    def repeated_keys(self, rows: Sequence[Row]) -> Iterator[Diagnostic]:
        first_with: dict[Any, Row] = {}
        for row in rows:
            assert not isinstance(row.key, Band)
            keys = row.key
            if places := self.axis.type.places:
                keys = tuple(map(places.key, spellings := row.written.split("|")))
                if not any(map(places.meant_by, spellings)):  # beside a known name, another is a former one
                    yield from name_faults(spellings[0].strip(), places, row.place)
            if repeated := [key for key in keys if first_with.setdefault(key, row) is not row]:
                yield self._overlap(first_with[repeated[0]], row, repeated[0])

    def band_faults(self, rows: Sequence[Row]) -> Iterator[Diagnostic]:
        ordered = in_order(rows)
        furthest = next(iter(ordered), None)
        for row in ordered[1:]:
            assert furthest
            before, band = band_of(furthest), band_of(row)
            if before.overlaps(band):
                end = min(before, band, key=_end)
                if (value := self._inside(Band(band.low, end.high, band.low_open, end.high_open))) is not None:
                    yield self._overlap(furthest, row, value)
            elif self.axis.between.action == "refuse":
                gap = Band(before.high, band.low, not before.high_open, not band.low_open)
                if (value := self._inside(gap)) is not None:
                    yield from self._gap(furthest, row, value)
            furthest = max(furthest, row, key=lambda row: _end(band_of(row)))

    def _inside(self, band: Band) -> Any:
        """A value of the band that can be looked up, whole if there is one."""
        scale = 100 if self.axis.type == PERCENT else 1
        near = floor(band.high * scale) - 1 if band.low is None else ceil(band.low * scale)
        if not self.axis.type.is_numeric:
            return next((int(step) for step in (near, near + 1) if step in band), None)
        candidates = [mpq(step, scale) for step in (near, near + 1)]
        if not (self.whole or band.low is None or band.high is None):
            candidates.append((band.low + band.high) / 2)
        return next((value for value in candidates if value in band), None)

    def _fault(self, name: str, first: Row, second: Row, value: Any) -> Message:
        figure = shown(value, self.axis.type, self.display)
        where = Message("checker.in_table", table=named(self.table), value=figure, axis=self.axis.label)
        return Message(f"checker.{name}", where=where, first=first.written, second=second.written)

    def _overlap(self, first: Row, second: Row, value: Any) -> Diagnostic:
        return Diagnostic("table_overlap", self._fault("table_overlap", first, second, value), second.place)

    def _gap(self, first: Row, second: Row, value: Any) -> Iterator[Diagnostic]:
        if not self.gaps_stated:
            name = "table_gap" if self.axis.type.is_numeric and not self.axis.whole else "table_gap_of_units"
            yield Diagnostic("table_gap", self._fault(name, first, second, value), second.place)
        elif any(band_of(row).low != band_of(row).high for row in (first, second)):  # not a list of the allowed figures
            yield Diagnostic("table_gap", self._fault("table_gap_refused", first, second, value), second.place, "note")


def in_order(rows: Sequence[Row]) -> list[Row]:
    return sorted(rows, key=lambda row: _start(band_of(row)))


def band_of(row: Row) -> Band:
    assert isinstance(row.key, Band)
    return row.key


def _start(band: Band) -> tuple[bool, Any, bool]:
    return band.low is not None, band.low or 0, band.low_open


def _end(band: Band) -> tuple[bool, Any, bool]:
    return band.high is None, band.high or 0, not band.high_open


def _always_whole(lookups: list[Lookup], position: int, switchable: list[Rule]) -> bool:
    """In the units that are written: points, for a percentage. `switchable` are the rules of other readings."""
    arguments = [lookup.arguments[position] for lookup in lookups]
    scale = 100 if arguments[0].type == PERCENT else 1
    if not all(is_whole(argument, scale) for argument in arguments):
        return False
    read = [field for argument in arguments for field in fields_read(argument)]
    for field in read:
        rules = field.rules if isinstance(field, Value) and not field.whole else []
        read += {inner for rule in rules for inner in fields_read(rule.formula)}.difference(read)
    return all(
        is_whole(rule.formula, scale) for rule in switchable if rule.target in read and rule.target.type.is_numeric
    )
