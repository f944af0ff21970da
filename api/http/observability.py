"""Around every request: an id, safe default headers, metrics, one log line, and a problem in place of a crash."""

import os
import time
from http import HTTPMethod

from starlette.requests import ClientDisconnect, Request
from starlette.types import ASGIApp, Receive, Scope, Send
from starlette.types import Message as Event

from api.http.dependencies import API
from api.http.logs import log, log_request
from api.http.metrics import Metrics
from api.http.problems import problem
from api.store.database import call_arrived
from engine.model import Message

_METHODS = frozenset(HTTPMethod)
_CLIENT_LEFT = 499


class ObservabilityMiddleware:
    def __init__(self, app: ASGIApp, metrics: Metrics) -> None:
        self._app = app
        self._metrics = metrics

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        started, status = time.perf_counter(), 0
        call_arrived.set(time.monotonic())
        request_id = scope.setdefault("state", {})["request_id"] = os.urandom(8).hex()

        async def send_with_headers(message: Event) -> None:
            nonlocal status
            if message["type"] == "http.response.start":
                status = message["status"]
                defaults = {
                    b"x-request-id": request_id.encode(),
                    b"x-content-type-options": b"nosniff",
                    b"cache-control": b"no-store",
                }
                given = list(message.get("headers", ()))
                names = {name for name, _ in given}
                if b"etag" in names:  # a static file, which the browser may keep and ask about
                    defaults[b"cache-control"] = b"no-cache"
                message["headers"] = given + [header for header in defaults.items() if header[0] not in names]
            await send(message)

        try:
            await self._app(scope, receive, send_with_headers)
        except ClientDisconnect:
            status = status or _CLIENT_LEFT
        except Exception:
            log.exception("request failed", extra={"fields": {"request_id": request_id}})
            if not status:
                detail = Message("http.server_failed")
                await problem(Request(scope), 500, "internal_error", detail)(scope, receive, send_with_headers)
        finally:
            self._record(scope, status or _CLIENT_LEFT, time.perf_counter() - started)
        return None

    def _record(self, scope: Scope, status: int, seconds: float) -> None:
        # The template, not the path: a path may hold a certificate's number or a person's name.
        route = getattr(scope.get("route"), "path_format", None) or "other"
        if route.startswith("/") and scope["path"].startswith(API):
            route = API + route.removeprefix(API)  # a route does not know the prefix that it was included under
        method = scope["method"] if scope["method"] in _METHODS else "other"
        self._metrics.requests(method, route, status).inc()
        self._metrics.seconds(method, route).observe(seconds)
        actor = scope["state"].get("actor")
        fields = {
            "request_id": scope["state"]["request_id"],
            "method": method,
            "route": route,
            "status": status,
            "ms": round(seconds * 1000, 1),
            "caller": actor.pseudonym if actor else None,
        }
        log_request(fields)
