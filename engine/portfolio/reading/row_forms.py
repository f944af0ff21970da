"""Puts a row in the form that the assembly reads: nothing where there was no loss, and one event to a row."""

import re
from collections.abc import Callable
from dataclasses import replace

from engine.model.messages import Message
from engine.model.things import Fact
from engine.portfolio.faults import INVALID_ROW, UNREAD_COLUMN
from engine.portfolio.layout import Column, Layout, lineage
from engine.portfolio.reading.blocks import BoundTable
from engine.portfolio.reading.cells import cells_of
from engine.portfolio.reading.headers import Binding, Header
from engine.portfolio.reading.spellings import DASHES, is_nothing, placeholders
from engine.portfolio.reading.stored_rows import StoredRow
from engine.sheets.cells import is_error
from engine.sheets.faults import BadCell, quoted

Refuse = Callable[[StoredRow, int | None, str, str], None]  # a row, a column, a message and a code
_FIGURE = re.compile(r"\D{0,4}[0-9][0-9.,' ]*\D{0,8}")


class RowForm:
    """Of one table. Where kinds of event have columns of their own, `table` has none of the events' columns."""

    def __init__(self, header: Header, binding: Binding, layout: Layout, decimal_mark: str) -> None:
        self._header, self._binding, self._layout, self._decimal_mark = header, binding, layout, decimal_mark
        self._columns, events = binding.columns, layout.events
        facts = {at: column.fact for at, column in binding.columns.items()}
        links = [at for at, fact in facts.items() if fact.link]
        self.of_events = [at for at, fact in facts.items() if events and events.hold(fact) and not fact.link]
        self._of_losses = [at for at in self.of_events if events and events.loss in lineage(facts[at].thing)]
        self._kinds = list(dict.fromkeys(filter(None, (self._columns[at].event for at in self._of_losses))))
        self.has_kinds = bool(self._kinds)
        left_out = self.of_events + links if self._kinds else []
        self.table = self._bound({at: column for at, column in self._columns.items() if at not in left_out})
        self.doubted = dict(binding.doubted)
        self._by_kind: list[tuple[int, list[int]]] = []  # the index of its table, and its columns of losses
        self._common = [at for at in self._of_losses if not self._columns[at].event]
        linked = {fact.link.identifier for fact in layout.facts.values() if fact.link}
        self._names = {binding.key, *links, *(at for at, fact in facts.items() if fact in linked)}
        telling = (*layout.production.holder, *layout.production.same) if layout.production else ()
        self._telling = [at for at, fact in facts.items() if fact in telling and fact.type.kind == "text"]
        self._placeholders = placeholders(layout)
        self._figures = {at for at in self._of_losses if events and facts[at] is events.figure}
        told = (events.date, events.thing.identifier, events.kind) if events and self._of_losses else ()
        date, *self._naming = [self.table.positions.get(fact) for fact in told if fact] or [None]
        # Without its date or, failing that column, its number, an event is not really there.
        self.gate = next((at for at in (date, *self._naming[:1]) if at is not None), None)

    def _bound(self, columns: dict[int, Column], kind: str = "") -> BoundTable:
        return BoundTable(self._header, replace(self._binding, columns=columns), self._layout, self._decimal_mark, kind)

    def add_tables(self, tables: list[BoundTable]) -> None:
        """One for each kind of event that has a column of losses."""
        for kind in self._kinds:
            own = {at: column for at, column in self._columns.items() if column.event == kind}
            facts = {column.fact for column in own.values()}
            common = {at: c for at, c in self._columns.items() if not c.event and c.fact not in facts}
            self._by_kind.append((len(tables), [at for at in own if at in self._of_losses]))
            tables.append(self._bound(common | own, kind))

    def is_tidy(self, at: int, text: str) -> bool:
        """Whether a filled cell is sure to be read as it stands."""
        if text in DASHES or text != text.strip() or (at == self.gate and is_nothing(text)):
            return False
        return at not in self._telling or text.casefold() not in self._placeholders

    def formed(self, row: StoredRow, refuse: Refuse) -> list[StoredRow]:
        cells = row[2]
        if not DASHES.isdisjoint(cells):
            for at in (at for at, cell in enumerate(cells) if cell in DASHES and at not in self._names):
                cells[at] = "0" if at in self._figures else ""
        for at in self._telling:
            if cells[at].casefold() in self._placeholders:
                cells[at] = ""
        for at, fact in self.doubted.items():
            if cells[at] and self._may_be(fact, cells[at]):
                heading = self._layout.heading(Column(fact))
                refuse(
                    row, at, Message("portfolio.unread_column", text=quoted(cells[at]), heading=heading), UNREAD_COLUMN
                )
        if self._kinds:
            return self._one_for_each_kind(row, refuse)
        if self.gate is not None and is_nothing(cells[self.gate]) and self._is_no_loss(cells):
            for at in self.of_events:
                cells[at] = ""
        return [row]

    def _is_no_loss(self, cells: list[str]) -> bool:
        if not any(map(cells.__getitem__, self.of_events)):
            return False
        passed = self._naming if any(cells[at] for at in self._of_losses) else ()
        return all(is_nothing(cells[at]) for at in self.of_events if at not in passed)

    def _one_for_each_kind(self, row: StoredRow, refuse: Refuse) -> list[StoredRow]:
        cells = row[2]
        rows = [(table, *row[1:]) for table, own in self._by_kind if not all(is_nothing(cells[at]) for at in own)]
        if len(rows) != 1:
            for at in (at for at in self._common if not is_nothing(cells[at])):
                refuse(row, at, Message("portfolio.which_event", text=quoted(cells[at])), INVALID_ROW)
        return rows or [row]

    def _may_be(self, fact: Fact, text: str) -> bool:
        """Whether the cell could give the fact, and so move an amount."""
        found, layout = fact.type.item or fact.type, self._layout
        if is_error(text):
            return True
        if found.is_numeric:
            return bool(_FIGURE.fullmatch(text)) and (fact.default is not None or not is_nothing(text))
        if found.kind not in ("date", "time", "boolean"):
            return not is_nothing(text) and text.casefold() not in layout.words["reading"]["no"]
        try:
            cells_of(Column(fact), layout, "", "")[text]
        except BadCell:
            return False
        return found.kind == "boolean" or not text.isdecimal()
