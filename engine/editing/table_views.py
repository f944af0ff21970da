"""A table as the rows of a spreadsheet, whether they are written in YAML or kept in a file."""

from dataclasses import dataclass, field, replace
from itertools import combinations, groupby
from typing import Any, Protocol

from engine.check.build import table_shape
from engine.check.table_files.faults import CellFault
from engine.check.table_files.keys import Keys
from engine.check.table_files.layout import Layout
from engine.check.table_files.opening import key_readers
from engine.check.table_files.reading import LineReader
from engine.editing.figures import Unreadable, unit_shown
from engine.editing.grid_edits import MOST_CELLS, GridEdits, Rows
from engine.editing.grids import HEADER, Grid, TableGrid
from engine.editing.table_files import TableFile, workbook
from engine.editing.workcopy import Workcopy
from engine.model.diagnostics import RulebookError
from engine.model.tables import Band
from engine.sheets.faults import BadCell

_MOST_BANDS_COMPARED = 300


@dataclass(frozen=True)
class Mark:
    """On a cell. A warning does not keep the table from being used."""

    cause: Unreadable | str
    is_warning: bool = False


Marks = dict[tuple[float, int], Mark]


class TableView(Protocol):
    base: Rows
    headings: list[float]  # the rows that head the columns
    stores_numbers: bool  # a workbook does, and its figures have a point whatever the language
    offers: dict[int, list[str]]  # by column, what its cells may hold

    def marks(self, edits: GridEdits) -> Marks: ...
    def write(self, edits: GridEdits) -> None: ...
    def download(self) -> tuple[str, bytes]: ...


@dataclass
class WrittenTable:
    """Row 0 heads it. Where the last axis runs across, the headings after the keys are edited too."""

    copy: Workcopy
    name: str
    language: str
    headings: list[float] = field(default_factory=lambda: [0])
    stores_numbers: bool = False

    def __post_init__(self) -> None:
        self.editor = editor = TableGrid(self.copy, self.name, self.language)
        units = (
            (kind.get("label"), unit_shown(editor.unit(kind), self.language)) for kind in (*editor.axes, editor.gives)
        )
        self.labels = [f"{label} ({unit})" if unit else str(label) for label, unit in units]
        grid = editor.grid()
        self.base: Rows = dict(
            enumerate([self.labels[: editor.key_count] + (grid.columns or self.labels[-1:]), *grid.lines])
        )
        kinds = editor.axes[: editor.key_count] + ([] if editor.is_wide else [editor.gives])
        self.offers = {at: editor.labels(kind) for at, kind in enumerate(kinds) if kind.get("type") == "choice"}

    def marks(self, edits: GridEdits) -> Marks:
        numbers, grid = self._grid(edits)
        self.editor.read(grid)
        found = {place: Mark(fault) for place, fault in grid.faults.items()}
        for place, mark in self._doubts(grid).items():
            found.setdefault(place, mark)
        return {(0 if line == HEADER else numbers[line], at): mark for (line, at), mark in found.items()}

    def write(self, edits: GridEdits) -> None:
        grid = self._grid(edits)[1]
        if sum(map(len, grid.lines)) > MOST_CELLS:
            raise Unreadable("too_many_cells", count=MOST_CELLS)
        self.editor.apply(grid)

    def download(self) -> tuple[str, bytes]:
        return f"{self.name}.xlsx", workbook({"": {int(row) + 1: cells for row, cells in self.base.items()}}, set())

    def _grid(self, edits: GridEdits) -> tuple[list[float], Grid]:
        rows = edits.rows
        width = max(map(len, rows.values()), default=0) if self.editor.is_wide else len(self.base[0])
        padded = {row: (cells + [""] * width)[:width] for row, cells in rows.items()}
        top = padded.pop(0, [""] * width)
        return list(padded), Grid(top[self.editor.key_count :] if self.editor.is_wide else [], list(padded.values()))

    def _doubts(self, grid: Grid) -> dict[tuple[int, int], Mark]:
        """What the engine would say of each key: a band that it cannot read or that meets another, an unknown place."""
        try:
            shape = table_shape(self.copy.document, self.name)
        except RulebookError:
            return {}
        readers = [Keys(axis.type, shape.contract, (".", ""), {}) for axis in shape.axes]
        found, bands = {}, list[tuple[Any, tuple[int, int], Band]]()
        for place, (axis, above, text) in grid.keys.items():
            places = shape.axes[axis].type.places
            try:
                keys = readers[axis](text) if shape.axes[axis].type.is_ordered else []
            except BadCell:
                found[place] = Mark(Unreadable("not_a_band"))
                continue
            bands += [((axis, above), place, key.key) for key in keys if isinstance(key.key, Band)]
            for spelling in text.split("|")[:1] if places else ():
                if places and len(places.find(spelling)) != 1 and places.after_others(spelling) is None:
                    found[place] = Mark(Unreadable("unknown_place"), is_warning=True)
        for _, together in groupby(sorted(bands, key=lambda band: band[:2]), lambda band: band[0]):
            distinct = {band: place for _, place, band in list(together)[:_MOST_BANDS_COMPARED]}
            for first, second in combinations(distinct, 2):
                if first.overlaps(second):
                    found[distinct[second]] = Mark(Unreadable("bands_meet"), is_warning=True)
        return found


class FileTable:
    """Its rows keep the spreadsheet's own numbers."""

    def __init__(self, file: TableFile, layout: dict[str, Any]) -> None:
        self.file, self.reading, self._layout = file, file.read(layout), Layout.of(layout)
        sheet, header = self.reading.sheet, self.reading.header
        self.headings: list[float] = [number for number, _, _ in (header.rows if header else ())]
        self.stores_numbers = not sheet.separator
        first = min(self.headings, default=0)
        self.base: Rows = {number: cells for number, cells, _ in sheet.rows if number >= first and any(cells)}
        keyed = [
            (c.index, file.shape.axes[c.axis].type.choice)
            for c in (header.columns if header else ())
            if c.role == "key"
        ]
        self.offers = {at: list(file.shape.contract.choices[choice].options.values()) for at, choice in keyed if choice}

    def faults(self, edits: GridEdits) -> list[CellFault]:
        sheet, header = self.reading.sheet, self.reading.header
        if not (header and edits.changes):
            return self.reading.faults
        touched, unread = {row for row, _ in edits.touched}, {number: fault for number, _, fault in sheet.rows}
        width = len(header.columns)
        rows = [
            (int(row), cells + [""] * (width - len(cells)), "")
            if row in touched
            else (int(row), cells, unread[int(row)])
            for row, cells in edits.rows.items()
        ]
        edited, shape = replace(sheet, rows=rows), self.file.shape
        return LineReader(shape, self._layout, edited, header, key_readers(shape, self._layout, edited)).read().faults

    def marks(self, edits: GridEdits) -> Marks:
        """A fault of the whole file is on row 0."""
        faults = sorted(self.faults(edits), key=lambda fault: fault.severity == "error")
        own_words = {"unknown_column": Unreadable("unknown_column")}
        return {(f.row, f.column): Mark(own_words.get(f.code, f.message), f.severity != "error") for f in faults}

    def write(self, edits: GridEdits) -> None:
        if changes := edits.changes:
            self.file.change(changes)

    def download(self) -> tuple[str, bytes]:
        return self.file.name, self.file.content
