"""The verdict on each guarantee: proved, broken by a request that the engine confirms, or undecided."""

from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from itertools import chain

from engine.analyse.context import AnalysisContext
from engine.analyse.guarantees.breaches import Breach, first_breach
from engine.analyse.guarantees.findings import broken
from engine.analyse.guarantees.proving import is_proved
from engine.analyse.guarantees.sweeps import Sweeps
from engine.analyse.proofs.hints import Hints, hints_from
from engine.analyse.proofs.prover import Prover
from engine.analyse.proofs.terms import OutOfBudget
from engine.analyse.sampling.generator import RequestGenerator
from engine.analyse.sampling.requests import copied, items_of
from engine.analyse.sampling.samples import Samples
from engine.analyse.sampling.steering import Steering
from engine.analyse.sampling.trial import Probe, Trial
from engine.analyse.tally import GuaranteeVerdict, Verdict
from engine.model.diagnostics import Diagnostic
from engine.model.expressions import Logic
from engine.model.guarantees import Guarantee
from engine.model.messages import Message, Named
from engine.model.problems import CannotCompute
from engine.model.things import Instance

_HINTED, _STEERED, _CROWDED = 3, 3, 6  # further trials for a guarantee that was not proved


def probes_of(guarantees: list[Guarantee]) -> dict[str, list[Probe]]:
    """So that the generated requests of each question give the facts that its guarantees read."""
    probes: dict[str, list[Probe]] = {}
    for guarantee in guarantees:
        for question in guarantee.questions:
            formula = Logic("and", (*guarantee.conditions, guarantee.formula))
            probes.setdefault(question, []).append((guarantee.subjects, formula))
    return probes


def verdict_on(
    guarantee: Guarantee, context: AnalysisContext, samples: Samples, prover: Prover
) -> tuple[GuaranteeVerdict, Diagnostic | None]:
    proved, hints, tried = False, {}, 0
    with suppress(OutOfBudget, RecursionError, CannotCompute):
        proved = is_proved(guarantee, prover)
        hints = hints_from(prover)
    for generator in map(samples.of, guarantee.questions):
        if guarantee.raising:
            sweeps = Sweeps(guarantee, generator, prover.symbolic.index)
            list(() if proved else _further(guarantee, generator, hints))
            trials = [] if proved else generator.trials
            breach: Breach | None = next(sweeps.breaches(trials), None)
            tried += sweeps.tried
        else:
            breach, count = first_breach(guarantee, generator, list(generator.trials))
            if not (breach or proved):
                further = chain(generator.at_small_figures, _further(guarantee, generator, hints))
                breach, more = first_breach(guarantee, generator, further)
                count += more
            tried += count
        if breach:
            return _verdict(guarantee, "broken", tried), broken(guarantee, breach, context)
    return _verdict(guarantee, "proved" if proved else "undecided", tried), None


def _further(guarantee: Guarantee, generator: RequestGenerator, hints: Hints) -> Iterator[Trial]:
    """Requests with the facts that the proof could not rule out, then requests steered against the guarantee."""
    paying = generator.paying()
    for _ in range(_HINTED if hints and paying else 0):
        yield generator.vary(generator.chance.choice(paying), hints)
    for _ in range(_CROWDED if paying and guarantee.raising else 0):
        yield from _crowded(guarantee, generator, generator.chance.choice(paying))
    for _ in range(_STEERED if paying and not guarantee.raising else 0):
        trial = generator.chance.choice(paying)
        for instance in trial.instances(guarantee.subjects)[:1]:
            yield generator.steered(trial, partial(_against, guarantee, instance))


def _crowded(guarantee: Guarantee, generator: RequestGenerator, trial: Trial) -> Iterator[Trial]:
    """With one more of the things that the guarantee concerns."""
    lists = [hop.target for hop in guarantee.subjects if hop.target.many and not hop.target.derived]
    request = copied(trial.request)
    items = items_of(generator.rulebook.contract.request, request)
    if lists and (holders := [item for thing, item in items if thing is lists[0].parent]):
        generator.shaper.add_item(request, holders[0], lists[0])
        trial = generator.attempt(request, trial.year)
        for _ in range(2):
            if trial.result is not None and (instances := trial.instances(guarantee.subjects)):
                trial = generator.steered(trial, partial(_concerning, guarantee, instances[-1]))
        yield trial


def _concerning(guarantee: Guarantee, instance: Instance, steering: Steering) -> None:
    for condition in guarantee.conditions:
        steering.make(condition, (instance,), True)


def _against(guarantee: Guarantee, instance: Instance, steering: Steering) -> None:
    _concerning(guarantee, instance, steering)
    steering.make(guarantee.formula, (instance,), False)


def _verdict(guarantee: Guarantee, verdict: Verdict, tried: int) -> GuaranteeVerdict:
    return GuaranteeVerdict(guarantee.name, guarantee.title, verdict, tried, tuple(w.name for w in guarantee.waivers))


def left_undecided(guarantees: list[Guarantee], verdicts: list[GuaranteeVerdict]) -> Iterator[Diagnostic]:
    """One note for them all."""
    undecided = [(one, found) for one, found in zip(guarantees, verdicts, strict=False) if found.verdict == "undecided"]
    if undecided:
        listed = [
            Message("guarantees.tried", guarantee=Named(one.name, one.title), count=found.tried)
            for one, found in undecided
        ]
        message = Message("guarantees.undecided", guarantees=listed, count=len(listed))
        yield Diagnostic("guarantee_not_decided", message, undecided[0][0].place, "note")
