"""Whether a waiver covers a breach. It covers only what its own clauses do."""

from typing import Any, NamedTuple

from engine.analyse.sampling.observation import Observation
from engine.model.clauses import Rule
from engine.model.guarantees import Guarantee, Waiver
from engine.model.things import Instance, Value


class WaiverView(NamedTuple):
    """What one waiver sees of one request."""

    conditions_hold: bool | None  # None where that turns on a missing fact
    decided: list[tuple[Rule | None, Any]]  # for each value that its clauses can set: the rule that did, and the result


def waiver_views(guarantee: Guarantee, observation: Observation, instance: Instance) -> list[WaiverView]:
    return [_view(waiver, observation, instance) for waiver in guarantee.waivers]


def _view(waiver: Waiver, observation: Observation, instance: Instance) -> WaiverView:
    decided: list[tuple[Rule | None, Any]] = []
    for read in waiver.decided:
        assert isinstance(read.field, Value)
        if (found := observation.tried(read, instance)) is None:
            decided.append((None, None))
        else:
            decided.append((observation.winner(read.field, observation.navigator.follow(instance, read.route)), found))
    outcomes = [observation.tried(condition, instance) for condition in waiver.conditions]
    return WaiverView(False not in outcomes and (None if None in outcomes else True), decided)


def is_waived(guarantee: Guarantee, observation: Observation, instance: Instance) -> bool | None:
    """None where the request lacks a fact that would tell."""
    outcomes = [
        seen.conditions_hold
        for waiver, seen in zip(guarantee.waivers, waiver_views(guarantee, observation, instance), strict=True)
        if any(rule and rule.clause in waiver.clauses for rule, _ in seen.decided)
    ]
    return True in outcomes or (None if None in outcomes else False)


def is_step_waived(guarantee: Guarantee, before: list[WaiverView], after: list[WaiverView]) -> bool:
    """Between two requests that are next to each other: what a waiver's clause decides is what changes."""
    return any(
        one != other and any(rule and rule.clause in waiver.clauses for rule, _ in (one, other))
        for waiver, first, second in zip(guarantee.waivers, before, after, strict=True)
        if first.conditions_hold or second.conditions_hold
        for one, other in zip(first.decided, second.decided, strict=True)
    )
