"""Clauses: their wording, and the rules that they give to values."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, Literal, TypeAlias

from engine.model.diagnostics import Place
from engine.model.expressions import Expression, Lookup, walk
from engine.model.records import record
from engine.model.tables import Table
from engine.model.things import Group, Thing, ToManyStep, Value
from engine.model.types import Type


@record
class Parameter:
    name: str
    value: Any
    type: Type
    written: str
    place: Place


@record
class Reference:
    article: str


Part: TypeAlias = str | Parameter | Group | Table | Reference


@record
class Wording:
    """Text with its figures, lists and cross-references still in their places."""

    parts: tuple[Part, ...]
    place: Place


@record
class Reading:
    """A point that the contract leaves open, and the way this rulebook takes it."""

    name: str
    title: str
    text: str
    options: dict[str, str]
    chosen: str
    place: Place


@record
class Article:
    name: str  # as the contract numbers it
    title: str
    section: str
    place: Place
    clauses: list[Clause] = field(default_factory=list, compare=False)


@dataclass(eq=False, repr=False)
class Clause:
    id: str
    article: str
    title: str
    kind: str
    text: Wording
    parameters: dict[str, Parameter]
    thing: Thing | None
    place: Place
    request_check: bool = False  # no term of the contract, so the conditions leave it out
    left_to: str = ""  # who applies it, where the engine does not
    dip: str = ""  # the section of the product information document that repeats it
    readings: dict[str, str] = field(default_factory=dict)  # each with the option that it needs, or "" for any
    active: bool = True  # false under a reading's other option
    overrides: tuple[str, ...] = ()
    above: frozenset[str] = frozenset()  # every clause that it overrides, directly or through others
    conditions: tuple[
        Expression, ...
    ] = ()  # read from its own thing; without rules, they say whom its wording concerns
    rules: list[Rule] = field(default_factory=list)
    finding: Finding | None = None
    definitions: dict[str, Definition] = field(default_factory=dict)
    origins: dict[str, set[str]] = field(default_factory=dict)  # for some of its keys, the folders that wrote them

    @property
    def tables(self) -> list[Table]:
        """Those that it names or reads."""
        formulas = [*self.conditions, *(f for rule in self.rules for f in (*rule.conditions, rule.formula))]
        read = (node.table for formula in formulas for node in walk(formula) if isinstance(node, Lookup))
        return list(dict.fromkeys([*(part for part in self.text.parts if isinstance(part, Table)), *read]))

    def __repr__(self) -> str:
        return self.id


@dataclass(eq=False, repr=False)
class Definition:
    """A formula with a name and arguments. It has no types of its own: each use is checked with what it is given."""

    name: str
    clause: Clause
    takes: tuple[str, ...]
    written: Any  # its formula, as the rulebook has it
    phrase: tuple[
        str | int, ...
    ]  # how a use is worded: text, and the positions of arguments; empty for the usual words
    place: Place
    shown: Expression | None = None  # its formula, with the arguments standing by name; None until it is used

    def __repr__(self) -> str:
        return self.name


def argument_label(name: str) -> str:
    return f"‹{name.replace('_', ' ')}›"


@dataclass(frozen=True, eq=False)
class Rule:
    """One thing that a clause says: where all `conditions` hold, `target` is `formula`."""

    clause: Clause
    target: Value
    conditions: tuple[Expression, ...]
    formula: Expression
    place: Place


@dataclass(frozen=True, eq=False)
class Finding:
    clause: Clause
    value: Value
    questions: tuple[str, ...]
    severity: Literal["warning", "blocking", "refusal"]
    message: Wording
    fact: str  # the key that its pointer ends with, if any
    subjects: tuple[ToManyStep, ...]  # from the request to every thing that it is looked for on
    heeded: bool | None = None  # by other questions; None leaves out only a finding that asks for an absent fact
    if_known: bool = False  # its own questions only heed it too, so it never asks for a fact
