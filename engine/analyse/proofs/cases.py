"""The cases that the proofs look for, each as a condition on one item, or on one place in a formula."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations
from typing import Protocol, TypeAlias

from engine.analyse.proofs.definedness import Definedness
from engine.analyse.proofs.hazards import Hazard
from engine.analyse.proofs.index import ContractIndex, Source
from engine.analyse.proofs.lists import kept_among
from engine.analyse.proofs.ordered_lists import reached
from engine.analyse.proofs.terms import Symbolic
from engine.analyse.proofs.world import Frames, Item
from engine.model import expressions as ex
from engine.model.clauses import Rule
from engine.model.messages import Message, Named
from engine.model.numbers import ONE
from engine.model.problems import Problem
from engine.model.tables import Table
from engine.model.things import Value
from engine.model.types import NUMBER

_REASONS = {
    "division_by_zero": ("compute.division_by_zero",),
    "empty_list": ("compute.empty_list", "sequences.nothing_found"),
}


class Case(Protocol):
    @property
    def source(self) -> Source: ...

    def holds(self, defined: Definedness, frames: Frames, node: ex.Expression | None = None) -> Symbolic:
        """`node` is the place in a formula, for a case that is not about a value."""


@dataclass(frozen=True, eq=False)
class Unset:
    """No clause sets the value."""

    source: Value

    def holds(self, defined: Definedness, frames: Frames, node: ex.Expression | None = None) -> Symbolic:
        symbolic, terms = defined.symbolic, defined.terms
        # A condition that needs a missing fact is not false: the answer is then that the fact is missing.
        return terms.all(
            terms.either(
                terms.no(symbolic.exists(rule.clause)),
                *(defined.is_as(condition, frames[:1], False) for condition in rule.conditions),
            )
            for rule in symbolic.index.rules[self.source]
        )

    def is_shown_by(self, problem: Problem) -> bool:
        return problem.code == "no_clause" and Named(self.source.name, self.source.label) in _arguments(problem.message)


@dataclass(frozen=True, eq=False)
class Conflict:
    """Both rules of one of these pairs apply, and nothing overrides either."""

    source: Value
    pairs: tuple[tuple[Rule, Rule], ...]

    def holds(self, defined: Definedness, frames: Frames, node: ex.Expression | None = None) -> Symbolic:
        return defined.terms.any(self.for_each_pair(defined, frames[0]))

    def for_each_pair(self, defined: Definedness, item: Item) -> list[Symbolic]:
        terms = defined.terms
        wins = {
            rule: terms.both(status.wins, *(defined.of(condition, (item,)) for condition in rule.conditions))
            for rule, status in defined.symbolic.applicability(self.source, item).items()
        }
        return [terms.both(wins[first], wins[second]) for first, second in self.pairs]

    def is_shown_by(self, problem: Problem) -> bool:
        named = {self.source.name, *(rule.clause.id for rule in self.pairs[0])}
        return problem.code == "conflicting_clauses" and named <= names_in(problem)


@dataclass(frozen=True, eq=False)
class MissingRow:
    """The table is read with an option that it does not list."""

    source: Table

    def holds(self, defined: Definedness, frames: Frames, node: ex.Expression | None = None) -> Symbolic:
        assert isinstance(node, ex.Lookup)
        return defined.terms.both(defined.symbolic.cell(node, frames).lacks_option, defined.of(node, frames))

    def is_shown_by(self, problem: Problem) -> bool:
        return _lacks_row(problem, self.source, is_keyed=True)


@dataclass(frozen=True, eq=False)
class NoValue:
    """A formula divides by zero, takes the greatest of nothing, or reads beyond a table's end."""

    source: Hazard

    def holds(self, defined: Definedness, frames: Frames, node: ex.Expression | None = None) -> Symbolic:
        symbolic, terms = defined.symbolic, defined.terms
        match node:
            case ex.Lookup():
                fails = symbolic.cell(node, frames).is_beyond
            case ex.Fold() if node.stretch:
                kept = kept_among(symbolic, ex.over_every_item(node), reached(symbolic, node, frames))
                is_own_kept = node.stretch.includes_own and not (node.where or node.stretch.window)
                return not is_own_kept and (not symbolic.world.size or terms.no(terms.any(one for one, _ in kept)))
            case ex.Aggregate(over=over, where=where) | ex.Fold(over=over, where=where):
                count = ex.Aggregate("count", over, ex.Constant(ONE, NUMBER), where, None, NUMBER)
                return terms.both(terms.equal(symbolic.of(count, frames), 0), defined.of(count, frames))
            case _:
                assert isinstance(node, ex.Call)
                fails = terms.equal(symbolic.of(node.arguments[1], frames), 0)
        return terms.both(fails, defined.of(node, frames))

    def is_shown_by(self, problem: Problem) -> bool:
        hazard = self.source
        if isinstance(hazard.node, ex.Lookup):
            return _lacks_row(problem, hazard.node.table, is_keyed=False)
        codes = message_codes(problem)
        is_here = hazard.clause.id in names_in(problem) if hazard.clause else "request.a_formula" in codes
        return is_here and not codes.isdisjoint(_REASONS[hazard.kind])


@dataclass(frozen=True, eq=False)
class Applies:
    """The rule decides its value."""

    rule: Rule

    @property
    def source(self) -> Value:
        return self.rule.target

    def holds(self, defined: Definedness, frames: Frames, node: ex.Expression | None = None) -> Symbolic:
        return defined.symbolic.applicability(self.source, frames[0])[self.rule].wins


Fault: TypeAlias = Unset | Conflict | MissingRow | NoValue


def rivals(rules: list[Rule]) -> Iterator[tuple[Rule, Rule]]:
    """The pairs of which neither overrides the other. Exceptions come first in `rules`."""
    return (pair for pair in combinations(rules, 2) if pair[1].clause.id not in pair[0].clause.above)


def deciding(case: Case, index: ContractIndex, node: ex.Expression | None) -> list[ex.Expression]:
    """The formulas whose facts make the example of a case."""
    if node:
        return list(node.arguments[1:] if isinstance(node, ex.Call) else ex.parts(node))
    assert isinstance(case.source, Value)
    rules = case.pairs[0] if isinstance(case, Conflict) else index.rules[case.source]
    return [condition for rule in rules for condition in rule.conditions]


def _arguments(message: object) -> list[object]:
    """A message, with whatever it is made of."""
    inner = message.arguments.values() if isinstance(message, Message) else message if isinstance(message, list) else ()
    return [message, *(found for argument in inner for found in _arguments(argument))]


def message_codes(problem: Problem) -> set[str]:
    return {argument.code for argument in _arguments(problem.message) if isinstance(argument, Message)}


def names_in(problem: Problem) -> set[str]:
    return {argument.name for argument in _arguments(problem.message) if isinstance(argument, Named)}


def _lacks_row(problem: Problem, table: Table, is_keyed: bool) -> bool:
    said = problem.message
    if not (isinstance(said, Message) and said.code == "request.no_row" and table.name in names_in(problem)):
        return False
    return any(axis.is_keyed == is_keyed and axis.label == said.arguments["axis"] for axis in table.axes)
