"""What a request is made of (things and their facts), and the values that clauses give to those things.

At run time a thing is an `Instance`: a dictionary from slots, small integers given out here, to what is known of it.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal, TypeAlias

from engine.model.diagnostics import Place
from engine.model.numbers import Number
from engine.model.records import record
from engine.model.types import Type

if TYPE_CHECKING:
    from engine.model.clauses import Rule
    from engine.model.expressions import Expression

Instance: TypeAlias = dict[int, Any]
PARENT, PATH, FIRST_FREE_SLOT = 0, 1, 2


@record
class Choice:
    name: str
    label: str
    options: dict[str, str]  # each option's label
    aliases: dict[str, tuple[str, ...]]  # other spellings of an option, for files that people type
    place: Place
    proper_names: bool = False  # its labels keep their capitals inside a sentence


@record
class Group:
    name: str
    label: str
    choice: str
    members: tuple[str, ...]
    place: Place


@dataclass(eq=False, repr=False)
class Field:
    name: str
    thing: Thing
    type: Type
    label: str
    slot: int
    place: Place
    description: str = ""

    @property
    def full_name(self) -> str:
        return f"{self.thing.name}.{self.name}"

    def __repr__(self) -> str:
        return self.full_name


@dataclass(eq=False, repr=False)
class Fact(Field):
    default: Expression | None = None
    assumption: str = ""  # what using the default means, in the rulebook's words
    whole: bool = False
    minimum: Number | None = None
    maximum: Number | None = None
    total: Number | None = None  # that a map's entries must add up to
    formats: tuple[str, ...] = ()  # python-stdnum modules, any of which makes it well formed
    informative: bool = False  # accepted although no clause may need it
    link: Thing | None = None  # its text is the identifier of one of these
    link_slot: int = -1  # where the linked thing itself is kept


@dataclass(eq=False, repr=False)
class Value(Field):
    rules: list[Rule] = field(default_factory=list)
    detail: bool = False  # a step that a short statement leaves out
    whole: bool = False  # declared an integer
    is_finding: bool = False  # true where its clause applies, false where none does
    adjusted: Value | None = None  # of an interim value: the one that it is, before a clause adjusts it


@dataclass(frozen=True, eq=False, repr=False)
class Step:
    """From one thing to one other. `gathering` computes it; every other step is stored in `slot`."""

    target: Thing
    slot: int
    key: str = ""  # in the request, to point at when it is absent
    gathering: Gathering | None = None


@dataclass(frozen=True, eq=False, repr=False)
class ToManyStep:
    """From one thing to many: a stored list, the things derived under it, or the members that it gathers."""

    kind: Literal["stored", "single", "derived", "members"]
    target: Thing
    slot: int
    gathering: Gathering | None = None


@dataclass(eq=False, repr=False)
class Gathering:
    """Sorts members under a derived thing: those with the same parent and keys share one."""

    derived: Thing
    member: Thing
    slot: int  # on a member: its derived thing
    members_slot: int  # on a derived thing: its members
    to_parent: tuple[Step, ...] = ()
    from_parent: tuple[ToManyStep, ...] = ()
    keys: tuple[Expression, ...] = ()  # one for each fact of the derived thing


@dataclass(eq=False, repr=False)
class Thing:
    name: str
    label: str
    place: Place
    parent: Thing | None = None  # only the request itself has none
    key: str = ""  # in the request, and in formulas for a list
    slot: int = -1  # on its parent
    many: bool = False
    optional: bool = False
    at_least: int = 0
    identifier: Fact | None = None
    distinct: Fact | None = None  # no two items of one list share it
    order: tuple[Expression, ...] | None = None  # the keys that its items are sorted by; the request settles ties
    consecutive: Fact | None = None  # makes its list a series: an item for each day or number, with none left out
    derived: bool = False  # made by the engine, one for each combination of its facts
    index_slot: int = -1  # on the parent of a derived thing: those made so far
    each: Expression | None = None  # the set that lists a derived thing
    # By position, for each of its facts that is text but no identifier: what gives one spelling to equal texts.
    loose_keys: dict[int, Callable[[str], str]] = field(default_factory=dict)
    gatherings: list[Gathering] = field(default_factory=list)
    facts: dict[str, Fact] = field(default_factory=dict)
    values: dict[str, Value] = field(default_factory=dict)
    children: list[Thing] = field(default_factory=list)
    steps: list[Step] = field(default_factory=list)
    rings: list[list[tuple[Thing, tuple[Step, ...]]]] = field(default_factory=list)  # kept by name look-ups
    to_many: list[ToManyStep] = field(default_factory=list)
    referrers: dict[Fact, int] = field(default_factory=dict)  # the slot that lists what links here through a fact

    @cached_property
    def key_slots(self) -> list[tuple[int, int]]:
        return list(enumerate(fact.slot for fact in self.facts.values()))

    @property
    def required_facts(self) -> list[Fact]:
        """Those that give a request its shape; any other is needed only if the answer reads it."""
        return [fact for fact in self.facts.values() if fact.link or (self.many and fact is self.identifier)]

    @property
    def is_daily(self) -> bool:
        return self.consecutive is not None and self.consecutive.type.kind == "date"

    def field_named(self, name: str) -> Field | None:
        return self.facts.get(name) or self.values.get(name)

    def __repr__(self) -> str:
        return self.name
