"""Each part of a rulebook as a flat list of what it says, so that comparing any two parts is the same job."""

from collections.abc import Container, Iterable, Iterator, Sequence
from dataclasses import asdict, dataclass, field
from typing import Any, TypeAlias

from engine.analyse.naming import named
from engine.diff.formulas import canonical
from engine.evaluate.json_text import dump_json
from engine.load.nodes import plain
from engine.model.clauses import Clause
from engine.model.contract import Output, Question
from engine.model.expressions import Constant, Expression, walk_as_written
from engine.model.figures import as_written
from engine.model.messages import Message, in_language
from engine.model.tables import Band, Policy, Row, Table
from engine.model.things import Fact, Field, Thing
from engine.model.types import TEXT
from engine.rulebook import Rulebook


@dataclass
class Item:
    """`said` maps an aspect and a name to its meaning, which is compared, and to its words, which are shown."""

    title: str
    article: str = ""
    wording: str = ""
    said: dict[tuple[str, str], tuple[Any, str]] = field(default_factory=dict)

    def say(self, aspect: str, words: object, name: str = "", meaning: Any = None) -> None:
        if words is not None and words != "" and words is not False:
            shown = Message("diff.yes") if words is True else words if isinstance(words, Message) else str(words)
            self.said[aspect, name] = (words if meaning is None else meaning, shown)

    def saying(self, **aspects: object) -> "Item":
        for aspect, words in aspects.items():
            self.say(aspect, words)
        return self


Sections: TypeAlias = dict[str, dict[str, Item]]


