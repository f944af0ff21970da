"""Brings each request's rows together, however far apart they are. The rows wait on disk; memory holds their places."""

import marshal
import tempfile
from array import array
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple, TypeAlias

from engine.errors import Unavailable
from engine.model.messages import Message, from_stored, to_stored
from engine.sheets import limits

# The index of its table's header, its number, its cells, and what is wrong with it, if anything.
StoredRow: TypeAlias = tuple[int, int, list[str], str]
Run: TypeAlias = tuple[str, list[StoredRow]]  # some rows with one key

_TOO_MANY = Message("portfolio.request_too_large", most=limits.REQUEST_ROW_BYTES // 2**20)
_BLOCK = 256 * 1024


Packed: TypeAlias = list[bytes]  # the runs of one request


class Member(NamedTuple):
    """A request that comes with those that may share its production. Those of one parcel share the list."""

    production: list[Packed]
    at: int


class Groups(NamedTuple):
    """A parcel of whole requests."""

    requests: list[Packed | Member]


class RowSpool:
    """Its file has no name, so no other process can open it, and it ends with this one."""

    def __init__(self) -> None:
        self._file = tempfile.TemporaryFile(buffering=0)  # noqa: SIM115
        # Runs are numbered from 1. Each has its end in the file, and the run before it with the same key, or 0.
        self._ends, self._before = array("q", [0]), array("q", [0])
        self.requests: dict[str, int] = {}  # numbered from 0, in the order of their first rows
        self._lasts, self._is_noted = array("q"), bytearray()  # for each request
        self.productions: dict[int, list[int]] = {}
        self.done = 0

    @property
    def size(self) -> int:
        return self._ends[-1]

    def add(self, runs: Iterable[Run], note: Callable[[int, list[StoredRow]], bool] = lambda *_: False) -> None:
        """`note` is shown each request's number and runs, until it has found what it looks for."""
        ends, before, requests, lasts, is_noted = self._ends, self._before, self.requests, self._lasts, self._is_noted
        start, block = self.size, bytearray()
        for number, (key, rows) in enumerate(runs, len(ends)):
            block += packed(rows)
            ends.append(start + len(block))
            if (request := requests.setdefault(key, len(lasts))) == len(lasts):
                before.append(0)
                lasts.append(number)
                is_noted.append(note(request, rows))
            else:
                before.append(lasts[request])
                lasts[request] = number
                if not is_noted[request]:
                    is_noted[request] = note(request, rows)
            if len(block) > _BLOCK:
                self._write(block)
                start = self.size
        self._write(block)

    def rows(self, request: int) -> list[StoredRow]:
        return unpacked(self._packed(request)[0])

    def refuse(self, request: int, cause: str) -> None:
        """At its first row."""
        block = bytearray(packed([(*self.rows(request)[0][:3], cause)]))
        self._ends.append(self.size + len(block))
        self._before.append(self._lasts[request])
        self._lasts[request] = len(self._ends) - 1
        self._write(block)

    def parcels(self, size: int) -> Iterator[Groups]:
        """Requests come in the order of their first rows."""
        self.requests.clear()  # before the workers are forked
        requests: list[Packed | Member] = []
        productions: dict[int, list[Packed]] = {}
        held = 0
        for request in range(len(self._lasts)):
            runs, own = self._packed(request)
            if members := self.productions.get(request):
                if members[0] not in productions:
                    productions[members[0]] = [self._packed(member)[0] for member in members]
                    held += sum(len(run) for member in productions[members[0]] for run in member)
                requests.append(Member(productions[members[0]], members.index(request)))
            else:
                requests.append(runs)
            held, self.done = held + own, self.done + own
            if held >= size:
                yield Groups(requests)
                requests, productions, held = [], {}, 0
        if requests:
            yield Groups(requests)

    def _packed(self, request: int) -> tuple[Packed, int]:
        """With the bytes that it takes in the file."""
        runs, ends = self._runs_up_to(self._lasts[request]), self._ends
        if (size := sum([ends[run] - ends[run - 1] for run in runs])) <= limits.REQUEST_ROW_BYTES:
            return list(map(self._read, runs)), size
        return [packed([(*unpacked([self._read(runs[0])])[0][:3], _TOO_MANY)])], size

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
