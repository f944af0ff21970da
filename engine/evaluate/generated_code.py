"""Generates code for the requests that a question really gets, once that has become cheaper than interpreting them."""

from collections.abc import Callable
from itertools import islice
from typing import Any, NamedTuple

from engine.compile.codegen.fast_path import FastPath
from engine.compile.codegen.module import GiveUp
from engine.compile.codegen.setting import Setting
from engine.compile.codegen.shape import Shape, items_in
from engine.compile.program import Program, Run
from engine.evaluate.explainer import Explainer
from engine.evaluate.quick_reader import QuickReader
from engine.evaluate.tracing_path import TracingPath
from engine.model import limits
from engine.model.contract import Question
from engine.model.problems import CannotCompute, Overworked, Refusal

INTERPRETED_ITEMS = 250  # of requests, which cost about as much to interpret as the code does to generate
_LARGE_REQUEST = 50  # items: the work on them may grow with the cube of their number


class GeneratedCode(NamedTuple):
    read: Callable[[Any], Run]
    release: Callable[[Run], None]
    result: Callable[[Run], dict[str, Any]]
    source: str

    def answer(self, request: Any) -> tuple[dict[str, Any], Run] | None:
        """None at the first thing out of the ordinary."""
        try:
            run = self.read(request)
        except (GiveUp, KeyError, TypeError, ValueError):
            return None
        try:
            return self.result(run), run
        except Overworked as error:
            raise error.refusal from None
        except (GiveUp, KeyError, ZeroDivisionError, CannotCompute, Refusal, RecursionError):
            return None
        finally:
            self.release(run)


def generated(program: Program, question: Question, shape: Shape, explainer: Explainer | None) -> GeneratedCode | None:
    """With an explainer, it also traces. None if the rulebook nests deeper than Python can."""
    setting = Setting.of(program, question, shape)
    module = setting.module
    try:
        answering = TracingPath(setting, explainer).answering() if explainer else _optimised(setting)
        setting.records.close(module.source(answering))
        names = *QuickReader(setting).functions(), answering
        read, release, result = module.compiled(*names)
    except (RecursionError, MemoryError, SyntaxError) as error:
        if isinstance(error, SyntaxError) and not error.msg.startswith("too many"):
            raise
        return None
    return GeneratedCode(read, release, result, module.source(*names))


def _optimised(setting: Setting) -> str:
    """A draft shows which values are read only once."""
    draft = FastPath(Setting.of(setting.program, setting.question, setting.shape))
    return FastPath(setting, draft.read_once(draft.module.source(draft.answering()))).answering()


class AdaptiveCode:
    """The shape only widens, to take in each kind of request that keeps coming. Threads may at worst both widen it."""

    def __init__(self, program: Program, question: Question, explainer: Explainer | None) -> None:
        self._program, self._question, self._explainer = program, question, explainer
        self._code: GeneratedCode | None = None
        self._covered = self._seen = Shape()
        self._interpreted, self._allowance = 0, INTERPRETED_ITEMS

    def answer(self, request: Any) -> tuple[dict[str, Any], Run] | None:
        """None if the request is left to the interpreter."""
        if self._code and (answered := self._code.answer(request)):
            return answered
        every = items_in(self._program.contract.request, request, self._question)
        items = [*islice(every, limits.REQUEST_THINGS)]
        if self._covered.covers(shape := Shape.of(items)):
            return None
        self._seen |= shape
        self._interpreted += len(items)
        if self._interpreted <= self._allowance and len(items) <= _LARGE_REQUEST:
            return None
        seen, self._interpreted, self._allowance = self._seen, 0, self._allowance + INTERPRETED_ITEMS
        code = generated(self._program, self._question, seen, self._explainer)
        self._code, self._covered = code, seen
        return code.answer(request) if code else None
