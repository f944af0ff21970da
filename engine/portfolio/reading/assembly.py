"""Builds one request from its rows.

A row speaks of every thing for which it has a filled cell. So one rule reads a single wide sheet, a sheet for each
list, and anything between.
"""

from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from itertools import count
from typing import Any

from engine.model.limits import REPORTED_PROBLEMS
from engine.model.messages import Message
from engine.model.problems import INVALID_FACT, MISSING_FACT
from engine.model.things import Fact, Thing
from engine.portfolio.faults import INVALID_ROW
from engine.portfolio.layout import Column, Layout, lineage
from engine.portfolio.mappings.model import Mapping
from engine.portfolio.reading.blocks import Block, agree
from engine.portfolio.reading.cells import cells_of
from engine.portfolio.reading.headers import Binder, Header
from engine.portfolio.reading.headings import Headings
from engine.portfolio.reading.origins import Origins, Things
from engine.portfolio.reading.row_forms import RowForm
from engine.portfolio.reading.spellings import loose_key
from engine.portfolio.reading.stored_rows import StoredRow
from engine.sheets.faults import BadCell, quoted

Json = dict[str, Any]
_loose = lru_cache(maxsize=4096)(loose_key)


class Assembler:
    def __init__(self, layout: Layout, headers: list[Header], decimal_mark: str, mapping: Mapping | None) -> None:
        binder = Binder(Headings(layout, mapping))
        self.layout = layout
        self.forms = [RowForm(header, binder.bind(header), layout, decimal_mark) for header in headers]
        self.tables = [form.table for form in self.forms]
        of_heads = {fact for table in self.tables for fact in table.positions if fact.thing is layout.head}
        for form in self.forms:
            form.add_tables(self.tables)
            form.doubted = {at: fact for at, fact in form.doubted.items() if fact not in of_heads}
        # A list with no rows is empty. It is unknown if it cannot be empty, or has no column anywhere.
        spoken_of = {block.thing for table in self.tables for block in table.blocks}
        listed = {thing for thing in spoken_of if thing.many and not thing.at_least}
        self.lists: dict[Thing | None, list[str]] = {
            holder: [thing.key for thing in layout.things if thing in listed and thing.parent is holder]
            for holder in (layout.contract.request, *layout.things)
        }
        self.constants: dict[Fact, Any] = {}
        for name, text in (pair for pair in (mapping.constants if mapping else {}).items() if pair[1]):
            with suppress(KeyError, BadCell):  # the mapping was checked against another version of the rulebook
                self.constants[layout.facts[name]] = cells_of(Column(layout.facts[name]), layout, ".", "")[text]
        self.is_compared = any(table.binding.compared for table in self.tables)

    def complete(self, request: Json, key: str) -> None:
        """With what no block gives: its key, if it has one, and the mapping's constants."""
        if key and (fact := self.layout.key):
            request.setdefault(fact.thing.key, {})[fact.name] = key
        for fact, value in self.constants.items():
            for thing in items_of(request, fact.thing):
                thing.setdefault(fact.name, value)


