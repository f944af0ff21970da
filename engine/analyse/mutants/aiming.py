"""Moves one fact of a request until two figures meet. Between its corners a contract is linear: a secant does it."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from typing import Any

from gmpy2 import mpq

from engine.analyse.mutants.runs import Bench
from engine.analyse.sampling.observation import Observation
from engine.analyse.sampling.requests import Request, as_json, copied, item_at
from engine.evaluate.interpreter import Frames, Interpreter
from engine.model import expressions as ex
from engine.model.calendar import HOUR, Span, is_endless
from engine.model.clauses import Rule
from engine.model.numbers import HUNDRED, ONE
from engine.model.tables import Band, Table
from engine.model.things import PATH, Fact, Instance, Value
from engine.model.types import PERCENT, Type

_FACTS_TRIED, _SECANTS = 5, 3


@dataclass(frozen=True)
class Gauge:
    """Two formulas of a rule, or an argument of a table and the row that it should fall in."""

    rule: Rule | None = None
    sides: tuple[ex.Expression, ...] = ()
    table: Table | None = None
    position: int = 0
    band: Band | None = None

    @classmethod
    def of_axis(cls, table: Table, position: int, band: Band | None) -> "Gauge":
        return cls(table=table, position=position, band=band)


class _Measured(Exception):
    def __init__(self, figures: list[Any], behind: list[tuple[Fact, Instance]]) -> None:
        self.figures, self.behind = figures, behind


class _Measurement(Observation):
    """Stops at the first place where the gauge can be read, and notes the given facts behind it."""

    evaluate = Interpreter.evaluate  # closures would go past `_read` and `_call`

    def __init__(self, bench: Bench, question: str, request: Request, gauge: Gauge) -> None:
        self._gauge, self._behind = gauge, list[dict[tuple[Fact, int], Instance]]([{}])
        self._of_value: dict[tuple[Value, int], dict[tuple[Fact, int], Instance]] = {}
        self._is_reading = False
        super().__init__(bench.rulebook.program, bench.rulebook.question(question), request, bench.reader(question))

    def _decide(self, value: Value, instance: Instance) -> Any:
        self._behind.append(self._of_value.setdefault((value, id(instance)), {}))
        try:
            return super()._decide(value, instance)
        finally:
            self._behind.pop()

    def _read(self, read: ex.Read, frames: Frames) -> Any:
        found, field, owner = super()._read(read, frames), read.field, self._owner(read, frames)
        if isinstance(field, Value):
            self._behind[-1] |= self._of_value.get((field, id(owner)), {})
        elif isinstance(field, Fact) and field.type.is_ordered and not field.thing.derived:
            self._behind[-1][field, id(owner)] = owner
        return found

    def _call(self, call: ex.Call, frames: Frames) -> Any:
        if (sides := self._gauge.sides) and len(call.arguments) > 1 and all(side in call.arguments for side in sides):
            self._stop_at(sides, frames)
        return super()._call(call, frames)

    def _lookup(self, lookup: ex.Lookup, frames: Frames) -> Any:
        if lookup.table is self._gauge.table and not lookup.only_listed:
            self._stop_at((lookup.arguments[self._gauge.position],), frames)
        return super()._lookup(lookup, frames)

    def _stop_at(self, formulas: tuple[ex.Expression, ...], frames: Frames) -> None:
        if not self._is_reading:
            self._is_reading = True
            self._behind.append({})
            figures = [self.tried(formula, *frames) for formula in formulas]
            behind, self._is_reading = self._behind.pop(), False
            if None not in figures:
                raise _Measured(figures, [(fact, owner) for (fact, _), owner in behind.items()])


class Aim:
    def __init__(self, bench: Bench) -> None:
        self.bench, self._calendar = bench, bench.rulebook.contract.calendar

    def reading(self, question: str, request: Request, gauge: Gauge) -> list[Any] | None:
        return found.figures if (found := self._measured(question, request, gauge)) else None

    def levelled(self, question: str, request: Request, gauge: Gauge) -> Iterator[Request]:
        """Requests in which the gauge's figures meet, and then lie a step apart either way."""
        if not (start := self._measured(question, request, gauge)) or (gap := _gap(start, gauge)) is None:
            return
        if gauge.band and not gap:
            yield request
        for fact, owner in sorted(start.behind, key=_readiness)[:_FACTS_TRIED]:
            given = owner.get(fact.slot, owner.get(-fact.slot))
            if given is not None and (given := _point(given)) is not None:
                yield from self._along(question, request, gauge, (fact, owner[PATH]), given, gap)

    def _along(
        self, question: str, request: Request, gauge: Gauge, where: tuple[Fact, str], start: Any, gap: Any
    ) -> Iterator[Request]:
        (fact, path), step = where, _step(where[0].type)

        @cache
        def stating(value: Any) -> Request:
            changed: Request = copied(request)
            with suppress(ValueError, OverflowError):
                item_at(changed, path)[fact.name] = as_json(value, fact.type, self._calendar)
            return changed

        def gap_at(value: Any) -> Any:
            found = self._measured(question, stating(value), gauge)
            return found and _gap(found, gauge)

        last, last_gap = start + step, gap_at(start + step) if gap else None
        if gap and last_gap is None:
            last, last_gap = start - step, gap_at(start - step)
        for _ in range(_SECANTS):
            if not gap or last_gap in (None, gap):
                break
            ahead = _on_grid(start - mpq(gap) * (last - start) / (last_gap - gap), fact)
            last, last_gap, start, gap = start, gap, ahead, gap_at(ahead)
        if gap == 0 or (gap is not None and not gauge.band and last_gap not in (None, gap)):
            fine = HOUR // 2 if fact.type.kind == "time" else 0 if fact.whole or not fact.type.is_numeric else step / 10
            offsets = (0,) if gauge.band else dict.fromkeys((0, fine, -fine, step, -step))
            yield from (stating(start + offset) for offset in offsets)

    def _measured(self, question: str, request: Request, gauge: Gauge) -> _Measured | None:
        try:
            _Measurement(self.bench, question, request, gauge)
        except _Measured as found:
            return found
        return None


