"""Adds the workbench to the application."""

from fastapi import FastAPI, Request
from starlette.responses import Response
from starlette.staticfiles import StaticFiles

from api.web import administration, contracts, privacy, reading, records, reviews, signing_in, sources
from api.web.desk import certificates, deadlines, editing, imports, quotes
from api.web.drafting import (
    articles,
    clauses,
    examples,
    fields,
    guarantees,
    lists,
    missing_facts,
    new_table,
    readings,
    tables,
    wizard,
    yaml_editor,
)
from api.web.opened_version import InvalidDraft, show_invalid_draft
from api.web.page_context import PageContext, SignInRequired
from api.web.portfolios import pages as portfolios
from api.web.templates import STATIC
from api.web.trying import comparison, trial
from api.web.words import FOLDER
from engine.model import Message

_AREAS = (
    signing_in,
    contracts,
    reading,
    clauses,
    tables,
    lists,
    new_table,
    missing_facts,
    fields,
    articles,
    guarantees,
    wizard,
    readings,
    examples,
    yaml_editor,
    trial,
    comparison,
    reviews,
    sources,
    portfolios,
    certificates,
    quotes,
    editing,
    deadlines,
    imports,
    records,
    administration,
    privacy,
)


def install_workbench(app: FastAPI) -> None:
    for area in _AREAS:
        app.include_router(area.router)
    app.mount(STATIC, StaticFiles(directory=FOLDER / "static"))
    app.exception_handler(SignInRequired)(signing_in.ask_to_sign_in)
    app.exception_handler(InvalidDraft)(show_invalid_draft)
    app.state.error_page = _error_page


def _error_page(request: Request, status: int, detail: str) -> Response:
    context = PageContext(request)
    context.person = getattr(request.state, "actor", None)
    kind = str(status) if status in (403, 404, 413) else "other" if status < 500 else "500"
    # The API's own advice, such as where its routes are listed, is of no use on a page.
    detail = "" if isinstance(detail, Message) and detail.code == "http.no_route" else context.t.message(detail)
    return context.page("error.html", status, status=status, kind=kind, detail=detail)
