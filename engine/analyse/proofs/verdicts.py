"""Puts every value, keyed table and clause to the proof, and says what came of it."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import TypeAlias

from engine.analyse.context import AnalysisContext
from engine.analyse.deadline import Deadline
from engine.analyse.naming import named
from engine.analyse.proofs.cases import Applies, Conflict, MissingRow, Unset, rivals
from engine.analyse.proofs.counterexamples import CounterexampleSearch
from engine.analyse.proofs.failures import Failures
from engine.analyse.proofs.findings import counterexample, dead_clause, undecided
from engine.analyse.proofs.index import ContractIndex, fields_behind_formulas
from engine.analyse.proofs.prover import Prover
from engine.analyse.proofs.requests import usual_facts
from engine.analyse.proofs.solver import Solver
from engine.analyse.proofs.terms import OutOfBudget, Symbolic, Terms
from engine.check.dependencies import formulas_of
from engine.load.examples import Example
from engine.model.clauses import Clause, Rule
from engine.model.diagnostics import Diagnostic, RulebookError
from engine.model.expressions import Lookup, walk
from engine.model.messages import Message, Named
from engine.model.problems import CannotCompute
from engine.model.tables import Table
from engine.model.things import Value

_Hole: TypeAlias = Unset | Conflict | MissingRow
STEPS = 2_000_000
_MOST_RIVALS = 20_000  # pairs of clauses, for one value
_PAIRS_TRIED, _CONFLICTS_SHOWN, _NAMES_SHOWN = 24, 3, 3
_CLAUSES_FOLLOWED = 6  # to the questions; any further clause that no example reaches is reported as that
_ROUNDS = 4  # of lemmas, in a proof that is worth the trouble
# The small worlds to search: items in a list, whether in any year, and whether facts may be left out.
_WORLDS = ((1, False, False), (2, False, False), (1, True, True), (3, False, False))


class Proofs:
    def __init__(
        self, context: AnalysisContext, examples: list[Example], failures: Failures, deadline: Deadline
    ) -> None:
        self.context, self.contract = context, context.contract
        self.index, self.solver = ContractIndex(context), Solver(Terms(STEPS, deadline))
        self.prover, self.failures = Prover(self.index, self.solver), failures
        usual = usual_facts(self.contract, (example.request for example in examples if "errors" not in example.expect))
        self.search = CounterexampleSearch(self.index, self.solver, context.variant, usual)
        self.is_spent, self._followed = False, 0

    def of_value(self, value: Value) -> list[Diagnostic]:
        return self._guarded(value, partial(self._value_faults, value))

    def of_table(self, table: Table) -> list[Diagnostic]:
        return self._guarded(table, partial(self._verdict, MissingRow(table))) if self.index.exhaustive[table] else []

    def of_clause(self, clause: Clause) -> list[Diagnostic]:
        return self._guarded(clause, partial(self._never_applying, clause))

    def _guarded(self, about: Value | Table | Clause, faults: Callable[[], Iterator[Diagnostic]]) -> list[Diagnostic]:
        found: list[Diagnostic] = []
        try:
            found.extend(() if self.is_spent else faults())
        except OutOfBudget:
            self.is_spent = True
            found.append(undecided(about, Message("proofs.out_of_work")))
        except (RecursionError, CannotCompute):
            found.append(undecided(about, Message("proofs.too_deep")))
        except RulebookError as error:  # under another reading, the rulebook does not compile
            found += error.diagnostics
        return found

    def _value_faults(self, value: Value) -> Iterator[Diagnostic]:
        rules = self.index.rules[value]
        if not value.is_finding and not any(not r.conditions and not any(r.clause.readings.values()) for r in rules):
            yield from self._verdict(Unset(value))
        if len(rules) ** 2 > 2 * _MOST_RIVALS:
            yield undecided(value, Message("proofs.too_many_clauses"))
        elif pairs := tuple(rivals(rules)):
            yield from self._conflicts(Conflict(value, pairs))

    def _conflicts(self, every: Conflict) -> Iterator[Diagnostic]:
        if self._is_impossible(every, rounds=1):
            return
        claims = every.for_each_pair(self.prover.roughly, self.prover.anyone(every.source.thing))
        errors, doubts = 0, list[Diagnostic]()
        for tried, pair in enumerate(self._suspects(list(zip(every.pairs, claims, strict=True)))):
            if tried == _PAIRS_TRIED:
                doubts.append(undecided(every.source, Message("proofs.too_many_pairs")))
                break
            for diagnostic in self._verdict(Conflict(every.source, (pair,)), is_thorough=not (errors or doubts)):
                if diagnostic.severity == "error":
                    errors += 1
                    yield diagnostic
                else:
                    doubts.append(diagnostic)
            if errors == _CONFLICTS_SHOWN or len(doubts) == _CONFLICTS_SHOWN:
                break
        yield from () if errors else doubts  # one conflict often hides the others

    def _suspects(self, claims: list[tuple[tuple[Rule, Rule], Symbolic]]) -> Iterator[tuple[Rule, Rule]]:
        """The pairs whose conditions may hold together, found by halving."""
        if self.prover.refutes(self.solver.terms.any(claim for _, claim in claims)):
            return
        if len(claims) == 1:
            yield claims[0][0]
        else:
            yield from self._suspects(claims[: len(claims) // 2])
            yield from self._suspects(claims[len(claims) // 2 :])

    def _is_impossible(self, fault: _Hole, rounds: int) -> bool:
        """For any item at all or, failing that, wherever a question comes to it."""
        prover = self.prover
        if isinstance(fault, MissingRow):
            return prover.never_met(fault, rounds)
        claim = fault.holds(prover.roughly, (prover.anyone(fault.source.thing),))
        return prover.refutes(claim, 1) or prover.never_met(fault, rounds) or prover.refutes(claim, rounds)

    def _verdict(self, fault: _Hole, is_thorough: bool = True) -> Iterator[Diagnostic]:
        self.search.obstacle, self.search.is_masked = "", False
        generated = self.failures.witness(fault.is_shown_by)
        if not generated and self._is_impossible(fault, _ROUNDS if is_thorough else 1):
            return
        for world in _WORLDS[: None if is_thorough else 2]:
            # The solver's request is preferred, since it comes with the facts that decide.
            if witness := self.search.witness(fault, *world) or generated:
                yield counterexample(fault, witness, self.context)
                return
            if self.search.is_masked:
                yield undecided(fault, self.search.obstacle)
                return
        obstacle = self.search.obstacle or Message("proofs.needs_long_lists")
        yield undecided(fault, Message("proofs.not_ruled_out", obstacle=obstacle))

    def _never_applying(self, clause: Clause) -> Iterator[Diagnostic]:
        chosen = {name: reading.chosen for name, reading in self.contract.readings.items()}
        if sum(option not in ("", chosen[name]) for name, option in clause.readings.items()) > 1:
            return  # the proofs switch one reading at a time
        if _awaits_rows(clause):
            return
        is_inherited, reason = clause.id not in self.context.own_clauses, self._why_dead(clause)
        # A part offers clauses for cases that not every contract has.
        if reason and not (is_inherited and reason == Message("proofs.no_facts")):
            yield dead_clause(clause, reason, is_inherited=is_inherited)

    def _why_dead(self, clause: Clause) -> str:
        prover, symbolic, terms = self.prover, self.prover.symbolic, self.solver.terms
        if not clause.rules:
            frames = (prover.anyone(clause.thing),) if clause.thing else ()
            holds = terms.all(symbolic.of(condition, frames) for condition in clause.conditions)
            return Message("proofs.no_facts") if prover.refutes(holds) else ""
        applicability = [symbolic.applicability(r.target, prover.anyone(r.target.thing))[r] for r in clause.rules]
        rounds = int(clause.id in self.context.own_clauses)
        if all(prover.refutes(status.wins, rounds) for status in applicability):
            if all(prover.refutes(status.holds, rounds) for status in applicability):
                return Message("proofs.no_facts")
            return Message("proofs.overridden", others=self._overriders(clause))
        if rounds and all(self._is_never_needed(rule) for rule in clause.rules):
            values = [_quoted(Named(r.target.name, r.target.label)) for r in clause.rules[:_NAMES_SHOWN]]
            return Message("proofs.never_needed", values=values)
        return ""

    def _is_never_needed(self, rule: Rule) -> bool:
        if not self.index.is_asked_for(rule.target):
            return True
        self._followed += 1
        return self._followed <= _CLAUSES_FOLLOWED and self.prover.never_met(Applies(rule), rounds=0)

    def _overriders(self, clause: Clause) -> list[Message]:
        """One that is enough by itself, if there is one."""
        prover, terms = self.prover, self.solver.terms
        escapes: dict[Clause, list[Symbolic]] = {}  # for each overriding clause: where it leaves a rule standing
        for rule in clause.rules:
            applicability = prover.symbolic.applicability(rule.target, prover.anyone(rule.target.thing))
            for other, status in applicability.items():
                if clause.id in other.clause.above:
                    escapes.setdefault(other.clause, []).append(
                        terms.both(applicability[rule].holds, terms.no(status.holds))
                    )
        for above, ways in reversed(escapes.items()):
            if len(ways) == len(clause.rules) and prover.refutes(terms.any(ways)):
                return [_quoted(named(above))]
        names = [_quoted(named(above)) for above in escapes]
        return names[:_NAMES_SHOWN] + ([Message("proofs.others")] if names[_NAMES_SHOWN:] else [])


def _awaits_rows(clause: Clause) -> bool:
    """Whether it applies depends on a table whose rows are left to a rulebook that extends this one."""
    behind = (formula for field in fields_behind_formulas(clause.conditions) for formula, _ in formulas_of(field))
    nodes = (node for formula in (*clause.conditions, *behind) for node in walk(formula))
    return any(isinstance(node, Lookup) and node.table.supplied and not node.table.rows for node in nodes)


def _quoted(part: Named) -> Message:
    return Message("checker.quoted_label", part=part)
