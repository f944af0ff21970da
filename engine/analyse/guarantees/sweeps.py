"""Raises one fact of a generated request step by step, and watches for the step at which a comparison fails."""

from collections import Counter
from collections.abc import Iterator
from functools import partial
from itertools import pairwise
from typing import Any

from gmpy2 import mpq

from engine.analyse.guarantees.breaches import Breach, Sighting, concerned
from engine.analyse.guarantees.dial import Dial
from engine.analyse.guarantees.waiving import is_step_waived, waiver_views
from engine.analyse.proofs.index import ContractIndex
from engine.analyse.sampling.drawing import within
from engine.analyse.sampling.generator import RequestGenerator
from engine.analyse.sampling.observation import Observation
from engine.analyse.sampling.requests import Request, as_json, copied, item_at, items_of
from engine.analyse.sampling.shrinking import shrunk
from engine.analyse.sampling.trial import Trial
from engine.model.calendar import is_endless
from engine.model.expressions import Read
from engine.model.guarantees import Guarantee
from engine.model.numbers import ONE
from engine.model.problems import Refusal
from engine.model.things import PATH, Fact, Instance
from engine.model.types import PERCENT

MOST_SWEEPS, _FINE_SWEEPS = 24, 8  # for one guarantee; the others take longer steps
_HUNDREDTH = mpq(1, 100)


class _Marked(str):
    """The raised fact, which can be found again however its request is cut down."""


