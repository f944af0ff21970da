"""A column headed only "ID" that counts the rows would make two plots of one that has two events."""

from engine.model.messages import Message
from engine.portfolio.layout import Column
from engine.portfolio.reading.headers import Binding, Header
from engine.portfolio.reading.headings import Headings
from engine.sheets.faults import unreadable


class ItemCounter:
    def __init__(self, header: Header, binding: Binding, at: int, heading: str) -> None:
        self._header, self._at, self._heading, self._key = header, at, heading, binding.key or 0
        thing = binding.columns[at].fact.thing
        self._own = [index for index, c in binding.columns.items() if c.fact.thing is thing and index != at]
        self._count, self.rises, self._is_repeated = -1, True, False
        self._request, self._items = "", set[tuple[str, ...]]()

    @classmethod
    def of(cls, header: Header, binding: Binding, headings: Headings) -> "ItemCounter | None":
        """None unless the thing that losses link to is named by such a column, and the table has its events too."""
        layout, facts = headings.layout, {column.fact: at for at, column in binding.columns.items()}
        if not (layout.events and layout.events.kind in facts):
            return None
        bare = {headings.plain(word) for word in headings.words["identifiers"]}
        for fact in (link.link.identifier for link in layout.events.loss.facts.values() if link.link):
            if (
                fact in facts
                and facts[fact] not in binding.mapped
                and headings.plain(header.cells[facts[fact]]) in bare
            ):
                return cls(header, binding, facts[fact], layout.heading(Column(fact)))
        return None

    def add(self, rows: list[list[str]]) -> None:
        for cells in rows:
            name = cells[self._at].strip()
            self.rises = self.rises and name.isdecimal() and len(name) < 10 and int(name) > self._count
            if not self.rises:
                return
            if cells[self._key] != self._request:
                self._request, self._items = cells[self._key], set()
            self._count, item = int(name), tuple(cells[at].strip() for at in self._own)
            self._is_repeated |= item in self._items
            self._items.add(item)

    def check(self) -> None:
        """Raises Invalid if it rises on every row, even between rows that say the same of their item."""
        if self.rises and self._is_repeated:
            cause = Message("portfolio.row_counter", column=self._header.named(self._at), heading=self._heading)
            raise unreadable(self._header.place, cause)
