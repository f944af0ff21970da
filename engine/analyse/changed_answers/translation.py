"""Another rulebook's rules, restated over this one's facts and values, so that both can be put to one request."""

from collections.abc import Iterable, Iterator
from dataclasses import fields, is_dataclass, replace
from functools import cache
from typing import Any

from engine.model import expressions as ex
from engine.model.clauses import Definition, Finding, Rule
from engine.model.contract import Contract
from engine.model.tables import Row, Table
from engine.model.things import PARENT, Field, Step, Thing, ToManyStep, Value


class NoCounterpart(Exception):
    """A formula reads something that this rulebook lacks."""


class Translation:
    def __init__(self, other: Contract, own: Contract) -> None:
        self._own = own
        own_parts = dict(_parts(own))
        self._counterparts = {part: own_parts[name] for name, part in _parts(other) if name in own_parts}
        self._table = cache(self._same_table)

    def counterpart(self, value: Value) -> Value | None:
        found: Value | None = self._counterparts.get(value)
        return found

    def rule(self, rule: Rule, target: Value) -> Rule:
        """Raises NoCounterpart."""
        clause = replace(rule.clause, readings={})  # it is in force, whatever this rulebook chooses
        return Rule(clause, target, self._moved(rule.conditions), self._moved(rule.formula), rule.place)

    def _moved(self, node: Any) -> Any:
        if isinstance(node, tuple):
            return tuple(map(self._moved, node))
        if isinstance(node, Table):
            return self._table(node)
        if isinstance(node, Field | Step | ToManyStep | Finding):
            if node not in self._counterparts:
                raise NoCounterpart
            return self._counterparts[node]
        if isinstance(node, Definition):
            return self._counterparts.get(node, node)
        if isinstance(node, ex.Constant):
            options = node.value if isinstance(node.value, tuple) else (node.value,)
            choice = self._own.choices.get(node.type.choice)
            if node.type.choice and not (choice and choice.options.keys() >= set(options)):
                raise NoCounterpart
            return node
        if is_dataclass(node) and type(node).__module__ == ex.__name__ and not isinstance(node, type):
            return replace(node, **{part.name: self._moved(getattr(node, part.name)) for part in fields(node)})
        return node

    def _same_table(self, table: Table) -> Table:
        own = self._own.tables.get(table.name)
        is_same = (
            own and (own.axes, own.type) == (table.axes, table.type) and _content(own.rows) == _content(table.rows)
        )
        return own if own and is_same else table


def _content(rows: Iterable[Row]) -> list[Any]:
    return [(row.key, row.cell, _content(row.rows)) for row in rows]


def _parts(contract: Contract) -> Iterator[tuple[Any, Any]]:
    """Whatever formulas refer to, each under a name that another version would give it too."""
    for field in (*contract.facts, *contract.values):
        yield (type(field), field.full_name, field.type, getattr(field, "is_finding", False)), field
    yield from ((("finding", finding.clause.id), finding) for finding in contract.findings)
    yield from ((("definition", name), one) for c in contract.clauses.values() for name, one in c.definitions.items())
    for thing in dict.fromkeys((contract.request, *contract.things.values())):
        for step in thing.steps:
            yield (thing.name, step.target.name, step.key, step.slot == PARENT, bool(step.gathering)), step
        for hop in thing.to_many:
            yield (thing.name, hop.kind, hop.target.name, _link_behind(thing, hop)), hop


def _link_behind(thing: Thing, hop: ToManyStep) -> str:
    return next((fact.name for fact, slot in thing.referrers.items() if slot == hop.slot), "")
