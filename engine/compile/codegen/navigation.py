"""Writes the moves between the things of a request, and keeps on each thing what is worked out of it.

In the source `r` is the request's record, and `s0` the record that a function is about.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import NamedTuple, TypeAlias

from engine.compile.codegen.figures import FigureWriter, denominator_of
from engine.compile.codegen.module import indented
from engine.compile.codegen.setting import Setting
from engine.compile.codegen.shape import stored_children
from engine.compile.codegen.statements import EMPTY, Block, Term
from engine.model.expressions import Expression
from engine.model.things import PARENT, Gathering, Step, Thing, ToManyStep

OfRecord: TypeAlias = Callable[[Term], Term]
REQUEST = Term("r")
_MOST_INLINED_LINES = 2


class Visit(NamedTuple):
    """The function being written, and the record for which the place in it is reached only once."""

    function: str
    subject: Term | None


class NavigationWriter(FigureWriter):
    context = "r"  # what every function takes after its records

    def __init__(self, setting: Setting) -> None:
        super().__init__(setting.module)
        self.program, self.question, self.shape = setting.program, setting.question, setting.shape
        self.records = setting.records
        self.visit = Visit("", REQUEST)
        self._bodies: dict[str, Block | None] = {}
        self._reentered: set[str] = set()  # read by their own function, before its denominator was known

    def apart(self, formula: Expression, owner: Term) -> Term:
        """A formula that belongs to no clause: a default, a key or a result."""
        raise NotImplementedError

    def body(self, thing: Thing, attribute: str, write: OfRecord) -> Block | None:
        """Of the function that works out an attribute. None while it is itself being written."""
        if attribute not in self._bodies:
            self._bodies[attribute] = None
            name, own = self.function(attribute), self._unique(thing) or Term("s0")
            with self.visiting(Visit(name, own)):
                body = self._bodies[attribute] = self.block(partial(self._written, attribute, write, own), {})
            lines = body.ending(f"s0.{attribute} = x = {{}}")
            self.module.define(name, f"s0, {self.context}", [*lines, "return x"])
        elif self._bodies[attribute] is None:
            self._reentered.add(attribute)
        return self._bodies[attribute]

    def _written(self, attribute: str, write: OfRecord, own: Term) -> Term:
        found = write(own)
        return self.held_over(1, found) if attribute in self._reentered else found

    def function(self, attribute: str) -> str:
        return self.module.name("f", (type(self), attribute))

    @contextmanager
    def visiting(self, visit: Visit) -> Iterator[None]:
        outer, self.visit = self.visit, visit
        try:
            yield
        finally:
            self.visit = outer

    def kept(self, thing: Thing, owner: Term, attribute: str, write: OfRecord, holds_records: bool = False) -> Term:
        """Worked out at the first use."""
        place = f"{owner}.{attribute}"
        if place in self.known:
            return self.known[place]
        body = self.body(thing, attribute, write)
        result = body.result if body and body.result and body.result.is_known else None
        if result and body and not body.lines:
            return result
        self.records.keep(thing, attribute, holds_records)
        name, over = self.module.name("t", place), body.result.over if body and body.result else 1
        working = [f"{name} = {self.function(attribute)}({owner}, {self.context})"]
        if body and self.is_shorter_than_a_call(body):
            with self.visiting(self.visit._replace(subject=None)):
                inlined = self.block(lambda: self.held_over(over, write(owner)), self.known)
            working = inlined.ending(f"{place} = {name} = {{}}")
        self.emit(f"{name} = {place}", f"if {name} is None:", *indented(working))
        self.known[place] = result or Term(name, over)
        return self.known[place]

    def is_shorter_than_a_call(self, body: Block) -> bool:
        return len(body.lines) <= _MOST_INLINED_LINES

    def visit_each(self, owner: Term | None, items: Term, body: Callable[[Term], Term | None]) -> None:
        """`owner` is the thing whose own list it is."""

        def visited(item: Term) -> Term | None:
            with self.visiting(self.visit._replace(subject=item if owner and self.is_visited(owner) else None)):
                return body(item)

        self.loop(items, visited)

    def is_visited(self, owner: Term) -> bool:
        subject = self.visit.subject
        is_single = subject and all(one.source.split(".")[0] == REQUEST.source for one in (owner, subject))
        return owner == subject or bool(is_single)

    def _unique(self, thing: Thing) -> Term | None:
        """One way to write a thing of which there is only one, by whichever route it is reached."""
        if thing.parent is None:
            return REQUEST
        above = None if thing.many or thing.derived else self._unique(thing.parent)
        return above and Term(f"{above}.v{thing.slot}")

    def _is_read(self, thing: Thing) -> bool:
        return thing.parent is None or thing in stored_children(thing.parent, self.question)

    def follow(self, owner: Term, route: tuple[Step, ...]) -> Term:
        for step in route:
            if step.gathering:
                owner = self._gathered(step.gathering, owner)
            elif step.slot == step.target.slot and not self._is_read(step.target):
                self.give_up()
            else:
                owner = self._unique(step.target) or self.term(f"{owner}.v{step.slot}")
        return owner

    def _gathered(self, gathering: Gathering, member: Term) -> Term:
        def made(own: Term) -> Term:
            overs = map(denominator_of, gathering.derived.facts.values())
            keys = [self.held_over(over, self.apart(key, own)) for over, key in zip(overs, gathering.keys, strict=True)]
            return self.derived(gathering.derived, self.follow(own, gathering.to_parent), *keys)

        return self.kept(gathering.member, member, f"v{gathering.slot}", made)

    def derived(self, thing: Thing, parent: Term, *keys: Term) -> Term:
        return self.let(f"{self.records.deriving(thing)}({', '.join(map(str, (parent, *keys)))})")

    def for_each(self, owner: Term, to_many: tuple[ToManyStep, ...], body: Callable[[Term], Term | None]) -> None:
        """Every item is found before the first is looked at, as in the interpreter."""
        if all(hop.kind in ("single", "stored") for hop in to_many):
            self._nested(owner, to_many, body)
        else:
            self.visit_each(owner, self.spread(owner, to_many), body)

    def _nested(self, owner: Term, to_many: tuple[ToManyStep, ...], body: Callable[[Term], Term | None]) -> None:
        if not to_many:
            body(owner)
        elif (hop := to_many[0]).kind != "single":
            self.visit_each(owner, self._listed(hop, owner), lambda item: self._nested(item, to_many[1:], body))
        elif self._is_read(hop.target):
            self._nested(self._unique(hop.target) or Term(f"{owner}.v{hop.slot}"), to_many[1:], body)

    def spread(self, owner: Term, to_many: tuple[ToManyStep, ...]) -> Term:
        items = self._listed(to_many[0], owner)
        for hop in to_many[1:]:
            items = self.collected(partial(self._extended, items, hop))
        return items

    def _extended(self, owners: Term, hop: ToManyStep, found: Term) -> None:
        def extend(owner: Term) -> None:
            if (items := self._listed(hop, owner)) != EMPTY:
                self.emit(f"{found} += {items}")

        self.loop(owners, extend)

    def collected(self, fill: Callable[[Term], None]) -> Term:
        """A new list, or EMPTY if `fill` never adds to it."""
        found, start = Term(self.module.name("x")), len(self.lines)
        fill(found)
        if not any(f"{found}.append(" in line or f"{found} += " in line for line in self.lines[start:]):
            return EMPTY
        self.lines.insert(start, f"{found} = []")
        return found

    def _listed(self, hop: ToManyStep, owner: Term) -> Term:
        thing = hop.target
        if hop.kind == "single":
            return Term(f"({owner}.v{hop.slot},)") if self._is_read(thing) else EMPTY
        if hop.kind == "stored":
            return self._stored(hop, Term(f"{owner}.v{hop.slot}"))
        if hop.gathering:
            members = self._members(hop.gathering, self.term(f"{owner}.v{PARENT}"))
            return self.let(f"{members}.get({owner}.keys, ())")
        deriving = self.records.deriving(thing)
        if thing.each:
            return self._mapped(self.apart(thing.each, owner), lambda option: f"{deriving}({owner}, {option})")
        keys = ", ".join(f"**{self._members(gathering, owner)}" for gathering in thing.gatherings)
        return self._mapped(Term(f"{{{keys}}}"), lambda one: f"{owner}.v{thing.index_slot}[{one}]")

    def _stored(self, hop: ToManyStep, items: Term) -> Term:
        """The items in a thing, or those that link to it."""
        thing, absent = hop.target, self.shape.absent_lists(hop.target, self.question)
        if not self._is_read(thing):
            return EMPTY
        if thing in absent or (absent and hop.slot != thing.slot):
            self.branch(self.term(f"({items} is None)"), self.give_up)
        return items if thing in self.shape.given else EMPTY

    def _mapped(self, items: Term, made: Callable[[Term], str]) -> Term:
        found = self.variable("[]")
        self.loop(items, lambda item: self.emit(f"{found}.append({made(item)})"))
        return found

    def _members(self, gathering: Gathering, parent: Term) -> Term:
        """By the keys of their derived thing."""

        def sorted_by_keys(own: Term) -> Term:
            found = self.variable("{}")

            def add(member: Term) -> None:
                self.emit(f"{found}.setdefault({self._gathered(gathering, member)}.keys, []).append({member})")

            self.for_each(own, gathering.from_parent, add)
            return found

        assert gathering.derived.parent
        return self.kept(gathering.derived.parent, parent, f"v{gathering.members_slot}", sorted_by_keys, True)
