"""What can be named at one place of a formula, with its label and type."""

from collections import Counter
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from typing import Any

from engine.check.formulas import read_formula
from engine.check.operators import TypeProblem, arithmetic
from engine.check.reach import rings
from engine.check.scope import Bound, NameProblem, Scope
from engine.check.syntax import KEYWORDS
from engine.editing.sentences.trees import HOLE, has_holes, name_of, written
from engine.editing.sentences.words import sentence_words
from engine.model.contract import Contract
from engine.model.diagnostics import Report
from engine.model.expressions import Call, Constant, Expression, Read, walk
from engine.model.figures import plain_text
from engine.model.tables import Axis
from engine.model.things import Fact, Field, Thing, Value
from engine.model.types import (
    BOOLEAN,
    CLOCK,
    DATE,
    DAY_OF_YEAR,
    DURATION_UNITS,
    INVALID,
    NUMBER,
    PERCENT,
    TIME,
    Type,
    quantity,
)

Types = tuple[Type, ...]  # those that fit a place, the likeliest first


@dataclass(frozen=True)
class Names:
    scope: Scope
    language: str
    circular: frozenset[Field] = frozenset()  # what is computed from the value being set, and so is not offered
    arguments: tuple[str, ...] = ()  # of a named formula
    _inner: dict[str, "Names"] = field(default_factory=dict, compare=False, init=False)

    @property
    def words(self) -> Any:
        return sentence_words(self.language)

    def meaning(self, node: Any, wanted: Type | None = None) -> Expression | None:
        formula = written(node)
        if has_holes(formula.replace('""', "0")) or self._is_unknown(formula):
            return None  # reading it would look for the nearest known name, which is slow
        found = read_formula(formula, self.scope.contract.request.place, self.scope, Report(), wanted)
        return None if found.type == INVALID else found

    def _is_unknown(self, formula: str) -> bool:
        with suppress(NameProblem):
            return formula.isidentifier() and formula not in KEYWORDS and self.scope.find(formula) is None
        return True

    def type_of(self, node: Any) -> Type | None:
        return found.type if (found := self.meaning(node)) else None

    def field_of(self, node: Any) -> Field | None:
        found = self.meaning(node) if name_of(node) else None
        return found.field if isinstance(found, Read) else None

    @cached_property
    def things(self) -> list[Thing]:
        """Nearest first."""
        starts = [frame for frame in reversed(self.scope.frames) if isinstance(frame, Thing)]
        return list(dict.fromkeys(thing for start in starts for ring in rings(start) for thing, _ in ring))

    @cached_property
    def fields(self) -> dict[Field, str]:
        """Each with the shortest way to write it here."""
        found = {}
        for one in (one for thing in self.things for one in (*thing.facts.values(), *thing.values.values())):
            if one in self.circular or (isinstance(one, Fact) and one.link):
                continue
            if not (isinstance(one, Value) and (one.adjusted or not one.rules)):
                ways = (way for way in (one.name, one.full_name, f"this.{one.name}") if self._field_at(way) is one)
                found[one] = next(ways, "")
        return {one: way for one, way in found.items() if way}

    def _field_at(self, way: str) -> Field | None:
        with suppress(NameProblem):
            found = self.scope.qualified(way.split(".")) if "." in way else self.scope.find(way)
            return found.field if isinstance(found, Read) else None
        return None

    @cached_property
    def _label_counts(self) -> Counter[str]:
        return Counter(one.label for one in self.fields)

    def label(self, one: Field) -> str:
        return f"{one.label} ({one.thing.label.lower()})" if self._label_counts[one.label] > 1 else one.label

    @cached_property
    def by_thing(self) -> dict[Thing, list[tuple[Field, str, str]]]:
        """Each field with its way and its label, in the order of the labels."""
        found: dict[Thing, list[tuple[Field, str, str]]] = {thing: [] for thing in self.things}
        for one in sorted(self.fields, key=lambda one: plain_text(self.label(one))):
            found[one.thing].append((one, self.fields[one], self.label(one)))
        return found

    @cached_property
    def _by_type(self) -> dict[Type, dict[Field, str]]:
        found: dict[Type, dict[Field, str]] = {}
        for one, way in self.fields.items():
            found.setdefault(one.type, {})[one] = way
        return found

    @cached_property
    def lookups(self) -> dict[str, str]:
        """By table. Each axis is read with the field that it is named after, or with the only fact of its type."""

        def argument(axis: Axis) -> str:
            fitting = self._by_type.get(axis.type, {})
            named = [way for one, way in fitting.items() if plain_text(one.label) == plain_text(axis.label)]
            facts = [way for one, way in fitting.items() if isinstance(one, Fact)]
            return named[0] if named else facts[0] if len(facts) == 1 and axis.type.choice else HOLE

        tables = self.scope.contract.tables
        return {name: f"{name}({', '.join(map(argument, table.axes))})" for name, table in tables.items()}

    @cached_property
    def lists(self) -> dict[str, Thing]:
        found = {}
        for thing in self.scope.contract.things.values():
            with suppress(NameProblem):
                if thing.many and self.scope.collection([thing.key]):
                    found[thing.key] = thing
        return found

    def listed_by(self, node: Any) -> Thing | None:
        with suppress(NameProblem):
            if name_of(node) and (found := self.scope.collection(name_of(node).split("."))):
                return found.to_many[-1].target
        return None

    def inside(self, over: Any) -> "Names":
        """For the formulas that are read from each item of a list."""
        if (key := written(over)) not in self._inner:
            frame: Thing | Bound | None = self.listed_by(over if name_of(over) else over.children[0])
            if over.data == "binding" and (members := self.type_of(over.children[1])):
                frame = Bound(str(over.children[0]), Type("choice", choice=members.choice))
            self._inner[key] = replace(self, scope=self.scope.inside(frame)) if frame else self
        return self._inner[key]

    @property
    def every_type(self) -> Types:
        return _every_type(self.scope.contract)

    def operands(self, sign: str, other: Type | None, is_left: bool, wanted: Types) -> Types:
        """The types that, with `other` on the other side of the sign, give one that is wanted."""
        return _operands(self.scope.contract, sign, other, is_left, wanted)

    @cached_property
    def usual_year(self) -> str:
        """What the contract's days of the year mostly fall in."""
        formulas = (rule.formula for clause in self.scope.contract.clauses.values() for rule in clause.rules)
        calls = (node for formula in formulas for node in walk(formula) if isinstance(node, Call))
        years = (call.arguments[1] for call in calls if call.operation == "of")
        counted = Counter(self.fields.get(year.field) for year in years if isinstance(year, Read))
        return next((way for way, _ in counted.most_common() if way), "_")


@lru_cache(maxsize=8)
def _every_type(contract: Contract) -> Types:
    usual = (PERCENT, NUMBER, quantity(contract.currency), *map(quantity, DURATION_UNITS))
    declared = (one.type for one in (*contract.facts, *contract.values))
    given = (table.type for table in contract.tables.values())
    return tuple(dict.fromkeys((*usual, DATE, TIME, CLOCK, DAY_OF_YEAR, BOOLEAN, *declared, *given)))


@lru_cache(maxsize=256)
def _operands(contract: Contract, sign: str, other: Type | None, is_left: bool, wanted: Types) -> Types:
    every, results = _every_type(contract), set(wanted)

    def fits(one: Type) -> bool:
        pairs = ((one, o) if is_left else (o, one) for o in ([other] if other else every) if o.is_ordered)
        return one.is_ordered and any(_result(sign, *pair) in results for pair in pairs)

    likeliest = wanted if is_left and len(wanted) < len(every) else ()
    return tuple(filter(fits, dict.fromkeys((*likeliest, *every))))


@lru_cache(maxsize=16384)
def _result(sign: str, left: Type, right: Type) -> Type | None:
    try:
        return arithmetic(sign, Constant(None, left), Constant(None, right)).type
    except TypeProblem:
        return None
