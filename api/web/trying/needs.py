"""Which facts a case needs. The engine is watched while it answers, so a form never asks for more than it reads."""

from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from engine import Problem, Refusal, Rulebook
from engine.evaluate.interpreter import Frames, Interpreter
from engine.evaluate.request import RequestReader
from engine.evaluate.results import interpreted_result
from engine.model.expressions import Aggregate, Collection, Expression, Given, Read
from engine.model.problems import MISSING_FACT, Overworked
from engine.model.things import PATH, Fact, Thing


@dataclass
class Needs:
    """Facts are named by their JSON Pointers."""

    consulted: set[str] = field(default_factory=set)  # read, or asked whether they are given
    lists: set[Thing] = field(default_factory=set)  # the things that a formula goes through
    missing: set[str] = field(default_factory=set)
    problems: list[Problem] = field(default_factory=list)  # every other reason for a refusal
    response: dict[str, Any] | None = None  # with its trace


class _Watcher(Interpreter):
    needs: Needs

    def evaluate(self, frames: Frames, expression: Expression) -> Any:
        read = expression.fact if isinstance(expression, Given) else expression
        if isinstance(read, Read) and isinstance(read.field, Fact):
            owner = self.navigator.follow(frames[read.frame], read.route)
            self.needs.consulted.add(f"{owner[PATH]}/{read.field.name}")
        elif isinstance(expression, Aggregate) and isinstance(expression.over, Collection):
            self.needs.lists.update(fan.target for fan in expression.over.fans)
        return super().evaluate(frames, expression)


def needs_of(rulebook: Rulebook, question_name: str, request: dict[str, Any]) -> Needs:
    needs, question = Needs(), rulebook.question(question_name)
    with suppress(Refusal, Overworked, RecursionError):  # the answer below reports each of these
        root, unread = RequestReader(rulebook.contract, question).read(request)
        watcher = _Watcher(rulebook.program, None, frozenset(problem.path for problem in unread))
        watcher.needs = needs
        interpreted_result(watcher, question, root, unread)
    try:
        needs.response = rulebook.answer(question_name, request, trace=True)
    except Refusal as refusal:
        needs.missing = {problem.path for problem in refusal.problems if problem.code == MISSING_FACT}
        needs.problems = [problem for problem in refusal.problems if problem.code != MISSING_FACT]
    return needs
