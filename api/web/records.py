"""Stored certificates and logged decisions, each with its explanation."""

import json
from contextlib import suppress
from typing import Any

from starlette.responses import Response

from api.errors import Invalid, NotFound
from api.services.access import Permission
from api.services.answers import Asking
from api.services.certificates import facts_of
from api.services.decision_log import Answer
from api.services.requests import read_request
from api.store.tables import Certificate, Decision
from api.web.explanation import explain
from api.web.opened import Opened
from api.web.reviews import attachment
from api.web.visit import Visit, Visiting, pages
from engine import Rulebook, documents
from engine.documents import Given, given_facts
from engine.evaluate import RequestReader
from engine.model import Message, Question

router = pages()


@router.get("/certificates")
def list_certificates(visit: Visiting) -> Response:
    visit.form.fill({name: visit.query(name) for name in ("q", "contract")})
    found = visit.services.certificates.search(
        visit.actor, text=visit.form["q"], rulebook_id=visit.form["contract"], paging=visit.paging
    )
    return visit.page("records/certificates.html", certificates=found, titles=_titles(visit))


@router.get("/certificates/{number:path}")
def read_certificate(visit: Visiting, number: str) -> Response:
    """With what its version answers today, which is not logged."""
    services = visit.services
    certificate = services.certificates.get(visit.actor, number)
    opened, facts = _opened(visit, certificate), facts_of(certificate)
    questions = [q for q in opened.rulebook.questions.values() if all(t.key in facts for t in q.takes)]
    roles = opened.rulebook.contract.roles
    wanted = visit.query("question") or (roles.question if certificate.claim_count or not roles.claims else "")
    question = next((q for q in questions if q.name == wanted), questions[0] if questions else None)
    explanation, errors = None, []
    if question:
        try:
            answer = services.certificates.answer(visit.actor, number, Asking(question.name, dry_run=True)).items[0]
            assert isinstance(answer, Answer)
            explanation = explain(opened.rulebook, json.loads(answer.whole_response()))
        except Invalid as error:
            errors = error.errors
    may_read = visit.can(Permission.READ_DECISIONS)
    return opened.page(
        "records/certificate.html",
        certificate=certificate,
        facts=_in_words(opened.rulebook, question, facts) if question else [],
        questions=questions,
        question=question,
        explanation=explanation,
        errors=errors,
        decisions=services.decisions.search(visit.actor, certificate_number=certificate.number).items
        if may_read
        else [],
        history=services.certificates.history(visit.actor, number).items,
    )


@router.get("/decisions")
def list_decisions(visit: Visiting) -> Response:
    """The search box takes a decision's id or a certificate's number."""
    visit.form.fill({name: visit.query(name) for name in ("q", "contract")})
    decisions, query = visit.services.decisions, visit.form["q"]
    with suppress(NotFound):
        if query:
            return visit.redirect(f"/decisions/{decisions.get(visit.actor, query).decision_id}")
    found = decisions.search(
        visit.actor, certificate_number=query, rulebook_id=visit.form["contract"], paging=visit.paging
    )
    return visit.page("records/decisions.html", decisions=found, titles=_titles(visit))


@router.get("/decisions/{decision_id}")
def read_decision(visit: Visiting, decision_id: str) -> Response:
    """The result is always the logged one. Its steps are too, unless the caller had asked for none."""
    decision = visit.services.decisions.get(visit.actor, decision_id)
    opened, logged = _opened(visit, decision), json.loads(Answer.from_log(decision).whole_response())
    try:
        replay = visit.services.decisions.replay(visit.actor, decision_id)
        is_identical, steps = replay.identical, replay.response["trace"]
    except Invalid:
        is_identical, steps = False, []
    try:
        is_stored = bool(visit.services.certificates.get(visit.actor, decision.certificate_number or ""))
    except NotFound:
        is_stored = False
    question = opened.rulebook.question(decision.question)
    return opened.page(
        "records/decision.html",
        decision=decision,
        question=question,
        is_identical=is_identical,
        is_stored=is_stored,
        facts=_in_words(opened.rulebook, question, read_request(decision.request)),
        explanation=explain(opened.rulebook, {"trace": steps if is_identical else [], **logged}),
    )


@router.get("/decisions/{decision_id}/statement.{extension}")
def download_statement(visit: Visiting, decision_id: str, extension: str) -> Response:
    replay = visit.services.decisions.replay(visit.actor, decision_id)
    if extension not in ("pdf", "docx") or not replay.identical:
        raise NotFound(Message("pages.no_document"))
    decision = replay.decision
    rulebook, request = _opened(visit, decision).rulebook, read_request(decision.request)
    content = documents.render_statement(rulebook, extension, decision.question, request)
    return attachment(content, decision.decision_id, extension)


def _opened(visit: Visit, record: Certificate | Decision) -> Opened:
    return Opened(visit, visit.services.registry.version(visit.actor, record.rulebook_id, record.version))


def _titles(visit: Visit) -> dict[str, str]:
    listings = visit.services.registry.rulebooks(visit.actor)
    return {listing.id: listing.title for listing in listings if listing.timeline.releases and not listing.abstract}


def _in_words(rulebook: Rulebook, question: Question, request: dict[str, Any]) -> list[Given]:
    root, _ = RequestReader(rulebook.contract, question).read(request)
    return list(given_facts(rulebook, root))
