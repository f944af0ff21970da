"""A version's original, the report against it, and the reviewers' ticks."""

from datetime import datetime
from typing import Annotated, Any

from fastapi import APIRouter, Query, Request, Response
from pydantic import Field
from starlette.concurrency import run_in_threadpool

from api.asgi.downloads import original_file
from api.asgi.limits import body_limit
from api.asgi.requests import LanguageDep
from api.http.dependencies import CallerDep, ServicesDep
from api.http.documents import Stored
from api.http.models import RequestModel, ResponseModel
from api.http.versions import VERSION
from engine.sources import FILE_BYTES

router = APIRouter(tags=["Sources"])

_FILE = {"content": {"application/octet-stream": {"schema": {"type": "string", "format": "binary"}}}}


class AttachedOriginal(ResponseModel):
    name: str
    size: int
    digest: str
    version: int = Field(description="The version that it was attached to: this one, or one that it was started from.")
    attached_by: str
    created_at: datetime


class Tick(ResponseModel):
    reviewer: str
    created_at: datetime


class NewTick(RequestModel):
    digest: str = Field(description="The item's digest, from the report that the reviewer read.")


class Passage(ResponseModel):
    label: str
    text: str
    pointer: str
    state: str = Field(description="exact, inexact, unpinned or lost.")


class SourceEntry(ResponseModel):
    code: str
    message: str
    unexplained: bool
    why: str | None
    item: str | None
    passage: Passage | None
    figures: list[str]
    file: str | None
    line: int | None


class SourcedItem(ResponseModel):
    item: str = Field(description="clause:ID, table:NAME or term:TERM.")
    title: str
    article: str | None
    wording: str
    passages: list[Passage]
    law: str | None
    reading: str | None
    request_check: bool
    why: str | None
    suggestions: list[Passage]
    digest: str = Field(description="Of its wording, behaviour and passages.")
    tick: Tick | None
    cleared_tick: Tick | None = Field(description="A tick that a later change to either side has cleared.")


class SourceReport(ResponseModel):
    rulebook: str
    original: AttachedOriginal
    passages: int
    covered: int
    unexplained: int
    explained: int
    ticked: int
    entries: list[SourceEntry]
    items: list[SourcedItem]


@router.put(
    f"{VERSION}/original", response_model=AttachedOriginal, openapi_extra={"requestBody": {"required": True, **_FILE}}
)
@body_limit(FILE_BYTES)
async def attach_original(
    request: Request,
    services: ServicesDep,
    actor: CallerDep,
    version: Stored,
    name: Annotated[str, Query(max_length=200, description="The file's name.")] = "original",
) -> object:
    """The body is the insurer's own text: a PDF with text, a Word document or plain text."""
    services.originals.require_may_attach(actor)
    return await run_in_threadpool(services.originals.attach, actor, version, name, await request.body())


@router.get(f"{VERSION}/original", response_class=Response, responses={200: _FILE})
def get_original(services: ServicesDep, actor: CallerDep, version: Stored) -> Response:
    """The file as it was attached."""
    file = services.originals.get(actor, version)
    return original_file(file.name, services.originals.content(actor, file))


@router.delete(f"{VERSION}/original", status_code=204)
def detach_original(services: ServicesDep, actor: CallerDep, version: Stored) -> None:
    services.originals.detach(actor, version)


@router.get(f"{VERSION}/sources", response_model=SourceReport)
def get_source_report(services: ServicesDep, actor: CallerDep, language: LanguageDep, version: Stored) -> object:
    """Passages with no clause, clauses with no passage and figures that differ; each clause with its passages."""
    review = services.source_reviews.get(actor, version)
    report: dict[str, Any] = review.report.as_json(language)
    for item in report["items"]:
        key = item["item"]
        item.update(digest=review.digests[key], tick=review.ticks.get(key), cleared_tick=review.cleared.get(key))
    return report | {"original": review.file, "ticked": len(review.ticks)}


@router.put(f"{VERSION}/ticks/{{item:path}}", response_model=Tick)
def tick_item(services: ServicesDep, actor: CallerDep, version: Stored, item: str, body: NewTick) -> object:
    """A reviewer who is not among its authors says that a clause, table or term agrees with its source."""
    return services.source_reviews.tick(actor, version, item, body.digest)


@router.delete(f"{VERSION}/ticks/{{item:path}}", status_code=204)
def untick_item(services: ServicesDep, actor: CallerDep, version: Stored, item: str) -> None:
    services.source_reviews.untick(actor, version, item)
