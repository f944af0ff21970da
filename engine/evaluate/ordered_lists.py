"""The interpreter's side of folds and shares: how it reads an item, and what the trace says of those that decided."""

from collections.abc import Callable
from contextlib import nullcontext, suppress
from dataclasses import dataclass
from typing import Any, TypeAlias

from engine.compile.folds import Folded, folded
from engine.compile.program import Program, Run
from engine.compile.sequences import Listing, OfItem
from engine.compile.shares import shared
from engine.evaluate.navigation import Navigator
from engine.evaluate.trace import Trace
from engine.model import expressions as ex
from engine.model.problems import CannotCompute, Refusal
from engine.word.subjects import span_of_items

Frames: TypeAlias = tuple[Any, ...]  # the clause's own instance, then what each enclosing aggregate has reached
_MOST_ITEMS_SHOWN = 12


@dataclass(frozen=True)
class OrderedLists:
    program: Program
    run: Run
    navigator: Navigator
    trace: Trace | None
    evaluate: Callable[[Frames, ex.Expression], Any]

    def gone_through(self, fold: ex.Fold, frames: Frames) -> Folded:
        stretch, own, window_start = fold.stretch, None, None
        if stretch:
            own = self.navigator.follow(frames[stretch.frame], stretch.route)
            if stretch.window:
                shift, length = self.program.operations[stretch.shift], self.evaluate(frames, stretch.window)
                window_start = lambda key: shift(key, -length)  # noqa: E731
        body = self._of_item(ex.for_one(fold) if fold.function in ("any", "all") else fold.body, frames)
        where, rank = (self._of_item(formula, frames) if formula else None for formula in (fold.where, fold.rank))
        with self.trace.unnoted() if self.trace else nullcontext():
            return folded(self.run, fold, self._listing(fold.over, frames), where, body, rank, own, window_start)

    def fold(self, fold: ex.Fold, frames: Frames) -> Any:
        found = self.gone_through(fold, frames)
        if found.value is None:
            assert fold.otherwise
            if self.trace and len(frames) == 1:
                self.trace.branched(fold, False)
            return self.evaluate(frames, fold.otherwise)
        if self.trace:
            self._explain(fold, frames, found, self.trace)
        return found.value

    def _explain(self, fold: ex.Fold, frames: Frames, found: Folded, trace: Trace) -> None:
        """Reads the items that decided once more, if they are few, so that they are the step's inputs."""
        display, terms = self.program.display, []
        for position in found.deciding if len(found.deciding) <= _MOST_ITEMS_SHOWN else ():
            item = (*frames, found.items[position])
            with suppress(Refusal, CannotCompute):  # one that misses a fact, where others settled any() or all()
                if fold.where is None or self.evaluate(item, fold.where):
                    terms.append(self.evaluate(item, fold.body))
                    if fold.rank:
                        self.evaluate(item, fold.rank)
        if len(frames) == 1:
            is_itemised = fold.function == "sum" and len(terms) > 1
            figure = " + ".join(display.value(one, fold.type) for one in (terms if is_itemised else [found.value]))
            ends = [found.items[position] for position in (*found.deciding[:1], *found.deciding[1:][-1:])]
            trace.branched(fold, True)
            trace.remark(fold, f"{span_of_items(fold.over.thing, ends, display)}: {figure}" if ends else figure)

    def share(self, share: ex.Share, frames: Frames) -> Any:
        own, amount = self.navigator.follow(frames[share.frame], share.route), self.evaluate(frames, share.amount)
        where, weight = self._of_item(share.where, frames) if share.where else None, self._of_item(share.weight, frames)
        with self.trace.unnoted() if self.trace else nullcontext():
            portion = shared(self.run, share, self._listing(share.over, frames), where, weight, own, amount)
        if self.trace and len(frames) == 1:
            display, found = self.program.display, share.weight.type
            figures = weight(own) if where is None or where(own) else 0 * amount, portion.total_weight
            words = display.words["portion_and_odd_unit" if portion.has_odd_unit else "portion"]
            self.trace.remark(share, words.format(*(display.value(figure, found) for figure in figures)))
        return portion.value

    def _of_item(self, formula: ex.Expression, frames: Frames) -> OfItem:
        return lambda item: self.evaluate((*frames, item), formula)

    def _listing(self, over: ex.Collection, frames: Frames) -> Listing:
        owner = self.navigator.follow(frames[over.frame], over.route)
        keys = [self._of_item(key, ()) for key in over.thing.order or ()]
        return Listing(over, owner, lambda: self.navigator.spread(owner, over.to_many), keys)
