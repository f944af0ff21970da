"""Checks a request against the declared things and facts, and builds the instances that formulas read."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from engine.compile.codegen.shape import is_optional, stored_children
from engine.compile.series import given_twice, series_problems
from engine.evaluate.fact_readers import BadParts, Reader, reader_for
from engine.model import limits
from engine.model.calendar import Span
from engine.model.contract import Contract, Question
from engine.model.diagnostics import did_you_mean, nearest
from engine.model.messages import Message, Named, message_of
from engine.model.problems import INVALID_FACT, LIMIT_EXCEEDED, MISSING_FACT, UNKNOWN_FACT, Problem, Refusal, pointer
from engine.model.things import PARENT, PATH, Fact, Instance, Thing
from engine.model.types import DATE


@dataclass(frozen=True)
class Absent:
    """Stands for a list that the request left out: it is missing only if the answer goes through it."""

    problems: list[Problem]

    def __iter__(self) -> Iterator[Instance]:
        raise Refusal(self.problems)


def missing(label: str, path: str) -> Problem:
    return Problem(MISSING_FACT, path, Message("request.missing_fact", fact=Named(path.rpartition("/")[2], label)))


class _Plan:
    """What is known of a thing before any request comes."""

    def __init__(self, thing: Thing, contract: Contract, question: Question) -> None:
        self.thing = thing
        self.optional = is_optional(thing, question)
        self.readers: dict[str, tuple[int, Reader]] = {
            name: (fact.slot, reader_for(fact, contract)) for name, fact in thing.facts.items()
        }
        self.children = {child.key: _Plan(child, contract, question) for child in stored_children(thing, question)}
        self.required = thing.required_facts
        self.times = [fact for fact in thing.facts.values() if fact.type.kind == "time"]
        self.links = [fact for fact in thing.facts.values() if fact.link]
        self.referrer_slots = list(thing.referrers.values())


class RequestReader:
    def __init__(self, contract: Contract, question: Question) -> None:
        self._plan = _Plan(contract.request, contract, question)
        self._untaken = [thing for thing in contract.request.children if thing not in question.takes]

    def read(self, request: Any) -> tuple[Instance, list[Problem]]:
        """What cannot be read is left out and reported, so that the rest can still be looked at."""
        if not isinstance(request, dict):
            raise Refusal.of(INVALID_FACT, "", Message("request.not_an_object"))
        walk = _Walk()
        root = walk.one(self._plan, request, None, "")
        for key, plan in self._plan.children.items():
            if request.get(key) is None and not plan.optional:
                walk.problems.append(missing(plan.thing.label, f"/{key}"))
        for thing in self._untaken:
            if thing.many:
                root[thing.slot] = []
        walk.link()
        return root, walk.problems


class _Walk:
    __slots__ = ("absent", "identified", "linking", "problems", "things")

    def __init__(self) -> None:
        self.problems: list[Problem] = []
        self.identified: dict[Thing, dict[str, Instance]] = {}
        self.linking: list[tuple[Fact, Instance]] = []
        self.absent: dict[Thing, list[Problem]] = {}
        self.things = 0

    def one(self, plan: _Plan, given: dict[str, Any], parent: Instance | None, path: str) -> Instance:
        instance: Instance = {PARENT: parent, PATH: path}
        readers = plan.readers
        for key, value in given.items():
            if key in readers:
                slot, read = readers[key]
                try:
                    instance[slot] = read(value)
                except ValueError as error:
                    if value is not None:  # null says the same as leaving a fact out
                        self.unreadable(plan.thing.facts[key], value, pointer(path, key), error)
            elif key not in plan.children:
                self.unknown(plan, str(key), path)
        for fact in plan.required:
            if fact.slot not in instance:
                if given.get(fact.name) is None:
                    self.problems.append(missing(fact.label, pointer(path, fact.name)))
            elif fact.link:
                self.linking.append((fact, instance))
            else:
                self.identify(fact, instance)
        for fact in plan.times:
            if type(span := instance.get(fact.slot)) is Span:
                instance[fact.slot] = span.found_at(f"{path}/{fact.name}")
        for slot in plan.referrer_slots:
            instance[slot] = []
        for key, child in plan.children.items():
            read_child = self.many if child.thing.many else self.single
            instance[child.thing.slot] = read_child(child, given.get(key), instance, f"{path}/{key}")
        return instance

    def single(self, plan: _Plan, given: Any, parent: Instance, path: str) -> Instance:
        if isinstance(given, dict):
            return self.one(plan, given, parent, path)
        reported = len(self.problems)
        empty = self.one(plan, {}, parent, path)
        del self.problems[reported:]  # its own required facts matter only if it is there, or is needed
        if given is not None:
            self.problems.append(
                Problem(
                    INVALID_FACT, path, Message("request.object_needed", thing=Named(plan.thing.key, plan.thing.label))
                )
            )
        return empty

    def many(self, plan: _Plan, given: Any, parent: Instance, path: str) -> list[Instance] | Absent:
        thing = plan.thing
        if not isinstance(given, list):
            if given is not None:
                self.problems.append(
                    Problem(INVALID_FACT, path, Message("request.list_needed", thing=Named(thing.key, thing.label)))
                )
            elif plan.optional:
                return []
            problem = missing(thing.label, path)
            self.absent.setdefault(thing, []).append(problem)
            return Absent([problem])
        self.things += len(given)
        if self.things > limits.REQUEST_THINGS:
            raise Refusal.of(LIMIT_EXCEEDED, path, Message("request.lists_too_long", most=limits.REQUEST_THINGS))
        if len(given) < thing.at_least:
            self.problems.append(
                Problem(
                    INVALID_FACT,
                    path,
                    Message("request.too_few_items", thing=Named(thing.key, thing.label), least=thing.at_least),
                )
            )
        items = []
        for index, item in enumerate(given):
            if isinstance(item, dict):
                items.append(self.one(plan, item, parent, f"{path}/{index}"))
            else:
                self.problems.append(Problem(INVALID_FACT, f"{path}/{index}", Message("request.item_not_an_object")))
        if thing.distinct and len(items) > 1:
            seen: dict[Any, Instance] = {}
            slot, places = thing.distinct.slot, thing.distinct.type.places
            for item in (item for item in items if slot in item):
                if (first := seen.setdefault(places.key(item[slot]) if places else item[slot], item)) is not item:
                    self.repeated(thing.distinct, item, first)
        if thing.consecutive:
            key = thing.consecutive
            undated = (at for at, item in enumerate(given) if isinstance(item, dict) and item.get(key.name) is None)
            self.problems += [missing(key.label, f"{path}/{at}/{key.name}") for at in undated]
            self.problems += series_problems(key, items, path)
        return items

    def identify(self, fact: Fact, instance: Instance) -> None:
        first = self.identified.setdefault(fact.thing, {}).setdefault(instance[fact.slot], instance)
        if first is not instance:
            self.repeated(fact, instance, first)

    def link(self) -> None:
        for fact, instance in self.linking:
            assert fact.link
            known = self.identified.get(fact.link, {})
            if target := known.get(instance[fact.slot]):
                instance[fact.link_slot] = target
                if fact in fact.link.referrers:
                    target[fact.link.referrers[fact]].append(instance)
            elif fact.link in self.absent:
                self.problems += self.absent[fact.link]
            else:
                message = Message(
                    "request.unknown_link",
                    thing=Named(fact.link.name, fact.link.label),
                    shown=_shown(instance[fact.slot]),
                )
                self.problems.append(Problem(INVALID_FACT, pointer(instance[PATH], fact.name), message))
        if self.absent:
            for thing, instances in self.identified.items():
                for fact, slot in thing.referrers.items():
                    if problems := self.absent_above(fact.thing):
                        for instance in instances.values():
                            instance[slot] = Absent(problems)

    def absent_above(self, thing: Thing | None) -> list[Problem]:
        return self.absent.get(thing, []) + self.absent_above(thing.parent) if thing else []

    def repeated(self, fact: Fact, instance: Instance, first: Instance) -> None:
        message = Message("request.not_unique", fact=Named(fact.name, fact.label), first=first[PATH])
        if fact.type == DATE:
            message = given_twice(fact, instance[fact.slot], first)
        self.problems.append(Problem(INVALID_FACT, pointer(instance[PATH], fact.name), message))

    def unreadable(self, fact: Fact, value: Any, path: str, error: ValueError) -> None:
        found = [(path, value, message_of(error))]
        if isinstance(error, BadParts):
            found = [(pointer(path, key), part, reason) for key, part, reason in error.parts]
        for place, shown, reason in found:
            stop = "" if reason.endswith((".", "?")) else "."
            self.problems.append(
                Problem(
                    INVALID_FACT,
                    place,
                    Message(
                        "request.invalid_fact",
                        fact=Named(fact.name, fact.label),
                        shown=_shown(shown),
                        reason=reason,
                        stop=stop,
                    ),
                )
            )

    def unknown(self, plan: _Plan, key: str, path: str) -> None:
        has_room = len(self.problems) < limits.REPORTED_PROBLEMS
        suggestion = nearest(key, [*plan.readers, *plan.children]) if has_room else None
        owner = (
            Message("request.thing_has_no", thing=Named(plan.thing.name, plan.thing.label))
            if plan.thing.parent
            else Message("request.question_takes_no")
        )
        message = Message("request.unknown_fact", owner=owner, shown=_shown(key), suggestion=did_you_mean(suggestion))
        self.problems.append(Problem(UNKNOWN_FACT, pointer(path, key), message))


def _shown(value: Any) -> str:
    if isinstance(value, list | dict):
        return Message("request.this_value")
    text = repr(value[:61]) if isinstance(value, str) else str(value).lower() if isinstance(value, bool) else str(value)
    return text if len(text) <= 60 else f"{text[:60]}…"
