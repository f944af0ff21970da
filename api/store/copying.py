"""A whole store, copied as it is at one moment: to a backup, from one, or from SQLite to PostgreSQL.

The source is only read, and may be of an older release: tables are taken as they are found, not as they are declared.
"""

import os
import secrets
from collections.abc import Iterator
from contextlib import closing, contextmanager
from datetime import UTC, datetime
from pathlib import Path

from sqlalchemy import URL, Connection, MetaData, Table, exc, func, inspect, select

from api.errors import Conflict, Invalid, NotFound, Unavailable
from api.store.database import Database, understood
from api.store.migrate import naming_the_store, schema_of, upgrade
from api.store.state import StoreState
from engine.model import Message

_ROWS_AT_ONCE = 200
_SQLITE_HEADER = b"SQLite format 3\0"


def url_of_file(file: Path) -> str:
    return URL.create("sqlite", database=str(file)).render_as_string()


def existing_store(url: str) -> Database:
    """A mistyped name must not be taken for a store with nothing in it."""
    found = understood(url)
    if found.get_backend_name() == "sqlite" and not Path(str(found.database)).is_file():
        raise NotFound(Message("store.no_store", store=str(found.database)))
    return Database(url)


def back_up(source: Database, file: Path) -> None:
    """To a SQLite file, whatever the source. It replaces an earlier backup only once it is whole and on disk."""
    partial = file.with_name(f".{file.name}.{secrets.token_hex(4)}.partial")
    try:
        _require_replaceable(source, file)
        partial.touch(mode=0o600)
        if source.is_sqlite:
            with naming_the_store(source), source.connect() as connection:
                _schema_to_copy(source, connection)
                connection.exec_driver_sql("VACUUM INTO ?", (str(partial),))
        else:
            with closing(Database(url_of_file(partial))) as target:
                copy_store(source, target)
        with partial.open("rb+") as written:
            os.fsync(written.fileno())
        partial.replace(file)
    except OSError as error:
        raise Unavailable(Message("store.cannot_back_up", file=str(file), reason=str(error.strerror))) from error
    finally:
        for ending in ("", "-wal", "-shm", "-journal"):
            if (left := Path(f"{partial}{ending}")).exists():
                left.unlink()


def copy_store(source: Database, target: Database) -> dict[str, int]:
    """Into an empty store, in one transaction. Returns the number of rows in each table."""
    with naming_the_store(target), target.connect() as connection:
        if inspect(connection).get_table_names():
            raise Conflict(Message("store.not_empty", store=target.location), code="store_not_empty")
    with naming_the_store(source), source.connect() as connection:
        schema = _schema_to_copy(source, connection)
    with _with_the_reason(), _snapshot(source) as reading, target.transaction("migrations", patient=True) as writing:
        upgrade(writing, schema)
        old, new = MetaData(), MetaData()
        old.reflect(reading)
        new.reflect(writing)
        tables = [table for table in new.sorted_tables if table.name != "alembic_version"]
        return {table.name: _copy_table(reading, old.tables[table.name], writing, table) for table in tables}


def _schema_to_copy(source: Database, connection: Connection) -> str:
    if (schema := schema_of(source, connection)) is None:
        raise NotFound(Message("store.no_store", store=source.location))
    return schema


def _require_replaceable(source: Database, file: Path) -> None:
    if not file.exists():
        return
    with file.open("rb") as existing:
        is_a_database = _SQLITE_HEADER.startswith(existing.read(len(_SQLITE_HEADER)))
    is_the_source = source.is_sqlite and file.samefile(str(source.url.database))
    if is_the_source or not is_a_database or Path(f"{file}-wal").exists():
        raise Invalid(Message("store.not_a_backup", file=str(file)))


@contextmanager
def _with_the_reason() -> Iterator[None]:
    try:
        yield
    except exc.DBAPIError as error:
        raise Unavailable(Message("store.cannot_copy", reason=str(error.orig).partition("\n")[0])) from error


@contextmanager
def _snapshot(source: Database) -> Iterator[Connection]:
    with source.connect(patient=True) as connection:
        connection.exec_driver_sql("BEGIN" if source.is_sqlite else "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY")
        yield connection


def _copy_table(reading: Connection, old: Table, writing: Connection, new: Table) -> int:
    if new.name == StoreState.__tablename__:  # the migration made a row of its own
        writing.execute(new.delete())
    last, first_rows = -1, old.select().order_by(old.c.id).limit(_ROWS_AT_ONCE)
    while rows := reading.execute(first_rows.where(old.c.id > last)).mappings().all():
        writing.execute(new.insert(), [{name: _in_utc(value) for name, value in row.items()} for row in rows])
        last = rows[-1]["id"]
    if writing.dialect.name == "postgresql" and last > 0:
        writing.execute(select(func.setval(func.pg_get_serial_sequence(new.name, "id"), last)))
    return writing.execute(select(func.count()).select_from(new)).scalar_one()


def _in_utc(value: object) -> object:
    """SQLite keeps times in UTC, without saying so."""
    if not isinstance(value, datetime):
        return value
    return value.astimezone(UTC) if value.tzinfo else value.replace(tzinfo=UTC)
