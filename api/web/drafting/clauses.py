"""A clause: reading it, changing it, adding one and removing one."""

from typing import Any

from starlette.responses import Response

from api.errors import NotFound
from api.web.drafting.clause_form import ClauseForm
from api.web.drafting.settings import WAS, Setting, effects_beside_fields, known_contract
from api.web.forms import GENERAL
from api.web.opened_version import OpenedVersion, OpenedVersionDep, version_pages
from api.web.page_context import GET_AND_POST
from api.web.reading import fields_of
from engine import Rulebook
from engine.documents import tables_of
from engine.editing import (
    ClauseDraft,
    Precedence,
    Workcopy,
    add_clause,
    aimed,
    decidable,
    exception_to,
    fields_from,
    is_formula,
    listed,
    place_clause,
    remove_clause,
    spec_from,
    value_of,
)
from engine.model import Contract, Message

router = version_pages()

KINDS = ("rule", "definition", "limitation", "exclusion", "forfeiture", "duty")


@router.api_route("/clauses/{clause_id}", methods=GET_AND_POST)
def open_clause(opened: OpenedVersionDep, clause_id: str) -> Response:
    if not opened.shows_form:
        if clause_id not in opened.rulebook.contract.clauses:
            raise NotFound(Message("pages.no_clause", name=repr(clause_id)))
        return opened.page("version/clause.html", **_about(opened, opened.rulebook, clause_id))
    context, form, copy = opened.context, opened.context.form, opened.workcopy()
    if not (spec := copy.section("clauses", clause_id)):
        raise NotFound(Message("pages.no_clause", name=repr(clause_id)))
    if form.action == "remove":
        form["do"] = "save"
        with context.faults(GENERAL):
            remove_clause(copy, clause_id)
        if done := opened.save(copy.changes, f"{opened.url}/clauses", "clause_removed"):
            return done
        copy = opened.workcopy()
    saved = fields_from(spec)
    editor = ClauseForm(context, known_contract(opened, without=clause_id), saved, clause_id)
    if WAS + "overrides" in form and sorted(ticked := form.all("overrides")) != sorted(form[WAS + "overrides"].split()):
        editor.fields["overrides"] = "\n".join(ticked)
    form["overrides"] = editor.fields.get("overrides", "").split()
    form[WAS + "overrides"] = " ".join(form.all("overrides"))
    editor.finish()
    ranking = Precedence(copy, editor.draft.contract, clause_id, editor.draft.targets.values())
    if _is_complete(opened, editor):
        with context.faults(GENERAL):
            _write_changes(opened, copy, editor, saved, ranking)
    return opened.save(copy.changes) or _form(opened, copy, editor, clause_id, ranking)


def _write_changes(
    opened: OpenedVersion, copy: Workcopy, editor: ClauseForm, saved: dict[str, str], ranking: Precedence
) -> None:
    context, form, draft = opened.context, opened.context.form, editor.draft
    for key in dict.fromkeys([*editor.fields, *editor.opened_as]):
        mine, was, theirs = (fields.get(key, "") for fields in (editor.fields, editor.opened_as, saved))
        if mine == was:
            continue
        if form.action == "save" and theirs not in (was, mine):
            shown = editor.texts.shown(theirs, ClauseDraft(saved, draft.contract).figures)
            who = context.t.who(opened.version.updated_by)
            form.errors[key] = context.t("faults.changed_meanwhile", who=who, theirs=shown)
            editor.accept(key, theirs)
        if key == "article":
            place_clause(copy, draft.clause_id, mine)
        else:
            copy.put(("clauses", draft.clause_id, *key.split(":")), value_of(key, mine))
    if draft.adjusts != ClauseDraft(saved, draft.contract).adjusts:
        copy.put(("clauses", draft.clause_id, "adjusts"), draft.adjusts or None)
        if draft.adjusts:
            ranking.as_adjustment(draft.clause_id)
        else:
            ranking.as_exception(draft.clause_id, [c.id for c in ranking.exceptions if ranking.stays_above(c)])


