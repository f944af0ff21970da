"""The ways in which work on files says no: a portfolio cannot be read, an edit or a document cannot be made."""

from collections.abc import Sequence
from typing import Any, Self


class ClausolaError(Exception):
    """`code` is stable and for programs, `message` is for people, `errors` lists each fault with its place."""

    status = 500  # the HTTP status that says the same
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


class NotFound(ClausolaError):
    status = 404
    default_code = "not_found"


class Invalid(ClausolaError):
    status = 422
    default_code = "invalid"


class Unavailable(ClausolaError):
    status = 503
    default_code = "unavailable"
