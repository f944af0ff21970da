"""Varied requests for one question, steered towards each rule that no earlier request has reached."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cache, cached_property, partial
from random import Random
from typing import Any

from engine.analyse.context import AnalysisContext
from engine.analyse.deadline import Deadline
from engine.analyse.sampling.drawing import YEARS, Drawer
from engine.analyse.sampling.observation import Observation
from engine.analyse.sampling.requests import Request, Shaper, as_json, copied, item_at, items_of
from engine.analyse.sampling.small_figures import with_small_figures
from engine.analyse.sampling.steering import Steering
from engine.analyse.sampling.trial import Probe, Setting, Trial
from engine.evaluate.fact_readers import reader_for
from engine.evaluate.request import RequestReader
from engine.model.clauses import Rule
from engine.model.contract import Output
from engine.model.expressions import Call, Constant, Expression, Read
from engine.model.numbers import ZERO
from engine.model.problems import Refusal
from engine.model.things import Fact, Instance, Value
from engine.model.types import BOOLEAN
from engine.rulebook import Rulebook

_FRESH, _FRESH_UNTIL_PAID = 20, 200  # trials from scratch
_ATTEMPTS, _REPAIRS = 3, 2
_KEPT_FOR_EACH_VALUE = 12


class RequestGenerator:
    """`seeds` are requests to start from, such as the examples'. `probes` are formulas whose facts are wanted too."""

    def __init__(
        self,
        rulebook: Rulebook,
        question: str,
        seeds: Iterable[Request] = (),
        probes: Sequence[Probe] = (),
        deadline: Deadline | None = None,
        seed: int = 0,
    ) -> None:
        contract, self.question = rulebook.contract, rulebook.question(question)
        self.rulebook, self.chance, self.deadline = rulebook, Random(seed), deadline or Deadline()
        self.drawer = Drawer(contract, AnalysisContext(rulebook).nodes, self.chance)
        self.shaper = Shaper(contract.request, self.question, self.chance)
        self.reader = RequestReader(contract, self.question)
        readers = cache(partial(reader_for, contract=contract))
        self._setting = Setting(rulebook.program, self.question, self.reader, readers, self.drawer, self.chance, probes)
        self._seeds = list(seeds)
        self._money = [o.name for o in self.question.outputs if o.formula and o.formula.type.is_money]
        self._best: dict[Rule, tuple[int, Trial]] = {}  # for each rule, the trial in which it shows best
        self._needing: dict[Value, list[tuple[int, Trial]]] = {}
        self._paying_options: dict[Value, set[str]] = {}  # those that occur in every trial that pays
        self._richest, self._attempts = 0, Counter[Rule]()
        self.trials: list[Trial] = []  # every one so far, refused or not

    def requests(self, count: int) -> list[Request]:
        """About so many that the engine answers; the first ones differ most."""
        found = []
        for trial in self.explore(2 * count):
            with suppress(Refusal):
                if trial.result is not None and self.rulebook.answer(self.question.name, trial.request):
                    found.append(trial.request)
            if len(found) == count:
                break
        return found

    def observe(self, request: Request) -> Observation:
        """What the engine really does with a request."""
        return Observation(self.rulebook.program, self.question, request, self.reader)

    def completed(self, request: Request, probes: Sequence[Probe]) -> Request:
        """With the facts that these further formulas read."""
        return Trial(replace(self._setting, probes=probes), copied(request), self._year_of(request)).request

    @cached_property
    def at_small_figures(self) -> list[Observation]:
        starts = sorted(self.paying(), key=lambda trial: -len(trial.telling_rules()))[:1]
        return [self.observe(request) for start in starts for request in with_small_figures(start)]

    def explore(self, most: int, varying: int | None = None) -> Iterator[Trial]:
        """At most so many further trials. Once no rule is left to aim at, `varying` random variations follow."""
        end, seen = len(self.trials) + most, len(self.trials)
        varying = most if varying is None else varying
        while len(self.trials) < end:
            if self._seeds:
                self.attempt(self._seeds.pop(0))
            elif len(self.trials) < (_FRESH_UNTIL_PAID if self._money and not self._richest else _FRESH) or (
                not self._best and (varying := varying - 1) > 0
            ):
                self.enriched(self.attempt(self.shaper.skeleton()), is_fresh=True)
            elif goal := self._next_goal():
                self.aim_at(goal)
            elif (varying := varying - 1) > 0:
                self.vary(self.chance.choice(self.richest()))
            else:
                return
            yield from self.trials[seen:]
            seen = len(self.trials)

    def richest(self) -> list[Trial]:
        """Answered trials that together reach every rule reached so far, paying wherever they can."""
        return list({id(trial): trial for _, trial in self._best.values()}.values())

    @property
    def can_pay(self) -> bool:
        return bool(self._money)

    def paying(self) -> list[Trial]:
        """The answered trials that pay most kinds of amount."""
        return [trial for trial in self.trials if trial.result is not None and self._richness(trial) >= self._richest]

    def reaching(self, rule: Rule) -> Trial | None:
        return self._best[rule][1] if rule in self._best else None

    def aim_at(self, rule: Rule, value: Value | None = None) -> Trial | None:
        """A further trial in which the rule may apply, if its value, or `value`, has ever been needed."""
        value = value or rule.target
        self._attempts[rule] += 1
        if not (candidates := self._needing.get(value)):
            return None
        trial = max(self.chance.choices(candidates, k=8), key=lambda found: found[0])[1]
        if rule in self._best and self._attempts[rule] % 2:
            trial = self._best[rule][1]
        for _ in range(2 + len(rule.conditions)):
            if rule in trial.winners.values() or not (instances := trial.decided.get(value)):
                break
            trial = self.steered(trial, partial(_towards, rule, self.chance.choice(instances)))
        for _ in range(2 if rule.target is value else 0):
            won = [one for one in trial.decided.get(value, ()) if trial.winner(value, one) is rule]
            if won and rule not in trial.telling_rules():
                trial = self.steered(trial, partial(_above_zero, rule.formula, self.chance.choice(won)))
        return self.enriched(trial)

    def vary(self, trial: Trial, hints: Mapping[Fact, Any] | None = None) -> Trial:
        """With a few facts drawn again, perhaps a further item, and most of `hints`; None there takes a fact out."""
        chance, request, contract = self.chance, copied(trial.request), self.rulebook.contract
        items = list(items_of(contract.request, request))
        for thing, item in items:
            for fact in (fact for fact in thing.facts.values() if fact not in thing.required_facts):
                if hints and fact in hints and chance.random() < 0.85:
                    item.pop(fact.name, None)
                    with suppress(ValueError, OverflowError):
                        item |= (
                            {}
                            if hints[fact] is None
                            else {fact.name: as_json(hints[fact], fact.type, contract.calendar)}
                        )
                elif fact.name in item and chance.random() < (0.3 if fact.type.is_numeric else 0.06):
                    del item[fact.name]
        lists = [(item, child) for thing, item in items for child in thing.children if child.many and child.key in item]
        if lists and chance.random() < 0.3:
            self.shaper.add_item(request, *chance.choice(lists))
        return self.enriched(self.attempt(request, trial.year))

    def steered(self, trial: Trial, steer: Callable[[Steering], None]) -> Trial:
        steering = Steering(trial, self.drawer, self.shaper, self.chance)
        steer(steering)
        return self.attempt(steering.request, trial.year)

    def attempt(self, request: Request, year: int | None = None) -> Trial:
        """Completes a request. Where it is refused, the facts at fault are drawn again."""
        year, request = year or self._year_of(request), copied(request)
        for _ in range(1 + _REPAIRS):
            self.deadline.check()
            trial = Trial(self._setting, request, year)
            self._note(trial)
            if trial.result is not None:
                break
            request = self._repaired(trial)
        return trial

    def _year_of(self, request: Request) -> int:
        stated = re.search(r"'(19\d\d|2[01]\d\d)-\d\d-", repr(request))
        return int(stated[1]) if stated else self.chance.choice(YEARS)

    def _repaired(self, trial: Trial) -> Request:
        steering = Steering(trial, self.drawer, self.shaper, self.chance)
        refusing = [(f.value, one) for f in self.question.refusals for one in trial.decided.get(f.value, ())]
        refusing = [(value, one) for value, one in refusing if one.get(value.slot)]
        for value, one in refusing:
            if rule := trial.winner(value, one):
                steering.away_from(rule, one)
        for problem in [] if refusing else trial.problems[:3]:
            with suppress(LookupError, ValueError, TypeError, AttributeError):
                holder, _, name = problem.path.rpartition("/")
                if isinstance(item := item_at(steering.request, holder), dict) and not isinstance(
                    item[name], list | dict
                ):
                    del item[name]
        return self.shaper.linked(steering.request)

    def enriched(self, trial: Trial, is_fresh: bool = False) -> Trial:
        """Mistakes show where money is paid, so an amount that is absent or zero is worked on."""
        for _ in range(8 if is_fresh else 2):
            unpaid = [o for o in self.question.outputs if o.name in self._money and not _is_paid(trial, o.name)]
            if trial.result is None or not unpaid or (self._richness(trial) >= self._richest and not is_fresh):
                break
            about = trial.root[self.question.about.slot] if self.question.about.parent else trial.root
            steer = partial(_paying, unpaid[0], about)
            for value, options in _options_in(trial).items():
                if lacking := self._paying_options.get(value, options) - options:
                    steer = partial(_having, value, self.chance.choice(trial.decided[value]), min(lacking))
                    break
            trial = self.steered(trial, steer)
        return trial

    def _richness(self, trial: Trial) -> int:
        return min(2, sum(_is_paid(trial, name) for name in self._money))

    def _note(self, trial: Trial) -> None:
        self.trials.append(trial)
        if trial.result is None:
            return
        richness = self._richness(trial)
        self._richest = max(self._richest, richness)
        for value, options in _options_in(trial).items() if richness else ():
            self._paying_options[value] = self._paying_options.get(value, options) & options
        telling = trial.telling_rules()
        for rule in trial.winners.values():
            if (worth := 2 * richness + (rule in telling)) > self._best.get(rule, (-1,))[0]:
                self._best[rule] = worth, trial
        for value in trial.decided:
            kept = self._needing.setdefault(value, [])
            if len(kept) < _KEPT_FOR_EACH_VALUE:
                kept.append((richness, trial))
            elif kept[at := self.chance.randrange(len(kept))][0] <= richness:
                kept[at] = richness, trial

    def _next_goal(self) -> Rule | None:
        """Figures come before the rest, since they decide what is paid."""
        goals = [
            rule
            for value in self._needing
            if not value.is_finding
            for rule in value.rules
            if self._attempts[rule] < (_ATTEMPTS if value.type.is_numeric else 1)
            and self._best.get(rule, (-1,))[0] < (2 * self._richest + 1 if value.type.is_numeric else 0)
        ]
        return min(goals, key=lambda rule: self._attempts[rule] + (not rule.target.type.is_numeric), default=None)


def _is_paid(trial: Trial, name: str) -> bool:
    return bool((trial.result or {}).get(name, "0.00") != "0.00")


def _options_in(trial: Trial) -> dict[Value, set[str]]:
    choices = (value for value in trial.decided if value.type.kind == "choice")
    return {value: {one[value.slot] for one in trial.decided[value] if value.slot in one} for value in choices}


def _having(value: Value, instance: Instance, option: str, steering: Steering) -> None:
    steering.make(Read(value, 0, ()), (instance,), option)


def _above_zero(formula: Expression, instance: Instance, steering: Steering) -> None:
    steering.make(Call(">", (formula, Constant(ZERO, formula.type)), BOOLEAN), (instance,), True)


def _towards(rule: Rule, instance: Instance, steering: Steering) -> None:
    steering.towards(rule, instance)


def _paying(output: Output, about: Instance, steering: Steering) -> None:
    assert output.formula
    if output.when:
        steering.make(output.when, (about,), True)
    _above_zero(output.formula, about, steering)
