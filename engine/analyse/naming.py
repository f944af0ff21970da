"""A part of a rulebook as an argument of a message: its name for authors, and its label or title for readers."""

from engine.model.clauses import Clause, Reading
from engine.model.contract import Question
from engine.model.messages import Named
from engine.model.tables import Table
from engine.model.things import Field


def named(part: Clause | Table | Reading | Field | Question) -> Named:
    if isinstance(part, Field):
        return Named(part.full_name, part.label)
    if isinstance(part, Question):
        return Named(part.name, part.label)
    return Named(part.id if isinstance(part, Clause) else part.name, part.title)
