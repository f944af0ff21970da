"""The parts of a check that take time, in the order of their worth. A deadline stops them where they are."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from engine.analyse.beside import Beside
from engine.analyse.context import AnalysisContext
from engine.analyse.coverage import Coverage, examples_by_clause, unreached_clauses
from engine.analyse.deadline import Deadline, Stopped
from engine.analyse.examples import MOST_EXAMPLES, MOST_VARIANTS, Outcome, example_faults, outcomes_of
from engine.analyse.guarantees.verdicts import left_undecided, probes_of, verdict_on
from engine.analyse.proofs.failures import Failures
from engine.analyse.proofs.formulas import formula_faults
from engine.analyse.proofs.prover import Prover
from engine.analyse.proofs.solver import Solver
from engine.analyse.proofs.terms import Terms
from engine.analyse.proofs.verdicts import STEPS, Proofs
from engine.analyse.report import CheckReport
from engine.analyse.sampling.samples import Samples
from engine.analyse.tally import GuaranteeVerdict, Tally
from engine.load.examples import Example
from engine.model.diagnostics import Diagnostic, RulebookError
from engine.model.expressions import Lookup
from engine.model.guarantees import Guarantees
from engine.model.messages import Message
from engine.model.tables import Table


class _Answered(NamedTuple):
    outcomes: list[Outcome]  # without their rulebook, which another process would have to compile again
    faults: list[Diagnostic]


class Stages:
    def __init__(
        self,
        context: AnalysisContext,
        guarantees: Guarantees,
        table_faults: dict[Table, list[Diagnostic]],
        deadline: Deadline,
        beside: Beside,
    ) -> None:
        self._context, self._rulebook, self._deadline = context, context.rulebook, deadline
        self._guarantees, self._table_faults = guarantees, table_faults
        self._found: list[Diagnostic] = []
        self._outcomes: list[Outcome] = []
        self._verdicts: list[GuaranteeVerdict] = []
        self._tallies = {about: Tally() for about in ("values", "tables", "formulas")}
        self._coverage: Coverage | None = None
        self._examples: list[Example] = []
        with suppress(RulebookError):  # answering them reports it
            self._examples = self._rulebook.examples[:MOST_EXAMPLES]
        self._beside = beside
        self._answered: Callable[[], _Answered] | None = None

    def run(self) -> CheckReport:
        pending = {
            "examples": self._start_examples,
            "guarantees": self._try_guarantees,
            "values": self._prove_values,
            "tables": self._prove_tables,
            "formulas": self._prove_formulas,
            "clauses": self._cover_clauses,
        }
        try:
            for name, stage in list(pending.items()):
                self._deadline.check()
                stage()
                del pending[name]
        except Stopped:
            message = Message("checker.incomplete", stages=[Message(f"checker.stage_{name}") for name in pending])
            self._found.append(Diagnostic("check_incomplete", message, self._rulebook.source.header.key_places["id"]))
        self._collect_examples()
        return CheckReport(
            self._rulebook.id,
            self._found,
            len(self._outcomes),
            self._outcomes,
            self._coverage,
            {about: tally for about, tally in self._tallies.items() if about not in pending},
            self._verdicts,
            list(pending),
        )

    @cached_property
    def _samples(self) -> Samples:
        return Samples(self._rulebook, self._examples, probes_of(self._guarantees.stated), self._deadline)

    @cached_property
    def _proofs(self) -> Proofs:
        return Proofs(self._context, self._examples, Failures(self._samples), self._deadline)

    def _start_examples(self) -> None:
        self._answered = self._beside(self._answer_examples)

    def _answer_examples(self) -> _Answered:
        """And compiles the rulebook under each other reading, as its examples do under most."""
        outcomes, faults = [], list[Diagnostic]()
        for reading, option in self._context.alternatives[:MOST_VARIANTS]:
            self._deadline.check()
            try:
                self._context.variant({reading: option})
            except RulebookError as error:
                faults += error.diagnostics
        try:
            for outcome in outcomes_of(self._rulebook.examples, self._rulebook, self._context.variant):
                outcomes.append(replace(outcome, rulebook=None))
                self._deadline.check()
        except RulebookError as error:
            return _Answered([], faults + error.diagnostics)
        return _Answered(outcomes, [*faults, *example_faults(self._rulebook, outcomes)])

    def _collect_examples(self) -> None:
        if self._answered:
            (outcomes, faults), self._answered = self._answered(), None
            pairs = zip(outcomes, self._examples, strict=False)
            self._outcomes = [replace(one, example=example, rulebook=self._rulebook) for one, example in pairs]
            self._found += faults

    def _try_guarantees(self) -> None:
        prover = Prover(self._proofs.index, Solver(Terms(STEPS, self._deadline)))  # with an allowance of its own
        for guarantee in self._guarantees.stated:
            verdict, breach = verdict_on(guarantee, self._context, self._samples, prover)
            self._verdicts.append(verdict)
            self._found += [breach] if breach else []
        self._found += left_undecided(self._guarantees.stated, self._verdicts)

    def _prove_values(self) -> None:
        for value in (value for value, rules in self._proofs.index.rules.items() if rules):
            self._count("values", self._proofs.of_value(value))

    def _prove_tables(self) -> None:
        for table, faults in self._table_faults.items():
            self._count("tables", faults + self._proofs.of_table(table))

    def _prove_formulas(self) -> None:
        waived = {waiver.table for waiver in self._guarantees.of_tables if waiver.ends}
        every = self._proofs.index.hazards.values()
        hazards = [one for one in every if not (isinstance(one.node, Lookup) and one.node.table in waived)]
        self._found += formula_faults(hazards, self._proofs, self._samples, self._tallies["formulas"])

    def _count(self, about: str, faults: list[Diagnostic]) -> None:
        self._tallies[about].count(faults, was_tried=not self._proofs.is_spent)
        self._found += faults

    def _cover_clauses(self) -> None:
        self._collect_examples()
        context, examples_of = self._context, examples_by_clause(self._context, self._outcomes)
        applied = {
            rule.clause
            for generator in self._samples
            for trial in generator.richest()
            for rule in trial.winners.values()
        }
        clauses = context.contract.clauses.values()
        doubtful = {c.id: self._proofs.of_clause(c) for c in clauses if not (examples_of.get(c.id) or c in applied)}
        self._found += [fault for faults in doubtful.values() for fault in faults]
        self._coverage = Coverage({name: found for name, found in examples_of.items() if name in context.own_clauses})
        if self._outcomes:
            dead = {name for name, faults in doubtful.items() if any(fault.code == "never_applies" for fault in faults)}
            self._found += unreached_clauses(context, self._coverage, dead)