class Assembly:
    """One request. If it has `faults`, it is not to be answered."""

    def __init__(self, assembler: Assembler, rows: list[StoredRow]) -> None:
        self._assembler, self._tables, layout = assembler, assembler.tables, assembler.layout
        self.request: Json = {key: [] for key in assembler.lists[layout.contract.request]}
        self.origins = Origins(layout, assembler.tables, self.request, rows[0])
        self.faults, self._fault = self.origins.faults, self.origins.refuse
        self._named: dict[tuple[Thing, int, str], Json] = {}
        self._linking: list[tuple[Block, Json]] = []
        self._unnumbered: list[tuple[Block, Json, StoredRow]] = []
        self._rows = rows
        table, number, cells, _ = rows[0]
        at = self._tables[table].key
        self.key = "" if at is None else cells[at].strip()
        self._add(self._formed(rows))
        if self.key and at is not None:
            self._read_key(rows[0], at)
        if self._linking:
            self._spell_links_as_their_targets()
        assembler.complete(self.request, self.key)
        self.key = self.key or ("" if layout.needs_key else str(number))
        if self._unnumbered:
            self._number_events()

    @property
    def known(self) -> Json:
        """The request, and what its rows say of whose it is even where they are refused whole."""
        head = self._assembler.layout.head
        if head is None:
            return self.request
        facts: Json = {}
        for table, _, cells, _ in self._rows:
            for block in (block for block in self._tables[table].blocks if block.thing is head):
                for at, name, _, values in (column for column in block.columns if cells[column[0]] and not column[2]):
                    with suppress(BadCell):
                        facts.setdefault(name, values[cells[at]])
        return self.request | {head.key: facts | self.request.get(head.key, {})}

    def named(self, kind: Thing, name: str) -> Json | None:
        return next((one for key, one in self._named.items() if key[::2] == (kind, _loose(name))), None)

    def _formed(self, rows: list[StoredRow]) -> list[StoredRow]:
        formed, forms = [], self._assembler.forms
        for row in rows:
            row[2][:] = map(str.strip, row[2])
            formed += [row] if row[3] else forms[row[0]].formed(row, self._fault)
        return formed

    def _add(self, rows: list[StoredRow]) -> None:
        firsts: dict[tuple[int, ...], int] = {}
        last: dict[Block, tuple[Any, Json, Json]] = {}  # most rows repeat the certificate and the event of the last
        for row in rows:
            index, number, cells, fault = row
            table = self._tables[index]
            things: Things = [self.request]
            if len(self.faults) > REPORTED_PROBLEMS:
                return
            if fault:
                self._refuse_row(row)
                continue
            self.origins.spoken.append((row, things))
            for block in table.blocks:
                texts, parent = block.texts(cells), things[block.parent + 1]
                if block in last and (same := last[block])[0] == texts and same[1] is parent and not block.fixed:
                    things.append(same[2])
                elif not (any(texts) or block.is_implied(cells)):
                    things.append(None)
                elif parent is not None and (thing := self._thing(block, parent, row)) is not None:
                    self._fill(block, thing, row)
                    things.append(thing)
                    if not block.is_always_new and any(texts):
                        last[block] = texts, parent, thing
                else:
                    break
            else:
                if (first := firsts.setdefault((index, *map(id, things)), number)) != number:
                    self._repeated(row, things, first)

    def _refuse_row(self, row: StoredRow) -> None:
        table, cause = self._tables[row[0]], row[3]
        code = getattr(cause, "code", "")
        if isinstance(cause, Message) and code == "portfolio.may_be_one":
            heading = str(cause.arguments["heading"])
            at = next((at for fact, at in table.positions.items() if fact.label == heading), None)
            self._fault(row, at, cause, INVALID_ROW, heading)
        else:
            is_of_key = code in ("portfolio.not_a_key", "portfolio.two_spellings")
            self._fault(row, table.key if is_of_key or not self.key else None, cause, INVALID_ROW)

    def _repeated(self, row: StoredRow, things: Things, first: int) -> None:
        table = self._tables[row[0]]
        named = [
            b.identity for b, thing in zip(table.blocks, things[1:], strict=True) if thing and b.identity is not None
        ]
        self._fault(row, named[-1] if named else table.key, Message("portfolio.repeated_row", row=first), INVALID_ROW)

    def _thing(self, block: Block, parent: Json, row: StoredRow) -> Json | None:
        kind = block.thing
        thing: Json = block.fixed.copy()
        if block.identity is not None and not thing and (name := row[2][block.identity]):
            if (known := self._named.setdefault((kind, id(parent), _loose(name)), thing)) is not thing:
                return known
        elif block.telling and (name := _signature(block, row[2])):
            if (known := self._named.setdefault((kind, id(parent), name), thing)) is not thing:
                return known
            self._unnumbered.append((block, thing, row))
        elif block.identity_fact:
            self._unnamed(block, row)
            return None
        if kind.many:
            parent.setdefault(kind.key, []).append(thing)
        else:
            thing = parent.setdefault(kind.key, thing)
        for key in self._assembler.lists[kind]:
            thing.setdefault(key, [])
        return thing

    def _unnamed(self, block: Block, row: StoredRow) -> None:
        """An event with no column for its number is told by its date."""
        events, at, fact = self._assembler.layout.events, block.identity, block.identity_fact
        if events and block.telling and (at is None or block.fixed):
            at, fact = self._tables[row[0]].positions.get(events.date), events.date
        assert fact
        heading = self._assembler.layout.heading(Column(fact))
        self._fault(
            row, at, Message("portfolio.no_identifier", thing=block.thing.label, heading=heading), MISSING_FACT, heading
        )

    def _fill(self, block: Block, thing: Json, row: StoredRow) -> None:
        cells = row[2]
        for index, name, option, facts in block.columns:
            if text := cells[index]:
                try:
                    value = facts[text]
                except BadCell as error:
                    self._fault(row, index, error.about(text), error.code)
                    continue
                if option:  # a copy, since a whole mapping in one cell is shared with other requests
                    thing[name] = entries = {option: value} | thing.get(name, {})
                    known = entries[option]
                else:
                    known = thing.setdefault(name, value)
                if known is not value and not agree(block.all[index], known, value, self._assembler.layout):
                    self._contradicted(block, thing, row, index)
        if block.links:
            self._linking.append((block, thing))

    def _contradicted(self, block: Block, thing: Json, row: StoredRow, index: int) -> None:
        column, origins = block.all[index], self.origins
        if block.fixed and index == block.identity:
            return  # such events are numbered afresh
        earlier, at = origins.cell_of(origins.rows_of(thing), block.thing, column.fact.name, column.option)
        header = self._tables[earlier[0]].header
        where = Message("portfolio.row", row=earlier[1])
        if header is not self._tables[row[0]].header:
            where = Message("portfolio.row_of", row=earlier[1], sheet=header.sheet or header.file)
        said = quoted(earlier[2][at]) if at is not None else Message("portfolio.otherwise")
        message = Message("portfolio.contradiction", text=quoted(row[2][index]), place=where, other=said)
        self._fault(row, index, message, INVALID_FACT)

    def _read_key(self, row: StoredRow, at: int) -> None:
        try:
            self.key = self._tables[row[0]].keys[self.key]
        except BadCell as error:
            if not row[3]:
                self._fault(row, at, error.about(self.key), error.code)

    def _spell_links_as_their_targets(self) -> None:
        targets = {(kind, name): thing for (kind, _, name), thing in self._named.items()}
        for block, thing in self._linking:
            for name, kind, identifier in block.links:
                if name in thing and (target := targets.get((kind, _loose(thing[name])))):
                    thing[name] = target.get(identifier, thing[name])

    def _number_events(self) -> None:
        """An event without a number is refused where it may be one that another row names or times otherwise."""
        events = self._assembler.layout.events
        assert events
        assert events.thing.identifier
        number, kind, date = events.thing.identifier.name, events.kind.name, events.date.name
        every, unnumbered = list(items_of(self.request, events.thing)), {id(one) for _, one, _ in self._unnumbered}
        numbered = [one for one in every if id(one) not in unnumbered]
        taken = {one.get(number) for one in numbered}
        free = (name for name in map(str, count(1)) if name not in taken)
        timed = {(one.get(kind), one[date][:10]) for one in every if "T" in one.get(date, "")}
        days = {(one.get(kind), one.get(date, "")[:10]) for one in numbered}
        for block, event, row in self._unnumbered:
            event[number], day = next(free), (event.get(kind), event.get(date, ""))
            if day in timed:
                at = self._tables[row[0]].positions.get(events.date)
                self._fault(row, at, Message("portfolio.same_day"), INVALID_FACT)
            elif (day[0], day[1][:10]) in days:
                self._unnamed(block, row)


def items_of(request: Json, thing: Thing) -> Iterator[Json]:
    found = [request]
    for step in reversed(lineage(thing)):
        held = (holder[step.key] for holder in found if step.key in holder)
        found = [item for items in held for item in items] if step.many else list(held)
    return iter(found)


def _signature(block: Block, cells: list[str]) -> str:
    """An event's kind and date. Empty if the row gives neither."""
    told: Json = {}
    for at, name, facts in block.telling:
        if cells[at]:
            try:
                told[name] = facts[cells[at]]
            except BadCell:  # reported when the event is filled
                told[name] = cells[at]
    return f"\n{sorted((told | block.fixed).items())}" if told else ""
