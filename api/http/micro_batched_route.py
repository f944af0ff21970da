"""Answers small single requests in micro-batches. Such calls are nearly all of a server's work.

FastAPI's parameters, a thread for each call and a commit for each decision together cost ten times the calculation.
So plain calls are served in batches that share those; whatever needs validating takes the route as it is declared.
"""

from collections.abc import Callable, Coroutine
from functools import cache
from typing import Any, NamedTuple

from fastapi import Request, Response
from fastapi.routing import APIRoute

from api.asgi.limits import SMALL_BODY_BYTES
from api.errors import NotSignedIn
from api.http.micro_batcher import MicroBatcher
from api.http.outcomes import one_answer
from api.services import Services
from api.services.answers import AnswerOptions, Call
from api.services.decision_log import Outcomes

_FLAGS = {(name, value) for name in ("trace", "dry_run") for value in ("true", "false")}


class _QueuedCall(NamedTuple):
    request: Request
    token: str
    options: AnswerOptions
    body: bytes


class MicroBatchedRoute(APIRoute):
    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        as_declared = super().get_route_handler()

        async def handle(request: Request) -> Response:
            headers, query = request.headers, request.query_params
            scheme, _, token = headers.get("authorization", "").partition(" ")
            if scheme != "Bearer" or not token.strip() or not _is_plain(request):
                return await as_declared(request)
            trace, dry_run = query.get("trace") != "false", query.get("dry_run") == "true"
            options = AnswerOptions(request.path_params["question"], trace, dry_run, headers.get("idempotency-key"))
            arrival = _QueuedCall(request, token.strip(), options, await request.body())
            return one_answer(request, await request.app.state.batcher.join(arrival))

        return handle


def _is_plain(request: Request) -> bool:
    length, query = request.headers.get("content-length", ""), request.query_params
    return (
        length.isdecimal()
        and int(length[:20]) <= SMALL_BODY_BYTES
        and all(name == "version" or (name, value) in _FLAGS for name, value in query.items())
        # This may name a draft, and a batch must not wait while it is compiled.
        and not (query.get("dry_run") == "true" and "version" in query)
    )


def answer_batcher(services: Services) -> MicroBatcher[_QueuedCall, Outcomes]:
    def serve(arrivals: list[_QueuedCall]) -> list[Outcomes | Exception]:
        # Read after every call of the batch arrived, so a revocation that came before any of them is seen.
        authenticate = cache(services.authenticate)
        calls: list[Call] = []
        refused: dict[int, NotSignedIn] = {}
        for position, (request, token, options, body) in enumerate(arrivals):
            try:
                actor = request.state.actor = authenticate(token)
            except NotSignedIn as error:
                refused[position] = error
            else:
                calls.append(
                    Call(actor, request.path_params["rulebook_id"], options, body, request.query_params.get("version"))
                )
        answered = iter(services.answers.together(calls))
        return [refused.get(position) or next(answered) for position in range(len(arrivals))]

    return MicroBatcher(serve)
