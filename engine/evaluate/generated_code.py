"""The code that reads and answers requests of one shape."""

from collections.abc import Callable
from typing import Any, NamedTuple

from engine.compile.codegen.fast_path import FastPath
from engine.compile.codegen.module import GiveUp
from engine.compile.codegen.setting import Setting
from engine.compile.codegen.shape import Shape
from engine.compile.program import Program, Run
from engine.evaluate.explainer import Explainer
from engine.evaluate.json_tracing_path import JsonTracingPath
from engine.evaluate.quick_reader import QuickReader
from engine.evaluate.tracing_path import TracingPath
from engine.model.contract import Question
from engine.model.problems import CannotCompute, Overworked, Refusal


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


def generated(
    program: Program, question: Question, shape: Shape, explainer: Explainer | None, in_json: bool = False
) -> GeneratedCode:
    """With an explainer, it also traces: the run's steps are dictionaries or, `in_json`, the bytes of their JSON."""
    setting = Setting.of(program, question, shape)
    tracing = JsonTracingPath if in_json else TracingPath
    answering = tracing(setting, explainer).answering() if explainer else _optimised(setting)
    setting.records.close(setting.module.source(answering))
    names = *QuickReader(setting).functions(), answering
    read, release, result = setting.module.compiled(*names)
    return GeneratedCode(read, release, result, setting.module.source(*names))


def _optimised(setting: Setting) -> str:
    """A draft shows which values are read only once."""
    draft = FastPath(Setting.of(setting.program, setting.question, setting.shape))
    return FastPath(setting, draft.read_once(draft.module.source(draft.answering()))).answering()
