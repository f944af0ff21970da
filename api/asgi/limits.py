"""The limit on a body's size, applied before the body is read and again while it arrives."""

from collections.abc import Callable
from typing import Any, TypeVar

from starlette.datastructures import Headers
from starlette.exceptions import HTTPException
from starlette.types import ASGIApp, Receive, Scope, Send
from starlette.types import Message as Event

from engine.model import Message

Endpoint = TypeVar("Endpoint", bound=Callable[..., Any])

# JSON escapes make a rulebook of the engine's largest size somewhat larger.
RULEBOOK_BODY_BYTES = 12 * 1024 * 1024
# The most that is read before the key is checked.
SMALL_BODY_BYTES = 16 * 1024


def body_limit(size: int) -> Callable[[Endpoint], Endpoint]:
    """Put beneath a route's decorator to give it a limit other than CLAUSOLA_MAX_BODY_BYTES."""

    def mark(endpoint: Endpoint) -> Endpoint:
        vars(endpoint)["body_limit"] = size
        return endpoint

    return mark


class BodyLimit:
    """Starlette's own limiter answers in plain text, without the limit; this one lets a problem document say it."""

    def __init__(self, app: ASGIApp, default: int) -> None:
        self._app = app
        self._default = default

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        received = 0

        def require_within(size: int) -> None:
            # The route is known by the time that anything reads the body.
            limit = getattr(scope.get("endpoint"), "body_limit", self._default)
            if size > limit:
                # The connection stays open and the rest is discarded, or a caller still sending would miss the answer.
                raise HTTPException(413, Message("http.body_too_large", most=limit))

        async def receive_within_limit() -> Event:
            nonlocal received
            if not received:
                declared = Headers(scope=scope).get("content-length", "")
                require_within(int(declared[:20]) if declared.isdecimal() else 0)
            message = await receive()
            received += len(message.get("body", b""))
            require_within(received)
            return message

        return await self._app(scope, receive_within_limit, send)
