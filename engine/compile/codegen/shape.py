"""Which facts and lists some requests give.

A contract has a hundred facts, and a portfolio or a caller uses the same twenty every time. Code written for that shape
leaves out every clause that waits for one of the others.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from engine.model import limits
from engine.model.contract import Question
from engine.model.things import Fact, Thing


@dataclass(frozen=True)
class Shape:
    given: frozenset[Fact | Thing] = frozenset()  # facts that some item gives, and lists that have an item
    omitted: frozenset[Fact | Thing] = frozenset()  # facts and lists that some item leaves out

    @classmethod
    def of(cls, items: Iterable[tuple[Thing, dict[str, Any]]]) -> "Shape":
        given, omitted = set[Fact | Thing](), set[Fact | Thing]()
        for thing, keys in {(thing, frozenset(k for k in item if item[k] is not None)) for thing, item in items}:
            given.add(thing)
            omitted.update(child for child in thing.children if child.many and child.key not in keys)
            for name, fact in thing.facts.items():
                (given if name in keys else omitted).add(fact)
        return cls(frozenset(given), frozenset(omitted))

    def __or__(self, other: "Shape") -> "Shape":
        return Shape(self.given | other.given, self.omitted | other.omitted)

    def covers(self, other: "Shape") -> bool:
        return other.given <= self.given and other.omitted <= self.omitted

    def always_gives(self, fact: Fact) -> bool:
        is_structural = fact.thing.derived or fact in fact.thing.required_facts
        return is_structural or (fact in self.given and fact not in self.omitted)

    def may_give(self, fact: Fact) -> bool:
        return fact in self.given or self.always_gives(fact)

    def absent_lists(self, thing: Thing, question: Question) -> list[Thing]:
        """Its own list and those above it that may be left out: each is missing if the answer goes through it."""
        if thing.parent is None or thing.parent.parent is None:
            return []
        is_absent = thing.many and thing in self.omitted and not is_optional(thing, question)
        return [thing] * is_absent + self.absent_lists(thing.parent, question)


def is_optional(thing: Thing, question: Question) -> bool:
    return thing.optional or thing in question.optional


def stored_children(thing: Thing, question: Question) -> list[Thing]:
    return [child for child in (thing.children if thing.parent else question.takes) if not child.derived]


def items_in(thing: Thing, item: Any, question: Question) -> Iterator[tuple[Thing, dict[str, Any]]]:
    """This item of a request and all within it. What is malformed is passed over, since the reader reports it."""
    if isinstance(item, dict):
        yield thing, item
        for child in stored_children(thing, question):
            inner = item.get(child.key)
            if not child.many:
                yield from items_in(child, {} if inner is None else inner, question)
            elif isinstance(inner, list) and len(inner) <= limits.REQUEST_THINGS:
                for one in inner:
                    yield from items_in(child, one, question)
