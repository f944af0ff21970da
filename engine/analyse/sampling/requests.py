"""Requests as JSON: making their lists, and changing their facts by pointer."""

from collections.abc import Iterator
from datetime import date, timedelta
from random import Random
from typing import Any, TypeAlias

from engine.model.calendar import Calendar, Span
from engine.model.contract import Question
from engine.model.numbers import HUNDRED, ONE, decimals
from engine.model.things import Thing
from engine.model.types import PERCENT, Type

Request: TypeAlias = dict[str, Any]
_LENGTHS, _LENGTHS_IF_OPTIONAL = (1, 1, 1, 2, 2, 3), (0, 0, 0, 0, 1, 2)
_MOST_ITEMS = 40  # in a whole request, unless its lists must be longer


def as_json(value: Any, found: Type, calendar: Calendar) -> Any:
    """A value of the engine's, as a request states it."""
    if found.is_numeric:
        figure = value * (HUNDRED if found == PERCENT else ONE)
        return int(figure) if figure.denominator == 1 else decimals(figure, at_most=4)
    if found.item:
        return {key: as_json(entry, found.item, calendar) for key, entry in value.items()}
    if found.kind == "time":
        return f"{calendar.local(value.first if isinstance(value, Span) else value):%Y-%m-%dT%H:%M}"
    if found.kind == "date":
        return date.fromordinal(value).isoformat()
    return list(value) if found.kind == "set" else value


def copied(node: Any) -> Any:
    if isinstance(node, dict):
        return {key: copied(inner) for key, inner in node.items()}
    return [copied(inner) for inner in node] if isinstance(node, list) else node


def item_at(request: Request, pointer: str) -> Any:
    """A single thing that the request leaves out is added to it."""
    node: Any = request
    for step in pointer.split("/")[1:]:
        if isinstance(node, dict) and node.get(step) is None:
            node[step] = {}
        node = node[int(step)] if isinstance(node, list) else node[step]
    return node


def items_of(thing: Thing, node: Any) -> Iterator[tuple[Thing, dict[str, Any]]]:
    """This item of a request, and every item within it."""
    if isinstance(node, dict):
        yield thing, node
        for child in thing.children:
            inner = node.get(child.key)
            for item in inner if isinstance(inner, list) else [inner]:
                yield from items_of(child, item)


class Shaper:
    """Gives requests their items, identifiers and links, and no other fact."""

    def __init__(self, root: Thing, question: Question, chance: Random) -> None:
        self._root, self._question, self._chance = root, question, chance
        self._room = 0

    def skeleton(self) -> Request:
        self._room = _MOST_ITEMS
        return self.linked({thing.key: self._content(thing) for thing in self._question.takes if not thing.derived})

    def add_item(self, request: Request, holder: dict[str, Any], thing: Thing) -> None:
        self._room = _MOST_ITEMS - sum(1 for _ in items_of(self._root, request))
        if self._room > 0:
            holder[thing.key] = [*(holder.get(thing.key) or []), self._item(thing)]
            self.linked(request)

    def _content(self, thing: Thing) -> Any:
        if not thing.many:
            return self._item(thing)
        is_optional = thing.optional or thing in self._question.optional
        length = self._chance.choice(_LENGTHS_IF_OPTIONAL if is_optional else _LENGTHS)
        return [self._item(thing) for _ in range(max(min(length, self._room), min(thing.at_least, _MOST_ITEMS)))]

    def _item(self, thing: Thing) -> dict[str, Any]:
        self._room -= 1
        return {child.key: self._content(child) for child in thing.children if not child.derived}

    def linked(self, request: Request) -> Request:
        """Numbers the items that have no identifier, and points each loose link at one of them."""
        known: dict[Thing, list[Any]] = {}
        items = list(items_of(self._root, request))
        for thing, item in items:
            if thing.identifier and thing.identifier.name in item:
                known.setdefault(thing, []).append(item[thing.identifier.name])
        for thing, item in items:
            if (fact := thing.identifier) and thing.many and fact.name not in item and not fact.link:
                taken = known.setdefault(thing, [])
                candidates = (_identifier(number, fact.type) for number in range(1, len(taken) + 2))
                item[fact.name] = next(candidate for candidate in candidates if candidate not in taken)
                taken.append(item[fact.name])
        for holder_thing, holder in [(thing, item) for thing, item in items if thing.children]:
            for thing in (child for child in holder_thing.children if holder.get(child.key) is not None):
                self._link(thing, holder, known)
        return request

    def _link(self, thing: Thing, holder: dict[str, Any], known: dict[Thing, list[Any]]) -> None:
        siblings = holder[thing.key] if thing.many else [holder[thing.key]]
        for fact in (fact for fact in thing.facts.values() if fact.link):
            targets = known.get(fact.link, []) if fact.link else []
            for item in [item for item in siblings if item.get(fact.name) not in targets]:
                used = [other.get(fact.name) for other in siblings] if fact is thing.distinct else []
                if free := [target for target in targets if target not in used]:
                    item[fact.name] = free[0] if self._chance.random() < 0.6 else self._chance.choice(free)
                else:
                    siblings[:] = [other for other in siblings if other is not item]


def _identifier(number: int, found: Type) -> Any:
    if found.kind == "date":
        return (date(2025, 5, 31) + timedelta(number)).isoformat()
    return number if found.is_numeric else str(number)
