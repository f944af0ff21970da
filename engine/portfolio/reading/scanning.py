"""Finds whose each line of a CSV file is, a thousand lines at a time and a column at a time.

Only where every line is plainly a row of data: as wide as the header, with a key, and with no quotation marks, ditto
marks or totals. What such lines mean does not depend on those before them, so another process can scan them.
"""

from array import array
from collections import deque
from collections.abc import Callable, Generator, Iterator
from contextlib import closing
from itertools import accumulate, compress, count, islice
from operator import ne, sub
from typing import Any, NamedTuple, TypeAlias

from engine.portfolio.reading.headers import Header
from engine.portfolio.reading.keys import Keys
from engine.portfolio.reading.stored_rows import LONGEST_RUN
from engine.portfolio.reading.survey import Findings, Survey

# Like `map`, but perhaps in other processes, whose copies of the function are thrown away.
Spread: TypeAlias = Callable[[Callable[[Any], Any], Iterator[Any]], Generator[Any, None, None]]

_BLOCKS_IN_A_LOT = 16


def in_this_process(work: Callable[[Any], Any], lots: Iterator[Any]) -> Generator[Any, None, None]:
    yield from map(work, lots)


class Scan(NamedTuple):
    """The runs of a lot, but for its first and its last, which may go on in the lots around it."""

    keys: list[str]
    lines: "array[int]"  # the index of each one's first line, and then that of the lot's last run
    bytes: "array[int]"  # the same places, in bytes
    findings: Findings


class Scanner:
    def __init__(self, header: Header, key: int, keys: Keys, marks: frozenset[str], survey: Survey) -> None:
        self._separator, self._width, self._key = header.separator.encode(), len(header.cells), key
        self._keys, self._marks, self._survey = keys, frozenset(map(str.encode, marks)), survey

    def __call__(self, lot: bytes) -> Scan | None:
        """Each line of `lot` has its line break. None unless all are plain."""
        if b'"' in lot:
            return None
        separator, step, lines = self._separator, self._width + 1, lot.split(b"\n")[:-1]
        # The line breaks are made cells of their own: they are in step only if every row is as wide as the header.
        cells = lot.replace(b"\n", separator + b"\n" + separator).split(separator)
        cells.pop()

        def column(at: int) -> str:
            return b"\n".join(cells[at::step]).decode()

        if cells[self._width :: step] != [b"\n"] * len(lines) or not self._marks.isdisjoint(cells):
            return None
        if (keys := self._keys.of_column(column(self._key).split("\n"))) is None:
            return None
        starts = list(compress(count(1), map(ne, keys, keys[1:])))
        if len(starts) < 2 or max(map(sub, starts[1:], starts)) > LONGEST_RUN:
            return None
        self._survey.add_columns(column)
        without_breaks = list(accumulate(map(len, lines), initial=0))
        return Scan(
            [keys[line] for line in starts[:-1]],
            array("q", starts),
            array("q", [without_breaks[line] + line for line in starts]),
            self._survey.findings,
        )


def scanned(
    blocks: Iterator[str], scanner: Scanner, spread: Spread
) -> Generator[tuple[bytes, Scan | None], None, None]:
    """Each lot of lines, in order and as UTF-8, with its scan. Close it."""
    out: deque[bytes] = deque()

    def lots() -> Iterator[bytes]:
        while taken := list(islice(blocks, _BLOCKS_IN_A_LOT)):
            out.append(b"\n".join([*map(str.encode, taken), b""]))
            yield out[-1]

    with closing(spread(scanner, lots())) as scans:
        for scan in scans:
            yield out.popleft(), scan