class Outline:
    def __init__(self, rulebook: Rulebook) -> None:
        self._document = rulebook.document
        self.contract, self.display, self.phraser = (
            rulebook.contract,
            rulebook.program.display,
            rulebook.program.phraser,
        )
        self.document = rulebook.document
        self.exemptions = {spec["id"]: spec.section("exempt") for spec in self.document["clauses"] if "exempt" in spec}

    def sections(self, without_cells: Container[str] = ()) -> Sections:
        contract = self.contract
        declared = [value for value in contract.values if not (value.is_finding or value.adjusted)]
        return {
            "about": {"rulebook": self._about()},
            "clauses": {c.id: self._clause(c) for c in self._clauses_in_print_order()},
            "tables": {name: self._table(table, name not in without_cells) for name, table in contract.tables.items()},
            "groups": {name: self._group(name) for name in contract.groups},
            "readings": {name: self._reading(name) for name in contract.readings},
            "facts": {fact.full_name: self._field(fact) for fact in contract.facts},
            "values": {value.full_name: self._field(value) for value in declared},
            "choices": {name: self._choice(name) for name in contract.choices},
            "things": {name: self._thing(thing) for name, thing in contract.things.items() if thing.parent},
            "questions": {name: self._question(question) for name, question in contract.questions.items()},
            "articles": {
                name: Item(article.title).saying(title=article.title, section=article.section)
                for name, article in contract.articles.items()
            },
            "guarantees": dict(self._guarantees()),
            "glossary": {term: Item(term, wording=meaning) for term, meaning in contract.glossary.items()},
        }

    def revised(
        self, sections: Sections, clauses: Iterable[str], tables: Iterable[str], without_cells: Container[str]
    ) -> Sections:
        """The sections of a rulebook that differs from this one in these clauses and tables alone, brought up to it."""
        contract = self.contract
        return sections | {
            "clauses": sections["clauses"] | {name: self._clause(contract.clauses[name]) for name in clauses},
            "tables": sections["tables"] | {n: self._table(contract.tables[n], n not in without_cells) for n in tables},
        }

    def _clauses_in_print_order(self) -> Iterable[Clause]:
        placed = [clause for article in self.contract.articles.values() for clause in article.clauses]
        return dict.fromkeys([*placed, *self.contract.clauses.values()])

    def _guarantees(self) -> Iterator[tuple[str, Item]]:
        """As written, with the waivers: a reviewer must see each one that comes or goes."""
        stated = self._document.section("guarantees")
        for section, prose in (("guarantees", "text"), ("waivers", "reason")):
            for name, spec in self._document.section(section).items():
                title = spec.get("title") or stated.section(spec.get("guarantee", "")).get("title") or spec.get("table")
                said = {key: " ".join(str(plain(part)).split()) for key, part in spec.items() if key != prose}
                title = Message("diff.waiver", title=str(title)) if section == "waivers" else str(title)
                title = in_language(title, self.contract.language)
                yield f"{section}.{name}", Item(title, wording=spec[prose].strip()).saying(**said)

    def _about(self) -> Item:
        contract = self.contract
        item = Item(contract.title, wording=contract.summary.strip()).saying(
            title=contract.title,
            issuer=contract.issuer,
            effective_from=contract.effective_from,
            language=contract.language,
            currency=contract.currency,
            time_zone=str(contract.calendar.zone),
            holidays=contract.calendar.country,
        )
        for role, value in asdict(contract.roles).items():
            item.say("role", value if isinstance(value, str) else dump_json(value).decode(), role, value)
        for key in ("notice", "letters", "dip", "additional_dip", "specific_approval"):
            for path, text in _leaves(key, self.document.get(key, {})):
                item.say("document_text", text, path)
        return item

    def _formulas(self, item: Item, aspect: str, formulas: Iterable[Expression | None], name: str = "") -> None:
        given = [formula for formula in formulas if formula]
        item.say(aspect, "; ".join(map(self.phraser.sentence, given)), name, "; ".join(map(canonical, given)))
        self._groups(item, given)

    def _groups(self, item: Item, formulas: list[Expression]) -> None:
        for node in (node for formula in formulas for node in walk_as_written(formula)):
            if isinstance(node, Constant) and node.group:
                item.say("group", self.display.value(node.value, node.type), node.group, frozenset(node.value))

    def _clause(self, clause: Clause) -> Item:
        item = Item(clause.title, clause.article, self.display.wording(clause.text))
        for name, parameter in clause.parameters.items():
            item.say("parameter", self.display.part(parameter), name, (parameter.value, parameter.type))
        own = [rule for rule in clause.rules if rule.target.thing is clause.thing] or clause.rules
        self._formulas(item, "when", own[0].conditions if own else clause.conditions)
        for rule in clause.rules:
            if not (rule.target.is_finding or rule.target.adjusted):
                self._formulas(item, "formula", [rule.formula], rule.target.full_name)
        for name, definition in clause.definitions.items():
            written = " ".join(as_written(definition.written).split())
            item.say("defines", f"({', '.join(definition.takes)}): {written}", name)
            self._groups(item, [definition.shown] if definition.shown else [])
            item.say("phrase", self.phraser.defined_as(definition) if definition.phrase else "", name)
        for term, reason in self.exemptions.get(clause.id, {}).items():
            item.say("exemption", reason.strip(), term)
        if finding := clause.finding:
            questions = [named(self.contract.questions[name]) for name in sorted(finding.questions)]
            severity = Message(f"diff.severity_{finding.severity}")
            item.say("finding", Message("diff.finding", severity=severity, questions=questions))
            item.saying(message=self.display.wording(finding.message), fact=finding.fact)
        item.say("for", clause.thing and clause.thing.name)
        return item.saying(
            title=clause.title,
            article=clause.article,
            kind=Message(f"diff.kind_{clause.kind}"),
            overrides=Message("diff.parts", parts=[named(self.contract.clauses[c]) for c in sorted(clause.overrides)]),
            readings=", ".join(f"{name}.{option}".rstrip(".") for name, option in sorted(clause.readings.items())),
            in_force=Message("diff.yes") if clause.active else Message("diff.no"),
            request_check=clause.request_check,
            left_to=clause.left_to,
            dip=clause.dip,
        )

    def _table(self, table: Table, with_cells: bool) -> Item:
        item = Item(table.title, table.article).saying(title=table.title, article=table.article)
        item.say("gives", Message("diff.gives", label=table.label, type=table.type.described))
        item.saying(supplied=table.supplied, informative=table.informative, reads=table.reads)
        for axis in table.axes:
            read_as = axis.type.places.title if axis.type.places else axis.type.described
            item.say("axis", Message("diff.by_whole_units", type=read_as) if axis.whole else read_as, axis.label)
            for end in ("outside",) if axis.is_keyed else ("below", "between", "above"):
                policy: Policy = getattr(axis, end)
                words = (
                    self.display.value(policy.value, table.type)
                    if policy.action == "give"
                    else Message(f"diff.policy_{policy.action}")
                )
                item.say(end, words, axis.label, policy)
        for keys, cell in self._cells(table, table.rows if with_cells else (), 0):
            name = " · ".join(keys)
            while ("cell", name) in item.said:  # a key in two rows is the rulebook's fault, but both are compared
                name += " +"
            item.say("cell", self.display.value(cell, table.type), name, (cell, table.type))
        for key, note in table.notes.items():
            item.say("note", note, key)
        return item

    def _cells(self, table: Table, rows: Sequence[Row], level: int) -> Iterator[tuple[tuple[str, ...], Any]]:
        """One for each option, so that regrouping the options of a row changes nothing."""
        for row in rows:
            keys = self.row_names(table, row, level)
            inner = list(self._cells(table, row.rows, level + 1)) if level + 1 < len(table.axes) else [((), row.cell)]
            yield from (((key, *rest), cell) for key in keys for rest, cell in inner)

    def row_names(self, table: Table, row: Row, level: int) -> list[str]:
        found = table.axes[level].type
        if isinstance(row.key, Band):
            return [self._band(row.key, table, level)]
        if found.places:
            return [row.written] if row.location else [*dict.fromkeys(map(found.places.key, row.written.split("|")))]
        return [key if found == TEXT else self.display.value(key, found) for key in dict.fromkeys(row.key)]

    def _band(self, band: Band, table: Table, level: int) -> str:
        low, high = (
            "" if end is None else self.display.value(end, table.axes[level].type) for end in (band.low, band.high)
        )
        if band.low is None and band.high is None:
            return "*"
        if band.low is None:
            return f"{'<' if band.high_open else '≤'} {high}"
        if band.high is None:
            return f"{'>' if band.low_open else '≥'} {low}"
        return low if band.low == band.high else f"{low} – {high}"

    def _group(self, name: str) -> Item:
        group = self.contract.groups[name]
        item = Item(group.label).saying(label=group.label, of=group.choice)
        for member in group.members:
            item.say("member", self.contract.choices[group.choice].options[member], member, True)
        return item

    def _choice(self, name: str) -> Item:
        choice = self.contract.choices[name]
        item = Item(choice.label).saying(label=choice.label)
        for option, label in choice.options.items():
            item.say("option", label, option)
            item.say("aliases", ", ".join(sorted(choice.aliases.get(option, ()))), option)
        return item

    def _reading(self, name: str) -> Item:
        reading = self.contract.readings[name]
        item = Item(reading.title, wording=reading.text.strip()).saying(chosen=reading.chosen, title=reading.title)
        for option, text in reading.options.items():
            item.say("option", text.strip(), option)
        return item

    def _field(self, declared: Field) -> Item:
        item = Item(declared.label).saying(label=declared.label, type=declared.type.described)
        item.saying(description=declared.description, detail=getattr(declared, "detail", False))
        if isinstance(declared, Fact):
            self._formulas(item, "default", [declared.default])
            for aspect, bound in (("min", declared.minimum), ("max", declared.maximum), ("total", declared.total)):
                if bound is not None:
                    item.say(aspect, self.display.value(bound, declared.type.item or declared.type), "", bound)
            item.saying(assumption=declared.assumption, whole=declared.whole, informative=declared.informative)
            item.saying(formats=", ".join(sorted(declared.formats)), link=declared.link and declared.link.name)
        return item

    def _thing(self, thing: Thing) -> Item:
        item = Item(thing.label).saying(label=thing.label, list=thing.many and thing.key, optional=thing.optional)
        item.say("in", thing.parent and thing.parent.name)
        item.saying(at_least=thing.at_least or None, identified_by=thing.identifier and thing.identifier.name)
        item.say("distinct_by", thing.distinct and thing.distinct.name)
        item.say("consecutive_by", thing.consecutive and thing.consecutive.name)
        self._formulas(item, "ordered_by", () if thing.consecutive else thing.order or ())
        self._formulas(item, "each", [thing.each])
        for gathering in thing.gatherings:
            self._formulas(item, "gathers", gathering.keys, gathering.member.name)
        return item

    def _question(self, question: Question) -> Item:
        item = Item(question.label, wording=question.description).saying(
            label=question.label,
            about=question.about.name,
            takes=", ".join(sorted(thing.key for thing in question.takes)),
            optional=", ".join(sorted(thing.key for thing in question.optional)),
        )
        self._outputs(item, question.outputs, "")
        if production := question.production:
            for key in ("holder", "same", "common"):
                item.say("production", ", ".join(fact.name for fact in getattr(production, key)), key)
            self._outputs(item, (production.shares,), "production.")
        return item

    def _outputs(self, item: Item, outputs: tuple[Output, ...], within: str) -> None:
        for output in outputs:
            name = f"{within}{output.name}"
            item.say("result", output.label, name, canonical(output.formula or output.over) or output.kind)
            self._formulas(item, "when", [output.when], name)
            self._formulas(item, "where", [output.where], name)
            item.say("if_known", output.if_known, name)
            self._outputs(item, output.outputs, f"{name}.")


def _leaves(path: str, node: Any) -> Iterator[tuple[str, str]]:
    if isinstance(node, dict):
        for key, inner in node.items():
            yield from _leaves(f"{path}.{key}", inner)
    else:
        yield path, ", ".join(node) if isinstance(node, list) else " ".join(str(node).split())
