"""Puts each division, extreme and look-up to the proof: can it be without a value?"""

from collections.abc import Iterator
from contextlib import suppress
from functools import partial

from engine.analyse.naming import named
from engine.analyse.proofs.cases import NoValue
from engine.analyse.proofs.counterexamples import CounterexampleSearch, Witness
from engine.analyse.proofs.findings import counterexample, uncomputable
from engine.analyse.proofs.hazards import Hazard
from engine.analyse.proofs.prover import Prover
from engine.analyse.proofs.reachability import ReachabilityEncoder
from engine.analyse.proofs.solver import Solver
from engine.analyse.proofs.terms import OutOfBudget, Terms
from engine.analyse.proofs.verdicts import Proofs
from engine.analyse.sampling.generator import RequestGenerator
from engine.analyse.sampling.samples import Samples
from engine.analyse.sampling.steering import Steering
from engine.analyse.sampling.trial import Trial
from engine.analyse.tables import band_of, in_order
from engine.analyse.tally import NOT_DECIDED, Tally
from engine.model import expressions as ex
from engine.model.diagnostics import Diagnostic, RulebookError
from engine.model.messages import Message
from engine.model.numbers import ONE, ZERO
from engine.model.problems import CannotCompute
from engine.model.things import Instance, Value
from engine.model.types import BOOLEAN, NUMBER

# For following them all from the questions: ample for a small rulebook, and soon spent on a large one.
_TERMS, _SOLVER_STEPS = 25_000, 600_000
_STEERED = 3
_GIVING_UP = (OutOfBudget, RecursionError, CannotCompute, RulebookError)


def formula_faults(hazards: list[Hazard], proofs: Proofs, samples: Samples, tally: Tally) -> Iterator[Diagnostic]:
    solver = Solver(Terms(_TERMS, proofs.solver.terms.deadline), _SOLVER_STEPS)
    prover = Prover(proofs.index, solver)
    search = CounterexampleSearch(proofs.index, solver, proofs.context.variant, proofs.search.usual)
    undecided: list[Hazard] = []
    for fault in map(NoValue, sorted(hazards, key=lambda hazard: not proofs.context.wrote(hazard.place))):
        witness = proofs.failures.witness(fault.is_shown_by)
        is_proved = not witness and _is_guarded(fault, proofs.prover)
        if not (is_proved or witness):
            _steer_at(fault.source, samples)
            witness = proofs.failures.witness(fault.is_shown_by)
        with suppress(*_GIVING_UP):
            is_proved = is_proved or (not witness and prover.never_met(fault, rounds=2))
            witness = None if is_proved else _searched(fault, search) or witness
        tally.proved, tally.failed = tally.proved + is_proved, tally.failed + bool(witness)
        if witness:
            yield counterexample(fault, witness, proofs.context)
        elif not is_proved:
            tally.undecided += 1
            undecided.append(fault.source)
    if undecided:
        places = list(dict.fromkeys(map(_described, undecided)))
        yield Diagnostic(NOT_DECIDED, Message("proofs.formulas_not_decided", places=places), undecided[0].place, "note")
    yield from (uncomputable(problem, witness, proofs.context) for problem, witness in proofs.failures.of_dates())


def _is_guarded(fault: NoValue, prover: Prover) -> bool:
    """By the conditions of its own clause, whoever asks for the value."""
    with suppress(*_GIVING_UP):
        reachability, readers = ReachabilityEncoder(prover.roughly, fault), prover.symbolic.index.readers(fault.source)
        items = [(reader, prover.anyone(reader.thing)) for reader in readers]
        ways = (prover.terms.both(item.present, reachability.of_field(reader, item)) for reader, item in items)
        rounds = 2 if fault.source.kind == "empty_list" else 0
        return bool(fault.source.clause) and prover.refutes(prover.terms.any(ways), rounds, exact_products=True)
    return False


def _searched(fault: NoValue, search: CounterexampleSearch) -> Witness | None:
    return search.witness(fault, 1, False) or search.witness(fault, 2, False, omitting_facts=True)


def _steer_at(hazard: Hazard, samples: Samples) -> None:
    """From a request to which its clause applies, towards the figure that has no value."""
    rules = hazard.clause.rules if hazard.clause else []
    for rule in (
        r for r in rules if any(node is hazard.node for f in (*r.conditions, r.formula) for node in ex.walk(f))
    ):
        for generator in samples:
            if (start := generator.reaching(rule)) is not None:
                for failure in _failures(hazard.node):
                    _steer(generator, start, rule.target, failure)
                return


def _steer(generator: RequestGenerator, trial: Trial, value: Value, failure: ex.Expression) -> None:
    for _ in range(_STEERED):
        if trial.result is not None and (instances := trial.decided.get(value)):
            trial = generator.steered(trial, partial(_making, failure, generator.chance.choice(instances)))


def _making(failure: ex.Expression, instance: Instance, steering: Steering) -> None:
    steering.make(failure, (instance,), True)


def _failures(node: ex.Expression) -> Iterator[ex.Expression]:
    """Conditions under which it fails."""
    match node:
        case ex.Call(_, (_, divisor)):
            yield ex.Call("==", (divisor, ex.Constant(ZERO, divisor.type)), BOOLEAN)
        case ex.Aggregate(_, over, _, where):
            count = ex.Aggregate("count", over, ex.Constant(ONE, NUMBER), where, None, NUMBER)
            yield ex.Call("==", (count, ex.Constant(ZERO, NUMBER)), BOOLEAN)
        case ex.Lookup(table, arguments):
            rows = table.rows
            for axis, argument in zip(table.axes, arguments, strict=True):
                bands = [] if axis.is_keyed else [band_of(row) for row in in_order(rows)]
                for sign, policy, end in (
                    (("<", axis.below, bands[0].low), (">", axis.above, bands[-1].high)) if bands else ()
                ):
                    if policy.action == "refuse" and end is not None and (end or sign == ">"):
                        yield ex.Call(sign, (argument, ex.Constant(end, argument.type)), BOOLEAN)
                rows = rows[0].rows if rows else rows


def _described(hazard: Hazard) -> Message:
    if hazard.clause is None:
        return Message("proofs.formula_at", place=str(hazard.place))
    return Message("proofs.cited", clause=named(hazard.clause), article=hazard.clause.article)
