"""Reads a request that has nothing wrong with it, in about half the time that it takes to look for every error.

It checks each fact with the same functions as the thorough reader, and raises at the first thing out of the ordinary.
"""

from collections.abc import Callable
from functools import lru_cache
from typing import Any, TypeAlias

from engine.evaluate.fact_readers import Reader, reader_for
from engine.model import limits
from engine.model.calendar import Span
from engine.model.contract import Contract, Question
from engine.model.things import PARENT, PATH, Fact, Instance, Thing

Seen: TypeAlias = dict[Thing, list[Instance]]
_ThingReader: TypeAlias = Callable[[Any, Instance | None, str, Seen], Instance]


class QuickReader:
    def __init__(self, contract: Contract, question: Question) -> None:
        self._contract, self._question = contract, question
        self._things: list[Thing] = []
        self._read = self._reader(contract.request, list(question.takes))
        self._identified = [(thing, thing.identifier.slot) for thing in self._things if thing.identifier and thing.many]
        self._links = [fact for thing in self._things for fact in thing.facts.values() if fact.link]
        self._untaken = [
            thing.slot for thing in contract.request.children if thing.many and thing not in question.takes
        ]

    def read(self, request: Any) -> Instance | None:
        seen: Seen = {thing: [] for thing in self._things}
        try:
            root = self._read(request, None, "", seen)
            self._link(seen)
        except (KeyError, TypeError, ValueError):
            return None
        for slot in self._untaken:
            root[slot] = []
        return root if sum(map(len, seen.values())) <= limits.REQUEST_THINGS else None

    def _link(self, seen: Seen) -> None:
        by_identifier: dict[Thing | None, dict[str, Instance]] = {}
        for thing, slot in self._identified:
            by_identifier[thing] = found = {instance[slot]: instance for instance in seen[thing]}
            if len(found) != len(seen[thing]):
                raise ValueError
        for fact in self._links:
            assert fact.link
            targets, referrers = by_identifier[fact.link], fact.link.referrers.get(fact)
            for instance in seen[fact.thing]:
                instance[fact.link_slot] = target = targets[instance[fact.slot]]
                if referrers:
                    target[referrers].append(instance)

    def _fact_reader(self, fact: Fact) -> Reader:
        read = reader_for(fact, self._contract)
        is_free_text = fact.type.kind == "text" and fact not in fact.thing.required_facts
        return read if is_free_text or fact.type.kind in ("set", "map") else lru_cache(4096, typed=True)(read)

    def _reader(self, thing: Thing, children: list[Thing]) -> _ThingReader:
        self._things.append(thing)
        stored = [child for child in children if not child.derived]
        readers = {name: (fact.slot, self._fact_reader(fact)) for name, fact in thing.facts.items()}
        readers |= {child.key: (child.slot, _as_given) for child in stored}
        nested = [(child.slot, self._child_reader(child)) for child in stored]
        times = [(fact.slot, fact.name) for fact in thing.facts.values() if fact.type.kind == "time"]
        referrer_slots = list(thing.referrers.values())

        def read(given: Any, parent: Instance | None, path: str, seen: Seen) -> Instance:
            instance: Instance = {PARENT: parent, PATH: path}
            for key, value in dict.items(given):
                slot, read_fact = readers[key]
                instance[slot] = read_fact(value)
            seen[thing].append(instance)
            if times:
                for slot, name in times:
                    if type(span := instance.get(slot)) is Span:
                        instance[slot] = span.found_at(f"{path}/{name}")
            if referrer_slots:
                for slot in referrer_slots:
                    instance[slot] = []
            if nested:
                for slot, read_child in nested:
                    instance[slot] = read_child(instance.get(slot), instance, path, seen)
            return instance

        return read

    def _child_reader(self, thing: Thing) -> Callable[[Any, Instance, str, Seen], Any]:
        read, key = self._reader(thing, thing.children), thing.key
        optional, at_least = thing.optional or thing in self._question.optional, thing.at_least
        distinct = thing.distinct and thing.distinct.slot

        def single(given: Any, parent: Instance, path: str, seen: Seen) -> Instance:
            if given is None and not optional:
                raise ValueError
            return read({} if given is None else given, parent, f"{path}/{key}", seen)

        def many(given: Any, parent: Instance, path: str, seen: Seen) -> list[Instance]:
            if given is None and optional:
                return []
            if type(given) is not list or not at_least <= len(given) <= limits.REQUEST_THINGS:
                raise ValueError
            items = [read(item, parent, f"{path}/{key}/{index}", seen) for index, item in enumerate(given)]
            if distinct and len(items) > 1 and len({item[distinct] for item in items}) != len(items):
                raise ValueError
            return items

        return many if thing.many else single


def _as_given(value: Any) -> Any:
    return value
