"""Trying a case on one version, and keeping it as an example. Nothing that is tried here is logged."""

from contextlib import suppress
from typing import Any

from starlette.responses import Response

from api.errors import NotFound
from api.services.access import Permission
from api.web.explanation import explain
from api.web.forms import GENERAL
from api.web.opened_version import OpenedVersion, OpenedVersionDep, version_pages
from api.web.page_context import GET_AND_POST
from api.web.reasoning import reasoning_of
from api.web.trying.fact_form import FactForm
from api.web.trying.grid import crossing_of, read_cells, take_grid
from api.web.trying.needs import try_request
from engine import Refusal, Rulebook, RulebookError, parse_request
from engine.documents import statement_of
from engine.editing import add_example, expectation
from engine.load import Example
from engine.model import Message

router = version_pages()


def examples_in(rulebook: Rulebook | None) -> list[Example]:
    with suppress(RulebookError):
        return rulebook.examples if rulebook else []
    return []


@router.api_route("/try", methods=GET_AND_POST)
def try_case(opened: OpenedVersionDep) -> Response:
    """It starts from `?example=NAME`, from the first example of `?question=`, or with `?empty=yes` from nothing.

    `?request=JSON` is how a finding of the checker hands over the request that shows it.
    """
    context, form, rulebook = opened.context, opened.context.form, opened.rulebook
    context.actor.require(Permission.EVALUATE)
    if rulebook.source.abstract or not rulebook.questions:
        raise NotFound(Message("pages.no_question"))
    known = examples_in(rulebook) or examples_in(opened.baseline_rulebook)
    chosen = next((example for example in known if example.name == context.query("example")), None)
    usual = rulebook.contract.roles.question
    wanted = (chosen.question if chosen else "", context.query("question"), usual, *rulebook.questions)
    question = rulebook.questions[next(name for name in wanted if name in rulebook.questions)]
    examples = [example for example in known if example.question == question.name]
    facts = FactForm(context, rulebook, question)
    if not context.posted:
        answered = [example for example in examples if "errors" not in example.expect and not example.readings]
        start = chosen or min(answered, key=lambda example: not example.show, default=None)
        if context.query("request"):
            _fill_from_address(facts, context.request.query_params["request"])
        elif start and not context.query("empty"):
            facts.fill(start.request)
        else:
            facts.start_empty()
    crossing = crossing_of(question)
    if crossing and context.posted:
        read_cells(form, facts, crossing)
    action, _, pointer = form.action.partition(":")
    if action in ("add", "remove"):
        (facts.add if action == "add" else facts.remove)(pointer)
    request = facts.request()
    needs = try_request(rulebook, question.name, request)
    response = None if form.errors else needs.response
    if response and form.action == "save" and (done := _kept(opened, request, response)):
        return done
    root = facts.parts(needs)
    grid = take_grid(root, form, facts, crossing)
    chosen_by_events = {one.fact.type.choice for column in (grid.columns if grid else ()) for one in column.inputs}
    sets = [one for one in facts.inputs if one.fact.type.kind == "set" and one.is_given]
    return opened.page(
        "trying/trial.html",
        question=question,
        examples=examples,
        chosen=chosen,
        root=root,
        grid=grid,
        insured=[one for one in sets if one.fact.type.choice in chosen_by_events and not one.fact.thing.many],
        missing=[one for one in facts.inputs if one.is_missing and one.name not in form.errors],
        lacking=needs.missing,
        wrong=[one for one in facts.inputs if one.name in form.errors],
        problems=facts.unplaced,
        explanation=explain(rulebook, response, request) if response else None,
    )


def _fill_from_address(facts: FactForm, written: str) -> None:
    try:
        facts.fill(parse_request(written))
    except (Refusal, AttributeError, LookupError, TypeError, ValueError):
        raise NotFound(Message("pages.no_such_request")) from None


def _kept(opened: OpenedVersion, request: dict[str, Any], response: dict[str, Any]) -> Response | None:
    """On a version that cannot be edited, the example goes into a new draft of it."""
    context, version, rulebook = opened.context, opened.version, opened.rulebook
    context.actor.require(Permission.WRITE_RULEBOOKS)
    question, statement = rulebook.question(response["question"]), statement_of(rulebook, response)
    example = {
        "name": " ".join(context.form["example_name"].split())
        or ": ".join([question.label, *dict(statement.figures[:1]).values()]),
        "question": question.name,
        "why": reasoning_of(rulebook, response),
        "request": request,
        "expect": expectation(question.outputs, response["result"]),
    }
    with context.faults(GENERAL):
        copy = opened.workcopy()
        add_example(copy, example)
        if not opened.is_editable:
            opened = OpenedVersion(
                context, context.services.drafts.start(context.actor, version.rulebook_id, version.number)
            )
        return opened.save(copy.changes, f"{opened.url}/examples", "example_kept")
    return None
