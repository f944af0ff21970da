"""Answers as HTTP responses."""

import orjson
from fastapi import Request, Response

from api.asgi.requests import in_asked_language
from api.http.models import json_response
from api.services.decision_log import Answer, Errors, Outcomes
from engine import dump_json


def listed_answers(request: Request, outcomes: Outcomes) -> Response:
    return _respond(
        request, outcomes, b'{"results":[%b]}' % b",".join(_as_json(request, item) for item in outcomes.items)
    )


def one_answer(request: Request, outcomes: Outcomes) -> Response:
    return _respond(request, outcomes, _as_json(request, outcomes.items[0]))


def _respond(request: Request, outcomes: Outcomes, body: bytes) -> Response:
    if outcomes.repeated:
        return json_response(body, headers={"Idempotent-Replayed": "true"})
    for item in outcomes.items:
        if isinstance(item, Answer) and item.decision_id is not None:
            request.app.state.metrics.decisions(item.rulebook_id, item.version, item.question).inc()
    return json_response(body)


def _as_json(request: Request, outcome: Answer | Errors) -> bytes:
    if not isinstance(outcome, Answer):
        return dump_json({"errors": in_asked_language(request, outcome)})
    note = {
        "id": outcome.decision_id,
        "version": outcome.version,
        "certificate_revision": outcome.certificate_revision,
        "created_at": outcome.created_at,
    }
    return outcome.whole_response(decision=orjson.dumps(note, option=orjson.OPT_UTC_Z))
