"""Answers one question of one rulebook, for any number of requests and threads."""

from functools import cache, lru_cache
from typing import Any

from engine.compile.program import Program, Run
from engine.evaluate.adaptive_code import AdaptiveCode
from engine.evaluate.interpreter import Interpreter
from engine.evaluate.json_text import dump_json
from engine.evaluate.look_ahead import LookAhead, hidden_behind
from engine.evaluate.request import RequestReader
from engine.evaluate.results import interpreted_result
from engine.evaluate.trace import Explainer, Trace
from engine.model.clauses import Clause
from engine.model.contract import Question
from engine.model.messages import Message
from engine.model.problems import LIMIT_EXCEEDED, MISSING_FACT, Overworked, Problem, Refusal
from engine.model.things import Fact, Instance


class Evaluator:
    trace_type = Trace

    def __init__(self, program: Program, question: Question, digest: str) -> None:
        self.program, self.question, self.explainer = program, question, Explainer(program)
        self._rulebook = {"id": program.contract.id, "version": program.contract.version, "digest": digest}
        self._reader = RequestReader(program.contract, question)
        self._bare, self._tracing = (AdaptiveCode(program, question, one) for one in (None, self.explainer))
        self._tracing_in_json = AdaptiveCode(program, question, self.explainer, in_json=True)
        self._readings = lru_cache(maxsize=1024)(self._readings_of)
        self._assumption = cache(self._assumption_of)

    def answer(self, request: Any, explained: bool) -> dict[str, Any]:
        answered = (self._tracing if explained else self._bare).answer(request)
        return self.response(*answered) if answered else self.interpreted(request, explained)

    def answer_with_json_trace(self, request: Any) -> tuple[dict[str, Any], bytes]:
        if answered := self._tracing_in_json.answer(request):
            response = self.response(*answered)
            return response, response.pop("trace")
        response = self.interpreted(request, explained=True)
        return response, dump_json(response.pop("trace"))

    def interpreted(self, request: Any, explained: bool) -> dict[str, Any]:
        root, unread = self._reader.read(request)
        run, trace = Run(), self.trace_type(self.explainer) if explained and not unread else None
        try:
            result = self._result(Interpreter(self.program, trace, _unreadable(unread), run), root, unread)
        except Refusal as found:
            if any(problem.code == MISSING_FACT for problem in found.problems):
                root, unread = self._reader.read(request)  # it decides otherwise, so no value may be kept
                try:
                    self._result(LookAhead(self.program, None, _unreadable(unread)), root, unread)
                except Refusal as further:
                    raise Refusal([*found.problems, *hidden_behind(found, further)]) from None
            raise
        run.steps = trace.steps() if trace else None
        return self.response(result, run)

    def _result(self, interpreter: Interpreter, root: Instance, unread: list[Problem]) -> Any:
        try:
            return interpreted_result(interpreter, self.question, root, unread)
        except Overworked as error:
            raise Refusal([*unread, *error.refusal.problems]) from None
        except RecursionError:
            raise Refusal.of(LIMIT_EXCEEDED, "", Message("request.values_too_deep")) from None

    def response(self, result: dict[str, Any], run: Run) -> dict[str, Any]:
        assumptions = []
        for fact, paths in run.assumed.items():
            assumptions.append({"fact": fact.name, "message": self._assumption(fact), "paths": paths})
        response: dict[str, Any] = {
            "rulebook": self._rulebook.copy(),
            "question": self.question.name,
            "result": result,
            "assumptions": assumptions,
            "readings": [*map(dict.copy, self._readings(frozenset(run.applied)))] if run.applied else [],
        }
        if run.steps is not None:
            response["trace"] = run.steps
        return response

    def _readings_of(self, applied: frozenset[Clause]) -> list[dict[str, str]]:
        used = {name for clause in applied for name in clause.readings}
        return [
            {"id": name, "option": reading.chosen, "message": f"{reading.title}: {reading.options[reading.chosen]}"}
            for name, reading in self.program.contract.readings.items()
            if name in used
        ]

    def _assumption_of(self, fact: Fact) -> str:
        assert fact.default
        words = self.program.display.words["assumed"]
        return fact.assumption or words.format(fact.label, self.program.phraser.sentence(fact.default))


def _unreadable(unread: list[Problem]) -> frozenset[str]:
    """An error in one member of a set or mapping makes the whole fact unreadable."""
    return frozenset(path for problem in unread for path in (problem.path, problem.path.rpartition("/")[0]))
