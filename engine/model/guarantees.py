"""What a rulebook promises of every request, and the places where its contract departs from that."""

from dataclasses import dataclass, field
from typing import Literal

from engine.model.clauses import Clause
from engine.model.diagnostics import Diagnostic, Place
from engine.model.expressions import Expression, Read
from engine.model.records import record
from engine.model.tables import Table
from engine.model.things import Thing, ToManyStep

Claim = Literal["holds", "never_lowers", "never_raises"]


@dataclass(frozen=True, eq=False)
class Waiver:
    """Of a guarantee, where one of `clauses` decides and `conditions` hold; or of what is odd in a table."""

    name: str
    reason: str
    place: Place
    clauses: tuple[Clause, ...] = ()
    conditions: tuple[Expression, ...] = ()
    decided: tuple[Read, ...] = ()  # the values that the clauses set, as the guarantee's thing reads them
    table: Table | None = None
    cells: dict[str, str] = field(default_factory=dict)  # each figure as written, by its keys
    ends: bool = False  # a figure beyond the table's ends is meant to be refused

    @property
    def where(self) -> str:
        """Its place, for a reader."""
        return self.table.title if self.table else "; ".join(f"{one.article} – {one.title}" for one in self.clauses)


@dataclass(frozen=True, eq=False)
class Guarantee:
    """`formula` is true or, with `raising`, a figure that moves one way only when one of those facts rises."""

    name: str
    title: str
    text: str
    place: Place
    questions: tuple[str, ...]
    thing: Thing
    subjects: tuple[ToManyStep, ...]  # from the request to every such thing
    conditions: tuple[Expression, ...]
    claim: Claim
    formula: Expression
    raising: tuple[Read, ...] = ()
    waivers: list[Waiver] = field(default_factory=list)


@record
class Guarantees:
    stated: list[Guarantee]
    of_tables: list[Waiver]
    unreadable: dict[tuple[Literal["guarantees", "waivers"], str], list[Diagnostic]]  # by section and name

    @property
    def waivers(self) -> list[Waiver]:
        return [*(waiver for guarantee in self.stated for waiver in guarantee.waivers), *self.of_tables]
