"""The stored certificates; and one of them, which is settled and paid on its page."""

import json
import secrets
from datetime import date
from decimal import Decimal

from starlette.responses import Response

from api.errors import Conflict, Invalid, NotFound
from api.services.access import Permission
from api.services.answers import AnswerOptions
from api.services.certificate_rows import facts_of
from api.services.decision_log import Answer
from api.services.filing import claims_by_id
from api.services.payments import Account
from api.services.requests import read_request
from api.services.timeline import today
from api.store.paging import MAX_PAGE_SIZE, Paging
from api.web.desk.view import certificate_url, changed_facts, contract_titles, in_words, money, version_of
from api.web.explanation import explain
from api.web.forms import GENERAL
from api.web.page_context import GET_AND_POST, PageContext, PageContextDep, pages
from api.web.reviews import attachment
from engine import Rulebook
from engine.editing import read_amount, shown
from engine.model import Message

router = pages()
_MANY = Paging(MAX_PAGE_SIZE)


@router.get("/certificates")
def list_certificates(context: PageContextDep) -> Response:
    form, services = context.form, context.services
    form.fill({name: context.query(name) for name in ("q", "contract", "outstanding")})
    found = services.certificates.search(
        context.actor,
        text=form["q"],
        rulebook_id=form["contract"],
        outstanding=bool(form["outstanding"]),
        paging=context.paging,
    )
    return context.page(
        "desk/certificates.html",
        certificates=found,
        balances=services.payments.balances(context.actor, found.items),
        totals=[] if form["q"] else services.payments.totals(context.actor, form["contract"]),
        titles=contract_titles(context),
    )


@router.api_route("/certificates/{number:path}", methods=GET_AND_POST)
def show_certificate(context: PageContextDep, number: str) -> Response:
    """With what its version answers today, which is not logged."""
    services, actor = context.services, context.actor
    account = services.payments.account(actor, number)
    certificate = account.certificate
    opened, facts = version_of(context, certificate), facts_of(certificate)
    rulebook, roles = opened.rulebook, opened.rulebook.contract.roles
    if context.posted:
        actor.require(Permission.WRITE_CERTIFICATES)
        if notice := _settle(context, account, rulebook) if context.form.action == "settle" else _pay(context, account):
            return context.redirect(certificate_url(certificate), notice)
    questions = [q for q in rulebook.questions.values() if all(t.key in facts for t in q.takes)]
    has_claims = bool(certificate.claim_count or not roles.claims)
    wanted = context.query("question") or (roles.question if has_claims else roles.quote)
    question = next((q for q in questions if q.name == wanted), questions[0] if questions else None)
    explanation, errors = None, []
    if question:
        try:
            answer = services.certificates.answer(actor, number, AnswerOptions(question.name, dry_run=True)).items[0]
            assert isinstance(answer, Answer)
            explanation = explain(rulebook, json.loads(answer.whole_response()), read_request(answer.request))
        except Invalid as error:
            errors = error.errors
    payments = services.payments.of(actor, number, _MANY).items
    _suggest_payment(context, account, {payment.payment_id for payment in payments})
    earlier = next(iter(account.settlements[account.is_settled :]), None)
    changes = []
    if earlier and account.balance.due is not None:
        sides = read_request(earlier.decision.request), services.certificates.to_settle(certificate)
        changes = changed_facts(*(in_words(rulebook, rulebook.question(roles.question), side) for side in sides))
    may_read = context.can(Permission.READ_DECISIONS)
    logged = services.decisions.search(actor, certificate_number=certificate.number).items if may_read else []
    return opened.page(
        "desk/certificate.html",
        certificate=certificate,
        account=account,
        earlier=earlier,
        changes=changes,
        has_claims=has_claims,
        claims=list(claims_by_id(roles, facts)) if roles.claims else None,
        payments=payments,
        deadlines=services.deadlines.search(actor, due_from=date.min, number=number, paging=_MANY).items,
        today=today(services.settings.time_zone),
        once=secrets.token_hex(16),
        facts=in_words(rulebook, question, facts) if question else [],
        questions=questions,
        question=question,
        explanation=explanation,
        errors=errors,
        decisions=[decision for decision in logged if decision.rulebook_id == certificate.rulebook_id],
        history=services.certificates.history(actor, number).items,
    )


@router.get("/desk/letter/{number:path}")
def download_letter(context: PageContextDep, number: str) -> Response:
    if (extension := context.query("format") or "pdf") not in ("pdf", "docx"):
        raise NotFound(Message("pages.no_document"))
    return attachment(context.services.letters.of_certificate(context.actor, number, extension), "letter", extension)


def _settle(context: PageContext, account: Account, rulebook: Rulebook) -> str:
    """What is logged is what the page showed. A second click on the button is a retry."""
    form, certificate = context.form, account.certificate
    options = AnswerOptions(rulebook.contract.roles.question, idempotency_key=f"desk:{form['once']}")
    try:
        if form["due"] != str(account.balance.due):
            raise Conflict(context.t("desk.changed_meanwhile"))
        context.services.certificates.answer(context.actor, certificate.number, options, b"", form.integer("revision"))
    except (Conflict, Invalid) as error:
        is_stale = isinstance(error, Conflict)
        form.errors[GENERAL] = context.t("desk.changed_meanwhile") if is_stale else context.t.message(error.message)
        return ""
    return "settled"


def _pay(context: PageContext, account: Account) -> str:
    form, t = context.form, context.t
    with context.faults("amount"):
        amount = Decimal(read_amount(form["amount"], account.currency, t.language))
        if amount <= 0 or amount * 100 != int(amount * 100):
            form.errors["amount"] = t("desk.write_an_amount")
    try:
        paid_on = date.fromisoformat(form["date"])
    except ValueError:
        form.errors["date"] = t("desk.choose_a_date")
    if form.errors:
        return ""
    signed = -amount if form["kind"] == "recovery" else amount
    try:
        _, is_new = context.services.payments.record(
            context.actor, account.certificate.number, form["id"], signed, paid_on, form["reason"]
        )
    except (Conflict, Invalid) as error:
        fault = error.errors[0] if error.errors else {"path": GENERAL, "message": error.message}
        said, balance = t.message(fault["message"]), account.balance
        if error.code == "more_than_paid":
            said = t("desk.over_what_was_paid", paid=money(balance.paid, t.language, account.currency))
        elif error.code == "reason_needed" and balance.due is not None and not balance.held:
            said = t("desk.over_the_balance", balance=money(balance.balance, t.language, account.currency))
        form.errors[fault["path"].strip("/")] = said
        return ""
    return "payment_recorded" if is_new else "payment_repeated"


def _suggest_payment(context: PageContext, account: Account, taken: set[str]) -> None:
    balance = account.balance.balance
    context.form.fill(
        {
            "id": next(name for n in range(len(taken) + 1, 2 * len(taken) + 2) if (name := f"P{n}") not in taken),
            "kind": "recovery" if balance and balance < 0 else "payment",
            "amount": shown(abs(balance), context.t.language) if balance else "",
            "date": today(context.services.settings.time_zone).isoformat(),
        }
    )
