"""A request as the fields of a form, and back. A field is named by its fact's JSON Pointer."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any

from api.web.page_context import PageContext
from api.web.trying.needs import TrialOutcome
from engine import Rulebook
from engine.editing import read_amount, shown, unit_shown
from engine.model import Fact, Question, Thing, as_written

COUNT, HOUR, ASIDE = "count:", "@hour", "aside"
MOST_ITEMS = 300


@dataclass
class Input:
    fact: Fact
    pointer: str
    name: str
    unit: str = ""
    options: list[tuple[str, str]] = field(default_factory=list)
    is_given: bool = False
    is_missing: bool = False

    @property
    def holder(self) -> str:
        """Its thing, numbered where that is an item of an outermost list."""
        thing, positions = self.fact.thing, [int(key) for key in self.pointer.split("/") if key.isdecimal()]
        return f"{thing.label} {positions[0] + 1}" if thing.many and len(positions) == 1 else thing.label


@dataclass
class Part:
    """One thing of the request: the inputs that the answer needs, those that it could use, and its lists."""

    thing: Thing
    pointer: str
    inputs: list[Input] = field(default_factory=list)
    aside: list[Input] = field(default_factory=list)
    lists: list[tuple[Thing, str, list["Part"]]] = field(default_factory=list)


class FactForm:
    def __init__(
        self, context: PageContext, rulebook: Rulebook, question: Question, name: Callable[[str], str] = str
    ) -> None:
        """`name` gives the field's name for a pointer, where several contracts share one form."""
        self._context, self._form, self._contract, self._name = context, context.form, rulebook.contract, name
        self._question, self._production = question, question.production
        self._filled = question.production.filled if question.production else set()  # by the engine itself
        self.inputs: list[Input] = []
        self.unplaced: list[str] = []  # the reasons for a refusal that point at no field
        self._items = 0

    def fill(self, given: dict[str, Any], thing: Thing | None = None, pointer: str = "") -> None:
        """From a request. What the form already holds stays."""
        thing = thing or self._contract.request
        for fact in thing.facts.values():
            if given.get(fact.name) is not None:
                self.fill_fact(fact, self._name(f"{pointer}/{fact.name}"), given[fact.name])
        for child in self._children(thing):
            held, at = given.get(child.key), f"{pointer}/{child.key}"
            if child.many and isinstance(held, list):
                self._form.fill({COUNT + at: str(len(held))})
                for index, item in enumerate(held):
                    self.fill(item if isinstance(item, dict) else {}, child, f"{at}/{index}")
            elif isinstance(held, dict):
                self.fill(held, child, at)

    def fill_fact(self, fact: Fact, name: str, value: Any) -> None:
        language = self._context.t.language
        if isinstance(value, dict):
            self._form.fill({f"{name}/{key}": shown(entry, language) for key, entry in value.items()})
        elif isinstance(value, list):
            self._form.fill({name: [str(member) for member in value]})
        elif fact.type.kind == "time":
            self._form.fill({name: str(value)[:10], name + HOUR: str(value)[11:]})
        else:
            self._form.fill({name: shown(value, language) if fact.type.is_numeric else as_written(value)})

    def start_empty(self) -> None:
        for thing in self._question.takes:
            if thing.many and thing not in self._question.optional:
                self.add(f"/{thing.key}")
            elif not thing.many:
                self._start(thing, f"/{thing.key}")

    def add(self, pointer: str) -> None:
        """A new last item of a list, with an identifier, a link and a first item in each of its own lists."""
        thing = self._thing_at(pointer)
        if thing and thing.many:
            count = self._form.integer(COUNT + pointer)
            self._form[COUNT + pointer] = str(count + 1)
            self._start(thing, f"{pointer}/{count}")

    def remove(self, pointer: str) -> None:
        """The later items of its list move up."""
        form, (within, _, index) = self._form, pointer.rpartition("/")
        if not (index.isdecimal() and len(index) < 5 and int(index) < form.integer(COUNT + within)):
            return
        pattern = re.compile(rf"((?:{COUNT})?{re.escape(within)}/)([0-9]{{1,4}})(/.*)")
        later = [
            (found, form.all(name))
            for name in form
            if (found := pattern.fullmatch(name)) and int(found[2]) >= int(index)
        ]
        for found, _ in later:
            del form[found[0]]
        for found, values in later:
            if int(found[2]) > int(index):
                form[f"{found[1]}{int(found[2]) - 1}{found[3]}"] = values
        form[COUNT + within] = str(form.integer(COUNT + within) - 1)

    def request(self) -> dict[str, Any]:
        """A field that cannot be read is left out, with its reason in the form's errors."""
        self.inputs, self._items = [], 0
        return self._read(self._contract.request, "")

    def parts(self, needs: TrialOutcome) -> Part:
        """After `request`. It also puts each problem that points at a field beside that field."""
        by_pointer = {one.pointer: one for one in self.inputs}
        for one in self.inputs:
            one.is_missing = any(path == one.pointer or path.startswith(one.pointer + "/") for path in needs.missing)
            if one.fact.type.kind == "map" and one.pointer not in needs.consulted.traversed:
                wanted = (
                    (key, label)
                    for key, label in one.options
                    if f"{one.pointer}/{key}" in needs.consulted.entries or self._form[f"{one.name}/{key}"]
                )
                one.options = list(wanted) or one.options
            if one.fact.link:
                one.options = [
                    (name, name)
                    for name in dict.fromkeys([*self._identifiers(one.fact.link), self._form[one.name]])
                    if name
                ]
        self.unplaced = []
        for problem in needs.problems:
            said = self._context.t.message(problem.message)
            if at := by_pointer.get(problem.path) or by_pointer.get(problem.path.rpartition("/")[0]):
                self._form.errors.setdefault(at.name, said)
            else:
                self.unplaced.append(said)
        return self._part(self._contract.request, "", by_pointer, needs)

    def _children(self, thing: Thing) -> list[Thing]:
        return [child for child in (thing.children if thing.parent else self._question.takes) if not child.derived]

    def _thing_at(self, pointer: str) -> Thing | None:
        thing: Thing | None = self._contract.request
        for key in (key for key in pointer.split("/")[1:] if not key.isdecimal()):
            thing = next((child for child in self._children(thing) if child.key == key), None) if thing else None
        return thing

    def _identifiers(self, thing: Thing) -> list[str]:
        key = thing.identifier.name if thing.identifier else ""
        names = (n for n in self._form if n.startswith("/") and n.endswith(f"/{key}"))
        return [self._form[name] for name in names if self._thing_at(name.rpartition("/")[0]) is thing]

    def _start(self, thing: Thing, pointer: str) -> None:
        for fact in thing.required_facts:
            if fact.link:
                known, position = self._identifiers(fact.link) or [""], pointer.rpartition("/")[2]
                value = known[min(int(position), len(known) - 1) if position.isdecimal() else 0]
            else:
                taken = self._identifiers(thing)
                value = next(str(number) for number in range(1, len(taken) + 2) if str(number) not in taken)
            self._form[f"{pointer}/{fact.name}"] = value
        for child in self._children(thing):
            if child.many and not child.optional:
                self.add(f"{pointer}/{child.key}")

    def _read(self, thing: Thing, pointer: str) -> dict[str, Any]:
        found: dict[str, Any] = {}
        for fact in thing.facts.values():
            one = self.input_for(fact, f"{pointer}/{fact.name}")
            self.inputs.append(one)
            if (value := self._value(one)) is not None:
                found[fact.name] = value
        for child in self._children(thing):
            at = f"{pointer}/{child.key}"
            if child.many and not self._form[COUNT + at]:
                continue  # a list that was never begun is unknown, not empty
            if child.many:
                count = min(self._form.integer(COUNT + at), MOST_ITEMS - self._items)
                self._items += count
                if count < self._form.integer(COUNT + at):
                    self._form.errors[""] = self._context.t("trying.too_many", count=MOST_ITEMS)
                self._form[COUNT + at] = str(count)
                found[child.key] = [self._read(child, f"{at}/{index}") for index in range(count)]
            elif (held := self._read(child, at)) or not (child.optional or child in self._question.optional):
                found[child.key] = held
        return found

    def input_for(self, fact: Fact, pointer: str) -> Input:
        unit = unit_shown(_unit(fact), self._context.t.language)
        options = list(self._contract.choices[fact.type.choice].options.items()) if fact.type.choice else []
        is_long = fact.type.kind == "choice" and len(options) > 16
        return Input(
            fact, pointer, self._name(pointer), unit, sorted(options, key=lambda o: o[1]) if is_long else options
        )

    def _value(self, one: Input) -> Any:
        form, kind = self._form, one.fact.type.kind
        names = {key: f"{one.name}/{key}" for key, _ in one.options} if kind == "map" else {"": one.name}
        typed = {key: form[name] for key, name in names.items() if form[name]}
        one.is_given = bool(typed)
        if not typed:
            return None
        if kind == "map" or one.fact.type.is_numeric:
            with self._context.faults(one.name):
                read = {k: read_amount(text, _unit(one.fact), self._context.t.language) for k, text in typed.items()}
                return read if kind == "map" else read[""]
            return None
        if kind == "time" and (hour := form[one.name + HOUR]):
            clock = re.fullmatch(r"([0-9]{1,2})(?:[.,:]([0-9]{2}))?", hour)
            return f"{typed['']}T{f'{clock[1]:0>2}:{clock[2] or 0:0>2}' if clock else hour}"
        return form.all(one.name) if kind == "set" else typed[""] == "true" if kind == "boolean" else typed[""]

    def _part(self, thing: Thing, pointer: str, inputs: dict[str, Input], needs: TrialOutcome) -> Part:
        part = Part(thing, pointer)
        for one in sorted(
            self._own_inputs(thing, pointer, inputs), key=lambda one: one.fact.type.kind in ("set", "map")
        ):
            is_used = one.pointer in needs.consulted.facts and one.fact not in self._filled
            # An input stays where it was while it is being filled in.
            is_settled = one.is_given and is_used and one.name not in self._form.all(ASIDE)
            is_in_sight = one.fact.type.kind == "set" and one.is_given  # such as the insured perils
            if one.is_missing or is_settled or is_in_sight or one.fact in one.fact.thing.required_facts:
                part.inputs.append(one)
            elif is_used or one.is_given:
                part.aside.append(one)
        for child in self._children(thing):
            at = f"{pointer}/{child.key}"
            is_read = child in needs.consulted.lists and not (self._production and child is self._production.into)
            is_wanted = self._form[COUNT + at] or is_read or at in needs.missing
            if not thing.parent or (child.many and is_wanted):
                places = [f"{at}/{n}" for n in range(self._form.integer(COUNT + at))] if child.many else [at]
                part.lists.append((child, at, [self._part(child, place, inputs, needs) for place in places]))
        return part

    def _own_inputs(self, thing: Thing, pointer: str, inputs: dict[str, Input]) -> Iterator[Input]:
        """With those of the single things inside it."""
        yield from (inputs[f"{pointer}/{name}"] for name in thing.facts)
        for child in self._children(thing):
            if thing.parent and not child.many:
                yield from self._own_inputs(child, f"{pointer}/{child.key}", inputs)


def _unit(fact: Fact) -> str:
    found = fact.type.item or fact.type
    return "%" if found.kind == "percent" else found.unit_text if found.unit else ""
