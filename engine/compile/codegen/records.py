"""How generated code holds the things of a request: as objects with `__slots__`, which are quicker than dictionaries.

Slot n of an instance is the attribute `vn`, which is None until it is known. The request's own record is also the Run.
"""

import re
from collections import defaultdict
from typing import Any, ClassVar

from gmpy2 import mpq

from engine.compile.codegen.figures import denominator_of
from engine.compile.codegen.module import Module, indented
from engine.compile.program import Run
from engine.model.things import PARENT, PATH, Thing

_ATTRIBUTE = re.compile(r"\.([a-z]\d+)\b")


class Record:
    """It can be read as an instance, by the code that the interpreter shares."""

    __slots__ = ()
    denominators: ClassVar[dict[int, int]]  # of the facts that are figures

    def __getitem__(self, slot: int) -> Any:
        if (found := getattr(self, f"v{slot}", None)) is None:
            raise KeyError(slot)
        return mpq(found, self.denominators[slot]) if slot in self.denominators else found

    def __contains__(self, slot: int) -> bool:
        return getattr(self, f"v{slot}", None) is not None


class Records:
    def __init__(self, module: Module) -> None:
        self._module = module
        self._kept: dict[Thing, dict[str, bool]] = defaultdict(dict)  # and whether each holds other records
        self._derived: set[Thing] = set()
        self._classes: dict[Thing, type] = {}
        self._in_use: set[str] = set()

    def keep(self, thing: Thing, attribute: str, holds_records: bool = False) -> None:
        """Makes room for something that is worked out on demand."""
        self._kept[thing][attribute] = holds_records

    def deriving(self, thing: Thing) -> str:
        """A function of the parent and the keys. The parent's index has what it has made, by their `keys`."""
        self._derived.add(thing)
        return self._module.name("f", thing)

    def close(self, source: str) -> None:
        """Once all the code that answers is written. Records have only the attributes that it uses."""
        self._in_use = set(_ATTRIBUTE.findall(source))
        for thing in self._derived:
            self._define_deriving(thing)

    def is_used(self, attribute: str) -> bool:
        return attribute in self._in_use

    def made(self, thing: Thing, name: str, parent: str, path: str) -> list[str]:
        """Statements that make a record with no facts yet."""
        lines = [f"{name} = {self._module.constant(self._class(thing))}()"]
        lines += [f"{name}.v{PARENT} = {parent}", f"{name}.v{PATH} = {path}"]
        if kept := [*filter(self.is_used, self._kept[thing])]:
            lines.append("".join(f"{name}.{attribute} = " for attribute in kept) + "None")
        return lines + [f"{name}.v{child.index_slot} = {{}}" for child in thing.children if child in self._derived]

    def released(self, thing: Thing, name: str, stored: set[Thing]) -> list[str]:
        """Statements that cut the references downwards: the cycle collector is slow to free what refers both ways."""
        lines, cut = [], [f"v{slot}" for slot in thing.referrers.values()]
        cut += [attribute for attribute, holds in self._kept[thing].items() if holds and self.is_used(attribute)]
        for child in (child for child in thing.children if child in stored or child in self._derived):
            item, attribute = f"s{child.slot}", f"v{child.index_slot if child.derived else child.slot}"
            cut.append(attribute)
            if inner := self.released(child, item, stored):
                if child.many or child.derived:
                    items = f"{name}.{attribute}{'.values()' if child.derived else ' or ()'}"
                    lines += [f"for {item} in {items}:", *indented(inner)]
                else:
                    lines += [f"{item} = {name}.{attribute}", *inner]
        return [*lines, "".join(f"{name}.{attribute} = " for attribute in cut) + "None"] if cut else lines

    def _class(self, thing: Thing) -> type:
        if thing not in self._classes:
            facts, children = thing.facts.values(), thing.children
            slots = [PARENT, PATH, *thing.referrers.values(), *(fact.slot for fact in facts)]
            slots += [fact.link_slot for fact in facts if fact.link]
            slots += [child.index_slot if child.derived else child.slot for child in children]
            names = {"keys", *(f"v{slot}" for slot in slots), *filter(self.is_used, self._kept[thing])}
            bases = (Record,) if thing.parent else (Run, Record)
            overs = {fact.slot: denominator_of(fact) for fact in facts if fact.type.is_numeric}
            self._classes[thing] = type("Record", bases, {"__slots__": tuple(names), "denominators": overs})
        return self._classes[thing]

    def _define_deriving(self, thing: Thing) -> None:
        """Texts that `==` joins are one key, and the record shows the spelling that made it."""
        facts = [f"t{position}" for position, _ in thing.key_slots]
        loose = {at: self._module.constant(spelling) for at, spelling in thing.loose_keys.items()}
        keys = ", ".join(f"{loose[at]}({fact})" if at in loose else fact for at, fact in enumerate(facts))
        lines = [
            f"keys = ({keys})",
            f"if keys in s0.v{thing.index_slot}: return s0.v{thing.index_slot}[keys]",
            *self.made(thing, "s", "s0", f"s0.v{PATH}"),
            *(f"s.v{slot} = {facts[position]}" for position, slot in thing.key_slots),
            "s.keys = keys",
            f"s0.v{thing.index_slot}[keys] = s",
            "return s",
        ]
        self._module.define(self.deriving(thing), ", ".join(["s0", *facts]), lines)
