"""The ways in which a service says no. Every way in (HTTP, pages, command line) catches `ClausolaError`."""

from engine import ClausolaError, Invalid, NotFound, Unavailable

__all__ = [
    "ClausolaError",
    "Conflict",
    "Forbidden",
    "Invalid",
    "NotFound",
    "NotSignedIn",
    "Throttled",
    "TooLarge",
    "Unavailable",
]


class NotSignedIn(ClausolaError):
    status = 401
    default_code = "not_signed_in"


class Forbidden(ClausolaError):
    status = 403
    default_code = "forbidden"


class Conflict(ClausolaError):
    """The stored thing is not as the caller believed: already there, changed meanwhile, or in another state."""

    status = 409
    default_code = "conflict"


class TooLarge(ClausolaError):
    status = 413
    default_code = "too_large"


class Throttled(ClausolaError):
    status = 429
    default_code = "too_many_attempts"

    def __init__(self, message: str, *, retry_after: int) -> None:
        super().__init__(message)
        self.retry_after = retry_after
