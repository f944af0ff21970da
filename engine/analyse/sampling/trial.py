"""An evaluation that fills in its own request: each fact is drawn when the answer first asks for it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from random import Random
from typing import Any, TypeAlias

from engine.analyse.sampling.drawing import Drawer
from engine.analyse.sampling.observation import Observation
from engine.analyse.sampling.requests import Request, as_json, item_at, items_of
from engine.compile.program import Program
from engine.evaluate.fact_readers import Reader
from engine.evaluate.interpreter import Frames
from engine.evaluate.request import RequestReader
from engine.evaluate.results import interpreted_result
from engine.model import expressions as ex
from engine.model.clauses import Finding
from engine.model.contract import Question
from engine.model.things import PATH, Fact, Instance, ToManyStep

Probe: TypeAlias = tuple[tuple[ToManyStep, ...], ex.Expression]  # a formula, and the way to the things it is read from
_CHANCE_OF_AN_OPTIONAL_FACT = 0.04


@dataclass(frozen=True)
class Setting:
    """What all the trials of one question share."""

    program: Program
    question: Question
    reader: RequestReader
    fact_reader: Callable[[Fact], Reader]
    drawer: Drawer
    chance: Random
    probes: Sequence[Probe]


class Trial(Observation):
    """Close to what the engine does with the finished request, but not the same: heeded checks are passed over, and
    a fact may have been taken as absent before it was drawn. Confirm what matters with an `Observation`.
    """

    def __init__(self, setting: Setting, request: Request, year: int) -> None:
        self.year, self._setting, self._is_drawing = year, setting, True
        self._absent: set[tuple[int, Fact]] = set()
        self._stated: list[tuple[Fact, Any]] | None = None
        super().__init__(setting.program, setting.question, request, setting.reader)
        self._is_drawing = False

    def _answer(self) -> dict[str, Any]:
        result: dict[str, Any] = interpreted_result(self, replace(self.question, refusals=()), self.root, [])
        for subjects, formula in self._setting.probes:
            for instance in self.instances(subjects):
                self.tried(formula, instance)
        self._is_drawing = False
        interpreted_result(self, replace(self.question, outputs=()), self.root, [])
        return result

    def already_failing(self, finding: Finding, root: Instance) -> list[Instance]:
        return []

    def is_given(self, read: ex.Read, frames: Frames) -> bool:
        instance = self._owner(read, frames)
        if self._is_drawing and isinstance(read.field, Fact):
            self._perhaps_draw(read.field, instance)
        return read.field.slot in instance

    def _default(self, fact: Fact, instance: Instance, required: bool) -> Any:
        if self._is_drawing:
            if fact.default is None or required:
                self._draw(fact, instance)
            else:
                self._perhaps_draw(fact, instance)
        return instance[fact.slot] if fact.slot in instance else super()._default(fact, instance, required)

    def _entry(self, entry: ex.Entry, frames: Frames) -> Any:
        fact, entries, key = entry.map.field, self.evaluate(frames, entry.map), self.evaluate(frames, entry.key)
        if self._is_drawing and key not in entries and isinstance(fact, Fact) and fact.total is None:
            figure = self._setting.drawer.figure(fact, entry.type, [])
            self._state(fact, self._owner(entry.map, frames), {**entries, key: figure})
        return super()._entry(entry, frames)

    def _perhaps_draw(self, fact: Fact, instance: Instance) -> None:
        if fact.slot not in instance and (id(instance), fact) not in self._absent:
            if self._setting.chance.random() < _CHANCE_OF_AN_OPTIONAL_FACT:
                self._draw(fact, instance)
            else:
                self._absent.add((id(instance), fact))

    def _draw(self, fact: Fact, instance: Instance) -> None:
        if not fact.link:
            self._state(fact, instance, self._setting.drawer.value(fact, self.year, self.stated))

    def _state(self, fact: Fact, instance: Instance, value: Any) -> None:
        try:
            written = as_json(value, fact.type, self.program.contract.calendar)
            instance[fact.slot] = self._setting.fact_reader(fact)(written)
        except ValueError:  # such as an hour that the clocks skip: the fact stays missing
            return
        item_at(self.request, instance[PATH])[fact.name] = written
        self.stated.append((fact, instance[fact.slot]))

    @property
    def stated(self) -> list[tuple[Fact, Any]]:
        """The figures and options that the request gives."""
        if self._stated is None:
            self._stated = [
                (fact, self._setting.fact_reader(fact)(given))
                for thing, item in items_of(self.program.contract.request, self.request)
                for name, given in item.items()
                if given is not None and (fact := thing.facts.get(name)) and (fact.type.choice or fact.type.is_numeric)
            ]
        return self._stated
