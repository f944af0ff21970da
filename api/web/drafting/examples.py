"""A version's examples, and bringing up to date those that a draft has changed."""

from dataclasses import dataclass

from starlette.responses import Response

from api.web.expectations import Pieces, Row, outcomes_in, stale_reasoning, unmet
from api.web.forms import GENERAL
from api.web.opened_version import InvalidDraft, OpenedVersion, OpenedVersionDep, version_pages
from api.web.page_context import GET_AND_POST
from api.web.reasoning import reasoning_of
from engine import Rulebook
from engine.analyse import Outcome
from engine.editing import effects_of, facts_lacking, remove_example, update_example
from engine.model import in_language

router = version_pages()


@dataclass(frozen=True)
class Listed:
    outcome: Outcome
    headline: tuple[str, str] | None  # the first figure of its result, with its label; None for a refusal
    rows: list[Row]
    stale: Pieces

    @property
    def name(self) -> str:
        return self.outcome.example.name

    @property
    def is_proposed(self) -> bool:
        """Its reasoning is of another answer, so the form offers one that is of this."""
        return bool(self.outcome.differences and (self.stale or not self.rows))


@router.api_route("/examples", methods=GET_AND_POST)
def open_examples(opened: OpenedVersionDep) -> Response:
    context, form, rulebook = opened.context, opened.context.form, opened.rulebook
    effects = effects_of(rulebook, None, is_saved=True, with_examples=True)
    if effects.diagnostics:
        raise InvalidDraft(opened)
    shows_form, earlier = (
        opened.shows_form,
        {} if opened.version.published_at else outcomes_in(opened.baseline_rulebook),
    )
    listed = [
        Listed(one, _headline(rulebook, one), unmet(rulebook, one), stale_reasoning(rulebook, one, earlier))
        for one in effects.outcomes
    ]
    failing = [one for one in listed if one.outcome.differences]
    stale = [one for one in listed if one.stale and not one.outcome.differences]
    if "remove" in form:
        copy, form["do"] = opened.workcopy(), "save"
        remove_example(copy, form.raw("remove"))
        if done := opened.save(copy.changes, notice="example_removed"):
            return done
    elif form.action == "save" and (done := _update(opened, failing, stale)):
        return done
    for one in (*failing, *stale):
        name, offered = f"why:{one.name}", _reasoning(rulebook, one)
        if form[name] == form[f"offered:{one.name}"]:  # what was not edited follows the answer
            form[name] = offered
        form[f"offered:{one.name}"] = offered
    if not context.posted:
        form["update"] = [one.name for one in failing if one.rows]  # never into a refusal, or out of one
    lacking = facts_lacking(effects)
    return opened.page(
        "drafting/examples.html",
        shows_form=shows_form,
        listed=listed,
        changed=[one for one in failing if one.headline],
        refused=[one for one in failing if not one.headline],
        stale=stale,
        lacking=lacking,
        lacking_count=len({outcome.example.name for lacks in lacking.values() for outcome, _ in lacks}),
    )


def _update(opened: OpenedVersion, failing: list[Listed], stale: list[Listed]) -> Response | None:
    context, form, copy = opened.context, opened.context.form, opened.workcopy()
    chosen = [one for one in failing if one.name in form.all("update")]
    reworded = [one for one in stale if form[f"why:{one.name}"] not in ("", one.outcome.example.why)]
    # What is accepted must be the answers that were shown, not those of a colleague's later save.
    if form["digest"] != opened.rulebook.digest:
        form.errors[GENERAL] = context.t("faults.edit_conflict")
    elif not (chosen or reworded):
        form.errors[GENERAL] = context.t("examples.none_chosen")
    with context.faults(GENERAL):
        for one in (*chosen, *reworded):
            update_example(copy, one.name, one.outcome.answer, form[f"why:{one.name}"])
    return opened.save(copy.changes, notice="examples_updated")


def _reasoning(rulebook: Rulebook, one: Listed) -> str:
    if not one.is_proposed:
        return one.outcome.example.why
    if one.headline:
        return reasoning_of(rulebook, one.outcome.response)
    return str(in_language(one.outcome.answer["errors"][0]["message"], rulebook.contract.language))


def _headline(rulebook: Rulebook, outcome: Outcome) -> tuple[str, str] | None:
    if outcome.errors:
        return None
    outputs = rulebook.question(outcome.example.question).outputs
    written = rulebook.program.display.written
    figures = (
        (o.label, written(outcome.answer[o.name], o.formula.type))
        for o in outputs
        if o.formula and o.name in outcome.answer
    )
    return next(figures, ("", ""))
