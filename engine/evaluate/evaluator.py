"""Answers one question of one rulebook, for any number of requests and threads."""

from functools import cache, cached_property, lru_cache
from typing import Any

from engine.compile.fast_path import Answering, FastPath
from engine.compile.generated import GiveUp
from engine.compile.program import Program, Run
from engine.compile.sequences import Sequences
from engine.evaluate.interpreter import Interpreter
from engine.evaluate.look_ahead import LookAhead, hidden_behind
from engine.evaluate.quick_reader import QuickReader
from engine.evaluate.request import RequestReader
from engine.evaluate.results import interpreted_result
from engine.evaluate.trace import Explainer, Trace
from engine.evaluate.tracing_path import TracedRun, TracingPath
from engine.model.clauses import Clause
from engine.model.contract import Question
from engine.model.messages import Message
from engine.model.problems import LIMIT_EXCEEDED, MISSING_FACT, CannotCompute, Overworked, Problem, Refusal
from engine.model.things import Fact, Instance

INTERPRETED_TRACES = 40  # cost about as much as generating the code, which a command or an edit would never earn back


class Evaluator:
    def __init__(self, program: Program, question: Question, digest: str) -> None:
        self.program, self.question = program, question
        self._rulebook = {"id": program.contract.id, "version": program.contract.version, "digest": digest}
        self._reader = RequestReader(program.contract, question)
        self._explainer = Explainer(program)
        self._traces = 0
        self._readings = lru_cache(maxsize=1024)(self._readings_of)
        self._assumption = cache(self._assumption_of)

    @cached_property
    def _fast_path(self) -> Answering:
        return FastPath(self.program, self.question).answering()

    @cached_property
    def _tracing_path(self) -> Answering:
        return TracingPath(self._explainer, self.question).answering()

    @cached_property
    def _quick_reader(self) -> QuickReader:
        return QuickReader(self.program.contract, self.question)

    def answer(self, request: Any, explained: bool) -> dict[str, Any]:
        if explained and self._traces < INTERPRETED_TRACES:
            self._traces += 1
            return self.interpreted(request, explained)
        begun = self._begun(request, explained)
        if response := self._generated(*begun):
            return response
        # The interpreter goes on from the values found so far. Only a trace must start again, once it has an answer.
        instances, unread, run = begun
        run.work, run.sequences = 0, Sequences()
        response = self._finished(request, instances[0], unread, run, None)
        return self.interpreted(request, explained) if explained else response

    def fast(self, request: Any, explained: bool = False) -> dict[str, Any] | None:
        """By generated code alone: None at the first thing out of the ordinary."""
        return self._generated(*self._begun(request, explained))

    def interpreted(self, request: Any, explained: bool) -> dict[str, Any]:
        root, unread = self._reader.read(request)
        return self._finished(
            request, root, unread, Run(), Trace(self._explainer) if explained and not unread else None
        )

    def _begun(self, request: Any, explained: bool) -> tuple[list[Instance], list[Problem], Run]:
        run = TracedRun(Trace(self._explainer)) if explained else Run()
        if instances := self._quick_reader.read(request):
            return instances, [], run
        root, unread = self._reader.read(request)
        return [root], unread, run

    def _generated(self, instances: list[Instance], unread: list[Problem], run: Run) -> dict[str, Any] | None:
        if unread:
            return None
        try:
            if isinstance(run, TracedRun):
                response = self._response(self._tracing_path(instances[0], run), run) | {"trace": run.trace.steps()}
            else:
                response = self._response(self._fast_path(instances[0], run), run)
        except Overworked as error:
            raise error.refusal from None
        except (GiveUp, KeyError, ZeroDivisionError, CannotCompute, Refusal, RecursionError):
            return None
        for instance in instances:  # they refer to each other, and the cycle collector is slow to free them
            instance.clear()
        return response

    def _finished(
        self, request: Any, root: Instance, unread: list[Problem], run: Run, trace: Trace | None
    ) -> dict[str, Any]:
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
        response = self._response(result, run)
        return {**response, "trace": trace.steps()} if trace else response

    def _result(self, interpreter: Interpreter, root: Instance, unread: list[Problem]) -> Any:
        try:
            return interpreted_result(interpreter, self.question, root, unread)
        except Overworked as error:
            raise Refusal([*unread, *error.refusal.problems]) from None
        except RecursionError:
            raise Refusal.of(LIMIT_EXCEEDED, "", Message("request.values_too_deep")) from None

    def _response(self, result: dict[str, Any], run: Run) -> dict[str, Any]:
        assumptions = []
        for fact, paths in run.assumed.items():
            assumptions.append({"fact": fact.name, "message": self._assumption(fact), "paths": paths})
        return {
            "rulebook": self._rulebook.copy(),
            "question": self.question.name,
            "result": result,
            "assumptions": assumptions,
            "readings": [*map(dict.copy, self._readings(frozenset(run.applied)))] if run.applied else [],
        }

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
