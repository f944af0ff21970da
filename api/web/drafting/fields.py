"""Facts and values: declaring one, changing it and removing it."""

from functools import partial
from typing import Any

from starlette.responses import Response

from api.errors import NotFound
from api.web.drafting.removal import removed
from api.web.drafting.settings import Setting, apply_settings, effects_beside_fields, known_contract, one_line
from api.web.opened_version import OpenedVersion, OpenedVersionDep, version_pages
from api.web.page_context import GET_AND_POST
from engine.editing import (
    KINDS,
    Dependents,
    Path,
    Unreadable,
    Workcopy,
    forget_in_examples,
    new_name,
    read_amount,
    read_parameter,
    require_new_label,
    result_places,
    split_parameter,
    type_spec,
    unit_shown,
)
from engine.model import Contract, Fact, Field, Message, Value, as_written

router = version_pages()

_BOUNDED = ("percent", "money", "number", "integer", "quantity", "duration")


@router.api_route("/new-fact", methods=GET_AND_POST)
def new_fact(opened: OpenedVersionDep) -> Response:
    return _new(opened, "facts")


@router.api_route("/new-value", methods=GET_AND_POST)
def new_value(opened: OpenedVersionDep) -> Response:
    return _new(opened, "values")


def _new(opened: OpenedVersion, section: str) -> Response:
    if not opened.shows_form:
        return opened.context.redirect(f"{opened.url}/values")
    context, form, copy, contract = opened.context, opened.context.form, opened.workcopy(), known_contract(opened)
    things = {n: thing.label for n, thing in contract.things.items() if section == "values" or not thing.derived}
    form.fill({"thing": next(iter(things), ""), "type": "boolean" if section == "facts" else "percent"})
    form.fill({"default": "false" if (section, form["type"]) == ("facts", "boolean") else ""})
    if form["type"] != form["was:type"] and "was:type" in form:
        form["default"] = "false" if form["type"] == "boolean" else ""
    form["was:type"], spec, name = form["type"], dict[str, Any](), ""
    with context.faults("unit" if form["type"] == "quantity" else "type"):
        spec |= type_spec(form["type"], form["unit"], contract)
    with context.faults("label"):
        thing = contract.things[form["thing"] if form["thing"] in things else next(iter(things))]
        others = (one.label for one in (*thing.facts.values(), *thing.values.values()))
        spec["label"] = require_new_label(one_line(form["label"]), others)
        name = new_name(spec["label"], contract)
    for setting in _details(opened, contract, (section,), spec):
        with context.faults(setting.name):
            if (value := setting.read(form[setting.name])) is not None:
                spec[setting.name] = value
    if not form.errors:
        with context.faults(""):
            copy.put((section, thing.name, name), spec)
    if form.action != "save":  # an empty field is no fault until the form is sent
        form.errors = {key: error for key, error in form.errors.items() if form[key]}
    return opened.save(copy.changes, f"{opened.url}/fields/{thing.name}.{name}") or opened.page(
        "drafting/field.html",
        **_offers(opened, contract, spec),
        field=None,
        is_fact=section == "facts",
        things=list(things.items()),
        effects=opened.preview(copy.files),
    )


@router.api_route("/fields/{full_name}", methods=GET_AND_POST)
def edit_field(opened: OpenedVersionDep, full_name: str) -> Response:
    if not opened.shows_form:
        return opened.context.redirect(f"{opened.url}/values/{full_name}")
    copy, contract, (owner, _, name) = opened.workcopy(), known_contract(opened), full_name.partition(".")
    field = contract.things[owner].field_named(name) if owner in contract.things else None
    path = ("facts" if isinstance(field, Fact) else "values", owner, name)
    if field is None or not (spec := copy.section(*path)):
        raise NotFound(Message("pages.no_field", name=repr(full_name)))
    dependents = Dependents(copy, contract).of_field(field)
    if done := removed(opened, dependents, partial(_remove, path, field), "values"):
        return done
    others = [one.label for one in (*field.thing.facts.values(), *field.thing.values.values()) if one is not field]
    label = Setting(
        "label", (*path, "label"), one_line(spec.get("label")), lambda text: require_new_label(text, iter(others))
    )
    results = dict(result_places(contract, field)) if isinstance(field, Value) and field.rules else {}
    shown = {q: place for q, place in results.items() if copy.get(*place) in (None, name)}
    ticks = [
        Setting(f"shown:{q}", place, "yes" if copy.get(*place) else "", lambda text: name if text else None)
        for q, place in shown.items()
    ]
    settings = [label, *_details(opened, contract, path, spec), *ticks]
    apply_settings(opened, copy, settings)
    return opened.save(copy.changes) or opened.page(
        "drafting/field.html",
        **_offers(opened, contract, spec),
        field=field,
        is_fact=isinstance(field, Fact),
        questions=list(shown),
        dependents=dependents,
        effects=effects_beside_fields(opened, copy, settings),
    )


