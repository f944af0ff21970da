"""Asking a rulebook a question. `openapi` describes these two routes once more for each question, with its types."""

from datetime import datetime
from typing import Annotated, Any

import orjson
from fastapi import APIRouter, Header, Query, Request, Response
from pydantic import ConfigDict, Field

from api.http.dependencies import Caller, RawBody, Using
from api.http.problems import Fault
from api.http.shapes import Out, json_body, json_response
from api.services.answers import Asking
from api.services.decision_log import Answer, Errors, Outcomes
from engine import dump_json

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


class DecisionNote(Out):
    id: str | None = Field(description="For `/decisions/{decision_id}`; null in a dry run.")
    version: int = Field(description="The number, in the registry, of the version that answered.")
    certificate_revision: int | None = Field(description="The revision that was used, for a stored certificate.")
    created_at: datetime


class AnyAnswer(Out):
    model_config = ConfigDict(extra="allow")

    rulebook: dict[str, Any]
    question: str
    result: dict[str, Any]
    decision: DecisionNote


class Refused(Out):
    errors: list[Fault]


class AnyAnswers(Out):
    results: list[AnyAnswer | Refused]


def list_of(request: dict[str, Any]) -> dict[str, Any]:
    requests = {"type": "array", "items": request}
    return {
        "type": "object",
        "properties": {"requests": requests},
        "required": ["requests"],
        "additionalProperties": False,
    }


@router.post(QUESTION, response_model=AnyAnswer, openapi_extra=json_body({"type": "object"}))
def answer(
    request: Request,
    services: Using,
    actor: Caller,
    body: RawBody,
    rulebook_id: str,
    question: str,
    version: NamedVersion = None,
    trace: Trace = True,
    dry_run: DryRun = False,
    idempotency_key: IdempotencyKey = None,
) -> Response:
    """Answer one request and log the decision. A request that cannot be answered is a 422 with every error."""
    asking = Asking(question, trace, dry_run, idempotency_key)
    return one_answer(request, services.answers.one(actor, rulebook_id, asking, body, version))


@router.post(f"{QUESTION}/batch", response_model=AnyAnswers, openapi_extra=json_body(list_of({"type": "object"})))
def answer_list(
    request: Request,
    services: Using,
    actor: Caller,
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
        actor, rulebook_id, Asking(question, trace, dry_run, idempotency_key), body, version
    )
    return _respond(request, outcomes, b'{"results":[%b]}' % b",".join(map(_as_json, outcomes.items)))


def one_answer(request: Request, outcomes: Outcomes) -> Response:
    return _respond(request, outcomes, _as_json(outcomes.items[0]))


def _respond(request: Request, outcomes: Outcomes, body: bytes) -> Response:
    if outcomes.repeated:
        return json_response(body, headers={"Idempotent-Replayed": "true"})
    for item in outcomes.items:
        if isinstance(item, Answer) and item.decision_id is not None:
            request.app.state.metrics.decisions.labels(item.rulebook_id, item.version, item.question).inc()
    return json_response(body)


def _as_json(outcome: Answer | Errors) -> bytes:
    if not isinstance(outcome, Answer):
        return dump_json({"errors": outcome})
    note = {
        "id": outcome.decision_id,
        "version": outcome.version,
        "certificate_revision": outcome.certificate_revision,
        "created_at": outcome.created_at,
    }
    return outcome.whole_response(decision=orjson.dumps(note, option=orjson.OPT_UTC_Z))
