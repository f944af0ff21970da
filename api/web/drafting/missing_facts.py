"""Giving the examples a fact that a new clause asks for."""

from starlette.responses import Response

from api.web.forms import GENERAL
from api.web.opened_version import OpenedVersionDep, version_pages
from api.web.page_context import GET_AND_POST
from engine.editing import effects_of, facts_lacking, supply, typed_fact

router = version_pages()


@router.api_route("/missing-facts", methods=GET_AND_POST)
def supply_facts(opened: OpenedVersionDep) -> Response:
    context, form, copy = opened.context, opened.context.form, opened.workcopy()
    lacking = facts_lacking(effects_of(opened.rulebook, None, is_saved=True, with_examples=True))
    if not (opened.shows_form and lacking):
        return context.redirect(f"{opened.url}/examples")
    for fact, lacks in lacking.items():
        with context.faults(fact.full_name):
            if text := form[fact.full_name]:
                supply(copy, lacks, typed_fact(fact, text, context.t.language))
    if form.action == "save" and not (copy.changes or form.errors):
        form.errors[GENERAL] = context.t("faults.required")
    return opened.save(copy.changes, f"{opened.url}/examples") or opened.page(
        "drafting/missing_facts.html",
        lacking={fact: list(dict.fromkeys(one.example.name for one, _ in lacks)) for fact, lacks in lacking.items()},
    )
