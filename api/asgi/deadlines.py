"""Ends a check when its time is up, or when its caller has gone."""

from functools import partial

from anyio import from_thread
from starlette.requests import Request

from api.settings import Settings
from engine.analyse import Deadline


def check_deadline(request: Request, settings: Settings) -> Deadline:
    """For a handler that runs in a worker thread, and whose request has been read."""
    return Deadline(settings.max_check_seconds, partial(from_thread.run, request.is_disconnected))
