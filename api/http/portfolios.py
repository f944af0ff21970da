"""Whole portfolios. An upload answers at once with a run, which is then asked about until it is done."""

import asyncio
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager, suppress
from datetime import datetime
from functools import partial
from tempfile import TemporaryFile
from typing import Annotated, Any, Literal

from fastapi import APIRouter, FastAPI, Query, Request, Response
from pydantic import Field
from starlette.concurrency import run_in_threadpool

from api.asgi.downloads import result_file, template_file
from api.asgi.limits import body_limit
from api.asgi.requests import VersionNumber, asked_language, in_asked_language
from api.errors import Invalid, Unavailable
from api.http.dependencies import API, CallerDep, ServicesDep
from api.http.models import Items, ResponseModel
from api.services.access import Actor
from api.services.portfolios.folder import Job, Kind
from api.services.portfolios.limits import UPLOAD_BYTES
from api.services.portfolios.mappings import proposed_text
from api.services.portfolios.service import Plan, Portfolios, Upload
from engine.model import Message
from engine.portfolio import DECIMAL_MARKS, MAPPING_BYTES, MEDIA_TYPES, Format, Layout, Mapping, read_mapping

_SWEEP_SECONDS = 600
_BINARY = {"schema": {"type": "string", "format": "binary"}}
_MOST_FILES = 9
_PARTS = {"file": {"type": "array", "items": _BINARY["schema"]}, "mapping": _BINARY["schema"]}
_FORM = {"schema": {"type": "object", "properties": _PARTS, "required": ["file"]}}
FILE_BODY = {
    "requestBody": {"required": True, "content": {"application/octet-stream": _BINARY, "multipart/form-data": _FORM}}
}
_YAML: dict[int | str, dict[str, Any]] = {200: {"content": {"application/yaml": {"schema": {"type": "string"}}}}}
_FILE: dict[int | str, dict[str, Any]] = {200: {"content": dict.fromkeys(MEDIA_TYPES.values(), _BINARY)}}


@asynccontextmanager
async def _sweeping(app: FastAPI) -> AsyncIterator[None]:
    """Results expire even on a server that nobody calls."""

    async def sweep() -> None:
        while True:
            with suppress(OSError, Unavailable):
                await run_in_threadpool(Portfolios(app.state.services).sweep)
            await asyncio.sleep(_SWEEP_SECONDS)

    task = asyncio.create_task(sweep())
    yield
    task.cancel()


router = APIRouter(tags=["Portfolios"], lifespan=_sweeping)

Number = Annotated[int | None, Query(ge=1, le=10**9, description="A version's number.")]
Name = Annotated[str, Query(max_length=200, description="The file's name, for messages.")]
QuestionOrSettlement = Annotated[str | None, Query(description="By default, the settlement of claims.")]
Results = Annotated[Format, Query(description="Of the result.")]
Decimals = Annotated[
    Literal["comma", "point"] | None, Query(description="The file's decimal mark. Without it, 1.234 is refused.")
]


class PortfolioRun(ResponseModel):
    id: str
    kind: Kind
    rulebook_id: str
    version: int
    question: str
    files: list[str]
    format: Format
    created_at: datetime
    expires_at: datetime = Field(description="When the run and its result are deleted.")
    state: Literal["waiting", "running", "done", "failed"] = Field(
        description="Only an upload to the workbench waits, for its columns to be confirmed."
    )
    stage: Literal["reading", "answering", "writing"]
    share: float = Field(description="How much of the stage is done, from 0 to 1.")
    error: str | None
    report: dict[str, Any] | None = Field(description="Once done: totals, warnings, the first faults. Null in a list.")


def _shown(request: Request, job: Job, with_report: bool = True) -> object:
    run = {"id": job.id, **vars(job.order), **vars(job.status), "report": job.report if with_report else None}
    return in_asked_language(request, run)


@asynccontextmanager
async def _uploaded(request: Request, name: str, plan: Plan) -> AsyncIterator[tuple[list[Upload], Mapping | None]]:
    """The body is one file, or a form with files and perhaps a mapping."""
    if not request.headers.get("content-type", "").lower().startswith("multipart/form-data"):
        with TemporaryFile() as file:
            async for block in request.stream():
                await run_in_threadpool(file.write, block)
            file.seek(0)
            yield [(name, file)], None
        return
    async with request.form(max_files=_MOST_FILES + 1, max_fields=2, max_part_size=MAPPING_BYTES) as form:
        files, mappings = form.getlist("file"), form.getlist("mapping")
        uploads = [(one.filename or name, one.file) for one in files if not isinstance(one, str)]
        if not 0 < len(uploads) == len(form.multi_items()) - len(mappings[:1]) <= _MOST_FILES:
            raise Invalid.at("/file", Message("runs.multipart", most=_MOST_FILES), "wrong_call")
        mapping = None
        for given in mappings:
            content = given if isinstance(given, str) else await given.read(MAPPING_BYTES + 1)
            layout = Layout(plan.rulebooks[-1], plan.question)
            mapping = await run_in_threadpool(read_mapping, content, "mapping", layout)
        yield uploads, mapping


