"""Builds a condition from three menus, for those who would rather not write a formula."""

from dataclasses import dataclass

from api.editing.figures import Unreadable, read_amount, unit_shown
from api.web.visit import Visit
from engine.model.contract import Contract
from engine.model.figures import as_written
from engine.model.things import Field, Thing

SUBJECT, TEST, OBJECT = "builder:subject", "builder:test", "builder:object"
_ORDER = {"gt": ">", "ge": ">=", "lt": "<", "le": "<=", "is": "=="}
_TESTS = {"boolean": ("holds", "fails"), "choice": ("is", "is_not"), "set": ("has", "lacks"), "text": ("is", "is_not")}


@dataclass
class ConditionBuilder:
    visit: Visit
    contract: Contract
    thing: Thing

    @property
    def subjects(self) -> list[tuple[str, list[tuple[str, str]]]]:
        """By thing: the clause's own, then those that it is in or links to."""
        things = [self.thing]
        for thing in things:
            things += [step.target for step in thing.steps if step.target not in things and step.target.parent]
        groups = (
            (thing.label, [f for f in (*thing.facts.values(), *thing.values.values()) if _is_fit(f)])
            for thing in things
        )
        return [
            (label, sorted(((f.full_name, f.label) for f in fields), key=lambda o: o[1]))
            for label, fields in groups
            if fields
        ]

    @property
    def field(self) -> Field | None:
        thing, _, name = self.visit.form[SUBJECT].partition(".")
        found = self.contract.things[thing].field_named(name) if thing in self.contract.things else None
        return found if found and _is_fit(found) else None

    @property
    def tests(self) -> tuple[str, ...]:
        return _TESTS.get(self.field.type.kind, tuple(_ORDER)) if self.field else ()

    @property
    def options(self) -> list[tuple[str, str]]:
        """A choice's options and, where one of a group will do, its groups."""
        if not (self.field and (choice := self.field.type.choice)):
            return []
        groups = [g for g in self.contract.groups.values() if g.choice == choice and self.field.type.kind == "choice"]
        named = [(group.name, self.visit.t("drafting.one_of", group=group.label)) for group in groups]
        return [*sorted(self.contract.choices[choice].options.items(), key=lambda option: option[1]), *named]

    @property
    def unit(self) -> str:
        return unit_shown(self._unit, self.visit.t.language)

    @property
    def _unit(self) -> str:
        found = self.field.type if self.field else None
        return "" if found is None else "%" if found.kind == "percent" else found.base_unit

    def formula(self) -> str:
        form, field = self.visit.form, self.field
        if field is None or form[TEST] not in self.tests:
            raise Unreadable("required")
        name, test, given = field.name if field.thing is self.thing else field.full_name, form[TEST], form[OBJECT]
        if field.type.kind == "boolean":
            return name if test == "holds" else f"not {name}"
        if not given or (self.options and given not in dict(self.options)):
            raise Unreadable("required")
        if field.type.kind == "set":
            return f"{given} {'in' if test == 'has' else 'not in'} {name}"
        if field.type.kind == "choice" and given not in self.contract.choices[field.type.choice].options:
            return f"{name} {'in' if test == 'is' else 'not in'} {given}"
        if field.type.is_numeric:
            number = as_written(read_amount(given, self._unit, self.visit.t.language))
            given = f"{number}{'' if self._unit == '%' else ' '}{self._unit}".strip()
        elif field.type.kind == "text":
            given = '"' + given.replace('"', " ") + '"'
        return f"{name} {_ORDER.get(test, '!=')} {given}"


def _is_fit(field: Field) -> bool:
    """A formula can spell amounts and durations, but other quantities only through a parameter."""
    found = field.type
    if found.kind == "quantity":
        return found.is_money or found.is_duration
    return found.kind in (*_TESTS, "number", "percent", "date", "time")
