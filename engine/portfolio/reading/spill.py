"""Brings each request's rows together, however far apart they are. The rows wait on disk; memory holds their places."""

import marshal
import tempfile
from array import array
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple, TypeAlias

from engine.errors import Unavailable
from engine.model.messages import Message, from_stored, to_stored
from engine.sheets import limits

# The index of its table's header, its number, its cells, and what is wrong with it, if anything.
StoredRow: TypeAlias = tuple[int, int, list[str], str]
Run: TypeAlias = tuple[str, list[StoredRow]]  # some rows with one key

_TOO_MANY = Message("portfolio.request_too_large", most=limits.REQUEST_ROW_BYTES // 2**20)
_BLOCK = 256 * 1024


class Groups(NamedTuple):
    """A parcel of whole requests, each as the packed runs of its rows."""

    requests: list[list[bytes]]


class RowSpool:
    """Its file has no name, so no other process can open it, and it ends with this one."""

    def __init__(self) -> None:
        self._file = tempfile.TemporaryFile(buffering=0)  # noqa: SIM115
        # Runs are numbered from 1. Each has its end in the file, and the run before it with the same key, or 0.
        self._ends, self._before = array("q", [0]), array("q", [0])
        self._last: dict[str, int] = {}
        self.done = 0

    @property
    def size(self) -> int:
        return self._ends[-1]

    def add(self, runs: Iterable[Run]) -> None:
        ends, before, last, block = self._ends, self._before, self._last, bytearray()
        start = self.size
        for number, (key, rows) in enumerate(runs, len(ends)):
            block += packed(rows)
            ends.append(start + len(block))
            before.append(last.get(key, 0))
            last[key] = number
            if len(block) > _BLOCK:
                self._write(block)
                start = self.size
        self._write(block)

    def twins(self) -> Iterator[list[tuple[str, StoredRow]]]:
        """Keys that differ only in their leading zeros, each with its first row."""
        if len({len(key) for key in self._last if key.isdecimal()}) < 2:
            return
        alike: dict[str, list[str]] = defaultdict(list)
        for key in self._last:
            if key.startswith("0") and key.isdecimal():
                alike[key.lstrip("0")].append(key)
        for bare, keys in alike.items():
            if len(keys := keys + [bare] * (bare in self._last)) > 1:
                yield [(key, unpacked([self._read(self._runs_up_to(self._last[key])[0])])[0]) for key in keys]

    def parcels(self, size: int) -> Iterator[Groups]:
        """Requests come in the order of their first rows."""
        lasts, ends = array("q", self._last.values()), self._ends
        self._last.clear()  # before the workers are forked
        requests: list[list[bytes]] = []
        held = 0
        for last in lasts:
            runs = self._runs_up_to(last)
            own = sum([ends[run] - ends[run - 1] for run in runs])
            if own <= limits.REQUEST_ROW_BYTES:
                requests.append(list(map(self._read, runs)))
            else:
                requests.append([packed([(*unpacked([self._read(runs[0])])[0][:3], _TOO_MANY)])])
            held, self.done = held + own, self.done + own
            if held >= size:
                yield Groups(requests)
                requests, held = [], 0
        if requests:
            yield Groups(requests)

    def close(self) -> None:
        self._file.close()

    def _runs_up_to(self, run: int) -> list[int]:
        runs = [run]
        while run := self._before[run]:
            runs.append(run)
        return runs[::-1]

    def _read(self, run: int) -> bytes:
        return self._file.read(self._ends[run] - self._file.seek(self._ends[run - 1]))

    def _write(self, block: bytearray) -> None:
        """Empties it."""
        try:
            self._file.seek(0, 2)
            while block:
                del block[: self._file.write(block)]
        except OSError as error:
            cause = Message("portfolio.no_room", reason=str(error.strerror))
            raise Unavailable(cause) from error


def packed(rows: list[StoredRow]) -> bytes:
    """Marshal is quick but takes only plain text, so the rare rows that have a message go in a tuple of their own."""
    try:
        return marshal.dumps(rows)
    except ValueError:
        return marshal.dumps(tuple((*row[:3], to_stored(row[3])) for row in rows))


def unpacked(runs: list[bytes]) -> list[StoredRow]:
    found: list[StoredRow] = []
    for rows in map(marshal.loads, runs):
        found += rows if type(rows) is list else [(*row[:3], from_stored(row[3])) for row in rows]
    return found