def _remove(path: Path, field: Field, copy: Workcopy) -> None:
    copy.put(path, None)
    if isinstance(field, Fact):
        forget_in_examples(copy, field)


def _unit(spec: dict[str, Any], contract: Contract) -> str:
    if spec.get("type") == "money":
        return "/".join(filter(None, (contract.currency, spec.get("per"))))
    return "%" if spec.get("type") == "percent" else str(spec.get("unit", ""))


def _details(opened: OpenedVersion, contract: Contract, path: Path, spec: dict[str, Any]) -> list[Setting]:
    language, unit, kind = opened.context.t.language, _unit(spec, contract), spec.get("type")

    def setting(key: str, shown: str, read: Any) -> Setting:
        return Setting(key, (*path, key), shown, lambda text: read(text) if text else None)

    def default(text: str) -> Any:
        if defaults := dict(_defaults(opened, contract, spec)):
            if text not in defaults:
                raise Unreadable("not_offered")
            return {"true": True, "false": False}.get(text, text)
        if kind == "text":
            return '"' + text.replace('"', " ") + '"'
        if kind not in _BOUNDED:
            return read_parameter(text, "", language)
        number = read_amount(text, unit, language)
        if number and (kind == "quantity" or "/" in unit):
            raise Unreadable("only_zero")
        return f"{as_written(number)}{'' if unit == '%' else ' '}{unit}" if unit and number else number

    settings = [setting("description", one_line(spec.get("description")), one_line)]
    if path[0] == "facts":
        written = one_line(spec.get("default"))
        typed = written if _defaults(opened, contract, spec) else split_parameter(written, language)[0].strip('"')
        settings.append(setting("default", typed, default))
        for key in ("min", "max") if kind in _BOUNDED and "unbounded" not in spec.values() else ():
            shown = split_parameter(one_line(spec.get(key)), language)[0]
            settings.append(setting(key, shown, partial(read_amount, unit=unit, language=language)))
    return settings


def _defaults(opened: OpenedVersion, contract: Contract, spec: dict[str, Any]) -> list[tuple[str, str]]:
    """The menu of what a fact may be when it is left out; none where that is typed."""
    t, written = opened.context.t, one_line(spec.get("default"))
    offers = [("false", t("declaring.default.false")), ("true", t("declaring.default.true"))]
    if spec.get("type") != "boolean":
        options = contract.choices[spec["of"]].options if spec.get("type") == "choice" else {}
        offers = [(name, t("declaring.default.option", option=label)) for name, label in options.items()]
    if written and written not in dict(offers) and not written[0].isdigit() and written[0] != '"':
        offers.append((written, t("declaring.default.computed")))
    return offers


def _offers(opened: OpenedVersion, contract: Contract, spec: dict[str, Any]) -> dict[str, Any]:
    t, lists = opened.context.t, sorted(contract.choices.values(), key=lambda choice: choice.label)
    of_lists = [
        (t(f"declaring.types.{kind}"), [(f"{kind}:{c.name}", t(f"declaring.type.{kind}", list=c.label)) for c in lists])
        for kind in ("choice", "set")
    ]
    return {
        "spec": spec,
        "types": [*((kind, t(f"declaring.type.{kind}")) for kind in KINDS), *(of_lists if lists else ())],
        "defaults": _defaults(opened, contract, spec),
        "unit": unit_shown(_unit(spec, contract), t.language),
        "is_bounded": spec.get("type") in _BOUNDED and "unbounded" not in spec.values(),
    }
