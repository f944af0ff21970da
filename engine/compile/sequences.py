"""Ordered lists at run time, for the interpreter and the fast path alike: each says how it reads an item."""

import re
from bisect import bisect_right
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import groupby
from operator import itemgetter
from typing import Any, TypeAlias, TypeVar

from engine.model.expressions import Collection
from engine.model.figures import plain_text
from engine.model.messages import Message
from engine.model.problems import CannotCompute, Problem, Refusal
from engine.model.things import PATH, Instance

OfItem: TypeAlias = Callable[[Instance], Any]
Item = TypeVar("Item")
Result = TypeVar("Result")
KEPT_PROBLEMS = 250  # from one item: a few more than are reported, and few enough to keep the work linear
_MOST_NESTED_ITEMS = 3


def each(function: Callable[[Item], Result], items: Iterable[Item]) -> list[Result]:
    """Goes on past a refusal, so that every missing fact is reported at once."""
    results = []
    problems: dict[Problem, None] = {}
    for item in items:
        try:
            results.append(function(item))
        except Refusal as refusal:
            problems.update(dict.fromkeys(refusal.problems[:KEPT_PROBLEMS]))
    if problems:
        raise Refusal(problems)
    return results


@dataclass(frozen=True)
class Listing:
    """How to get at one list."""

    over: Collection
    owner: Instance
    items: Callable[[], list[Instance]]
    keys: Sequence[OfItem]


class Ordered:
    """A list in its order. A key is read only of the items that the keys before it leave tied."""

    def __init__(self, listing: Listing) -> None:
        items = listing.items()
        if len(listing.over.to_many) > 1:  # reached by way of other things, so not as the request lists them
            items = sorted(items, key=lambda item: _naturally(item[PATH]))
        self.items, self._first_key = _sorted(items, listing.keys), listing.keys[:1]
        self._positions = {id(item): position for position, item in enumerate(self.items)}
        self._keys: list[Any] = []

    def position(self, item: Instance) -> int:
        if id(item) not in self._positions:
            raise CannotCompute(Message("sequences.not_in_list"))
        return self._positions[id(item)]

    def key(self, position: int) -> Any:
        self._keys = self._keys or each(self._first_key[0], self.items)
        return self._keys[position]

    def first_after(self, key: Any, end: int) -> int:
        return bisect_right(range(end), key, key=self.key)


def _sorted(items: list[Instance], keys: Sequence[OfItem]) -> list[Instance]:
    if not keys or len(items) < 2:
        return items
    found = (_naturally(key) if isinstance(key, str) else key for key in each(keys[0], items))
    keyed = sorted(zip(found, items, strict=True), key=itemgetter(0))
    ties = [[item for _, item in tied] for _, tied in groupby(keyed, itemgetter(0))]
    return [item for tied in each(partial(_sorted, keys=keys[1:]), ties) for item in tied]


def _naturally(text: str) -> list[Any]:
    """S2 comes before S10."""
    return [int(piece) if at % 2 else piece for at, piece in enumerate(re.split(r"([0-9]+)", plain_text(text)))]


class _Postponed(Exception):
    def __init__(self, key: Hashable, work: Callable[[], Any]) -> None:
        self.key, self.work = key, work


class Sequences:
    """What one evaluation keeps of its ordered lists."""

    def __init__(self) -> None:
        self._kept: dict[Hashable, Any] = {}
        self._begun: set[Hashable] = set()
        self._depth = 0

    def ordered(self, listing: Listing) -> Ordered:
        return self.once((id(listing.owner), listing.over.to_many), partial(Ordered, listing))

    def has(self, key: Hashable) -> bool:
        return key in self._kept

    def once(self, key: Hashable, work: Callable[[], Result]) -> Result:
        """A refusal is kept as a result is."""
        if key not in self._kept:
            try:
                self._kept[key] = work()
            except Refusal as refusal:
                self._kept[key] = Refusal(refusal.problems[:KEPT_PROBLEMS])
        found: Result = self._kept[key]
        if isinstance(found, Refusal):
            raise Refusal(found.problems)
        return found

    def of_another_item(self, key: Hashable, work: Callable[[], Result]) -> Result:
        """Runs `work`, which may need the item before, which needs the one before that, without a deep stack.

        Work that lies too deep is abandoned and done from here first. What needed it is then tried again, and finds the
        values kept on their things.
        """
        if self._depth:
            if self._depth >= _MOST_NESTED_ITEMS and key not in self._begun:
                raise _Postponed(key, work)
            return self._deeper(work)
        waiting = [work]
        while True:
            try:
                result = self._deeper(waiting[-1])
                if len(waiting) == 1:
                    return result
            except _Postponed as postponed:
                self._begun.add(postponed.key)
                waiting.append(postponed.work)
                continue
            except (Refusal, CannotCompute):
                if len(waiting) == 1:
                    raise
            waiting.pop()

    def _deeper(self, work: Callable[[], Result]) -> Result:
        self._depth += 1
        try:
            return work()
        finally:
            self._depth -= 1
