"""Asking a rulebook a question. `openapi` describes these two routes once more for each question, with its types."""

from datetime import datetime
from typing import Annotated, Any

from fastapi import APIRouter, Header, Query, Request, Response
from pydantic import ConfigDict, Field

from api.http.dependencies import CallerDep, RawBody, ServicesDep
from api.http.models import ResponseModel, json_body
from api.http.outcomes import listed_answers, one_answer
from api.http.problems import Fault
from api.services.answers import AnswerOptions

router = APIRouter(tags=["Answers"])

QUESTION = "/rulebooks/{rulebook_id}/{question}"

NamedVersion = Annotated[
    str | None,
    Query(description="A version's number or digest, in place of the one in force on the notification date."),
]
Trace = Annotated[bool, Query(description="Include each step of the calculation.")]
DryRun = Annotated[bool, Query(description="Answer without logging a decision.")]
IdempotencyKey = Annotated[
    str | None,
    Header(alias="Idempotency-Key", description="A retry with the same key gets the first answer, logged once."),
]


class DecisionNote(ResponseModel):
    id: str | None = Field(description="For `/decisions/{decision_id}`; null in a dry run.")
    version: int = Field(description="The number, in the registry, of the version that answered.")
    certificate_revision: int | None = Field(description="The revision that was used, for a stored certificate.")
    created_at: datetime


class AnyAnswer(ResponseModel):
    model_config = ConfigDict(extra="allow")

    rulebook: dict[str, Any]
    question: str
    result: dict[str, Any]
    decision: DecisionNote


class Refused(ResponseModel):
    errors: list[Fault]


class AnyAnswers(ResponseModel):
    results: list[AnyAnswer | Refused]


def list_of(request: dict[str, Any]) -> dict[str, Any]:
    requests = {"type": "array", "items": request}
    return {
        "type": "object",
        "properties": {"requests": requests},
        "required": ["requests"],
        "additionalProperties": False,
    }


# Most calls never reach it: `plain_calls` answers them first.
@router.post(QUESTION, response_model=AnyAnswer, openapi_extra=json_body({"type": "object"}))
def answer(
    request: Request,
    services: ServicesDep,
    actor: CallerDep,
    body: RawBody,
    rulebook_id: str,
    question: str,
    version: NamedVersion = None,
    trace: Trace = True,
    dry_run: DryRun = False,
    idempotency_key: IdempotencyKey = None,
) -> Response:
    """Answer one request and log the decision. A request that cannot be answered is a 422 with every error."""
    options = AnswerOptions(question, trace, dry_run, idempotency_key)
    return one_answer(request, services.answers.one(actor, rulebook_id, options, body, version))


@router.post(f"{QUESTION}/batch", response_model=AnyAnswers, openapi_extra=json_body(list_of({"type": "object"})))
def answer_list(
    request: Request,
    services: ServicesDep,
    actor: CallerDep,
    body: RawBody,
    rulebook_id: str,
    question: str,
    version: NamedVersion = None,
    trace: Trace = False,
    dry_run: DryRun = False,
    idempotency_key: IdempotencyKey = None,
) -> Response:
    """One result for each request, in order: its answer, or the `errors` for which it was refused."""
    outcomes = services.answers.many(
        actor, rulebook_id, AnswerOptions(question, trace, dry_run, idempotency_key), body, version
    )
    return listed_answers(request, outcomes)
