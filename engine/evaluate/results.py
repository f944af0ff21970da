"""Builds a question's result with the interpreter."""

from functools import partial
from itertools import compress
from typing import Any

from engine.compile.sequences import each
from engine.evaluate.interpreter import Interpreter
from engine.model.clauses import Finding
from engine.model.contract import Output, Question
from engine.model.problems import INVALID_FACT, MISSING_FACT, Problem, Refusal
from engine.model.things import Instance
from engine.word.subjects import finding_as_json

_LEFT_OUT = object()


def interpreted_result(interpreter: Interpreter, question: Question, root: Instance, unread: list[Problem]) -> Any:
    """`unread` is what was already wrong with the request; the missing facts are reported along with it."""
    results = _Results(interpreter, question, root)
    reported = {problem.path for problem in unread}
    problems = unread + [problem for problem in results.refusals() if not _is_under(problem.path, reported)]
    try:
        result = results.record(question.outputs, root[question.about.slot] if question.about.parent else root)
    except Refusal as refusal:
        if not problems:
            raise
        absent = (p for p in refusal.problems if p.code == MISSING_FACT and p.path not in interpreter.unreadable)
        problems += [problem for problem in absent if not _is_under(problem.path, reported)]
    if problems:
        raise Refusal(problems)
    return result


def _is_under(path: str, reported: set[str]) -> bool:
    steps = path.split("/")
    return any("/".join(steps[:length]) in reported for length in range(2, len(steps) + 1))


class _Results:
    def __init__(self, interpreter: Interpreter, question: Question, root: Instance) -> None:
        self.interpreter, self.program, self.question, self.root = interpreter, interpreter.program, question, root

    def refusals(self) -> list[Problem]:
        """A refusal that needs a missing fact is passed over: only the answer itself can make a fact required."""
        problems = []
        for finding in self.question.refusals:
            for instance in self.interpreter.navigator.spread_where_given(self.root, finding.subjects):
                try:
                    if self.interpreter.value(finding.value, instance):
                        found = finding_as_json(self.program.display, finding, instance)
                        problems.append(
                            Problem(INVALID_FACT, found["path"], f"{found['message']} ({found['article']})")
                        )
                except Refusal as refusal:
                    problems += [problem for problem in refusal.problems if problem.code != MISSING_FACT]
        return problems

    def record(self, outputs: tuple[Output, ...], instance: Instance) -> dict[str, Any]:
        values = each(partial(self._output, instance), outputs)
        return {output.name: value for output, value in zip(outputs, values, strict=True) if value is not _LEFT_OUT}

    def _output(self, instance: Instance, output: Output) -> Any:
        formula = self.interpreter.formula
        try:
            if output.when and not formula(output.when, instance):
                return _LEFT_OUT
            if output.formula:
                return self.program.serializer(output.formula.type)(formula(output.formula, instance))
            if output.over is None:
                return [found for listed in each(self._findings, self.question.listed_findings) for found in listed]

            def item(thing: Instance) -> Any:
                is_kept = output.where is None or formula(output.where, thing)
                return self.record(output.outputs, thing) if is_kept else _LEFT_OUT

            items = each(item, self.interpreter.items(output.over, (instance,)))
            return [found for found in items if found is not _LEFT_OUT]
        except Refusal as refusal:
            if output.if_known and refusal.only_missing_facts:
                return _LEFT_OUT
            raise

    def _findings(self, finding: Finding) -> list[dict[str, str]]:
        if finding in self.question.heeded:
            failing = self.interpreter.already_failing(finding, self.root)
        else:
            instances = self.interpreter.navigator.spread(self.root, finding.subjects)
            failing = list(compress(instances, each(partial(self.interpreter.value, finding.value), instances)))
        return [finding_as_json(self.program.display, finding, one) for one in failing]
