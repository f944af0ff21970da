"""A version's examples, and bringing up to date those that a draft has changed."""

from collections.abc import Iterator
from typing import Any

from starlette.responses import Response

from api.web.forms import GENERAL
from api.web.opened_version import InvalidDraft, OpenedVersionDep, version_pages
from api.web.page_context import GET_AND_POST
from engine import Rulebook
from engine.analyse import Outcome, differences
from engine.editing import counterpart, effects_of, remove_example, update_example
from engine.model import Output, as_written

router = version_pages()

Row = tuple[str, str, str]  # a label, what was expected and what is found


@router.api_route("/examples", methods=GET_AND_POST)
def open_examples(opened: OpenedVersionDep) -> Response:
    context, form, rulebook = opened.context, opened.context.form, opened.rulebook
    effects = effects_of(rulebook, None, is_saved=True, with_examples=True)
    if effects.diagnostics:
        raise InvalidDraft(opened)
    shows_form = opened.shows_form
    if "remove" in form:
        copy, form["do"] = opened.workcopy(), "save"
        remove_example(copy, form.raw("remove"))
        if done := opened.save(copy.changes, notice="example_removed"):
            return done
    elif form.action == "save":
        copy = opened.workcopy()
        # What is accepted must be the answers that were shown, not those of a colleague's later save.
        if form["digest"] != rulebook.digest:
            form.errors[GENERAL] = context.t("faults.edit_conflict")
        with context.faults(GENERAL):
            for outcome in effects.failing:
                if (name := outcome.example.name) in form.all("update"):
                    update_example(copy, name, outcome.answer, form[f"why:{name}"])
        if done := opened.save(copy.changes, notice="examples_updated"):
            return done
    form.fill({f"why:{outcome.example.name}": outcome.example.why for outcome in effects.failing})
    if not context.posted:
        form["update"] = [outcome.example.name for outcome in effects.failing]
    return opened.page(
        "drafting/examples.html",
        shows_form=shows_form,
        failing=[(outcome, _rows(rulebook, outcome)) for outcome in effects.failing],
        outcomes=[(outcome, _headline(rulebook, outcome)) for outcome in effects.outcomes],
    )


def _headline(rulebook: Rulebook, outcome: Outcome) -> tuple[str, str] | None:
    """The first figure of its result, with its label; None for a refusal."""
    if "result" not in outcome.response:
        return None
    outputs = rulebook.question(outcome.example.question).outputs
    written = rulebook.program.display.written
    figures = (
        (o.label, written(outcome.answer[o.name], o.formula.type))
        for o in outputs
        if o.formula and o.name in outcome.answer
    )
    return next(figures, ("", ""))


def _rows(rulebook: Rulebook, outcome: Outcome) -> list[Row]:
    """Empty where a refusal is expected or given: the checker's own words say that better."""
    if "result" not in outcome.response or "errors" in outcome.example.expect:
        return []
    outputs = rulebook.question(outcome.example.question).outputs
    return list(_differing(rulebook, outputs, outcome.example.expect, outcome.answer, ""))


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
        return "—"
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
