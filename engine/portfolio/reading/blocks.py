"""A table's columns, sorted by the thing that they speak of."""

from collections.abc import Callable
from decimal import Decimal
from operator import itemgetter
from typing import Any

from engine.model.figures import plain_text
from engine.model.things import Fact, Thing
from engine.portfolio.layout import Column, Layout, identity_of, lineage
from engine.portfolio.reading.cells import cells_of
from engine.portfolio.reading.headers import Binding, Header
from engine.sheets.cells import Cells, text_cells


class Block:
    """The columns of one thing. `borrowed` are links that have no column, and take their target's identifier."""

    def __init__(self, thing: Thing, own: dict[int, Column], borrowed: dict[int, Column], table: "BoundTable") -> None:
        self.thing, self.own, self.all = thing, own, own | borrowed
        self.columns = [(at, c.fact.name, c.option, table.cells(c)) for at, c in self.all.items()]
        self.parent = next((at for at, block in enumerate(table.blocks) if block.thing is thing.parent), -1)
        self.identity_fact = identity_of(thing)
        self.identity = next((at for at, column in self.all.items() if column.fact is self.identity_fact), None)
        self.is_always_new = bool(borrowed) or (thing.many and self.identity_fact is None)
        self.links = [
            (fact.name, fact.link, fact.link.identifier.name)
            for fact in (column.fact for column in self.all.values())
            if fact.link and fact.link.identifier
        ]
        self.texts = _getter(list(own))
        self.below: list[int] = []  # the columns of the things that it holds
        # A row that names both an event and a plot speaks of a loss, even if its figures were forgotten.
        holder = table.blocks[self.parent].identity if self.parent >= 0 else None
        self._ends = [holder, *borrowed] if borrowed and holder is not None else []

    def is_implied(self, cells: list[str]) -> bool:
        if self._ends and all(cells[at] for at in self._ends):
            return True
        return bool(self.below) and any(cells[at] for at in self.below)

    def agree(self, index: int, first: Any, second: Any) -> bool:
        found = self.all[index].type
        if first == second:
            return True
        if found.is_numeric:
            return Decimal(first) == Decimal(second)
        if found.kind == "set":
            return set(first) == set(second)
        return found.kind == "text" and plain_text(first) == plain_text(second)


class BoundTable:
    def __init__(self, header: Header, binding: Binding, layout: Layout, decimal_mark: str) -> None:
        self.header, self.key, self.keys, self._layout = header, binding.key, text_cells(), layout
        # Semicolons separate cells where the comma is taken for decimals. That says nothing of points.
        self._marks = (decimal_mark, ".,".replace(decimal_mark, "")) if decimal_mark else ("", "")
        if not decimal_mark and header.separator == ";":
            self._marks = ",", ""
        own: dict[Thing, dict[int, Column]] = {thing: {} for thing in layout.things}
        for at, column in sorted(binding.columns.items()):
            own[column.fact.thing][at] = column
        positions = {column.fact: at for at, column in binding.columns.items()}
        # Beside an event's identifier, a plot's makes a loss, which needs no column of its own.
        joining = {
            t for t in own if t.many and t.parent and t.parent.identifier in positions and _borrowed(t, positions)
        }
        present = {above for thing in own if own[thing] or thing in joining for above in lineage(thing)}
        borrowed = {thing: _borrowed(thing, positions) for thing in present}
        for target in {column.fact.link for columns in borrowed.values() for column in columns.values()}:
            if target and len(own[target]) == 1 and not any(child in present for child in target.children):
                own[target] = {}  # its identifier alone only points at it: a mistyped one must not create it
        present = {above for thing in own if own[thing] or thing in joining for above in lineage(thing)}
        self.blocks: list[Block] = []
        for thing in (thing for thing in layout.things if thing in present):
            self.blocks.append(Block(thing, own[thing], borrowed[thing], self))
        for block in self.blocks:
            block.below = [at for other in self.blocks if block.thing in lineage(other.thing)[1:] for at in other.own]

    def cells(self, column: Column) -> Cells:
        return cells_of(column, self._layout, *self._marks)

    def columns_of(self, thing: Thing, name: str, option: str) -> list[int]:
        return [
            at
            for block in self.blocks
            if block.thing is thing
            for at, column in block.all.items()
            if column.fact.name == name and (column.option == option or not (option and column.option))
        ]

    def first_column(self, thing: Thing) -> int | None:
        """What to point at for a whole thing."""
        columns = (at for block in self.blocks if block.thing is thing and thing.many for at in block.own)
        return next(columns, self.key)


def _borrowed(thing: Thing, positions: dict[Fact, int]) -> dict[int, Column]:
    links = [fact for fact in thing.facts.values() if fact.link]
    return {
        positions[fact.link.identifier]: Column(fact)
        for fact in links
        if fact.link
        and fact not in positions
        and fact.link is not thing
        and fact.link.identifier in positions
        and sum(other.link is fact.link for other in links) == 1
    }


def _getter(indexes: list[int]) -> Callable[[list[str]], Any]:
    return itemgetter(*indexes, *indexes[:1]) if indexes else lambda _: ()
