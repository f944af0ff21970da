"""A part of a rulebook as an argument of a message: its name for authors, and its label or title for readers."""

from typing import Any

from engine.analyse.spelling import spelt
from engine.model.clauses import Clause, Reading
from engine.model.contract import Question
from engine.model.messages import Named
from engine.model.tables import Table
from engine.model.things import Field
from engine.model.types import Type
from engine.word.display import Display


def named(part: Clause | Table | Reading | Field | Question) -> Named:
    if isinstance(part, Field):
        return Named(part.full_name, part.label)
    if isinstance(part, Question):
        return Named(part.name, part.label)
    return Named(part.id if isinstance(part, Clause) else part.name, part.title)


def shown(value: Any, found: Type, display: Display) -> Named:
    """As an author would type it, and as a reader is shown it."""
    words = display.value(value, found)
    return Named(words if found.kind in ("time", "deadline") else spelt(value, found), words)
