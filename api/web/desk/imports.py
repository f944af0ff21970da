"""Importing a portfolio after its preview, and measuring a version's impact on what is stored."""

from collections.abc import Callable

from fastapi import Depends
from starlette.responses import Response

from api.asgi.limits import body_limit
from api.errors import Invalid, NotFound, Throttled
from api.services.access import Permission
from api.services.portfolios.folder import Job
from api.services.portfolios.limits import UPLOAD_BYTES
from api.services.portfolios.service import Portfolios
from api.services.portfolios.stored import StoredSeason
from api.web.desk.deadlines import day_in
from api.web.desk.view import contract_titles
from api.web.forms import GENERAL
from api.web.opened_version import OpenedVersionDep, version_pages
from api.web.page_context import GET_AND_POST, PageContext, PageContextDep, pages, signed_in_before_the_body
from api.web.portfolios.columns import start_if_clear
from engine.model import Message
from engine.portfolio import DECIMAL_MARKS, Format

router = pages()
_of_a_version = version_pages()


@router.api_route("/desk/import", methods=GET_AND_POST, dependencies=[Depends(signed_in_before_the_body)])
@body_limit(UPLOAD_BYTES)
def preview(context: PageContextDep) -> Response:
    actor, form, services = context.actor, context.form, context.services
    actor.require(Permission.WRITE_CERTIFICATES)

    def start() -> Job:
        uploads = [(upload.filename, upload.file) for upload in form.uploads.values() if upload.filename]
        if not form["contract"]:
            raise Invalid.at("/contract", context.t("desk.choose_a_contract"), "no_contract")
        if not uploads:
            raise Invalid.at("/file", context.t("portfolios.no_file"), "no_file")
        if form["decimal"] not in DECIMAL_MARKS:
            raise NotFound(Message("pages.no_format"))
        plan = StoredSeason(services).importing(actor, form["contract"], preview=True, amend=bool(form["amend"]))
        job = Portfolios(services).start(actor, plan, uploads, Format.JSONL, DECIMAL_MARKS[form["decimal"]], waits=True)
        start_if_clear(context, job, is_asked=False)
        return job

    return _started(context, start) or context.page("desk/import.html", titles=contract_titles(context))


@router.post("/desk/import/{run_id}")
def confirm(context: PageContextDep, run_id: str) -> Response:
    return context.redirect(f"/portfolios/{StoredSeason(context.services).confirm(context.actor, run_id).id}")


@_of_a_version.api_route("/impact/stored", methods=GET_AND_POST)
def impact_on_stored(opened: OpenedVersionDep) -> Response:
    context, version = opened.context, opened.version
    context.actor.require(Permission.COMMENT, Permission.READ_CERTIFICATES)
    days = day_in(context, "from"), day_in(context, "to")

    def start() -> Job:
        season = StoredSeason(context.services)
        return season.impact(context.actor, version.rulebook_id, version.number, None, days, Format.XLSX, "")

    return _started(context, start) or opened.page("desk/stored_impact.html")


def _started(context: PageContext, start: Callable[[], Job]) -> Response | None:
    """None means: show the form, with what is wrong in it."""
    if context.posted and not context.form.errors:
        with context.faults():
            try:
                return context.redirect(f"/portfolios/{start().id}")
            except Throttled:
                context.form.errors[GENERAL] = context.t("portfolios.busy")
    return None


router.include_router(_of_a_version)
