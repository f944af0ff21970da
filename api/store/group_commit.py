"""Inserts from many threads share one commit, since waiting for the disk is most of a commit's cost."""

import threading
from dataclasses import dataclass
from typing import Any

from sqlalchemy import Insert

from api.store.database import Database

Rows = list[dict[str, Any]]


@dataclass
class _Waiting:
    rows: Rows
    done: bool = False
    error: BaseException | None = None


class GroupCommit:
    """Whoever gets the turn writes for all who are waiting. Nobody returns before their rows are on disk."""

    def __init__(self, database: Database, statement: Insert) -> None:
        self._database = database
        self._statement = statement
        self._waiting: list[_Waiting] = []
        self._queue_lock = threading.Lock()
        self._turn = threading.Lock()

    def insert(self, rows: Rows) -> None:
        mine = _Waiting(rows)
        with self._queue_lock:
            self._waiting.append(mine)
        with self._turn:
            if not mine.done:
                self._write_for_all()
        if mine.error is not None:
            raise mine.error

    def _write_for_all(self) -> None:
        with self._queue_lock:
            group, self._waiting = self._waiting, []
        failure = None
        try:
            with self._database.transaction() as connection:
                connection.execute(self._statement, [row for waiting in group for row in waiting.rows])
        except BaseException as error:
            failure = error
        for waiting in group:
            waiting.error, waiting.done = failure, True
