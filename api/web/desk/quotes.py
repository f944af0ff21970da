"""Quoting a certificate, and issuing it."""

from contextlib import suppress
from datetime import date

from starlette.responses import Response

from api.errors import Conflict, Invalid, NotFound, TooLarge
from api.services.access import Permission
from api.services.answers import AnswerOptions
from api.web.desk.case_form import CaseForm, questions_on
from api.web.desk.view import certificate_url, contract_titles
from api.web.explanation import explain
from api.web.opened_version import OpenedVersion
from api.web.page_context import GET_AND_POST, PageContext, PageContextDep, pages
from engine.model import Message

router = pages("/desk")


@router.get("/quote")
def choose_contract(context: PageContextDep) -> Response:
    context.actor.require(Permission.WRITE_CERTIFICATES)
    return context.page("desk/contracts.html", titles=contract_titles(context))


@router.api_route("/quote/{rulebook_id}", methods=GET_AND_POST)
def quote(context: PageContextDep, rulebook_id: str) -> Response:
    """Nothing is stored or logged until it is issued."""
    actor, form, certificates = context.actor, context.form, context.services.certificates
    actor.require(Permission.WRITE_CERTIFICATES, Permission.EVALUATE)
    opened = _in_force(context, rulebook_id)
    rulebook, roles = opened.rulebook, opened.rulebook.contract.roles
    if opened.version.abstract or not (questions := questions_on(rulebook, roles.quote, roles.question)):
        raise NotFound(Message("certificates.no_question", rulebook=rulebook_id))
    case, is_quoted = CaseForm(context, rulebook, questions), questions[0].name == roles.quote
    if not context.posted:
        case.fields.start_empty()
        for name in [name for name in form if roles.claims and f"/{roles.claims}" in name]:
            del form[name]
    facts = case.read() | ({roles.claims: []} if roles.claims else {})
    needs = case.tried(facts)
    explanation = explain(rulebook, needs.response) if needs.response and not form.errors else None
    is_blocked = bool(explanation and any(one["severity"] == "blocking" for one in explanation.statement.findings))
    if form.action == "save" and not form.errors:
        try:
            certificate = certificates.to_issue(actor, rulebook_id, facts)
            if (is_blocked or (is_quoted and not explanation)) and not form["despite"]:
                raise Invalid(context.t("desk.confirm_blocked" if is_blocked else "desk.confirm_unquoted"))
            certificate, is_new = certificates.issue(actor, rulebook_id, facts)
        except (Conflict, Invalid, TooLarge) as error:
            case.refuse(error)
        else:
            if is_new and is_quoted and explanation:
                certificates.answer(actor.within(rulebook_id), certificate.number, AnswerOptions(roles.quote))
            return context.redirect(certificate_url(certificate), "issued")
    return opened.page(
        "desk/quote.html",
        explanation=explanation,
        needs_confirming=is_blocked or (is_quoted and not explanation and ("" in form.errors or bool(form["despite"]))),
        **case.values(needs),
    )


def _in_force(context: PageContext, rulebook_id: str) -> OpenedVersion:
    """On the date in the form; until there is one, the newest version."""
    registry, form = context.services.registry, context.form
    version = registry.version(context.actor, rulebook_id, None)
    timeline = registry.listing(context.actor, rulebook_id).timeline
    path = timeline.roles.date_path
    with suppress(ValueError):
        day = date.fromisoformat(form[path])
        with context.faults(path):
            version = registry.version(context.actor, rulebook_id, timeline.in_force(day).number)
    return OpenedVersion(context, version)
