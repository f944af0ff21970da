"""Logs as JSON lines. They hold no fact of a request, no name, no address and no secret."""

import logging
import os
import sys
import traceback
from contextlib import suppress
from datetime import UTC, datetime
from typing import Any

import orjson

log = logging.getLogger("clausola")


class JsonLines(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        line = {
            "time": datetime.fromtimestamp(record.created, UTC),
            "level": record.levelname.lower(),
            "event": record.getMessage().strip(),
            "pid": record.process,
            **getattr(record, "fields", {}),
        }
        if record.exc_info and record.exc_info[1] is not None:
            line["exceptions"] = _without_messages(record.exc_info[1])
        return orjson.dumps(line).decode()


def log_request(fields: dict[str, Any]) -> None:
    """The line that `log.info` would write. Every call has one, and a record and its handler cost most of its time."""
    if log.isEnabledFor(logging.INFO):
        line = {"time": datetime.now(UTC), "level": "info", "event": "request", "pid": os.getpid(), **fields}
        with suppress(OSError):  # as a handler does: a log that cannot be written stops no call
            sys.stderr.write(orjson.dumps(line, option=orjson.OPT_APPEND_NEWLINE).decode())


def _without_messages(error: BaseException | None) -> list[dict[str, Any]]:
    """An exception's message often quotes the data that caused it, so only types and places are kept."""
    chain: list[dict[str, Any]] = []
    while error is not None and len(chain) < 5:
        frames = traceback.extract_tb(error.__traceback__)[-12:]
        chain.append({"type": type(error).__name__, "at": [f"{f.filename}:{f.lineno} {f.name}" for f in frames]})
        error = error.__cause__ or error.__context__
    return chain


def logging_config(level: str) -> dict[str, Any]:
    """For `logging.config.dictConfig`: everything to standard error."""
    return {
        "version": 1,
        "disable_existing_loggers": False,
        "formatters": {"json": {"()": f"{__name__}.JsonLines"}},
        "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "json", "stream": "ext://sys.stderr"}},
        "root": {"handlers": ["stderr"], "level": "WARNING"},
        "loggers": {"clausola": {"level": level.upper()}},
    }
