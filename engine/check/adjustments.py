"""Clauses that change a value which others set: a minimum, a discount, a surcharge.

An adjustment is an exception to every rule of its value. What those rules would have given is an interim value, which
has a copy of each. Where the adjustment does not apply, the value is decided as if it were not there.
"""

from dataclasses import fields, replace
from typing import Any, get_args

from engine.load.nodes import Map
from engine.model.clauses import Clause
from engine.model.contract import Contract
from engine.model.diagnostics import Report
from engine.model.expressions import Expression, Fold, Read
from engine.model.messages import Message, Named, in_language
from engine.model.things import Value


def read_adjustments(document: Map, contract: Contract, report: Report) -> None:
    specs = {str(spec["id"]): spec for spec in document["clauses"]}
    adjustments = [contract.clauses[name] for name, spec in specs.items() if spec.get("adjusts")]
    beneath = {name: set(clause.overrides) for name, clause in contract.clauses.items()}
    for name, spec in specs.items():
        for other, place in spec.listed("after"):
            if other not in specs:
                report.unknown(Message("unknown.clause"), other, specs, place)
            elif not (spec.get("adjusts") and specs[other].get("adjusts")):
                report.error("wrong_shape", Message("clauses.after_needs_adjustments"), place)
            else:
                beneath[name].add(str(other))
    if not adjustments:
        return
    replaced = {one: {other for other in adjustments if other.id in one.above} for one in adjustments}
    _rank(contract, beneath)
    for one in adjustments:
        setters = (c for c in contract.clauses.values() if c not in adjustments and set(_set(c)) & set(_set(one)))
        beneath[one.id] |= {clause.id for clause in setters if one.id not in clause.above}
    _rank(contract, beneath)
    for one in sorted(adjustments, key=lambda clause: (len(clause.above), clause.id)):
        if one.id in one.above:
            report.error("cycle", Message("clauses.overrides_itself", clause=Named(one.id, one.title)), one.place)
            return
        earlier = [c for c in contract.clauses.values() if c.id in one.above and c not in replaced[one]]
        for value in _set(one):
            _read_from(_interim(value, one, earlier, contract), value, one)


def _set(clause: Clause) -> list[Value]:
    return [rule.target for rule in clause.rules if not (rule.target.is_finding or rule.target.adjusted)]


def _rank(contract: Contract, beneath: dict[str, set[str]]) -> None:
    for clause in contract.clauses.values():
        above, pending = set(beneath[clause.id]), list(beneath[clause.id])
        while pending:
            pending += (further := beneath[pending.pop()] - above)
            above |= further
        clause.above = frozenset(above)


def _interim(value: Value, adjustment: Clause, earlier: list[Clause], contract: Contract) -> Value:
    name = f"{value.name}__{adjustment.id}"
    label = in_language(Message("clauses.interim", value=value.label, clause=adjustment.title), contract.language)
    interim = replace(value, name=name, label=str(label), slot=contract.new_slot(), rules=[], adjusted=value)
    value.thing.values[name] = interim
    for clause in earlier:
        copies = [replace(rule, target=interim) for rule in clause.rules if rule.target is value]
        clause.rules += copies
        interim.rules += copies if clause.active else []
    return interim


def _read_from(interim: Value, value: Value, adjustment: Clause) -> None:
    def redirected(node: Any) -> Any:
        if isinstance(node, Read):
            return replace(node, field=interim) if node.field is value else node
        if isinstance(node, Fold) and node.stretch and not node.stretch.includes_own:
            return replace(node, otherwise=redirected(node.otherwise))  # earlier items have their final value
        if isinstance(node, tuple):
            return tuple(map(redirected, node))
        if isinstance(node, get_args(Expression)):
            return replace(node, **{part.name: redirected(getattr(node, part.name)) for part in fields(node)})
        return node

    adjustment.conditions = redirected(adjustment.conditions)
    for position, rule in enumerate(adjustment.rules):
        changed = replace(rule, conditions=redirected(rule.conditions), formula=redirected(rule.formula))
        adjustment.rules[position] = changed
        rule.target.rules[:] = [changed if other is rule else other for other in rule.target.rules]
