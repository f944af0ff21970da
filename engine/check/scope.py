"""What a name means inside one formula."""

from collections.abc import Iterator
from dataclasses import field, replace
from functools import partial
from typing import TypeAlias

from engine.check.reach import Found, Route, descent, nearest_with, rings
from engine.model.clauses import Parameter
from engine.model.contract import Contract
from engine.model.diagnostics import nearest
from engine.model.expressions import Collection, Constant, Expression, Read, Variable
from engine.model.messages import Message, Named
from engine.model.records import record
from engine.model.things import Thing, ToManyStep
from engine.model.types import Type


class NameProblem(Exception):
    def __init__(self, message: str, name: str, suggestion: str | None = None, code: str = "unknown_name") -> None:
        super().__init__(message)
        self.name, self.suggestion, self.code = name, suggestion, code


@record
class Bound:
    """The name that an aggregate gives to each option of a set."""

    name: str
    type: Type


@record
class Reached:
    """Stands in a frame whose names are read from another thing, to which `route` leads."""

    thing: Thing
    route: Route


Frame: TypeAlias = Thing | Bound | Reached | None  # None is out of sight


@record
class Scope:
    """`frames` holds the clause's thing, then what each enclosing aggregate runs over. The innermost is tried first."""

    contract: Contract
    frames: tuple[Frame, ...]
    parameters: dict[str, Parameter] = field(default_factory=dict)

    def inside(self, *frames: Frame) -> "Scope":
        return Scope(self.contract, (*self.frames, *frames), self.parameters)

    def seen_from(self, frame: int, route: Route, thing: Thing) -> "Scope":
        """As deep as this one, with only the names that one thing can read."""
        frames = (Reached(thing, route) if index == frame else None for index in range(len(self.frames)))
        return replace(self, frames=tuple(frames))

    def things(self) -> Iterator[tuple[int, Route, Thing]]:
        for index in range(len(self.frames) - 1, -1, -1):
            if isinstance(frame := self.frames[index], Thing):
                yield index, (), frame
            elif isinstance(frame, Reached):
                yield index, frame.route, frame.thing

    def find(self, name: str) -> Expression | None:
        for index, frame in enumerate(self.frames):
            if isinstance(frame, Bound) and frame.name == name:
                return Variable(index, frame.type)
        if parameter := self.parameters.get(name):
            return Constant(parameter.value, parameter.type, parameter=name)
        for index, before, start in self.things():
            if own := start.field_named(name):  # as most are, and the nearest ring holds nothing else
                return Read(own, index, before)
            if found := nearest_with(start, lambda thing, _: thing.field_named(name)):
                _, route, only = _single(found, name)
                return Read(only, index, before + route)
        if group := self.contract.groups.get(name):
            return Constant(group.members, Type("set", choice=group.choice), group=name)
        return None

    def qualified(self, path: list[str]) -> Read:
        frame, route, thing = self._follow(path[:-1])
        if found := thing.field_named(path[-1]):
            return Read(found, frame, route)
        suggestion = nearest(path[-1], [*thing.facts, *thing.values])
        raise NameProblem(
            Message("unknown.field", thing=Named(thing.name, thing.label), name=path[-1]), path[-1], suggestion
        )

    def collection(self, path: list[str]) -> Collection | None:
        def beneath(thing: Thing, _: Route = ()) -> tuple[ToManyStep, ...] | None:
            return descent(thing, lambda target: target.many and target.key == path[-1])

        if len(path) > 1:
            frame, route, thing = self._follow(path[:-1])
            to_many = beneath(thing)
            return Collection(frame, route, to_many) if to_many else None
        for index, before, start in self.things():
            if found := nearest_with(start, beneath):
                _, route, way = _single(found, path[0])
                return Collection(index, before + route, way)
        return None

    def reach(self, wanted: Thing) -> tuple[int, Route]:
        """The way to the one such thing that the formula speaks of."""
        for frame, before, start in self.things():
            if found := nearest_with(start, lambda thing, _: thing is wanted or None):
                return frame, before + (found[0] if wanted.parent is None else _single(found, wanted.name))[1]
        raise NameProblem(Message("formulas.unreachable", name=wanted.name), wanted.name)

    def _follow(self, qualifiers: list[str]) -> tuple[int, Route, Thing]:
        starts = list(self.things())
        if qualifiers[0] == "this":
            starts, qualifiers = starts[-1:], qualifiers[1:]
        for frame, route, thing in starts:
            for name in qualifiers:
                found = nearest_with(thing, partial(_is_called, name))
                if not found:
                    break
                thing, more, _ = _single(found, name)
                route += more
            else:
                return frame, route, thing
        reachable = [thing.name for *_, start in starts for ring in rings(start) for thing, _ in ring]
        raise NameProblem(Message("formulas.unreachable", name=name), name, nearest(name, reachable))

    def unknown(self, name: str, options: tuple[str, ...]) -> NameProblem:
        here = next(self.things())[2]
        for owner in self.contract.things.values():
            if owner.field_named(name):
                use = Message("formulas.hint_gather", name=name, list=owner.key) if owner.many else ""
                return NameProblem(
                    Message(
                        "formulas.of_many",
                        name=name,
                        owner=Named(owner.name, owner.label),
                        thing=Named(here.name, here.label),
                        hint=use,
                    ),
                    name,
                )
        reachable = [thing for *_, start in self.things() for ring in rings(start) for thing, _ in ring]
        fields = [known for thing in reachable for known in (*thing.facts, *thing.values)]
        known = [*options, *self.parameters, *fields, *self.contract.groups]
        return NameProblem(Message("unknown.in_formula", name=name), name, nearest(name, known))


def _is_called(name: str, thing: Thing, route: Route) -> bool | None:
    return thing.name == name or (bool(route) and route[-1].key == name) or None


def _single(found: list[tuple[Thing, Route, Found]], name: str) -> tuple[Thing, Route, Found]:
    if len(found) > 1:
        ways = [f"{route[-1].key or thing.name}.{name}" for thing, route, _ in found]
        raise NameProblem(Message("formulas.ambiguous", name=name, ways=ways), name, code="ambiguous_name")
    return found[0]
