"""A rulebook's table laid out as a printed contract would: its rows, its columns and how it is read."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import takewhile
from math import ceil
from typing import Any

from engine import Rulebook
from engine.documents.grids import PAGE, measured, sized
from engine.documents.model import Block, Cell, Grid, Paragraph, anchor, cell, line
from engine.documents.templates import words_in
from engine.documents.text import capitalised
from engine.model.numbers import ONE
from engine.model.tables import Axis, Band, Policy, Row, Table
from engine.model.types import BOOLEAN, NUMBER, TEXT
from engine.word.display import in_sentence

_FOLDED_FROM = 9  # rows
_MOST_FOLDS = 4
_SHOWN_CELLS = 600
_BLANK = "–"


def table_grids(rulebook: Rulebook, table: Table) -> list[Grid]:
    """Rows and cells. A long table is folded into side-by-side columns; one too wide for a page is several grids."""
    if not table.rows:
        return []
    layout = _Layout(rulebook, table)
    first, *others = layout.matrix() or [layout.listing()]
    continued = words_in(rulebook.contract.language)["tables"]["continued"].format(table.title)
    return [replace(first, anchor=anchor("table", table.name)), *(replace(grid, title=continued) for grid in others)]


def table_blocks(rulebook: Rulebook, table: Table, anchored: bool = True, in_full: bool = False) -> list[Block]:
    """Its grids, and a note on how it is read between and beyond its rows. `anchored` makes it a link's target.

    Of a large table, unless `in_full`, only its size and its first rows.
    """
    if table.is_large and not in_full:
        first_rows = replace(table, rows=table.rows[: max(1, len(table.rows) * _SHOWN_CELLS // table.size)], size=0)
        summary = f"{table_summary(rulebook, table)} {words_in(rulebook.contract.language)['tables']['first_rows']}"
        return [*table_blocks(rulebook, first_rows, anchored), Paragraph(line(summary), "legend")]
    if table.reads and (places := table.axes[0].type.places):
        source = words_in(rulebook.contract.language)["tables"]["from_list"].format(table.title, places.title)
        return [sized("", [], [[cell(source)]], anchor("table", table.name) if anchored else "")]
    unfilled = [[cell(words_in(rulebook.contract.language)["tables"]["supplied"])]]
    first, *others = table_grids(rulebook, table) or [sized(table.title, [], unfilled)]
    first = replace(first, anchor=anchor("table", table.name) if anchored else "")
    notes = " ".join(_how_to_read(rulebook, table)) if table.rows else ""
    return [first, *others, *([Paragraph(line(notes), "legend")] if notes else [])]


def table_summary(rulebook: Rulebook, table: Table) -> str:
    words, display = words_in(rulebook.contract.language)["tables"], rulebook.program.display
    size = words["size"].format(display.value(ONE * table.size, NUMBER))
    return f"{size} {words['file'].format(table.file)}" if table.file else size


def key_words(rulebook: Rulebook, axis: Axis, row: Row) -> str:
    contract, display = rulebook.contract, rulebook.program.display
    if isinstance(row.key, Band):
        return _band_words(rulebook, axis, row.key)
    if axis.type == TEXT:
        return " / ".join(spelling.strip() for spelling in row.written.split("|"))
    if axis.type == BOOLEAN:
        return capitalised(display.value(row.key[0], BOOLEAN))
    choice = contract.choices[axis.type.choice]
    first, *others = [choice.options[option] for option in row.key] or [""]
    return ", ".join([first, *(others if choice.proper_names else map(in_sentence, others))])


def _band_words(rulebook: Rulebook, axis: Axis, band: Band) -> str:
    words = words_in(rulebook.contract.language)["tables"]["figures" if axis.type.is_numeric else "days"]
    low, high = ("" if end is None else rulebook.program.display.value(end, axis.type) for end in (band.low, band.high))
    if band.low is None and band.high is None:
        return str(words_in(rulebook.contract.language)["tables"]["any"])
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
        self._keys: dict[tuple[int, str], Cell] = {}
        self._values: dict[int, Cell] = {}  # by the identity of a figure: a large table repeats a few

    def key(self, level: int, row: Row) -> Cell:
        if (level, row.written) not in self._keys:
            axis = self.table.axes[level]
            align: Any = "center" if axis.type.is_numeric else "left"
            self._keys[level, row.written] = cell(key_words(self.rulebook, axis, row), align=align)
        return self._keys[level, row.written]

    def value(self, row: Row | None) -> Cell:
        figure = id(row.cell if row else None)
        if figure not in self._values:
            shown = self.rulebook.program.display.value(row.cell, self.table.type) if row else _BLANK
            self._values[figure] = cell(shown, align="center")
        return self._values[figure]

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
        """The last axis, or those of a file's headings, across the page, unless most cells would be blank."""
        axes = self.table.axes
        levels = len(axes) - max(1, len(list(takewhile(lambda axis: axis.across, reversed(axes)))))
        columns: dict[object, tuple[Row, ...]] = {}
        rows: dict[object, tuple[tuple[Row, ...], dict[object, Row]]] = {}
        for path in self.paths:
            key = tuple([row.key for row in path[levels:]])
            columns[key] = path[levels:]
            stub = tuple([(row.place.line, row.place.column, row.written) for row in path[:levels]])
            rows.setdefault(stub, (path[:levels], {}))[1][key] = path[-1]
        if not levels or not rows or len(self.paths) * (10 if self.table.file else 2) < len(columns) * len(rows):
            return []
        if sum(len(cells) for _, cells in rows.values()) < len(self.paths):
            return []  # two columns of one key: only a listing shows both
        keys = list(columns)
        if not axes[-1].is_keyed:
            groups = list(dict.fromkeys(tuple(row.key for row in path[:-1]) for path in columns.values()))
            keys.sort(
                key=lambda k: (groups.index(tuple(r.key for r in columns[k][:-1])), _band_order(columns[k][-1].key))
            )
        headings = (self.heading(levels, columns[key]) for key in keys)
        head = [*self.stub_head(levels), *(cell(text, align="center", header=True) for text in headings)]
        body = [[*self.stub(path), *(self.value(cells.get(key)) for key in keys)] for path, cells in rows.values()]
        return list(self.cut_to_the_page(head, body, len(head) - len(keys), axes[levels:]))

    def heading(self, level: int, path: tuple[Row, ...]) -> str:
        """A key that holds for any figure goes without saying beside another."""
        stated = [(at, row) for at, row in enumerate(path, level) if row.key != Band(None, None) or len(path) == 1]
        return " ".join(self.key(at, row).text for at, row in stated)

    def cut_to_the_page(
        self, head: list[Cell], body: list[list[Cell]], stub: int, axes: Sequence[Axis]
    ) -> Iterator[Grid]:
        least, wanted = measured([head], body)
        room = max(PAGE - min(sum(wanted[:stub]), max(sum(least[:stub]), PAGE // 5)), PAGE // 3)
        each = ceil((len(head) - stub) / ceil(sum(least[stub:]) / room))
        for start in range(stub, len(head), each):
            top, *rows = ([*row[:stub], *row[start : start + each]] for row in (head, *body))
            across = self.words["across"].format(self.table.label, ", ".join(in_sentence(a.label) for a in axes))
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
