"""Builds one request from its rows, and finds the cell behind each of the engine's refusals.

A row speaks of every thing for which it has a filled cell. So one rule reads a single wide sheet, a sheet for each
list, and anything between.
"""

from collections.abc import Iterator
from typing import Any

from engine import Problem
from engine.model.limits import REPORTED_PROBLEMS
from engine.model.messages import Message
from engine.model.problems import INVALID_FACT, MISSING_FACT
from engine.model.things import Thing
from engine.portfolio.faults import INVALID_ROW, Fault
from engine.portfolio.layout import Column, Layout
from engine.portfolio.reading.blocks import Block, BoundTable
from engine.portfolio.reading.headers import Header, Headings
from engine.portfolio.reading.spill import StoredRow
from engine.sheets.faults import BadCell, column_letter, quoted

Json = dict[str, Any]
Things = list[Json | None]  # that a row speaks of: the request, then one for each block


class Assembler:
    def __init__(self, layout: Layout, headers: list[Header], decimal_mark: str) -> None:
        headings = Headings(layout)
        self.layout = layout
        self.tables = [BoundTable(header, headings.bind(header), layout, decimal_mark) for header in headers]
        # A list with no rows is empty. It is unknown if it cannot be empty, or has no column anywhere.
        spoken_of = {block.thing for table in self.tables for block in table.blocks}
        listed = {thing for thing in spoken_of if thing.many and not thing.at_least}
        self.lists: dict[Thing | None, list[str]] = {
            holder: [thing.key for thing in layout.things if thing in listed and thing.parent is holder]
            for holder in (layout.contract.request, *layout.things)
        }


