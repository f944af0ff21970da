"""Requests that may be one production, although they do not say so: one lacks a fact, or writes it another way.

They are answered apart and as one. Where the two ways give the same amounts, the doubt does not matter.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from typing import Any

from engine import Refusal
from engine.model.messages import Message
from engine.model.production import Production, holder_key, shared_key
from engine.model.things import Fact
from engine.portfolio.layout import Layout
from engine.portfolio.reading.assembly import Assembler, Assembly
from engine.portfolio.reading.spellings import name_words
from engine.portfolio.reading.spill import RowSpool
from engine.production import joined

Json = dict[str, Any]
Same = tuple[str | None, ...]  # a key for each of the production's `same`; None where it could be any
MOST_TRIALS, _MOST_COMPARISONS = 2_000, 2_000_000


class NearKin:
    def __init__(
        self, layout: Layout, production: Production, spool: RowSpool, assembler: Assembler, head: Callable[[int], Json]
    ) -> None:
        self._layout, self._production, self._spool = layout, production, spool
        self._assembler, self._head, self._idle = assembler, head, name_words(layout)
        self._trials, self._comparisons = MOST_TRIALS, _MOST_COMPARISONS
        self._tried: set[frozenset[int]] = set()
        self._apart: dict[int, list[Any]] = {}
        self._causes: dict[int, Message] = {}

    def compare(self, suspects: Iterable[int], among: Iterable[int]) -> None:
        """Each suspect with those that it may belong with. A production is known by its first request."""
        alike: dict[Same, list[int]] = defaultdict(list)
        for request in self._firsts(among):
            alike[self._same(self._head(request))].append(request)
        for suspect in self._firsts(suspects):
            head = self._head(suspect)
            for other in self._candidates(self._same(head), alike):
                if self._trials <= 0 or self._comparisons <= 0:
                    if other != suspect:
                        self._causes.setdefault(suspect, Message("portfolio.too_many_doubts", most=MOST_TRIALS))
                        break
                elif other != suspect and (fact := self._doubt(head, self._head(other))):
                    self._try(suspect, other, fact)

    def refuse(self) -> None:
        for request, cause in self._causes.items():
            self._spool.refuse(request, cause)

    def _firsts(self, requests: Iterable[int]) -> list[int]:
        return list(dict.fromkeys(self._members(request)[0] for request in requests))

    def _members(self, request: int) -> list[int]:
        return self._spool.productions.get(request) or [request]

    def _same(self, head: Json) -> Same:
        return tuple(shared_key(f, head[f.name]) if _is_certain(f, head) else None for f in self._production.same)

    def _candidates(self, own: Same, alike: dict[Same, list[int]]) -> Iterator[int]:
        for same in alike if None in own else [own]:
            self._comparisons -= 1
            if self._comparisons <= 0 or all(a == b or None in (a, b) for a, b in zip(own, same, strict=True)):
                yield from alike.get(same, ())

    def _doubt(self, first: Json, second: Json) -> Fact | None:
        """The fact that leaves it open whether they are one. None if another tells them apart."""
        self._comparisons -= 1
        holders, same = self._production.holder, self._production.same
        holder = next((fact for fact in holders if fact.name in first and fact.name in second), None)
        if holder is None:
            return next((fact for fact in reversed(holders) if fact.name in first or fact.name in second), None)
        names = first[holder.name], second[holder.name]
        if len({holder_key(name, self._idle) for name in names}) > 1:
            return None
        unsure = (fact for fact in same if not (_is_certain(fact, first) and _is_certain(fact, second)))
        return next(unsure, holder)

    def _try(self, suspect: int, other: int, fact: Fact) -> None:
        if (pair := frozenset((suspect, other))) in self._tried:
            return
        self._tried.add(pair)
        self._trials -= 1
        apart = [*self._answered_apart(suspect), *self._answered_apart(other)]
        is_named = any(holder.name in self._head(suspect) for holder in self._production.holder)
        if apart[0] is None and not is_named:
            return  # too little is known of it to hold up other people's, and it is refused as it is
        requests = [*self._members(suspect), *self._members(other)]
        together = self._amounts(requests, as_one=True)
        if moved := [request for request, a, b in zip(requests, apart, together, strict=True) if a != b]:
            first, second = (f"'{self._assembly(request).key}'" for request in (suspect, other))
            surest, *names = self._production.holder
            mend = Message("portfolio.or_tell_apart", heading=surest.label) if fact in names else ""
            cause = Message("portfolio.may_be_one", first=first, second=second, heading=fact.label, mend=mend)
            for request in (suspect, *[other] * is_named, *moved):
                if not self._assembly(request).faults and apart[requests.index(request)] is not None:
                    self._causes.setdefault(request, cause)

    def _answered_apart(self, first: int) -> list[Any]:
        if first not in self._apart:
            self._apart[first] = self._amounts(self._members(first), as_one=False)
        return self._apart[first]

    def _amounts(self, requests: list[int], as_one: bool) -> list[Any]:
        """None for one that is refused."""
        rulebook, question = self._layout.rulebook, self._layout.question.name
        found: list[Any] = []
        for one in joined(rulebook, question, [self._assembly(r).request for r in requests], as_one=as_one):
            try:
                result = None if one.refusal else rulebook.answer(question, one.request, False)["result"]
            except Refusal:
                result = None
            found.append(result and [result.get(output.name) for output in self._layout.amounts])
        return found

    def _assembly(self, request: int) -> Assembly:
        return Assembly(self._assembler, self._spool.rows(request))


def _is_certain(fact: Fact, head: Json) -> bool:
    places = fact.type.places
    return fact.name in head and (places is None or places.meant_by(head[fact.name]) is not None)
