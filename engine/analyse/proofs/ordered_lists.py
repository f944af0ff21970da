"""Folds and shares, as terms.

A proof knows no order: the result is an unknown, bounded by what is true of any items of the list. A search takes the
items of its small world to be in order as they stand, and the engine replays what it finds.
"""

from collections.abc import Hashable, Iterator
from itertools import pairwise

from engine.analyse.proofs.lists import Evaluator, aggregated, bounds, kept_among, members, of_kept
from engine.analyse.proofs.terms import Symbolic, Term
from engine.analyse.proofs.world import Frames
from engine.model.expressions import Fold, Share, over_every_item
from engine.model.numbers import ZERO

_PICKS = ("first", "last", "largest", "smallest")


def reached(
    symbolic: Evaluator, node: Fold | Share, frames: Frames, name: Hashable = None
) -> list[tuple[Symbolic, Frames]]:
    """The items that it may go through, as `members` gives them."""
    listed = members(symbolic, over_every_item(node), frames, name)
    if not (symbolic.world.size and isinstance(node, Fold) and node.stretch):
        return listed
    own = symbolic.world.follow(frames[node.stretch.frame], node.stretch.route)
    position = next((at for at, (_, inner) in enumerate(listed) if inner[-1] is own), 0)
    return listed[: position + node.stretch.includes_own]


def folded(symbolic: Evaluator, fold: Fold, frames: Frames) -> Symbolic:
    terms, every = symbolic.terms, over_every_item(fold)
    if not fold.stretch and fold.function not in (*_PICKS, "longest_run"):
        return aggregated(symbolic, every, frames)
    if fold.function == "longest_run":
        return terms.unknown("integer", (fold, frames), lambda length: terms.at_most(0, length))
    if symbolic.world.size:
        return _searched(symbolic, fold, frames)
    is_count = fold.function == "count" and not fold.otherwise
    result = (
        terms.unknown("integer", (fold, frames)) if is_count else symbolic.facts.anything(fold.type, (fold, frames))
    )

    def lemma() -> Symbolic:
        falls_back = fold.otherwise is not None and terms.equal(result, symbolic.of(fold.otherwise, frames))
        return terms.either(falls_back, bounds(symbolic, every, frames, result, known=[]))

    if isinstance(result, Term):
        result.lemma = lemma
    return result


def _searched(symbolic: Evaluator, fold: Fold, frames: Frames) -> Symbolic:
    every = over_every_item(fold)
    kept = kept_among(symbolic, every, reached(symbolic, fold, frames))
    if fold.function not in _PICKS:
        return of_kept(symbolic, every, frames, kept)
    nothing = (
        symbolic.of(fold.otherwise, frames) if fold.otherwise else symbolic.facts.anything(fold.type, (fold, frames))
    )
    return symbolic.terms.first(reversed(kept) if fold.function == "last" else kept, nothing)


def shared(symbolic: Evaluator, share: Share, frames: Frames) -> Symbolic:
    """From nothing to the whole amount."""
    terms, arithmetic = symbolic.terms, symbolic.arithmetic
    amount = symbolic.of(share.amount, frames)
    least, most = arithmetic.smaller(amount, ZERO), arithmetic.greater(amount, ZERO)
    return terms.unknown("real", (share, frames), lambda part: terms.within(part, least, most))


def in_order(symbolic: Evaluator) -> Iterator[Symbolic]:
    """That each list of a small world stands in the order of its first key, and that a series has no gap."""
    terms, world = symbolic.terms, symbolic.world
    for holder in (world.root, *world.items):
        for thing in (thing for thing in holder.thing.children if thing.order and not thing.derived):
            assert thing.order
            for first, second in pairwise(holder.lists[thing.slot]):
                before, after = (symbolic.of(thing.order[0], (item,)) for item in (first, second))
                if thing.consecutive:
                    yield terms.implies(
                        second.present, terms.both(first.present, terms.equal(terms.plus(before, 1), after))
                    )
                elif thing.order[0].type.is_ordered:
                    yield terms.implies(terms.both(first.present, second.present), terms.at_most(before, after))
