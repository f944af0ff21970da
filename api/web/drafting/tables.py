"""Tables: as they are printed, and in a grid that takes what is pasted from a spreadsheet."""

import hashlib

from starlette.responses import Response

from api.errors import NotFound
from api.web.drafting.settings import WAS, Setting, apply_settings, effects_beside_fields, one_line
from api.web.forms import GENERAL, Form
from api.web.opened_version import OpenedVersion, OpenedVersionDep, version_pages
from api.web.page_context import GET_AND_POST
from engine import Rulebook
from engine.documents import tables_of
from engine.editing import HEADER, MOST_CELLS, Grid, TableGrid, unit_shown
from engine.model import Clause, Message

router = version_pages()


@router.get("/tables")
def list_tables(opened: OpenedVersionDep) -> Response:
    rulebook = opened.rulebook
    tables = [(table, _readers(rulebook, name)) for name, table in rulebook.contract.tables.items()]
    return opened.page("version/tables.html", tables=tables)


@router.api_route("/tables/{name}", methods=GET_AND_POST)
def open_table(opened: OpenedVersionDep, name: str) -> Response:
    spec = opened.workcopy().section("tables", name) if opened.shows_form else {}
    if not opened.shows_form or "reads" in spec or isinstance(spec.get("rows"), str):  # its rows are not in the YAML
        if name not in opened.rulebook.contract.tables:
            raise NotFound(Message("pages.no_table", name=repr(name)))
        table = opened.rulebook.contract.tables[name]
        return opened.page("version/table.html", table=table, readers=_readers(opened.rulebook, name))
    context, copy = opened.context, opened.workcopy()
    if not copy.section("tables", name):
        raise NotFound(Message("pages.no_table", name=repr(name)))
    editor = TableGrid(copy, name, context.t.language)
    title = Setting("title", ("tables", name, "title"), one_line(editor.spec.get("title")))
    apply_settings(opened, copy, [title])
    grid, theirs = _applied(opened, editor)
    if done := opened.save(copy.changes):
        return done
    cells = [Setting("cell", ("tables", name, key), "") for key in ("rows", "columns")]
    effects = effects_beside_fields(opened, copy, [title, *cells])
    kinds = [*editor.axes, editor.gives]
    headings = [(one_line(kind.get("label")), unit_shown(editor.unit(kind), context.t.language)) for kind in kinds]
    width = editor.key_count + max(len(grid.columns), 1)
    return opened.page(
        "drafting/table.html",
        editor=editor,
        grid=grid,
        lines=grid.lines or [[""] * width],
        headings=[f"{label} ({unit})" if unit else label for label, unit in headings],
        theirs=theirs,
        effects=effects,
        table=effects.rulebook.contract.tables.get(name) if effects.rulebook else None,
        readers=_readers(effects.rulebook, name) if effects.rulebook else [],
        HEADER=HEADER,
    )


def _applied(opened: OpenedVersion, editor: TableGrid) -> tuple[Grid, Grid | None]:
    """The grid to show, and a colleague's if they have changed the table too. The rows count as one field."""
    context, form = opened.context, opened.context.form
    saved, was = editor.grid(), form[WAS + "grid"]
    typed = _sent(form, editor)
    if not was or _mark(typed) == was:
        form[WAS + "grid"] = _mark(saved)
        return typed if was == _mark(saved) else saved, None
    if len(form.all("cell")) > MOST_CELLS:
        form.errors[GENERAL] = context.t("faults.too_many_cells", count=MOST_CELLS)
        return typed, None
    with context.faults(GENERAL):
        editor.apply(typed)
    if typed.faults:
        form.errors["grid"] = context.t("drafting.see_cells", count=len(typed.faults))
    if form.action == "save" and _mark(saved) not in (was, _mark(typed)):
        form.errors[GENERAL] = context.t("faults.grid_changed_meanwhile", who=context.t.who(opened.version.updated_by))
        form[WAS + "grid"] = _mark(saved)
        return typed, saved
    return typed, None


def _sent(form: Form, editor: TableGrid) -> Grid:
    columns = (form.all("column") or [""]) if editor.is_wide else []
    width, cells = editor.key_count + max(len(columns), 1), form.all("cell")
    lines = (cells[start : start + width] for start in range(0, len(cells), width))
    return Grid(columns, [line + [""] * (width - len(line)) for line in lines])


def _mark(grid: Grid) -> str:
    lines = [[text.strip() for text in line] for line in (grid.columns, *grid.lines)]
    return hashlib.sha256(ascii([line for line in lines if any(line)]).encode()).hexdigest()[:24]


def _readers(rulebook: Rulebook, name: str) -> list[Clause]:
    clauses = rulebook.contract.clauses.values()
    return [clause for clause in clauses if any(table.name == name for table in tables_of(clause))]
