"""What one thing can reach: the single things around it, and the lists beneath them."""

from collections.abc import Callable
from typing import TypeAlias, TypeVar

from engine.model.things import PARENT, Step, Thing, ToManyStep

Route: TypeAlias = tuple[Step, ...]
Found = TypeVar("Found")


def rings(start: Thing, gathered: bool = True) -> list[list[tuple[Thing, Route]]]:
    """The things that `start` has exactly one of, nearest first: itself, what holds it, what it links to."""
    found: list[list[tuple[Thing, Route]]] = []
    ring: list[tuple[Thing, Route]] = [(start, ())]
    seen = {start}
    while ring:
        found.append(ring)
        following: dict[tuple[Thing, str], Route] = {}
        for thing, route in ring:
            # The links of a neighbouring single thing say nothing about `start`.
            went_down = any(_is_down(step) for step in route)
            for step in thing.steps:
                if step.target not in seen and (gathered or not step.gathering) and (_is_down(step) or not went_down):
                    following.setdefault((step.target, step.key if step.target.many else ""), (*route, step))
        ring = [(target, route) for (target, _), route in following.items()]
        seen.update(target for target, _ in ring)
    return found


def _is_down(step: Step) -> bool:
    return step.slot != PARENT and step.slot == step.target.slot


def nearest_with(start: Thing, pick: Callable[[Thing, Route], Found | None]) -> list[tuple[Thing, Route, Found]]:
    """What `pick` finds in the nearest ring where it finds anything. More than one is an ambiguity."""
    start.rings = start.rings or rings(start)
    for ring in start.rings:
        if found := [(thing, route, picked) for thing, route in ring if (picked := pick(thing, route)) is not None]:
            return found
    return []


def descent(start: Thing, wanted: Callable[[Thing], bool], stored_only: bool = False) -> tuple[ToManyStep, ...] | None:
    """The shortest way down from `start` to all the things that `wanted` describes."""
    ways: list[tuple[Thing, tuple[ToManyStep, ...]]] = [(start, ())]
    seen = {start}
    for thing, way in ways:
        for hop in thing.to_many:
            # Members are reached through a derived thing only by starting from it: its list may not hold them all.
            if (hop.kind == "members" and way) or (stored_only and hop.kind in ("derived", "members")):
                continue
            if wanted(hop.target):
                return (*way, hop)
            if hop.target not in seen:
                seen.add(hop.target)
                ways.append((hop.target, (*way, hop)))
    return None
