"""What would miss a fact, value, table, list, option, group or article if it were gone."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from engine.check.dependencies import formulas_shown
from engine.editing.clause_draft import TEXTS, fields_from, is_formula
from engine.editing.sentences.trees import names_in
from engine.editing.texts import placeholders_in
from engine.editing.workcopy import Workcopy, listed
from engine.load.nodes import plain
from engine.load.source import is_examples_file
from engine.model.contract import Contract
from engine.model.expressions import fields_read
from engine.model.figures import as_written
from engine.model.tables import Row
from engine.model.things import Fact, Field, Thing


@dataclass(frozen=True)
class Dependent:
    kind: str  # clauses, fields, tables, groups, guarantees or questions
    name: str
    label: str


class Dependents:
    def __init__(self, copy: Workcopy, contract: Contract) -> None:
        self._copy, self._contract = copy, contract

    def of_field(self, field: Field) -> list[Dependent]:
        def reads(formulas: Any) -> bool:
            return any(field in fields_read(formula) for formula in formulas if formula)

        contract = self._contract
        found = [
            Dependent("clauses", clause.id, clause.title)
            for clause in contract.clauses.values()
            if reads(clause.conditions)
            or any(r.target is field or reads((*r.conditions, r.formula)) for r in clause.rules)
            or (clause.finding and clause.thing is field.thing and clause.finding.fact == field.name)
        ]
        found += self._fields(lambda one: isinstance(one, Fact) and reads([one.default]))
        shown = (q for q in contract.questions.values() if reads(f for f, _ in formulas_shown(q.outputs)))
        return [*found, *self._guarantees(field.name), *(Dependent("questions", q.name, q.label) for q in shown)]

    def of_table(self, name: str) -> list[Dependent]:
        return self._naming(name)

    def of_group(self, name: str) -> list[Dependent]:
        return self._of_member(name, str(self._copy.get("groups", name, "of")))

    def of_option(self, choice: str, name: str) -> list[Dependent]:
        return self._of_member(name, choice)

    def of_choice(self, name: str) -> list[Dependent]:
        contract = self._contract
        tables = (t for t in contract.tables.values() if name in (t.type.choice, *(a.type.choice for a in t.axes)))
        return [
            *self._fields(lambda one: one.type.choice == name),
            *(Dependent("tables", table.name, table.title) for table in tables),
            *(Dependent("groups", g.name, g.label) for g in contract.groups.values() if g.choice == name),
        ]

    def of_article(self, name: str) -> list[Dependent]:
        contract = self._contract
        cited = (c for c in contract.clauses.values() if any(getattr(p, "article", "") == name for p in c.text.parts))
        clauses = dict.fromkeys([*contract.articles[name].clauses, *cited])
        tables = (Dependent("tables", t.name, t.title) for t in contract.tables.values() if t.article == name)
        return [*(Dependent("clauses", clause.id, clause.title) for clause in clauses), *tables]

    def _of_member(self, name: str, choice: str) -> list[Dependent]:
        def has(rows: Sequence[Row]) -> bool:
            return any(
                name in map(str.strip, row.written.split(",")) or row.cell == name or has(row.rows) for row in rows
            )

        found = self._naming(name)
        for group, spec in self._copy.section("groups").items():
            if spec.get("of") == choice and name in (*listed(spec.get("members")), *listed(spec.get("except"))):
                found.append(Dependent("groups", group, str(spec.get("label"))))
        tables = {one.name for one in self.of_choice(choice) if one.kind == "tables"}
        listing = (table for table in self._contract.tables.values() if table.name in tables and has(table.rows))
        return [*found, *(Dependent("tables", table.name, table.title) for table in listing)]

    def _naming(self, name: str) -> list[Dependent]:
        found = []
        for clause_id, spec in self._copy.document.section("clauses").items():
            if name not in str(spec):
                continue
            fields = fields_from(plain(spec))
            lines = (line for key, text in fields.items() if is_formula(key) for line in text.split("\n"))
            if name in set[str]().union(*map(names_in, lines), *(placeholders_in(fields.get(k, "")) for k in TEXTS)):
                found.append(Dependent("clauses", clause_id, str(spec.get("title"))))

        def in_default(one: Field) -> bool:
            return name in names_in(as_written(self._copy.get("facts", one.thing.name, one.name, "default")))

        return [
            *found,
            *self._fields(lambda one: isinstance(one, Fact) and bool(one.default) and in_default(one)),
            *self._guarantees(name),
        ]

    def _guarantees(self, name: str) -> Iterator[Dependent]:
        for key, spec in self._copy.section("guarantees").items():
            written = (
                one for k in ("when", "holds", "never_lowers", "never_raises", "raising") for one in listed(spec.get(k))
            )
            if any(name in names_in(as_written(formula)) for formula in written):
                yield Dependent("guarantees", key, str(spec.get("title")))

    def _fields(self, test: Callable[[Field], bool]) -> list[Dependent]:
        fields = (*self._contract.facts, *(v for v in self._contract.values if not (v.adjusted or v.is_finding)))
        return [Dependent("fields", one.full_name, one.label) for one in fields if test(one)]


def forget_in_examples(copy: Workcopy, fact: Field) -> None:
    """A request that gives a fact which is gone would be refused."""
    keys, thing = list[str](), fact.thing
    while isinstance(thing.parent, Thing):
        keys, thing = [thing.key, *keys], thing.parent

    def forget(node: Any, keys: list[str]) -> None:
        for item in (item for item in listed(node) if isinstance(item, dict)):
            if keys:
                forget(item.get(keys[0]), keys[1:])
            else:
                item.pop(fact.name, None)

    for name in [name for name in copy.files if is_examples_file(name)]:
        data = copy.data(name)
        forget(
            [*(data.get("requests") or {}).values(), *(one.get("request") for one in listed(data.get("examples")))],
            keys,
        )
        copy.write(name, data)