def substituted(node: Any, old: Any, new: Any) -> Any:
    """A request with one option or text in place of another, wherever it stands."""
    if isinstance(node, dict):
        exchanged = {old: new, new: old}
        return {exchanged.get(key, key): substituted(inner, old, new) for key, inner in node.items()}
    if isinstance(node, list):
        return node if new in node else [substituted(inner, old, new) for inner in node]
    return new if type(node) is type(old) and node == old else node


def _gap(measured: _Measured, gauge: Gauge) -> Any:
    points = [_point(figure) for figure in measured.figures]
    if None in points:
        return None
    if not (band := gauge.band):
        return points[0] - points[1]
    assert gauge.table
    step = _step(gauge.table.axes[gauge.position].type)
    inside = band.high - step * band.high_open if band.low is None else band.low + step * band.low_open
    return 0 if points[0] in band else points[0] - inside


def _point(figure: Any) -> Any:
    figure = figure.first if isinstance(figure, Span) else figure
    return None if isinstance(figure, int) and is_endless(figure) else figure


def _step(found: Type) -> Any:
    return ONE / HUNDRED if found == PERCENT else ONE if found.is_numeric else 24 * HOUR if found.kind == "time" else 1


def _on_grid(value: Any, fact: Fact) -> Any:
    """As a request would state it: whole, to the minute, or with at most four decimals."""
    if not fact.type.is_numeric:
        unit = HOUR // 60 if fact.type.kind == "time" else 1
        return int(value / unit + ONE / 2) * unit
    unit = ONE if fact.whole else _step(fact.type) / 10_000
    return round(value / unit) * unit


def _readiness(behind: tuple[Fact, Instance]) -> tuple[bool, bool, bool]:
    """Facts that the request states come first, and of these the ones that say what happened."""
    fact, owner = behind
    return fact.slot not in owner, fact.whole, not fact.thing.many
