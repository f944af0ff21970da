"""Looks among generated requests for one, or a pair, that breaks a guarantee outside its waivers."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from engine.analyse.guarantees.waiving import is_waived
from engine.analyse.sampling.generator import RequestGenerator
from engine.analyse.sampling.observation import Observation
from engine.analyse.sampling.requests import Request
from engine.analyse.sampling.shrinking import shrunk
from engine.model.expressions import Read
from engine.model.guarantees import Guarantee
from engine.model.things import Instance


@dataclass(frozen=True)
class Sighting:
    """One thing in a request that the engine has answered."""

    observation: Observation
    instance: Instance

    def value(self, formula: Any) -> Any:
        return self.observation.tried(formula, self.instance)


@dataclass(frozen=True)
class Breach:
    seen: Sighting
    before: Sighting | None = None  # for a comparison: the same request, with a lower figure for `raised`
    raised: Read | None = None


def concerned(guarantee: Guarantee, observation: Observation) -> Iterator[Instance]:
    for instance in observation.instances(guarantee.subjects) if observation.result is not None else ():
        if all(observation.tried(condition, instance) for condition in guarantee.conditions):
            yield instance


def first_breach(
    guarantee: Guarantee, generator: RequestGenerator, trials: Iterable[Observation]
) -> tuple[Breach | None, int]:
    """With the number of requests that the guarantee was tried on."""

    def confirmed(request: Request) -> Sighting | None:
        return next(_broken(guarantee, generator.observe(request)), None)

    tried, of_waivers = 0, [(guarantee.subjects, test) for one in guarantee.waivers for test in one.conditions]
    for trial in trials:
        outcomes = [trial.tried(guarantee.formula, one) for one in concerned(guarantee, trial)]
        tried += any(outcome is not None for outcome in outcomes)
        if False not in outcomes:
            continue
        is_unclear = any(_broken(guarantee, trial, waived=None))
        request = generator.completed(trial.request, of_waivers) if is_unclear else trial.request
        if (is_unclear or any(_broken(guarantee, trial))) and confirmed(request):
            small = shrunk(request, generator.rulebook.contract.request, lambda found: bool(confirmed(found)))
            if seen := confirmed(small):
                return Breach(seen), tried
    return None, tried


def _broken(guarantee: Guarantee, observation: Observation, waived: bool | None = False) -> Iterator[Sighting]:
    for instance in concerned(guarantee, observation):
        fails = observation.tried(guarantee.formula, instance) is False
        if fails and is_waived(guarantee, observation, instance) is waived:
            yield Sighting(observation, instance)
