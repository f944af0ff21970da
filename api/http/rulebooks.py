"""Rulebooks and the questions that they answer."""

from typing import Any

from fastapi import APIRouter, Response
from pydantic import Field

from api.asgi.requests import VersionNumber
from api.http.dependencies import CallerDep, PagingDep, ServicesDep
from api.http.models import Items, Page, ResponseModel, json_response
from api.http.versions import VERSION, VersionSummary
from engine import dump_json

router = APIRouter(tags=["Rulebooks"])


class RulebookSummary(ResponseModel):
    id: str
    title: str
    abstract: bool = Field(description="A shared part: other rulebooks extend it, and it answers nothing.")
    in_force: VersionSummary | None = Field(description="The version in force today.")


class Rulebook(RulebookSummary):
    versions: list[VersionSummary]


class Question(ResponseModel):
    name: str
    label: str
    request_schema: dict[str, Any]
    response_schema: dict[str, Any]


@router.get("/rulebooks", response_model=Page[RulebookSummary])
def list_rulebooks(services: ServicesDep, actor: CallerDep, paging: PagingDep) -> object:
    """In order of id."""
    remaining = [listing for listing in services.registry.rulebooks(actor) if listing.id > (paging.cursor or "")]
    items = remaining[: paging.limit]
    return {"items": items, "next_cursor": items[-1].id if len(remaining) > len(items) else None}


@router.get("/rulebooks/{rulebook_id}", response_model=Rulebook)
def get_rulebook(services: ServicesDep, actor: CallerDep, rulebook_id: str) -> object:
    return services.registry.listing(actor, rulebook_id)


@router.get(f"{VERSION}/questions", response_model=Items[Question])
def list_questions(services: ServicesDep, actor: CallerDep, rulebook_id: str, number: VersionNumber) -> Response:
    """The questions of one version, each with the JSON Schemas of its request and of the engine's response."""
    rulebook = services.registry.rulebook(actor, services.registry.version(actor, rulebook_id, number))
    questions = [
        {
            "name": name,
            "label": question.label,
            "request_schema": rulebook.request_schema(name),
            "response_schema": rulebook.response_schema(name),
        }
        for name, question in rulebook.questions.items()
    ]
    return json_response(dump_json({"items": questions}))
