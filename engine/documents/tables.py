"""A rulebook's table laid out as a printed contract would: its rows, its columns and how it is read."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import ceil
from typing import Any

from engine import Rulebook
from engine.documents.grids import PAGE, measured, sized
from engine.documents.model import Block, Cell, Grid, Paragraph, anchor, cell, line
from engine.documents.templates import words_in
from engine.documents.text import capitalised
from engine.model.tables import Axis, Band, Policy, Row, Table
from engine.model.types import BOOLEAN, TEXT
from engine.word.display import in_sentence

_FOLDED_FROM = 9  # rows
_MOST_FOLDS = 4
_BLANK = "–"


def table_grids(rulebook: Rulebook, table: Table) -> list[Grid]:
    """Rows and cells. A long table is folded into side-by-side columns; one too wide for a page is several grids."""
    if not table.rows:
        return []
    layout = _Layout(rulebook, table)
    first, *others = layout.matrix() or [layout.listing()]
    continued = words_in(rulebook.contract.language)["tables"]["continued"].format(table.title)
    return [replace(first, anchor=anchor("table", table.name)), *(replace(grid, title=continued) for grid in others)]


def table_blocks(rulebook: Rulebook, table: Table, anchored: bool = True) -> list[Block]:
    """Its grids, and a note on how it is read between and beyond its rows. `anchored` makes it a link's target."""
    if table.reads and (places := table.axes[0].type.places):
        source = words_in(rulebook.contract.language)["tables"]["from_list"].format(table.title, places.title)
        return [sized("", [], [[cell(source)]], anchor("table", table.name) if anchored else "")]
    unfilled = [[cell(words_in(rulebook.contract.language)["tables"]["supplied"])]]
    first, *others = table_grids(rulebook, table) or [sized(table.title, [], unfilled)]
    first = replace(first, anchor=anchor("table", table.name) if anchored else "")
    notes = " ".join(_how_to_read(rulebook, table)) if table.rows else ""
    return [first, *others, *([Paragraph(line(notes), "legend")] if notes else [])]


def key_words(rulebook: Rulebook, axis: Axis, row: Row) -> str:
    contract, display = rulebook.contract, rulebook.program.display
    if isinstance(row.key, Band):
        return _band_words(rulebook, axis, row.key)
    if axis.type == TEXT:
        return " / ".join(spelling.strip() for spelling in row.written.split("|"))
    if axis.type == BOOLEAN:
        return capitalised(display.value(row.key[0], BOOLEAN))
    first, *others = [contract.choices[axis.type.choice].options[option] for option in row.key] or [""]
    return ", ".join([first, *map(in_sentence, others)])


def _band_words(rulebook: Rulebook, axis: Axis, band: Band) -> str:
    words = words_in(rulebook.contract.language)["tables"]["figures" if axis.type.is_numeric else "days"]
    low, high = ("" if end is None else rulebook.program.display.value(end, axis.type) for end in (band.low, band.high))
    if band.low is None:
        return str(words["below" if band.high_open else "up_to"].format(high))
    if band.high is None:
        return str(words["above" if band.low_open else "from"].format(low))
    return low if band.low == band.high else str(words["band"].format(low, high))


def paths(table: Table, rows: Sequence[Row] | None = None, above: tuple[Row, ...] = ()) -> Iterator[tuple[Row, ...]]:
    """The rows that lead to each cell, one for each axis."""
    for row in table.rows if rows is None else rows:
        if len(above) + 1 == len(table.axes):
            yield (*above, row)
        else:
            yield from paths(table, row.rows, (*above, row))


def _band_order(band: Any) -> tuple[bool, Any, bool]:
    return band.low is not None, band.low or 0, band.low_open


