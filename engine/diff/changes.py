"""What a comparison finds. Every `old` and `new` is text for a person, or None where that side has nothing."""

from dataclasses import asdict, dataclass, field
from typing import Any, Literal, TypeAlias

from engine.model.messages import ENGLISH, Message, catalogue, in_language

Status: TypeAlias = Literal["added", "removed", "changed"]
SECTIONS = (
    "about", "clauses", "tables", "groups", "readings", "facts", "values", "choices", "things", "questions",
    "articles", "glossary", "guarantees",
)  # fmt: skip


@dataclass(frozen=True)
class Segment:
    """A run of words in a redline. Without the added ones it is the old text; without the removed, the new."""

    status: Literal["same", "removed", "added"]
    text: str


@dataclass(frozen=True)
class Detail:
    """One difference. `aspect` is its sort ("parameter", "cell", "formula"…) and `name` says which one, if many."""

    aspect: str
    name: str
    old: str | None
    new: str | None

    @property
    def label(self) -> str:
        """An aspect with no words of its own goes by the rulebook's key."""
        is_worded = f"aspect_{self.aspect}" in catalogue(ENGLISH, "diff")
        aspect = Message(f"diff.aspect_{self.aspect}") if is_worded else self.aspect
        return Message("diff.named_aspect", aspect=aspect, name=self.name) if self.name else aspect


@dataclass(frozen=True)
class Change:
    """One clause, table, group, reading, fact… `redline` is its wording, and is empty where that did not change."""

    name: str
    status: Status
    title: str
    article: str = ""
    details: tuple[Detail, ...] = ()
    redline: tuple[Segment, ...] = ()
    one_sided: str = ""  # "logic" or "text", where a clause changes in that alone

    @property
    def caution(self) -> str:
        return Message(f"wording.changes_only_{self.one_sided}") if self.one_sided else ""


@dataclass(frozen=True)
class AnswerChange:
    path: str  # a JSON Pointer into the result; /errors where one side refuses the request
    label: str
    old: str | None
    new: str | None


@dataclass(frozen=True)
class ExampleChange:
    name: str
    question: str
    answers: tuple[AnswerChange, ...]


@dataclass(frozen=True)
class ClauseEffect:
    """`same` is proved. `differs` comes with a request, and with how the two rulebooks' answers to it differ."""

    clause: str
    title: str
    article: str
    verdict: Literal["differs", "same", "undecided", "not_reached"]
    question: str = ""
    request: dict[str, Any] = field(default_factory=dict)
    answers: tuple[AnswerChange, ...] = ()

    @property
    def summary(self) -> str:
        return Message(f"diff.effect_{self.verdict}")


@dataclass(frozen=True)
class Diff:
    """False when the two rulebooks mean the same. `old` and `new` hold each side's id, version and digest."""

    old: dict[str, str]
    new: dict[str, str]
    about: tuple[Change, ...]
    clauses: tuple[Change, ...]
    tables: tuple[Change, ...]
    groups: tuple[Change, ...]
    readings: tuple[Change, ...]
    facts: tuple[Change, ...]
    values: tuple[Change, ...]
    choices: tuple[Change, ...]
    things: tuple[Change, ...]
    questions: tuple[Change, ...]
    articles: tuple[Change, ...]
    glossary: tuple[Change, ...]
    examples: tuple[ExampleChange, ...]
    examples_compared: int
    guarantees: tuple[Change, ...] = ()  # and waivers
    effects: tuple[ClauseEffect, ...] = ()  # only where they were asked for

    @property
    def changed_clauses(self) -> frozenset[str]:
        """The ids of clauses added, removed or changed, also through a group that they use or a switched reading."""
        return frozenset(change.name for change in self.clauses)

    @property
    def changed_tables(self) -> frozenset[str]:
        return frozenset(change.name for change in self.tables)

    @property
    def sections(self) -> dict[str, tuple[Change, ...]]:
        """The sections that hold a change, in reading order. The examples are apart."""
        return {name: changes for name in SECTIONS if (changes := getattr(self, name))}

    def __bool__(self) -> bool:
        return bool(self.sections or self.examples)

    def as_json(self, language: str = ENGLISH) -> dict[str, Any]:
        return {
            "identical": not self,
            **_as_json(asdict(self), language),
            "changed_clauses": sorted(self.changed_clauses),
            "changed_tables": sorted(self.changed_tables),
        }


def _as_json(value: Any, language: str) -> Any:
    if isinstance(value, dict):
        return {key: _as_json(item, language) for key, item in value.items()}
    if isinstance(value, tuple):
        return [_as_json(item, language) for item in value]
    return str(in_language(value, language)) if isinstance(value, str) else value
