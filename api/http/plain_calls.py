"""Answers small single requests in micro-batches, ahead of the router. Such calls are nearly all of a server's work.

Routing, FastAPI's parameters, a thread for each call and a commit for each decision together cost ten times the
calculation. So plain calls skip or share those; whatever needs validating takes the route as it is declared.
"""

import re
from functools import lru_cache
from typing import NamedTuple

from starlette.datastructures import QueryParams
from starlette.requests import ClientDisconnect, Request
from starlette.types import ASGIApp, Receive, Scope, Send
from starlette.types import Message as Event

from api.asgi.limits import SMALL_BODY_BYTES
from api.errors import ClausolaError, NotSignedIn
from api.http.answers import QUESTION, router
from api.http.dependencies import API
from api.http.micro_batcher import MicroBatcher
from api.http.outcomes import one_answer
from api.http.problems import disk_error, service_error
from api.services import Services
from api.services.access import Actor
from api.services.answers import AnswerOptions, Call
from api.services.decision_log import Outcomes

_PATH = re.compile(API + QUESTION.format(rulebook_id="([^/\n]+)", question="([^/\n]+)"))
_ROUTE = next(route for route in router.routes if getattr(route, "path", "") == QUESTION)
_FLAGS = {(name, value) for name in ("trace", "dry_run") for value in ("true", "false")}


class _Query(NamedTuple):
    trace: bool
    dry_run: bool
    version: str | None


class _PlainCall(NamedTuple):
    scope: Scope
    token: str
    rulebook_id: str
    options: AnswerOptions
    version: str | None


class PlainCalls:
    def __init__(self, app: ASGIApp, services: Services) -> None:
        self._app, self._services = app, services
        self._most_bytes = min(SMALL_BODY_BYTES, services.settings.max_body_bytes)
        self._batcher = MicroBatcher(self._serve)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if (call := self._if_plain(scope)) is None:
            return await self._app(scope, receive, send)
        scope["route"], body, has_more = _ROUTE, b"", True
        while has_more:
            if (event := await receive())["type"] == "http.disconnect":
                raise ClientDisconnect
            body, has_more = body + event.get("body", b""), event.get("more_body", False)
            if len(body) > self._most_bytes:  # more than it declared
                return await self._app(scope, _starting_with({**event, "body": body}, receive), send)
        request = Request(scope)
        try:
            response = one_answer(request, await self._batcher.join((call, body)))
        except ClausolaError as error:
            response = await service_error(request, error)
        except OSError as error:
            response = await disk_error(request, error)
        return await response(scope, receive, send)

    def _if_plain(self, scope: Scope) -> _PlainCall | None:
        is_posted = scope["type"] == "http" and scope["method"] == "POST" and not scope.get("root_path")
        if not (is_posted and (path := _PATH.fullmatch(scope["path"])) and (query := _query(scope["query_string"]))):
            return None
        headers = dict(reversed(scope["headers"]))  # of two with one name, the first counts
        scheme, _, token = headers.get(b"authorization", b"").decode("latin-1").partition(" ")
        length, key = headers.get(b"content-length", b""), headers.get(b"idempotency-key")
        if not (scheme == "Bearer" and token.strip() and length.isdigit() and int(length[:20]) <= self._most_bytes):
            return None
        options = AnswerOptions(path[2], query.trace, query.dry_run, None if key is None else key.decode("latin-1"))
        return _PlainCall(scope, token.strip(), path[1], options, query.version)

    def _serve(self, arrivals: list[tuple[_PlainCall, bytes]]) -> list[Outcomes | Exception]:
        # Read after every call of the batch arrived, so a revocation that came before any of them is seen.
        actors: dict[str, Actor] = {}
        calls: list[Call] = []
        refused: dict[int, NotSignedIn] = {}
        with self._services.database.keeping_a_connection():
            for position, (call, body) in enumerate(arrivals):
                try:
                    actor = actors.get(call.token) or self._services.authenticate(call.token)
                except NotSignedIn as error:
                    refused[position] = error
                else:
                    actors[call.token] = call.scope["state"]["actor"] = actor
                    calls.append(Call(actor, call.rulebook_id, call.options, body, call.version))
            answered = iter(self._services.answers.together(calls))
        return [refused.get(position) or next(answered) for position in range(len(arrivals))]


@lru_cache(maxsize=64)
def _query(written: bytes) -> _Query | None:
    given = QueryParams(written)
    if not all(name == "version" or (name, value) in _FLAGS for name, value in given.items()):
        return None
    query = _Query(given.get("trace") != "false", given.get("dry_run") == "true", given.get("version"))
    # That may name a draft, and a batch must not wait while it is compiled.
    return None if query.dry_run and query.version is not None else query


def _starting_with(event: Event, receive: Receive) -> Receive:
    held = [event]

    async def again() -> Event:
        return held.pop() if held else await receive()

    return again
