"""Evaluates formulas over facts that are only partly known: a formula gives the values that it may have, or None."""

from collections.abc import Callable, Iterable, Iterator
from itertools import islice, product
from math import prod
from typing import Any, TypeAlias, assert_never

from engine.compile.program import Program
from engine.model import expressions as ex
from engine.model.clauses import Rule
from engine.model.numbers import ZERO
from engine.model.problems import CannotCompute, Refusal
from engine.model.things import PARENT, Fact, Field, Instance, Thing, Value

Possible: TypeAlias = frozenset[Any] | None  # None is any value at all
Case: TypeAlias = frozenset[tuple[Fact, Any]]  # facts supposed of one thing and of what holds it
Frames: TypeAlias = tuple[Any, ...]  # a Case for each thing in scope, or the option that an aggregate has reached
_MOST, _MOST_BITS, _MOST_STEPS = 64, 4096, 2_000_000  # past these, a formula may have any value
_YES, _NO, _NOUGHT = frozenset([True]), frozenset([False]), frozenset([ZERO])


def can_be(value: Any, possible: Possible) -> bool:
    return possible is None or value in possible


class AbstractInterpreter:
    def __init__(self, program: Program, root: Instance) -> None:
        self.program, self._steps = program, 0
        self._known = dict(_known(program.contract.request, [root]))
        self._values: dict[tuple[Value, Case], Possible] = {}
        self._deciding: dict[tuple[Value, Case], list[Rule]] = {}
        # A thing listed by a set is a cover: its own fact, and the one that gathers events into it, range over it.
        self._covered: dict[Fact, ex.Expression] = {}
        for thing in program.contract.things.values():
            if thing.each:
                keys = [key.field for g in thing.gatherings for key in g.keys if isinstance(key, ex.Read)]
                facts = [f for f in (*thing.facts.values(), *keys) if isinstance(f, Fact) and f not in self._known]
                self._covered |= dict.fromkeys(facts, thing.each)
        self.covering: set[Field] = {field for each in self._covered.values() for field in ex.fields_read(each)}

    def cases(self, thing: Thing, covered_only: bool = False) -> list[Case]:
        """One for each option that a thing of this sort may be about."""
        ranges = []
        for fact in (fact for fact in self._covered if _is_within(thing, fact.thing)):
            sets = self.of(self._covered[fact], (frozenset(),)) if covered_only else None
            options = self.program.contract.choices[fact.type.choice].options
            ranges.append([(fact, o) for o in options if sets is None or any(o in members for members in sets)])
        return list(map(frozenset, product(*ranges))) if prod(map(len, ranges)) <= 4 * _MOST else [frozenset()]

    def deciding(self, value: Value, case: Case) -> list[Rule]:
        """The rules that may apply, without those beneath an exception that surely does."""
        if (value, case) not in self._deciding:
            holds = {rule: self._logic("and", (self.of(c, (case,)) for c in rule.conditions)) for rule in value.rules}
            beneath = {name for rule in holds if holds[rule] == _YES for name in rule.clause.above}
            self._deciding[value, case] = [r for r in holds if holds[r] != _NO and r.clause.id not in beneath]
        return self._deciding[value, case]

    def of(self, formula: ex.Expression, frames: Frames) -> Possible:
        self._steps += 1
        match formula:
            case ex.Constant(value):
                return frozenset([value])
            case _ if self._steps > _MOST_STEPS:
                return None
            case ex.Variable(frame):
                return frozenset([frames[frame]])
            case ex.Read(field, frame, route):
                return self._read(field, frames[frame] if all(s.slot == PARENT for s in route) else frozenset())
            case ex.Given(read):
                return _YES if read.field in self._known else None
            case ex.Logic(operator, arguments):
                return self._logic(operator, (self.of(argument, frames) for argument in arguments))
            case ex.Conditional(condition, then, otherwise):
                holds = self.of(condition, frames)
                return _union(self.of(f, frames) for way, f in ((True, then), (False, otherwise)) if can_be(way, holds))
            case ex.Call(operation, arguments):
                found = [self.of(argument, frames) for argument in arguments]
                is_nought = operation == "*" and _NOUGHT in found
                return _NOUGHT if is_nought else _applied(self.program.operations[operation], found)
            case ex.Lookup(table, arguments, _, only_listed):
                reader = self.program.table(table)
                return _applied(
                    reader.is_listed if only_listed else reader.cell, [self.of(a, frames) for a in arguments]
                )
            case ex.Aggregate():
                return self._aggregate(formula, frames)
            case ex.Expansion(body=body):
                return self.of(body, frames)
            case ex.Entry() | ex.Fold() | ex.Share() | ex.AlreadyFails() | ex.Undecided():
                return None
        assert_never(formula)

    def _read(self, field: Field, supposed: Case) -> Possible:
        if isinstance(field, Fact) and field.thing.derived and not field.thing.each:
            position = list(field.thing.facts).index(field.name)
            return _union(self.of(gathering.keys[position], (frozenset(),)) for gathering in field.thing.gatherings)
        if not isinstance(field, Value):
            return frozenset(value for fact, value in supposed if fact is field) or self._known.get(field)
        case = frozenset((fact, value) for fact, value in supposed if _is_within(field.thing, fact.thing))
        if (field, case) not in self._values:
            self._values[field, case] = None
            try:
                found = [self.of(rule.formula, (case,)) for rule in self.deciding(field, case)]
            except RecursionError:
                return None
            self._values[field, case] = _union([*found, _NO] if field.is_finding else found)
        return self._values[field, case]

    def _logic(self, operator: str, arguments: Iterable[Possible]) -> Possible:
        decisive, neutral = (_YES, _NO) if operator == "or" else (_NO, _YES)
        is_open = False
        for found in arguments:
            if found == decisive:
                return decisive
            is_open |= found != neutral
        return None if is_open else neutral

    def _aggregate(self, aggregate: ex.Aggregate, frames: Frames) -> Possible:
        items: list[Any]
        if isinstance(aggregate.over, ex.Collection):
            last, is_certain = aggregate.over.to_many[-1], False
            items = self.cases(last.target, covered_only=last.kind == "derived")
        else:
            sets = self.of(aggregate.over, frames) if aggregate.over.type.kind == "set" else None
            is_certain = sets is not None and len(sets) == 1
            every = self.program.contract.choices[aggregate.over.type.choice].options
            items = [option for option in every if sets is None or any(option in members for members in sets)]
        inner = [(*frames, item) for item in items]
        if aggregate.function in ("any", "all"):
            operator, of_none = ("or", _NO) if aggregate.function == "any" else ("and", _YES)
            found = self._logic(operator, (self.of(ex.for_one(aggregate), one) for one in inner))
            return found if is_certain or found == of_none else None
        kept = [one for one in inner if aggregate.where is None or can_be(True, self.of(aggregate.where, one))]
        if aggregate.function in ("sum", "count"):
            return _NOUGHT if all(self.of(aggregate.body, one) == _NOUGHT for one in kept) else None
        return self.of(aggregate.otherwise, frames) if aggregate.otherwise and not kept else None


