"""What examples expect, in words: against their answers, and against what an earlier version expected."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from api.web.reasoning import marked, moved_figures
from engine import Rulebook
from engine.analyse import Outcome, differences
from engine.editing import counterpart, effects_of
from engine.load import Example
from engine.model import Output, as_written

Row = tuple[str, str, str]  # a label, what it was and what it is
Pieces = list[tuple[str, bool]]  # of a reasoning, each with whether it is stale
NOTHING = "—"


@dataclass(frozen=True)
class ChangedExample:
    old: Example | None
    new: Example | None
    rows: list[Row]
    stale: Pieces

    @property
    def becomes_refusal(self) -> bool:
        return bool(self.old and self.new and "errors" in self.new.expect and "errors" not in self.old.expect)

    @property
    def keeps_reasoning(self) -> bool:
        """Although it expects something else."""
        return bool(self.old and self.new and self.old.why == self.new.why and self.old.expect != self.new.expect)


def outcomes_in(rulebook: Rulebook | None) -> dict[str, Outcome]:
    found = effects_of(rulebook, None, is_saved=True, with_examples=True).outcomes if rulebook else []
    return {outcome.example.name: outcome for outcome in found}


def stale_reasoning(rulebook: Rulebook, outcome: Outcome, earlier: dict[str, Outcome]) -> Pieces:
    """Empty where none of its figures is stale. An answer may stay the same although a step has moved."""
    before = earlier.get(outcome.example.name)
    moved = [(was, now) for _, was, now in unmet(rulebook, outcome)]
    moved += moved_figures(before.response, outcome.response) if before else []
    answered = outcome.response if outcome.differences and "trace" in outcome.response else None
    pieces = marked(outcome.example.why, moved, rulebook.contract.language, answered) if moved or answered else []
    return pieces if any(is_stale for _, is_stale in pieces) else []


def changed_examples(old: Rulebook, new: Rulebook) -> list[ChangedExample]:
    """Each that was added, removed or edited, or whose reasoning the new calculation has left behind."""
    before, after, found = outcomes_in(old), outcomes_in(new), []
    for name in {**after, **before}:
        was, now = (side[name].example if name in side else None for side in (before, after))
        stale = stale_reasoning(new, after[name], before) if now else []
        if stale or _content(was) != _content(now):
            old_rows, new_rows = _expected(old, was), _expected(new, now)
            rows = [(at, old_rows.get(at, NOTHING), new_rows.get(at, NOTHING)) for at in {**old_rows, **new_rows}]
            found.append(ChangedExample(was, now, [row for row in rows if row[1] != row[2]], stale))
    return sorted(found, key=lambda one: not (one.becomes_refusal or one.stale or one.new is None))


def unmet(rulebook: Rulebook, outcome: Outcome) -> list[Row]:
    """Empty where a refusal is expected or given."""
    if not outcome.differences or outcome.errors or "errors" in outcome.example.expect:
        return []
    outputs = rulebook.question(outcome.example.question).outputs
    return list(_differing(rulebook, outputs, outcome.example.expect, outcome.answer, ""))


def _content(example: Example | None) -> object:
    return example and (example.question, example.request, example.expect, example.why, example.readings)


def _expected(rulebook: Rulebook, example: Example | None) -> dict[str, str]:
    question = rulebook.questions.get(example.question) if example else None
    return dict(_leaves(rulebook, question.outputs, example.expect, "")) if question and example else {}


def _leaves(rulebook: Rulebook, outputs: tuple[Output, ...], expected: Any, within: str) -> Iterator[tuple[str, str]]:
    for output in (output for output in outputs if isinstance(expected, dict) and output.name in expected):
        value = expected[output.name]
        if output.kind == "list" and isinstance(value, list) and value:
            for position, item in enumerate(value, 1):
                yield from _leaves(rulebook, output.outputs, item, f"{within}{output.label} {position} › ")
        else:
            yield within + output.label, _shown(rulebook, output, value)


def _differing(
    rulebook: Rulebook, outputs: tuple[Output, ...], expected: Any, found: dict[str, Any], within: str
) -> Iterator[Row]:
    for output in outputs if isinstance(expected, dict) else ():
        was, now = expected.get(output.name), found.get(output.name)
        if output.name not in expected or not any(differences(was, now, "")):
            continue
        if output.kind == "list" and isinstance(was, list) and was and now:
            for position, item in enumerate(was):
                other = counterpart(item, position, now)
                label = f"{within}{output.label} {now.index(other) + 1} › "
                yield from _differing(rulebook, output.outputs, item, other, label)
        else:
            yield within + output.label, _shown(rulebook, output, was), _shown(rulebook, output, now)


def _shown(rulebook: Rulebook, output: Output, value: Any) -> str:
    if not value and value != 0:
        return NOTHING
    if output.formula is None:
        items = value if isinstance(value, list) else [value]
        return "; ".join(
            str(i.get("message") or next(iter(i.values()), "")) if isinstance(i, dict) else str(i) for i in items
        )
    try:
        is_figure = output.formula.type.is_numeric
        return rulebook.program.display.written(as_written(value) if is_figure else value, output.formula.type)
    except (ValueError, TypeError, KeyError, AttributeError):  # an example may expect anything at all
        return as_written(value)
