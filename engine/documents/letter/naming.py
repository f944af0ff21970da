"""What a letter calls the things of a request, and its sentences with their figures."""

from engine.documents.answered import NOT_KNOWN, Answered
from engine.model.calendar import is_endless
from engine.model.clauses import Parameter, Part, Wording
from engine.model.expressions import Constant, Expression
from engine.model.letters import LetterShape, Template
from engine.model.things import PARENT, Fact, Instance, Thing
from engine.model.types import BOOLEAN
from engine.word.display import in_sentence
from engine.word.subjects import subject

Located = tuple[Thing, Instance]


class Namer:
    def __init__(self, answered: Answered, shape: LetterShape) -> None:
        self.answered, self.shape, self.display = answered, shape, answered.display

    def filled(self, template: Template, instance: Instance) -> str:
        """Empty where a figure is not known, or is a stand-in for a date."""
        try:
            parts = [piece if isinstance(piece, str) else self._part(piece, instance) for piece in template]
        except NOT_KNOWN:
            return ""
        known = tuple(part for part in parts if part is not None)
        return self.display.wording(Wording(known, self.answered.question.place)) if len(known) == len(parts) else ""

    def _part(self, formula: Expression, instance: Instance) -> Part | None:
        value, found, contract = self.answered.evaluate(formula, (instance,)), formula.type, self.answered.contract
        if isinstance(formula, Constant) and formula.group:
            return contract.groups[formula.group]
        if found.kind in ("date", "time", "deadline") and is_endless(value):
            return None
        if found.kind == "choice" and not contract.choices[found.choice].proper_names:
            return in_sentence(self.display.value(value, found))
        return Parameter("", value, found, "", self.answered.question.place)

    def identified(self, thing: Thing, instance: Instance) -> str:
        """By its identifier, as well as by what the shape calls it."""
        numbered, name = self._numbered(thing, instance), self.own(thing, instance)
        if not thing.identifier:
            return ", ".join(self.within(thing, instance))
        return numbered if name == numbered else f"{numbered}: {name}"

    def own(self, thing: Thing, instance: Instance) -> str:
        return self.filled(self.shape.names.get(thing, ()), instance) or self._numbered(thing, instance)

    def _numbered(self, thing: Thing, instance: Instance) -> str:
        label = in_sentence(thing.label)
        if thing.identifier and thing.identifier.slot in instance:
            return f"{label} {instance[thing.identifier.slot]}"
        if thing.derived:
            return ", ".join(filter(None, (self._key(fact, instance) for fact in thing.facts.values()))) or label
        return (
            "" if self.links(thing, instance) else in_sentence(subject(thing, instance, self.display).split(" › ")[-1])
        )

    def _key(self, fact: Fact, instance: Instance) -> str:
        if fact.type == BOOLEAN:
            return in_sentence(fact.label) if instance[fact.slot] else ""
        return in_sentence(self.display.value(instance[fact.slot], fact.type))

    def links(self, thing: Thing, instance: Instance) -> list[Located]:
        return [(f.link, instance[f.link_slot]) for f in thing.facts.values() if f.link and f.link_slot in instance]

    def within(self, thing: Thing, instance: Instance, *understood: Instance) -> list[str]:
        """The names of what holds it, its own and those of what it links to, less those that go without saying."""
        if not thing.many or thing.parent is None or any(instance is one for one in understood):
            return []
        linked = [self.own(*link) for link in self.links(thing, instance) if not any(link[1] is u for u in understood)]
        names = [*self.within(thing.parent, instance[PARENT], *understood), self.own(thing, instance), *linked]
        return [name for name in names if name]
