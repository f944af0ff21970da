"""A compiled rulebook with one change, sharing everything else with the original."""

from collections.abc import Callable, Sequence
from copy import copy
from dataclasses import fields, is_dataclass, replace
from functools import cached_property
from typing import Any

from engine.analyse.mutants.changes import Mutant, Site, sites_in
from engine.compile.decision import Decision
from engine.compile.lookup import TableReader
from engine.compile.program import Program
from engine.model import expressions as ex
from engine.model.clauses import Rule
from engine.model.diagnostics import Report
from engine.model.tables import Row
from engine.model.things import Value
from engine.rulebook import Rulebook


class Mutation:
    def __init__(self, mutant: Mutant, site: Site, original: Program) -> None:
        self.mutant, self.site, self.original = mutant, site, original
        self._changed = {id(node) for nodes in site.nodes.values() for node in nodes}
        self.rules: dict[Rule, Rule] = {
            rule: replace(rule, conditions=self.applied(rule.conditions), formula=self.applied(rule.formula))
            for rule in site.nodes
        }

    def applied(self, node: Any) -> Any:
        """A formula, or any part of one, with the change made."""
        if id(node) in self._changed:
            return replace(node, **{"value" if isinstance(node, ex.Constant) else "operation": self.mutant.value})
        if type(node) is tuple:
            changed = tuple(map(self.applied, node))
            return node if all(new is old for new, old in zip(changed, node, strict=True)) else changed
        if type(node).__module__ != ex.__name__ or not is_dataclass(node) or isinstance(node, type):
            return node
        before = {part.name: getattr(node, part.name) for part in fields(node)}
        after = {name: new for name, old in before.items() if (new := self.applied(old)) is not old}
        return replace(node, **after) if after else node

    @cached_property
    def program(self) -> Program:
        program = copy(self.original)
        decisions = {value: self._decision(value) for value in {rule.target for rule in self.rules}}
        table = self.site.table
        readers = {table: TableReader(replace(table, rows=self._rows(table.rows, 0)))} if table else {}
        program.decision = _preferring(decisions, self.original.decision)
        program.table = _preferring(readers, self.original.table)
        return program

    def _decision(self, value: Value) -> Decision:
        return Decision(replace(value, rules=[self.rules.get(rule, rule) for rule in value.rules]))

    def _rows(self, rows: Sequence[Row], level: int) -> tuple[Row, ...]:
        old = self.site.rows[level]
        new = replace(old, rows=self._rows(old.rows, level + 1)) if old.rows else replace(old, cell=self.mutant.value)
        return tuple(new if row.written == old.written and row.key == old.key else row for row in rows)


def compiled_with(mutant: Mutant, rulebook: Rulebook, readings: dict[str, str]) -> Rulebook:
    """A whole rulebook of its own with a clause's mutant in it, which costs a compilation."""
    twin = Rulebook(list(rulebook.sources.values()), rulebook.document, readings, Report())
    mutation = Mutation(mutant, sites_in(twin)[mutant], twin.program)
    for rule in mutation.rules:
        for rules in (rule.target.rules, rule.clause.rules):
            rules[:] = [mutation.rules.get(one, one) for one in rules]
    return twin


def _preferring(changed: dict[Any, Any], original: Callable[[Any], Any]) -> Any:
    return lambda key: changed[key] if key in changed else original(key)
