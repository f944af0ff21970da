"""Uploading a portfolio, and following its run."""

from collections.abc import Callable
from typing import Literal

from fastapi import Depends
from starlette.responses import Response

from api.asgi.downloads import original_file, result_file, template_file
from api.asgi.limits import body_limit
from api.errors import Invalid, NotFound, Throttled
from api.services.access import Permission
from api.services.portfolios.kept_requests import KeptRequests
from api.services.portfolios.limits import UPLOAD_BYTES
from api.services.portfolios.service import Plan, Portfolios
from api.services.versions import State
from api.web.forms import GENERAL
from api.web.opened_version import OpenedVersion, OpenedVersionDep, version_pages
from api.web.page_context import (
    GET_AND_POST,
    PageContextDep,
    pages,
    signed_in_before_the_body,
)
from api.web.portfolios import requests
from api.web.portfolios.columns import columns_page, start_if_clear
from api.web.portfolios.view import PortfolioView
from api.web.templates import environment
from engine.model import Message, amounts_of
from engine.portfolio import DECIMAL_MARKS, Format

router = pages()
_of_a_version = version_pages()
environment().globals["portfolios"] = PortfolioView


_FIRST = [Depends(signed_in_before_the_body)]


@router.get("/portfolios")
def list_runs(context: PageContextDep) -> Response:
    listings = [listing for listing in context.services.registry.rulebooks(context.actor) if not listing.abstract]
    published = [version for listing in listings for version in listing.versions if version.state == State.PUBLISHED]
    return context.page(
        "portfolios/list.html", versions=published, jobs=Portfolios(context.services).search(context.actor)
    )


@_of_a_version.api_route("/portfolio", methods=GET_AND_POST, dependencies=_FIRST)
@body_limit(UPLOAD_BYTES)
def upload(opened: OpenedVersionDep) -> Response:
    context, version = opened.context, opened.version
    if version.abstract:
        raise NotFound(Message("pages.shared_part"))

    def planned(portfolios: Portfolios) -> Plan:
        return portfolios.batch(context.actor, version.rulebook_id, context.form["question"], version.number)

    questions = [(name, question.label) for name, question in opened.rulebook.questions.items()]
    return _started(opened, planned) or opened.page("portfolios/upload.html", questions=questions)


@_of_a_version.api_route("/impact", methods=GET_AND_POST, dependencies=_FIRST)
@body_limit(UPLOAD_BYTES)
def impact(opened: OpenedVersionDep) -> Response:
    context, version = opened.context, opened.version
    context.actor.require(Permission.COMMENT)

    def planned(portfolios: Portfolios) -> Plan:
        return portfolios.impact(context.actor, version.rulebook_id, version.number, context.form["question"])

    new, old = opened.rulebook, opened.baseline_rulebook
    shared = [name for name in new.questions if old and name in old.questions and not version.abstract]
    questions = [(name, new.questions[name].label) for name in shared if amounts_of(new.contract, new.questions[name])]
    return _started(opened, planned) or opened.page("portfolios/impact.html", questions=questions)


@_of_a_version.get("/templates/{question}.{format}")
def download_template(opened: OpenedVersionDep, question: str, format: Literal["xlsx", "csv"]) -> Response:
    context, version = opened.context, opened.version
    return template_file(context.services, context.actor, version.rulebook_id, question, version.number, format)


@router.api_route("/portfolios/{run_id}", methods=GET_AND_POST)
def show_run(context: PageContextDep, run_id: str) -> Response:
    portfolios = Portfolios(context.services)
    if context.posted and context.form.action not in ("confirm", "refresh"):
        portfolios.delete(context.actor, run_id)
        return context.redirect("/portfolios", "portfolio_deleted")
    job = portfolios.get(context.actor, run_id)
    opened = OpenedVersion(
        context, context.services.registry.version(context.actor, job.order.rulebook_id, job.order.version)
    )
    if job.status.state == "waiting" and job.order.owner == context.actor.name:
        return columns_page(opened, job)
    context.form.fill({name: context.query(name) for name in ("q", "only", "after")})
    return opened.page("portfolios/run.html", job=job, report=job.report, kept=KeptRequests(job))


@router.get("/portfolios/{run_id}/mapping.yaml")
def download_mapping(context: PageContextDep, run_id: str) -> Response:
    if not (text := Portfolios(context.services).get(context.actor, run_id).mapping_text):
        raise NotFound(Message("pages.no_document"))
    return original_file("mapping.yaml", text.encode())


@router.get("/portfolios/{run_id}/progress")
def show_progress(context: PageContextDep, run_id: str) -> Response:
    job = Portfolios(context.services).get(context.actor, run_id)
    response = context.page("portfolios/progress.html", job=job)
    if job.status.state != "running":
        response.headers["HX-Refresh"] = "true"
    return response


@router.get("/portfolios/{run_id}/result")
def download_result(context: PageContextDep, run_id: str) -> Response:
    return result_file(context.services, context.actor, run_id)


def _started(opened: OpenedVersion, planned: Callable[[Portfolios], Plan]) -> Response | None:
    """None means: show the form, with what is wrong in it."""
    context = opened.context
    form, portfolios = context.form, Portfolios(context.services)
    form.fill({"question": opened.rulebook.contract.roles.question, "format": Format.XLSX})
    if not context.posted:
        return None
    with context.faults():
        uploads = [(upload.filename, upload.file) for upload in form.uploads.values() if upload.filename]
        if not uploads:
            raise Invalid.at("/file", context.t("portfolios.no_file"), "no_file")
        if form["format"] not in tuple(Format) or form["decimal"] not in DECIMAL_MARKS:
            raise NotFound(Message("pages.no_format"))
        try:
            format, mark = Format(form["format"]), DECIMAL_MARKS[form["decimal"]]
            job = portfolios.start(context.actor, planned(portfolios), uploads, format, mark, waits=True)
            start_if_clear(context, job, is_asked=bool(form["review"]))
            return context.redirect(f"/portfolios/{job.id}")
        except Throttled:
            form.errors[GENERAL] = context.t("portfolios.busy")
    return None


router.include_router(_of_a_version)
router.include_router(requests.router)
