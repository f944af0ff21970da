"""Writes each step: the clause, what went in, what came out, and why its exceptions did not apply."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any, TypeAlias

from engine.compile.decision import Node
from engine.evaluate.explainer import Explainer as Explainer
from engine.evaluate.explainer import Json, entry, outcome_mark
from engine.model.clauses import Rule
from engine.model.expressions import Expression
from engine.model.tables import Table
from engine.model.things import PATH, Fact, Field, Instance, Thing
from engine.word.subjects import subject

_Key: TypeAlias = tuple[int, int]  # the id of an instance, and a slot
_Inputs: TypeAlias = dict[object, Json]
_Figures: TypeAlias = dict[int | None, Any]  # what goes at each mark of the step's sentences


class Trace:
    __slots__ = ("_entries", "_figures", "_held", "_inputs", "_outer", "_steps", "_subjects", "explainer")

    def __init__(self, explainer: Explainer) -> None:
        self.explainer = explainer
        self._steps: list[tuple[_Key, Rule, Json]] = []
        self._held: dict[_Key, list[object]] = {}  # the steps of single days that nothing shown has read: their inputs
        self._entries: dict[_Key, Json] = {}
        self._subjects: dict[int, str] = {}
        self._inputs: _Inputs = {}  # of the value being computed
        self._figures: _Figures = {}
        self._outer: list[tuple[_Inputs, _Figures]] = []  # of the values that wait for it

    def steps(self) -> list[Json]:
        """Of a daily series, only the days that decided; a clause that applied on other days only is shown on one."""
        if not self._held:
            return [step for _, _, step in self._steps]
        shown, steps = {rule for key, rule, _ in self._steps if key not in self._held}, []
        for key, rule, step in self._steps:
            if key not in self._held or rule not in shown:
                shown.add(rule)
                steps.append({**step, "detail": True} if key in self._held else step)
        return steps

    def _release(self, keys: Iterable[object]) -> None:
        for key in keys:
            if isinstance(key, tuple) and (inputs := self._held.pop(key, None)):
                self._release(used for used in inputs if isinstance(used, tuple) and used[0] == key[0])

    @contextmanager
    def unnoted(self) -> Iterator[None]:
        """What is read meanwhile is no input of the step in hand."""
        self.open()
        try:
            yield
        finally:
            self.close()

    @contextmanager
    def unmarked(self) -> Iterator[None]:
        """What is read meanwhile is an input of the step in hand, but no figure of its sentences."""
        figures, self._figures = self._figures, {}
        try:
            yield
        finally:
            self._figures = figures

    def open(self) -> None:
        self._outer.append((self._inputs, self._figures))
        self._inputs, self._figures = {}, {}

    def close(self) -> None:
        self._inputs, self._figures = self._outer.pop()

    def read(self, field: Field, mark: int | None, instance: Instance, value: Any) -> None:
        """Only what a formula reads from its own thing, and not from an item, has a `mark`."""
        key = id(instance), field.slot
        if (found := self._entries.get(key)) is None:
            source = "value" if not isinstance(field, Fact) else "fact" if field.slot in instance else "default"
            about = self._subjects.get(key[0]) or self._subject(field.thing, instance)
            written, shown = self.explainer.field_writer(field)(value)
            found = self._entries[key] = entry(source, field.name, field.label, about, written, shown)
        self._inputs[key] = found
        self._figures[mark] = found["display"]
        if self._held and not self._outer:  # a result reads it
            self._release([key])

    def branched(self, node: Expression, holds: bool) -> None:
        self._figures[outcome_mark(node)] = holds

    def remark(self, node: Expression, words: str) -> None:
        self._figures[id(node)] = words

    def looked_up(self, table: Table, arguments: Iterable[Any], cell: Any) -> None:
        writer, axes = self.explainer.writer, zip(table.axes, arguments, strict=True)
        row = ", ".join([writer(axis.type)(value)[1] for axis, value in axes])
        self._inputs[table, row] = entry("table", table.name, table.title, row, *writer(table.type)(cell))

    def step(self, verdict: Node, instance: Instance, result: Any) -> None:
        words = self.explainer.step(verdict)
        value = words.rule.target
        key = id(instance), value.slot
        about = self._subjects.get(key[0]) or self._subject(value.thing, instance)
        found = entry("value", value.name, value.label, about, *self.explainer.field_writer(value)(result))
        self._entries[key] = found
        if value.thing.is_daily and not value.is_finding:
            self._held[key] = list(self._inputs)
        elif self._held:
            self._release(self._inputs)
        step = words.written(self._figures, found, instance[PATH], [*self._inputs.values()])
        self._steps.append((key, words.rule, step))

    def _subject(self, thing: Thing, instance: Instance) -> str:
        about = self._subjects[id(instance)] = subject(thing, instance, self.explainer.program.display)
        return about


class UnwordedTrace(Trace):
    """Its steps name only their clause."""

    def read(self, field: Field, mark: int | None, instance: Instance, value: Any) -> None:
        pass

    def looked_up(self, table: Table, arguments: Iterable[Any], cell: Any) -> None:
        pass

    def step(self, verdict: Node, instance: Instance, result: Any) -> None:
        assert verdict.winner is not None
        rule = verdict.decision.rules[verdict.winner]
        self._steps.append(((id(instance), rule.target.slot), rule, {"clause": rule.clause.id}))
