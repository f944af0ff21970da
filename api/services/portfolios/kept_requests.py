"""A run's requests, in a SQLite file of its own, so that each can be listed and explained for as long as it is kept."""

import json
import sqlite3
import zlib
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from api.errors import NotFound
from api.services.portfolios.folder import Job
from engine import parse_request
from engine.model import Message, all_from_stored
from engine.portfolio import Kept

Json = dict[str, Any]
REQUESTS = "requests.db"
FILTERS = {
    "answered": "outcome = 'answered'",
    "held": "outcome = 'held'",
    "refused": "outcome = 'refused'",
    "differing": "differences > 0",
}
_PAGE = 50
_COLUMNS = "rowid, key, about, outcome, amount, differences"
_BETWEEN = "\x1f"


@dataclass(frozen=True)
class Listed:
    position: int
    key: str
    about: list[str]
    outcome: str
    amount: str | None
    differences: int

    @classmethod
    def of(cls, row: tuple[Any, ...]) -> "Listed":
        return cls(row[0], row[1], row[2].split(_BETWEEN)[1:], *row[3:6])


@contextmanager
def keeping(folder: Path) -> Iterator[Callable[[list[Kept]], None]]:
    """Nothing reads the file until the run is done, so it needs no journal."""
    with closing(sqlite3.connect(folder / REQUESTS)) as store:
        store.execute("PRAGMA journal_mode = OFF")
        store.execute("CREATE TABLE requests (key, about, outcome, amount, differences, searched, content)")

        def keep(requests: list[Kept]) -> None:
            store.executemany("INSERT INTO requests VALUES (?, ?, ?, ?, ?, ?, ?)", map(_as_row, requests))

        yield keep
        store.commit()


def _as_row(one: Kept) -> tuple[Any, ...]:
    key, *about = (_storable(text).replace(_BETWEEN, " ") for text in (one.key, *one.about))
    searched, content = " ".join([key, *about]).casefold(), zlib.compress(one.content, 1)
    return key, _BETWEEN.join(["", *about]), one.outcome, one.amount, one.differences, searched, content


def _storable(text: str) -> str:
    return text.encode(errors="replace").decode()


class KeptRequests:
    """A run of an earlier release, or of an impact, has none."""

    def __init__(self, job: Job) -> None:
        self._path = job.folder / REQUESTS
        self.exist = job.status.state == "done" and self._path.is_file()

    def page(self, words: str, only: str, after: int) -> tuple[list[Listed], int | None]:
        """Those that follow a position and hold all the words, and where the next page starts."""
        wanted = _storable(words).casefold().split()[:10]
        tests = ["rowid > ?", FILTERS.get(only, "1"), *["instr(searched, ?)"] * len(wanted)]
        rows = self._select(f"{_COLUMNS} FROM requests WHERE {' AND '.join(tests)} ORDER BY rowid", [after, *wanted])
        return list(map(Listed.of, rows[:_PAGE])), rows[_PAGE - 1][0] if len(rows) > _PAGE else None

    def get(self, position: int) -> tuple[Listed, Json]:
        """With its `request`, `faults` and `differences`."""
        rows = self._select(f"{_COLUMNS}, content FROM requests WHERE rowid = ?", [position])
        if not rows:
            raise NotFound(Message("runs.no_request"))
        return Listed.of(rows[0]), _content(zlib.decompress(rows[0][-1]))

    def _select(self, query: str, parameters: list[Any]) -> list[tuple[Any, ...]]:
        if not self.exist:
            return []
        with closing(sqlite3.connect(f"{self._path.absolute().as_uri()}?mode=ro&immutable=1", uri=True)) as store:
            return store.execute(f"SELECT {query} LIMIT {_PAGE + 1}", parameters).fetchall()


def _content(stored: bytes) -> Json:
    request, _, said = stored.partition(b"\n")
    return {"request": parse_request(request), **all_from_stored(json.loads(said))}