@router.api_route("/new-clause", methods=GET_AND_POST)
def new_clause(opened: OpenedVersionDep) -> Response:
    """`?like=ID` starts an exception from that clause; `?decides=`, `?table=` and `?fact=` choose beforehand."""
    if not opened.shows_form:
        return opened.context.redirect(opened.url)
    context, form, copy = opened.context, opened.context.form, opened.workcopy()
    contract, like, clause_id = known_contract(opened), context.query("like"), ""
    editor = ClauseForm(context, contract, exception_to(copy.section("clauses", like)))
    form.fill({"decides": context.query("decides") or _given_by(contract, context.query("table"))})
    if form["decides"] != form[WAS + "decides"]:
        aimed(editor.draft, form["decides"], context.query("table"), context.query("fact"))
        del form[WAS + "prevails"]
    form[WAS + "decides"] = form["decides"]
    editor.finish()
    ranking = Precedence(copy, contract, "", editor.draft.targets.values())
    if WAS + "prevails" not in form:
        form["prevails"] = [c.id for c in ranking.exceptions if c.id == like or not ranking.stays_above(c)]
    form[WAS + "prevails"] = "drawn"
    if _is_complete(opened, editor):
        with context.faults(GENERAL):
            clause_id = add_clause(copy, spec_from(editor.draft))
            if editor.draft.adjusts:
                ranking.as_adjustment(clause_id, instead_of=like)
            else:
                ranking.as_exception(clause_id, {c.id for c in ranking.exceptions} - set(form.all("prevails")))
    done = opened.save(copy.changes, f"{opened.url}/clauses/{clause_id}")
    return done or _form(opened, copy, editor, clause_id, ranking)


def _given_by(contract: Contract, name: str) -> str:
    """The value that a table's cells are named after."""
    table = contract.tables.get(name)
    return next((v.full_name for v in contract.values if table and (v.label, v.type) == (table.label, table.type)), "")


def _is_complete(opened: OpenedVersion, editor: ClauseForm) -> bool:
    """What is still to be filled in is no fault until the form is saved."""
    context, fields = opened.context, editor.fields
    needed = ["title", "text", *(["finding:message"] if "finding:severity" in fields else [])]
    needed += ["article"] if editor.is_new and editor.draft.contract.articles else []
    lacking = {key: "faults.required" for key in needed if not fields.get(key)}
    if editor.is_new and not editor.draft.thing and not fields.get("left_to") and fields.get("kind") != "definition":
        lacking["left_to"] = "faults.required"
    lacking |= dict.fromkeys(editor.draft.unfinished, "faults.unfinished")
    if context.form.action == "save":
        context.form.errors |= {key: context.t(fault) for key, fault in lacking.items()}
    return not lacking


def _form(opened: OpenedVersion, copy: Workcopy, editor: ClauseForm, clause_id: str, ranking: Precedence) -> Response:
    keys = [*editor.fields, "overrides"] if clause_id else []
    effects = effects_beside_fields(opened, copy, [Setting(k, ("clauses", clause_id, *k.split(":")), "") for k in keys])
    contract, overridden = editor.draft.contract, listed(copy.get("clauses", clause_id, "overrides"))
    return opened.page(
        "drafting/clause.html",
        **_about(opened, effects.rulebook, clause_id),
        editor=editor,
        contract=contract,
        ranking=ranking,
        rivals=[c for c in contract.clauses.values() if c in ranking.rivals or c.id in overridden],
        effects=effects,
        is_unfinished=bool(editor.draft.unfinished) or not clause_id,
        is_unsaved=editor.is_new or editor.fields != editor.opened_as,
        is_inherited=copy.inherits("clauses", clause_id),
        model=copy.get("clauses", opened.context.query("like"), "title"),
        kinds=KINDS,
        decidable=decidable(contract) if editor.is_new else [],
        formula_keys=[key for key in editor.sentences if is_formula(key) and (key != "when" or editor.draft.thing)],
    )


def _about(opened: OpenedVersion, rulebook: Rulebook | None, clause_id: str) -> dict[str, Any]:
    clause = rulebook.contract.clauses.get(clause_id) if rulebook else None
    decided, read = fields_of(clause) if clause else ([], [])
    return {
        "rulebook": rulebook,
        "clause": clause,
        "decided": decided,
        "read": read,
        "tables": tables_of(clause) if clause else [],
        "comments": [comment for comment in opened.comments if comment.clause_id == clause_id],
    }
