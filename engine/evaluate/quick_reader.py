"""Reads a request that has nothing wrong with it, in a third of the time that it takes to look for every error.

It is one generated function, which checks each fact as the thorough reader does and stops at the first surprise.
In its source, for the thing in slot n: `gn` is what the request gives, `sn` the instance and `alln` every instance.
"""

from functools import lru_cache
from typing import Any

from engine.compile.generated import GiveUp, Module, indented
from engine.compile.series import is_consecutive
from engine.evaluate.fact_readers import Reader, reader_for
from engine.model import limits
from engine.model.calendar import Span
from engine.model.contract import Contract, Question
from engine.model.things import PARENT, PATH, Fact, Instance, Thing

_CACHED_FACTS = 4096  # for each fact: a portfolio repeats its dates, prices and percentages


class QuickReader(Module):
    def __init__(self, contract: Contract, question: Question) -> None:
        super().__init__()
        self._contract, self._question = contract, question
        self._things: list[Thing] = []
        self._len = self.constant(len)
        self._read = self.compiled("g", self._request)

    def read(self, request: Any) -> list[Instance] | None:
        """Every instance, the request's own first; None if the request needs the thorough reader."""
        try:
            instances: list[Instance] = self._read(request)
        except (GiveUp, KeyError, TypeError, ValueError):
            return None
        return instances

    def _request(self) -> list[str]:
        request, takes = self._contract.request, list(self._question.takes)
        reading = self._one(request, takes, "", "None", self.constant(""))
        return [
            *(f"all{thing.slot} = []" for thing in self._things),
            *reading,
            *(f"s[{thing.slot}] = []" for thing in request.children if thing.many and thing not in takes),
            f"every = [s, {', '.join(f'*all{thing.slot}' for thing in self._things)}]",
            f"if {self._len}(every) > {limits.REQUEST_THINGS}: {self.giving_up}",
            *self._links(),
            "return every",
        ]

    def _one(self, thing: Thing, children: list[Thing], number: str, parent: str, path: str) -> list[str]:
        given, instance = f"g{number}", f"s{number}"
        stored = [child for child in children if not child.derived]
        readers: dict[str, Any] = {name: (fact.slot, self._fact_reader(fact)) for name, fact in thing.facts.items()}
        readers |= {child.key: (0, None) for child in stored}
        referrers = "".join(f", {slot}: []" for slot in thing.referrers.values())
        lines = [
            f"p{number} = {path}",
            f"{instance} = {{{PARENT}: {parent}, {PATH}: p{number}{referrers}}}",
            f"for key, value in {self.constant(dict.items)}({given}):",
            f"    slot, read = {self.constant(readers)}[key]",
            f"    {'if slot: ' if stored else ''}{instance}[slot] = read(value)",
        ]
        for fact in thing.facts.values():
            if fact.type.kind == "time":
                is_span = f"{self.constant(type)}(value := {instance}.get({fact.slot})) is {self.constant(Span)}"
                place = f"p{number} + {self.constant(f'/{fact.name}')}"
                lines.append(f"if {is_span}: {instance}[{fact.slot}] = value.found_at({place})")
        return lines + [line for child in stored for line in self._child(child, number)]

    def _child(self, thing: Thing, parent: str) -> list[str]:
        self._things.append(thing)
        n, optional = str(thing.slot), thing.optional or thing in self._question.optional
        key, step = self.constant(thing.key), self.constant(f"/{thing.key}")
        given = f"g{parent}.get({key}, {'[]' if thing.many else '{}'})" if optional else f"g{parent}[{key}]"
        path = f"f'{{p{parent}}}{{{step}}}/{{{self._len}(list{n})}}'" if thing.many else f"p{parent} + {step}"
        one = [*self._one(thing, thing.children, n, f"s{parent}", path), f"all{n}.append(s{n})"]
        if not thing.many:
            return [f"g{n} = {given}", *one, f"s{parent}[{n}] = s{n}"]
        is_list = f"{self.constant(type)}(items) is {self.constant(list)}"
        fits = f"{thing.at_least} <= {self._len}(items) <= {limits.REQUEST_THINGS}"
        lines = [
            f"items = {given}",
            f"if not ({is_list} and {fits}): {self.giving_up}",
            f"s{parent}[{n}] = list{n} = []",
            f"for g{n} in items:",
            *indented([*one, f"list{n}.append(s{n})"]),
        ]
        if thing.distinct:
            key = f"item[{thing.distinct.slot}]"
            if places := thing.distinct.type.places:
                key = f"{self.constant(places.key)}({key})"
            keys = f"[{key} for item in list{n} if {thing.distinct.slot} in item]"
            repeats = f"{self._len}(keys := {keys}) != {self._len}({{*keys}})"
            lines.append(f"if {self._len}(list{n}) > 1 and {repeats}: {self.giving_up}")
        if thing.consecutive:
            lines.append(f"if not {self.constant(is_consecutive)}(list{n}, {thing.consecutive.slot}): {self.giving_up}")
        return lines

    def _links(self) -> list[str]:
        lines = []
        identified = [thing for thing in self._things if thing.identifier in thing.required_facts]
        for thing in identified:
            assert thing.identifier
            n = thing.slot
            lines += [f"named{n} = {{}}", f"for item in all{n}: named{n}[item[{thing.identifier.slot}]] = item"]
            lines.append(f"if {self._len}(named{n}) != {self._len}(all{n}): {self.giving_up}")
        for fact in (fact for thing in self._things for fact in thing.facts.values()):
            if fact.link:
                target = f"named{fact.link.slot}[item[{fact.slot}]]" if fact.link in identified else self.giving_up
                lines += [f"for item in all{fact.thing.slot}:", f"    item[{fact.link_slot}] = target = {target}"]
                if fact in fact.link.referrers:
                    lines.append(f"    target[{fact.link.referrers[fact]}].append(item)")
        return lines

    def _fact_reader(self, fact: Fact) -> Reader:
        read = reader_for(fact, self._contract)
        is_free_text = fact.type.kind == "text" and fact not in fact.thing.required_facts
        return read if is_free_text or fact.type.kind in ("set", "map") else lru_cache(_CACHED_FACTS, typed=True)(read)