class Sweeps:
    def __init__(self, guarantee: Guarantee, generator: RequestGenerator, index: ContractIndex) -> None:
        self._guarantee, self._generator, self._index = guarantee, generator, index
        self._root = generator.rulebook.contract.request
        self.tried = 0  # pairs of requests

    def breaches(self, trials: list[Trial], most: int = MOST_SWEEPS) -> Iterator[Breach]:
        for count, (trial, instance, read) in enumerate(self._starts(trials)[:most]):
            self._generator.deadline.check()
            assert isinstance(read.field, Fact)
            yield from self._sweep(trial, instance, read, read.field, is_fine=count < _FINE_SWEEPS)

    def _starts(self, trials: list[Trial]) -> list[tuple[Trial, Instance, Read]]:
        """First those that bring in most rules which the fact can move; then those in which several things interact."""
        starts, crowds = [], Counter[int]()
        for trial in trials:
            for instance in concerned(self._guarantee, trial):
                crowds[id(trial)] += 1
                for read in self._guarantee.raising:
                    owner = (
                        trial.navigator.follow(instance, read.route) if trial.tried(read, instance) is not None else {}
                    )
                    if read.field.slot in owner:
                        moved = self._index.affected(read.field)
                        rules = {(read, rule) for rule in trial.telling_rules() if rule.target in moved}
                        starts.append(
                            (rules, bool(trial.tried(self._guarantee.formula, instance)), (trial, instance, read))
                        )
        starts.sort(key=lambda start: (not start[1], -len(start[0])))
        chosen, covered = [], set[object]()
        for is_paying in (True, False):
            pool = [start for start in starts if start[1] == is_paying]
            while pool and (best := max(pool, key=lambda start: len(start[0] - covered)))[0] - covered:
                chosen.append(best[2])
                covered |= best[0]
        taken = set(map(id, chosen))
        rest = [start for _, _, start in starts if id(start) not in taken]
        return chosen + sorted(rest, key=lambda start: -min(crowds[id(start[0])], 2))

    def _sweep(self, trial: Trial, instance: Instance, read: Read, fact: Fact, is_fine: bool) -> Iterator[Breach]:
        guarantee, generator = self._guarantee, self._generator
        position = next(at for at, one in enumerate(trial.instances(guarantee.subjects)) if one is instance)
        path = trial.navigator.follow(instance, read.route)[PATH]
        points = self._points(fact, trial.tried(read, instance))
        coarse = sorted({*points[:2], *points[generator.chance.randrange(4) :: 4], *points[-1:]})
        try:
            dial = Dial(
                generator,
                self._index,
                trial.request,
                path,
                fact,
                lambda seen: seen.instances(guarantee.subjects)[position],
            )
            figures = [
                (point, self._figure(dial.at(point))) for point in (points if dial.is_quick and is_fine else coarse)
            ]
        except (Refusal, IndexError):  # the fact decides which things there are
            return
        steps = list(pairwise((point, figure) for point, figure in figures if figure is not None))
        self.tried += len(steps)
        for (low, before), (high, after) in steps:
            if self._is_wrong(before, after) and not self._is_waived(dial, fact, low, high):
                marked = copied(trial.request)
                item_at(marked, path)[fact.name] = _Marked(self._written(low, fact))
                if not self._confirmed(marked, read, high):
                    return  # refused from here on, most likely
                small = shrunk(marked, self._root, partial(self._shows, read, high))
                yield from self._confirmed(small, read, high)
                return

    def _points(self, fact: Fact, current: Any) -> list[Any]:
        if fact.type.kind == "date":
            return [] if is_endless(current) else list(range(current - 60, current + 61, 2))
        marks = self._generator.drawer.landmarks(fact)
        if fact.type == PERCENT:
            points = [_HUNDREDTH * point for point in range(101 if fact.maximum is not None else 151)]
            marks = [0, *self._generator.chance.sample([*marks, *points], 12)]
        else:
            points = [(current or ONE) * tenths / 10 for tenths in (*range(21), 30, 50, 100, 1000)]
            points += range(30) if fact.whole else ()
        grain = _grain(fact)
        points += [mark + step for mark in marks[:40] for step in (-grain, 0, grain)]
        return sorted({within(fact, round(point / grain) * grain) for point in points})

    def _figure(self, seen: Sighting) -> Any:
        return seen.value(self._guarantee.formula) if all(map(seen.value, self._guarantee.conditions)) else None

    def _is_wrong(self, before: Any, after: Any) -> bool:
        try:
            if before is None or after is None:
                return False
            return bool(after < before if self._guarantee.claim == "never_lowers" else after > before)
        except Refusal:  # two times that are known only by their day
            return False

    def _is_waived(self, dial: Dial, fact: Fact, low: Any, high: Any) -> bool:
        """The step is halved down to the smallest, so that a waiver cannot cover what merely lies near its place."""
        if not self._guarantee.waivers:
            return False
        grain, before = _grain(fact), self._figure(dial.at(low))
        while high - low > grain:
            middle = low + (high - low) // grain // 2 * grain
            if (figure := self._figure(dial.at(middle))) is None:
                break
            low, high, before = (low, middle, before) if self._is_wrong(before, figure) else (middle, high, figure)
        views = [waiver_views(self._guarantee, seen.observation, seen.instance) for seen in map(dial.at, (low, high))]
        return is_step_waived(self._guarantee, *views)

    def _written(self, figure: Any, fact: Fact) -> Any:
        return as_json(figure, fact.type, self._generator.rulebook.contract.calendar)

    def _shows(self, read: Read, high: Any, marked: Request) -> bool:
        return bool(self._confirmed(marked, read, high))

    def _confirmed(self, marked: Request, read: Read, high: Any) -> list[Breach]:
        """By the engine, on both whole requests."""
        fact, requests = read.field, (copied(marked), copied(marked))
        assert isinstance(fact, Fact)
        items = [
            item
            for one in requests
            for _, item in items_of(self._root, one)
            if isinstance(item.get(fact.name), _Marked)
        ]
        if not items:
            return []
        low = str(items[0][fact.name])
        items[0][fact.name], items[1][fact.name] = int(low) if low.isdigit() else low, self._written(high, fact)
        if (first := self._generator.observe(requests[0])).result is None:
            return []
        if (second := self._generator.observe(requests[1])).result is None:
            return []
        for one, other in zip(
            first.instances(self._guarantee.subjects), second.instances(self._guarantee.subjects), strict=False
        ):
            before, after = Sighting(first, one), Sighting(second, other)
            if before.value(read) != after.value(read) and self._is_wrong(self._figure(before), self._figure(after)):
                path, position = first.navigator.follow(one, read.route)[PATH], one[PATH]
                dial = Dial(
                    self._generator,
                    self._index,
                    requests[0],
                    path,
                    fact,
                    partial(_at_path, self._guarantee, position),
                    is_quick=False,
                )
                if not self._is_waived(dial, fact, before.value(read), high):
                    return [Breach(after, before, read)]
        return []


def _at_path(guarantee: Guarantee, path: str, observation: Observation) -> Instance:
    return next((one for one in observation.instances(guarantee.subjects) if one[PATH] == path), {})


def _grain(fact: Fact) -> Any:
    if fact.whole or not fact.type.is_numeric:
        return 1
    return _HUNDREDTH**2 if fact.type == PERCENT else _HUNDREDTH
