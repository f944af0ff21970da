"""What must be given before a heeded finding is worth evaluating.

A question passes over a heeded check that needs a missing fact. Most requests leave out the facts of most checks, and
asking first whether they are given keeps such requests on the fast path.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import assert_never

from engine.model import expressions as ex
from engine.model.clauses import Finding
from engine.model.things import PARENT, Fact, Step, Thing, Value


@dataclass(frozen=True)
class Guard:
    of_request: tuple[ex.Given, ...]  # facts of single things: asked once, and before the subjects are listed
    of_subject: tuple[ex.Given, ...]


def heeding_guard(finding: Finding) -> Guard | None:
    """None for a finding that only asks for a fact, which no given fact can raise."""
    conditions = finding.clause.conditions
    if finding.heeded is None and any(_needs_absence(condition, True) for condition in conditions):
        return None
    reads = [read for condition in conditions for read in _needed_for(condition, True)]
    reads += [read for hop in finding.subjects if hop.target.each for read in _needed(hop.target.each)]
    from_request = {read.field: _route_from_request(read.field.thing) for read in reads}
    return Guard(
        tuple(ex.Given(ex.Read(fact, 0, route)) for fact, route in from_request.items() if route is not None),
        tuple(
            ex.Given(ex.Read(read.field, 0, read.route))
            for condition in conditions
            for read in dict.fromkeys(_needed_for(condition, True))
            if from_request[read.field] is None
        ),
    )


def _needs_absence(condition: ex.Expression, outcome: bool) -> bool:
    """Whether it can have this outcome only where some fact is left out."""
    match condition:
        case ex.Given():
            return not outcome
        case ex.Call("not", (inner,)):
            return _needs_absence(inner, not outcome)
        case ex.Expansion(body=body):
            return _needs_absence(body, outcome)
        case ex.Logic(operator, arguments):
            every_one_counts = (operator == "and") == outcome
            return (any if every_one_counts else all)(_needs_absence(inner, outcome) for inner in arguments)
        case ex.Aggregate(function="any" | "all") if (condition.function == "any") == outcome:
            return _needs_absence(ex.for_one(condition), outcome)
    return False


def _needed_for(condition: ex.Expression, outcome: bool) -> Iterator[ex.Read]:
    """Facts without which it cannot be known to have this outcome."""
    match condition:
        case ex.Call("not", (inner,)):
            yield from _needed_for(inner, not outcome)
        case ex.Expansion(body=body):
            yield from _needed_for(body, outcome)
        case ex.Logic(operator, arguments) if (operator == "and") == outcome:
            yield from (read for inner in arguments for read in _needed_for(inner, outcome))
        case _:
            yield from _needed(condition)


def _needed(formula: ex.Expression) -> Iterator[ex.Read]:
    """Facts without which it has no value at all. Some may be missed, which costs only time."""
    match formula:
        case ex.Read(Fact() as fact) if (formula.required or fact.default is None) and not fact.thing.derived:
            yield formula
        case ex.Read(Value(rules=[rule]), _, route) if not rule.conditions:
            yield from (ex.Read(read.field, 0, (*route, *read.route)) for read in _needed(rule.formula))
        case ex.Call() | ex.Lookup() | ex.Entry() | ex.Expansion():
            yield from (read for part in ex.parts(formula) for read in _needed(part))
        case ex.Conditional(condition):
            yield from _needed(condition)
        case ex.Aggregate(over=over) if not isinstance(over, ex.Collection):
            yield from _needed(over)
        case ex.Constant() | ex.Read() | ex.Given() | ex.Variable() | ex.Logic() | ex.Aggregate():
            pass
        case ex.Fold() | ex.Share() | ex.AlreadyFails() | ex.Undecided():
            pass
        case _:
            assert_never(formula)


def _route_from_request(thing: Thing) -> tuple[Step, ...] | None:
    """None for a thing that is in a list."""
    if thing.parent is None:
        return ()
    above = None if thing.many else _route_from_request(thing.parent)
    down = (step for step in thing.parent.steps if step.target is thing and step.slot != PARENT)
    return None if above is None else (*above, next(down))
