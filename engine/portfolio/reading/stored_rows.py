"""The forms in which rows wait on disk and travel to a worker: as the lines of their CSV file, or else marshalled."""

import marshal
from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

from engine.model.messages import from_stored, to_stored
from engine.portfolio.reading.headers import Header

# The index of its table's header, its number, its cells, and what is wrong with it, if anything.
StoredRow: TypeAlias = tuple[int, int, list[str], str]
Run: TypeAlias = tuple[str, list[StoredRow]]  # neighbouring rows of one request, with its key
LONGEST_RUN = 256

# The place and the bytes of each run of one request. A place is a table and the number of a first row, in one integer.
Packed: TypeAlias = tuple[list[int], list[bytes]]
MARSHALLED = 0  # in place of a place, which such rows hold themselves
_ROWS_IN_A_TABLE = 2**40


class LineRuns(NamedTuple):
    """Runs that follow each other in a CSV file, and whose cells are found by splitting at `separator`."""

    table: int
    separator: str
    keys: list[str]
    lot: bytes
    starts: Sequence[int]  # of each run in `lot`, and then the end of the last
    lines: Sequence[int]  # the same places, in lines
    first_number: int  # of the lot's first line

    def places(self) -> list[int]:
        first = self.table * _ROWS_IN_A_TABLE + self.first_number
        return [first + line for line in self.lines[:-1]]

    def cells(self, run: int) -> list[list[str]]:
        return _cells(self.lot[self.starts[run] : self.starts[run + 1]], self.separator)


def marshalled(rows: list[StoredRow]) -> bytes:
    """Marshal is quick but takes only plain text, so the rare rows that have a message go in a tuple of their own."""
    try:
        return marshal.dumps(rows)
    except ValueError:
        return marshal.dumps(tuple((*row[:3], to_stored(row[3])) for row in rows))


def unpacked(packed: Packed, headers: list[Header]) -> list[StoredRow]:
    found: list[StoredRow] = []
    for place, run in zip(*packed, strict=True):
        if place == MARSHALLED:
            rows = marshal.loads(run)
            found += rows if type(rows) is list else [(*row[:3], from_stored(row[3])) for row in rows]
        else:
            table, first = divmod(place, _ROWS_IN_A_TABLE)
            lines = enumerate(_cells(run, headers[table].separator), first)
            found += [(table, number, cells, "") for number, cells in lines]
    return found


def sound_cells(packed: Packed, headers: list[Header]) -> tuple[int, list[list[str]]] | None:
    """The table and the cells of each row. None if they are of several tables, or something is wrong with one."""
    places, runs = packed
    if MARSHALLED not in places and (table := places[0] // _ROWS_IN_A_TABLE) == places[-1] // _ROWS_IN_A_TABLE:
        return table, _cells(b"".join(runs), headers[table].separator)
    rows = unpacked(packed, headers)
    table = rows[0][0]
    sound = [cells for own, _, cells, fault in rows if own == table and not fault]
    return (table, sound) if len(sound) == len(rows) else None


def _cells(lines: bytes, separator: str) -> list[list[str]]:
    return [line.split(separator) for line in lines.decode().split("\n")[:-1]]
