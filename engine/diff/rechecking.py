"""Proves that a local edit leaves an answer as it was, without answering again.

An evaluation is recorded with every value that it decided. The values that the edit touches are decided once more, by
the new rules and from the recorded values. If each comes out the same, so does all that was computed from them.
"""

import threading
from collections.abc import Iterator
from typing import Any

from engine.compile.program import Run
from engine.diff.edited_program import EditedProgram, behind_guards
from engine.diff.local_edit import LocalEdit
from engine.evaluate.evaluator import Evaluator
from engine.evaluate.interpreter import Interpreter
from engine.model.problems import Overworked, Problem, Refusal
from engine.model.things import PATH, Instance, Value


class Evaluation:
    """What one pass of the interpreter has left behind. It holds slots and data, and nothing of a contract."""

    def __init__(self, interpreter: Interpreter, root: Instance) -> None:
        self.kind, self.unreadable, self.work = type(interpreter), interpreter.unreadable, interpreter.run.work
        self.root, self.refused = root, interpreter._refused
        self.failing = {finding.value.slot: [*map(id, found)] for finding, found in interpreter._failing.items()}
        self._sizes = [(mapping, len(mapping)) for mapping in _mappings(root)]
        self.instances = [mapping for mapping, _ in self._sizes if isinstance(mapping.get(PATH), str)]
        self.lock = threading.Lock()

    def restore(self) -> None:
        """An interpreter only adds to the instances, so taking off the last entries undoes its work."""
        for mapping, size in self._sizes:
            while len(mapping) > size:
                mapping.popitem()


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
        try:
            return super()._result(interpreter, root, unread)
        finally:
            self.evaluations.append(Evaluation(interpreter, root))


class Recheck:
    def __init__(self, edit: LocalEdit) -> None:
        self._values = sorted(edit.values, key=lambda value: value.slot)
        slots, behind = {value.slot for value in self._values}, behind_guards(edit.before.contract)
        # Where its guard kept a heeded finding from being tried, no value was recorded that could tell of the edit.
        findings = edit.after.contract.findings
        self._findings = [f for f in findings if f.value.slot in slots or behind[f.value.slot] & slots]

    def holds(self, program: EditedProgram, recorded: Evaluation) -> bool:
        """False where the answer may have changed."""
        interpreter = recorded.kind(program, None, recorded.unreadable, Run())
        interpreter.run.work = recorded.work
        with recorded.lock:
            asked = [
                (value, instance)
                for value in self._values
                for instance in recorded.instances
                if value.slot in instance or (id(instance), value.slot) in recorded.refused
            ]
            try:
                return all(_is_the_same(interpreter, recorded, *pair) for pair in asked) and all(
                    [*map(id, interpreter.already_failing(finding, recorded.root))] == failing
                    for finding in self._findings
                    if (failing := recorded.failing.get(finding.value.slot)) is not None
                )
            except (Overworked, RecursionError):
                return False
            finally:
                recorded.restore()


def _is_the_same(interpreter: Interpreter, recorded: Evaluation, value: Value, instance: Instance) -> bool:
    refused = recorded.refused.get((id(instance), value.slot))
    try:
        found = interpreter._decide(value, instance)
    except Refusal as refusal:
        return refusal.problems == refused
    # The answer repeats the message of a finding that is raised, and the edit may have changed that.
    return refused is None and found == instance[value.slot] and not (value.is_finding and found)
