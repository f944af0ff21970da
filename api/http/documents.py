"""A version's wording, and its differences from another."""

from enum import StrEnum
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Depends, Query, Request, Response
from pydantic import ConfigDict, Field

from api.asgi.deadlines import check_deadline
from api.asgi.requests import LanguageDep, VersionNumber
from api.http.dependencies import CallerDep, ServicesDep
from api.http.models import ResponseModel
from api.http.versions import VERSION
from api.store.tables import Version
from engine.diff import Change, ClauseEffect, ExampleChange
from engine.documents import MEDIA_TYPES, content_security_policy

router = APIRouter(tags=["Wording and differences"])

A_DOCUMENT: dict[int | str, dict[str, Any]] = {
    200: {
        "content": {
            kind.partition(";")[0]: {"schema": {"type": "string", "format": "binary"}} for kind in MEDIA_TYPES.values()
        }
    }
}


class DocumentFormat(StrEnum):
    HTML = "html"
    PDF = "pdf"
    WORD = "docx"
    MARKDOWN = "md"


class Diff(ResponseModel):
    """Groups, readings, facts, questions and the other parts each have a list like `clauses`."""

    model_config = ConfigDict(extra="allow")

    identical: bool = Field(description="The two mean the same, though their files may differ.")
    old: dict[str, str]
    new: dict[str, str]
    clauses: list[Change]
    tables: list[Change]
    examples: list[ExampleChange] = Field(description="The examples of either whose answer changes.")
    effects: list[ClauseEffect] = Field(description="For each changed clause, a request that it answers differently.")


def _version(services: ServicesDep, actor: CallerDep, rulebook_id: str, number: VersionNumber) -> Version:
    return services.registry.version(actor, rulebook_id, number)


def _other_version(
    services: ServicesDep,
    actor: CallerDep,
    rulebook_id: str,
    against: Annotated[
        int | None, Query(description="A version's number. By default, the one that it replaces.")
    ] = None,
    against_rulebook: Annotated[str | None, Query(description="Compare with another rulebook.")] = None,
) -> Version | None:
    if against is None and against_rulebook is None:
        return None
    return services.registry.version(actor, against_rulebook or rulebook_id, against)


Stored = Annotated[Version, Depends(_version)]
Against = Annotated[Version | None, Depends(_other_version)]


@router.get(f"{VERSION}/wording", response_class=Response, responses=A_DOCUMENT)
def get_wording(
    services: ServicesDep,
    actor: CallerDep,
    version: Stored,
    format: DocumentFormat = DocumentFormat.HTML,
    edition: Literal["conditions", "reviewer", "dip", "dip-aggiuntivo", "approval"] = "conditions",
) -> Response:
    """The conditions, the reviewer's edition, a product information document, or the clauses for specific approval."""
    return _download(services.documents.wording(actor, version, format, edition), version, edition, format)


@router.get(f"{VERSION}/diff", response_model=Diff)
def get_diff(
    request: Request, services: ServicesDep, actor: CallerDep, language: LanguageDep, version: Stored, against: Against
) -> object:
    """What this version changes: clauses, figures, wording, and the answers to the examples."""
    return services.documents.diff(actor, version, against, check_deadline(request, services.settings)).as_json(
        language
    )


@router.get(f"{VERSION}/redline", response_class=Response, responses=A_DOCUMENT)
def get_redline(
    services: ServicesDep,
    actor: CallerDep,
    version: Stored,
    against: Against,
    format: DocumentFormat = DocumentFormat.HTML,
) -> Response:
    """The same differences, as a document."""
    return _download(services.documents.redline(actor, version, format, against), version, "redline", format)


def _download(content: bytes, version: Version, kind: str, format: DocumentFormat) -> Response:
    headers = {
        "Content-Disposition": f'attachment; filename="{version.rulebook_id}-{version.number}-{kind}.{format}"',
        "Content-Security-Policy": content_security_policy(),
    }
    return Response(content, headers=headers, media_type=MEDIA_TYPES[format])
