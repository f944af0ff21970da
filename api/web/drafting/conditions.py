"""Builds a condition from three menus, for those who would rather not write a formula."""

from collections.abc import Callable
from dataclasses import dataclass

from api.web.page_context import PageContext
from engine.editing import Unreadable, read_amount, shown, unit_shown
from engine.model import Contract, Field, Thing

SUBJECT, TEST, OBJECT = "builder:subject", "builder:test", "builder:object"
_ORDER = {"gt": ">", "ge": ">=", "lt": "<", "le": "<=", "is": "=="}
_TESTS = {"boolean": ("holds", "fails"), "choice": ("is", "is_not"), "set": ("has", "lacks"), "text": ("is", "is_not")}


@dataclass
class ConditionBuilder:
    context: PageContext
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
        thing, _, name = self.context.form[SUBJECT].partition(".")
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
        named = [(group.name, self.context.t("drafting.one_of", group=group.label)) for group in groups]
        return [*sorted(self.contract.choices[choice].options.items(), key=lambda option: option[1]), *named]

    @property
    def unit(self) -> str:
        return unit_shown(self._unit, self.context.t.language)

    @property
    def _unit(self) -> str:
        found = self.field.type if self.field else None
        return "" if found is None else "%" if found.kind == "percent" else found.unit_text if found.unit else ""

    def formula(self, parameter: Callable[[str, str], str]) -> str:
        """A figure must not stand in a formula: `parameter` takes a name to suggest and the figure, and names it."""
        form, field = self.context.form, self.field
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
        t = self.context.t
        stem = t("drafting.bound_name", name=field.name)
        if field.type.is_numeric:
            number = read_amount(given, self._unit, t.language)
            figure = f"{shown(number, t.language)}{'' if self._unit == '%' else ' '}{self.unit}".strip()
            given = parameter(stem, figure) if number else "0"
        elif field.type.kind == "text":
            given = '"' + given.replace('"', " ") + '"'
        else:
            given = parameter(stem, given)
        return f"{name} {_ORDER.get(test, '!=')} {given}"


def _is_fit(field: Field) -> bool:
    return field.type.kind in (*_TESTS, "quantity", "number", "percent", "date", "time")
