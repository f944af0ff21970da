"""Versions, and working on drafts."""

from datetime import date, datetime
from typing import Annotated, Any, Self

from fastapi import APIRouter, Query, Request
from pydantic import ConfigDict, Field, model_validator

from api.asgi.deadlines import check_deadline
from api.asgi.limits import RULEBOOK_BODY_BYTES, body_limit
from api.asgi.requests import LanguageDep, VersionNumber
from api.http.dependencies import CallerDep, PagingDep, ServicesDep
from api.http.key_before_body import body_needs
from api.http.models import Page, RequestModel, ResponseModel
from api.services.access import Permission
from api.services.versions import State
from engine.model import Message

router = APIRouter(tags=["Versions"])

VERSION = "/rulebooks/{rulebook_id}/versions/{number}"


class Pin(ResponseModel):
    rulebook_id: str
    version: int
    digest: str = Field(description="Of that rulebook's own files.")


class VersionSummary(ResponseModel):
    rulebook_id: str
    number: int
    state: State
    title: str
    note: str
    revision: int = Field(description="Goes up with each save.")
    digest: str | None = Field(description="Of the content and of all that it extends; null for a draft.")
    pins: list[Pin]
    based_on: int | None
    authors: list[str]
    effective_from: date | None = Field(description="Null on a bundled first version, which covers every earlier date.")
    created_at: datetime
    updated_at: datetime
    updated_by: str
    submitted_at: datetime | None
    approved_at: datetime | None
    approved_by: str | None
    published_at: datetime | None
    published_by: str | None
    retired_at: datetime | None


class Version(VersionSummary):
    files: dict[str, str] = Field(
        description="The texts, by path inside the rulebook's folder. A workbook is `data:;base64,` and its bytes."
    )


class NewDraft(RequestModel):
    """With `rulebook_id` alone, a copy of its newest published version."""

    rulebook_id: str
    note: str = ""
    from_version: int | None = Field(None, description="Copy this version instead.")
    files: dict[str, str] | None = Field(None, description="Use these files instead; the rulebook may be a new one.")
    extends: str | None = Field(None, description="Make a new rulebook that extends this one.")
    title: str | None = Field(None, description="The title of the rulebook made with `extends`.")

    @model_validator(mode="after")
    def _one_origin(self) -> Self:
        if sum(origin is not None for origin in (self.from_version, self.files, self.extends)) > 1:
            raise ValueError(Message("http.one_origin"))
        if (self.extends is None) != (self.title is None):
            raise ValueError(Message("http.extends_with_title"))
        return self


class DraftChange(RequestModel):
    revision: int = Field(description="The revision that the edit was made on; 409 if it is no longer the last.")
    files: dict[str, str | None] = Field({}, description="Files to write; null deletes one. The others stay.")
    note: str | None = None


class CheckReport(ResponseModel):
    model_config = ConfigDict(extra="allow")

    passed: bool
    diagnostics: list[dict[str, Any]]


@router.get("/versions", response_model=Page[VersionSummary])
def list_versions(
    services: ServicesDep,
    actor: CallerDep,
    paging: PagingDep,
    rulebook_id: str | None = None,
    state: Annotated[list[State] | None, Query()] = None,
) -> object:
    return services.registry.versions(actor, rulebook_id=rulebook_id, states=state or (), paging=paging)


@router.post("/drafts", status_code=201, response_model=Version)
@body_limit(RULEBOOK_BODY_BYTES)
@body_needs(Permission.WRITE_RULEBOOKS)
def create_draft(services: ServicesDep, actor: CallerDep, body: NewDraft) -> object:
    if body.files is not None:
        return services.drafts.create(actor, body.files, body.rulebook_id, body.note)
    if body.extends is not None:
        return services.drafts.extend(actor, body.rulebook_id, body.extends, body.title or "", note=body.note)
    return services.drafts.start(actor, body.rulebook_id, body.from_version, body.note)


@router.get(VERSION, response_model=Version)
def get_version(services: ServicesDep, actor: CallerDep, rulebook_id: str, number: VersionNumber) -> object:
    return services.registry.version(actor, rulebook_id, number)


@router.patch(VERSION, response_model=Version)
@body_limit(RULEBOOK_BODY_BYTES)
@body_needs(Permission.WRITE_RULEBOOKS)
def save_draft(
    services: ServicesDep, actor: CallerDep, rulebook_id: str, number: VersionNumber, body: DraftChange
) -> object:
    """The files need not be valid yet."""
    return services.drafts.save(actor, rulebook_id, number, body.revision, body.files, body.note)


@router.delete(VERSION, response_model=VersionSummary)
def discard_draft(services: ServicesDep, actor: CallerDep, rulebook_id: str, number: VersionNumber) -> object:
    return services.drafts.discard(actor, rulebook_id, number)


@router.post(f"{VERSION}/check", response_model=CheckReport)
def check_version(
    request: Request,
    services: ServicesDep,
    actor: CallerDep,
    language: LanguageDep,
    rulebook_id: str,
    number: VersionNumber,
) -> object:
    """Schema, analysis and the rulebook's own examples. A failed check is a 200 with `passed: false`."""
    version, deadline = (
        services.registry.version(actor, rulebook_id, number),
        check_deadline(request, services.settings),
    )
    return services.registry.check(actor, version, deadline=deadline).as_json(language)
