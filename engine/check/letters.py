"""Reads the shape of a letter. No answer depends on it, so an entry that names something absent is only left out."""

import re
from collections.abc import Callable, Iterable, Iterator
from typing import Any, TypeVar

from engine.check.formulas import read_formula
from engine.check.scope import Scope
from engine.load.nodes import Map
from engine.model.clauses import Clause
from engine.model.contract import Contract, Question
from engine.model.diagnostics import Place, Report
from engine.model.expressions import Expression
from engine.model.letters import LetterShape, Sentence, StepStyle, Template
from engine.model.messages import Message
from engine.model.things import Fact, Field, Thing
from engine.model.types import BOOLEAN

Entry = TypeVar("Entry")
_PLACEHOLDER = re.compile(r"\{\{([^{}]*)\}\}")


def read_letter(document: Map, contract: Contract, question: Question, report: Report | None = None) -> LetterShape:
    """`report` is told what was left out, and why."""
    report = report or _Unread()
    return _ShapeReader(document.section("letters").section(question.name), contract, question, report).shape()


class _Unread(Report):
    """Nobody reads it, so it spares the search for the nearest name."""

    def unknown(self, what: str, name: str, known: Iterable[str], place: Place) -> None:
        super().unknown(what, name, (), place)


class _Unknown(Exception):
    """The name has been reported."""


class _ShapeReader:
    def __init__(self, spec: Map, contract: Contract, question: Question, report: Report) -> None:
        self.spec, self.contract, self.about, self.report = spec, contract, question.about, report
        self.fields: dict[str, Field] = {f.full_name: f for f in (*contract.facts, *contract.values)}

    def shape(self) -> LetterShape:
        return LetterShape(
            str(self.spec.get("title", "")),
            str(self.spec.get("held", "")).strip(),
            list(self._particulars()),
            dict(self._entries("names", self._name)),
            dict(self._entries("steps", self._step)),
            dict(self._entries("reasons", self._reason)),
            list(self._entries("notes", self._note)),
            dict(self._entries("assumptions", self._assumption)),
        )

    def _entries(self, key: str, read: Callable[[str, Any, Place], Entry]) -> Iterator[Entry]:
        for name, spec, place in self.spec.section(key).entries():
            faults = len(self.report.diagnostics)
            try:
                entry = read(name, spec, place)
            except _Unknown:
                continue
            if len(self.report.diagnostics) == faults:
                yield entry

    def _known(self, what: str, name: str, known: dict[str, Entry], place: Place) -> Entry:
        if name not in known:
            self.report.unknown(what, name, known, place)
            raise _Unknown
        return known[name]

    def _particulars(self) -> Iterator[Fact | Thing]:
        known: dict[str, Fact | Thing] = {t.key: t for t in self.contract.things.values() if t.many and not t.derived}
        known |= self.about.facts
        for name, place in self.spec.listed("about"):
            if name in known:
                yield known[name]
            else:
                self.report.unknown(Message("unknown.fact", thing=self.about.name), name, known, place)

    def _name(self, name: str, text: str, place: Place) -> tuple[Thing, Template]:
        thing = self._known(Message("unknown.thing"), name, self.contract.things, place)
        return thing, self._template(text, place, Scope(self.contract, (thing,)))

    def _step(self, name: str, spec: Map | str, place: Place) -> tuple[Field, StepStyle]:
        field = self._known(Message("letters.field"), name, self.fields, place)
        if not isinstance(spec, Map):
            return field, StepStyle(str(spec))
        line = self._condition(spec, "line", Scope(self.contract, (field.thing,)))
        return field, StepStyle(spec.get("label"), spec.get("show", ""), line)

    def _reason(self, name: str, spec: Map, place: Place) -> tuple[Clause, Sentence]:
        clause = self._known(Message("unknown.clause"), name, self.contract.clauses, place)
        return clause, self._sentence(spec, clause.thing or self.about, clause, place)

    def _note(self, _: str, spec: Map, place: Place) -> Sentence:
        clause, thing = None, self.about
        if "clause" in spec:
            clause = self._known(Message("unknown.clause"), spec["clause"], self.contract.clauses, place)
        if "for" in spec:
            thing = self._known(Message("unknown.thing"), spec["for"], self.contract.things, place)
        return self._sentence(spec, thing, clause, place)

    def _assumption(self, name: str, condition: Any, place: Place) -> tuple[Field, Expression]:
        fact = self._known(Message("letters.field"), name, self.fields, place)
        return fact, read_formula(condition, place, Scope(self.contract, (fact.thing,)), self.report, BOOLEAN)

    def _sentence(self, spec: Map, thing: Thing, clause: Clause | None, place: Place) -> Sentence:
        scope = Scope(self.contract, (thing,), clause.parameters if clause else {})
        place = spec.places.get("text", place)
        text = self._template(spec.get("text", ""), place, scope)
        return Sentence(thing, clause, self._condition(spec, "when", scope), text, place, spec.get("under", "terms"))

    def _condition(self, spec: Map, key: str, scope: Scope) -> Expression | None:
        return read_formula(spec[key], spec.places[key], scope, self.report, BOOLEAN) if key in spec else None

    def _template(self, text: str, place: Place, scope: Scope) -> Template:
        pieces = enumerate(_PLACEHOLDER.split(text.strip()))
        return tuple(read_formula(p.strip(), place, scope, self.report) if at % 2 else p for at, p in pieces if p)
