"""Reading requests within the server's limits, and passing on the engine's refusals."""

from contextlib import AbstractContextManager
from typing import Any

from api.errors import Invalid, TooLarge
from api.services.filing import Facts
from api.settings import Settings
from engine import Refusal, parse_request
from engine.model import Message

REFUSED = "refused"


class refusals(AbstractContextManager[None, None]):
    """Turns the engine's `Refusal` into `Invalid` with the code `refused` and the same `errors`."""

    def __exit__(self, _kind: object, error: BaseException | None, _traceback: object) -> None:
        if isinstance(error, Refusal):
            raise refused(errors_in(error)) from error


def errors_in(refusal: Refusal) -> list[dict[str, Any]]:
    """As JSON, but each message can still be worded in its reader's language."""
    return [vars(problem).copy() for problem in refusal.listed]


def refused(errors: list[dict[str, Any]]) -> Invalid:
    first, others = errors[0], len(errors) - 1
    message = Message("http.at", place=first["path"], cause=first["message"]) if first["path"] else first["message"]
    return Invalid(
        Message("answers.and_more", first=message, count=others) if others else message, code=REFUSED, errors=errors
    )


def read_request(body: bytes | str) -> Facts:
    """JSON with its numbers exact. Raises `Invalid`."""
    with refusals():
        return parse_request(body)


def read_list(body: bytes | str) -> list[Any]:
    """The requests in `{"requests": [...]}`."""
    document = read_request(body)
    requests = document.get("requests")
    if not isinstance(requests, list) or len(document) > 1:
        raise Invalid.at("/requests", Message("answers.not_a_list"))
    return requests


def require_small_request(request: object, settings: Settings) -> None:
    if _objects_in(request) > settings.max_request_objects:
        raise TooLarge(Message("answers.request_too_large", most=settings.max_request_objects))


def require_small_list(requests: list[Any], settings: Settings, *, traced: bool) -> None:
    """A trace takes some thirty times the work, so a list with traces may be only as large as one request."""
    most_objects = settings.max_request_objects if traced else settings.max_list_objects
    if len(requests) > settings.max_list_requests or _objects_in(requests) > most_objects:
        traces = Message("answers.with_traces") if traced else ""
        raise TooLarge(
            Message("answers.list_too_large", traces=traces, requests=settings.max_list_requests, objects=most_objects)
        )


def _objects_in(value: object) -> int:
    """Each thing that a request describes is one object, so their number bounds the work."""
    count, pending = 0, [value]
    for item in pending:
        if isinstance(item, dict):
            count += 1
            pending += item.values()
        elif isinstance(item, list):
            pending += item
    return count
