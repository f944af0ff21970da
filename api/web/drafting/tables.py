"""Tables: as they are printed, and in a grid that behaves like a spreadsheet."""

from urllib.parse import quote

from fastapi import Depends
from starlette.responses import Response

from api.asgi.limits import RULEBOOK_BODY_BYTES, body_limit
from api.errors import Invalid, NotFound
from api.services.access import Permission
from api.web.drafting.grid import GridPage
from api.web.drafting.removal import removed
from api.web.drafting.settings import Setting, apply_settings, known_contract, one_line
from api.web.drafting.table_settings import matched_columns, outside_rows
from api.web.forms import GENERAL
from api.web.opened_version import InvalidDraft, OpenedVersion, OpenedVersionDep, version_pages
from api.web.page_context import GET_AND_POST, signed_in_before_the_body
from engine import Rulebook
from engine.documents import tables_of
from engine.editing import (
    SKIPPED,
    Dependent,
    Dependents,
    FileTable,
    TableFile,
    TableView,
    Workcopy,
    WrittenTable,
    unit_shown,
)
from engine.model import Clause, Message

router = version_pages()

_MOST_CELLS_PREVIEWED = 3000


@router.get("/tables")
def list_tables(opened: OpenedVersionDep) -> Response:
    rulebook = opened.rulebook
    tables = [(table, _readers(rulebook, name)) for name, table in rulebook.contract.tables.items()]
    return opened.page("version/tables.html", tables=tables)


@router.api_route("/tables/{name}", methods=GET_AND_POST)
def open_table(opened: OpenedVersionDep, name: str) -> Response:
    if not opened.shows_form or "reads" in (copy := _having(opened, name)).section("tables", name):
        if name not in opened.rulebook.contract.tables:
            raise NotFound(Message("pages.no_table", name=repr(name)))
        table = opened.rulebook.contract.tables[name]
        return opened.page("version/table.html", table=table, readers=_readers(opened.rulebook, name))
    context, form, file = opened.context, opened.context.form, TableFile(copy, name)
    dependents = _dependents(opened, copy, name)
    if done := removed(opened, dependents, lambda copy: copy.put(("tables", name), None), "tables"):
        return done
    apply_settings(
        opened, copy, [Setting("title", ("tables", name, "title"), one_line(copy.get("tables", name, "title")))]
    )
    axes = outside_rows(context, copy, name)
    matching = matched_columns(context, copy, file) if file.name else None
    grid = GridPage(context, _view(opened, copy, name))
    grid.check_for_colleagues(context.t.who(opened.version.updated_by))
    is_sound = not (grid.written and grid.error_count)  # a file keeps its bad cells, to be mended later
    is_small = len(grid.rows) * grid.width <= _MOST_CELLS_PREVIEWED
    if grid.is_changed and is_sound and (is_small or form.action == "save"):
        with context.faults(GENERAL):
            grid.view.write(grid.edits)
    elif grid.is_changed and not is_sound:
        form.errors["grid"] = context.t("grids.not_saved", count=grid.error_count)
    if done := opened.save(file.changes):
        return done
    effects = opened.preview(copy.files) if is_small else opened.effects(form.action == "examples")
    gives = copy.section("tables", name, "gives")
    return opened.page(
        "drafting/table.html",
        name=name,
        grid=grid,
        axes=axes,
        matching=matching,
        SKIPPED=SKIPPED,
        gives=one_line(gives.get("label")),
        unit=unit_shown("%" if gives.get("type") == "percent" else one_line(gives.get("unit")), context.t.language),
        effects=effects,
        is_unsaved=grid.is_changed or bool(copy.changes),
        is_small=is_small,
        is_unfinished=grid.error_count > 0,
        dependents=dependents,
        table=effects.rulebook.contract.tables.get(name) if effects.rulebook else None,
    )


@router.post("/tables/{name}/upload", dependencies=[Depends(signed_in_before_the_body)])
@body_limit(RULEBOOK_BODY_BYTES)
def upload_table(opened: OpenedVersionDep, name: str) -> Response:
    """The file is saved as it is, bad cells and all, with the layout that fits it best."""
    context, form = opened.context, opened.context.form
    context.actor.require(Permission.WRITE_RULEBOOKS)
    file, upload = TableFile(_having(opened, name), name), form.uploads.get("file")
    with context.faults("file"):
        if not (upload and upload.filename):
            raise Invalid(context.t("grids.no_file"))
        file.attach(upload.filename, upload.file.read())
        before = file.read()
        if not before.header or any(fault.code == "unknown_column" for fault in before.faults):
            file.set_layout(file.proposal())
    form["do"] = "save"
    done = opened.save(file.changes, f"{opened.url}/tables/{name}?uploaded=yes")
    return done or opened.page("drafting/upload.html", name=name)


@router.get("/tables/{name}/download")
def download_table(opened: OpenedVersionDep, name: str) -> Response:
    file_name, content = _view(opened, _having(opened, name), name).download()
    headers = {"Content-Disposition": f'attachment; filename="{quote(file_name)}"', "Cache-Control": "no-store"}
    return Response(content, headers=headers, media_type="application/octet-stream")


def _having(opened: OpenedVersion, name: str) -> Workcopy:
    if not (copy := opened.workcopy()).get("tables", name, "title"):
        raise NotFound(Message("pages.no_table", name=repr(name)))
    return copy


def _view(opened: OpenedVersion, copy: Workcopy, name: str) -> TableView:
    if (file := TableFile(copy, name)).name:
        return FileTable(file, copy.section("tables", name, "layout"))
    return WrittenTable(copy, name, opened.context.t.language)


def _dependents(opened: OpenedVersion, copy: Workcopy, name: str) -> list[Dependent]:
    try:
        return Dependents(copy, known_contract(opened)).of_table(name)
    except InvalidDraft:  # a table's own bad cells must not keep its grid from opening
        return Dependents(copy, TableFile(copy, name).shape.contract).of_table(name)


def _readers(rulebook: Rulebook, name: str) -> list[Clause]:
    clauses = rulebook.contract.clauses.values()
    return [clause for clause in clauses if any(table.name == name for table in tables_of(clause))]
