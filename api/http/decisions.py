"""The decision log."""

from datetime import datetime
from typing import Annotated, Any

import orjson
from fastapi import APIRouter, Query, Request, Response
from pydantic import AwareDatetime, Field

from api.asgi.requests import in_asked_language
from api.http.dependencies import CallerDep, PagingDep, ServicesDep
from api.http.models import Page, ResponseModel, json_response, verbatim
from api.services.decision_log import Answer
from engine import dump_json

router = APIRouter(tags=["Decisions"])


class DecisionSummary(ResponseModel):
    id: str = Field(validation_alias="decision_id")
    created_at: datetime
    caller: str
    rulebook_id: str
    version: int
    digest: str
    clausola_version: str = Field(description="The release of Clausola that answered.")
    calendar: str | None = Field(description="The holiday calendar that it used; null if that was not recorded.")
    question: str
    certificate_number: str | None
    erased_at: datetime | None = Field(description="When its personal facts were replaced with pseudonyms.")
    certificate_revision: int | None = Field(description="Null unless the certificate came from the store.")


class Decision(DecisionSummary):
    request: dict[str, Any]
    response: dict[str, Any]


class ReplayDifference(ResponseModel):
    path: str = Field(description="A JSON Pointer into the result.")
    logged: Any
    now: Any


class ReplayReason(ResponseModel):
    code: str
    message: str


class Replay(ResponseModel):
    identical: bool = Field(description="Whether `response.result` is the result in the log.")
    response: dict[str, Any] = Field(description="The answer given now, with its trace.")
    differences: list[ReplayDifference] = Field([], description="Left out if identical.")
    reasons: list[ReplayReason] = Field([], description="What has changed since. Left out if identical.")


@router.get("/decisions", response_model=Page[DecisionSummary])
def list_decisions(
    services: ServicesDep,
    actor: CallerDep,
    paging: PagingDep,
    certificate_number: str | None = None,
    rulebook_id: str | None = None,
    question: str | None = None,
    caller: Annotated[str | None, Query(description="`user:NAME` or `key:ID`.")] = None,
    since: Annotated[AwareDatetime | None, Query(description="Included; with its offset.")] = None,
    until: Annotated[AwareDatetime | None, Query(description="Excluded; with its offset.")] = None,
) -> object:
    return services.decisions.search(
        actor,
        certificate_number=certificate_number,
        rulebook_id=rulebook_id,
        question=question,
        caller=caller,
        since=since,
        until=until,
        paging=paging,
    )


@router.get("/decisions/{decision_id}", response_model=Decision)
def get_decision(services: ServicesDep, actor: CallerDep, decision_id: str) -> Response:
    decision = services.decisions.get(actor, decision_id)
    response = orjson.Fragment(Answer.from_log(decision).whole_response())
    return json_response(verbatim(DecisionSummary, decision, "request") | {"response": response})


@router.post("/decisions/{decision_id}/replay", response_model=Replay)
def replay_decision(request: Request, services: ServicesDep, actor: CallerDep, decision_id: str) -> Response:
    """Evaluate the logged request again, under the version that answered it. Nothing is logged."""
    replay = services.decisions.replay(actor, decision_id)
    why = {
        "differences": [difference._asdict() for difference in replay.differences],
        "reasons": in_asked_language(request, replay.reasons),
    }
    answer = {"identical": replay.identical, "response": replay.response}
    return json_response(dump_json(answer if replay.identical else answer | why))
