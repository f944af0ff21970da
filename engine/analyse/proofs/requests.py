"""Turns a solution in a small world into a request."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from datetime import datetime, timedelta
from typing import Any

from engine.analyse.proofs.facts import DAY
from engine.analyse.proofs.solver import Query
from engine.analyse.proofs.symbolic import SymbolicEvaluator
from engine.analyse.proofs.terms import Symbolic, Term
from engine.analyse.proofs.world import Item
from engine.evaluate.fact_readers import reader_for
from engine.model.calendar import as_date
from engine.model.contract import Contract
from engine.model.numbers import HUNDRED, ONE, decimals
from engine.model.things import Fact, Thing
from engine.model.types import PERCENT, Type

_SOME_DAY = datetime(2025, 6, 15, 12)
_SOME_TEXT = "x"


def usual_facts(contract: Contract, requests: Iterable[Any]) -> dict[Fact, Any]:
    """What these requests say first of each fact. A counterexample departs from it only where it must."""
    usual: dict[Fact, Any] = {}

    def note(thing: Thing, given: Any) -> None:
        for item in given if isinstance(given, list) else [given]:
            if isinstance(item, dict):
                for fact in (fact for name, fact in thing.facts.items() if name in item and fact not in usual):
                    with suppress(ValueError):
                        usual[fact] = reader_for(fact, contract)(item[fact.name])
                for child in thing.children:
                    note(child, item.get(child.key))

    for request in requests:
        note(contract.request, request)
    return usual


class RequestBuilder:
    """A request with the solver's values, and the usual ones where the solver has no opinion."""

    def __init__(self, symbolic: SymbolicEvaluator, query: Query, usual: dict[Fact, Any]) -> None:
        self.facts, self.world, self.query, self.usual = symbolic.facts, symbolic.world, query, usual
        self.needed: dict[Term, None] = {}  # the unknowns that say that a fact or entry is given, and must be true
        self.at_path: dict[str, Term] = {}

    def preferred(self, unknown: Term) -> Symbolic:
        role, _, fact, option = self.facts.about[unknown]
        usual, found = self.usual.get(fact), fact.type
        if role == "given":
            return False
        if role == "member":
            return option in usual if usual is not None else self.facts.codes(found.choice)[option] == 0
        if found.item:
            return (usual or {}).get(option, fact.total or _plain_figure(fact, found.item))
        if usual is not None:
            return self.facts.constant(usual, found)
        if found.is_numeric:
            return _plain_figure(fact, found)
        day = _SOME_DAY.toordinal()
        plain = {"date": day, "time": day * DAY + DAY // 2, "choice": 0, "boolean": False}
        return plain[found.kind] if found.kind in plain else self.facts.constant(_SOME_TEXT, found)

    def _value(self, term: Symbolic) -> Any:
        if not isinstance(term, Term):
            return term
        return term in self.needed or (self.query.value(term) if self.query.mentions(term) else self.preferred(term))

    def unstated(self) -> list[Term]:
        """The facts and entries that the solver reasoned about, and that the request does not give yet."""
        found = []
        for role, item, fact, option in (self.facts.about[u] for u in self.query.unknowns if u in self.facts.about):
            if role != "given" and fact.default is None:
                found += [self.facts.given(item, fact), role != "entry" or self.facts.stated(item, fact)[option]]
        return [given for given in found if isinstance(given, Term) and not self.query.mentions(given)]

    def written(self) -> dict[str, Any]:
        self.at_path.clear()
        return self._item(self.world.root, "")

    def _item(self, item: Item, path: str) -> dict[str, Any]:
        written = dict(self._facts(item, path))
        for child in item.thing.children:
            if not child.derived and self.query.value(self.world.taken(child)):
                there = [inner for inner in item.lists[child.slot] if self.query.value(inner.present)]
                at = f"{path}/{child.key}"
                listed = [self._item(inner, f"{at}/{n}" if child.many else at) for n, inner in enumerate(there)]
                written[child.key] = listed if child.many else listed[0]
        return written

    def _facts(self, item: Item, path: str) -> Iterator[tuple[str, Any]]:
        for name, fact in item.thing.facts.items():
            given = self.at_path[f"{path}/{name}"] = self.facts.given(item, fact)
            if fact.link or fact in item.thing.required_facts:
                yield name, self._identifier(item.steps[fact.link_slot] if fact.link else item)
            elif self._value(given):
                yield name, self._fact(item, fact, f"{path}/{name}")

    def _identifier(self, item: Item) -> str:
        return str([other for other in self.world.items if other.thing is item.thing].index(item) + 1)

    def _fact(self, item: Item, fact: Fact, path: str) -> Any:
        stated, found = self.facts.stated(item, fact), fact.type
        if not isinstance(stated, dict):
            return self.as_json(self._value(stated), found)
        self.at_path.update({f"{path}/{option}": member for option, member in stated.items()})
        options = [option for option, member in stated.items() if self._value(member)]
        if found.item is None:
            return options
        return {key: self.as_json(self._value(self.facts.entry(item, fact, key)), found.item) for key in options}

    def as_json(self, value: Any, found: Type) -> Any:
        if found.is_numeric:
            figure = value * (HUNDRED if found == PERCENT else ONE)
            return int(figure) if figure.denominator == 1 else decimals(figure, at_most=12)
        match found.kind:
            case "choice":
                return list(self.facts.codes(found.choice))[int(value)]
            case "text":
                return next((text for text, code in self.facts.texts.items() if code == value), f"{_SOME_TEXT}{value}")
            case "date":
                return as_date(int(value)).isoformat()
            case "time":
                midnight = datetime.fromordinal(as_date(int(value // DAY)).toordinal())
                return f"{midnight + timedelta(minutes=int(value % DAY)):%Y-%m-%dT%H:%M}"
        return value


def usual_year(fact: Fact) -> Symbolic:
    return _in_range(fact, ONE * _SOME_DAY.year)


def _plain_figure(fact: Fact, found: Type) -> Symbolic:
    return _in_range(fact, ONE / 10 if found == PERCENT else ONE)


def _in_range(fact: Fact, figure: Symbolic) -> Symbolic:
    figure = figure if fact.minimum is None else max(figure, fact.minimum)
    return figure if fact.maximum is None else min(figure, fact.maximum)
