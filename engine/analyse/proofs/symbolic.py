"""What formulas and values come to, as terms over the unknown facts of a world."""

from copy import copy
from dataclasses import dataclass
from functools import cache
from typing import assert_never

from engine.analyse.proofs.arithmetic import Arithmetic
from engine.analyse.proofs.cells import Cell, read_cell
from engine.analyse.proofs.facts import Facts
from engine.analyse.proofs.index import ContractIndex
from engine.analyse.proofs.lists import aggregated
from engine.analyse.proofs.ordered_lists import folded, shared
from engine.analyse.proofs.terms import Symbolic, Terms
from engine.analyse.proofs.world import Frames, Item, World
from engine.model import expressions as ex
from engine.model.clauses import Clause, Rule
from engine.model.tables import Table
from engine.model.things import Fact, Field, Value


@dataclass(frozen=True)
class RuleApplicability:
    """Whether one rule applies to one item."""

    tried: Symbolic  # its clause exists under the readings, and no clause that overrides it applies
    conditions: list[Symbolic]
    holds: Symbolic  # it exists, and its conditions hold
    wins: Symbolic


class SymbolicEvaluator:
    def __init__(self, index: ContractIndex, terms: Terms, size: int = 0) -> None:
        self.index, self.terms = index, terms
        self.world = World(index.contract, terms, size)
        self.world.evaluate = self.of
        self.facts = Facts(self.world)
        self.arithmetic = Arithmetic(self.world, index.operations)
        last = len(index.alternatives)
        # 0 for the readings as chosen, or the position, from 1, of the one alternative that is switched on.
        self.switch = last and terms.unknown("integer", "switch", lambda found: terms.within(found, 0, last))
        self._forget()

    def with_another(self, fact: Fact, item: Item) -> "SymbolicEvaluator":
        """For a request that differs in that one fact. Totals over lists do not follow it."""
        other = copy(self)
        other.facts = self.facts.with_another(fact, item)
        other._forget()
        return other

    def _forget(self) -> None:
        self.applicability = cache(self._applicability)
        self._cell = cache(self._read_cell)
        self._fields: dict[tuple[Field, Item], Symbolic] = {}
        self._open: set[tuple[Field, Item]] = set()

    def of(self, formula: ex.Expression, frames: Frames) -> Symbolic:
        terms = self.terms
        terms.spend()
        match formula:
            case ex.Read(Fact() as fact, required=True):
                return self.facts.stated(self.owner(formula, frames), fact)
            case ex.Read(field):
                return self.field(field, self.owner(formula, frames))
            case ex.Constant(value, found):
                return self.facts.constant(value, found)
            case ex.Call("in", (option, among)):
                codes = self.facts.codes(among.type.choice)
                members = {codes[name]: there for name, there in self.of(among, frames).items()}
                return self.arithmetic.apply("in", [self.of(option, frames), members])
            case ex.Call(operation, arguments, found):
                values = [self.of(argument, frames) for argument in arguments]
                result = self.arithmetic.apply(operation, values)
                return self.facts.anything(found, (formula, frames)) if result is None else result
            case ex.Logic(operator, arguments):
                return (terms.all if operator == "and" else terms.any)(self.of(part, frames) for part in arguments)
            case ex.Conditional(condition, then, otherwise):
                return terms.choose(self.of(condition, frames), self.of(then, frames), self.of(otherwise, frames))
            case ex.Given(ex.Read(Fact() as fact) as read):
                return self.facts.given(self.owner(read, frames), fact)
            case ex.Variable(frame):
                return frames[frame]
            case ex.Entry():
                return self._entry(formula, frames)
            case ex.Lookup(only_listed=only_listed):
                cell = self.cell(formula, frames)
                return terms.no(cell.refused) if only_listed else cell.value
            case ex.Aggregate():
                return aggregated(self, formula, frames)
            case ex.Fold():
                return folded(self, formula, frames)
            case ex.Share():
                return shared(self, formula, frames)
            case ex.Expansion(body=body):
                return self.of(body, frames)
            case ex.Given() | ex.AlreadyFails() | ex.Undecided():
                return self.facts.anything(formula.type, (formula, frames))
        assert_never(formula)

    def owner(self, read: ex.Read, frames: Frames) -> Item:
        return self.world.follow(frames[read.frame], read.route)

    def cell(self, lookup: ex.Lookup, frames: Frames) -> Cell:
        return self._cell(lookup.table, *(self.of(argument, frames) for argument in lookup.arguments))

    def _read_cell(self, table: Table, *arguments: Symbolic) -> Cell:
        return read_cell(table, list(arguments), self.index.exhaustive[table], self.facts, self.arithmetic)

    def _entry(self, entry: ex.Entry, frames: Frames) -> Symbolic:
        fact, item, key = entry.map.field, self.owner(entry.map, frames), self.of(entry.key, frames)
        if not isinstance(fact, Fact) or fact.default:
            return self.facts.anything(entry.type, (fact, item, key))
        codes = self.facts.codes(fact.type.choice)
        cases = [(self.terms.equal(key, code), self.facts.entry(item, fact, name)) for name, code in codes.items()]
        return self.terms.first(cases[:-1], cases[-1][1])

    def field(self, field: Field, item: Item) -> Symbolic:
        key = field, item
        if key in self._open:  # a circle, which only clauses of different readings can close
            return self.facts.anything(field.type, key)
        if key not in self._fields:
            self._open.add(key)
            try:
                self._fields[key] = self._value(field, item) if isinstance(field, Value) else self._fact(field, item)
            finally:
                self._open.remove(key)
        return self._fields[key]

    def _fact(self, fact: Field, item: Item) -> Symbolic:
        assert isinstance(fact, Fact)
        stated = self.facts.stated(item, fact)
        if fact.default is None:
            return stated
        return self.terms.choose(self.facts.given(item, fact), stated, self.of(fact.default, (item,)))

    def _value(self, value: Value, item: Item) -> Symbolic:
        """Where no single clause applies the request is refused, so there any result will do."""
        applicability = self.applicability(value, item).items()
        cases = [
            (status.holds, self.of(rule.formula, (item,))) for rule, status in applicability if status.wins is not False
        ]
        if value.is_finding:
            return self.terms.first(cases, False)
        return self.terms.first(cases[:-1], cases[-1][1]) if cases else self.facts.anything(value.type, (value, item))

    def _applicability(self, value: Value, item: Item) -> dict[Rule, RuleApplicability]:
        terms, found = self.terms, dict[Rule, RuleApplicability]()
        for rule in self.index.rules[value]:
            terms.spend(len(found) // 8)
            overridden = terms.any(
                other.holds for above, other in found.items() if rule.clause.id in above.clause.above
            )
            exists, conditions = self.exists(rule.clause), [self.of(test, (item,)) for test in rule.conditions]
            tried, holds = terms.both(exists, terms.no(overridden)), terms.both(exists, *conditions)
            found[rule] = RuleApplicability(tried, conditions, holds, terms.both(tried, holds))
        return found

    def exists(self, clause: Clause) -> Symbolic:
        terms = self.terms
        return terms.all(
            terms.equal(self.switch, position) if option == needed else terms.no(terms.equal(self.switch, position))
            for position, (reading, option) in enumerate(self.index.alternatives, 1)
            if (needed := clause.readings.get(reading))
        )
