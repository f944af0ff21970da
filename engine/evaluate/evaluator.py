"""Answers one question of one rulebook, for any number of requests and threads."""

from functools import cache
from typing import Any

from engine.compile.program import Program, Run
from engine.evaluate.interpreter import Interpreter
from engine.evaluate.navigation import Overworked
from engine.evaluate.request import RequestReader
from engine.evaluate.results import interpreted_result
from engine.evaluate.trace import Explainer, Trace
from engine.model.contract import Question
from engine.model.problems import LIMIT_EXCEEDED, Refusal
from engine.model.things import Fact


class Evaluator:
    def __init__(self, program: Program, question: Question) -> None:
        self.program, self.question = program, question
        self._reader = RequestReader(program.contract, question)
        self._explainer = Explainer(program)
        self._assumption = cache(self._assumption_of)

    def answer(self, request: Any, explained: bool) -> dict[str, Any]:
        return self.interpreted(request, explained)

    def interpreted(self, request: Any, explained: bool) -> dict[str, Any]:
        root, unread = self._reader.read(request)
        trace = Trace(self._explainer) if explained and not unread else None
        interpreter = Interpreter(self.program, trace, frozenset(problem.path for problem in unread))
        try:
            result = interpreted_result(interpreter, self.question, root, unread)
        except Overworked as error:
            raise Refusal([*unread, *error.refusal.problems]) from None
        except RecursionError:
            raise Refusal.of(LIMIT_EXCEEDED, "", "The rulebook's values depend on each other too deeply.") from None
        response = self._response(result, interpreter.run)
        return {**response, "trace": trace.steps} if trace else response

    def _response(self, result: dict[str, Any], run: Run) -> dict[str, Any]:
        paths: dict[Fact, list[str]] = {}
        for fact, path in run.assumed:
            paths.setdefault(fact, []).append(f"{path}/{fact.name}")
        used = {name for clause in run.applied for name in clause.readings}
        return {
            "result": result,
            "assumptions": [{"fact": f.name, "message": self._assumption(f), "paths": at} for f, at in paths.items()],
            "readings": [
                {"id": name, "option": reading.chosen, "message": f"{reading.title}: {reading.options[reading.chosen]}"}
                for name, reading in self.program.contract.readings.items()
                if name in used
            ],
        }

    def _assumption_of(self, fact: Fact) -> str:
        assert fact.default
        words = self.program.display.words["assumed"]
        return fact.assumption or words.format(fact.label, self.program.phraser.sentence(fact.default))
