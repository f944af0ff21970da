"""Logged decisions, each with its explanation."""

import json
from contextlib import suppress

from starlette.responses import Response

from api.errors import Invalid, NotFound
from api.services.decision_log import Answer
from api.services.requests import read_request
from api.web.desk.view import contract_titles, in_words, version_of
from api.web.explanation import explain
from api.web.page_context import PageContextDep, pages
from api.web.reviews import attachment
from engine import documents
from engine.model import Message

router = pages()


@router.get("/decisions")
def list_decisions(context: PageContextDep) -> Response:
    """The search box takes a decision's id or a certificate's number."""
    context.form.fill({name: context.query(name) for name in ("q", "contract")})
    decisions, query = context.services.decisions, context.form["q"]
    with suppress(NotFound):
        if query:
            return context.redirect(f"/decisions/{decisions.get(context.actor, query).decision_id}")
    found = decisions.search(
        context.actor, certificate_number=query, rulebook_id=context.form["contract"], paging=context.paging
    )
    return context.page("records/decisions.html", decisions=found, titles=contract_titles(context))


@router.get("/decisions/{decision_id}")
def read_decision(context: PageContextDep, decision_id: str) -> Response:
    """The result is always the logged one. Its steps are too, unless the caller had asked for none."""
    decision = context.services.decisions.get(context.actor, decision_id)
    opened, logged = version_of(context, decision), json.loads(Answer.from_log(decision).whole_response())
    try:
        replay = context.services.decisions.replay(context.actor, decision_id)
        is_identical, steps = replay.identical, replay.response["trace"]
    except Invalid:
        replay, is_identical, steps = None, False, []
    try:
        stored = context.services.certificates.get(
            context.actor.within(decision.rulebook_id), decision.certificate_number or ""
        )
    except NotFound:
        stored = None
    question, request = opened.rulebook.question(decision.question), read_request(decision.request)
    response = {"trace": steps if is_identical else [], **logged}
    return opened.page(
        "records/decision.html",
        decision=decision,
        question=question,
        is_identical=is_identical,
        stored=stored,
        replay=replay,
        facts=in_words(opened.rulebook, question, request),
        explanation=explain(opened.rulebook, response, request if is_identical else None),
    )


@router.get("/decisions/{decision_id}/statement.{extension}")
def download_statement(context: PageContextDep, decision_id: str, extension: str) -> Response:
    replay = context.services.decisions.replay(context.actor, decision_id)
    if extension not in ("pdf", "docx") or not replay.identical:
        raise NotFound(Message("pages.no_document"))
    decision = replay.decision
    rulebook, request = version_of(context, decision).rulebook, read_request(decision.request)
    letterhead = context.services.settings.letterhead
    content = documents.render_statement(rulebook, extension, decision.question, request, letterhead=letterhead)
    return attachment(content, decision.decision_id, extension)


@router.get("/decisions/{decision_id}/letter.{extension}")
def download_letter(context: PageContextDep, decision_id: str, extension: str) -> Response:
    if extension not in ("pdf", "docx"):
        raise NotFound(Message("pages.no_document"))
    return attachment(context.services.letters.of_decision(context.actor, decision_id, extension), "letter", extension)