async def started(
    request: Request, actor: Actor, planned: Callable[[], Plan], name: str, format: Format, decimal: str | None
) -> Response:
    """All that can be refused without the file is refused before it is read."""
    portfolios, plan = Portfolios(request.app.state.services), await run_in_threadpool(planned)
    await run_in_threadpool(portfolios.require_room, actor)
    start = partial(
        portfolios.start, format=format, decimal_mark=DECIMAL_MARKS[decimal or ""], language=asked_language(request)
    )
    async with _uploaded(request, name, plan) as (uploads, mapping):
        job = await run_in_threadpool(start, actor, plan, uploads, mapping=mapping)
    return accepted(request, job)


def accepted(request: Request, job: Job) -> Response:
    body = PortfolioRun.model_validate(_shown(request, job)).model_dump_json()
    return Response(body, 202, {"Location": f"{API}/portfolios/{job.id}"}, "application/json")


_upload = partial(router.post, status_code=202, response_model=PortfolioRun, openapi_extra=FILE_BODY)


@_upload("/rulebooks/{rulebook_id}/{question}/portfolio")
@body_limit(UPLOAD_BYTES)
async def upload_portfolio(
    request: Request,
    services: ServicesDep,
    actor: CallerDep,
    rulebook_id: str,
    question: str,
    version: Number = None,
    name: Name = "portfolio",
    format: Results = Format.JSONL,
    decimal: Decimals = None,
) -> Response:
    """The body is a file, or a form of files and a mapping. One version answers it all, and no decision is logged."""
    planned = partial(Portfolios(services).batch, actor, rulebook_id, question, version)
    return await started(request, actor, planned, name, format, decimal)


@_upload("/rulebooks/{rulebook_id}/versions/{number}/impact")
@body_limit(UPLOAD_BYTES)
async def measure_impact(
    request: Request,
    services: ServicesDep,
    actor: CallerDep,
    rulebook_id: str,
    number: VersionNumber,
    question: QuestionOrSettlement = None,
    name: Name = "portfolio",
    format: Results = Format.JSONL,
    decimal: Decimals = None,
) -> Response:
    """What this version would have cost on the portfolio in the body, against the version that it replaces."""
    planned = partial(Portfolios(services).impact, actor, rulebook_id, number, question)
    return await started(request, actor, planned, name, format, decimal)


@router.post(
    "/rulebooks/{rulebook_id}/{question}/mapping", response_class=Response, responses=_YAML, openapi_extra=FILE_BODY
)
@body_limit(UPLOAD_BYTES)
async def propose_a_mapping(
    request: Request, services: ServicesDep, actor: CallerDep, rulebook_id: str, question: str, version: Number = None
) -> Response:
    """What the file's columns may mean. It is refused as a mapping until a person has confirmed it. Nothing is kept."""
    plan = await run_in_threadpool(Portfolios(services).batch, actor, rulebook_id, question, version)
    async with _uploaded(request, "portfolio", plan) as (uploads, mapping):
        layout, language = Layout(plan.rulebooks[0], question), asked_language(request) or "en"
        text = await run_in_threadpool(proposed_text, layout, uploads, mapping, language)
    return Response(text, media_type="application/yaml")


@router.get("/rulebooks/{rulebook_id}/{question}/template", response_class=Response, responses=_FILE)
def get_template(
    services: ServicesDep,
    actor: CallerDep,
    rulebook_id: str,
    question: str,
    version: Number = None,
    format: Literal["xlsx", "csv"] = "xlsx",
) -> Response:
    """An empty portfolio; by default, for the newest published version."""
    return template_file(services, actor, rulebook_id, question, version, format)


@router.get("/portfolios", response_model=Items[PortfolioRun])
def list_portfolios(request: Request, services: ServicesDep, actor: CallerDep) -> object:
    """The caller's own runs and, for a reviewer, everybody's impacts. Newest first."""
    return {"items": [_shown(request, job, with_report=False) for job in Portfolios(services).search(actor)]}


@router.get("/portfolios/{run_id}", response_model=PortfolioRun)
def get_portfolio(request: Request, services: ServicesDep, actor: CallerDep, run_id: str) -> object:
    return _shown(request, Portfolios(services).get(actor, run_id))


@router.get("/portfolios/{run_id}/result", response_class=Response, responses=_FILE)
def get_portfolio_result(services: ServicesDep, actor: CallerDep, run_id: str) -> Response:
    return result_file(services, actor, run_id)


@router.delete("/portfolios/{run_id}", status_code=204)
def delete_portfolio(services: ServicesDep, actor: CallerDep, run_id: str) -> None:
    """Stops the run, and deletes its files."""
    Portfolios(services).delete(actor, run_id)
