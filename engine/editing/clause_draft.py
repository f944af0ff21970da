"""A clause while it is edited: each of its keys as a text, and its formulas as sentences."""

import re
from collections.abc import Mapping
from decimal import Decimal
from functools import lru_cache
from typing import Any

from engine.check.dependencies import dependencies
from engine.check.scope import Scope
from engine.editing.clauses import formula_paths
from engine.editing.figures import Unreadable, free_name, read_parameter
from engine.editing.sentences.names import Names
from engine.editing.sentences.pieces import Box
from engine.editing.sentences.sentence import Sentence
from engine.editing.sentences.trees import has_holes, names_in
from engine.editing.sentences.words import sentence_words
from engine.editing.texts import parameter, placeholders_in
from engine.editing.workcopy import listed
from engine.model.contract import Contract
from engine.model.expressions import Read, walk
from engine.model.figures import as_written
from engine.model.things import Field, Thing, Value
from engine.model.types import BOOLEAN, Type

Fields = dict[str, str]  # by their keys, joined with colons: "title", "parameters:share", "set:fee"; a list is lines
FIGURE = "parameters:"
TEXTS = ("text", "finding:message")
_WORDS = ("article", "title", "kind", "for", "left_to", "finding:in", "finding:severity")
_LISTS = ("when", "overrides", "finding:in")


def fields_from(spec: Mapping[str, Any]) -> Fields:
    def at(key: str) -> Any:
        found: Any = spec
        for step in key.split(":"):
            found = found.get(step) if isinstance(found, dict) else None
        return found

    figures = [FIGURE + name for name in spec["parameters"]] if isinstance(spec.get("parameters"), dict) else []
    keys = [*_WORDS, *figures, *(":".join(path) for path in formula_paths(dict(spec))), "overrides"]
    lines = {key: "\n".join(" ".join(as_written(one).split()) for one in listed(at(key))) for key in keys}
    return {key: text for key, text in (lines | {k: str(at(k) or "").strip() for k in TEXTS}).items() if text}


def value_of(key: str, text: str) -> Any:
    """As the YAML has it. A bare number or truth is written without quotes, as a person would."""
    if key in _LISTS and "\n" in text:
        return text.split("\n")
    if key.startswith((FIGURE, "set:")) and re.fullmatch(r"-?(0|[1-9][0-9]{0,14})(\.[0-9]{1,30})?", text):
        return Decimal(text) if "." in text else int(text)
    if key.startswith((FIGURE, "set:")) and text in ("true", "false"):
        return text == "true"
    return None if not text or (key, text) == ("kind", "rule") else text