class _Layout:
    def __init__(self, rulebook: Rulebook, table: Table) -> None:
        self.rulebook, self.table = rulebook, table
        self.paths = list(paths(table))
        self.words = words_in(rulebook.contract.language)["tables"]

    def key(self, level: int, row: Row) -> Cell:
        axis = self.table.axes[level]
        return cell(key_words(self.rulebook, axis, row), align="center" if axis.type.is_numeric else "left")

    def value(self, row: Row | None) -> Cell:
        shown = self.rulebook.program.display.value(row.cell, self.table.type) if row else _BLANK
        return cell(shown, align="center")

    def stub(self, path: tuple[Row, ...]) -> list[Cell]:
        """The cells that say which row this is."""
        cells = [self.key(level, row) for level, row in enumerate(path)]
        if self.table.notes:
            cells.insert(1, cell(self.table.notes.get(path[0].written, "")))
        return cells

    def stub_head(self, levels: int) -> list[Cell]:
        labels = [axis.label for axis in self.table.axes[:levels]]
        labels[1:1] = [self.words["description"]] if self.table.notes else []
        return [cell(label, align="center", header=True) for label in labels]

    def listing(self) -> Grid:
        """One row for each cell."""
        head = [*self.stub_head(len(self.table.axes)), cell(self.table.label, align="center", header=True)]
        return self.folded([head], [[*self.stub(path), self.value(path[-1])] for path in self.paths])

    def folded(self, head: list[list[Cell]], rows: list[list[Cell]]) -> Grid:
        if len(rows) < _FOLDED_FROM:
            return sized(self.table.title, head, rows)
        # The few longest rows may take a second line.
        usual = sorted(rows, key=lambda row: sum(len(one.text) for one in row))[: len(rows) - len(rows) // 10]
        fitting = PAGE // sum(measured(head, usual)[1])
        height = ceil(len(rows) / max(1, min(fitting, _MOST_FOLDS, ceil(len(rows) / 5))))
        folds = ceil(len(rows) / height)
        padded = rows + [[cell()] * len(rows[0])] * (height * folds - len(rows))
        body = [_side_by_side(padded[index::height]) for index in range(height)]
        return sized(self.table.title, [_side_by_side([row] * folds) for row in head], body)

    def matrix(self) -> list[Grid]:
        """The last axis across the page, unless its keys are so uneven that most cells would be blank."""
        levels = len(self.table.axes) - 1
        columns = {path[-1].key: path[-1] for path in self.paths}
        rows: dict[tuple[Row, ...], dict[object, Row]] = {}
        for path in self.paths:
            rows.setdefault(tuple(replace(row, rows=()) for row in path[:-1]), {})[path[-1].key] = path[-1]
        if not levels or not rows or len(self.paths) * 2 < len(columns) * len(rows):
            return []
        if sum(map(len, rows.values())) < len(self.paths):  # two columns of one key: only a listing shows both
            return []
        keys = list(columns)
        if not self.table.axes[-1].is_keyed:
            keys.sort(key=_band_order)
        head = [
            *self.stub_head(levels),
            *(replace(self.key(levels, columns[k]), align="center", header=True) for k in keys),
        ]
        body = [[*self.stub(path), *(self.value(cells.get(key)) for key in keys)] for path, cells in rows.items()]
        return list(self.cut_to_the_page(head, body, len(head) - len(keys)))

    def cut_to_the_page(self, head: list[Cell], body: list[list[Cell]], stub: int) -> Iterator[Grid]:
        least, wanted = measured([head], body)
        room = max(PAGE - min(sum(wanted[:stub]), max(sum(least[:stub]), PAGE // 5)), PAGE // 3)
        each = ceil((len(head) - stub) / ceil(sum(least[stub:]) / room))
        for start in range(stub, len(head), each):
            top, *rows = ([*row[:stub], *row[start : start + each]] for row in (head, *body))
            across = self.words["across"].format(self.table.label, in_sentence(self.table.axes[-1].label))
            banner = [Cell((), header=True, columns=stub), Cell((line(across),), "center", True, len(top) - stub)]
            yield self.folded([banner, top], rows)


def _side_by_side(rows: list[list[Cell]]) -> list[Cell]:
    return [*rows[0], *(one for first, *rest in rows[1:] for one in (replace(first, divided=True), *rest))]


def _spelt_out(table: Table, policy: Policy, end: int) -> Policy:
    """In a table of one axis, the nearest row's figure is known."""
    if policy.action != "nearest" or len(table.axes) > 1:
        return policy
    return Policy("give", sorted(table.rows, key=lambda row: _band_order(row.key))[end].cell)


def _how_to_read(rulebook: Rulebook, table: Table) -> Iterator[str]:
    words, display = words_in(rulebook.contract.language)["tables"], rulebook.program.display
    for axis in table.axes:
        cases = {"unlisted": axis.outside}
        if not axis.is_keyed:
            below, above = _spelt_out(table, axis.below, 0), _spelt_out(table, axis.above, -1)
            ends = {"outside": below} if below == above else {"under": below, "over": above}
            cases = {"between": axis.between, **ends}
        said = [words["whole"]] if axis.whole else []
        for case, policy in cases.items():
            if policy.action != "refuse":
                given = display.value(policy.value, table.type) if policy.action == "give" else ""
                said.append(words[case].format(words[policy.action].format(given)))
        if said:
            yield f"{axis.label}: {'; '.join(said)}."
