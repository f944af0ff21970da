"""Cuts the lines of a CSV file into rows, of which one may take several lines."""

import csv
from collections import deque
from collections.abc import Iterator
from itertools import islice

from engine.model.messages import Message
from engine.sheets.rows import Row

_LINES_IN_A_ROW = 50
_OPEN_QUOTE = Message("portfolio.open_quote")


class DelimitedRows:
    """`blocks` are whole lines, with a line break between them and none at the end."""

    def __init__(self, blocks: Iterator[str], separator: str) -> None:
        self._blocks, self._separator = blocks, separator
        self._lines: deque[str] = deque()  # not yet cut
        self._widest, self._is_taken_over = 0, False
        self.count = 0  # of the rows so far

    def __iter__(self) -> Iterator[Row]:
        for block in self._blocks:
            yield from self.cut(block)
            if self._is_taken_over:
                return
        yield from self.last_rows()

    def take_over(self) -> Iterator[str]:
        """Iteration ends with the block that it has begun. The caller is to `cut` the others, or `count` their rows."""
        self._is_taken_over = True
        return self._blocks

    @property
    def is_between_rows(self) -> bool:
        return not self._lines

    def cut(self, block: str) -> Iterator[Row]:
        """A row that may go on in the next block waits for it."""
        self._lines += block.split("\n")
        return self._rows(is_last=False)

    def last_rows(self) -> Iterator[Row]:
        return self._rows(is_last=True)

    def _rows(self, is_last: bool) -> Iterator[Row]:
        lines, separator = self._lines, self._separator
        while lines:
            line = lines.popleft()
            cells = line.split(separator) if '"' not in line else _closed([line], separator)
            if cells is None and len(lines) < _LINES_IN_A_ROW and not is_last:
                lines.appendleft(line)
                return
            self.count += 1
            if cells is None and (cells := self._continued(line)) is None:
                yield self.count, line.replace('"', "").split(separator), _OPEN_QUOTE
                continue
            if len(cells) > self._widest:
                self._widest = len(cells)
            yield self.count, cells, ""

    def _continued(self, line: str) -> list[str] | None:
        """A cell may hold line breaks. A stray quotation mark looks the same, but would swallow the rows after it."""
        taken, separator = [line], self._separator
        for following in islice(self._lines, _LINES_IN_A_ROW):
            taken.append(following)
            if (cells := _closed(taken, separator)) is not None:
                if any("\n" in cell and cell.count(separator) >= max(self._widest - 1, 3) for cell in cells):
                    return None
                for _ in taken[1:]:
                    self._lines.popleft()
                return cells
        return None


def _closed(lines: list[str], separator: str) -> list[str] | None:
    """None if the last line ends inside quotation marks."""
    reader = csv.reader([*(f"{line}\n" for line in lines), ""], delimiter=separator, skipinitialspace=True)
    try:
        cells = next(reader)
    except csv.Error:
        return None
    return cells if reader.line_num <= len(lines) else None
