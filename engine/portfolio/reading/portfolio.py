"""A portfolio's files, opened and cut into parcels of whole requests."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, closing
from pathlib import Path
from typing import BinaryIO, NamedTuple, TypeAlias

from engine.errors import Invalid
from engine.model.messages import Message, Named
from engine.portfolio.collector import seldom_collected
from engine.portfolio.layout import Layout
from engine.portfolio.mappings.model import Mapping
from engine.portfolio.reading.assembly import Assembler
from engine.portfolio.reading.headers import Binder, Header
from engine.portfolio.reading.headings import Headings
from engine.portfolio.reading.kin import Kin
from engine.portfolio.reading.lines import Lines, line_parcels
from engine.portfolio.reading.scanning import Spread, in_this_process
from engine.portfolio.reading.spill import Groups, RowSpool
from engine.portfolio.reading.tables import Table, top_rows
from engine.portfolio.words import DECIMAL_MARKS
from engine.sheets import limits
from engine.sheets.faults import UNREADABLE, place_of, placed, unreadable
from engine.sheets.opening import COMPOUND, ZIP, open_sheets
from engine.sheets.rows import Row, Sheet
from engine.sheets.text import encoding_of

Parcel: TypeAlias = Lines | Groups
Progress: TypeAlias = Callable[[str, float], None]  # "reading", "answering" or "writing", and the share that is done

_LOTS_BETWEEN_REPORTS = 8
_ROWS_GUESSED_AT = 10
_ONE_DOCUMENT = re.compile(r'\s*(\[\s*\{\s*"|\{\s*\n[ \t]*")')


class Input(NamedTuple):
    path: Path
    name: str  # as its user knows it


class Tables(NamedTuple):
    """All that a worker needs to read a portfolio's rows."""

    headers: list[Header]
    decimal_mark: str
    mapping: Mapping | None


class Portfolio(ExitStack):
    """JSON Lines stream through. Tables are read whole, to disk, since a request's last row may be the file's."""

    def __init__(
        self,
        inputs: Sequence[Input],
        layouts: Sequence[Layout],
        progress: Progress,
        decimal_mark: str = "",
        mapping: Mapping | None = None,
    ) -> None:
        super().__init__()
        self._inputs, self._layouts, self._progress = inputs, layouts, progress
        self.tables = Tables([], decimal_mark or DECIMAL_MARKS[mapping.decimal if mapping else ""], mapping)
        self.warnings: list[str] = []
        self._spill: RowSpool | None = None
        self._files: list[BinaryIO] = []
        self._sizes: list[int] = []

    def read(self, spread: Spread = in_this_process) -> None:
        """Raises Invalid if a file cannot be read as a whole."""
        for path, name in self._inputs:
            try:
                self._files.append(self.enter_context(path.open("rb")))
                self._sizes.append(path.stat().st_size)
            except OSError as error:
                raise unreadable(name, f"{error.strerror}.") from error
        self.enter_context(seldom_collected())
        are_lines = [is_json_lines(file, name) for file, (_, name) in zip(self._files, self._inputs, strict=True)]
        if all(are_lines):
            if self.tables.mapping:
                raise Invalid(Message("mappings.not_for_lines"), code="wrong_call")
            return
        if any(are_lines):
            raise Invalid(Message("portfolio.mixed_formats"), code=UNREADABLE)
        self._spill = RowSpool(self.tables.headers)
        self.callback(self._spill.close)
        mapping = self.tables.mapping
        binders = [Binder(Headings(layout, mapping)) for layout in self._layouts]
        layout = next((one for one in self._layouts if one.production), self._layouts[0])
        kin = Kin(layout, self._spill, lambda: Assembler(layout, *self.tables), mapping.constants if mapping else {})
        for index in range(len(self._files)):
            self._read_tables(index, binders, kin, self._spill, spread)
        self.warnings += kin.relate()

    def parcels(self, size: int) -> Iterator[tuple[Parcel, float]]:
        """Of about `size` bytes, each with the share of the portfolio that ends with it."""
        if self._spill:
            for groups in self._spill.parcels(size):
                yield groups, self._spill.done / self._spill.size
            return
        for index, file in enumerate(self._files):
            for lines in line_parcels(file, self._inputs[index].name, size):
                yield lines, (sum(self._sizes[:index]) + file.tell()) / max(sum(self._sizes), 1)

    def _read_tables(self, index: int, binders: list[Binder], kin: Kin, spool: RowSpool, spread: Spread) -> None:
        layout, name, headers = self._layouts[0], self._inputs[index].name, self.tables.headers
        before, ignored = len(headers), {sheet.casefold() for sheet in binders[0].headings.mapping.ignored_sheets}
        unread: list[str] = []
        sheets, share = open_sheets(self._files[index], name, binders[0].headings.recognised)
        for sheet in (sheet for sheet in sheets if sheet.name.casefold() not in ignored):
            top = top_rows(sheet)
            if is_of_the_template(sheet, top, layout):
                continue
            table = None if sheet.hidden else Table.found_in(sheet, top, name, binders)
            if table is None:
                rows = () if sheet.hidden else top[:_ROWS_GUESSED_AT]
                if number := next((number for number, cells, _ in rows if binders[0].seems_a_header(cells)), None):
                    unread.append(Message("portfolio.at_row", place=place_of(name, sheet.name), row=number))
                cause = Message("portfolio.hidden_sheet") if sheet.hidden else Message("portfolio.unknown_sheet")
                self.warnings.append(placed(place_of(name, sheet.name), cause))
                continue
            note = kin.expect(table.binding)
            with closing(table.runs(len(headers), spread)) as lots:
                for count, runs in enumerate(lots):
                    if not count % _LOTS_BETWEEN_REPORTS:
                        self._progress("reading", (index + min(share(), 1)) / len(self._files))
                    spool.add(runs, note)
            headers.append(table.header)
            self.warnings += table.warnings
        if len(headers) == before:
            raise unreadable(
                name,
                Message(
                    "portfolio.no_header",
                    rows=limits.ROWS_ABOVE_HEADER,
                    key=layout.key_label,
                    question=Named(layout.question.name, layout.question.label),
                ),
            )
        if unread:
            raise unreadable(unread[0], Message("portfolio.unread_sheet", key=layout.key_label))


def is_of_the_template(sheet: Sheet, top: list[Row], layout: Layout) -> bool:
    """Its instructions or its drop-downs. A user's own sheet may have the same name."""
    words = layout.words["template"]
    if sheet.name == words["lists"]:
        return all(len(cells) == 1 for _, cells, _ in top)
    return sheet.name == words["guide"] and any(cells == words["columns"] for _, cells, _ in top)


def is_json_lines(file: BinaryIO, name: str) -> bool:
    """By what it holds, since names lie; by its name where even the first line may be the bad one."""
    start = file.read(4096)
    file.seek(0)
    if start.startswith((ZIP, COMPOUND)):
        return False
    text = start.decode(encoding_of(start[:4]) or "latin-1", "ignore")
    if _ONE_DOCUMENT.match(text) and "\n{" not in text:
        raise unreadable(name, Message("portfolio.one_document"))
    return text.lstrip().startswith("{") or name.lower().endswith((".jsonl", ".ndjson", ".json"))
