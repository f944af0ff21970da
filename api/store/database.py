"""Connections and transactions."""

import sqlite3
import threading
import time
import zlib
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from pathlib import Path
from typing import cast

from sqlalchemy import URL, Connection, Engine, create_engine, event, exc, make_url, text
from sqlmodel import Session

from api.errors import ClausolaError, Invalid, Unavailable
from engine.model import Message

_WAIT_SECONDS = 10


class Database:
    """One store. Safe to share between threads, and to open from several processes at once."""

    def __init__(self, url: str, connections: int = 10) -> None:
        self.url = _understood(url)
        self.is_sqlite = self.url.get_backend_name() == "sqlite"
        self.engine = (_sqlite_engine if self.is_sqlite else _postgresql_engine)(self.url, connections)
        # SQLite has one writer and makes the others poll; the threads of one process can queue instead.
        self._turn: AbstractContextManager[object] = threading.Lock() if self.is_sqlite else nullcontext()

    @property
    def location(self) -> str:
        """The URL, safe to print."""
        return self.url.difference_update_query(["password"]).render_as_string(hide_password=True)

    @contextmanager
    def connect(self) -> Iterator[Connection]:
        """A connection for reading, in which each statement sees all that has been committed."""
        try:
            with self.engine.connect() as connection:
                yield connection
        except (exc.OperationalError, exc.InterfaceError, exc.TimeoutError) as error:
            raise Unavailable(Message("store.unreachable")) from error
        except exc.StatementError as error:
            if isinstance(error.orig, ClausolaError):
                raise error.orig from None
            raise

    @contextmanager
    def transaction(self, lock: str | None = None) -> Iterator[Connection]:
        """All or nothing, on disk when the block ends. Transactions that name one `lock` run one at a time."""
        with self._turn, self.connect() as connection:
            if self.is_sqlite:
                _begin_on_sqlite(connection)
            else:
                _begin_on_postgresql(connection, lock)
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


def _begin_on_sqlite(connection: Connection) -> None:
    """Left to itself SQLite waits ever longer between tries, up to 100 ms, and so one busy worker starves another."""
    driver = cast(sqlite3.Connection, connection.connection.driver_connection)
    deadline = time.monotonic() + _WAIT_SECONDS
    connection.begin()
    driver.execute("PRAGMA busy_timeout = 1")
    try:
        while not driver.in_transaction:
            try:
                driver.execute("BEGIN IMMEDIATE")
            except sqlite3.OperationalError as error:
                if not error.sqlite_errorname.startswith("SQLITE_BUSY") or time.monotonic() > deadline:
                    raise exc.OperationalError(None, None, error) from error
    finally:
        driver.execute(f"PRAGMA busy_timeout = {_WAIT_SECONDS * 1000}")


def _begin_on_postgresql(connection: Connection, lock: str | None) -> None:
    connection.exec_driver_sql("BEGIN")
    if lock is not None:
        key = zlib.crc32(lock.encode(errors="replace"))
        connection.execute(text("SELECT pg_advisory_xact_lock(:key)"), {"key": key})


def _understood(written: str) -> URL:
    try:
        url = make_url(written)
    except (exc.ArgumentError, ValueError):
        url = URL.create("unreadable")
    if url.get_backend_name() in ("postgres", "postgresql"):
        return url.set(drivername="postgresql+psycopg")
    if url.get_backend_name() == "sqlite" and url.database not in (None, "", ":memory:"):
        return URL.create("sqlite", database=str(Path(str(url.database)).expanduser().resolve()))
    raise Invalid(
        Message("store.bad_url"),
        code="invalid_setting",
    )


def _sqlite_engine(url: URL, connections: int) -> Engine:
    file = Path(str(url.database))
    try:
        if not file.exists():
            file.parent.mkdir(parents=True, exist_ok=True)
            file.touch(mode=0o600)
    except OSError as error:
        raise Unavailable(Message("store.cannot_create", file=str(file), reason=str(error.strerror))) from error
    engine = create_engine(
        url,
        hide_parameters=True,
        pool_size=connections,
        max_overflow=-1,
        connect_args={"timeout": _WAIT_SECONDS, "isolation_level": None},
    )

    @event.listens_for(engine, "connect")
    def configure(connection: sqlite3.Connection, _record: object) -> None:
        connection.execute("PRAGMA journal_mode = WAL")
        # FULL: a commit survives a power cut, not only the death of the process.
        connection.execute("PRAGMA synchronous = FULL")
        connection.execute("PRAGMA foreign_keys = ON")

    return engine


def _postgresql_engine(url: URL, connections: int) -> Engine:
    # The driver opens no transaction of its own, which saves each read two round trips; `transaction` opens one.
    return create_engine(
        url,
        hide_parameters=True,
        pool_size=connections,
        max_overflow=0,
        pool_timeout=_WAIT_SECONDS,
        connect_args={"connect_timeout": _WAIT_SECONDS, "autocommit": True},
    )
