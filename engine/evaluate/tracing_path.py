"""The fast path, telling a trace what the interpreter would. In the source `n` is the verdict on a value."""

from collections.abc import Callable
from functools import partial
from typing import Any

from engine.compile.decision import Node
from engine.compile.fast_path import FastPath
from engine.compile.program import Program, Run
from engine.compile.python_source import remembered
from engine.evaluate.explainer import Explainer
from engine.evaluate.interpreter import Frames, Interpreter
from engine.evaluate.trace import Trace
from engine.model import expressions as ex
from engine.model.clauses import Finding
from engine.model.contract import Question
from engine.model.tables import Table
from engine.model.things import Instance, Value


class TracedRun(Run):
    __slots__ = ("trace", "untraced")

    def __init__(self, trace: Trace) -> None:
        super().__init__()
        self.trace = trace
        self.untraced: list[tuple[Instance, int]] = []

    def paused(self, compute: Callable[[Instance, Run], list[Instance]], root: Instance) -> list[Instance]:
        """What is computed meanwhile is forgotten afterwards, so that it is traced if the answer comes to need it."""
        sequences, self._sequences = self._sequences, None
        found = compute(root, self)
        while self.untraced:
            instance, slot = self.untraced.pop()
            del instance[slot]
        self._sequences = sequences
        return found


class _PausedPath(FastPath):
    def keeping(self, value: Value) -> list[str]:
        return [f"r.untraced.append((s0, {value.slot}))", *super().keeping(value)]


class TracingPath(FastPath):
    keeps_recurring = False  # every step is shown

    def __init__(self, explainer: Explainer, question: Question) -> None:
        super().__init__(explainer.program, question)
        self._explainer = explainer
        self._paused = _PausedPath(self.program, question)

    def formula(self, node: ex.Expression, depth: int = 0) -> str:
        match node:
            case ex.Read(field, frame, route):
                owner, mark = self.followed(f"s{frame}", route), None if frame else self._explainer.mark(node)
                given, owner = (f"(t := {owner})", "t") if route else (owner, owner)
                return f"r.trace.read({self.constant(field)}, {mark}, {given}, {self.read(node, owner)})"
            case ex.Conditional() if depth == 0:
                condition, then, otherwise = self.parts(node, depth)
                return f"({then} if r.trace.branched({self.constant(node)}, {condition}) else {otherwise})"
            case ex.Lookup(table, only_listed=False):
                looked_up = self.constant(partial(_looked_up, table, self.program.table(table).cell))
                return f"{looked_up}(r, {', '.join(self.parts(node, depth))})"
            case ex.Fold() | ex.Share() | ex.Expansion(source=Table()):  # to explain these is to go through them again
                frames = "".join(f"s{frame}, " for frame in range(depth + 1))
                return f"{self.constant(partial(_interpreted, self.program, node))}(r, ({frames}))"
        return super().formula(node, depth)

    def is_free_to_repeat(self, condition: ex.Expression) -> bool:
        """Any other would be read outside the step that it belongs to."""
        return isinstance(condition, ex.Given) and not any(step.gathering for step in condition.fact.route)

    def deciding(self, value: Value) -> list[str]:
        return ["r.trace.open()", *super().deciding(value)]

    def reached(self, verdict: Node) -> list[str]:
        return [f"n = {self.constant(verdict)}"]

    def keeping(self, value: Value) -> list[str]:
        step = f"{'if n.winner is not None: ' if value.is_finding else ''}r.trace.step(n, s0, x)"
        return [step, "r.trace.close()", *super().keeping(value)]

    def already_failing(self, finding: Finding, root: str) -> str:
        """Only the things that raise a heeded finding are explained."""
        if self.program.heeding_guard(finding) is None:
            return "()"

        def body() -> list[str]:
            failing = self._paused.compiled("s0, r", partial(self._paused.heeding, finding))
            return [
                f"x = r.paused({self.constant(failing)}, s0)",
                f"for s0 in x: {self.raises(finding)}",
                "return x",
            ]

        return remembered(root, -finding.value.slot, self.function(("heeded", finding), "s0, r", body))


def _looked_up(table: Table, cell: Callable[..., Any], run: TracedRun, *arguments: Any) -> Any:
    return run.trace.looked_up(table, arguments, cell(*arguments))


def _interpreted(program: Program, node: ex.Expression, run: TracedRun, frames: Frames) -> Any:
    return Interpreter(program, run.trace, run=run).evaluate(frames, node)
