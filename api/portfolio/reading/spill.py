"""Brings each request's rows together, however far apart they are, in little memory."""

import marshal
import sqlite3
from collections.abc import Iterable, Iterator
from typing import NamedTuple, TypeAlias

from api.errors import Unavailable
from api.portfolio import limits

# The index of its table's header, its number, its cells, and what is wrong with it, if anything.
StoredRow: TypeAlias = tuple[int, int, list[str], str]

_IN_ORDER = """
    SELECT firsts.rowid, runs.packed FROM firsts CROSS JOIN runs ON runs.key = firsts.key
    ORDER BY firsts.rowid, runs.rowid
"""
_TOO_MANY = f"The rows of one request hold at most {limits.REQUEST_ROW_BYTES // 2**20} MiB."


class Groups(NamedTuple):
    """A parcel of whole requests, each as the packed runs of its rows."""

    requests: list[list[bytes]]


class Spill:
    """SQLite's nameless database: a file that no other process can open, and that ends with this one."""

    def __init__(self) -> None:
        self._database = sqlite3.connect("")
        self._database.executescript(
            "PRAGMA journal_mode = OFF; PRAGMA cache_size = -16000; CREATE TABLE runs (key TEXT, packed BLOB)"
        )
        self.size = self.done = 0

    def add(self, runs: Iterable[tuple[str, list[StoredRow]]]) -> None:
        """Each run is some rows with one key."""
        try:
            self._database.executemany("INSERT INTO runs VALUES (?, ?)", map(self._packed, runs))
        except sqlite3.OperationalError as error:
            raise _no_room(error) from error

    def parcels(self, size: int) -> Iterator[Groups]:
        """Requests come in the order of their first rows."""
        requests: list[list[bytes]] = []
        current = held = own = 0
        for request, packed in self._in_order():
            if request != current:
                if held >= size:
                    yield Groups(requests)
                    requests, held = [], 0
                requests.append([])
                current, own = request, 0
            self.done += len(packed)
            if own <= limits.REQUEST_ROW_BYTES:
                held, own = held + len(packed), own + len(packed)
                requests[-1].append(packed)
                if own > limits.REQUEST_ROW_BYTES:
                    requests[-1] = [marshal.dumps([(*unpacked([packed])[-1][:3], _TOO_MANY)])]
        if requests:
            yield Groups(requests)

    def close(self) -> None:
        self._database.close()

    def _packed(self, run: tuple[str, list[StoredRow]]) -> tuple[str, bytes]:
        packed = marshal.dumps(run[1])
        self.size += len(packed)
        return run[0], packed

    def _in_order(self) -> Iterator[tuple[int, bytes]]:
        try:
            self._database.execute("CREATE INDEX by_key ON runs (key)")
            self._database.execute("CREATE TABLE firsts AS SELECT key FROM runs GROUP BY key ORDER BY min(rowid)")
            return self._database.execute(_IN_ORDER)
        except sqlite3.OperationalError as error:
            raise _no_room(error) from error


def unpacked(runs: list[bytes]) -> list[StoredRow]:
    return [row for run in runs for row in marshal.loads(run)]


def _no_room(error: Exception) -> Unavailable:
    return Unavailable(f"The rows cannot be sorted in the temporary folder: {error}. TMPDIR names another.")
