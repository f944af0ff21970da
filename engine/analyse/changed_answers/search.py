"""For each clause that differs, a small request that is answered differently, or the proof that none is."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property, partial
from itertools import islice
from typing import Any, Literal

from engine.analyse.changed_answers.changes import ValueChange, changed_clauses
from engine.analyse.context import AnalysisContext
from engine.analyse.deadline import Deadline, Stopped
from engine.analyse.proofs.counterexamples import CounterexampleSearch
from engine.analyse.proofs.index import ContractIndex
from engine.analyse.proofs.prover import Prover
from engine.analyse.proofs.requests import usual_facts
from engine.analyse.proofs.solver import Solver
from engine.analyse.proofs.terms import OutOfBudget, Terms
from engine.analyse.sampling.generator import RequestGenerator
from engine.analyse.sampling.observation import Observation
from engine.analyse.sampling.requests import Request
from engine.analyse.sampling.samples import Samples
from engine.analyse.sampling.shrinking import shrunk
from engine.analyse.sampling.trial import Trial
from engine.evaluate.request import RequestReader
from engine.load.examples import Example
from engine.model.contract import Output
from engine.model.problems import MISSING_FACT, UNKNOWN_FACT, CannotCompute
from engine.model.types import PERCENT
from engine.rulebook import Rulebook

Verdict = Literal["differs", "same", "undecided", "not_reached"]
_NONE, _FACTS_NEEDED, _ANSWER, _AMOUNT = range(4)  # how much a difference tells
_STEPS, _VARIATIONS, _COMPARED = 1_000_000, 12, 40


@dataclass(frozen=True)
class Difference:
    """`same` is proved; `differs` comes with a request on which both engines were seen to differ."""

    verdict: Verdict
    question: str = ""
    request: Request = field(default_factory=dict)


class DifferenceSearch:
    """Keep one for a rulebook that is compared with many others: its generated requests serve them all."""

    def __init__(self, rulebook: Rulebook, examples: Sequence[Example] = (), deadline: Deadline | None = None) -> None:
        self.rulebook, self._deadline = rulebook, deadline or Deadline()
        self._samples = Samples(rulebook, examples, deadline=self._deadline)

    @cached_property
    def _index(self) -> ContractIndex:
        return ContractIndex(AnalysisContext(self.rulebook))

    def differences(self, other: Rulebook, most: int = 30) -> dict[str, Difference]:
        """By the id of each clause whose logic, figures or tables differ. Those past `most` are not reached."""
        found: dict[str, Difference] = {}
        for count, (clause, changes) in enumerate(changed_clauses(self.rulebook.contract, other.contract).items()):
            found[clause] = Difference("not_reached")
            with suppress(Stopped):
                self._deadline.check()
                found[clause] = self._of_clause(clause, changes, other) if count < most else found[clause]
        return found

    def _of_clause(self, clause: str, changes: list[ValueChange] | None, other: Rulebook) -> Difference:
        solver = Solver(Terms(_STEPS, self._deadline))
        prover = Prover(self._index, solver)
        self._index.rules |= {change.twin: change.twin.rules for change in changes or ()}
        if changes and (changes := [c for c in changes if not _is_idle(c, prover, in_any_question=False)]) == []:
            return Difference("same")
        best: tuple[int, RequestGenerator, Request] | None = None
        for generator in (self._samples.of(name) for name in self._questions(clause, changes, other)):
            weigh = partial(_weight, clause, changes, generator, other)
            for compared, trial in enumerate(self._candidates(changes, generator, solver)):
                if (weight := weigh(trial.request)) > (best[0] if best else _NONE):
                    best = weight, generator, trial.request
                if weight == _AMOUNT or compared >= _COMPARED or (weight == _ANSWER and not generator.can_pay):
                    break
            if best and best[0] == _AMOUNT:
                break
        if best:
            weight, generator, request = best
            weigh = partial(_weight, clause, changes, generator, other)
            small = shrunk(request, self.rulebook.contract.request, lambda found: weigh(found) >= weight)
            return Difference("differs", generator.question.name, small)
        is_idle = changes and all(_is_idle(change, prover, in_any_question=True) for change in changes)
        return Difference("same" if is_idle else "undecided")

    def _questions(self, clause: str, changes: list[ValueChange] | None, other: Rulebook) -> list[str]:
        """Those of both that can feel the change. One that pays for events comes first."""
        asked = [question for name, question in self.rulebook.questions.items() if name in other.questions]
        asked = [q for q in asked if not changes or any(self._index.is_asked_for(c.source, q) for c in changes)]
        return [question.name for question in sorted(asked, key=lambda question: not question.heeds)]

    def _candidates(
        self, changes: list[ValueChange] | None, generator: RequestGenerator, solver: Solver
    ) -> Iterator[Trial]:
        """Requests on which the clause itself decides otherwise. That may still not reach the answer."""
        if changes is None:
            yield from generator.richest()
            return

        def shows(trial: Observation) -> bool:
            return any(change.shows_in(trial) for change in changes)

        known = list({id(trial): trial for trial in (*generator.paying(), *generator.trials)}.values())
        near = list(islice(filter(shows, known), _COMPARED // 4))
        yield from near
        for trial in near[:3]:  # a limit or a ceiling tells only on a large claim
            for fact in dict.fromkeys(fact for fact, _ in trial.stated if fact.type == PERCENT and fact.maximum):
                yield from filter(shows, [generator.vary(trial, {fact: fact.maximum})])
        for trial in self._aimed(changes, generator, solver):
            if shows(trial):
                near.append(trial)
                yield trial
                yield from filter(shows, [generator.enriched(trial, is_fresh=True)])
        for _ in range(4 * _VARIATIONS if near else 0):
            yield from filter(shows, [generator.vary(generator.chance.choice(near))])

    def _aimed(self, changes: list[ValueChange], generator: RequestGenerator, solver: Solver) -> Iterator[Trial]:
        """The solver starts from a request that pays, and departs from it only where it must."""
        for change in changes:
            rules = [rule for rule in (*change.source.rules, *change.twin.rules) if rule.clause.id == change.clause]
            starts = [trial for rule in rules if (trial := generator.reaching(rule))] + generator.paying()[:3]
            usual = usual_facts(self.rulebook.contract, [trial.request for trial in starts])
            search = CounterexampleSearch(self._index, solver, lambda _: self.rulebook, usual)
            for size in (1, 2):
                with suppress(OutOfBudget, RecursionError, CannotCompute, KeyError):
                    if request := search.request_for(change, generator.question, size):
                        yield generator.attempt(request)
                        yield from (
                            generator.vary(start, usual_facts(self.rulebook.contract, [request]))
                            for start in starts[:3]
                        )
            for rule in rules:
                yield from filter(None, (generator.aim_at(rule, change.source) for _ in range(3)))


def _is_idle(change: ValueChange, prover: Prover, in_any_question: bool) -> bool:
    try:
        if in_any_question:
            return prover.never_met(change, rounds=1, only_exactly=True)
        return prover.refutes(change.holds(prover.exactly, (prover.anyone(change.source.thing),)), rounds=1)
    except (OutOfBudget, RecursionError, CannotCompute, KeyError):  # the last, for an option that only one of them has
        return False


def _weight(
    clause: str, changes: list[ValueChange] | None, generator: RequestGenerator, other: Rulebook, request: Request
) -> int:
    own, question = generator.observe(request), other.questions[generator.question.name]
    if changes and not any(change.shows_in(own) for change in changes):
        return _NONE
    theirs = Observation(other.program, question, request, RequestReader(other.contract, question))
    if not changes and all(rule.clause.id != clause for seen in (own, theirs) for rule in seen.winners.values()):
        return _NONE
    if own.result is not None and theirs.result is not None:
        return _compared(own.question.outputs, question.outputs, own.result, theirs.result)
    if own.result is None and theirs.result is None:
        return _NONE
    codes = {problem.code for problem in (*own.problems, *theirs.problems)}
    return _FACTS_NEEDED if codes & {MISSING_FACT, UNKNOWN_FACT} else _ANSWER


def _compared(outputs: tuple[Output, ...], others: tuple[Output, ...], own: Any, theirs: Any) -> int:
    """Only the names that both results can have."""
    weights = [_NONE]
    for output, other in (
        (one, two) for one in outputs for two in others if (one.name, one.kind) == (two.name, two.kind)
    ):
        first, second = own.get(output.name), theirs.get(output.name)
        if output.kind == "findings":
            first, second = (
                [(f["clause"], f["severity"], f["path"]) for f in found or ()] for found in (first, second)
            )
        if output.kind == "list" and first and second and len(first) == len(second):
            inner = (_compared(output.outputs, other.outputs, *pair) for pair in zip(first, second, strict=True))
            weights += [min(weight, _ANSWER) for weight in inner]  # an item's amount may be only a step
        elif first != second:
            weights.append(_AMOUNT if output.formula and output.formula.type.is_money else _ANSWER)
    return max(weights)
