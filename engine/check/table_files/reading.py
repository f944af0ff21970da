"""Goes through a sheet's rows, and notes every bad cell on the way."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from itertools import combinations, product, repeat
from operator import is_not
from typing import Any

from engine.check.table_files.faults import CellFault, Faults
from engine.check.table_files.headings import Column, Header
from engine.check.table_files.keys import BLANKS, Key, Keys, cell_reader
from engine.check.table_files.layout import Layout, Shape
from engine.check.table_files.place_keys import BadPlace, place_key
from engine.check.table_files.sheet import TableSheet, decimal_marks
from engine.check.table_files.tree import Line, Slot
from engine.model.messages import Message
from engine.model.numbers import ONE
from engine.model.tables import Band
from engine.model.types import PERCENT
from engine.sheets.faults import BadCell

_FRACTIONS_FROM = 10  # cells, all under 1%


@dataclass
class Reading:
    """What a sheet holds. With a fault that is an error, the lines are not to be used."""

    sheet: TableSheet
    header: Header | None
    faults: list[CellFault]
    lines: list[Line] = field(default_factory=list)
    slots: list[Slot] = field(default_factory=list)
    figures: frozenset[Any] = frozenset()
    size: int = 0


class LineReader:
    def __init__(self, shape: Shape, layout: Layout, sheet: TableSheet, header: Header, readers: list[Keys]) -> None:
        self._shape, self._sheet, self._header, self._readers = shape, sheet, header, readers
        self._faults = Faults(sheet.name, header)
        self._cells = cell_reader(shape, layout, decimal_marks(layout, sheet))
        self._rows = [row for row in sheet.rows if row[0] > header.rows[-1][0] and "".join(row[1]).strip()]
        self._at = [column.index for column in header.columns if column.role == "cells"]
        self._within = next((column.index for column in header.columns if column.role == "within"), None)
        self._key_columns: dict[int, list[int]] = {}
        for column in (column for column in header.columns if column.role == "key"):
            self._key_columns.setdefault(column.axis, []).append(column.index)
        self._place = cache(place_key)

    def read(self) -> Reading:
        self._check_unknown_columns()
        slots, lines = self._slots(), list(self._lines())
        figures = frozenset(self._figures(lines))
        size = sum(sum(map(is_not, line.cells, repeat(None))) for line in lines)
        top = self._header.rows[-1][0]
        if not (size or self._faults.has_errors):
            self._faults.add(top, 0, Message("table_files.no_cells"))
        are_tiny = self._shape.type == PERCENT and size >= _FRACTIONS_FROM and 0 < max(figures) <= ONE / 100
        if are_tiny and not any("%" in text for _, cells, _ in self._rows for text in cells):
            self._faults.add(top, self._at[0], Message("table_files.fractions"), "fractions", "warning")
        self._check_blanks_beside_areas(lines)
        return Reading(self._sheet, self._header, self._faults.found, lines, slots, figures, size)

    @staticmethod
    def _figures(lines: list[Line]) -> Iterator[Any]:
        """Equal texts share one object, and hashing a fraction is slow."""
        distinct: dict[int, Any] = {}
        for line in lines:
            distinct.update(zip(map(id, line.cells), line.cells, strict=True))
        return (cell for cell in distinct.values() if cell is not None)

    def _check_unknown_columns(self) -> None:
        """One that only describes the rows is left alone. One that could hold cells must be accounted for."""
        columns = self._header.columns
        width = max((len(cells) for _, cells, _ in self._rows), default=0)
        for column in (*columns, *(Column(index, "", "unknown") for index in range(len(columns), width))):
            if column.role != "unknown":
                continue
            filled = ((row, cells[column.index]) for row, cells, _ in self._rows if column.index < len(cells))
            row = next((row for row, text in filled if self._could_be_a_cell(text)), None)
            if column.fault or (row and column.heading):
                message = column.fault or Message("table_files.unknown_column")
                self._faults.add(self._header.rows[-1][0], column.index, message, "unknown_column")
            elif row:
                self._faults.add(row, column.index, Message("table_files.no_heading"), "unknown_column")

    def _could_be_a_cell(self, text: str) -> bool:
        text = text.strip()
        return text not in BLANKS and (not self._shape.type.is_numeric or not text.strip("0123456789.,%€$£-+ "))

    def _slots(self) -> list[Slot]:
        columns, slots = [column for column in self._header.columns if column.role == "cells"], []
        for position, column in enumerate(columns):
            slots += [Slot(position, dict(zip(self._header.across, ks, strict=True))) for ks in product(*column.keys)]
        for first, second in combinations(slots, 2):
            if all(_meet(key, second.keys[axis]) for axis, key in first.keys.items()):
                message = Message("table_files.repeated_column", other=columns[first.position].letter)
                self._faults.add(self._header.rows[-1][0], columns[second.position].index, message, "repeated_column")
        return slots

    def _lines(self) -> Iterator[Line]:
        used = max([*self._at, self._within or 0, *(at for ats in self._key_columns.values() for at in ats)]) + 1
        widths = Counter(len(cells) for _, cells, _ in self._rows)
        is_ragged = not self._sheet.separator or max(widths, key=widths.__getitem__, default=0) < used
        first_with: dict[tuple[object, ...], Line] = {}
        repeated_header = [cells for _, cells, _ in self._header.rows]
        for number, stored, fault in self._rows:
            cells = stored + [""] * (used - len(stored))
            texts = [cells[index] for index in self._at]
            is_caption = not "".join(texts).strip() and len({text for text in cells if text.strip()}) == 1
            if fault or not (is_ragged or is_caption or len(stored) >= used):
                self._faults.add(number, min(len(stored), used) - 1, fault or Message("table_files.short_row"))
            elif not (stored in repeated_header or self._faults.is_full or (is_caption and not self._has_keys(cells))):
                keys = [self._keys(number, cells, axis) for axis in self._key_columns]
                values = self._values(number, texts) if all(found != [] for found in keys) else []
                for chosen in product(*(found or () for found in keys)):
                    line = Line(number, dict(zip(self._key_columns, chosen, strict=True)), values)
                    first = first_with.setdefault(tuple(key.key for key in chosen), line)
                    if first is line:
                        yield line
                    elif first.cells != values:
                        message = Message("table_files.repeated_row", row=first.number)
                        self._faults.add(number, min(map(min, self._key_columns.values())), message, "repeated_row")

    def _has_keys(self, cells: list[str]) -> bool:
        """Whether a lone text is a row of blank cells, as opposed to a caption or a footnote."""
        (axis, indexes), *others = self._key_columns.items()
        places = self._shape.axes[axis].type.places
        return bool(not others and places and any(places.find(cells[index]) for index in indexes))

    def _values(self, number: int, texts: list[str]) -> list[Any]:
        try:
            return [self._cells[text] if text else None for text in texts]
        except BadCell:
            return [self._value(number, index, text) for index, text in zip(self._at, texts, strict=True)]

    def _value(self, number: int, index: int, text: str) -> Any:
        try:
            return self._cells[text] if text else None
        except BadCell as error:
            return self._faults.cell(number, index, text, error)

    def _keys(self, number: int, cells: list[str], axis: int) -> list[Key] | None:
        """None for a bad key, and no keys for a row that the layout passes over."""
        indexes, read, places = self._key_columns[axis], self._readers[axis], self._shape.axes[axis].type.places
        texts, at = [cells[index].strip() for index in indexes], 0
        try:
            if not places:
                found = [read(texts[at := position]) for position, text in enumerate(texts) if text or not any(texts)]
                if any([key.key for key in keys] != [key.key for key in found[0]] for keys in found):
                    raise BadCell(Message("table_files.other_place", other=f"'{texts[0]}'"))
                return found[0]
            if any(text and not read.decoded(text) for text in texts):
                return []
            within = "" if self._within is None else cells[self._within].strip()
            key, doubts = self._place(places, tuple(map(read.decoded, texts)), within)
        except BadCell as error:
            at = error.position if isinstance(error, BadPlace) else at
            self._faults.cell(number, indexes[at], texts[at], error)
            return None
        for doubt in doubts:
            self._faults.cell(number, indexes[doubt.position], texts[doubt.position], doubt, "warning")
        return [key]

    def _check_blanks_beside_areas(self, lines: list[Line]) -> None:
        """Where the places are the last axis, a blank cell could not be told from a place that has no row."""
        for axis in self._key_columns:
            is_last = not any(position > axis for position in self._header.across)
            if is_last and any((location := line.keys[axis].location) and location.kind for line in lines):
                for line in (line for line in lines if not self._faults.has_errors):
                    if blank := [at for at, cell in zip(self._at, line.cells, strict=True) if cell is None]:
                        self._faults.add(line.number, blank[0], Message("table_files.blank_beside_areas"))


def _meet(first: Key, second: Key) -> bool:
    if isinstance(first.key, Band) and isinstance(second.key, Band):
        return first.key.overlaps(second.key)
    return first.key == second.key
