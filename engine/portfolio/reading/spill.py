"""Brings each request's rows together, however far apart they are. The rows wait on disk; memory holds their places."""

import marshal
import tempfile
from array import array
from collections.abc import Callable, Iterator
from itertools import accumulate
from typing import NamedTuple, TypeAlias

from engine.errors import Unavailable
from engine.model.messages import Message, from_stored, to_stored
from engine.sheets import limits

# The index of its table's header, its number, its cells, and what is wrong with it, if anything.
StoredRow: TypeAlias = tuple[int, int, list[str], str]
Run: TypeAlias = tuple[str, list[StoredRow]]  # neighbouring rows of one request, with its key

_TOO_MANY = Message("portfolio.request_too_large", most=limits.REQUEST_ROW_BYTES // 2**20)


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

    def add(self, runs: list[Run], note: Callable[[int, list[StoredRow]], bool]) -> None:
        """`note` is shown each request's number and runs, until it has found what it looks for."""
        before, requests, lasts, is_noted = self._before, self.requests, self._lasts, self._is_noted
        self._write([packed(rows) for _, rows in runs])
        for number, (key, rows) in enumerate(runs, len(before)):
            if (request := requests.setdefault(key, len(lasts))) == len(lasts):
                before.append(0)
                lasts.append(number)
                is_noted.append(note(request, rows))
            else:
                before.append(lasts[request])
                lasts[request] = number
                if not is_noted[request]:
                    is_noted[request] = note(request, rows)

    def rows(self, request: int) -> list[StoredRow]:
        return unpacked(self._packed(request)[0])

    def refuse(self, request: int, cause: str) -> None:
        """At its first row."""
        self._write([packed([(*self.rows(request)[0][:3], cause)])])
        self._before.append(self._lasts[request])
        self._lasts[request] = len(self._ends) - 1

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
        ends, before, run = self._ends, self._before, self._lasts[request]
        seek, read = self._file.seek, self._file.read
        runs, size = [], 0
        while run:
            size += (length := ends[run] - ends[run - 1])
            if size <= limits.REQUEST_ROW_BYTES or not before[run]:
                seek(ends[run - 1])
                runs.append(read(length))
            run = before[run]
        if size > limits.REQUEST_ROW_BYTES:
            return [packed([(*unpacked(runs[-1:])[0][:3], _TOO_MANY)])], size
        return runs[::-1], size

    def close(self) -> None:
        self._file.close()

    def _write(self, runs: Packed) -> None:
        self._ends.extend(accumulate(map(len, runs), initial=self._ends.pop()))
        block = bytearray().join(runs)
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
