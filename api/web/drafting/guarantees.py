"""Guarantees: what must hold of every request, and the clauses that may depart from one."""

from typing import Any

from starlette.responses import Response

from api.errors import NotFound
from api.web.drafting.removal import removed
from api.web.drafting.settings import WAS, Setting, apply_settings, effects_beside_fields, known_contract, one_line
from api.web.forms import GENERAL
from api.web.opened_version import OpenedVersion, OpenedVersionDep, version_pages
from api.web.page_context import GET_AND_POST
from engine.editing import CLAIMS, GuaranteeDraft, Workcopy, free_name, listed, name_from, value_of
from engine.model import Contract, Message

router = version_pages()


@router.get("/guarantees")
def list_guarantees(opened: OpenedVersionDep) -> Response:
    copy = opened.workcopy()
    waived = [spec.get("guarantee") for spec in copy.section("waivers").values()]
    return opened.page("drafting/guarantees.html", guarantees=copy.section("guarantees"), waived=waived)


@router.api_route("/new-guarantee", methods=GET_AND_POST)
def new_guarantee(opened: OpenedVersionDep) -> Response:
    return edit_guarantee(opened, "")


@router.api_route("/guarantees/{name}", methods=GET_AND_POST)
def edit_guarantee(opened: OpenedVersionDep, name: str) -> Response:
    if not opened.shows_form:
        return opened.context.redirect(f"{opened.url}/guarantees")
    context, form, copy, contract = opened.context, opened.context.form, opened.workcopy(), known_contract(opened)
    if not (spec := copy.section("guarantees", name)) and name:
        raise NotFound(Message("guarantees.a_guarantee"))
    waivers = {key: one for key, one in copy.section("waivers").items() if name and one.get("guarantee") == name}

    def remove(copy: Workcopy) -> None:
        for path in (("guarantees", name), *(("waivers", key) for key in waivers)):
            copy.put(path, None)

    if done := removed(opened, [], remove, "guarantees"):
        return done
    draft = _drafted(opened, contract, spec)
    key = name or free_name(name_from(form["title"]) or "garanzia", copy.section("guarantees"))
    settings = _settings(key, spec)
    for setting in settings if not name else ():
        form[WAS + setting.name] = ""
    lacking = {field: "faults.required" for field in ("title", "text") if not form[field] and context.posted}
    lacking |= dict.fromkeys(draft.unfinished, "faults.unfinished")
    if not lacking:
        apply_settings(opened, copy, settings)
        _waive(opened, copy, key, waivers)
    elif form.action == "save":
        form.errors |= {field: context.t(fault) for field, fault in lacking.items()}
    return opened.save(copy.changes, f"{opened.url}/guarantees/{key}") or opened.page(
        "drafting/guarantee.html",
        name=name,
        draft=draft,
        sentences=draft.sentences(context.t.language),
        contract=contract,
        claims=CLAIMS,
        waivers={k: (listed(one.get("clause")), one.get("reason")) for k, one in waivers.items()},
        effects=effects_beside_fields(opened, copy, settings),
    )


def _shown(spec: dict[str, Any], key: str) -> str:
    return "\n".join(map(one_line, listed(spec.get(key))))


def _settings(name: str, spec: dict[str, Any]) -> list[Setting]:
    keys = ("title", "text", "in", "for", "when", *CLAIMS, "raising")
    return [Setting(k, ("guarantees", name, k), _shown(spec, k), lambda text: value_of("when", text)) for k in keys]


def _drafted(opened: OpenedVersion, contract: Contract, spec: dict[str, Any]) -> GuaranteeDraft:
    """Its formulas travel in the form's own fields, which the sentences change before they are applied."""
    context, form = opened.context, opened.context.form
    if "claim" not in form:
        for setting in _settings("", spec):
            setting.show(opened)
        form["claim"] = next((claim for claim in CLAIMS if claim in spec), "holds")
        form["for"] = form["for"] or next(iter(contract.things), "")
        form["in"] = form["in"] or (contract.roles.question if not spec else "")
    draft = GuaranteeDraft({key: form[key] for key in ("for", "when", *CLAIMS, "raising")}, contract)
    if form[WAS + "subject"] in ("", form["for"]):
        faults = draft.edit({name: form[name] for name in form}, form.action, context.t.language)
        form.errors |= {name: context.t.fault(fault) for name, fault in faults.items()}
    else:
        draft.fields = {"for": form["for"]}
    draft.claim(form["claim"] if form["claim"] in CLAIMS else "holds")
    form[WAS + "subject"] = form["for"]
    for key in ("when", *CLAIMS, "raising"):
        form[key] = draft.fields.get(key, "")
    return draft


def _waive(opened: OpenedVersion, copy: Workcopy, name: str, waivers: dict[str, Any]) -> None:
    context, form = opened.context, opened.context.form
    with context.faults(GENERAL):
        for key in waivers.keys() & set(form.all("unwaived")):
            copy.put(("waivers", key), None)
        if form["waived"] and form["reason"]:
            key = free_name(form["waived"][:70], copy.section("waivers"))
            copy.put(
                ("waivers", key), {"guarantee": name, "clause": form["waived"], "reason": one_line(form["reason"])}
            )
        elif form["waived"] and form.action == "save":
            form.errors["reason"] = context.t("faults.required")
