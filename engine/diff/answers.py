"""Puts the examples of both rulebooks to both, and lists the answers that differ."""

import threading
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache, lru_cache, partial, reduce
from typing import Any, NamedTuple, TypeAlias

from engine.analyse.examples import MOST_EXAMPLES, MOST_VARIANTS
from engine.compile.program import Program
from engine.diff.changes import AnswerChange, ExampleChange
from engine.diff.edited_program import EditedProgram
from engine.diff.local_edit import LocalEdit
from engine.diff.rechecking import Evaluation, Recheck, Recorder
from engine.load.examples import Example
from engine.model.contract import Output
from engine.model.diagnostics import Diagnostic, RulebookError
from engine.model.messages import Message
from engine.model.problems import LIMIT_EXCEEDED, Refusal, pointer
from engine.model.types import TEXT
from engine.rulebook import Rulebook

Leaves: TypeAlias = dict[str, tuple[Any, str, str]]  # by path: the value, its label and its words
_Readings: TypeAlias = frozenset[tuple[str, str]]
_ERRORS = "/errors"
_ANSWERS_IN_A_COMPILATION = 30  # they take as long


class _Key(NamedTuple):
    readings: _Readings
    tables: str
    question: str
    request: str


class _Answer(NamedTuple):
    leaves: Leaves
    evaluations: list[Evaluation] | None  # None where a limit cut them short, or where none was made


def examples_of(old: Rulebook, new: Rulebook) -> list[Example]:
    """An example that both have, with the same request, counts once."""
    asked = {example.name: (example.question, example.request, example.readings) for example in new.examples}
    return [*new.examples, *(e for e in old.examples if asked.get(e.name) != (e.question, e.request, e.readings))]


def changed_examples(
    old: Rulebook, new: Rulebook, edit: LocalEdit | None = None, most: int | None = None
) -> tuple[ExampleChange, ...] | None:
    """`edit` is what led to `new`, with the same examples, and spares those that it does not change.

    With `most`, None if an earlier side is yet to be answered, or the rest is more work than so many answers.
    """
    examples, keys = _keyed_examples(old, edit.before if edit else new)
    asked = dict(zip(keys, examples, strict=True))
    sides = [old, edit.before if edit else new]
    if most is not None and any(asked.keys() - _kept(side.digest)[1].keys() for side in sides):
        return None
    before, after = (_answers(side, asked) for side in sides)
    if edit:
        if (edited := _answered_again(edit, asked, after, most)) is None:
            return None
        after = edited
    return tuple(
        ExampleChange(example.name, example.question, answers)
        for key, example in zip(keys, examples, strict=True)
        if before[key].leaves != after[key].leaves
        if (answers := tuple(_differences(before[key].leaves, after[key].leaves)))
    )


def answer_changes(old: Rulebook, new: Rulebook, question: str, request: dict[str, Any]) -> tuple[AnswerChange, ...]:
    before, after = (_answer(_recorders(side), question, request).leaves for side in (old, new))
    return tuple(_differences(before, after))


@lru_cache(maxsize=4)
def _keyed_examples(old: Rulebook, new: Rulebook) -> tuple[list[Example], list[_Key]]:
    examples = examples_of(old, new)
    return examples, list(_keys(examples))


def _keys(examples: list[Example]) -> Iterator[_Key]:
    variants = set()
    for count, example in enumerate(examples):
        variants.add(variant := (frozenset(example.readings.items()), repr(example.tables or None)))
        if count == 2 * MOST_EXAMPLES or len(variants) > 2 * MOST_VARIANTS:
            raise RulebookError([Diagnostic("limit_exceeded", Message("diff.too_many_examples"), example.place)])
        yield _Key(*variant, example.question, repr(example.request))


def _answered_again(
    edit: LocalEdit, asked: dict[_Key, Example], before: dict[_Key, _Answer], most: int | None
) -> dict[_Key, _Answer] | None:
    """Each example's answer after the edit, by the shortest way that is open to it."""
    recheck, revised, moved, compiled = Recheck(edit), {}, {}, {}
    program_for = cache(lambda readings: _program(edit, dict(readings)))
    for key, example in asked.items():
        if example.tables or (program := program_for(key.readings)) is None:
            compiled[key] = example
        elif answer := _revised(recheck, program, example.question, before[key]):
            revised[key] = answer
        else:
            moved[key] = example
    variants = {(key.readings, key.tables) for key in compiled}
    if most is not None and len(moved) + len(compiled) + _ANSWERS_IN_A_COMPILATION * len(variants) > most:
        return None

    @cache
    def recorder(readings: _Readings, question: str) -> Recorder:
        program = program_for(readings)
        assert program
        return Recorder(program, program.question(edit.after.question(question)), edit.after.digest)

    answers = {key: _answer(partial(recorder, key.readings), e.question, e.request) for key, e in moved.items()}
    return revised | answers | _answered(edit.after, compiled)


