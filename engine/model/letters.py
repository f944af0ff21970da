"""The shape of the letter that answers a question. It holds only words: the arithmetic comes from the clauses."""

from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from engine.model.clauses import Clause
from engine.model.diagnostics import Place
from engine.model.expressions import Expression
from engine.model.records import record
from engine.model.things import Fact, Field, Thing

Template: TypeAlias = tuple[str | Expression, ...]


@record
class StepStyle:
    label: str | None = None
    show: Literal["", "inline", "figure"] = ""  # inside the line that reads it; or without its arithmetic
    line: Expression | None = None  # where it has a line of its own, whether or not the amount passes through it


@record
class Sentence:
    """Said of each `thing` where `when` holds. With no `text`, it is the wording of its clause."""

    thing: Thing
    clause: Clause | None
    when: Expression | None
    text: Template
    place: Place
    under: str = ""


@dataclass
class LetterShape:
    title: str = ""
    held: str = ""
    about: list[Fact | Thing] = field(default_factory=list)
    names: dict[Thing, Template] = field(default_factory=dict)
    steps: dict[Field, StepStyle] = field(default_factory=dict)
    reasons: dict[Clause, Sentence] = field(default_factory=dict)
    notes: list[Sentence] = field(default_factory=list)
    assumptions: dict[Field, Expression] = field(default_factory=dict)  # where each fact's default moves the amount
