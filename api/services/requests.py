"""Reading requests within the server's limits, and passing on the engine's refusals."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from api.errors import Invalid, TooLarge
from api.services.fixed_facts import Facts
from api.settings import Settings
from engine import Refusal, parse_request

REFUSED = "refused"


@contextmanager
def refusals() -> Iterator[None]:
    """Turns the engine's `Refusal` into `Invalid` with the code `refused` and the same `errors`."""
    try:
        yield
    except Refusal as refusal:
        raise refused(refusal.as_json()["errors"]) from refusal


def refused(errors: list[dict[str, Any]]) -> Invalid:
    first, others = errors[0], len(errors) - 1
    message = f"{first['path']}: {first['message']}" if first["path"] else first["message"]
    return Invalid(message + (f" ({others} more in errors.)" if others else ""), code=REFUSED, errors=errors)


def read_request(body: bytes | str) -> Facts:
    """JSON with its numbers exact. Raises `Invalid`."""
    with refusals():
        return parse_request(body)


def read_list(body: bytes | str) -> list[Any]:
    """The requests in `{"requests": [...]}`."""
    document = read_request(body)
    requests = document.get("requests")
    if not isinstance(requests, list) or len(document) > 1:
        raise Invalid.at("/requests", 'The body is {"requests": [...]}, with nothing else.')
    return requests


def require_small_request(request: object, settings: Settings) -> None:
    if _objects_in(request) > settings.max_request_objects:
        raise TooLarge(
            f"A request holds at most {settings.max_request_objects} JSON objects. `clausola batch` takes larger ones."
        )


def require_small_list(requests: list[Any], settings: Settings, *, traced: bool) -> None:
    """A trace takes some thirty times the work, so a list with traces may be only as large as one request."""
    most_objects = settings.max_request_objects if traced else settings.max_list_objects
    if len(requests) > settings.max_list_requests or _objects_in(requests) > most_objects:
        raise TooLarge(
            f"A list{' with traces' if traced else ''} holds at most {settings.max_list_requests} requests "
            f"and {most_objects} JSON objects. Send it in parts."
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
