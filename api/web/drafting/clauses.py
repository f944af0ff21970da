"""A clause: reading it, changing it, adding one and removing one."""

from typing import Any

from starlette.responses import Response

from api.errors import NotFound
from api.web.drafting import conditions, parameters
from api.web.drafting.clause_fields import KINDS, ClauseFields
from api.web.drafting.settings import WAS, Setting, apply_settings, effects_beside_fields, required
from api.web.forms import GENERAL
from api.web.opened_version import OpenedVersion, OpenedVersionDep, version_pages
from api.web.page_context import GET_AND_POST
from api.web.reading import fields_of
from engine import Rulebook
from engine.documents import tables_of
from engine.editing import Workcopy, add_clause, remove_clause
from engine.model import Message

router = version_pages()

_KEY_ORDER = ("article", "title", "kind", "text", "parameters", "for", "when", "set", "overrides", "left_to")


@router.api_route("/clauses/{clause_id}", methods=GET_AND_POST)
def open_clause(opened: OpenedVersionDep, clause_id: str) -> Response:
    if not opened.shows_form:
        if clause_id not in opened.rulebook.contract.clauses:
            raise NotFound(Message("pages.no_clause", name=repr(clause_id)))
        return opened.page("version/clause.html", **_about(opened, opened.rulebook, clause_id))
    context, copy = opened.context, opened.workcopy()
    if not (spec := copy.section("clauses", clause_id)):
        raise NotFound(Message("pages.no_clause", name=repr(clause_id)))
    if context.form.action == "remove":
        context.form["do"] = "save"
        with context.faults(GENERAL):
            remove_clause(copy, clause_id)
        if done := opened.save(copy.changes, opened.url, "clause_removed"):
            return done
        copy = opened.workcopy()
    fields = ClauseFields(copy, clause_id, spec, context.t.language)
    builder = _built_condition(opened, fields)
    apply_settings(opened, copy, fields.settings)
    added = parameters.added_parameters(context, fields.units)
    with context.faults(GENERAL):
        for name, (_, value) in added.items():
            copy.put(("clauses", clause_id, "parameters", name), value)
    return opened.save(copy.changes) or _form(opened, copy, fields, builder, added, is_new=False)


@router.api_route("/new-clause", methods=GET_AND_POST)
def new_clause(opened: OpenedVersionDep) -> Response:
    """With `?like=ID`, an exception to that clause, which starts from its formulas."""
    if not opened.shows_form:
        return opened.context.redirect(opened.url)
    context, form, copy = opened.context, opened.context.form, opened.workcopy()
    start = _starting_point(opened, copy)
    form.fill({"article": str(start.get("article", ""))})
    fields = ClauseFields(copy, "", start, context.t.language)
    builder = _built_condition(opened, fields)
    clause: dict[str, Any] = {"for": start.get("for")}
    with context.faults("article"):
        clause["article"] = required(form["article"]) if copy.section("articles") else None
    for setting in fields.settings:
        if WAS + setting.name not in form:
            setting.show(opened)
        with context.faults(setting.name):
            key, *inner = setting.path[2:]
            if (value := setting.read(setting.typed(opened))) is not None:
                clause[key] = {**clause.get(key, {}), inner[0]: value} if inner else value
    added = parameters.added_parameters(context, clause.get("parameters", {}))
    clause["parameters"] = clause.get("parameters", {}) | {name: value for name, (_, value) in added.items()} or None
    if not form.errors:
        with context.faults(GENERAL):
            clause_id = add_clause(copy, {key: clause[key] for key in _KEY_ORDER if clause.get(key) is not None})
            if done := opened.save(copy.changes, f"{opened.url}/clauses/{clause_id}"):
                return done
            fields = ClauseFields(copy, clause_id, start, context.t.language)
    if form.action != "save":  # an empty field is no fault until the form is sent
        form.errors = {name: error for name, error in form.errors.items() if form[name]}
    return _form(opened, copy, fields, builder, added, is_new=True)


def _starting_point(opened: OpenedVersion, copy: Workcopy) -> dict[str, Any]:
    if model := copy.section("clauses", like := opened.context.query("like")):
        kept: dict[str, Any] = {
            key: model[key] for key in ("article", "kind", "parameters", "for", "set") if key in model
        }
        return {**kept, "overrides": like}
    form = opened.context.form
    thing, _, value = form["decides"].partition(".")
    if form["decides"] != form[WAS + "decides"]:
        del form[WAS + "overrides"]
    form[WAS + "decides"] = form["decides"]
    if not copy.get("values", thing, value):
        return {}
    # It would always clash with the general rule, so it starts as an exception to that.
    start = {"for": thing, "set": {value: ""}}
    rivals = (name for name, _ in ClauseFields(copy, "", start, opened.context.t.language).rivals())
    inactive = [c.id for c in opened.if_valid.contract.clauses.values() if not c.active] if opened.if_valid else []
    general = [name for name in rivals if not copy.get("clauses", name, "when") and name not in inactive]
    return {**start, "overrides": general}


def _built_condition(opened: OpenedVersion, fields: ClauseFields) -> conditions.ConditionBuilder | None:
    """The builder, having added its condition to the form if its button was pressed."""
    context, form, known = opened.context, opened.context.form, opened.if_valid or opened.baseline_rulebook
    if known is None or fields.thing not in known.contract.things:
        return None
    builder = conditions.ConditionBuilder(context, known.contract, known.contract.things[fields.thing])
    if form.action == "add_condition":
        with context.faults(conditions.OBJECT):
            built = builder.formula(lambda stem, figure: parameters.add_row(form, stem, figure, fields.units))
            form["when"] = f"{form['when']}\n{built}".strip()
            form[conditions.SUBJECT] = form[conditions.OBJECT] = ""
    return builder


def _form(
    opened: OpenedVersion,
    copy: Workcopy,
    fields: ClauseFields,
    builder: conditions.ConditionBuilder | None,
    added: dict[str, tuple[str, Any]],
    is_new: bool,
) -> Response:
    rows = [Setting(field, ("clauses", fields.clause_id, "parameters", name), "") for name, (field, _) in added.items()]
    effects = effects_beside_fields(opened, copy, [*fields.settings, *rows])
    things = {name: copy.section("values", name) for name in copy.section("values")}
    articles = {
        name: spec.get("title") if isinstance(spec, dict) else spec for name, spec in copy.section("articles").items()
    }
    return opened.page(
        "drafting/clause.html",
        **_about(opened, effects.rulebook, fields.clause_id),
        fields=fields,
        builder=builder,
        new_parameters=parameters.rows(opened.context.form),
        effects=effects,
        is_new=is_new,
        is_inherited=copy.inherits("clauses", fields.clause_id),
        model=copy.get("clauses", opened.context.query("like"), "title"),
        kinds=KINDS,
        articles=[(name, f"{name} – {title}") for name, title in articles.items()],
        decidable=[
            (
                str(copy.get("things", thing, "label")),
                [(f"{thing}.{n}", str(v.get("label"))) for n, v in values.items() if isinstance(v, dict)],
            )
            for thing, values in (things.items() if is_new else ())
        ],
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
