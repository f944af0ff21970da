"""Connections to a SQLite file."""

import os
import sqlite3
import time
from pathlib import Path
from typing import cast

from sqlalchemy import URL, Connection, Engine, create_engine, event, exc

from api.errors import Unavailable
from engine.model import Message


def open_engine(url: URL, connections: int, wait_seconds: float) -> Engine:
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
        connect_args={"timeout": wait_seconds, "isolation_level": None},
    )

    @event.listens_for(engine, "connect")
    def configure(connection: sqlite3.Connection, _record: object) -> None:
        if os.access(file, os.W_OK):  # a backup may be read-only
            connection.execute("PRAGMA journal_mode = WAL")
        # FULL: a commit survives a power cut, not only the death of the process.
        connection.execute("PRAGMA synchronous = FULL")
        connection.execute("PRAGMA foreign_keys = ON")
        # A checkpoint is repeated, with its two syncs, until no other worker commits during one. So start fewer.
        connection.execute("PRAGMA wal_autocheckpoint = 4000")

    return engine


def begin(connection: Connection, wait_seconds: float) -> None:
    """Left to itself SQLite waits ever longer between tries, up to 100 ms, and so one busy worker starves another."""
    driver = cast(sqlite3.Connection, connection.connection.driver_connection)
    deadline = time.monotonic() + wait_seconds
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
        driver.execute(f"PRAGMA busy_timeout = {int(wait_seconds * 1000)}")
