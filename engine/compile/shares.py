"""Splits an amount over the items of a list, so that the parts add up to it."""

from functools import partial
from typing import NamedTuple

from engine.compile.program import Run
from engine.compile.sequences import Listing, OfItem, Ordered, each
from engine.model.expressions import Share
from engine.model.messages import Message
from engine.model.numbers import ONE, ZERO, Number
from engine.model.problems import CannotCompute
from engine.model.things import Instance


class Portion(NamedTuple):
    value: Number
    total_weight: Number
    has_odd_unit: bool  # it got one of the units that rounding down left over


def shared(
    run: Run, share: Share, listing: Listing, where: OfItem | None, weight: OfItem, own: Instance, amount: Number
) -> Portion:
    ordered = run.sequences.ordered(listing)
    portions = run.sequences.once(
        (id(share), id(ordered), amount), partial(_split, run, share, ordered, where, weight, amount)
    )
    return portions[ordered.position(own)]


def _split(
    run: Run, share: Share, ordered: Ordered, where: OfItem | None, weight: OfItem, amount: Number
) -> list[Portion]:
    """Each gets its exact part, rounded down. The units left go to the largest remainders, and then to the first."""
    run.spend(len(ordered.items))
    weights = each(lambda item: weight(item) if where is None or where(item) else ZERO, ordered.items)
    total, units = sum(weights, ZERO), abs(amount) * share.scale
    if min(weights, default=ZERO) < 0 or (units and not total):
        raise CannotCompute(Message("sequences.no_weight"))
    parts = [divmod(units * one, total or ONE) for one in weights]
    left_over = int(units - sum(whole for whole, _ in parts))
    favoured = set(sorted(range(len(parts)), key=lambda at: -parts[at][1])[:left_over])
    unit = (-ONE if amount < 0 else ONE) / share.scale
    return [Portion((whole + (at in favoured)) * unit, total, at in favoured) for at, (whole, _) in enumerate(parts)]
