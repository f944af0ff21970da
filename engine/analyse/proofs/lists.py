"""Sums, counts, extremes and tests over lists, as terms."""

from collections.abc import Callable, Hashable
from functools import reduce
from typing import Any, Protocol, TypeAlias

from engine.analyse.proofs.arithmetic import Arithmetic
from engine.analyse.proofs.facts import Facts
from engine.analyse.proofs.terms import Symbolic, Terms
from engine.analyse.proofs.world import Frames, World
from engine.model.expressions import Aggregate, Collection, Expression
from engine.model.numbers import ONE, ZERO

Kept: TypeAlias = list[tuple[Symbolic, Symbolic]]  # for each item: whether it counts, and what the body comes to


class Evaluator(Protocol):
    terms: Terms
    world: World
    facts: Facts
    arithmetic: Arithmetic

    def of(self, formula: Expression, frames: Frames) -> Symbolic: ...


def members(
    symbolic: Evaluator, aggregate: Aggregate, frames: Frames, name: Hashable = None
) -> list[tuple[Any, Frames]]:
    """For each item: whether it is in the list, and the frames in which the body is read."""
    over, world = aggregate.over, symbolic.world
    if isinstance(over, Collection):
        found = world.spread(world.follow(frames[over.frame], over.route), over.to_many, name)
        return [(there, (*frames, item)) for there, item in found]
    codes = symbolic.facts.codes(over.type.choice)
    return [(there, (*frames, codes[key])) for key, there in symbolic.of(over, frames).items() if there is not False]


def aggregated(symbolic: Evaluator, aggregate: Aggregate, frames: Frames) -> Symbolic:
    if not isinstance(aggregate.over, Collection) or symbolic.world.is_complete(aggregate.over.to_many):
        return of_kept(symbolic, aggregate, frames, _kept(symbolic, aggregate, frames))
    if aggregate.function == "count":
        result = symbolic.terms.unknown("integer", (aggregate, frames))
    else:
        result = symbolic.facts.anything(aggregate.type, (aggregate, frames))
    result.lemma = lambda: symbolic.terms.both(
        _has_an_item(symbolic, aggregate, frames),
        bounds(symbolic, aggregate, frames, result, _kept(symbolic, aggregate, frames)),
    )
    return result


def _has_an_item(symbolic: Evaluator, aggregate: Aggregate, frames: Frames) -> Symbolic:
    """A list with `at_least` has one, and so has a thing that exists only to gather its members."""
    over, terms, world = aggregate.over, symbolic.terms, symbolic.world
    assert isinstance(over, Collection)
    holder, last = world.follow(frames[over.frame], over.route), over.to_many[-1]
    is_stored = all(
        hop.slot == hop.target.slot and (hop.target.at_least or hop.kind == "single") for hop in over.to_many
    )
    is_gathered = (
        len(over.to_many) == 1 and last.gathering and not holder.thing.each and len(holder.thing.gatherings) == 1
    )
    if aggregate.function != "count" or not (is_stored or is_gathered) or last.target.optional:
        return True
    is_there = terms.any(there for there, _ in members(symbolic, aggregate, frames, "first"))
    return terms.implies(terms.both(holder.present, world.taken(last.target)), is_there)


def _kept(symbolic: Evaluator, aggregate: Aggregate, frames: Frames, name: Hashable = None) -> Kept:
    return kept_among(symbolic, aggregate, members(symbolic, aggregate, frames, name))


def kept_among(symbolic: Evaluator, aggregate: Aggregate, listed: list[tuple[Any, Frames]]) -> Kept:
    kept = []
    for there, inner in listed:
        counts = symbolic.terms.both(there, aggregate.where is None or symbolic.of(aggregate.where, inner))
        kept += [] if counts is False else [(counts, symbolic.of(aggregate.body, inner))]
    return kept


def of_kept(symbolic: Evaluator, aggregate: Aggregate, frames: Frames, kept: Kept) -> Symbolic:
    terms, arithmetic = symbolic.terms, symbolic.arithmetic
    match aggregate.function:
        case "any":
            return terms.any(terms.both(*item) for item in kept)
        case "all":
            return terms.all(terms.implies(*item) for item in kept)
        case "sum" | "count":
            return terms.sum(terms.choose(*item, ZERO) for item in kept)
        case "product":
            return reduce(arithmetic.product, (terms.choose(*item, ONE) for item in kept), ONE)
    better = arithmetic.smaller if aggregate.function == "min" else arithmetic.greater
    best, found = symbolic.of(aggregate.otherwise, frames) if aggregate.otherwise else ZERO, False
    for counts, value in kept:
        best = terms.choose(counts, terms.choose(found, better(best, value), value), best)
        found = terms.either(found, counts)
    return best


def bounds(symbolic: Evaluator, aggregate: Aggregate, frames: Frames, result: Symbolic, known: Kept) -> Symbolic:
    """What is true over a list of any length: of the items known, and of one that is named for deciding the result."""
    terms, function = symbolic.terms, aggregate.function

    def some(role: str, test: Callable[[Symbolic], Symbolic]) -> Symbolic:
        named = _kept(symbolic, aggregate, frames, (result, role))
        return terms.any(terms.both(counts, test(value)) for counts, value in named)

    if function in ("any", "all"):
        decides: Callable[[Symbolic], Symbolic] = terms.both if function == "any" else terms.no
        by_known = terms.any(terms.both(counts, decides(value)) for counts, value in known)
        is_decided = decides(result)
        return terms.both(terms.implies(by_known, is_decided), terms.implies(is_decided, some("decisive", decides)))
    if function in ("sum", "count"):
        has_negative = some("negative", lambda value: terms.less(value, 0))
        at_least_each = terms.all(terms.implies(counts, terms.at_most(value, result)) for counts, value in known)
        return terms.both(
            terms.either(has_negative, terms.both(terms.at_most(0, result), at_least_each)),
            terms.either(terms.at_most(result, 0), some("positive", lambda value: terms.less(0, value))),
        )
    if function == "product":
        return terms.either(terms.within(result, 0, 1), some("odd", lambda value: terms.no(terms.within(value, 0, 1))))
    is_empty = terms.no(terms.any(counts for counts, _ in known))
    if aggregate.otherwise:
        is_empty = terms.both(is_empty, terms.equal(result, symbolic.of(aggregate.otherwise, frames)))
    sign = 1 if function == "max" else -1
    beyond = (terms.both(c, terms.less(terms.times(sign, result), terms.times(sign, value))) for c, value in known)
    return terms.both(
        terms.either(is_empty, some("extreme", lambda value: terms.equal(value, result))),
        terms.no(terms.any(beyond)),
    )
