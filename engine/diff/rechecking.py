"""Finds what a local edit makes of an answer, without answering again.

An evaluation is recorded with every value that it decided. The values that the edit touches are decided once more, by
the new rules and from the recorded values. Where one comes out otherwise, so are those that read it, and so on. All
the rest stays as it was, and of the result only the figures that read a changed value are worked out again.
"""

import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from functools import cache
from typing import Any, NamedTuple

from engine.compile.program import Run
from engine.diff.edited_program import EditedProgram, behind_guards, values_by_slot
from engine.diff.local_edit import LocalEdit
from engine.diff.reads import read_by_declarations, slots_read
from engine.evaluate.evaluator import Evaluator
from engine.evaluate.interpreter import Interpreter
from engine.evaluate.results import interpreted_result
from engine.model.contract import Output, Question
from engine.model.expressions import Read
from engine.model.problems import Overworked, Problem, Refusal
from engine.model.things import PATH, Instance, Value


class Evaluation:
    """What one pass of the interpreter has left behind. It holds slots and data, and nothing of a contract."""

    def __init__(self, interpreter: Interpreter, root: Instance, is_refused: bool) -> None:
        self.is_refused = is_refused
        self.kind, self.unreadable, self.work = type(interpreter), interpreter.unreadable, interpreter.run.work
        self.root, self.refused = root, interpreter._refused
        self.failing = {finding.value.slot: [*map(id, found)] for finding, found in interpreter._failing.items()}
        self._sizes = [(mapping, len(mapping)) for mapping in _mappings(root)]
        self._replaced: list[tuple[Instance, int, Any]] = []
        self._lock = threading.Lock()
        self._instances = [mapping for mapping, _ in self._sizes if isinstance(mapping.get(PATH), str)]

    def asked(self, value: Value) -> list[Instance]:
        """The instances on which it was decided or refused."""
        slot, refused = value.slot, self.refused
        return [one for one in self._instances if slot in one or (refused and (id(one), slot) in refused)]

    @contextmanager
    def borrowed(self) -> Iterator[None]:
        """Within it the instances may be worked on, and values may be replaced."""
        with self._lock:
            try:
                yield
            finally:
                for instance, slot, recorded in reversed(self._replaced):
                    instance[slot] = recorded
                self._replaced.clear()
                for mapping, size in self._sizes:  # an interpreter only adds, so its entries are the last
                    while len(mapping) > size:
                        mapping.popitem()

    def replace(self, instance: Instance, slot: int, value: Any) -> None:
        self._replaced.append((instance, slot, instance[slot]))
        instance[slot] = value


def _mappings(root: Instance) -> Iterator[dict[Any, Any]]:
    pending: list[Any] = [root]
    seen = {id(root)}
    for holder in pending:
        if type(holder) is dict:
            yield holder
        for item in holder.values() if type(holder) is dict else holder:
            if type(item) in (dict, list) and id(item) not in seen:
                seen.add(id(item))
                pending.append(item)


class Recorder(Evaluator):
    """For one thread. `interpreted` adds its passes to `evaluations`: two where a fact is missing."""

    evaluations: list[Evaluation]

    def _result(self, interpreter: Interpreter, root: Instance, unread: list[Problem]) -> Any:
        result = None
        try:
            return (result := super()._result(interpreter, root, unread))
        finally:
            self.evaluations.append(Evaluation(interpreter, root, is_refused=result is None))


class Revision(NamedTuple):
    """The outputs that may have changed, and their part of the result. The others have the same values."""

    outputs: tuple[Output, ...]
    result: dict[str, Any]


_UNCHANGED = Revision((), {})


class _MustAnswerAgain(Exception):
    """The edit changes more than values and figures: a finding, a refusal, a default or the shape of the result."""


