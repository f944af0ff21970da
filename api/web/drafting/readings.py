"""The open readings, and switching them."""

from starlette.responses import Response

from api.web.drafting.settings import Setting, apply_settings, effects_beside_fields, one_line
from api.web.opened_version import OpenedVersionDep, version_pages
from api.web.page_context import GET_AND_POST

router = version_pages()


@router.api_route("/readings", methods=GET_AND_POST)
def open_readings(opened: OpenedVersionDep) -> Response:
    copy, effects = opened.workcopy(), None
    readings = {name: copy.section("readings", name) for name in copy.section("readings")}
    options = {name: copy.section("readings", name, "options") for name in readings}
    switchable = [name for name in readings if len(options[name]) > 1]
    if opened.shows_form and switchable:
        paths = {name: ("readings", name, "chosen") for name in switchable}
        settings = [Setting(f"reading:{name}", path, one_line(copy.get(*path))) for name, path in paths.items()]
        apply_settings(opened, copy, settings)
        if done := opened.save(copy.changes):
            return done
        effects = effects_beside_fields(opened, copy, settings)
    clauses = opened.if_valid.contract.clauses.values() if opened.if_valid else ()
    return opened.page(
        "drafting/readings.html",
        readings=readings,
        options=options,
        switchable=switchable,
        resting={
            name: [clause for clause in clauses if name in clause.readings and clause.active] for name in readings
        },
        effects=effects,
    )
