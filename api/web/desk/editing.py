"""Recording a claim or an adjuster's report on a stored certificate, and correcting any of its facts."""

from starlette.responses import Response

from api.errors import Conflict, Invalid, TooLarge
from api.services.access import Permission
from api.services.certificate_rows import facts_of
from api.services.filing import action_between
from api.services.standing import amount_in
from api.store.tables import Certificate
from api.web.desk.case_form import CaseForm, questions_on
from api.web.desk.view import certificate_url, changed_facts, in_words, taken_by, version_of
from api.web.explanation import explain
from api.web.forms import GENERAL
from api.web.page_context import GET_AND_POST, PageContextDep, pages
from api.web.trying.needs import try_request
from engine import dump_json

router = pages("/desk")


@router.api_route("/edit/{number:path}", methods=GET_AND_POST)
def edit(context: PageContextDep, number: str) -> Response:
    """`?claim=new` opens it with one more claim, and `?claim=` anything else with the certificate folded away."""
    actor, form, services = context.actor, context.form, context.services
    actor.require(Permission.WRITE_CERTIFICATES, Permission.EVALUATE)
    account = services.payments.account(actor, number)
    certificate, stored = account.certificate, facts_of(account.certificate)
    opened = version_of(context, certificate)
    rulebook, roles = opened.rulebook, opened.rulebook.contract.roles
    is_quote = roles.claims and not (certificate.claim_count or context.query("claim"))
    first = (roles.quote, roles.question) if is_quote else (roles.question, roles.quote)
    questions = questions_on(rulebook, *first, roles.deadlines)
    case, question = CaseForm(context, rulebook, questions), questions[0]
    if not context.posted:
        case.fields.fill(stored)
        form["revision"] = str(certificate.revision)
        if context.query("claim") == "new":
            case.fields.add(f"/{roles.claims}")
    facts = case.read(stored)
    if form.integer("revision") != certificate.revision and facts != stored:
        form.errors[GENERAL] = context.t("desk.edited_meanwhile")
    if form.action == "save" and not form.errors:
        try:
            action = action_between(roles, stored, facts)
            services.certificates.change(actor, number, certificate.revision, action, lambda *_: facts)
            return context.redirect(certificate_url(certificate), "certificate_saved")
        except Conflict:
            form.errors[GENERAL] = context.t("desk.edited_meanwhile")
        except (Invalid, TooLarge) as error:
            case.refuse(error)
    needs = case.tried(facts)
    values, response, due = case.values(needs), None if form.errors else needs.response, None
    shared = facts
    if response and question.name == roles.question:
        try:
            edited = Certificate(**certificate.model_dump() | {"facts": dump_json(facts).decode()})
            if (shared := services.certificates.to_settle(edited)) != facts:
                response = try_request(rulebook, question.name, taken_by(question, shared)).response
            due = amount_in(rulebook, response["result"]) if response else None
        except Invalid as error:
            response = None
            values["problems"].append(context.t.message(error.errors[0]["message"] if error.errors else error.message))
    sides = (in_words(rulebook, question, side) for side in (stored, facts))
    return opened.page(
        "desk/edit.html",
        certificate=certificate,
        account=account,
        due=due,
        changes=changed_facts(*sides) if response else [],
        explanation=explain(rulebook, response, taken_by(question, shared)) if response else None,
        **values,
    )
