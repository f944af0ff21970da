"""One request after it has been answered: its things, and the rule that decided each of their values."""

from collections.abc import Iterator, Mapping
from typing import Any

from engine import Refusal, Rulebook
from engine.compile.decision import Decision, Node
from engine.compile.program import Program
from engine.evaluate.interpreter import Interpreter
from engine.evaluate.ordered_lists import Frames, OrderedLists
from engine.evaluate.request import RequestReader
from engine.evaluate.results import interpreted_result
from engine.model import expressions as ex
from engine.model.clauses import Rule
from engine.model.problems import CannotCompute, Overworked
from engine.model.things import Field, Instance, Thing

NOT_KNOWN = (Refusal, CannotCompute, Overworked)


class _Recorder(Interpreter):
    def __init__(self, program: Program) -> None:
        super().__init__(program)
        self.decided: dict[tuple[int, int], tuple[Rule, Instance]] = {}

    def verdict(self, decision: Decision, instance: Instance) -> Node:
        node = super().verdict(decision, instance)
        if node.winner is not None:
            rule = decision.rules[node.winner]
            self.decided[id(instance), rule.target.slot] = rule, instance
        return node


class Answered:
    """Raises Refusal as `Rulebook.answer` does."""

    def __init__(self, rulebook: Rulebook, question: str, request: Mapping[str, Any], trace: bool = False) -> None:
        self.rulebook, self.contract, self.display = rulebook, rulebook.contract, rulebook.program.display
        self.question = rulebook.question(question)
        self.response = rulebook.answer(question, request, trace)
        self.root, _ = RequestReader(self.contract, self.question).read(request)
        self.interpreter = _Recorder(rulebook.program)
        interpreted_result(self.interpreter, self.question, self.root, [])
        self.about: Instance = self.root[self.question.about.slot] if self.question.about.parent else self.root
        # What a document computes afterwards for its own use is no part of the answer.
        self.applied = [(rule, one) for rule, one in self.interpreter.decided.values() if rule.target.slot in one]

    def rule_of(self, value: Field, instance: Instance) -> Rule | None:
        """None for a fact, and for a value that has not been computed."""
        found = self.interpreter.decided.get((id(instance), value.slot))
        return found[0] if found and value.slot in instance else None

    def evaluate(self, expression: ex.Expression, frames: Frames) -> Any:
        return self.interpreter.evaluate(frames, expression)

    def if_known(self, expression: ex.Expression, frames: Frames) -> Any:
        """None where the request does not say enough."""
        try:
            return self.evaluate(expression, frames)
        except NOT_KNOWN:
            return None

    def owner(self, read: ex.Read, frames: Frames) -> Instance:
        return self.interpreter.navigator.follow(frames[read.frame], read.route)

    def kept(self, node: ex.Aggregate | ex.Fold | ex.Share, frames: Frames) -> list[Frames]:
        """The items that count in it. One whose filter cannot be decided was a zero in a sum."""
        run = self.interpreter
        if isinstance(node, ex.Fold):
            found = OrderedLists(run.program, run.run, run.navigator, None, run.evaluate).gone_through(node, frames)
            items = [found.items[position] for position in found.deciding]
        else:
            items = run.items(node.over, frames)
        inner = [(*frames, item) for item in items]
        return [item for item in inner if node.where is None or self.if_known(node.where, item)]

    def instances(self, thing: Thing) -> list[Instance]:
        return list(self._instances(thing))

    def _instances(self, thing: Thing) -> Iterator[Instance]:
        if thing.parent is None:
            yield self.root
            return
        for parent in self._instances(thing.parent):
            held = [*parent.get(thing.index_slot, {}).values()] if thing.derived else parent.get(thing.slot, [])
            yield from held if isinstance(held, list) else [held]