class Assembly:
    """One request. If it has `faults`, it is not to be answered."""

    def __init__(self, assembler: Assembler, rows: list[StoredRow]) -> None:
        self._assembler, self._tables, layout = assembler, assembler.tables, assembler.layout
        self.request: Json = {key: [] for key in assembler.lists[layout.contract.request]}
        self.faults: list[Fault] = []
        self._spoken: list[tuple[StoredRow, Things]] = []
        self._named: dict[tuple[Thing, int, str], Json] = {}
        self._linking: list[tuple[Block, Json]] = []
        table, number, cells, _ = rows[0]
        at = self._tables[table].key
        self.key = "" if at is None else cells[at].strip()
        self._add(rows)
        if self.key and at is not None:
            self._name_the_request(rows[0], at)
        self.key = self.key or ("" if layout.needs_key else str(number))
        self._spell_links_as_their_targets()

    def _add(self, rows: list[StoredRow]) -> None:
        firsts: dict[tuple[int, ...], int] = {}
        last: dict[Block, tuple[Any, Json, Json]] = {}  # most rows repeat the certificate and the event of the last
        for row in rows:
            index, number, cells, fault = row
            table = self._tables[index]
            things: Things = [self.request]
            cells[:] = map(str.strip, cells)
            if len(self.faults) > REPORTED_PROBLEMS:
                return
            if fault:
                self._fault(row, None if self.key else table.key, fault, INVALID_ROW)
                continue
            self._spoken.append((row, things))
            for block in table.blocks:
                texts, parent = block.texts(cells), things[block.parent + 1]
                if block in last and (same := last[block])[0] == texts and same[1] is parent:
                    things.append(same[2])
                elif not (any(texts) or block.is_implied(cells)):
                    things.append(None)
                elif parent is not None and (thing := self._thing(block, parent, row)) is not None:
                    self._fill(block, thing, row)
                    things.append(thing)
                    if not block.is_always_new:
                        last[block] = texts, parent, thing
                else:
                    break
            else:
                if (first := firsts.setdefault((index, *map(id, things)), number)) != number:
                    self._repeated(row, things, first)

    def _repeated(self, row: StoredRow, things: Things, first: int) -> None:
        table = self._tables[row[0]]
        named = [
            b.identity for b, thing in zip(table.blocks, things[1:], strict=True) if thing and b.identity is not None
        ]
        self._fault(
            row,
            named[-1] if named else table.key,
            Message("portfolio.repeated_row", row=first),
            INVALID_ROW,
        )

    def _thing(self, block: Block, parent: Json, row: StoredRow) -> Json | None:
        kind = block.thing
        thing: Json = {}
        if block.identity is not None and (name := row[2][block.identity]):
            if (known := self._named.setdefault((kind, id(parent), name.casefold()), thing)) is not thing:
                return known
        elif block.identity_fact:
            heading = self._assembler.layout.heading(Column(block.identity_fact))
            message = Message("portfolio.no_identifier", thing=kind.label, heading=heading)
            self._fault(row, block.identity, message, MISSING_FACT, heading)
            return None
        if kind.many:
            parent.setdefault(kind.key, []).append(thing)
        else:
            thing = parent.setdefault(kind.key, thing)
        for key in self._assembler.lists[kind]:
            thing.setdefault(key, [])
        return thing

    def _rows_of(self, thing: Json) -> list[StoredRow]:
        return [row for row, things in self._spoken if any(other is thing for other in things)]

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
                if known is not value and not block.agree(index, known, value):
                    earlier, at = self._cell_of(self._rows_of(thing), block.thing, name, option)
                    header = self._tables[earlier[0]].header
                    where = Message("portfolio.row", row=earlier[1])
                    if earlier[0] != row[0]:
                        where = Message("portfolio.row_of", row=earlier[1], sheet=header.sheet or header.file)
                    said = quoted(earlier[2][at]) if at is not None else Message("portfolio.otherwise")
                    self._fault(
                        row,
                        index,
                        Message("portfolio.contradiction", text=quoted(text), place=where, other=said),
                        INVALID_FACT,
                    )
        if block.links:
            self._linking.append((block, thing))

    def _name_the_request(self, row: StoredRow, at: int) -> None:
        layout = self._assembler.layout
        try:
            self.key = self._tables[row[0]].keys[self.key]
        except BadCell as error:
            self._fault(row, at, error.about(self.key), error.code)
        if layout.key:
            self.request.setdefault(layout.key.thing.key, {})[layout.key.name] = self.key

    def _spell_links_as_their_targets(self) -> None:
        if not self._linking:
            return
        targets = {(kind, name): thing for (kind, _, name), thing in self._named.items()}
        for block, thing in self._linking:
            for name, kind, identifier in block.links:
                if target := targets.get((kind, thing.get(name, "").casefold())):
                    thing[name] = target.get(identifier, thing[name])

    def located(self, problems: list[Problem]) -> Iterator[Fault]:
        layout = self._assembler.layout
        for problem in problems:
            kind, thing, steps = layout.contract.request, self.request, problem.path.split("/")[1:]
            rows = self._rows_of(thing)
            while steps and (child := next((c for c in kind.children if c.key == steps[0] and not c.derived), None)):
                inner = thing.get(child.key)
                if child.many:
                    inner = inner[int(steps[1])] if inner and len(steps) > 1 else None
                if inner is None and child.many:
                    break
                kind, thing, steps = child, inner or {}, steps[2 if child.many else 1 :]
                rows = self._rows_of(thing) or rows
            fact = kind.facts.get(steps[0]) if steps else None
            option = steps[1] if fact and fact.type.kind == "map" and len(steps) > 1 else ""
            is_option = bool(fact and option in layout.contract.choices[fact.type.choice].options) if option else False
            heading = layout.heading(Column(fact, option if is_option else "")) if fact else ""
            shown = fact or kind.identifier or kind.distinct
            row, at = self._cell_of(rows, kind, shown.name if shown else "", option)
            if at is None and not fact:
                at = self._tables[row[0]].first_column(kind)
            yield self._placed(row, at, problem.message, problem.code, heading)._replace(path=problem.path)

    def _cell_of(self, rows: list[StoredRow], kind: Thing, name: str, option: str) -> tuple[StoredRow, int | None]:
        """The first cell that gives the fact or, failing that, the first that could have."""
        cells = [(row, at) for row in rows for at in self._tables[row[0]].columns_of(kind, name, option)]
        return next(((row, at) for row, at in cells if row[2][at]), cells[0] if cells else (rows[0], None))

    def _fault(self, row: StoredRow, at: int | None, message: str, code: str, heading: str = "") -> None:
        self.faults.append(self._placed(row, at, message, code, heading))

    def _placed(self, row: StoredRow, at: int | None, message: str, code: str, heading: str) -> Fault:
        header = self._tables[row[0]].header
        column = ("", heading) if at is None else (column_letter(at), header.cells[at])
        return Fault(code, message, header.file, header.sheet, row[1], *column)
