"""The unknowns that stand for a request's facts, and constants in the same form.

An option is its position in its choice, a text a number given on first sight, a time its minutes on the local clock.
"""

from collections.abc import Hashable
from copy import copy
from datetime import date
from functools import cache, partial
from math import ceil
from typing import Any

from engine.analyse.proofs.terms import Sort, Symbolic, Term
from engine.analyse.proofs.world import Item, World, option_codes
from engine.model import limits
from engine.model.calendar import Span, is_endless
from engine.model.figures import plain_text
from engine.model.numbers import ZERO
from engine.model.things import Fact
from engine.model.types import Type

DAY = 24 * 60
_FIRST_DAY, _LAST_DAY = date(limits.FIRST_YEAR, 1, 1).toordinal(), date(limits.LAST_YEAR, 12, 31).toordinal()
_RANGES = {"date": (_FIRST_DAY, _LAST_DAY), "time": (_FIRST_DAY * DAY, _LAST_DAY * DAY + DAY - 1)}


class Facts:
    def __init__(self, world: World) -> None:
        self.terms, self.contract = world.terms, world.contract
        self.codes = cache(partial(option_codes, world.contract))
        self.fixed: dict[Fact, Symbolic] = {}  # figures that are not left to the solver
        self.replaced: dict[tuple[Item, Fact], Symbolic] = {}  # in the second of two requests
        self.texts: dict[str, int] = {}
        self.about: dict[Term, tuple[str, Item, Fact, str]] = {}  # each unknown's role, owner, fact and option

    def constant(self, value: Any, found: Type) -> Symbolic:
        match found.kind:
            case "choice":
                return self.codes(found.choice)[value]
            case "set" | "map":
                return dict.fromkeys(value, True)
            case "text":
                return self.texts.setdefault(plain_text(value), len(self.texts))
            case "time" if not is_endless(value):
                local = self.contract.calendar.local(value.first if isinstance(value, Span) else value)
                return local.toordinal() * DAY + local.hour * 60 + local.minute
        return value

    def anything(self, found: Type, key: Hashable) -> Symbolic:
        """Any value of a type."""
        if found.kind in ("set", "map"):
            return {option: self.terms.unknown("boolean", (key, option)) for option in self.codes(found.choice)}
        if found.kind == "choice":
            last = len(self.codes(found.choice)) - 1
            return self.terms.unknown("integer", key, lambda option: self.terms.within(option, 0, last))
        return self.terms.unknown("boolean" if found.kind == "boolean" else "real", key)

    def given(self, item: Item, fact: Fact) -> Symbolic:
        if item.thing.derived or fact in item.thing.required_facts:
            return True
        return self._unknown("boolean", "given", item, fact)

    def stated(self, item: Item, fact: Fact) -> Symbolic:
        """What the request says, where it gives the fact."""
        found = fact.type
        if (item, fact) in self.replaced:
            return self.replaced[item, fact]
        if item.thing.derived:
            return item.keys[list(item.thing.facts).index(fact.name)]
        if found.kind in ("set", "map"):
            return self._members(item, fact)
        if found.is_numeric:
            return self.fixed[fact] if fact in self.fixed else self._figure("value", item, fact)
        if found.kind == "boolean":
            return self._unknown("boolean", "value", item, fact)
        bounds = (0, len(self.codes(found.choice)) - 1) if found.choice else _RANGES.get(found.kind, (None, None))
        return self._unknown("real" if found.kind == "time" else "integer", "value", item, fact, "", *bounds)

    def with_another(self, fact: Fact, item: Item) -> "Facts":
        """The same facts, but for one figure or date."""
        other, bounds = copy(self), _RANGES.get(fact.type.kind, (fact.minimum, fact.maximum))
        sort: Sort = "integer" if fact.whole or fact.type.kind == "date" else "real"
        figure = self.terms.unknown(sort, ("another", item, fact), lambda term: self.terms.within(term, *bounds))
        other.replaced = {(item, fact): figure}
        return other

    def entry(self, item: Item, fact: Fact, option: str) -> Symbolic:
        return self._figure("entry", item, fact, option)

    def _members(self, item: Item, fact: Fact) -> dict[str, Symbolic]:
        terms, options = self.terms, self.codes(fact.type.choice)
        members = {option: self._unknown("boolean", "member", item, fact, option) for option in options}
        if fact.total is not None and fact.type.item and any(there.axiom is True for there in members.values()):
            entries = (terms.choose(there, self.entry(item, fact, key), ZERO) for key, there in members.items())
            adds_up = terms.implies(self.given(item, fact), terms.equal(terms.sum(entries), fact.total))
            for there in members.values():
                there.axiom = adds_up
        return members

    def _figure(self, role: str, item: Item, fact: Fact, option: str = "") -> Term:
        least, most = fact.minimum, fact.maximum
        if least is not None and most is not None and (ceil(least) if fact.whole else least) > most:
            most = None  # no request can give the fact, but an impossible axiom would prove anything
        return self._unknown("integer" if fact.whole else "real", role, item, fact, option, least, most)

    def _unknown(
        self, sort: Sort, role: str, item: Item, fact: Fact, option: str = "", least: Any = None, most: Any = None
    ) -> Term:
        key = role, item, fact, option
        unknown = self.terms.unknown(sort, key, lambda term: self.terms.within(term, least, most))
        self.about[unknown] = key
        return unknown
