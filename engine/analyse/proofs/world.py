"""The things of an imagined request."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass, field
from typing import Any, TypeAlias

from engine.analyse.proofs.terms import OutOfBudget, Symbolic, Term, Terms
from engine.model.contract import Contract, Question
from engine.model.expressions import Expression
from engine.model.things import PARENT, Gathering, Step, Thing, ToManyStep

_MOST_ITEMS_IN_A_SMALL_WORLD = 200


@dataclass(eq=False)
class Item:
    thing: Thing
    present: Symbolic
    origin: Symbolic = True  # the unknown that says whether the item, or the one that implies it, exists
    steps: dict[int, Item] = field(default_factory=dict)  # by slot: its parent, and what it links to
    lists: dict[int, list[Item]] = field(default_factory=dict)  # by slot: the items imagined so far
    keys: tuple[Symbolic, ...] = ()  # a derived item's facts


Frames: TypeAlias = tuple[Any, ...]  # the clause's own item, then the item or option of each enclosing aggregate
Members: TypeAlias = list[tuple[Symbolic, Item]]  # each with the condition under which it is one


class World:
    """With a `size`, lists have at most that many items. Without, any number, of which a few have names."""

    evaluate: Callable[[Expression, tuple[Item]], Symbolic]

    def __init__(self, contract: Contract, terms: Terms, size: int = 0) -> None:
        self.contract, self.terms, self.size = contract, terms, size
        self.root = Item(contract.request, True)
        self.items: list[Item] = []  # those that a request would hold, each after its parent
        self.in_play: Callable[[Symbolic], bool] = lambda _: True  # keeps out the items of other proofs, by origin
        self._named: dict[Hashable, Item] = {}
        if size:
            self._populate(self.root)
            for item in self.items:
                for fact in item.thing.facts.values():
                    if fact.link:
                        target = next(other for other in self.items if other.thing is fact.link)
                        self._link(item, fact.link_slot, target)

    def taken(self, thing: Thing) -> Symbolic:
        """Whether the question takes the part of a request that this thing is in."""
        while thing.parent and thing.parent.parent:
            thing = thing.parent
        return self.terms.unknown("boolean", ("taken", thing)) if thing.parent and not thing.derived else True

    def is_asked(self, question: Question) -> Symbolic:
        """That the request has the parts which the question takes, and no others."""
        terms, top = self.terms, self.contract.request.children
        return terms.all(self.taken(t) if t in question.takes or t.derived else terms.no(self.taken(t)) for t in top)

    def _populate(self, parent: Item) -> None:
        for thing in (child for child in parent.thing.children if not child.derived):
            # Every link leads to one item, so that a list that is distinct by a link has one item too.
            is_linked = any(fact.link is thing for fact in self.contract.facts)
            only_one = not thing.many or is_linked or (thing.distinct and thing.distinct.link)
            for position in range(max(1 if only_one else self.size, thing.at_least)):
                if len(self.items) >= _MOST_ITEMS_IN_A_SMALL_WORLD:
                    raise OutOfBudget
                is_certain = not thing.many or is_linked or position < thing.at_least
                exists = is_certain or self.terms.unknown("boolean", ("exists", parent, thing, position))
                self._populate(self._new(thing, self.terms.both(parent.present, exists), exists, parent))

    def _new(self, thing: Thing, present: Symbolic, origin: Symbolic, parent: Item | None = None) -> Item:
        assert thing.parent
        parent = parent or self._some(thing.parent, present, origin)
        item = Item(thing, self.terms.both(present, self.taken(thing)), origin, {PARENT: parent})
        parent.lists.setdefault(thing.slot, []).append(item)
        self.items.append(item)
        return item

    def _some(self, thing: Thing, present: Symbolic, origin: Symbolic) -> Item:
        """An item of which nothing is known, but that it exists where `present` holds."""
        if thing.parent is None:
            return self.root
        if thing.many:
            return self._new(thing, present, origin)
        return self._single(self._some(thing.parent, present, origin), thing)

    def _single(self, parent: Item, thing: Thing) -> Item:
        known = parent.lists.get(thing.slot)
        return known[0] if known else self._new(thing, parent.present, parent.origin, parent)

    def anyone(self, thing: Thing, keys: tuple[Symbolic, ...]) -> Item:
        """One item, the same each time, that stands for any of a thing."""
        if thing not in self._named:
            exists = self.terms.unknown("boolean", (self, thing))
            found = self._some(thing.parent if thing.derived and thing.parent else thing, exists, exists)
            self._named[thing] = self._derived(thing, found, keys) if thing.derived else found
        return self._named[thing]

    def _link(self, item: Item, slot: int, target: Item) -> None:
        item.steps[slot] = target
        for fact, listed in target.thing.referrers.items():
            if fact.link_slot == slot:
                target.lists.setdefault(listed, []).append(item)

    def follow(self, item: Item, route: tuple[Step, ...]) -> Item:
        for step in route:
            if step.gathering:
                item = self._gathered(step.gathering, item)
            elif step.slot == step.target.slot:
                item = self._single(item, step.target)
            else:
                if step.slot not in item.steps:
                    self._link(item, step.slot, self._some(step.target, item.present, item.origin))
                item = item.steps[step.slot]
        return item

    def _gathered(self, gathering: Gathering, member: Item) -> Item:
        keys = tuple(self.evaluate(key, (member,)) for key in gathering.keys)
        return self._derived(gathering.derived, self.follow(member, gathering.to_parent), keys)

    def _derived(self, thing: Thing, parent: Item, keys: tuple[Symbolic, ...]) -> Item:
        if (thing, parent, keys) not in self._named:
            origin = next((key for key in keys if isinstance(key, Term)), True)
            item = self._named[thing, parent, keys] = Item(thing, parent.present, origin, {PARENT: parent}, keys=keys)
            parent.lists.setdefault(thing.slot, []).append(item)
        return self._named[thing, parent, keys]

    def is_complete(self, to_many: tuple[ToManyStep, ...]) -> bool:
        return bool(self.size) or all(hop.kind == "single" for hop in to_many)

    def spread(self, item: Item, to_many: tuple[ToManyStep, ...], name: Hashable = None) -> Members:
        """The items known to be there or, given a name in the open world, one that stands for any of them."""
        found: Members = [(True, item)]
        for hop in to_many:
            self.terms.spend(len(found))
            found = [
                (self.terms.both(outer, inner), member)
                for outer, holder in found
                for inner, member in self._items_along(holder, hop, None if self.size else name)
            ]
        return [(condition, member) for condition, member in found if condition is not False]

    def _items_along(self, holder: Item, hop: ToManyStep, name: Hashable) -> Members:
        if hop.kind == "single":
            return [(self.taken(hop.target), self._single(holder, hop.target))]
        if hop.gathering:
            members = self.spread(holder.steps[PARENT], hop.gathering.from_parent, name)
            gathered = [(there, member, self._gathered(hop.gathering, member)) for there, member in members]
            return [(self.terms.both(there, self._same(at, holder)), member) for there, member, at in gathered]
        if hop.kind == "derived":
            return self._for_each(holder, hop.target, name) if hop.target.each else list(self._made(holder, hop, name))
        items = self._known(holder, hop.slot) if name is None else [self._any_one(holder, hop, name)]
        return [(item.present, item) for item in items]

    def _known(self, holder: Item, slot: int) -> list[Item]:
        return [item for item in holder.lists.get(slot, ()) if item.origin is True or self.in_play(item.origin)]

    def _any_one(self, holder: Item, hop: ToManyStep, name: Hashable) -> Item:
        key, thing = (holder, hop.slot, name), hop.target
        if key not in self._named:
            exists = self.terms.unknown("boolean", key)
            present = self.terms.both(holder.present, exists)
            if hop.slot == thing.slot:
                self._named[key] = self._new(thing, present, exists, holder)
            else:
                self._named[key] = self._new(thing, present, exists)
                link = next(fact for fact, slot in holder.thing.referrers.items() if slot == hop.slot)
                self._link(self._named[key], link.link_slot, holder)
        return self._named[key]

    def _same(self, first: Item, second: Item) -> Symbolic:
        return self.terms.all(map(self.terms.equal, first.keys, second.keys))

    def _made(self, holder: Item, hop: ToManyStep, name: Hashable) -> Iterator[tuple[Symbolic, Item]]:
        """A derived item for each member whose keys no earlier member has."""
        terms, earlier = self.terms, list[tuple[Symbolic, Item]]()
        for gathering in hop.target.gatherings:
            for there, member in self.spread(holder, gathering.from_parent, name):
                item = self._gathered(gathering, member)
                is_repeated = self.size and terms.any(terms.both(c, self._same(item, other)) for c, other in earlier)
                yield terms.both(there, terms.no(is_repeated)), item
                earlier.append((there, item))

    def _for_each(self, holder: Item, thing: Thing, name: Hashable) -> Members:
        assert thing.each
        terms, listed = self.terms, self.evaluate(thing.each, (holder,))
        codes = option_codes(self.contract, thing.each.type.choice)
        if self.size:
            return [(there, self._derived(thing, holder, (codes[option],))) for option, there in listed.items()]
        items = self._known(holder, thing.slot)
        if name is not None:
            key = terms.unknown("integer", (holder, thing, name), lambda key: terms.within(key, 0, len(codes) - 1))
            items = [self._derived(thing, holder, (key,))]
        return [(is_among(terms, item.keys[0], listed, codes), item) for item in items]


def option_codes(contract: Contract, choice: str) -> dict[str, int]:
    return {option: code for code, option in enumerate(contract.choices[choice].options)}


def is_among(terms: Terms, option: Symbolic, members: dict[str, Symbolic], codes: dict[str, int]) -> Symbolic:
    return terms.any(terms.both(terms.equal(option, codes[name]), there) for name, there in members.items())
