"""One request put to the interpreter, with a record of the rules that decided it."""

from collections.abc import Iterable, Iterator
from typing import Any

from engine.analyse.sampling.quick_interpreter import QuickInterpreter
from engine.compile.decision import Decision, Node
from engine.compile.program import Program
from engine.evaluate.request import RequestReader
from engine.evaluate.results import interpreted_result
from engine.model.clauses import Rule
from engine.model.contract import Question
from engine.model.expressions import Constant, Expression
from engine.model.messages import Message
from engine.model.problems import LIMIT_EXCEEDED, CannotCompute, Overworked, Problem, Refusal
from engine.model.things import Fact, Instance, ToManyStep, Value


class Observation(QuickInterpreter):
    """`result` is None where the request is refused. Further formulas can be evaluated on it afterwards."""

    def __init__(self, program: Program, question: Question, request: dict[str, Any], reader: RequestReader) -> None:
        super().__init__(program)
        self.question, self.request = question, request
        self.decided: dict[Value, list[Instance]] = {}  # where each value was needed, whether or not it was found
        self.winners: dict[tuple[Value, int], Rule] = {}  # by the instance's id
        self.root: Instance = {}
        self.result: dict[str, Any] | None = None
        self.problems: list[Problem] = []
        try:
            self.root, self.problems = reader.read(request)
            if not self.problems:
                self.result = self._answer()
        except Refusal as refusal:
            self.problems = refusal.problems
        except (Overworked, RecursionError):
            self.problems = [Problem(LIMIT_EXCEEDED, "", Message("proofs.too_deep"))]

    def _answer(self) -> dict[str, Any]:
        result: dict[str, Any] = interpreted_result(self, self.question, self.root, [])
        return result

    def _decide(self, value: Value, instance: Instance) -> Any:
        self.decided.setdefault(value, []).append(instance)
        return super()._decide(value, instance)

    def verdict(self, decision: Decision, instance: Instance) -> Node:
        node, frames = decision.root, (instance,)
        try:
            while node.probe is not None:
                node = node[self.evaluate(frames, decision.probes[node.probe])]
        except (CannotCompute, Refusal):  # the rare case, for which `Interpreter` keeps what each test lacks
            node = super().verdict(decision, instance)
        if node.winner is not None:
            rule = decision.rules[node.winner]
            self.winners[rule.target, id(instance)] = rule
        return node

    def winner(self, value: Value, instance: Instance) -> Rule | None:
        return self.winners.get((value, id(instance)))

    def tried(self, formula: Expression, *frames: Any) -> Any:
        """None where the formula has no value for these facts."""
        try:
            return self.evaluate(frames, formula)
        except (Refusal, CannotCompute, Overworked, RecursionError, IndexError):  # the last, for a frame not given
            return None

    def instances(self, subjects: tuple[ToManyStep, ...]) -> list[Instance]:
        try:
            return self.navigator.spread(self.root, subjects)
        except (Refusal, Overworked):
            return []

    def restate(self, path: str, fact: Fact, value: Any, moved: Iterable[Value]) -> None:
        """Changes a fact of the item at `path`, and forgets the values that it moves. `request` stays as it was."""
        instance: Any = self.root
        thing = self.program.contract.request
        for step in path.split("/")[1:]:
            if isinstance(instance, list):
                instance = instance[int(step)]
            else:
                thing = next(child for child in thing.children if child.key == step)
                instance = instance[thing.slot]
        instance[fact.slot] = value
        self._refused.clear()
        for stale in moved:
            for one in self.decided.pop(stale, ()):
                one.pop(stale.slot, None)
                self.winners.pop((stale, id(one)), None)

    def telling_rules(self) -> set[Rule]:
        """Those that decided a value, leaving out a formula that came to zero: that shows little of it."""
        decided = ((self.winner(value, one), one[value.slot]) for value, one in self.computed())
        return {
            rule
            for rule, figure in decided
            if rule and (not rule.target.type.is_numeric or figure or type(rule.formula) is Constant)
        }

    def computed(self) -> Iterator[tuple[Value, Instance]]:
        return ((value, one) for value, instances in self.decided.items() for one in instances if value.slot in one)
