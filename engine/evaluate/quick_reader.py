"""Reads a request of a known shape that has nothing wrong with it, and stops at the first surprise.

It is one generated function, which checks each fact as the thorough reader does. In its source, for the thing in
slot n, `gn` is what the request gives and `sn` its record.
"""

from collections.abc import Collection
from functools import partial
from typing import Any

from engine.compile.codegen.figures import denominator_of, numerator_over
from engine.compile.codegen.module import GiveUp, indented
from engine.compile.codegen.recurring import KeptValues
from engine.compile.codegen.setting import Setting
from engine.compile.codegen.shape import is_optional, stored_children
from engine.compile.series import is_consecutive
from engine.evaluate.fact_readers import Reader, reader_for
from engine.model import limits
from engine.model.calendar import Span
from engine.model.things import Fact, Thing


class _Cache(KeptValues):
    """A portfolio repeats its dates, prices and percentages. Quicker to ask than `lru_cache`."""

    def __init__(self, read: Reader) -> None:
        self._read = read

    def __missing__(self, given: Any) -> Any:
        self.add(given, found := self._read(given))
        return found


class QuickReader:
    def __init__(self, setting: Setting) -> None:
        self._module = module = setting.module
        self._contract, self._question = setting.program.contract, setting.question
        self._records, self._shape = setting.records, setting.shape
        self._constant, self._giving_up = module.constant, module.giving_up
        self._len, self._type = module.constant(len), module.constant(type)
        self._things: list[Thing] = []  # those that are read

    def functions(self) -> tuple[str, str]:
        """The names of one from the request to its record, and of one that frees the record."""
        request, reading, releasing = self._contract.request, self._module.name("f"), self._module.name("f")
        body = self._one(request, "", "None", self._constant(""))
        start = [
            "n = 0; absent = {}",
            *(f"named{thing.slot} = {{}}" for thing in self._things if _is_identified(thing)),
        ]
        start += [f"linked{thing.slot} = []" for thing in self._things if _links(thing)]
        self._module.define(reading, "g", [*start, *body, *self._linking(), "return s"])
        self._module.define(releasing, "s", [*self._records.released(request, "s", set(self._things)), "return"])
        return reading, releasing

    def _one(self, thing: Thing, n: object, parent: str, path: str) -> list[str]:
        """`c` counts the keys that are not accounted for."""
        self._things.append(thing)
        given, record, children = f"g{n}", f"s{n}", stored_children(thing, self._question)
        facts = [fact for fact in thing.facts.values() if self._shape.may_give(fact)]
        certain = sum(map(self._shape.always_gives, facts)) + sum(map(self._is_certain, children))
        lines = [
            f"if {self._type}({given}) is not {self._constant(dict)}: {given} = {self._constant(_plain)}({given})",
            f"p{n} = {path}",
            f"c{n} = {self._len}({given}) - {certain}",
            *self._records.made(thing, record, parent, f"p{n}"),
            *(f"{record}.v{slot} = []" for slot in thing.referrers.values()),
            *(line for fact in facts for line in self._fact(fact, n)),
            *(line for child in children for line in self._child(child, n)),
        ]
        read = frozenset([*(fact.name for fact in facts), *(child.key for child in children)])
        lines.append(f"if c{n}: {self._constant(partial(_require_nulls, read, thing.facts))}({given})")
        if thing.identifier and _is_identified(thing):
            key = f"{record}.v{thing.identifier.slot}"
            lines += [f"if {key} in named{n}: {self._giving_up}", f"named{n}[{key}] = {record}"]
        return [*lines, f"linked{n}.append({record})"] if _links(thing) else lines

    def _fact(self, fact: Fact, n: object) -> list[str]:
        key, is_certain = self._constant(fact.name), self._shape.always_gives(fact)
        stated = f"s{n}.v{fact.slot} = "
        kept = stated + (f"s{n}.d{fact.slot} = " if self._records.is_used(f"d{fact.slot}") else "")
        lines = [kept + self._reading(fact)]
        if fact.type.kind == "time":
            place = f"p{n} + {self._constant(f'/{fact.name}')}"
            lines = [
                f"x = {self._reading(fact)}",
                f"{kept}x.found_at({place}) if {self._type}(x) is {self._constant(Span)} else x",
            ]
        if is_certain:
            return [f"x = g{n}[{key}]", *lines]
        return [f"x = g{n}.get({key})", f"if x is None: {stated}None", "else:", *indented([f"c{n} -= 1", *lines])]

    def _reading(self, fact: Fact) -> str:
        """Of `x`. Where more than text is read, each type has its own cache, since true equals 1."""
        read, kind = reader_for(fact, self._contract), fact.type.kind
        if kind == "set":
            members = f"{self._constant(tuple)}(x) if {self._type}(x) is {self._constant(list)} else None"
            return f"{self._constant(_Cache(partial(_read_set, read)))}[{members}]"
        if kind in ("map", "boolean") or (kind == "text" and fact not in fact.thing.required_facts):
            return f"{self._constant(read)}(x)"
        if kind in ("choice", "date", "time"):
            return f"{self._constant(_Cache(read))}[x]"
        if fact.type.is_numeric:
            read = partial(_read_figure, read, denominator_of(fact))
        return f"{self._constant(_Cache(lambda _: _Cache(read)))}[{self._type}(x)][x]"

    def _is_certain(self, thing: Thing) -> bool:
        if is_optional(thing, self._question) or thing in self._absent(thing):
            return False
        return thing.many or thing.parent is self._contract.request

    def _absent(self, thing: Thing) -> list[Thing]:
        return self._shape.absent_lists(thing, self._question)

    def _is_idle(self, thing: Thing) -> bool:
        """Whether it needs no record, since it holds nothing and no code looks at it."""
        is_empty = not thing.children and not any(map(self._shape.may_give, thing.facts.values()))
        return is_empty and not self._records.is_used(f"v{thing.slot}")

    def _child(self, thing: Thing, parent: object) -> list[str]:
        n, key = thing.slot, self._constant(thing.key)
        given, reading = f"items{n}" if thing.many else f"g{n}", self._content(thing, parent)
        if self._is_certain(thing):
            return [f"{given} = g{parent}[{key}]", *reading]
        found, counted = f"{given} = g{parent}.get({key})", f"c{parent} -= 1"
        if thing in self._absent(thing):
            absent = f"s{parent}.v{n} = None; absent[{n}] = True"
            return [found, f"if {given} is None: {absent}", "else:", *indented([counted, *reading])]
        return [found, f"if {given} is None: {given} = {'[]' if thing.many else '{}'}", f"else: {counted}", *reading]

    def _content(self, thing: Thing, parent: object) -> list[str]:
        n, step = thing.slot, self._constant(f"/{thing.key}")
        given = f"items{n}" if thing.many else f"g{n}"
        if not thing.many:
            if self._is_idle(thing):
                only_nulls = self._constant(partial(_require_nulls, frozenset(), thing.facts))
                return [f"if {given} != {{}}: {only_nulls}({self._constant(_plain)}({given}))"]
            return [*self._one(thing, n, f"s{parent}", f"p{parent} + {step}"), f"s{parent}.v{n} = s{n}"]
        lines = [f"if {self._type}({given}) is not {self._constant(list)}: {self._giving_up}"]
        if thing not in self._shape.given:
            return [*lines, f"if {given} or {thing.at_least}: {self._giving_up}", f"s{parent}.v{n} = ()"]
        one = self._one(thing, n, f"s{parent}", f"f'{{p{parent}}}{{{step}}}/{{{self._len}(list{n})}}'")
        return [
            *lines,
            f"x = {self._len}({given}); n += x",
            f"if x < {thing.at_least} or n > {limits.REQUEST_THINGS}: {self._giving_up}",
            f"s{parent}.v{n} = list{n} = []",
            f"for g{n} in {given}:",
            *indented([*one, f"list{n}.append(s{n})"]),
            *self._distinct(thing),
        ]

    def _distinct(self, thing: Thing) -> list[str]:
        lines, items = [], f"list{thing.slot}"
        if thing.distinct and self._shape.may_give(thing.distinct):
            key = stated = f"s0.v{thing.distinct.slot}"
            if places := thing.distinct.type.places:
                key = f"{self._constant(places.key)}({key})"
            noted = [f"if {stated} is None: continue", f"if {key} in keys: {self._giving_up}", f"keys[{key}] = None"]
            lines += ["keys = {}", f"for s0 in {items}:", *indented(noted)]
        if thing.consecutive:
            is_whole = f"{self._constant(is_consecutive)}({items}, {thing.consecutive.slot})"
            lines.append(f"if not {is_whole}: {self._giving_up}")
        return lines

    def _linking(self) -> list[str]:
        lines = []
        for fact in (fact for thing in self._things for fact in _links(thing)):
            assert fact.link
            linking = [self._giving_up]
            if fact.link in self._things and _is_identified(fact.link):
                linking = [f"s0.v{fact.link_slot} = x = named{fact.link.slot}[s0.v{fact.slot}]"]
                linking += [f"x.v{slot}.append(s0)" for by, slot in fact.link.referrers.items() if by is fact]
            lines += [f"for s0 in linked{fact.thing.slot}:", *indented(linking)]
        for thing in filter(_is_identified, self._things):
            for fact, slot in thing.referrers.items():
                if tests := " or ".join(f"{one.slot} in absent" for one in self._absent(fact.thing)):
                    lines += [f"if {tests}:", f"    for s0 in named{thing.slot}.values(): s0.v{slot} = None"]
        return lines


def _is_identified(thing: Thing) -> bool:
    return thing.identifier in thing.required_facts


def _links(thing: Thing) -> list[Fact]:
    return [fact for fact in thing.facts.values() if fact.link]


def _plain(given: Any) -> dict[Any, Any]:
    """A `defaultdict` would make up what it lacks. Raises TypeError for what is no dictionary."""
    return dict(dict.items(given))


def _require_nulls(read: frozenset[str], declared: Collection[str], given: dict[Any, Any]) -> None:
    """Null says the same as leaving a fact out."""
    if any(key not in declared or given[key] is not None for key in given.keys() - read):
        raise GiveUp


def _read_set(read: Reader, members: tuple[Any, ...] | None) -> Any:
    return read(None if members is None else [*members])


def _read_figure(read: Reader, over: int, given: Any) -> Any:
    return numerator_over(over, read(given))
