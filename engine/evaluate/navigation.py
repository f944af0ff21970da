"""Moves between the things of one request, and gathers the refusals met on the way."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import Any, TypeVar

from engine.compile.derived import by_keys, derived_instance
from engine.evaluate.request import missing
from engine.model.expressions import Expression
from engine.model.problems import Problem, Refusal, pointer
from engine.model.things import PARENT, PATH, Fan, Gathering, Instance, Step

Item = TypeVar("Item")
Result = TypeVar("Result")
_KEPT_PROBLEMS = 250  # from one item: a few more than are reported, and few enough to keep the work linear


def each(function: Callable[[Item], Result], items: Iterable[Item]) -> list[Result]:
    """Goes on past a refusal, so that every missing fact is reported at once."""
    results, problems = [], dict[Problem, None]()
    for item in items:
        try:
            results.append(function(item))
        except Refusal as refusal:
            problems.update(dict.fromkeys(refusal.problems[:_KEPT_PROBLEMS]))
    if problems:
        raise Refusal(problems)
    return results


class Navigator:
    def __init__(self, key_of: Callable[[Expression, Instance], Any]) -> None:
        self._key_of = key_of

    def follow(self, instance: Instance, route: tuple[Step, ...]) -> Instance:
        for step in route:
            if step.slot in instance:
                instance = instance[step.slot]
            elif step.gathering:
                instance = self._gathered(step.gathering, instance)
            else:
                raise Refusal([missing(step.target.label, pointer(instance[PATH], step.key))])
        return instance

    def spread(self, instance: Instance, fans: tuple[Fan, ...]) -> list[Instance]:
        found = [instance]
        for fan in fans:
            found = [item for items in each(partial(self._fan, fan), found) for item in items]
        return found

    def _fan(self, fan: Fan, instance: Instance) -> list[Instance]:
        thing = fan.target
        if fan.kind == "single":
            return [instance[fan.slot]] if fan.slot in instance else []
        if fan.kind == "stored":
            return list(instance[fan.slot])
        if fan.gathering:
            keys = instance[fan.gathering.derived.index_slot]
            return self._members(fan.gathering, instance[PARENT]).get(keys, [])
        if thing.each:
            listed: Iterable[tuple[Any, ...]] = [(option,) for option in self._key_of(thing.each, instance)]
        else:
            listed = {keys: None for gathering in thing.gatherings for keys in self._members(gathering, instance)}
        return [derived_instance(thing, instance, keys) for keys in listed]

    def _gathered(self, gathering: Gathering, member: Instance) -> Instance:
        if gathering.slot not in member:
            keys = tuple(each(lambda key: self._key_of(key, member), gathering.keys))
            member[gathering.slot] = derived_instance(gathering.derived, self.follow(member, gathering.to_parent), keys)
        instance: Instance = member[gathering.slot]
        return instance

    def _members(self, gathering: Gathering, parent: Instance) -> dict[tuple[Any, ...], list[Instance]]:
        if gathering.members_slot not in parent:
            members = self.spread(parent, gathering.from_parent)
            derived = each(lambda member: self._gathered(gathering, member), members)
            parent[gathering.members_slot] = by_keys(gathering.derived, members, derived)
        sorted_members: dict[tuple[Any, ...], list[Instance]] = parent[gathering.members_slot]
        return sorted_members
