"""Draws a plausible value for a fact, leaning towards the figures and options that the rulebook mentions."""

import re
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from importlib import import_module
from random import Random
from typing import Any

from gmpy2 import mpq

from engine.model import expressions as ex
from engine.model.calendar import is_endless
from engine.model.contract import Contract
from engine.model.numbers import ONE, ZERO
from engine.model.tables import Band, Row
from engine.model.things import Fact
from engine.model.types import PERCENT, Type

YEARS = (2025, 2024)  # one of each length
_AWKWARD_DAYS = ((1, 1), (1, 31), (2, 28), (3, 30), (3, 31), (10, 26), (10, 27), (12, 31))  # with the clocks' changes
_CLOCKS = (0, 6 * 60, 12 * 60 - 1, 12 * 60, 16 * 60, 18 * 60, 24 * 60 - 1)
_ROUND_FIGURES = (1, 2, 3, 5, 10, 20, 50, 100, 200, 500, 1000, 5000, 10_000, 50_000, 100_000, 1_000_000)
_POINT = mpq(1, 100)


class Drawer:
    def __init__(self, contract: Contract, nodes: Iterable[ex.Expression], chance: Random) -> None:
        self._contract, self._chance = contract, chance
        self._mentioned: dict[Fact | Type, list[Any]] = {}  # beside a fact, and anywhere with a type
        for node in nodes:
            for about, value in _mentions(node):
                self._mentioned.setdefault(about, []).append(value)
        self._mentioned = {about: list(dict.fromkeys(values)) for about, values in self._mentioned.items()}

    def landmarks(self, fact: Fact) -> list[Any]:
        """The figures that the rulebook compares with this fact, or with anything of its type."""
        return [*self._mentioned.get(fact, ()), *self._mentioned.get(fact.type, ())]

    def value(self, fact: Fact, year: int, others: list[tuple[Fact, Any]]) -> Any:
        """`others` are the facts that the request already gives, which a real one would resemble."""
        chance, found = self._chance, fact.type
        if found.choice:
            return self._of_options(fact, others)
        if found.is_numeric:
            if fact.whole and (fact.minimum or 0) >= 1900 and within(fact, ONE * year) == year:
                return ONE * year
            return self.figure(fact, found, [value for other, value in others if other.type == found])
        if found.kind == "boolean":
            return chance.random() < 0.5
        if found.kind == "text":
            return chance.choice([*_well_formed(fact)] or [*self._mentioned.get(fact, ()), "x"])
        is_awkward = chance.random() < 0.15
        day = date(year, *chance.choice(_AWKWARD_DAYS)) if is_awkward else date(year, 2, 1)
        ordinal = day.toordinal() + (0 if is_awkward else chance.randint(0, 270))
        return ordinal if found.kind == "date" else self._contract.calendar.at(ordinal, chance.choice(_CLOCKS))

    def figure(self, fact: Fact, found: Type, alike: list[Any]) -> Any:
        chance, way = self._chance, self._chance.random()
        own, of_its_type = self._mentioned.get(fact), self._mentioned.get(found)
        unit = _POINT if found == PERCENT else ONE
        if way < 0.05:
            figure = chance.choice([ZERO, fact.minimum or ZERO, fact.maximum or ZERO])
        elif own and way < 0.6:
            figure = chance.choice(own) + unit * chance.choice((0, 0, 0, 1, -1, _POINT, -_POINT))
        elif of_its_type and way < 0.25:
            figure = chance.choice(of_its_type)
        elif found == PERCENT:
            figure = unit * chance.randint(1, 100 if fact.maximum is not None else 150)
        elif alike and way < 0.8:
            figure = chance.choice(alike) * chance.choice((2, 5, 6, 8, 9, 10, 10, 12, 20)) / 10
        else:
            figure = ONE * chance.choice(_ROUND_FIGURES[: 6 if fact.whole else None if found.is_money else 11])
        return within(fact, figure)

    def _of_options(self, fact: Fact, others: list[tuple[Fact, Any]]) -> Any:
        chance, found = self._chance, fact.type
        options = list(self._contract.choices[found.choice].options)
        related = [value for other, value in others if other.type.choice == found.choice and other is not fact]
        seen = [option for value in related for option in ([value] if isinstance(value, str) else value)]
        mentioned = self._mentioned.get(fact) or options
        if found.kind == "choice":
            return chance.choice(chance.choices((seen or mentioned, mentioned, options), (16, 3, 1))[0])
        share = 0 if seen and found.kind == "map" else chance.choice((0.2, 0.5))
        members = [o for o in options if (o in seen and chance.random() < 0.95) or chance.random() < share]
        members = members or [chance.choice(options)]
        if found.item is None:
            return tuple(members)
        if fact.total is None:
            return {option: self.figure(fact, found.item, []) for option in members}
        members = options[: chance.randint(1, len(options))] if chance.random() < 0.7 else members
        cuts = [0, *sorted(chance.randint(0, 20) for _ in members[1:]), 20]
        return {option: fact.total * (cuts[at + 1] - cuts[at]) / 20 for at, option in enumerate(members)}


def within(fact: Fact, figure: Any) -> Any:
    """The nearest figure that the fact allows."""
    figure = ONE * round(figure) if fact.whole else figure
    figure = figure if fact.minimum is None else max(figure, fact.minimum)
    return figure if fact.maximum is None else min(figure, fact.maximum)


def _mentions(node: ex.Expression) -> Iterator[tuple[Fact | Type, Any]]:
    match node:
        case ex.Constant(value, found) if found.is_numeric:
            yield found, ONE * value
        case ex.Call(_, (ex.Read(Fact() as fact), ex.Constant(value, found))) if not found.is_ordered or (
            found == fact.type and not is_endless(value)
        ):
            if found.choice == fact.type.choice and not fact.formats:
                yield from ((fact, one) for one in (value if isinstance(value, tuple) else (value,)))
        case ex.Lookup(table, arguments):
            for position, argument in enumerate(arguments):
                keys = list(_keys(table.rows, position))
                if isinstance(argument, ex.Read) and isinstance(argument.field, Fact):
                    yield from ((argument.field, key) for key in keys)
                elif argument.type.is_numeric:
                    yield from ((argument.type, key) for key in keys[:1] + keys[-1:])


def _keys(rows: Sequence[Row], position: int) -> Iterator[Any]:
    for row in rows[:200]:
        if position:
            yield from _keys(row.rows, position - 1)
        else:
            ends = (row.key.low, row.key.high) if isinstance(row.key, Band) else row.key
            yield from (key for key in ends if key is not None)


def _well_formed(fact: Fact) -> Iterator[str]:
    """python-stdnum documents each format with a valid number."""
    for name in fact.formats:
        yield from re.findall(r"validate\('([^']+)'\)", import_module(f"stdnum.{name}").__doc__ or "")[:1]
