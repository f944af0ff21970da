"""A new table, from cells that are pasted or from a file."""

from typing import Any

from fastapi import Depends
from starlette.responses import Response

from api.asgi.limits import RULEBOOK_BODY_BYTES, body_limit
from api.web.drafting.settings import WAS, known_contract, one_line
from api.web.opened_version import OpenedVersion, OpenedVersionDep, version_pages
from api.web.page_context import GET_AND_POST, signed_in_before_the_body
from engine.editing import CELLS, NewTable, Unreadable, pasted_file, require_new_label, type_spec
from engine.model import Contract, Value, plain_text

router = version_pages()

_PLAIN_KINDS = ("percent", "money", "number", "duration", "boolean", "text")


@router.api_route("/new-table", methods=GET_AND_POST, dependencies=[Depends(signed_in_before_the_body)])
@body_limit(RULEBOOK_BODY_BYTES)
def new_table(opened: OpenedVersionDep) -> Response:
    if not opened.shows_form:
        return opened.context.redirect(f"{opened.url}/tables")
    context, form, contract, table = opened.context, opened.context.form, known_contract(opened), None
    upload = form.uploads.get("file")
    with context.faults("cells"):
        if upload and upload.filename:
            table = NewTable(opened.workcopy(), contract, upload.filename, upload.file.read())
        elif form["cells"]:
            table = NewTable(opened.workcopy(), contract, "cells.csv", pasted_file(form.raw("cells")))
        elif form.action == "save":
            raise Unreadable("needs_headings")
    roles = _roles(opened, table) if table else {}
    if form.action == "save":
        with context.faults("title"):
            title = require_new_label(one_line(form["title"]), (one.title for one in contract.tables.values()))
        with context.faults("gives"):
            gives = _gives(opened, table, contract, roles) if table else {}
        with context.faults("columns"):
            if table and not form.errors:
                file = table.create(title, roles, [form["across:0"], form["across:1"]], gives)
                if done := opened.save(file.changes, f"{opened.url}/tables/{file.table}"):
                    return done
    fields = sorted(table.fields.values() if table else (), key=lambda one: plain_text(one.label))
    labels = [one.label for one in fields]
    offers = [
        (one, f"{one.label} ({one.thing.label.lower()})" if labels.count(one.label) > 1 else one.label)
        for one in fields
    ]
    return opened.page(
        "drafting/new_table.html",
        table=table,
        CELLS=CELLS,
        is_wide=list(roles.values()).count(CELLS) > 1,
        fields=[(one.full_name, label) for one, label in offers],
        values=[(one.full_name, label) for one, label in offers if isinstance(one, Value)],
        kinds=[(kind, context.t(f"declaring.type.{kind}")) for kind in _PLAIN_KINDS],
    )


def _roles(opened: OpenedVersion, table: NewTable) -> dict[int, str]:
    """Guessed afresh whenever the headings change."""
    form, headings = opened.context.form, "|".join(column.heading for column in table.columns)
    if form[WAS + "headings"] != headings:
        guessed = table.guessed_roles()
        for at, role in guessed.items():
            form[f"role:{at}"] = role
        form["across:0"], form["across:1"], form["gives"] = "", "", ""
        form[WAS + "headings"] = headings
    roles = {column.index: form[f"role:{column.index}"] for column in table.columns}
    form["across:0"] = form["across:0"] or "".join(table.guessed_across(roles))
    form["gives"] = form["gives"] or table.guessed_value(roles, form["title"])
    return roles


def _gives(opened: OpenedVersion, table: NewTable, contract: Contract, roles: dict[int, str]) -> dict[str, Any]:
    form = opened.context.form
    if form["gives"] in table.fields:
        return table.kind_of(form["gives"])
    headings = [column.heading for column in table.columns if roles[column.index] == CELLS]
    return {
        "label": headings[0] if len(headings) == 1 else one_line(form["title"]),
        **type_spec(form["gives"], "", contract),
    }