class Recheck:
    def __init__(self, edit: LocalEdit) -> None:
        self._edit, contract = edit, edit.after.contract
        self._edited, behind = {value.slot for value in edit.values}, behind_guards(edit.before.contract)
        values = values_by_slot(contract)
        self._values = [values[slot] for slot in edit.downstream or sorted(self._edited) if slot in values]
        # Where its guard kept a heeded finding from being tried, no value was recorded that could tell of the edit.
        edited = self._edited
        self._findings = [f for f in contract.findings if f.value.slot in edited or behind[f.value.slot] & edited]
        self._declared = read_by_declarations(edit.before.contract)
        self._narrowed = cache(self._narrowed_to)

    def revision(self, program: EditedProgram, question: str, recorded: Evaluation) -> Revision | None:
        """None where the request must be answered again."""
        interpreter = recorded.kind(program, None, recorded.unreadable, Run())
        interpreter.run.work = recorded.work
        with recorded.borrowed(), suppress(_MustAnswerAgain, Refusal, Overworked, RecursionError):
            changed = self._decide_again(interpreter, recorded)
            self._compare_heeded(interpreter, recorded)
            if not changed or not (narrowed := self._narrowed(question, frozenset(changed))).outputs:
                return _UNCHANGED
            if recorded.is_refused:
                return _UNCHANGED if _only_show(narrowed.outputs) else None
            return Revision(narrowed.outputs, interpreted_result(interpreter, narrowed, recorded.root, []))
        return None

    def _decide_again(self, interpreter: Interpreter, recorded: Evaluation) -> set[int]:
        """Gives the slots that changed. In this order, whatever a value reads is already as it will stay."""
        changed, reads = set[int](), self._edit.reads
        for value in self._values:
            is_edited = value.slot in self._edited
            if is_edited or (changed and not changed.isdisjoint(reads[value.slot])):
                for instance in recorded.asked(value):
                    if _moves(interpreter, recorded, value, instance):
                        if value.is_finding or value.slot in self._declared or self._edit.downstream is None:
                            raise _MustAnswerAgain
                        changed.add(value.slot)
                    elif is_edited and value.is_finding and instance.get(value.slot):
                        raise _MustAnswerAgain  # the answer repeats its message, which the edit may have changed
        return changed

    def _compare_heeded(self, interpreter: Interpreter, recorded: Evaluation) -> None:
        for finding in self._findings:
            failing = recorded.failing.get(finding.value.slot)
            if failing is not None and failing != [*map(id, interpreter.already_failing(finding, recorded.root))]:
                raise _MustAnswerAgain

    def _narrowed_to(self, name: str, changed: frozenset[int]) -> Question:
        question = self._edit.after.question(name)
        return replace(question, outputs=tuple(_reading(question.outputs, changed)), refusals=())


def _moves(interpreter: Interpreter, recorded: Evaluation, value: Value, instance: Instance) -> bool:
    """Decides it once more and, if it comes out otherwise, puts that in place of what was recorded."""
    refused = recorded.refused.get((id(instance), value.slot))
    try:
        found = interpreter._decide(value, instance)
    except Refusal as refusal:
        if refusal.problems == refused:
            return False
        raise _MustAnswerAgain from None
    if refused is not None:
        raise _MustAnswerAgain
    with suppress(Refusal):  # two times without their hour cannot be compared
        if found == instance[value.slot]:
            return False
    recorded.replace(instance, value.slot, found)
    return True


def _reading(outputs: tuple[Output, ...], changed: frozenset[int]) -> Iterator[Output]:
    """Those that read a changed value; of a list, only such outputs of its items."""
    for output in outputs:
        if changed & slots_read((output.when, output.where)):
            raise _MustAnswerAgain
        inner = tuple(_reading(output.outputs, changed))
        if inner or changed & slots_read([output.formula]):
            yield replace(output, outputs=inner, if_known=False)  # so that one which goes missing is a refusal


def _only_show(outputs: tuple[Output, ...]) -> bool:
    """Whether they compute nothing of their own, and so refuse only where a value does."""
    return all(isinstance(one.formula, Read) if one.formula else _only_show(one.outputs) for one in outputs)