def _known(thing: Thing, instances: list[Instance]) -> Iterator[tuple[Field, frozenset[Any]]]:
    """A fact of a list is known only if every item gives it."""
    for fact in thing.facts.values():
        if instances and fact.type.kind not in ("map", "time") and all(fact.slot in one for one in instances):
            yield fact, frozenset(one[fact.slot] for one in instances)
    for child in (child for child in thing.children if not child.derived):
        held: list[Any] = [one.get(child.slot) for one in instances]
        if all(isinstance(found, list | dict) for found in held):
            yield from _known(child, [one for found in held for one in (found if isinstance(found, list) else [found])])


def _is_within(thing: Thing | None, holder: Thing) -> bool:
    return thing is not None and (thing is holder or _is_within(thing.parent, holder))


def _union(found: Iterable[Possible]) -> Possible:
    values: set[Any] = set()
    for possible in found:
        if possible is None:
            return None
        values |= possible
    return frozenset(values) if 0 < len(values) <= _MOST else None


def _applied(function: Callable[..., Any], arguments: list[Possible]) -> Possible:
    known = [possible for possible in arguments if possible is not None]
    combinations = list(islice(product(*known), _MOST + 1))
    if len(known) < len(arguments) or len(combinations) > _MOST:
        return None
    try:
        values = frozenset(function(*one) for one in combinations)
    except (CannotCompute, Refusal, ZeroDivisionError):
        return None
    sizes = (v.numerator.bit_length() + v.denominator.bit_length() for v in values if hasattr(v, "numerator"))
    return None if max(sizes, default=0) > _MOST_BITS else values
