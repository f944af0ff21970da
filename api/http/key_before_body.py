"""FastAPI reads and parses a body before it looks at the key. A large body waits here until its sender is known."""

from collections.abc import Callable

from fastapi import Request
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.types import ASGIApp, Receive, Scope, Send
from starlette.types import Message as Event

from api.asgi.limits import SMALL_BODY_BYTES, Endpoint
from api.errors import ClausolaError
from api.http.dependencies import API, bearer, identify, required_token
from api.services.access import Permission


class RefusedUnread(HTTPException):
    """The only kind of exception that FastAPI lets through while it reads a body."""

    def __init__(self, error: ClausolaError) -> None:
        super().__init__(error.status)
        self.error = error


def body_needs(permission: Permission) -> Callable[[Endpoint], Endpoint]:
    """Put beneath a route's decorator, and not even a good key has a large body read without that permission."""

    def mark(endpoint: Endpoint) -> Endpoint:
        vars(endpoint)["body_needs"] = (permission,)
        return endpoint

    return mark


class KeyBeforeBody:
    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http" or not scope["path"].startswith(API):
            return await self._app(scope, receive, send)
        received, is_admitted = 0, False

        async def receive_if_admitted() -> Event:
            nonlocal received, is_admitted
            request = Request(scope)
            declared = request.headers.get("content-length", "")
            size = int(declared[:20]) if declared.isdecimal() else 0
            if not is_admitted and size > SMALL_BODY_BYTES:
                is_admitted = await _admit(request)
            event = await receive()
            received += len(event.get("body", b""))
            if not is_admitted and received > SMALL_BODY_BYTES:
                is_admitted = await _admit(request)
            return event

        return await self._app(scope, receive_if_admitted, send)


async def _admit(request: Request) -> bool:
    endpoint = request.scope.get("endpoint")
    if getattr(endpoint, "body_limit", SMALL_BODY_BYTES + 1) <= SMALL_BODY_BYTES:
        return True  # an open route, whose own limit refuses it
    try:
        if not hasattr(request.state, "actor"):
            await run_in_threadpool(identify, request, await required_token(await bearer(request)))
        request.state.actor.require(*getattr(endpoint, "body_needs", ()))
    except ClausolaError as error:
        raise RefusedUnread(error) from error
    return True
