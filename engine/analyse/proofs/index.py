"""What the proofs need of a contract, under all its readings at once: each value's rules, and what reads what."""

from collections.abc import Iterable, Iterator
from functools import cache
from typing import TypeAlias

from engine.analyse.context import AnalysisContext
from engine.analyse.proofs.hazards import Hazard, hazards_of
from engine.check.dependencies import fields_shown, formulas_of
from engine.model.clauses import Finding, Rule
from engine.model.contract import Question
from engine.model.expressions import (
    Aggregate,
    AlreadyFails,
    Call,
    Collection,
    Expression,
    Fold,
    Lookup,
    Read,
    Share,
    Variable,
    fields_read,
    walk,
)
from engine.model.tables import Table
from engine.model.things import Field, Value

Source: TypeAlias = Field | Table | Hazard


class ContractIndex:
    def __init__(self, context: AnalysisContext) -> None:
        self.contract = contract = context.contract
        self.operations, self.alternatives = context.rulebook.program.operations, context.alternatives
        self.display = context.rulebook.program.display
        self.rules: dict[Value, list[Rule]] = {value: [] for value in contract.values}
        # In the order in which the engine tries them: exceptions first.
        for clause in sorted(contract.clauses.values(), key=lambda clause: (-len(clause.above), clause.id)):
            for rule in clause.rules:
                self.rules[rule.target].append(rule)
        self.hazards = hazards_of(contract)
        self._sources: dict[int, tuple[Expression, frozenset[Source]]] = {}  # kept, so that no id is used again
        self._readers: dict[Source, set[Field]] = {}
        for fact in contract.facts:
            self._note(fact, [fact.default] if fact.default else [])
        for value, rules in self.rules.items():
            self._note(value, (formula for rule in rules for formula in (*rule.conditions, rule.formula)))
        mapping_keys = set(map(id, keys_of_mappings(context.nodes)))
        self.exhaustive = dict.fromkeys(contract.tables.values(), frozenset[int]())
        for lookup in (node for node in context.nodes if isinstance(node, Lookup) and not node.only_listed):
            open_to_all = (at for at, argument in enumerate(lookup.arguments) if id(argument) not in mapping_keys)
            self.exhaustive[lookup.table] |= {at for at in open_to_all if self._lacks_options(lookup.table, at)}
        self._asked = {field for q in contract.questions.values() for field, _ in fields_shown(q.outputs)}
        self._asked |= {finding.value for finding in contract.findings}
        self.years = {field for node in context.nodes for field in _year_read(node)}
        things = contract.things.values()
        self._arranging: list[Expression] = [node for node in context.nodes if isinstance(node, Fold | Share)]
        self._arranging += [key for thing in things for gathering in thing.gatherings for key in gathering.keys]
        self.affected = cache(self._affected)

    def _lacks_options(self, table: Table, position: int) -> bool:
        """No table can list every text, and the rows of a supplied one are for others to give."""
        axis, levels = table.axes[position], [table.rows]
        if axis.type.kind not in ("choice", "boolean") or axis.outside.action != "refuse" or table.supplied:
            return False
        if table.is_large:
            return True  # for all that is known: the proof then says that it could not tell
        for _ in range(position):
            levels = [row.rows for rows in levels for row in rows]
        count = len(self.contract.choices[axis.type.choice].options) if axis.type.choice else 2
        keys = ({key for row in rows if isinstance(row.key, tuple) for key in row.key} for rows in levels)
        return any(len(listed) < count for listed in keys)

    def _note(self, reader: Field, formulas: Iterable[Expression]) -> None:
        for formula in formulas:
            for source in self.sources(formula):
                self._readers.setdefault(source, set()).add(reader)

    def sources(self, formula: Expression) -> frozenset[Source]:
        """The facts, values, tables and hazards that a formula reads directly."""
        if id(formula) not in self._sources:  # hashing a formula would walk it each time
            nodes = list(walk(formula))
            tables = (node.table for node in nodes if isinstance(node, Lookup))
            hazards = (self.hazards[id(node)] for node in nodes if id(node) in self.hazards)
            self._sources[id(formula)] = formula, frozenset((*fields_read(formula), *tables, *hazards))
        return self._sources[id(formula)][1]

    def readers(self, source: Source) -> list[Field]:
        return sorted(self._readers.get(source, ()), key=lambda field: field.slot)

    def _affected(self, source: Source) -> frozenset[Source]:
        """It, and everything that is computed from it."""
        found, pending = {source}, [source]
        while pending:
            readers = self._readers.get(pending.pop(), set()) - found
            found |= readers
            pending += readers
        return frozenset(found)

    def is_asked_for(self, value: Value, question: Question | None = None) -> bool:
        """Whether a result or a finding is computed from it, under any conditions."""
        if question is None:
            return not self._asked.isdisjoint(self.affected(value))
        asked = {field for field, _ in fields_shown(question.outputs)}
        return not self.affected(value).isdisjoint(asked | {f.value for f in (*question.findings, *question.refusals)})

    def arranges_lists(self, fact: Field) -> bool:
        """Whether it can change how items are gathered or ordered, or a total that depends on their order."""
        moved = self.affected(fact)
        return any(not moved.isdisjoint(self.sources(formula)) for formula in self._arranging)

    def goes_through_a_list(self, fact: Field, formulas: Iterable[Expression]) -> bool:
        """Whether it reaches these formulas by way of a total over a list, or of anything else that is not plain."""
        moved, pending, seen = self.affected(fact), list(formulas), set[Source]()
        for formula in pending:
            opaque = (node for node in walk(formula) if isinstance(node, Aggregate | Fold | Share | AlreadyFails))
            if self.arranges_lists(fact) or any(not moved.isdisjoint(self.sources(node)) for node in opaque):
                return True
            for field in (self.sources(formula) & moved) - seen:
                seen.add(field)
                pending += (found for found, _ in formulas_of(field)) if isinstance(field, Field) else ()
        return False

    def findings(self, question: Question, refusals: bool) -> list[Finding]:
        return [
            finding
            for finding in self.contract.findings
            if question.name in finding.questions and (finding.severity == "refusal") == refusals
        ]


def fields_behind_formulas(formulas: Iterable[Expression]) -> list[Field]:
    """Every fact and value that they are computed from, nearest first."""
    behind = dict.fromkeys(field for formula in formulas for field in fields_read(formula))
    pending = list(behind)
    for field in pending:
        new = {inner: None for found, _ in formulas_of(field) for inner in fields_read(found) if inner not in behind}
        behind |= new
        pending += new
    return pending


def keys_of_mappings(nodes: list[Expression]) -> Iterator[Variable]:
    """Where a table is read by the keys of a mapping in the request, it is what says which keys are valid."""
    for node in nodes:
        if isinstance(node, Aggregate) and not isinstance(node.over, Collection) and node.over.type.kind == "map":
            choice = node.over.type.choice
            yield from (inner for inner in walk(node) if isinstance(inner, Variable) and inner.type.choice == choice)


def _year_read(node: Expression) -> Iterator[Field]:
    if isinstance(node, Call) and node.operation == "of":
        yield from (part.field for part in walk(node.arguments[1]) if isinstance(part, Read))
