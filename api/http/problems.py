"""Every error is an RFC 9457 problem document."""

import errno
import json
from collections.abc import Mapping, Sequence
from http import HTTPStatus
from typing import Any

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from pydantic import BaseModel, ConfigDict, Field
from starlette.exceptions import HTTPException

from api.asgi.requests import in_asked_language
from api.errors import ClausolaError, NotSignedIn, Throttled, Unavailable
from api.http.dependencies import API, HOW_TO_GET_A_KEY
from api.http.key_before_body import RefusedUnread
from api.http.logs import log
from engine.model import Message, message_of

MEDIA_TYPE = "application/problem+json"
_MOST_ERRORS = 200
_KINDS = (
    "missing", "extra", "int", "bool", "datetime", "timezone", "date", "list", "dict", "model", "enum", "literal",
    "greater_than_equal", "less_than_equal", "string_too_long", "string_too_short", "string_type",
)  # fmt: skip


class Fault(BaseModel):
    """One thing that is wrong: in a request at `path`, or in a rulebook at `file`, `line` and `column`."""

    model_config = ConfigDict(extra="allow")

    code: str
    message: str
    path: str | None = Field(None, description="A JSON Pointer into the body.")
    parameter: str | None = Field(None, description="The name of a path, query or header parameter.")
    file: str | None = None
    line: int | None = None
    column: int | None = None


class Problem(BaseModel):
    type: str
    title: str
    status: int
    detail: str
    code: str = Field(description="Stable, for programs.")
    request_id: str = Field(description="Finds the request's line in the server's log.")
    errors: list[Fault]


def problem(
    request: Request,
    status: int,
    code: str,
    detail: str,
    errors: Sequence[Mapping[str, Any]] = (),
    headers: Mapping[str, str] | None = None,
) -> Response:
    """Outside the API, `app.state.error_page(request, status, detail)` answers instead, if the pages have set it."""
    error_page = getattr(request.app.state, "error_page", None)
    if error_page is not None and not request.url.path.startswith((API, "/openapi.json")):
        page: Response = error_page(request, status, detail)
        return page
    document = {
        "type": f"urn:clausola:problem:{code}",
        "title": HTTPStatus(status).phrase,
        "status": status,
        "detail": detail,
        "code": code,
        "request_id": request.state.request_id,
        "errors": list(errors),
    }
    # A message may quote half a surrogate pair from the request, which UTF-8 cannot carry.
    body = json.dumps(in_asked_language(request, document), ensure_ascii=False).encode(errors="replace")
    headers = {**(headers or {}), "Vary": "Accept-Language"}
    return Response(body, status, headers, media_type=MEDIA_TYPE)


def install_problem_handlers(app: FastAPI) -> None:
    app.exception_handler(ClausolaError)(service_error)
    app.exception_handler(RequestValidationError)(_validation_error)
    app.exception_handler(HTTPException)(_http_error)
    app.exception_handler(OSError)(disk_error)


async def service_error(request: Request, error: ClausolaError) -> Response:
    headers, detail = {}, error.message
    if isinstance(error, NotSignedIn):
        headers["WWW-Authenticate"] = "Bearer"
        if error.code == "invalid_key":
            detail = Message("http.with_advice", cause=detail, advice=HOW_TO_GET_A_KEY)
    elif isinstance(error, Throttled):
        headers["Retry-After"] = str(error.retry_after)
    elif isinstance(error, Unavailable):
        headers["Retry-After"] = "1"
        log.error("store unavailable", exc_info=error, extra={"fields": {"request_id": request.state.request_id}})
    return problem(request, error.status, error.code, detail, error.errors, headers)


async def disk_error(request: Request, error: OSError) -> Response:
    """Uploads and documents pass through temporary files."""
    if error.errno not in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        raise error
    return await service_error(request, Unavailable(Message("store.full")))


async def _validation_error(request: Request, error: RequestValidationError) -> Response:
    if isinstance(error.body, bytes):
        return problem(request, 415, "unsupported_media_type", Message("http.send_json"))
    faults = [_fault(fault) for fault in error.errors()[:_MOST_ERRORS]]
    place = faults[0].get("parameter") or faults[0].get("path") or Message("http.the_body")
    return problem(request, 422, "invalid", Message("http.at", place=place, cause=faults[0]["message"]), faults)


def _fault(fault: Mapping[str, Any]) -> dict[str, Any]:
    """Without the input, which may be a password."""
    part, *place = fault["loc"]
    if fault["type"] == "json_invalid":
        return {
            "code": "invalid_json",
            "path": "",
            "message": Message("http.invalid_json", cause=fault["ctx"]["error"], position=place[0]),
        }
    if part != "body":
        return {"code": "invalid", "parameter": str(place[0]) if place else part, "message": _cause(fault)}
    path = "".join("/" + str(step).replace("~", "~0").replace("/", "~1") for step in place)
    return {"code": "invalid", "path": path, "message": _cause(fault)}


def _cause(fault: Mapping[str, Any]) -> str:
    """Pydantic words it in English. Other languages go by the kind of fault."""
    kind, context = fault["type"], fault.get("ctx", {})
    if kind == "value_error" and isinstance(context.get("error"), Exception):
        return message_of(context["error"])
    name = next((name for name in _KINDS if kind.startswith(name)), "other")
    return Message(f"validation.{name}", english=fault["msg"], bound=str(next(iter(context.values()), "")))


async def _http_error(request: Request, error: HTTPException) -> Response:
    if isinstance(error, RefusedUnread):
        return await service_error(request, error.error)
    status = HTTPStatus(error.status_code)
    code = "too_large" if status == 413 else status.name.lower()
    detail = {"Not Found": Message("http.no_route"), "Method Not Allowed": Message("http.wrong_method")}.get(
        error.detail, error.detail
    )
    return problem(request, status, code, detail, headers=error.headers)
