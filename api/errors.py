"""The ways in which a service says no. Every way in (HTTP, pages, command line) catches `ServiceError`."""

from collections.abc import Sequence
from typing import Any, Self


class ServiceError(Exception):
    """`code` is stable and for programs, `message` is for people, `errors` lists each fault with its place."""

    status = 500
    default_code = "internal_error"

    def __init__(self, message: str, *, code: str | None = None, errors: Sequence[dict[str, Any]] = ()) -> None:
        super().__init__(message)
        self.message = message
        self.code = code or self.default_code
        self.errors = list(errors)

    @classmethod
    def at(cls, path: str, message: str, code: str = "invalid") -> Self:
        """One fault, at a JSON Pointer such as `/password`, so that a form can show it beside its field."""
        return cls(message, code=code, errors=[{"code": code, "path": path, "message": message}])


class NotSignedIn(ServiceError):
    status = 401
    default_code = "not_signed_in"


class Forbidden(ServiceError):
    status = 403
    default_code = "forbidden"


class NotFound(ServiceError):
    status = 404
    default_code = "not_found"


class Conflict(ServiceError):
    """The stored thing is not as the caller believed: already there, changed meanwhile, or in another state."""

    status = 409
    default_code = "conflict"


class TooLarge(ServiceError):
    status = 413
    default_code = "too_large"


class Invalid(ServiceError):
    status = 422
    default_code = "invalid"


class Throttled(ServiceError):
    status = 429
    default_code = "too_many_attempts"

    def __init__(self, message: str, *, retry_after: int) -> None:
        super().__init__(message)
        self.retry_after = retry_after


class Unavailable(ServiceError):
    status = 503
    default_code = "unavailable"