class ClauseDraft:
    """`contract` gives the names and their types; it need not hold this clause."""

    def __init__(self, fields: Fields, contract: Contract, clause_id: str = "") -> None:
        self.fields, self.contract, self.clause_id = fields, contract, clause_id
        self._laid_out: dict[object, dict[str, list[Sentence]]] = {}

    @property
    def thing(self) -> Thing | None:
        return self.contract.things.get(self.fields.get("for", ""))

    @property
    def figures(self) -> dict[str, str]:
        return {key.removeprefix(FIGURE): text for key, text in self.fields.items() if key.startswith(FIGURE)}

    @property
    def formulas(self) -> list[str]:
        return [line for key, text in self.fields.items() if is_formula(key) for line in text.split("\n")]

    @property
    def unfinished(self) -> list[str]:
        formulas = ((key, text) for key, text in self.fields.items() if is_formula(key))
        return [key for key, text in formulas if any(map(has_holes, text.split("\n")))]

    @property
    def targets(self) -> dict[str, Value]:
        found = {}
        for key in (key for key in self.fields if key.startswith("set:")):
            owner, _, name = key.removeprefix("set:").rpartition(".")
            if (thing := self.contract.things.get(owner) if owner else self.thing) and name in thing.values:
                found[key] = thing.values[name]
        return found

    @property
    def adjusts(self) -> bool:
        """Whether a formula reads the very value that it sets."""
        for key, value in self.targets.items():
            found = self._names(value.thing, self.contract.language).meaning(self.fields[key], value.type)
            reads = (node for node in (walk(found) if found else ()) if isinstance(node, Read))
            if any(read.field is value and not read.frame for read in reads):
                return True
        return False

    def sentences(self, language: str) -> dict[str, list[Sentence]]:
        """By key. Only the conditions may be several, or none."""
        said = (item for item in self.fields.items() if item[0] not in TEXTS)
        if (key := (language, *said)) not in self._laid_out:  # one drawing of a form asks several times
            self._laid_out[key] = self._sentences(language)
        return self._laid_out[key]

    def _sentences(self, language: str) -> dict[str, list[Sentence]]:
        names = self._names(self.thing or self.contract.request, language)
        rows = [row for row in self.fields.get("when", "").split("\n") if row]
        found = {"when": [Sentence(f"when:{n}", row, names, (BOOLEAN,)) for n, row in enumerate(rows)]}
        targets = self.targets
        for key in (key for key in self.fields if is_formula(key) and key != "when"):
            if value := targets.get(key):
                own = names if value.thing is self.thing else self._names(value.thing, language)
                is_shared = any(rule.clause.id != self.clause_id for rule in value.rules)
                found[key] = [Sentence(key, self.fields[key], own, (value.type,), value, is_shared)]
            else:
                found[key] = [Sentence(key, self.fields[key], names, ())]
        return found

    def edit(
        self, sentences: dict[str, list[Sentence]], sent: Mapping[str, str], language: str
    ) -> dict[str, Unreadable]:
        """Applies the controls that differ from how `sentences` drew them. Gives the faults, by control."""
        faults: dict[str, Unreadable] = {}

        def kept(box: Box, text: str) -> str:
            figure = as_written(read_parameter(text, box.unit, language))
            name = self.free_name(box.parameter) if box.is_new else box.parameter
            self.fields[FIGURE + name] = figure
            return name

        for key, rows in sentences.items():
            edited = [row.edited(sent, kept, faults) for row in rows]
            if edited != [row.formula for row in rows]:
                self.fields[key] = "\n".join(edited)
        return faults

    def misnamed(self, language: str) -> dict[str, str]:
        """Figures that are named after an effect other than the one they measure, each with a name that fits."""
        stems = {kind: words[2] for kind, words in sentence_words(language)["effects"].items() if words[2:]}
        return {
            name: self.free_name(stems[effect])
            for name, effect in self._measures(language).items()
            if name.rstrip("_0123456789") in set(stems.values()) - {stems[effect]}
        }

    def impossible_discounts(self, language: str) -> list[str]:
        discounts = (name for name, effect in self._measures(language).items() if effect == "discount")
        points = {name: re.fullmatch(r"([-+]?[0-9]+(?:\.[0-9]+)?) ?%", self.figures[name]) for name in discounts}
        return [name for name, found in points.items() if found and not 0 <= Decimal(found[1]) <= 100]

    def _measures(self, language: str) -> dict[str, str]:
        """The figures that are the whole measure of an effect, each with its effect."""
        rows = (row for rows in self.sentences(language).values() for row in rows)
        return {row.measure: row.effect for row in rows if row.measure in self.figures}

    def free_name(self, stem: str, more: set[str] | None = None) -> str:
        """For a parameter, which would hide anything else of its name."""
        contract = self.contract
        fields = (one.name for one in (*contract.facts, *contract.values))
        options = (option for choice in contract.choices.values() for option in choice.options)
        return free_name(
            stem[:70], {*self.figures, *(more or ()), *fields, *options, *contract.groups, *contract.tables}
        )

    def name_for(self, found: Type, taken: set[str]) -> str:
        stems = sentence_words(self.contract.language)["stems"]
        kind = "money" if found.is_money else "duration" if found.is_duration else found.kind
        return self.free_name(stems.get(kind, stems["figure"]), taken)

    def unused_figures(self) -> set[str]:
        named = (placeholders_in(self.fields.get(key, "")) for key in TEXTS)
        return set(self.figures).difference(*named, *map(names_in, self.formulas))

    def _names(self, thing: Thing, language: str) -> Names:
        figures = {name: parameter(name, text, self.contract) for name, text in self.figures.items()}
        clause = self.contract.clauses.get(self.clause_id)
        arguments = tuple(name for one in (clause.definitions.values() if clause else ()) for name in one.takes)
        return Names(Scope(self.contract, (thing,), figures), language, self._downstream, arguments)

    @property
    def _downstream(self) -> frozenset[Field]:
        """Nothing where it sets several values, since one may well be computed from another."""
        found = list[Field](self.targets.values())
        for one in found if len(found) == 1 else ():
            found += [reader for reader in _readers(self.contract).get(one, ()) if reader not in found]
        return frozenset(found if len(self.targets) == 1 else ())


@lru_cache(maxsize=8)
def _readers(contract: Contract) -> dict[Field, list[Field]]:
    readers: dict[Field, list[Field]] = {}
    for reader, used in dependencies(contract).items():
        for one in used:
            readers.setdefault(one, []).append(reader)
    return readers


def rename_figure(fields: Fields, old: str, new: str) -> None:
    for key, text in list(fields.items()):
        if key == FIGURE + old:
            fields[FIGURE + new] = fields.pop(key)
        elif key in TEXTS:
            fields[key] = re.sub(rf"(\{{\{{\s*){old}\b", rf"\g<1>{new}", text)
        elif is_formula(key):
            fields[key] = re.sub(rf'"[^"]*"|(?<![\w.]){old}\b', lambda m: new if m[0] == old else m[0], text)


def is_formula(key: str) -> bool:
    return key == "when" or key.startswith(("set:", "defines:"))
