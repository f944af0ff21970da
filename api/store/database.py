"""Connections and transactions. A store that cannot serve raises `Unavailable` within seconds, and says why."""

import math
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from contextvars import ContextVar
from pathlib import Path

from sqlalchemy import URL, Connection, exc, make_url
from sqlmodel import Session

from api.errors import ClausolaError, Invalid, Unavailable
from api.store import postgresql, sqlite
from engine.model import Message

WAIT_SECONDS = 5
# By the start of PostgreSQL's SQLSTATE, or of SQLite's name for the error.
_CAUSES = {
    "store.read_only": ("25006", "SQLITE_READONLY"),
    "store.full": ("53100", "58030", "SQLITE_FULL", "SQLITE_IOERR"),
    "store.locked": ("55P03", "SQLITE_BUSY"),
}
_QUEUE_DRAINS_SECONDS = 1

# When the call that is being served came in, by the monotonic clock.
call_arrived: ContextVar[float] = ContextVar("call_arrived", default=math.inf)


class _Spare(threading.local):
    """While a thread is keeping a connection, those that it is not using."""

    connections: list[Connection] | None = None


class Database:
    """One store. Safe to share between threads, and to open from several processes at once."""

    def __init__(self, url: str, connections: int = 10, wait_seconds: float = WAIT_SECONDS) -> None:
        self.url, self.wait_seconds = understood(url), wait_seconds
        self.is_sqlite = self.url.get_backend_name() == "sqlite"
        self.engine = (sqlite if self.is_sqlite else postgresql).open_engine(self.url, connections, wait_seconds)
        self.was_found_full = False
        # SQLite has one writer and makes the others poll; the threads of one process can queue instead.
        self._turn = threading.Lock()
        self._last_stall = -math.inf, ""
        self._of_thread = _Spare()

    @property
    def location(self) -> str:
        """The URL, safe to print."""
        return self.url.difference_update_query(["password"]).render_as_string(hide_password=True)

    @contextmanager
    def connect(self, *, patient: bool = False) -> Iterator[Connection]:
        """A connection for reading, in which each statement sees all that has been committed.

        A `patient` one is for work on the whole store, whose statements may take any time.
        """
        started = time.monotonic()
        stalled, cause = self._last_stall
        if call_arrived.get() < stalled > started - _QUEUE_DRAINS_SECONDS:
            raise Unavailable(cause)  # it queued behind calls that waited in vain, and the rest queue behind it
        try:
            spare = self._of_thread.connections
            connection = spare.pop() if spare else self.engine.connect()
            try:
                if patient and not self.is_sqlite:
                    with postgresql.without_timeouts(connection):
                        yield connection
                else:
                    yield connection
            except BaseException:
                connection.close()
                raise
            if spare is None:
                connection.close()
            else:
                connection.rollback()
                spare.append(connection)
        except (exc.StatementError, exc.TimeoutError) as error:
            if isinstance(original := getattr(error, "orig", None), ClausolaError):
                raise original from None
            is_lost = getattr(error, "connection_invalidated", False)
            if not (is_lost or isinstance(error, exc.OperationalError | exc.InterfaceError | exc.TimeoutError)):
                raise
            raise self._unavailable(_cause_of(original), started) from error

    @contextmanager
    def keeping_a_connection(self) -> Iterator[None]:
        """For several short reads and writes in a row, each of which takes less time than a trip to the pool.

        PostgreSQL's pool has a limit, so there a connection that is not in use always goes back.
        """
        spare: list[Connection] = []
        outer, self._of_thread.connections = self._of_thread.connections, spare if self.is_sqlite else None
        try:
            yield
        finally:
            self._of_thread.connections = outer
            for connection in spare:
                connection.close()

    @contextmanager
    def transaction(self, lock: str | None = None, *, patient: bool = False) -> Iterator[Connection]:
        """All or nothing, on disk when the block ends. Transactions that name one `lock` run one at a time."""
        with self._own_turn() if self.is_sqlite else nullcontext(), self.connect(patient=patient) as connection:
            if self.is_sqlite:
                sqlite.begin(connection, self.wait_seconds)
            else:
                postgresql.begin(connection, lock)
            yield connection
            connection.commit()

    @contextmanager
    def read(self) -> Iterator[Session]:
        with self.connect() as connection, Session(connection) as session:
            yield session

    @contextmanager
    def write(self, lock: str) -> Iterator[Session]:
        """`transaction`, for rows as objects. They stay readable after the block."""
        with self.transaction(lock) as connection, Session(connection, expire_on_commit=False) as session:
            yield session
            session.flush()

    def close(self) -> None:
        self.engine.dispose()

    @contextmanager
    def _own_turn(self) -> Iterator[None]:
        started = time.monotonic()
        if not self._turn.acquire(timeout=self.wait_seconds):
            raise self._unavailable("store.locked", started)
        try:
            yield
        finally:
            self._turn.release()

    def _unavailable(self, cause: str, started: float) -> Unavailable:
        self.was_found_full |= cause == "store.full"
        if time.monotonic() - started >= min(self.wait_seconds, 1):
            self._last_stall = time.monotonic(), Message(cause)
        return Unavailable(Message(cause))


def _cause_of(error: object) -> str:
    name = getattr(error, "sqlstate", None) or getattr(error, "sqlite_errorname", None) or ""
    return next((cause for cause, names in _CAUSES.items() if name.startswith(names)), "store.unreachable")


def understood(written: str) -> URL:
    try:
        url = make_url(written)
    except (exc.ArgumentError, ValueError):
        url = URL.create("unreadable")
    if url.get_backend_name() in ("postgres", "postgresql"):
        return url.set(drivername="postgresql+psycopg")
    if url.get_backend_name() == "sqlite" and url.database not in (None, "", ":memory:"):
        return URL.create("sqlite", database=str(Path(str(url.database)).expanduser().resolve()))
    raise Invalid(Message("store.bad_url"), code="invalid_setting")
