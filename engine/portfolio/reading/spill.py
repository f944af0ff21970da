"""Brings each request's rows together, however far apart they are. The rows wait on disk; memory holds their places."""

import os
import tempfile
from array import array
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import accumulate, repeat
from typing import NamedTuple, TypeAlias

from engine.errors import Unavailable
from engine.model.messages import Message
from engine.portfolio.reading.headers import Header
from engine.portfolio.reading.stored_rows import MARSHALLED, LineRuns, Packed, Run, StoredRow, marshalled, unpacked
from engine.sheets import limits

Note: TypeAlias = Callable[[int, list[list[str]]], bool]

_TOO_MANY = Message("portfolio.request_too_large", most=limits.REQUEST_ROW_BYTES // 2**20)


class Member(NamedTuple):
    """A request that comes with those that may share its production. Those of one parcel share the list."""

    production: list[Packed]
    at: int


class Groups(NamedTuple):
    """A parcel of whole requests."""

    requests: list[Packed | Member]


class RowSpool:
    """Its file has no name, so no other process can open it, and it ends with this one."""

    def __init__(self, headers: list[Header]) -> None:
        self._headers = headers
        self._file = tempfile.TemporaryFile(buffering=0)  # noqa: SIM115
        self._read = partial(os.pread, self._file.fileno()) if hasattr(os, "pread") else self._seek_and_read
        # Runs are numbered from 1. Each has its end in the file, and the run before it with the same key, or 0.
        self._ends, self._before, self._places = array("q", [0]), array("q", [0]), array("q", [0])
        self.requests: dict[str, int] = {}  # numbered from 0, in the order of their first rows
        self._lasts, self._is_noted = array("q"), bytearray()  # for each request
        self.productions: dict[int, list[int]] = {}
        self.done = 0

    @property
    def size(self) -> int:
        return self._ends[-1]

    def add(self, runs: list[Run] | LineRuns, note: Note | None) -> None:
        """`note` is shown each request's number and the cells of its runs, until it has found what it looks for."""
        if isinstance(runs, LineRuns):
            first, *ends = runs.starts
            shift = self.size - first
            self._write(runs.lot[first : ends[-1]], [end + shift for end in ends], runs.places())
            self._link(runs.keys, runs.cells, note)
        else:
            self._write_rows([rows for _, rows in runs])
            self._link([key for key, _ in runs], lambda run: [row[2] for row in runs[run][1]], note)

    def rows(self, request: int) -> list[StoredRow]:
        return unpacked(self._packed(request)[0], self._headers)

    def refuse(self, request: int, cause: str) -> None:
        """At its first row."""
        self._write_rows([[(*self.rows(request)[0][:3], cause)]])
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
                    held += sum(len(run) for _, member in productions[members[0]] for run in member)
                requests.append(Member(productions[members[0]], members.index(request)))
            else:
                requests.append(runs)
            held, self.done = held + own, self.done + own
            if held >= size:
                yield Groups(requests)
                requests, productions, held = [], {}, 0
        if requests:
            yield Groups(requests)

    def close(self) -> None:
        self._file.close()

    def _link(self, keys: list[str], cells_of: Callable[[int], list[list[str]]], note: Note | None) -> None:
        """Chains each of the runs just written to the last one with its key."""
        before, requests, lasts, is_noted = self._before, self.requests, self._lasts, self._is_noted
        for number, key in enumerate(keys, first := len(before)):
            if (request := requests.get(key)) is None:
                request = requests[key] = len(lasts)
                lasts.append(0)
                is_noted.append(False)
            before.append(lasts[request])
            lasts[request] = number
            if note and not is_noted[request]:
                is_noted[request] = note(request, cells_of(number - first))

    def _packed(self, request: int) -> tuple[Packed, int]:
        """With the bytes that it takes in the file."""
        ends, before, run, read = self._ends, self._before, self._lasts[request], self._read
        places, runs, size = [], [], 0
        while run:
            start = ends[run - 1]
            size += (length := ends[run] - start)
            if size <= limits.REQUEST_ROW_BYTES or not before[run]:
                places.append(self._places[run])
                runs.append(read(length, start))
            run = before[run]
        if size > limits.REQUEST_ROW_BYTES:
            first = unpacked((places[-1:], runs[-1:]), self._headers)[0]
            return ([MARSHALLED], [marshalled([(*first[:3], _TOO_MANY)])]), size
        return (places[::-1], runs[::-1]), size

    def _seek_and_read(self, length: int, start: int) -> bytes:
        self._file.seek(start)
        return self._file.read(length)

    def _write_rows(self, runs: list[list[StoredRow]]) -> None:
        written = list(map(marshalled, runs))
        _, *ends = accumulate(map(len, written), initial=self.size)
        self._write(b"".join(written), ends, repeat(MARSHALLED, len(runs)))

    def _write(self, runs: bytes, ends: list[int], places: Iterable[int]) -> None:
        self._ends.fromlist(ends)
        self._places.extend(places)
        rest = memoryview(runs)
        try:
            self._file.seek(0, 2)
            while rest:
                rest = rest[self._file.write(rest) :]
        except OSError as error:
            cause = Message("portfolio.no_room", reason=str(error.strerror))
            raise Unavailable(cause) from error
