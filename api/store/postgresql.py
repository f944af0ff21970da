"""Connections to PostgreSQL that never wait without end."""

import math
import time
import zlib
from collections.abc import Generator
from contextlib import contextmanager
from typing import Any, TypeVar, cast

import psycopg
from psycopg.abc import PQGen
from sqlalchemy import URL, Connection, Engine, create_engine, event, text
from sqlalchemy.engine import ExceptionContext

T = TypeVar("T")

# So that a lock is reported by the server, which says what it is, before the client gives up.
_GRACE_SECONDS = 1
# A worker that is itself frozen, or cut off, must not keep its locks.
_IDLE_IN_TRANSACTION = "60s"
_UNLESS_SET = "SELECT set_config(%(name)s, %(value)s, false) WHERE current_setting(%(name)s) = '0'"


class _WatchedConnection(psycopg.Connection[Any]):
    """A frozen server enforces no timeout, and its kernel still answers keepalives: only the client can give up."""

    most_silence = math.inf

    def wait(self, gen: PQGen[T], *arguments: Any, **options: Any) -> T:
        return super().wait(self._watched(gen), *arguments, **options)

    def _watched(self, steps: PQGen[T]) -> PQGen[T]:
        try:
            wanted, heard = next(steps), time.monotonic()
            while True:
                if ready := (yield wanted):
                    heard = time.monotonic()
                elif time.monotonic() - heard > self.most_silence:
                    self.pgconn.finish()
                    raise psycopg.OperationalError("the server does not answer")
                wanted = steps.send(ready)
        except StopIteration as end:
            return cast(T, end.value)


def open_engine(url: URL, connections: int, wait_seconds: float) -> Engine:
    engine = create_engine(url, hide_parameters=True, pool_size=connections, max_overflow=0, pool_timeout=wait_seconds)

    @event.listens_for(engine, "do_connect")
    def connect(_dialect: object, _record: object, arguments: list[Any], options: dict[str, Any]) -> object:
        # The driver opens no transaction of its own, which saves each read two round trips; `begin` opens one.
        options = {"connect_timeout": math.ceil(wait_seconds), **options, "autocommit": True}
        connection = _WatchedConnection.connect(*arguments, **options)
        connection.most_silence = wait_seconds + _GRACE_SECONDS
        for name, value in (
            ("lock_timeout", f"{math.ceil(wait_seconds * 1000)}ms"),
            ("idle_in_transaction_session_timeout", _IDLE_IN_TRANSACTION),
        ):
            connection.execute(_UNLESS_SET, {"name": name, "value": value})
        return connection

    @event.listens_for(engine, "handle_error")
    def reconnect_if_read_only(context: ExceptionContext) -> None:
        """A connection stays read-only for life, even once its name leads to a server that takes writes."""
        if isinstance(context.original_exception, psycopg.errors.ReadOnlySqlTransaction):
            context.is_disconnect = True

    return engine


def begin(connection: Connection, lock: str | None) -> None:
    connection.exec_driver_sql("BEGIN")
    if lock is not None:
        key = zlib.crc32(lock.encode(errors="replace"))
        connection.execute(text("SELECT pg_advisory_xact_lock(:key)"), {"key": key})


@contextmanager
def without_timeouts(connection: Connection) -> Generator[None]:
    """For work on a whole store. The connection is not used again."""
    cast(_WatchedConnection, connection.connection.driver_connection).most_silence = math.inf
    connection.exec_driver_sql("SET lock_timeout = 0; SET idle_in_transaction_session_timeout = 0")
    try:
        yield
    finally:
        connection.invalidate()
