"""Runs a rulebook's examples, and says where an answer differs from the expected one."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal, InvalidOperation
from functools import cached_property, lru_cache
from typing import Any

from engine.evaluate.evaluator import Evaluator
from engine.evaluate.json_text import dump_json
from engine.evaluate.trace import UnwordedTrace
from engine.load.examples import Example
from engine.model.diagnostics import Diagnostic, RulebookError, nearest
from engine.model.messages import ENGLISH, Message, in_language
from engine.model.problems import Refusal
from engine.rulebook import Rulebook

MOST_EXAMPLES, MOST_VARIANTS = 2_000, 100
_PROBLEMS_SHOWN = 10
_ERRORS: dict[str, Any] = {"items": {"properties": {"code": {}, "path": {}, "message": {}}}}


@dataclass(frozen=True)
class Outcome:
    example: Example
    answer: dict[str, Any]  # the result, or a refusal's `errors`
    differences: list[str]
    applied: frozenset[str] = frozenset()  # the ids of the clauses in its trace
    is_refused: bool = False
    rulebook: Rulebook | None = field(default=None, compare=False)  # whose example it is

    @cached_property
    def response(self) -> dict[str, Any]:
        """With its trace, which takes longer to word than the answer to find, and which few callers want."""
        if self.is_refused or self.rulebook is None:
            return self.answer
        evaluator = _evaluator(Evaluator, self.rulebook.for_example(self.example), self.example.question)
        return evaluator.interpreted(self.example.request, explained=True)

    @property
    def errors(self) -> list[dict[str, str]]:
        return self.answer["errors"] if self.is_refused else []

    def as_json(self, language: str = ENGLISH) -> dict[str, Any]:
        example = self.example
        return {
            "name": example.name,
            "question": example.question,
            "passed": not self.differences,
            "differences": [str(in_language(difference, language)) for difference in self.differences],
            "file": example.place.file,
            "line": example.place.line,
        }


def run_examples(rulebook: Rulebook, examples: list[Example] | None = None) -> list[Outcome]:
    """Raises RulebookError if the examples cannot be read, or switch a reading that does not exist."""
    listed = rulebook.examples if examples is None else examples
    return list(outcomes_of(listed, rulebook, rulebook.with_readings))


def outcomes_of(
    examples: list[Example], rulebook: Rulebook, with_readings: Callable[[Mapping[str, str]], Rulebook]
) -> Iterator[Outcome]:
    variants: dict[object, Rulebook] = {}
    for count, example in enumerate(examples):
        key = frozenset(example.readings.items()), repr(example.tables or None)
        if count == MOST_EXAMPLES or (key not in variants and len(variants) == MOST_VARIANTS):
            message = Message("checker.too_many_examples", examples=MOST_EXAMPLES, variants=MOST_VARIANTS)
            raise RulebookError([Diagnostic("limit_exceeded", message, example.place)])
        if key not in variants:
            variants[key] = rulebook.for_example(example) if example.tables else with_readings(example.readings)
        yield replace(_outcome(example, variants[key]), rulebook=rulebook)


class _UnwordedEvaluator(Evaluator):
    trace_type = UnwordedTrace


@lru_cache(maxsize=32)
def _evaluator(kind: type[Evaluator], rulebook: Rulebook, question: str) -> Evaluator:
    """For the interpreter: no two examples are much alike, so generated code would never pay for itself."""
    return kind(rulebook.program, rulebook.question(question), rulebook.digest)


def _outcome(example: Example, rulebook: Rulebook) -> Outcome:
    try:
        response = _evaluator(_UnwordedEvaluator, rulebook, example.question).interpreted(example.request, True)
    except Refusal as refusal:
        errors, expects_refusal = refusal.as_json(), "errors" in example.expect
        found = list(differences(example.expect, errors, "")) if expects_refusal else [_refused(refusal)]
        return Outcome(example, errors, found, is_refused=True)
    result, applied = response["result"], frozenset(step["clause"] for step in response["trace"])
    return Outcome(example, result, list(differences(example.expect, result, "")), applied)


def _refused(refusal: Refusal) -> str:
    said: str = ""
    for problem in refusal.problems[:_PROBLEMS_SHOWN]:
        one = Message("checker.problem", path=problem.path or "/", said=problem.message, code=problem.code)
        said = Message("checker.lines", first=said, second=one) if said else one
    return Message("checker.refused", problems=said)


def example_faults(rulebook: Rulebook, outcomes: list[Outcome]) -> Iterator[Diagnostic]:
    if not outcomes:
        yield Diagnostic("no_examples", Message("checker.no_examples"), rulebook.source.header.key_places["id"])
    for outcome in outcomes:
        name, place = outcome.example.name, outcome.example.place
        for difference in outcome.differences:
            yield Diagnostic(
                "example_fails", Message("checker.example_fails", example=name, difference=difference), place
            )
        yield from _misspelt_names(rulebook, outcome.example)


def _misspelt_names(rulebook: Rulebook, example: Example) -> Iterator[Diagnostic]:
    """A name that no result has is always absent, so expecting null of it tests nothing."""
    if example.question not in rulebook.questions:
        return
    result = rulebook.response_schema(example.question)["properties"]["result"]
    schema = {"properties": result["properties"] | {"errors": _ERRORS}} if "errors" in example.expect else result
    for path, known in _unknown_nulls(example.expect, schema, ""):
        message = Message("checker.example_unknown_name", example=example.name, path=path)
        yield Diagnostic("unknown_name", message, example.place, "error", nearest(path.rpartition("/")[2], known))


def _unknown_nulls(expected: Any, schema: dict[str, Any], path: str) -> Iterator[tuple[str, list[str]]]:
    if isinstance(expected, list):
        for position, item in enumerate(expected):
            yield from _unknown_nulls(item, schema.get("items", {}), f"{path}/{position}")
    elif isinstance(expected, dict):
        known = schema.get("properties", {})
        for name, value in expected.items():
            if name in known:
                yield from _unknown_nulls(value, known[name], f"{path}/{name}")
            elif value is None:
                yield f"{path}/{name}", list(known)


def differences(expected: Any, found: Any, path: str) -> Iterator[str]:
    """An answer may hold more than is expected. Each expected item of a list must be in it; [] means empty."""
    if isinstance(expected, dict) and isinstance(found, dict):
        for key, value in expected.items():
            yield from differences(value, found.get(key), f"{path}/{key}")
    elif isinstance(expected, list) and isinstance(found, list) and expected and found:
        for item in expected:
            yield from min((list(differences(item, other, f"{path}/{i}")) for i, other in enumerate(found)), key=len)
    elif not _same(expected, found):
        yield Message("checker.should_be", path=path, expected=_shown(expected), found=_shown(found))


def _same(expected: Any, found: Any) -> bool:
    if isinstance(expected, int | Decimal) and not isinstance(expected, bool) and isinstance(found, str):
        try:
            return Decimal(found) == expected
        except InvalidOperation:
            return False
    return isinstance(expected, bool) == isinstance(found, bool) and bool(expected == found)


def _shown(value: Any) -> str:
    return Message("checker.absent") if value is None else dump_json(value).decode()[:200]