def _revised(recheck: Recheck, program: EditedProgram, question: str, before: _Answer) -> _Answer | None:
    """None where it must be answered again."""
    if before.evaluations is None:
        return None
    leaves = before.leaves
    for evaluation in before.evaluations:
        if (revision := recheck.revision(program, question, evaluation)) is None:
            return None
        if revision.outputs:
            leaves = leaves | dict(_leaves(program, revision.outputs, revision.result, "", ""))
    # One that was left out for want of a fact, and is known now, must take its place among the others.
    return _Answer(leaves, None) if len(leaves) == len(before.leaves) else None


def _program(edit: LocalEdit, readings: dict[str, str]) -> EditedProgram | None:
    """None where the readings decide a text, and so perhaps how the keys of a derived thing are compared."""
    clauses = (c for c in edit.resting_on_readings if any(map(c.readings.get, readings)))
    if any(rule.target.type == TEXT for clause in clauses for rule in clause.rules):
        return None
    return EditedProgram(edit, _known(edit.after, readings))


@lru_cache(maxsize=8)
def _kept(_digest: str) -> tuple[threading.Lock, dict[_Key, _Answer]]:
    return threading.Lock(), {}


def _answers(rulebook: Rulebook, asked: dict[_Key, Example]) -> dict[_Key, _Answer]:
    """Kept, since an editor compares with the same two versions after every change."""
    lock, kept = _kept(rulebook.digest)
    with lock:
        if len(kept) > 2 * MOST_EXAMPLES:
            kept.clear()
        kept |= _answered(rulebook, {key: example for key, example in asked.items() if key not in kept})
        return {key: kept[key] for key in asked}


def _answered(rulebook: Rulebook, asked: dict[_Key, Example]) -> dict[_Key, _Answer]:
    variants, answers = {}, {}
    for key, example in asked.items():
        if (key.readings, key.tables) not in variants:
            variants[key.readings, key.tables] = _recorders(_as_supposed(rulebook, example))
        answers[key] = _answer(variants[key.readings, key.tables], example.question, example.request)
    return answers


def _recorders(rulebook: Rulebook) -> Callable[[str], Recorder]:
    return cache(lambda question: Recorder(rulebook.program, rulebook.question(question), rulebook.digest))


def _as_supposed(rulebook: Rulebook, example: Example) -> Rulebook:
    """With the example's readings and table rows, as far as this rulebook has a place for them."""
    readings = _known(rulebook, example.readings)
    try:
        return rulebook.for_example(replace(example, readings=readings))
    except RulebookError:
        return rulebook.with_readings(readings)


def _known(rulebook: Rulebook, readings: dict[str, str]) -> dict[str, str]:
    known = rulebook.contract.readings
    return {name: way for name, way in readings.items() if name in known and way in known[name].options}


def _answer(recorders: Callable[[str], Recorder], question: str, request: Any) -> _Answer:
    """By the interpreter: a few hundred answers do not earn back the cost of generating code."""
    evaluations: list[Evaluation] = []
    try:
        recorder = recorders(question)
        recorder.evaluations = evaluations
        result = recorder.interpreted(request, explained=False)["result"]
    except Refusal as refusal:
        problems = frozenset((problem.code, problem.path) for problem in refusal.problems)
        leaves = {_ERRORS: (problems, Message("diff.refusal"), _joined([p.message for p in refusal.problems[:3]]))}
        return _Answer(dict(leaves), None if any(code == LIMIT_EXCEEDED for code, _ in problems) else evaluations)
    return _Answer(dict(_leaves(recorder.program, recorder.question.outputs, result, "", "")), evaluations)


def _joined(sentences: list[str]) -> str:
    return reduce(lambda first, second: Message("diff.sentences", first=first, second=second), sentences)


def _leaves(
    program: Program, outputs: tuple[Output, ...], result: dict[str, Any], path: str, within: str
) -> Iterator[tuple[str, tuple[Any, str, str]]]:
    for output in (output for output in outputs if output.name in result):
        value, at, label = result[output.name], pointer(path, output.name), f"{within}{output.label}"
        if output.formula:
            yield at, (value, label, program.display.written(value, output.formula.type))
        elif output.kind == "list":
            for index, item in enumerate(value):
                yield from _leaves(program, output.outputs, item, f"{at}/{index}", f"{label} {index + 1} › ")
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
