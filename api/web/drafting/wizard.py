"""Starting a contract from nothing, by answering questions."""

from datetime import UTC, datetime
from typing import Any

from gmpy2 import mpq
from starlette.responses import Response

from api.errors import NotFound
from api.services.access import Permission
from api.web.drafting.settings import WAS, one_line
from api.web.forms import GENERAL
from api.web.page_context import GET_AND_POST, PageContext, PageContextDep, pages
from api.web.templates import version_url
from api.web.trying.plot import plot
from engine import Rulebook, RulebookError, Source
from engine.editing import FirstExample, Wizard, files_with, free_name, name_from, wizards
from engine.model import Message

router = pages()


@router.api_route("/new-contract", methods=GET_AND_POST)
def new_contract(context: PageContextDep) -> Response:
    context.actor.require(Permission.WRITE_RULEBOOKS)
    form, t, registry = context.form, context.t, context.services.registry
    if (wizard := wizards().get(context.query("kind") or next(iter(wizards())))) is None:
        raise NotFound(Message("http.no_route"))
    parts = [registry.version(context.actor, name) for name in wizard.parts]
    sources: dict[str, Source] = {n: s for part in parts for n, s in registry.sources(context.actor, part).items()}
    if WAS + "wizard" not in form:
        year = datetime.now(UTC).year + (datetime.now(UTC).month > 9)
        form.fill({name: wizard.proposal(name, t.language, year) for name in wizard.questions} | {WAS + "wizard": "1"})
    answers, faults = wizard.read({name: form.all(name) for name in wizard.questions}, t.language)
    is_saving, rulebook = form.action == "save", None
    form.errors |= {name: t.fault(fault) for name, fault in faults.items() if is_saving or form[name]}
    if not faults:
        try:
            rulebook = wizard.rulebook(_header(context), answers, sources.get)
        except RulebookError as error:
            form.errors[GENERAL] = t.diagnostic(error.diagnostics[0])
    examples = wizard.examples(rulebook, answers) if rulebook else []
    if is_saving and (done := _create(context, rulebook, examples)):
        return done
    choices = {n: c for part in parts for n, c in registry.rulebook(context.actor, part).contract.choices.items()}
    return context.page(
        "drafting/wizard.html",
        wizard=wizard,
        wizards=wizards(),
        answers=answers,
        choices=choices,
        lacking=[wizard.questions[name]["label"] for name in faults],
        examples=[(_mark(example), example) for example in examples],
        **_preview(wizard, rulebook, answers),
    )


def _header(context: PageContext) -> dict[str, str]:
    """The id is made from the title, and is never that of another contract."""
    form, listings = context.form, context.services.registry.rulebooks(context.actor)
    name = free_name(name_from(form["title"])[:56] or "contratto", {one.id.replace("-", "_") for one in listings})
    header = {"id": name.replace("_", "-"), "title": one_line(form["title"])[:200] or context.t("declaring.wizard")}
    return header | ({"issuer": one_line(form["issuer"])[:200]} if form["issuer"] else {})


def _create(context: PageContext, rulebook: Rulebook | None, examples: list[FirstExample]) -> Response | None:
    form = context.form
    confirmed = [example for example in examples if _mark(example) in form.all("confirmed")]
    if not form["title"]:
        form.errors["title"] = context.t("faults.required")
    if rulebook and not confirmed:
        form.errors["confirmed"] = context.t("declaring.confirm_one")
    if rulebook and not form.errors:
        with context.faults(GENERAL):
            files, note = files_with(rulebook, confirmed), context.t("declaring.wizard")
            draft = context.services.drafts.create(context.actor, files, note=note)
            return context.redirect(version_url(draft), "draft_started")
    return None


def _mark(example: FirstExample) -> str:
    """A tick holds for the answer that was on the page, and is lost when that changes."""
    return f"{example.name}={example.amount}"


def _preview(wizard: Wizard, rulebook: Rulebook | None, answers: dict[str, Any]) -> dict[str, Any]:
    if rulebook is None:
        return {"rulebook": None}
    amounts, display = wizard.curve(rulebook, answers), rulebook.program.display
    curve = [(points, mpq(amount)) if amount else None for points, amount in enumerate(amounts)]
    own = {clause["id"] for part in wizard.spec["parts"] for clause in part.get("clauses", ())}
    wording = [(c.title, display.wording(c.text)) for c in rulebook.contract.clauses.values() if c.id in own]
    return {"rulebook": rulebook, "plot": plot([curve], display) if any(curve) else None, "wording": wording}
