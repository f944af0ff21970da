"""A portfolio's files, opened and cut into parcels of whole requests."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import BinaryIO, NamedTuple, TypeAlias

from engine.errors import Invalid
from engine.model.messages import Message, Named
from engine.portfolio.layout import Layout
from engine.portfolio.reading.headers import Header, Headings
from engine.portfolio.reading.lines import Lines, line_parcels
from engine.portfolio.reading.spill import Groups, RowSpool, Run
from engine.portfolio.reading.tables import Table
from engine.sheets import limits
from engine.sheets.faults import UNREADABLE, place_of, placed, quoted, unreadable
from engine.sheets.opening import COMPOUND, ZIP, open_sheets
from engine.sheets.text import encoding_of

Parcel: TypeAlias = Lines | Groups
Progress: TypeAlias = Callable[[str, float], None]  # "reading", "answering" or "writing", and the share that is done

_RUNS_BETWEEN_REPORTS = 2_000
_ONE_DOCUMENT = re.compile(r'\s*(\[\s*\{\s*"|\{\s*\n[ \t]*")')


class Input(NamedTuple):
    path: Path
    name: str  # as its user knows it


class Portfolio(ExitStack):
    """JSON Lines stream through. Tables are read whole, to disk, since a request's last row may be the file's."""

    def __init__(self, inputs: Sequence[Input], layouts: Sequence[Layout], progress: Progress) -> None:
        super().__init__()
        self._inputs, self._layouts, self._progress = inputs, layouts, progress
        self.headers: list[Header] = []
        self.warnings: list[str] = []
        self._spill: RowSpool | None = None
        self._files: list[BinaryIO] = []
        self._sizes: list[int] = []

    def read(self) -> None:
        """Raises Invalid if a file cannot be read as a whole."""
        for path, name in self._inputs:
            try:
                self._files.append(self.enter_context(path.open("rb")))
                self._sizes.append(path.stat().st_size)
            except OSError as error:
                raise unreadable(name, f"{error.strerror}.") from error
        are_lines = [_is_json_lines(file, name) for file, (_, name) in zip(self._files, self._inputs, strict=True)]
        if all(are_lines):
            return
        if any(are_lines):
            raise Invalid(Message("portfolio.mixed_formats"), code=UNREADABLE)
        self._spill = RowSpool()
        self.callback(self._spill.close)
        headings = [Headings(layout) for layout in self._layouts]
        for index in range(len(self._files)):
            self._spill.add(self._runs(index, headings))
        self._spill.add(list(self._lost_zeros(self._spill)))

    def parcels(self, size: int) -> Iterator[tuple[Parcel, float]]:
        """Of about `size` bytes, each with the share of the portfolio that ends with it."""
        if self._spill:
            for groups in self._spill.parcels(size):
                yield groups, self._spill.done / self._spill.size
            return
        for index, file in enumerate(self._files):
            for lines in line_parcels(file, self._inputs[index].name, size):
                yield lines, (sum(self._sizes[:index]) + file.tell()) / max(sum(self._sizes), 1)

    def _runs(self, index: int, headings: list[Headings]) -> Iterator[Run]:
        layout, name, before = self._layouts[0], self._inputs[index].name, len(self.headers)
        sheets, share = open_sheets(self._files[index], name, headings[0].recognised)
        for sheet in sheets:
            if sheet.name in (layout.words["template"]["guide"], layout.words["template"]["lists"]):
                continue
            table = None if sheet.hidden else Table.found_in(sheet, name, layout, headings)
            if table is None:
                cause = Message("portfolio.hidden_sheet") if sheet.hidden else Message("portfolio.unknown_sheet")
                self.warnings.append(placed(place_of(name, sheet.name), cause))
                continue
            self.headers.append(table.header)
            for count, run in enumerate(table.runs(len(self.headers) - 1)):
                if not count % _RUNS_BETWEEN_REPORTS:
                    self._progress("reading", (index + min(share(), 1)) / len(self._files))
                yield run
            self.warnings += table.warnings
        if len(self.headers) == before:
            raise unreadable(
                name,
                Message(
                    "portfolio.no_header",
                    rows=limits.ROWS_ABOVE_HEADER,
                    key=layout.key_label,
                    question=Named(layout.question.name, layout.question.label),
                ),
            )

    def _lost_zeros(self, spill: RowSpool) -> Iterator[Run]:
        """Where one sheet has 0042 and another 42, the certificate would be answered without its losses."""
        is_warned = False
        for twins in spill.twins():
            first, second = (quoted(key) for key, _ in twins[:2])
            if len({row[0] for _, row in twins}) > 1:
                cause: str = Message("portfolio.lost_zeros", first=first, second=second)
                yield from ((key, [(*row[:3], cause)]) for key, row in twins)
            elif not is_warned:
                self.warnings.append(Message("portfolio.leading_zeros", first=first, second=second))
                is_warned = True


def _is_json_lines(file: BinaryIO, name: str) -> bool:
    """By what it holds, since names lie; by its name where even the first line may be the bad one."""
    start = file.read(4096)
    file.seek(0)
    if start.startswith((ZIP, COMPOUND)):
        return False
    text = start.decode(encoding_of(start[:4]) or "latin-1", "ignore")
    if _ONE_DOCUMENT.match(text) and "\n{" not in text:
        raise unreadable(name, Message("portfolio.one_document"))
    return text.lstrip().startswith("{") or name.lower().endswith((".jsonl", ".ndjson", ".json"))
