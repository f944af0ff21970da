"""Puts the examples of both rulebooks to both, and lists the answers that differ."""

from collections.abc import Iterator
from dataclasses import replace
from functools import reduce
from typing import Any, TypeAlias

from engine.analyse.examples import MOST_EXAMPLES, MOST_VARIANTS
from engine.diff.changes import AnswerChange, ExampleChange
from engine.load.examples import Example
from engine.model.contract import Output
from engine.model.diagnostics import Diagnostic, RulebookError
from engine.model.messages import Message
from engine.model.problems import Refusal, pointer
from engine.rulebook import Rulebook

Leaves: TypeAlias = dict[str, tuple[Any, str, str]]  # by path: the value, its label and its words
_ERRORS = "/errors"


def examples_of(old: Rulebook, new: Rulebook) -> list[Example]:
    """An example that both have, with the same request, counts once."""
    asked = {example.name: (example.question, example.request, example.readings) for example in new.examples}
    return [*new.examples, *(e for e in old.examples if asked.get(e.name) != (e.question, e.request, e.readings))]


def changed_examples(old: Rulebook, new: Rulebook, examples: list[Example]) -> Iterator[ExampleChange]:
    variants: dict[object, tuple[Rulebook, Rulebook]] = {}
    for count, example in enumerate(examples):
        key = frozenset(example.readings.items()), repr(example.tables or None)
        if count == 2 * MOST_EXAMPLES or (key not in variants and len(variants) == 2 * MOST_VARIANTS):
            message = Message("diff.too_many_examples")
            raise RulebookError([Diagnostic("limit_exceeded", message, example.place)])
        if key not in variants:
            variants[key] = _as_supposed(old, example), _as_supposed(new, example)
        if answers := answer_changes(*variants[key], example.question, example.request):
            yield ExampleChange(example.name, example.question, answers)


def answer_changes(old: Rulebook, new: Rulebook, question: str, request: dict[str, Any]) -> tuple[AnswerChange, ...]:
    return tuple(_differences(_answer(old, question, request), _answer(new, question, request)))


def _as_supposed(rulebook: Rulebook, example: Example) -> Rulebook:
    """With the example's readings and table rows, as far as this rulebook has a place for them."""
    known = rulebook.contract.readings
    readings = {name: way for name, way in example.readings.items() if name in known and way in known[name].options}
    try:
        return rulebook.for_example(replace(example, readings=readings))
    except RulebookError:
        return rulebook.with_readings(readings)


def _answer(rulebook: Rulebook, question: str, request: dict[str, Any]) -> Leaves:
    try:
        result = rulebook.answer(question, request)["result"]
    except Refusal as refusal:
        problems = frozenset((problem.code, problem.path) for problem in refusal.problems)
        return {_ERRORS: (problems, Message("diff.refusal"), _joined([p.message for p in refusal.problems[:3]]))}
    return dict(_leaves(rulebook, rulebook.question(question).outputs, result, "", ""))


def _joined(sentences: list[str]) -> str:
    return reduce(lambda first, second: Message("diff.sentences", first=first, second=second), sentences)


def _leaves(
    rulebook: Rulebook, outputs: tuple[Output, ...], result: dict[str, Any], path: str, within: str
) -> Iterator[tuple[str, tuple[Any, str, str]]]:
    for output in (output for output in outputs if output.name in result):
        value, at, label = result[output.name], pointer(path, output.name), f"{within}{output.label}"
        if output.formula:
            yield at, (value, label, rulebook.program.display.written(value, output.formula.type))
        elif output.kind == "list":
            for index, item in enumerate(value):
                yield from _leaves(rulebook, output.outputs, item, f"{at}/{index}", f"{label} {index + 1} › ")
        elif value:
            found = sorted((finding["clause"], finding["severity"], finding["path"]) for finding in value)
            yield at, (found, label, " ".join(finding["message"] for finding in value))


def _differences(before: Leaves, after: Leaves) -> Iterator[AnswerChange]:
    paths = list(dict.fromkeys([*after, *before]))
    if (_ERRORS in before) != (_ERRORS in after):  # the headline figures say enough of the side that answers
        paths = [path for path in paths if path.count("/") == 1]
    for path in paths:
        old, new = before.get(path), after.get(path)
        if not (old and new and old[0] == new[0]):
            label = (after if new else before)[path][1]
            yield AnswerChange(path, label, old[2] if old else None, new[2] if new else None)
