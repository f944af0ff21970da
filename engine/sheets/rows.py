"""What every reader of tables gives: rows of text."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, TypeAlias

if TYPE_CHECKING:
    from engine.sheets.delimited_rows import DelimitedRows

Row: TypeAlias = tuple[int, list[str], str]  # its number, its cells, and what is wrong with it, if anything
Merge: TypeAlias = tuple[int, int, int]  # the numbers of its first and last rows, and the index of its first column


@dataclass
class Sheet:
    name: str
    rows: Iterator[Row]
    separator: str = ""
    hidden: bool = False
    is_typed: bool = True  # its numbers are stored as such, so their decimal point is the reader's own
    hidden_rows: int = 0  # among those read so far
    delimited: "DelimitedRows | None" = None  # what gives the rows of a CSV file


def unmerged(rows: Iterator[Row], merges: list[Merge]) -> Iterator[Row]:
    """A cell that is merged with those below it speaks for each of their rows."""
    waiting = sorted((merge for merge in merges if merge[1] > merge[0]), reverse=True)
    return _filled_down(rows, waiting) if waiting else rows


def _filled_down(rows: Iterator[Row], waiting: list[Merge]) -> Iterator[Row]:
    running: dict[int, tuple[int, str]] = {}
    for number, cells, fault in rows:
        while waiting and waiting[-1][0] <= number:
            top, bottom, column = waiting.pop()
            if top == number and column < len(cells):
                running[column] = bottom, cells[column]
        for column, (bottom, text) in list(running.items()):
            if bottom < number:
                del running[column]
            else:
                cells += [""] * (column + 1 - len(cells))
                cells[column] = text
        yield number, cells, fault
