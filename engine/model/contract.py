"""A whole rulebook, checked."""

from __future__ import annotations

from dataclasses import dataclass, field
from datetime import date
from typing import Literal

from engine.model.calendar import Calendar
from engine.model.clauses import Article, Clause, Finding, Reading
from engine.model.diagnostics import Place
from engine.model.expressions import Collection, Expression
from engine.model.places import Places
from engine.model.production import Production
from engine.model.records import record
from engine.model.roles import Roles, default_roles
from engine.model.tables import Table
from engine.model.things import Choice, Fact, Group, Thing, Value


@record
class Output:
    """One name in a result: a formula's value, a list with `outputs` for each item, or the question's findings."""

    name: str
    kind: Literal["value", "list", "findings"]
    label: str
    place: Place
    formula: Expression | None = None
    over: Collection | None = None
    outputs: tuple[Output, ...] = ()
    when: Expression | None = None  # left out of the result unless this holds
    where: Expression | None = None  # which items a list keeps
    if_known: bool = False  # left out, instead of refused, when it needs a missing fact


@record
class Question:
    name: str
    label: str
    description: str
    about: Thing  # the request, or a single thing in it
    takes: tuple[Thing, ...]
    optional: frozenset[Thing]
    outputs: tuple[Output, ...]
    findings: tuple[Finding, ...]
    refusals: tuple[Finding, ...]
    place: Place
    heeds: tuple[str, ...] = ()  # the questions whose checks it lists too, where the given facts already fail them
    heeded: tuple[Finding, ...] = ()
    production: Production | None = None

    @property
    def listed_findings(self) -> list[Finding]:
        return sorted((*self.findings, *self.heeded), key=lambda finding: (finding.severity, finding.clause.id))


@dataclass(eq=False, repr=False)
class Contract:
    id: str
    title: str
    version: str
    issuer: str
    summary: str
    effective_from: date | None
    language: str
    currency: str
    calendar: Calendar
    request: Thing
    glossary: dict[str, str] = field(default_factory=dict)
    things: dict[str, Thing] = field(default_factory=dict)
    choices: dict[str, Choice] = field(default_factory=dict)
    groups: dict[str, Group] = field(default_factory=dict)
    tables: dict[str, Table] = field(default_factory=dict)
    readings: dict[str, Reading] = field(default_factory=dict)
    articles: dict[str, Article] = field(default_factory=dict)
    clauses: dict[str, Clause] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)
    questions: dict[str, Question] = field(default_factory=dict)
    slots: int = 0
    roles: Roles = field(default_factory=default_roles)
    places: dict[str, Places] = field(default_factory=dict)

    @property
    def facts(self) -> list[Fact]:
        return [fact for thing in self.things.values() for fact in thing.facts.values()]

    @property
    def values(self) -> list[Value]:
        """Declared values, and the yes-or-no value behind each finding."""
        declared = [value for thing in self.things.values() for value in thing.values.values()]
        return declared + [finding.value for finding in self.findings]

    def findings_of(self, question: str) -> list[Finding]:
        """Those that it must decide, asking for facts if need be."""
        return [finding for finding in self._findings_in(question) if not finding.if_known]

    def findings_heeded_by(self, question: str) -> list[Finding]:
        """Its own `if_known` findings, and those of the questions that it heeds other than their refusals."""
        found = {finding: None for other in self.questions[question].heeds for finding in self._findings_in(other)}
        others = [f for f in found if question not in f.questions and f.severity != "refusal" and f.heeded is not False]
        return [finding for finding in self._findings_in(question) if finding.if_known] + others

    def _findings_in(self, question: str) -> list[Finding]:
        return sorted((f for f in self.findings if question in f.questions), key=lambda finding: finding.clause.id)

    def new_slot(self) -> int:
        self.slots += 1
        return self.slots - 1
