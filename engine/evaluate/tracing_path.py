"""The fast path, writing the trace that the interpreter would. A record keeps the entry of its field n as `en`."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial

from engine.compile.codegen.fast_path import FastPath
from engine.compile.codegen.formulas import Frames
from engine.compile.codegen.module import indented
from engine.compile.codegen.setting import Setting
from engine.compile.codegen.statements import Block, Term
from engine.compile.decision import Node
from engine.evaluate.explainer import Explainer, entry, outcome_mark
from engine.evaluate.step_source import StepWriter
from engine.model import expressions as ex
from engine.model.clauses import Finding
from engine.model.tables import Table
from engine.model.things import Fact, Field, Value


class _PausedPath(FastPath):
    """It keeps its values apart, so that each is traced if the answer comes to need it."""

    value_letter = "u"


class TracingPath(StepWriter):
    context = "r, i"
    keeps_recurring = False  # every step is shown

    def __init__(self, setting: Setting, explainer: Explainer) -> None:
        super().__init__(setting, explainer)
        self._paused = _PausedPath(setting)

    def answer(self) -> Term:
        self.emit("r.steps = []; i = {}")
        return super().answer()

    @contextmanager
    def _marking(self, marks: dict[int, Term] | None) -> Iterator[None]:
        outer, self.marks = self.marks, marks
        try:
            yield
        finally:
            self.marks = outer

    def apart(self, formula: ex.Expression, owner: Term) -> Term:
        with self._marking(None):
            return super().apart(formula, owner)

    def is_shorter_than_a_call(self, body: Block) -> bool:
        return False

    def decided(self, value: Value, owner: Term) -> Term:
        if value.thing.is_daily:  # only the days that decide are shown, which takes the interpreter
            self.give_up()
        marks: dict[int, Term] = {}
        with self._marking(marks):
            found = super().decided(value, owner)
        if self.lines:
            self.lines.insert(0, "; ".join(["i = {}", *(f"{name} = None" for name in marks.values())]))
        return found

    def reached(self, value: Value, verdict: Node | Term, owner: Term, found: Term) -> Term:
        found = self.named(found)
        result, fields = self._entry(value, owner, found)
        self.add_step(verdict, owner, result, fields)
        return found

    def read(self, read: ex.Read, owner: Term) -> Term:
        found = super().read(read, owner)
        if self.visit.function:  # what a result reads is no input of any step
            noted = self._noted(read.field, owner, found)
            if read.frame == 0:
                self.mark(self.explainer.mark(read), noted)
        return found

    def _noted(self, field: Field, owner: Term, found: Term) -> Term:
        if (place := f"{owner}.e{field.slot}") not in self.known:
            noted = self.let(place)
            self.records.keep(field.thing, f"e{field.slot}")
            if not isinstance(field, Value) or field.is_finding:  # any other has had its step
                making = self.block(lambda: self._entry(field, owner, found, noted.source)[0], self.known)
                self.emit(f"if {noted} is None:", *indented(making.lines))
            self.emit(f"i[{self.calling(id, noted)}] = {self.as_input(noted)}")
        return self.known[place]

    def _entry(self, field: Field, owner: Term, found: Term, name: str = "") -> tuple[Term, dict[str, Term]]:
        """With the fields that a step repeats."""
        fields = {"subject": self.subject(field.thing, owner)}
        fields |= self.written(field.type, found)
        source = self.text("value")
        if isinstance(field, Fact):
            source = self.branch(self.given(field, owner), *(partial(self.text, s) for s in ("fact", "default")))
        made = self.entry(entry("", field.name, field.label, "", None, ""), fields | {"source": source}, name)
        self.records.keep(field.thing, f"e{field.slot}")
        self.emit(f"{owner}.e{field.slot} = {made}")
        return made, fields

    def formula(self, node: ex.Expression, frames: Frames) -> Term:
        match node:
            case ex.Conditional(condition, then, otherwise) if len(frames) == 1:
                holds = self.named(self.formula(condition, frames))
                self.mark(outcome_mark(node), holds)
                return self.branch(holds, partial(self.formula, then, frames), partial(self.formula, otherwise, frames))
            case ex.Lookup(only_listed=False):
                return self._cell(node, [*map(self.named, self.arguments(node, frames))])
            case ex.Fold() | ex.Share() | ex.Expansion(source=Table()):  # to explain these is to go through them again
                self.give_up()
        return super().formula(node, frames)

    def _cell(self, lookup: ex.Lookup, arguments: list[Term]) -> Term:
        table, row = lookup.table, list[Term]()
        cell = self.applied(self.program.table(table).cell, lookup, arguments)
        for axis, argument in zip(table.axes, arguments, strict=True):
            row += [self.text(", "), self.written(axis.type, argument)["display"]]
        fields = {"subject": self.named(self.joined(row[1:])), **self.written(table.type, cell)}
        noted = self.entry(entry("table", table.name, table.title, "", None, ""), fields)
        self.emit(f"i[{self.constant(table)}, {fields['subject']}] = {self.as_input(noted)}")
        return cell

    def heeded(self, finding: Finding) -> Term:
        """Only the things that raise a heeded finding are explained."""
        failing = self.adopted(self._paused.block(partial(self._paused.heeded, finding), {})._replace(known={}))
        self.loop(failing, lambda one: self.value(finding.value, one))
        return failing
