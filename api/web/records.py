"""Stored certificates and logged decisions, each with its explanation."""

import json
from contextlib import suppress
from typing import Any

from starlette.responses import Response

from api.errors import Invalid, NotFound
from api.services.access import Permission
from api.services.answers import AnswerOptions
from api.services.certificate_rows import facts_of
from api.services.decision_log import Answer
from api.services.requests import read_request
from api.store.tables import Certificate, Decision
from api.web.explanation import explain
from api.web.opened_version import OpenedVersion
from api.web.page_context import PageContext, PageContextDep, pages
from api.web.reviews import attachment
from engine import Rulebook, documents
from engine.documents import Given, given_facts
from engine.evaluate import RequestReader
from engine.model import Message, Question

router = pages()


@router.get("/certificates")
def list_certificates(context: PageContextDep) -> Response:
    context.form.fill({name: context.query(name) for name in ("q", "contract")})
    found = context.services.certificates.search(
        context.actor, text=context.form["q"], rulebook_id=context.form["contract"], paging=context.paging
    )
    return context.page("records/certificates.html", certificates=found, titles=_titles(context))


@router.get("/certificates/{number:path}")
def read_certificate(context: PageContextDep, number: str) -> Response:
    """With what its version answers today, which is not logged."""
    services = context.services
    certificate = services.certificates.get(context.actor, number)
    opened, facts = _opened(context, certificate), facts_of(certificate)
    questions = [q for q in opened.rulebook.questions.values() if all(t.key in facts for t in q.takes)]
    roles = opened.rulebook.contract.roles
    wanted = context.query("question") or (roles.question if certificate.claim_count or not roles.claims else "")
    question = next((q for q in questions if q.name == wanted), questions[0] if questions else None)
    explanation, errors = None, []
    if question:
        try:
            answer = services.certificates.answer(
                context.actor, number, AnswerOptions(question.name, dry_run=True)
            ).items[0]
            assert isinstance(answer, Answer)
            request = {thing.key: facts[thing.key] for thing in question.takes}
            explanation = explain(opened.rulebook, json.loads(answer.whole_response()), request)
        except Invalid as error:
            errors = error.errors
    may_read = context.can(Permission.READ_DECISIONS)
    return opened.page(
        "records/certificate.html",
        certificate=certificate,
        facts=_in_words(opened.rulebook, question, facts) if question else [],
        questions=questions,
        question=question,
        explanation=explanation,
        errors=errors,
        decisions=services.decisions.search(context.actor, certificate_number=certificate.number).items
        if may_read
        else [],
        history=services.certificates.history(context.actor, number).items,
    )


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
    return context.page("records/decisions.html", decisions=found, titles=_titles(context))


@router.get("/decisions/{decision_id}")
def read_decision(context: PageContextDep, decision_id: str) -> Response:
    """The result is always the logged one. Its steps are too, unless the caller had asked for none."""
    decision = context.services.decisions.get(context.actor, decision_id)
    opened, logged = _opened(context, decision), json.loads(Answer.from_log(decision).whole_response())
    try:
        replay = context.services.decisions.replay(context.actor, decision_id)
        is_identical, steps = replay.identical, replay.response["trace"]
    except Invalid:
        is_identical, steps = False, []
    try:
        is_stored = bool(context.services.certificates.get(context.actor, decision.certificate_number or ""))
    except NotFound:
        is_stored = False
    question, request = opened.rulebook.question(decision.question), read_request(decision.request)
    response = {"trace": steps if is_identical else [], **logged}
    return opened.page(
        "records/decision.html",
        decision=decision,
        question=question,
        is_identical=is_identical,
        is_stored=is_stored,
        facts=_in_words(opened.rulebook, question, request),
        explanation=explain(opened.rulebook, response, request if is_identical else None),
    )


@router.get("/decisions/{decision_id}/statement.{extension}")
def download_statement(context: PageContextDep, decision_id: str, extension: str) -> Response:
    replay = context.services.decisions.replay(context.actor, decision_id)
    if extension not in ("pdf", "docx") or not replay.identical:
        raise NotFound(Message("pages.no_document"))
    decision = replay.decision
    rulebook, request = _opened(context, decision).rulebook, read_request(decision.request)
    letterhead = context.services.settings.letterhead
    content = documents.render_statement(rulebook, extension, decision.question, request, letterhead=letterhead)
    return attachment(content, decision.decision_id, extension)


def _opened(context: PageContext, record: Certificate | Decision) -> OpenedVersion:
    return OpenedVersion(context, context.services.registry.version(context.actor, record.rulebook_id, record.version))


def _titles(context: PageContext) -> dict[str, str]:
    listings = context.services.registry.rulebooks(context.actor)
    return {listing.id: listing.title for listing in listings if listing.timeline.releases and not listing.abstract}


def _in_words(rulebook: Rulebook, question: Question, request: dict[str, Any]) -> list[Given]:
    root, _ = RequestReader(rulebook.contract, question).read(request)
    return list(given_facts(rulebook, root))
