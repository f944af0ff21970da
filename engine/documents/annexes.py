"""A large table stays out of the articles: it prints as an annex, or as the rows that concern one certificate."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from engine import Rulebook
from engine.analyse.abstract_interpreter import AbstractInterpreter, Frames, Possible
from engine.analyse.context import AnalysisContext
from engine.documents.grids import sized
from engine.documents.identity import footer, notice, particulars
from engine.documents.letterhead import Letterhead
from engine.documents.model import Block, Document, Heading, Span, anchor, cell, paragraph
from engine.documents.tables import table_blocks, table_summary
from engine.documents.templates import words_in
from engine.model.expressions import Constant, Lookup, Read
from engine.model.figures import plain_text
from engine.model.places import Location
from engine.model.tables import Axis, Band, Row, Table, cells_in
from engine.model.things import Instance

_MOST_IN_THE_CONDITIONS = 10_000  # cells, of all the annexes together


class Annexes:
    """`known` are the facts of the one certificate that the conditions are for."""

    def __init__(self, rulebook: Rulebook, known: Instance | None) -> None:
        self._rulebook, self._known, self._annexed = rulebook, known, list[Table]()
        self._words = words_in(rulebook.contract.language)["tables"]

    def in_place(self, table: Table) -> list[Block]:
        """What stands in the article for a large table."""
        own = None if self._known is None else _own_rows(self._rulebook, table, self._known)
        if own and not own.is_large:
            if not own.rows:
                return [sized(table.title, [], [[cell(self._words["no_own_rows"])]], anchor("table", table.name))]
            return [*table_blocks(self._rulebook, own), paragraph(self._words["own_rows"])]
        summary = table_summary(self._rulebook, table)
        if sum(other.size for other in (*self._annexed, table)) > _MOST_IN_THE_CONDITIONS:
            return [sized(table.title, [], [[cell(f"{summary} {self._words['apart']}")]], anchor("table", table.name))]
        self._annexed.append(table)
        link = Span(self._words["annex"].format(table.title), target=anchor("annex", table.name))
        return [sized(table.title, [], [[cell(summary)]], anchor("table", table.name)), paragraph(link)]

    def at_the_end(self) -> Iterator[Block]:
        return _annexes(self._rulebook, self._annexed)


def annex_document(rulebook: Rulebook, letterhead: Letterhead) -> Document:
    """Every large table in full."""
    contract = rulebook.contract
    words = words_in(contract.language)
    blocks = list(_annexes(rulebook, [table for table in contract.tables.values() if table.is_large]))
    return Document(
        "book",
        contract.language,
        words["tables"]["annexes"],
        contract.title,
        letterhead.name or contract.issuer,
        particulars(rulebook),
        notice(rulebook, words["conditions"]["notice"]),
        footer(rulebook),
        tuple(blocks or [paragraph(words["tables"]["no_annexes"])]),
        letterhead.logo,
    )


def _annexes(rulebook: Rulebook, tables: list[Table]) -> Iterator[Block]:
    words = words_in(rulebook.contract.language)["tables"]
    for table in tables:
        yield Heading(1, words["annex"].format(table.title), anchor("annex", table.name), new_page=True)
        yield from table_blocks(rulebook, table, anchored=False, in_full=True)


def _own_rows(rulebook: Rulebook, table: Table, known: Instance) -> Table:
    possible = AbstractInterpreter(rulebook.program, known)
    lookups = [node for node in AnalysisContext(rulebook).nodes if isinstance(node, Lookup) and node.table is table]

    def reaching(position: int) -> Possible:
        found: set[object] = set()
        for argument in (lookup.arguments[position] for lookup in lookups):
            frames: Frames = (frozenset(),) * (argument.frame + 1 if isinstance(argument, Read) else 1)
            values = possible.of(argument, frames) if isinstance(argument, Read | Constant) else None
            if values is None:
                return None
            found |= values
        return frozenset(found) or None

    rows = _kept(table.rows, [(axis, reaching(at)) for at, axis in enumerate(table.axes)])
    return replace(table, rows=rows, size=sum(1 for _ in cells_in(rows)))


def _kept(rows: Sequence[Row], levels: list[tuple[Axis, Possible]]) -> tuple[Row, ...]:
    (axis, values), *inner = levels
    wanted = (row for row in rows if values is None or any(_may_read(row, axis, value) for value in values))
    kept = [replace(row, rows=_kept(row.rows, inner)) if inner else row for row in wanted]
    kept = [row for row in kept if row.rows or not inner]
    is_one_line = all(len(found or ()) == 1 for other, found in levels if not other.across)
    if axis.type.places and is_one_line and values and len(axis.type.places.find(next(iter(values)))) == 1:
        places = axis.type.places
        depth = {row: len(places.areas_of(one)) if (one := _location(row, axis)) else 0 for row in kept}
        return tuple(row for row in kept if depth[row] == max(depth.values()))  # its own row hides its area's
    return tuple(kept)


def _may_read(row: Row, axis: Axis, value: object) -> bool:
    if isinstance(row.key, Band):  # a figure between two rows may need both
        return (
            value in row.key or any(p.action != "refuse" for p in (axis.below, axis.between, axis.above)) or axis.whole
        )
    if places := axis.type.places:
        reached = {one for found in places.find(str(value)) for one in (found, *places.areas_of(found))}
        if location := _location(row, axis):
            return location in reached
    return (plain_text(value) if axis.type.kind == "text" and isinstance(value, str) else value) in row.key


def _location(row: Row, axis: Axis) -> Location | None:
    places = axis.type.places
    assert places
    return row.location or next(filter(None, map(places.meant_by, row.written.split("|"))), None)
