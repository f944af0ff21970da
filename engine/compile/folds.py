"""Sums, extremes, picks and runs over an ordered list, or over a stretch of it.

A result is joined from blocks of items, which later stretches share. A total over earlier items is the total before it
and one more item; a window takes a number of blocks that grows with the logarithm of its length.
"""

import operator
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple

from engine.compile.program import Run
from engine.compile.sequences import KEPT_PROBLEMS, Listing, OfItem, Ordered, each
from engine.compile.series import gap_in_series
from engine.model.expressions import Fold
from engine.model.messages import Message
from engine.model.numbers import ONE, ZERO
from engine.model.problems import CannotCompute, Problem, Refusal
from engine.model.things import PARENT, PATH, Instance

_OF_NOTHING = {"sum": ZERO, "count": ZERO, "longest_run": ZERO, "product": ONE, "any": False, "all": True}
_JOINS = {"sum": operator.add, "count": operator.add, "product": operator.mul}
_BEATS = {"min": operator.lt, "smallest": operator.lt, "max": operator.gt, "largest": operator.gt}
_SEARCHES = ("first", "last", "any", "all")  # these stop at the item that settles them
_KEPT_OF_A_STRETCH = 20  # missing facts: every later item repeats them


class Folded(NamedTuple):
    value: Any  # None where the fold's `otherwise` is to be taken
    items: list[Instance]  # the whole list, in order
    deciding: range  # the positions of those that the value comes from


class _Partial(NamedTuple):
    """What some items come to, with the position of the one that decides."""

    figure: Any
    position: int


def folded(
    run: Run,
    fold: Fold,
    listing: Listing,
    where: OfItem | None,
    body: OfItem,
    rank: OfItem | None,
    own: Instance | None = None,
    window_start: Callable[[Any], Any] | None = None,
) -> Folded:
    """`own` is the item that a stretch leads up to; `window_start` gives, from its key, the key before a window."""
    ordered = run.sequences.ordered(listing)
    start, end = 0, len(ordered.items)
    if fold.stretch and own:
        end = ordered.position(own) + fold.stretch.includes_own
        if window_start:
            before = window_start(ordered.key(ordered.position(own)))
            if (key := fold.over.thing.consecutive) and before + 1 < ordered.key(0):
                if fold.otherwise:
                    return Folded(None, ordered.items, range(0))
                path = f"{own[PARENT][PATH]}/{fold.over.thing.key}"
                raise Refusal([gap_in_series(key, path, before + 1, ordered.key(0) - 1)])
            start = ordered.first_after(before, end)
    return _Folding(run, fold, ordered, where, body, rank).over(range(start, end))


@dataclass(frozen=True)
class _Folding:
    run: Run
    fold: Fold
    ordered: Ordered
    where: OfItem | None
    body: OfItem  # of any() and all(), with the filter in it
    rank: OfItem | None

    def over(self, span: range) -> Folded:
        function, items = self.fold.function, self.ordered.items
        if function == "longest_run":
            is_shared = self.fold.is_self_contained
            span = self._once(span, partial(self._longest_run, span)) if is_shared else self._longest_run(span)
            return Folded(ONE * len(span), items, span)
        if self.fold.is_self_contained:
            found = self._block(span) if span else None
        else:
            found = self._joined(partial(self._item, position) for position in self._in_turn(span))
        if found is None:
            if function not in _OF_NOTHING and self.fold.otherwise is None:
                raise CannotCompute(Message("sequences.nothing_found", function=function))
            return Folded(_OF_NOTHING.get(function), items, span if function in _OF_NOTHING else range(0))
        if function in _JOINS:
            return Folded(found.figure, items, span)
        is_pick = function in ("first", "last", "largest", "smallest")
        value = self._ask("body", found.position, self.body) if is_pick else found.figure
        return Folded(value, items, range(found.position, found.position + 1))

    def _ask(self, what: str, position: int, read: OfItem) -> Any:
        item = self.ordered.items[position]
        self.run.spend(1)
        return self.run.sequences.of_another_item((id(self.fold), what, id(item)), partial(read, item))

    def _is_kept(self, position: int) -> bool:
        return self.where is None or bool(self._ask("where", position, self.where))

    def _item(self, position: int) -> _Partial | None:
        function = self.fold.function
        if function in ("any", "all"):
            holds = self._ask("body", position, self.body)
            return _Partial(holds, position) if holds == (function == "any") else None
        if not self._is_kept(position):
            return None
        if function in ("first", "last"):
            return _Partial(None, position)
        return _Partial(self._ask("figure", position, self.rank or self.body), position)

    def _once(self, span: range, work: Callable[[], Any]) -> Any:
        return self.run.sequences.once(self._key(span), work)

    def _key(self, span: range) -> tuple[int, ...]:
        return id(self.fold), id(self.ordered), span.start, span.stop

    def _block(self, span: range) -> _Partial | None:
        def work() -> _Partial | None:
            if len(span) == 1:
                return self._item(span.start)
            # Cut at the roundest position inside, so that other stretches are cut into the same blocks.
            low_bits = (span.start ^ (span.stop - 1)).bit_length() - 1
            cut = (
                span.stop - 1 if self.run.sequences.has(self._key(span[:-1])) else span.stop - 1 >> low_bits << low_bits
            )
            halves = [partial(self._block, range(span.start, cut)), partial(self._block, range(cut, span.stop))]
            return self._joined(reversed(halves) if self.fold.function == "last" else halves)

        found: _Partial | None = self._once(span, work)
        return found

    def _in_turn(self, span: range) -> Iterator[int]:
        return reversed(span) if self.fold.function == "last" else iter(span)

    def _joined(self, parts: Iterable[Callable[[], _Partial | None]]) -> _Partial | None:
        """Of equal items the first decides. As with `or`, an item can settle any() whatever facts the others miss."""
        function, found, problems = self.fold.function, None, dict[Problem, None]()
        most = _KEPT_OF_A_STRETCH if self.fold.stretch else KEPT_PROBLEMS
        for part in parts:
            try:
                other = part()
            except (Refusal, CannotCompute) as error:
                if not (isinstance(error, Refusal) and error.only_missing_facts) or function in ("first", "last"):
                    if problems:
                        break
                    raise
                problems.update(dict.fromkeys(error.problems[:most]))
                continue
            if other is None:
                continue
            if function in _SEARCHES:
                return other
            if found and function in _JOINS:
                found = _Partial(_JOINS[function](found.figure, other.figure), other.position)
            elif found is None or _BEATS[function](other.figure, found.figure):
                found = other
        if problems:
            raise Refusal(problems)
        return found

    def _longest_run(self, span: range) -> range:
        longest, start = range(0), span.start
        for position, is_kept in zip(span, each(self._is_kept, span), strict=True):
            if not is_kept:
                start = position + 1
            elif position + 1 - start > len(longest):
                longest = range(start, position + 1)
        return longest
