"""What has been done to a grid since it was opened, step by step, so that any step can be undone."""

import csv
import io
import json
from collections.abc import Mapping, Sequence
from typing import Any

from engine.editing.figures import Unreadable
from engine.model import limits

Rows = dict[float, list[str]]  # by number; one that was put between two others has a fraction
Step = list[tuple[float, int, str]]  # row, column and text
DELETED = -1  # in place of a column
MOST_CELLS = 100_000  # of one paste, and of a table that is written in YAML
_MOST_COLUMNS = 500


class GridEdits:
    def __init__(self, base: Rows, kept: str = "") -> None:
        """`kept` is what `str()` gave."""
        self._base = base
        try:
            self._steps, self._undone = ([_step(step) for step in steps] for steps in json.loads(kept))
        except (ValueError, TypeError, RecursionError, OverflowError):
            self._steps, self._undone = [], []

    def __str__(self) -> str:
        return json.dumps([self._steps, self._undone], separators=(",", ":"))

    @property
    def can(self) -> dict[str, bool]:
        return {"undo": bool(self._steps), "redo": bool(self._undone)}

    @property
    def touched(self) -> set[tuple[float, int]]:
        return {(row, column) for step in self._steps for row, column, _ in step}

    @property
    def rows(self) -> Rows:
        rows = dict(self._base)
        for row, column, text in (edit for step in self._steps for edit in step):
            if column == DELETED:
                rows.pop(row, None)
            else:
                rows[row] = cells = [*rows.get(row, ()), *[""] * (column + 1 - len(rows.get(row, ())))]
                cells[column] = text
        return dict(sorted(rows.items()))

    @property
    def changes(self) -> dict[tuple[int, int], str]:
        """Each cell that differs from the base."""
        found, rows = dict[tuple[int, int], str](), self.rows
        for row in {row for row, _ in self.touched}:
            old, new = dict(enumerate(self._base.get(row, ()))), dict(enumerate(rows.get(row, ())))
            found |= {(int(row), at): new.get(at, "") for at in old | new if old.get(at, "") != new.get(at, "")}
        return found

    @property
    def end(self) -> int:
        """The number of a row after all the others."""
        return int(max([0, *self._base, *(row for row, _ in self.touched)])) + 1

    def do(self, step: Step) -> None:
        """Typing on in one cell is one step."""
        if len(step) == 1 and self._steps and [edit[:2] for edit in self._steps[-1]] == [step[0][:2]]:
            self._steps.pop()
        if step:
            self._steps, self._undone = [*self._steps, step], []

    def undo(self) -> None:
        self._undone += [self._steps.pop()] if self._steps else []

    def redo(self) -> None:
        self._steps += [self._undone.pop()] if self._undone else []

    def type_over(self, drawn: Mapping[str, str], sent: Mapping[str, str]) -> None:
        """Both by `ROW:COLUMN`."""
        changed = (key for key, text in drawn.items() if sent.get(key, text) != text)
        self.do([(*place, sent[key]) for key in changed if (place := place_of(key))])

    def insert_after(self, row: float) -> None:
        following = min((other for other in (*self._base, *self.rows) if other > row), default=row + 2)
        self.do([((row + following) / 2, 0, "")])

    def paste(self, lines: list[list[str]], onto: Sequence[float], column: int) -> None:
        """Over the rows `onto`, and then into new ones."""
        rows = [*onto, *range(end := max(self.end, int(max(onto, default=0)) + 1), end + len(lines))]
        self.do(
            [(row, column + at, text) for row, line in zip(rows, lines, strict=False) for at, text in enumerate(line)]
        )


def place_of(key: str) -> tuple[float, int] | None:
    try:
        row, column = key.split(":")
        return _step([(row, column, "")])[0][:2]
    except (ValueError, OverflowError):
        return None


def pasted_lines(text: str) -> list[list[str]]:
    """Spreadsheets put a tab between cells, and quotes around one that holds a line break."""
    try:
        lines = [
            [" ".join(cell.split()) for cell in line]
            for line in csv.reader(io.StringIO(text.rstrip("\r\n"), newline=""), delimiter="\t")
        ]
    except csv.Error:
        raise Unreadable("not_cells") from None
    if sum(map(len, lines)) > MOST_CELLS or any(len(line) > _MOST_COLUMNS // 2 for line in lines):
        raise Unreadable("too_many_cells", count=MOST_CELLS)
    return lines


def _step(edits: Any) -> Step:
    step = [(float(row), int(column), str(text)) for row, column, text in edits]
    if not all(0 <= row <= limits.TABLE_FILE_CELLS and DELETED <= column < _MOST_COLUMNS for row, column, _ in step):
        raise ValueError
    return step
