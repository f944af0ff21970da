"""Finds the formulas that many things and requests have in common, so that generated code can keep their values.

One that reads only choices, dates and whole numbers, and goes through no list but the options of a set, comes out the
same for every item of a list and for much of a portfolio.
"""

from typing import Any

from engine.model import expressions as ex
from engine.model.things import PARENT, Fact, Step, Value

_KEPT_VALUES = 4096  # for each formula or fact


class _Particular(Exception):
    """It reads something that seldom recurs, or leaves a mark on the response: an assumption or a reading."""


class KeptValues(dict[Any, Any]):
    def add(self, key: Any, value: Any) -> None:
        if len(self) >= _KEPT_VALUES:
            self.clear()
        self[key] = value


def recurring_facts(formula: ex.Expression) -> list[Fact] | None:
    """The facts that alone decide it: those of its own thing and of what holds that. None if there is more to it."""
    try:
        return sorted(_Search().facts(formula), key=lambda fact: fact.slot)
    except _Particular:
        return None


class _Search:
    def __init__(self) -> None:
        self._behind: dict[Value, set[Fact]] = {}

    def facts(self, node: ex.Expression) -> set[Fact]:
        match node:
            case ex.Read(Value() as value, _, route) if _leads_up(route):
                return self._of_value(value)
            case ex.Read(Fact() as fact, _, route) if _leads_up(route) and _recurs(fact):
                return {fact}
            case ex.Aggregate(over=ex.Collection(_, (), (hop,))) if hop.kind == "derived" and hop.target.each:
                return (self.facts(hop.target.each) | self._of_parts(node)) - {*hop.target.facts.values()}
            case ex.Constant() | ex.Undecided() | ex.Given() | ex.Call() | ex.Logic() | ex.Conditional():
                return self._of_parts(node)
            case ex.Aggregate(over=over) if not isinstance(over, ex.Collection):
                return self._of_parts(node)
            case ex.Lookup() | ex.Expansion() | ex.Variable():
                return self._of_parts(node)
        raise _Particular

    def _of_parts(self, node: ex.Expression) -> set[Fact]:
        return {fact for part in ex.parts(node) for fact in self.facts(part)}

    def _of_value(self, value: Value) -> set[Fact]:
        if any(rule.clause.readings for rule in value.rules):
            raise _Particular
        if value not in self._behind:
            formulas = (formula for rule in value.rules for formula in (*rule.conditions, rule.formula))
            self._behind[value] = {fact for formula in formulas for fact in self.facts(formula)}
        return self._behind[value]


def _leads_up(route: tuple[Step, ...]) -> bool:
    return all(step.slot == PARENT for step in route)


def _recurs(fact: Fact) -> bool:
    return fact.default is None and (fact.whole or fact.type.kind in ("choice", "set", "date", "boolean"))
