"""Which texts a derived thing joins."""

from engine.check.dependencies import formulas_of
from engine.model.contract import Contract
from engine.model.expressions import Expression, Lookup, Read, is_identifier, parts
from engine.model.figures import plain_text
from engine.model.things import Fact, Field
from engine.model.types import TEXT


def note_loose_keys(contract: Contract) -> None:
    """A text key is compared as `==` compares texts, unless it can be an identifier. Rules must be read first."""
    for thing in (thing for thing in contract.things.values() if thing.gatherings):
        for at, fact in enumerate(thing.facts.values()):
            keys = [gathering.keys[at] for gathering in thing.gatherings]
            if fact.type == TEXT and not any(map(_can_identify, keys)):
                places = fact.type.places or next((key.type.places for key in keys if key.type.places), None)
                thing.loose_keys[at] = places.key if places else plain_text


def _can_identify(key: Expression) -> bool:
    """Whether the text may come from an identifier, through any values, defaults and other derived things."""
    pending, seen = [key], set[Field]()
    while pending:
        formula = pending.pop()
        if is_identifier(formula):
            return True
        if isinstance(formula, Read) and (field := formula.field) not in seen:
            seen.add(field)
            pending += [formula for formula, _ in formulas_of(field) if formula.type == TEXT]
            if isinstance(field, Fact):
                pending += [g.keys[list(field.thing.facts).index(field.name)] for g in field.thing.gatherings]
        elif not isinstance(formula, Lookup):  # a table gives its own cells
            pending += [part for part in parts(formula) if part.type == TEXT]
    return False
