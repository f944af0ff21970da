"""A table's columns, sorted by the thing that they speak of."""

from collections.abc import Callable
from decimal import Decimal
from operator import itemgetter
from typing import Any

from engine.model.figures import plain_text
from engine.model.production import holder_key, shared_key
from engine.model.things import Fact, Thing
from engine.portfolio.layout import Column, Layout, identity_of, lineage
from engine.portfolio.reading.cells import cells_of, translated, unless_fraction
from engine.portfolio.reading.headers import Binding, Header
from engine.portfolio.reading.spellings import loose_key
from engine.sheets.cells import Cells, text_cells


class Block:
    """The columns of one thing. `borrowed` are links that have no column, and take their target's identifier."""

    def __init__(self, thing: Thing, own: dict[int, Column], borrowed: dict[int, Column], table: "BoundTable") -> None:
        self.thing, self.own, self.all = thing, own, own | borrowed
        self.columns = [(at, c.fact.name, c.option, table.cells(at, c)) for at, c in self.all.items()]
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
        events = table.layout.events
        telling = (events.kind, events.date) if events and thing is events.thing else ()
        # What tells one event from another where they have no number, and the kind that a whole column is of.
        self.telling = [(at, name, cells) for at, name, _, cells in self.columns if self.all[at].fact in telling]
        self.fixed = {telling[0].name: table.kind} if telling and table.kind else {}
        # A row that names both an event and a plot speaks of a loss, even if its figures were forgotten.
        holder = table.blocks[self.parent] if self.parent >= 0 and borrowed else None
        naming = [holder.identity, *(at for at, _, _ in holder.telling)] if holder else []
        self.holder, self.targets = [at for at in naming if at is not None], list(borrowed)

    def is_implied(self, cells: list[str]) -> bool:
        for at in self.holder:
            if cells[at] and all(cells[target] for target in self.targets):
                return True
        return bool(self.below) and any(cells[at] for at in self.below)


def agree(column: Column, first: Any, second: Any, layout: Layout) -> bool:
    """Whether two values are one, however each is spelt."""
    fact, found = column.fact, column.type
    if first == second:
        return True
    if found.is_numeric:
        return Decimal(first) == Decimal(second)
    if found.kind == "set":
        return set(first) == set(second)
    if found.kind != "text":
        return False
    if found.places:
        is_shared = not set(found.places.find(first)).isdisjoint(found.places.find(second))
        return is_shared or shared_key(fact, first) == shared_key(fact, second)
    if fact.link or fact is fact.thing.identifier:
        return loose_key(first) == loose_key(second)
    is_holder = fact is layout.holder or (layout.production and fact in layout.production.holder)
    return holder_key(first) == holder_key(second) if is_holder else plain_text(first) == plain_text(second)


class BoundTable:
    """With `kind`, the table as it is read for the events of that kind, which have columns of their own."""

    def __init__(self, header: Header, binding: Binding, layout: Layout, decimal_mark: str, kind: str = "") -> None:
        self.header, self.binding, self.key, self.keys = header, binding, binding.key, text_cells()
        self.layout, self.kind, self._decimal_mark = layout, kind, decimal_mark
        own: dict[Thing, dict[int, Column]] = {thing: {} for thing in layout.things}
        for at, column in sorted(binding.columns.items()):
            own[column.fact.thing][at] = column
        self.positions = positions = {column.fact: at for at, column in binding.columns.items()}
        # Beside what names an event, a plot's identifier makes a loss, which needs no column of its own.
        events = layout.events
        named = {thing for thing in own if thing.identifier in positions}
        named |= {events.thing} if events and (events.kind in positions or events.date in positions) else set()
        joining = {t for t in own if t.many and t.parent in named and _borrowed(t, positions)}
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

    def cells(self, at: int, column: Column) -> Cells:
        meaning = self.binding.mapped.get(at)
        cells = cells_of(column, self.layout, *self._marks(at), meaning.times if meaning else "")
        if at in self.header.fractions and column.type.is_numeric:
            cells = unless_fraction(cells)
        return translated(cells, meaning.codes, column.type.kind == "set") if meaning and meaning.codes else cells

    def _marks(self, at: int) -> tuple[str, str]:
        """Those known to start the decimals, and those known not to."""
        if mark := self._decimal_mark:
            return mark, ".,".replace(mark, "")
        # Semicolons separate cells where the comma is taken for decimals. That says nothing of points.
        shown, usual = self.header.marks.get(at, ""), "," if self.header.separator == ";" else ""
        if len(shown) != 1:
            return usual, ""
        return shown, "" if usual and shown != usual else ".,".replace(shown, "")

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
