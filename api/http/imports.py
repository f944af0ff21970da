"""Runs that reach the stored certificates. Each is followed like any other, under `/portfolios`."""

from datetime import date
from functools import partial
from typing import Annotated

from fastapi import APIRouter, Query, Request, Response

from api.asgi.limits import body_limit
from api.asgi.requests import VersionNumber, asked_language
from api.http.dependencies import CallerDep, ServicesDep
from api.http.portfolios import (
    FILE_BODY,
    Decimals,
    Name,
    PortfolioRun,
    QuestionOrSettlement,
    Results,
    accepted,
    started,
)
from api.services.portfolios.limits import UPLOAD_BYTES
from api.services.portfolios.stored import StoredSeason
from engine.portfolio import Format

router = APIRouter(tags=["Portfolios"])


@router.post("/imports", status_code=202, response_model=PortfolioRun, openapi_extra=FILE_BODY)
@body_limit(UPLOAD_BYTES)
async def import_portfolio(
    request: Request,
    services: ServicesDep,
    actor: CallerDep,
    rulebook_id: str,
    dry_run: Annotated[bool, Query(description="A preview: everything is checked, and nothing is stored.")] = False,
    amend: Annotated[bool, Query(description="Let the file replace stored facts, and not only add to them.")] = False,
    name: Name = "portfolio",
    decimal: Decimals = None,
) -> Response:
    """Each certificate is stored under the version in force on its date. Importing a file again changes nothing."""
    planned = partial(StoredSeason(services).importing, actor, rulebook_id, preview=dry_run, amend=amend)
    return await started(request, actor, planned, name, Format.JSONL, decimal)


@router.post("/imports/{run_id}/confirm", status_code=202, response_model=PortfolioRun)
def confirm_import(request: Request, services: ServicesDep, actor: CallerDep, run_id: str) -> Response:
    """Import the files of a finished preview."""
    return accepted(request, StoredSeason(services).confirm(actor, run_id))


@router.post("/rulebooks/{rulebook_id}/versions/{number}/impact/stored", status_code=202, response_model=PortfolioRun)
def measure_impact_on_stored(
    request: Request,
    services: ServicesDep,
    actor: CallerDep,
    rulebook_id: str,
    number: VersionNumber,
    question: QuestionOrSettlement = None,
    notified_from: date | None = None,
    notified_to: date | None = None,
    format: Results = Format.JSONL,
) -> Response:
    """What this version would have cost on the stored certificates, against the version that it replaces."""
    days, language = (notified_from, notified_to), asked_language(request)
    return accepted(
        request, StoredSeason(services).impact(actor, rulebook_id, number, question, days, format, language)
    )
