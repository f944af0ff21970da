"""Requests that bear on each other: one production, one key spelt in two ways, or a row that has lost its key.

Memory holds a hash for each request. Only the requests whose hashes recur are read again.
"""

from array import array
from collections import defaultdict
from collections.abc import Callable, Iterable
from functools import cached_property, lru_cache, partial
from itertools import combinations, groupby
from typing import Any

from engine.model import limits
from engine.model.messages import Message
from engine.model.production import holder_key, holder_keys
from engine.model.things import Fact
from engine.portfolio.layout import Column, Layout
from engine.portfolio.reading.assembly import Assembler
from engine.portfolio.reading.blocks import agree
from engine.portfolio.reading.headers import Binding
from engine.portfolio.reading.near_kin import NearKin
from engine.portfolio.reading.spellings import DASHES, loose_key, name_words, placeholders
from engine.portfolio.reading.spill import Note, RowSpool
from engine.portfolio.reading.tables import beside
from engine.production import keys_of
from engine.sheets.cells import is_error
from engine.sheets.faults import BadCell, quoted

Json = dict[str, Any]
_MOST_SPELLINGS = 20
_MOST_STRAYS = 100


class Kin:
    """`assembler` is first called when every table has been read."""

    def __init__(
        self, layout: Layout, spool: RowSpool, assembler: Callable[[], Assembler], constants: dict[str, str]
    ) -> None:
        self._layout, self._spool, self._make_assembler = layout, spool, assembler
        self._holders = [*layout.production.holder] if layout.production else [layout.holder] if layout.holder else []
        self._constants = [constants[fact.full_name] for fact in self._holders if fact.full_name in constants]
        self._placeholders, self._name_words = placeholders(layout), name_words(layout)
        self._head = lru_cache(maxsize=4096)(self._read_head)
        self._hashes, self._owners = array("q"), array("q")

    def expect(self, binding: Binding) -> Note | None:
        """What is to be shown the rows of a table, if anything tells whose they are."""
        columns = [at for at, column in binding.columns.items() if column.fact in self._holders]
        return partial(self._note, columns) if columns or self._constants else None

    def _note(self, columns: list[int], request: int, rows: list[list[str]]) -> bool:
        found = False
        for at in columns:
            for cells in rows:
                if not (text := cells[at].strip()) or text.casefold() in self._placeholders or is_error(text):
                    continue
                key, shorter = holder_keys(text, self._name_words)
                if key:
                    for spelling in {key, shorter}:
                        self._hashes.append(hash(spelling))
                        self._owners.append(request)
                    found = True
                    break
        for text in () if found else self._constants:
            self._hashes.append(hash(holder_key(text)))
            self._owners.append(request)
            found = True
        return found

    def relate(self) -> list[str]:
        """Refuses what is in doubt, tells the spool of the productions, and returns any warnings."""
        warnings = self._refuse_twins()
        strays = {request for key, request in self._spool.requests.items() if key[0] == "\n"}
        groups = []
        if self._layout.needs_key and (strays or self._layout.production):
            for requests in _recurring(self._hashes, self._owners):
                self._refuse_owners(
                    [request for request in requests if request in strays][:_MOST_STRAYS], requests, strays
                )
                self._join(own := [request for request in requests if request not in strays])
                if own and not {*self._spool.productions.get(own[0], own[:1])}.issuperset(own):
                    groups.append(own)
        for members in {id(members): members for members in self._spool.productions.values()}.values():
            members.sort()
            if len(members) > limits.PRODUCTION_REQUESTS:
                for request in members:
                    del self._spool.productions[request]
                    self._spool.refuse(
                        request, Message("production.too_large", count=len(members), most=limits.PRODUCTION_REQUESTS)
                    )
        if self._layout.needs_key:
            self._refuse_near_kin(groups, strays)
        self._hashes, self._owners = array("q"), array("q")
        return warnings

    def _refuse_near_kin(self, groups: list[list[int]], strays: set[int]) -> None:
        """Each of `groups` has a holder in common, and is not all one production."""
        every, named = range(len(self._spool.requests)), set(self._owners)
        nameless = [request for request in every if request not in named and request not in strays] if named else []
        if (production := self._layout.production) is None or not (groups or nameless):
            return
        near = NearKin(self._layout, production, self._spool, self._assembler, lambda request: self._head(request)[0])
        for requests in groups:
            near.compare(requests, requests)
        if nameless := [request for request in nameless if self._head(request)[0]]:
            near.compare(nameless, sorted(named - strays))
        near.refuse()

    def _refuse_twins(self) -> list[str]:
        """Where one row has 0042 and another 42, the certificate would be answered without some of its rows."""
        warnings: list[str] = []
        keys = self._spool.requests
        for requests in _recurring(
            array("q", [hash(key if key[0] == "\n" else loose_key(key)) for key in keys]), range(len(keys))
        ):
            heads = {request: self._head(request)[0] for request in requests}
            pairs = (
                combinations(requests, 2)
                if len(requests) <= _MOST_SPELLINGS
                else ((requests[0], r) for r in requests[1:])
            )
            for pair in pairs:
                first, second = (quoted(self._key(request)) for request in pair)
                if not self._differ(*(heads[request] for request in pair)):
                    for request in pair:
                        self._spool.refuse(request, Message("portfolio.two_spellings", first=first, second=second))
                elif not warnings:
                    warnings.append(Message("portfolio.leading_zeros", first=first, second=second))
        return warnings

    def _refuse_owners(self, lost: list[int], requests: list[int], strays: set[int]) -> None:
        """A row without a key may belong to any request of its holder, however far away."""
        heads = [(self._spool.rows(stray)[0][1], self._head(stray)[0]) for stray in lost]
        for request in (request for request in requests if heads and request not in strays):
            own = self._head(request)[0]
            number = next((number for number, head in heads if not self._differ(own, head)), None)
            if number and not any(row[3] for row in self._spool.rows(request)):
                self._spool.refuse(request, beside(number))

    def _join(self, requests: list[int]) -> None:
        """They have a holder in common. Whether they really are one production is decided where they are answered."""
        if (production := self._layout.production) is None:
            return
        groups: dict[str, list[int]] = defaultdict(list)
        unread = []
        for request in requests:
            head, bad = self._head(request)
            if not bad.isdisjoint(production.same):
                unread.append(request)
            for key in keys_of(production, head):
                groups[key].append(request)
        productions = self._spool.productions
        for group in (group for group in ([requests] if unread else groups.values()) if len(group) > 1):
            known = {id(members): members for request in group if (members := productions.get(request))}
            members = list({*group, *(request for others in known.values() for request in others)})
            productions |= dict.fromkeys(members, members)

    def _differ(self, first: Json, second: Json) -> bool:
        facts = (fact for fact in (*self._layout.about, *self._holders) if fact.name in first and fact.name in second)
        return any(not agree(Column(fact), first[fact.name], second[fact.name], self._layout) for fact in facts)

    def _key(self, request: int) -> str:
        table, _, cells, _ = self._spool.rows(request)[0]
        return cells[self._assembler.tables[table].key or 0].strip()

    def _read_head(self, request: int) -> tuple[Json, set[Fact]]:
        """The facts that tell whose it is, and those of them that cannot be read."""
        head, bad = {}, set[Fact]()
        for table, _, cells, _ in self._spool.rows(request):
            for at, fact, values in self._readers[table]:
                text = cells[at].strip()
                if text and fact.name not in head and text not in DASHES and text.casefold() not in self._placeholders:
                    try:
                        head[fact.name] = values[text]
                    except BadCell:
                        bad.add(fact)
        constants = {f.name: value for f, value in self._assembler.constants.items() if f.thing is self._layout.head}
        return constants | head, bad

    @cached_property
    def _assembler(self) -> Assembler:
        return self._make_assembler()

    @cached_property
    def _readers(self) -> list[list[tuple[int, Fact, Any]]]:
        layout = self._layout
        facts = {*layout.about, *self._holders, *(layout.production.same if layout.production else ())}
        return [
            [(at, c.fact, table.cells(at, c)) for at, c in table.binding.columns.items() if c.fact in facts]
            for table in self._assembler.tables
        ]


def _recurring(hashes: "array[int]", owners: Iterable[int]) -> list[list[int]]:
    """The owners of each hash that several have. In the file's order, since hashes differ from run to run."""
    if len(set(hashes)) == len(hashes):
        return []
    packed = sorted([(one % 2**60) << 32 | owner for one, owner in zip(hashes, owners, strict=True)])
    groups = (dict.fromkeys(both % 2**32 for both in alike) for _, alike in groupby(packed, lambda both: both >> 32))
    return sorted(list(requests) for requests in groups if len(requests) > 1)
