"""The cases that the proofs look for, each as a condition on one item or one table look-up."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations
from typing import TypeAlias

from engine.analyse.proofs.symbolic import SymbolicEvaluator
from engine.analyse.proofs.terms import Symbolic
from engine.analyse.proofs.world import Frames, Item
from engine.model.clauses import Rule
from engine.model.expressions import Expression, Lookup
from engine.model.problems import Problem
from engine.model.tables import Table
from engine.model.things import Value


@dataclass(frozen=True, eq=False)
class Unset:
    """No clause sets the value."""

    source: Value

    def holds(self, symbolic: SymbolicEvaluator, frames: Frames, _: Lookup | None = None) -> Symbolic:
        terms, item = symbolic.terms, frames[0]
        # A condition that needs a missing fact is not false: the answer is then that the fact is missing.
        return terms.all(
            terms.either(
                terms.no(symbolic.exists(rule.clause)),
                *(
                    terms.both(terms.no(outcome), symbolic.readable(condition, item))
                    for condition, outcome in zip(rule.conditions, status.conditions, strict=True)
                ),
            )
            for rule, status in symbolic.applicability(self.source, item).items()
        )

    def is_shown_by(self, problem: Problem) -> bool:
        return problem.code == "no_clause" and f"'{self.source.name}' ({self.source.label})" in problem.message


@dataclass(frozen=True, eq=False)
class Conflict:
    """Both rules of one of these pairs apply, and nothing overrides either."""

    source: Value
    pairs: tuple[tuple[Rule, Rule], ...]

    def holds(self, symbolic: SymbolicEvaluator, frames: Frames, _: Lookup | None = None) -> Symbolic:
        return symbolic.terms.any(self.for_each_pair(symbolic, frames[0]))

    def for_each_pair(self, symbolic: SymbolicEvaluator, item: Item) -> list[Symbolic]:
        terms = symbolic.terms
        wins = {
            rule: terms.both(status.wins, *(symbolic.readable(condition, item) for condition in rule.conditions))
            for rule, status in symbolic.applicability(self.source, item).items()
        }
        return [terms.both(wins[first], wins[second]) for first, second in self.pairs]

    def is_shown_by(self, problem: Problem) -> bool:
        named = [self.source.name, *(rule.clause.id for rule in self.pairs[0])]
        return problem.code == "conflicting_clauses" and all(f"'{name}'" in problem.message for name in named)


@dataclass(frozen=True, eq=False)
class MissingRow:
    """The table is read with an option that it does not list."""

    source: Table

    def holds(self, symbolic: SymbolicEvaluator, frames: Frames, lookup: Lookup | None = None) -> Symbolic:
        assert lookup
        return symbolic.cell(lookup, frames).lacks_option

    def is_shown_by(self, problem: Problem) -> bool:
        keyed = (axis for axis in self.source.axes if axis.is_keyed)
        return any(f"table '{self.source.name}' has no row for {axis.label}:" in problem.message for axis in keyed)


@dataclass(frozen=True, eq=False)
class Applies:
    """The rule decides its value."""

    rule: Rule

    @property
    def source(self) -> Value:
        return self.rule.target

    def holds(self, symbolic: SymbolicEvaluator, frames: Frames, _: Lookup | None = None) -> Symbolic:
        return symbolic.applicability(self.source, frames[0])[self.rule].wins


Fault: TypeAlias = Unset | Conflict | MissingRow
Case: TypeAlias = Fault | Applies


def rivals(rules: list[Rule]) -> Iterator[tuple[Rule, Rule]]:
    """The pairs of which neither overrides the other. Exceptions come first in `rules`."""
    return (pair for pair in combinations(rules, 2) if pair[1].clause.id not in pair[0].clause.above)


def deciding(fault: Fault, symbolic: SymbolicEvaluator, lookup: Lookup | None) -> list[Expression]:
    """The formulas whose facts make the example of a fault."""
    if lookup:
        return list(lookup.arguments)
    assert not isinstance(fault, MissingRow)
    rules = fault.pairs[0] if isinstance(fault, Conflict) else symbolic.index.rules[fault.source]
    return [condition for rule in rules for condition in rule.conditions]
