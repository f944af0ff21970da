"""Answers one question of one rulebook, for any number of requests and threads."""

from functools import cache, cached_property, lru_cache
from typing import Any

from engine.compile.fast_path import Answering, FastPath
from engine.compile.generated import GiveUp
from engine.compile.program import Program, Run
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
from engine.model.problems import LIMIT_EXCEEDED, MISSING_FACT, CannotCompute, Overworked, Refusal
from engine.model.things import Fact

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
        return self.fast(request, explained) or self.interpreted(request, explained)

    def fast(self, request: Any, explained: bool = False) -> dict[str, Any] | None:
        """None at the first thing out of the ordinary: the interpreter then finds the answer, or every error."""
        instances = self._quick_reader.read(request)
        if instances is None:
            root, unread = self._reader.read(request)
            if unread:
                return None
            instances = [root]
        try:
            if not explained:
                return self._response(self._fast_path(instances[0], run := Run()), run)
            traced = TracedRun(Trace(self._explainer))
            return self._response(self._tracing_path(instances[0], traced), traced) | {"trace": traced.trace.steps()}
        except Overworked as error:
            raise error.refusal from None
        except (GiveUp, KeyError, ZeroDivisionError, CannotCompute, Refusal, RecursionError):
            return None
        finally:
            for instance in instances:  # they refer to each other, and the cycle collector is slow to free them
                instance.clear()

    def interpreted(self, request: Any, explained: bool) -> dict[str, Any]:
        try:
            return self._run(Interpreter, request, explained)
        except Refusal as found:
            if any(problem.code == MISSING_FACT for problem in found.problems):
                try:
                    self._run(LookAhead, request, False)
                except Refusal as further:
                    raise Refusal([*found.problems, *hidden_behind(found, further)]) from None
            raise

    def _run(self, kind: type[Interpreter], request: Any, explained: bool) -> dict[str, Any]:
        root, unread = self._reader.read(request)
        trace = Trace(self._explainer) if explained and not unread else None
        # An error in one member of a set or mapping makes the whole fact unreadable.
        unreadable = frozenset(path for problem in unread for path in (problem.path, problem.path.rpartition("/")[0]))
        interpreter = kind(self.program, trace, unreadable)
        try:
            result = interpreted_result(interpreter, self.question, root, unread)
        except Overworked as error:
            raise Refusal([*unread, *error.refusal.problems]) from None
        except RecursionError:
            raise Refusal.of(LIMIT_EXCEEDED, "", Message("request.values_too_deep")) from None
        response = self._response(result, interpreter.run)
        return {**response, "trace": trace.steps()} if trace else response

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
