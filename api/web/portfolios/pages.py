"""Uploading a portfolio, and following its run."""

from collections.abc import Callable
from typing import Literal

from fastapi import Depends, Request
from starlette.responses import Response

from api.asgi.downloads import result_file, template_file
from api.asgi.limits import body_limit
from api.errors import Invalid, NotFound, Throttled
from api.services.access import Permission
from api.services.portfolios.limits import UPLOAD_BYTES
from api.services.portfolios.service import Plan, Portfolios
from api.services.versions import State
from api.web.forms import GENERAL
from api.web.opened import Opened, Opening, version_pages
from api.web.portfolios.view import View
from api.web.templates import environment
from api.web.visit import GET_AND_POST, SignInFirst, Visit, Visiting, pages
from engine.model import Message, amounts_of
from engine.portfolio import DECIMAL_MARKS, Format

router = pages()
_of_a_version = version_pages()
environment().globals["portfolios"] = View


def _signed_in_before_the_body(request: Request) -> None:
    """These routes take a large body, which is not read for a stranger."""
    visit = Visit(request)
    visit.identify()
    if visit.person is None:
        raise SignInFirst(visit)


_FIRST = [Depends(_signed_in_before_the_body)]


@router.get("/portfolios")
def list_runs(visit: Visiting) -> Response:
    listings = [listing for listing in visit.services.registry.rulebooks(visit.actor) if not listing.abstract]
    published = [version for listing in listings for version in listing.versions if version.state == State.PUBLISHED]
    return visit.page("portfolios/list.html", versions=published, jobs=Portfolios(visit.services).search(visit.actor))


@_of_a_version.api_route("/portfolio", methods=GET_AND_POST, dependencies=_FIRST)
@body_limit(UPLOAD_BYTES)
def upload(opened: Opening) -> Response:
    visit, version = opened.visit, opened.version
    if version.abstract:
        raise NotFound(Message("pages.shared_part"))

    def planned(portfolios: Portfolios) -> Plan:
        return portfolios.batch(visit.actor, version.rulebook_id, visit.form["question"], version.number)

    questions = [(name, question.label) for name, question in opened.rulebook.questions.items()]
    return _started(opened, planned) or opened.page("portfolios/upload.html", questions=questions)


@_of_a_version.api_route("/impact", methods=GET_AND_POST, dependencies=_FIRST)
@body_limit(UPLOAD_BYTES)
def impact(opened: Opening) -> Response:
    visit, version = opened.visit, opened.version
    visit.actor.require(Permission.COMMENT)

    def planned(portfolios: Portfolios) -> Plan:
        return portfolios.impact(visit.actor, version.rulebook_id, version.number, visit.form["question"])

    new, old = opened.rulebook, opened.baseline_rulebook
    shared = [name for name in new.questions if old and name in old.questions and not version.abstract]
    questions = [(name, new.questions[name].label) for name in shared if amounts_of(new.contract, new.questions[name])]
    return _started(opened, planned) or opened.page("portfolios/impact.html", questions=questions)


@_of_a_version.get("/templates/{question}.{format}")
def download_template(opened: Opening, question: str, format: Literal["xlsx", "csv"]) -> Response:
    visit, version = opened.visit, opened.version
    return template_file(visit.services, visit.actor, version.rulebook_id, question, version.number, format)


@router.api_route("/portfolios/{run_id}", methods=GET_AND_POST)
def show_run(visit: Visiting, run_id: str) -> Response:
    portfolios = Portfolios(visit.services)
    if visit.posted:
        portfolios.delete(visit.actor, run_id)
        return visit.redirect("/portfolios", "portfolio_deleted")
    job = portfolios.get(visit.actor, run_id)
    opened = Opened(visit, visit.services.registry.version(visit.actor, job.order.rulebook_id, job.order.version))
    return opened.page("portfolios/run.html", job=job, report=job.report)


@router.get("/portfolios/{run_id}/progress")
def show_progress(visit: Visiting, run_id: str) -> Response:
    job = Portfolios(visit.services).get(visit.actor, run_id)
    response = visit.page("portfolios/progress.html", job=job)
    if job.status.state != "running":
        response.headers["HX-Refresh"] = "true"
    return response


@router.get("/portfolios/{run_id}/result")
def download_result(visit: Visiting, run_id: str) -> Response:
    return result_file(visit.services, visit.actor, run_id)


def _started(opened: Opened, planned: Callable[[Portfolios], Plan]) -> Response | None:
    """None means: show the form, with what is wrong in it."""
    visit = opened.visit
    form, portfolios = visit.form, Portfolios(visit.services)
    form.fill({"question": opened.rulebook.contract.roles.question, "format": Format.XLSX})
    if not visit.posted:
        return None
    with visit.faults():
        uploads = [(upload.filename, upload.file) for upload in form.uploads.values() if upload.filename]
        if not uploads:
            raise Invalid.at("/file", visit.t("portfolios.no_file"), "no_file")
        if form["format"] not in tuple(Format) or form["decimal"] not in DECIMAL_MARKS:
            raise NotFound(Message("pages.no_format"))
        try:
            job = portfolios.start(
                visit.actor, planned(portfolios), uploads, Format(form["format"]), DECIMAL_MARKS[form["decimal"]]
            )
            return visit.redirect(f"/portfolios/{job.id}")
        except Throttled:
            form.errors[GENERAL] = visit.t("portfolios.busy")
    return None


router.include_router(_of_a_version)
