"""Derived things, made on demand: one under each parent for each combination of keys."""

from typing import Any

from engine.model.things import PARENT, PATH, Instance, Thing


def derived_instance(thing: Thing, parent: Instance, facts: tuple[Any, ...]) -> Instance:
    """The parent keeps those made so far in the thing's index slot; each keeps its own keys in the same slot.

    Texts that `==` joins are one key, and the instance shows the spelling that made it.
    """
    index: dict[tuple[Any, ...], Instance] = parent.setdefault(thing.index_slot, {})
    keys = facts
    if loose := thing.loose_keys:
        keys = tuple(loose[at](fact) if at in loose else fact for at, fact in enumerate(facts))
    if keys in index:
        return index[keys]
    instance = index[keys] = {PARENT: parent, PATH: parent[PATH], thing.index_slot: keys}
    for position, slot in thing.key_slots:
        instance[slot] = facts[position]
    return instance


def by_keys(thing: Thing, members: list[Instance], derived: list[Instance]) -> dict[tuple[Any, ...], list[Instance]]:
    sorted_members: dict[tuple[Any, ...], list[Instance]] = {}
    for member, instance in zip(members, derived, strict=True):
        sorted_members.setdefault(instance[thing.index_slot], []).append(member)
    return sorted_members
