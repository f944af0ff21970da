"""`Idempotency-Key` on every write: a retry gets the first response, and changes nothing.

The dependency `write_once` knows the route and the caller, and looks for an earlier call. The middleware sees the bytes
that come and go. Routes that answer a question declare the header themselves, and are left alone.
"""

import asyncio
import hashlib
import inspect
import json
from contextlib import suppress
from typing import Any

import orjson
from fastapi import Request, Response
from sqlalchemy.exc import IntegrityError
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import Headers
from starlette.types import ASGIApp, Receive, Scope, Send
from starlette.types import Message as Event

from api.errors import ClausolaError, Conflict, Invalid, Unavailable
from api.http.dependencies import API, bearer, identify
from api.http.models import WITHHELD
from api.http.problems import problem
from api.services import Services
from api.services.access import Permission
from api.services.decision_log import require_idempotency_key
from api.services.receipts import KeyedWrite, current_write
from api.store.tables import Receipt
from engine.model import Message

HEADER = "Idempotency-Key"
# They store nothing, or have no caller to whom a key could belong.
_NOT_WRITES = ("/check", "/export", "/replay", "/sessions", "/sessions/current", "/setup")
# Their bodies hold passwords or a holder, of which a plain digest must not be kept.
_WITH_SECRETS = (f"{API}/users", f"{API}/me", f"{API}/holders")
_KEPT_HEADERS = ("content-type", "location")
_WAITS, _WAIT_SECONDS = 20, 0.1


class Repeated(Exception):
    def __init__(self, receipt: Receipt) -> None:
        self.receipt = receipt


def is_a_write(method: str, path_template: str) -> bool:
    return method.upper() in ("POST", "PUT", "PATCH", "DELETE") and not path_template.endswith(_NOT_WRITES)


async def write_once(request: Request) -> None:
    write, route = current_write.get(), request.scope["route"]
    if write is None or not is_a_write(request.method, route.path_format):
        return
    if any(header.alias == HEADER for header in route.dependant.header_params):
        return
    if (credentials := await bearer(request)) is None:
        return
    write.caller = (await run_in_threadpool(identify, request, credentials.credentials)).name
    require_idempotency_key(write.key)
    if not inspect.iscoroutinefunction(route.endpoint):  # an upload streams its body; another route may ignore it
        await request.body()
    if receipt := await run_in_threadpool(request.app.state.services.receipts.find, write):
        async for _ in request.stream():
            pass  # for its fingerprint
        raise Repeated(receipt)


class IdempotencyMiddleware:
    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        is_plausible = scope["type"] == "http" and scope["method"] != "GET" and scope["path"].startswith(API)
        if not is_plausible or (key := (headers := Headers(scope=scope)).get(HEADER)) is None:
            return await self._app(scope, receive, send)
        salt = headers.get("authorization") if scope["path"].startswith(_WITH_SECRETS) else None
        digest = hashlib.sha256(ascii((salt, scope["method"], scope["path"], scope["query_string"])).encode())
        write, held = KeyedWrite(key, digest.hexdigest), list[Event]()

        async def receive_and_digest() -> Event:
            event = await receive()
            digest.update(event.get("body", b""))
            return event

        async def hold_or_send(event: Event) -> None:
            if write.caller:
                held.append(event)
            else:
                await send(event)

        request, token = Request(scope), current_write.set(write)
        services: Services = request.app.state.services
        try:
            await self._app(scope, receive_and_digest, hold_or_send)
            earlier = await run_in_threadpool(_close, services, write, held) if held else None
        except Repeated as repeated:
            earlier = repeated.receipt
        except IntegrityError:
            if not write.caller or (earlier := await run_in_threadpool(services.receipts.find, write)) is None:
                raise
        finally:
            current_write.reset(token)
        if earlier:
            return await (await _repeated(request, write, earlier))(scope, receive, send)
        for event in held:
            await send(event)
        return None


def _close(services: Services, write: KeyedWrite, sent: list[Event]) -> Receipt | None:
    """Keeps a success. Returns the receipt of a call that overtook this one, if there is one."""
    status = sent[0]["status"]
    with suppress(Unavailable):  # the caller is still told what happened
        if (
            write.receipt is None
            and (status < 300 or status in (404, 409))
            and (other := services.receipts.find(write))
        ):
            return other
        if status < 300:
            services.receipts.complete(write, _to_keep(sent))
    return None


def _to_keep(sent: list[Event]) -> dict[str, Any]:
    """Without a key's secret, and without a certificate's facts, which its revision has."""
    headers = {name: value for name, value in Headers(raw=sent[0]["headers"]).items() if name in _KEPT_HEADERS}
    body = json.loads(b"".join(event.get("body", b"") for event in sent[1:]) or "null")
    left_out = [name for name in ("secret", "facts", "holder") if isinstance(body, dict) and name in body]
    kept = body | dict.fromkeys(left_out) if left_out else body
    return {"status": sent[0]["status"], "headers": headers, "body": kept, "left_out": left_out}


async def _repeated(request: Request, write: KeyedWrite, receipt: Receipt) -> Response:
    services: Services = request.app.state.services
    try:
        if receipt.fingerprint != write.fingerprint():
            raise Invalid(Message("answers.idempotency_key_reused"), code="idempotency_key_reused")
        for _ in range(_WAITS):  # the first call has committed, and is about to add its response
            if receipt.outcomes:
                return await run_in_threadpool(_as_first_sent, request, receipt.outcomes[0])
            await asyncio.sleep(_WAIT_SECONDS)
            latest = await run_in_threadpool(services.receipts.find, write)
            receipt = latest or receipt
        raise Conflict(Message("desk.response_lost"), code="already_done")
    except ClausolaError as error:
        return problem(request, error.status, error.code, error.message, error.errors)


def _as_first_sent(request: Request, kept: dict[str, Any]) -> Response:
    body, left_out = kept["body"], kept["left_out"]
    if "secret" in left_out:
        raise Conflict(Message("desk.secret_shown_once", key=str(body.get("key_id"))), code="already_done")
    actor = request.state.actor
    if left_out and not actor.can(Permission.READ_CERTIFICATES):
        body = body | {name: WITHHELD[name] for name in left_out}
    elif left_out:
        certificates = request.app.state.services.certificates
        holder, facts = certificates.as_written(actor.within(body["rulebook_id"]), body["number"], body["revision"])
        body = body | {name: {"holder": holder, "facts": orjson.Fragment(facts)}[name] for name in left_out}
    content = b"" if body is None else orjson.dumps(body)
    return Response(content, kept["status"], kept["headers"] | {"Idempotent-Replayed": "true"})
