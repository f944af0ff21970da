"""The fields of a clause's form."""

import re
from collections.abc import Callable
from decimal import Decimal
from functools import partial
from typing import Any

from api.web.drafting.settings import Setting, one_line, required
from engine.editing import Workcopy, listed, read_parameter, split_parameter, unit_shown

KINDS = ("rule", "definition", "limitation", "exclusion", "forfeiture", "duty")


class ClauseFields:
    """`spec` is the clause as the YAML has it or, for a new clause, what it starts from."""

    def __init__(self, copy: Workcopy, clause_id: str, spec: dict[str, Any], language: str) -> None:
        self._copy, self._spec, self._language = copy, spec, language
        self.clause_id = clause_id
        self.thing = one_line(spec.get("for"))
        self.units: dict[str, str] = {}  # of each parameter
        self.targets = {name: self._label(name) for name in _mapping(spec.get("set"))}
        self.has_finding = isinstance(spec.get("finding"), dict)
        self.settings = [
            *(self._parameter(name, value) for name, value in _mapping(spec.get("parameters")).items()),
            self._setting("title", one_line(spec.get("title"))),
            self._setting("kind", one_line(spec.get("kind", "rule")), lambda kind: None if kind == "rule" else kind),
            self._setting("text", str(spec.get("text", "")).strip()),
            self._setting("left_to", one_line(spec.get("left_to")), lambda text: text or None),
            *(self._computing() if self.thing else ()),
        ]

    def rivals(self) -> list[tuple[str, str]]:
        """The clauses that it could be an exception to: those that decide one of its values."""
        own, overridden = self._decided(self._spec), listed(self._spec.get("overrides"))
        return [
            (name, f"{spec.get('title')} ({spec['article']})" if "article" in spec else str(spec.get("title")))
            for name, spec in self._copy.section("clauses").items()
            if name != self.clause_id and (name in overridden or own & self._decided(spec))
        ]

    def _setting(self, field: str, shown: str, read: Callable[[str], Any] = required) -> Setting:
        return Setting(field, ("clauses", self.clause_id, *field.split(":")), shown, read, field == "overrides")

    def _parameter(self, name: str, value: Any) -> Setting:
        figure, unit = split_parameter(value, self._language)
        self.units[name] = unit_shown(unit, self._language)
        read = partial(read_parameter, unit=unit, language=self._language)
        return self._setting(f"parameters:{name}", figure, lambda text: read(text) if text else None)

    def _computing(self) -> list[Setting]:
        spec = self._spec
        conditions = {one_line(condition): condition for condition in listed(spec.get("when"))}
        overridden = [str(name) for name in listed(spec.get("overrides"))]

        def read_conditions(text: str) -> Any:
            lines = [conditions.get(line, line) for line in map(one_line, text.split("\n")) if line]
            return _one_or_list(lines, spec.get("when"))

        def read_overrides(text: str) -> Any:
            names = sorted(text.split(), key=lambda name: overridden.index(name) if name in overridden else 10**6)
            return _one_or_list(names, spec.get("overrides"))

        return [
            self._setting("when", "\n".join(conditions), read_conditions),
            *(self._setting(f"set:{name}", one_line(spec["set"][name]), _formula) for name in self.targets),
            self._setting("overrides", "\n".join(sorted(overridden)), read_overrides),
            *([self._setting("finding:message", one_line(spec["finding"].get("message")))] if self.has_finding else ()),
        ]

    def _decided(self, spec: dict[str, Any]) -> set[str]:
        return {name if "." in name else f"{spec.get('for')}.{name}" for name in _mapping(spec.get("set"))}

    def _label(self, target: str) -> str:
        thing, _, name = target.rpartition(".")
        return one_line(self._copy.get("values", thing or self.thing, name, "label")) or target


def _mapping(value: Any) -> dict[str, Any]:
    return value if isinstance(value, dict) else {}


def _one_or_list(items: list[Any], before: Any) -> Any:
    return items[0] if len(items) == 1 and not isinstance(before, list) else items or None


def _formula(text: str) -> Any:
    """A bare number or truth is written without quotes, as a person would."""
    text = one_line(required(text))
    if re.fullmatch(r"(0|[1-9][0-9]{0,14})(\.[0-9]{1,30})?", text):
        return Decimal(text) if "." in text else int(text)
    return {"true": True, "false": False}.get(text, text)
