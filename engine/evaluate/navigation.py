"""Moves between the things of one request, and gathers the refusals met on the way."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import Any, TypeVar

from engine.compile.sequences import each
from engine.evaluate.derived import by_keys, derived_instance
from engine.evaluate.request import missing
from engine.model.expressions import Expression
from engine.model.problems import CannotCompute, Problem, Refusal, pointer
from engine.model.things import PARENT, PATH, Gathering, Instance, Step, ToManyStep

Item = TypeVar("Item")


def settled_by(decisive: bool, test: Callable[[Item], Any], items: Iterable[Item]) -> bool:
    """One true item settles an 'or', and one false an 'and', whatever facts the others miss.

    Where an item fails after one that misses a fact, the fact is what is reported: it might have settled the matter.
    """
    needed: dict[Problem, None] = {}
    for item in items:
        try:
            if test(item) == decisive:
                return decisive
        except (CannotCompute, Refusal) as error:
            if isinstance(error, Refusal) and error.only_missing_facts:
                needed.update(dict.fromkeys(error.problems))
            elif needed:
                break
            else:
                raise
    if needed:
        raise Refusal(needed)
    return not decisive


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

    def spread(self, instance: Instance, to_many: tuple[ToManyStep, ...]) -> list[Instance]:
        found = [instance]
        for hop in to_many:
            found = [item for items in each(partial(self._items_along, hop), found) for item in items]
        return found

    def spread_where_given(self, instance: Instance, to_many: tuple[ToManyStep, ...]) -> list[Instance]:
        """Passes over a list that is left out, without losing the items of the others."""
        if not to_many:
            return [instance]
        try:
            items = self._items_along(to_many[0], instance)
        except Refusal:
            return []
        return [found for item in items for found in self.spread_where_given(item, to_many[1:])]

    def _items_along(self, hop: ToManyStep, instance: Instance) -> list[Instance]:
        thing = hop.target
        if hop.kind == "single":
            return [instance[hop.slot]] if hop.slot in instance else []
        if hop.kind == "stored":
            return list(instance[hop.slot])
        if hop.gathering:
            keys = instance[hop.gathering.derived.index_slot]
            return self._members(hop.gathering, instance[PARENT]).get(keys, [])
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
