"""The few statements that run on every call.

On SQLite, SQLAlchemy's work around a statement takes longer than the statement. So there each is compiled once and
handed to the driver, with the same conversions of values and the same exceptions.
"""

import sqlite3
from collections.abc import Callable, Mapping, Sequence
from contextlib import closing
from functools import cache, cached_property, lru_cache
from operator import itemgetter
from typing import Any, cast

from sqlalchemy import Connection, Insert, Select, exc
from sqlalchemy.dialects import sqlite
from sqlalchemy.sql.compiler import SQLCompiler

_SQLITE = sqlite.dialect()
_REMEMBERED_VALUES = 256  # of each type
_Conversion = Callable[[Any], Any] | None


class Prepared:
    """An insert names its `columns`. A query's values are all `bindparam`s."""

    def __init__(self, statement: Select[Any] | Insert, columns: Sequence[str] | None = None) -> None:
        self._statement, self._columns = statement, columns

    def rows(self, connection: Connection, **values: Any) -> Sequence[Sequence[Any]]:
        if connection.dialect.name != "sqlite":
            return connection.execute(self._statement, values).all()
        found = self._run(connection, sqlite3.Cursor.execute, self._bound([values])[0])
        return [[read(cell) if read else cell for read, cell in zip(self._readers, row, strict=True)] for row in found]

    def insert(self, connection: Connection, rows: Sequence[Mapping[str, Any]]) -> None:
        if connection.dialect.name != "sqlite":
            connection.execute(self._statement, rows)
        else:
            self._run(connection, sqlite3.Cursor.executemany, self._bound(rows))

    def _run(self, connection: Connection, run: Callable[..., sqlite3.Cursor], values: object) -> list[Any]:
        driver = cast(sqlite3.Connection, connection.connection.driver_connection)
        try:
            with closing(driver.cursor()) as cursor:
                return run(cursor, self._compiled.string, values).fetchall()
        except sqlite3.Error as error:
            raise exc.DBAPIError.instance(self._compiled.string, None, error, sqlite3.Error) from error

    def _bound(self, rows: Sequence[Mapping[str, Any]]) -> list[tuple[Any, ...]]:
        columns = [map(write, map(read, rows)) if write else map(read, rows) for read, write in self._writers]
        return list(zip(*columns, strict=True))

    @cached_property
    def _compiled(self) -> SQLCompiler:
        return self._statement.compile(dialect=_SQLITE, column_keys=self._columns)

    @cached_property
    def _writers(self) -> list[tuple[Callable[[Mapping[str, Any]], Any], _Conversion]]:
        types: dict[str, type] = {name: type(bind.type) for name, bind in self._compiled.binds.items()}
        return [(itemgetter(name), _writer(types[name])) for name in self._compiled.positiontup or ()]

    @cached_property
    def _readers(self) -> list[_Conversion]:
        columns = cast(Select[Any], self._statement).selected_columns
        return [column.type.dialect_impl(_SQLITE).result_processor(_SQLITE, None) for column in columns]


@cache
def _writer(column_type: type) -> _Conversion:
    """Rows have most of their values in common with the rows before them, also with those of another table."""
    write = column_type().dialect_impl(_SQLITE).bind_processor(_SQLITE)
    return write and lru_cache(_REMEMBERED_VALUES)(write)
