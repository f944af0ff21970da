"""Looks for a request that a mutant answers differently, by moving an example's facts onto the changed spot."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cache, partial
from itertools import combinations, islice
from typing import Any

from engine.analyse.deadline import Deadline
from engine.analyse.mutants.aiming import Aim, Gauge, substituted
from engine.analyse.mutants.changes import SHIFTED
from engine.analyse.mutants.mutation import Mutation
from engine.analyse.mutants.runs import Bench, Run
from engine.analyse.sampling.generator import RequestGenerator
from engine.analyse.sampling.requests import Request
from engine.analyse.sampling.steering import Steering
from engine.model import expressions as ex
from engine.model.clauses import Rule
from engine.model.problems import INVALID_FACT, Refusal
from engine.model.tables import Band
from engine.model.things import Instance

_EXAMPLES_TRIED, _VARIATIONS = 4, 6
_ORDERING = (*SHIFTED, "min", "max", "clamp")
_ANSWERS_OF_THE_CONTRACT = (INVALID_FACT, "undecided")


class Witnesses:
    def __init__(self, bench: Bench, runs: list[Run], deadline: Deadline) -> None:
        self.bench, self.runs, self._deadline = bench, runs, deadline
        self._aim = Aim(bench)
        self._generator = cache(partial(RequestGenerator, bench.rulebook, deadline=deadline))

    def find(self, mutation: Mutation) -> Run | None:
        for run in (run for run in self.runs if self.shows(run, mutation)):
            return run  # an example that expects too little
        candidates = self._at_the_cell(mutation) if mutation.site.table else self._at_the_boundary(mutation)
        for question, request in candidates:
            self._deadline.check()
            if self.shows(run := Run(self.bench, question, request), mutation):
                return run
        return None

    def shows(self, run: Run, mutation: Mutation) -> bool:
        """A request that only lacks a fact, or is malformed, says nothing of the contract."""
        if any(problem.code not in _ANSWERS_OF_THE_CONTRACT for problem in run.problems) or not run.needed:
            return False
        return run.under(mutation) != run.answer

    def _at_the_boundary(self, mutation: Mutation) -> Iterator[tuple[str, Request]]:
        starts = [(rule, run) for rule in mutation.rules for run in self._closest(rule)]
        for rule, run in starts:
            yield from self._onto_boundaries(mutation, rule, run.question.name, run.request)
        for rule, run in starts[:_EXAMPLES_TRIED]:
            for request in islice(self._varied(rule, run), _VARIATIONS // 2):
                yield run.question.name, request
                yield from islice(self._onto_boundaries(mutation, rule, run.question.name, request), _VARIATIONS)

    def _onto_boundaries(
        self, mutation: Mutation, rule: Rule, question: str, request: Request
    ) -> Iterator[tuple[str, Request]]:
        for sides in _boundaries(mutation, rule):
            for request_there in self._aim.levelled(question, request, Gauge(rule, sides)):
                yield question, request_there

    def _closest(self, rule: Rule) -> list[Run]:
        """The examples that come nearest to applying the rule; of these, the ones that pay and are short."""

        def nearness(run: Run) -> tuple[int, bool, bool, int]:
            met = max(_conditions_met(run, rule, instance) for instance in run.needed[rule.target])
            return -met, run.result is None, not _pays(run), len(repr(run.request))

        ranked = sorted((run for run in self.runs if rule.target in run.needed), key=nearness)
        return [*ranked[: _EXAMPLES_TRIED - 1], *ranked[_EXAMPLES_TRIED - 1 :][:: len(ranked) // 3 + 1]][
            : _EXAMPLES_TRIED + 1
        ]

    def _varied(self, rule: Rule, run: Run) -> Iterator[Request]:
        with suppress(Refusal):
            generator = self._generator(run.question.name)
            trial = generator.attempt(run.request)
            while instances := trial.decided.get(rule.target):
                steer = partial(_towards, rule, generator.chance.choice(instances))
                trial = generator.vary(trial) if rule in trial.winners.values() else generator.steered(trial, steer)
                yield trial.request

    def _at_the_cell(self, mutation: Mutation) -> Iterator[tuple[str, Request]]:
        table, keys = mutation.site.table, [row.key for row in mutation.site.rows]
        assert table
        readers = [run for run in self.runs if table in run.cells and run.result is not None]
        written = [row.written for row in mutation.site.rows]

        def nearness(run: Run) -> tuple[bool, int, int]:
            alike = (sum(map(str.__eq__, cell, written)) for cell in run.cells[table])
            return not _pays(run), -max(alike, default=0), len(repr(run.request))

        for run in sorted(readers, key=nearness)[: _EXAMPLES_TRIED - 1]:
            question, request = run.question.name, run.request
            for position, key in enumerate(keys):
                request = self._onto_row(question, request, partial(Gauge.of_axis, table, position), key)
            yield question, request

    def _onto_row(self, question: str, request: Request, gauge: Callable[[Any], Gauge], key: Any) -> Request:
        if isinstance(key, Band):
            return next(self._aim.levelled(question, request, gauge(key)), request)
        found = self._aim.reading(question, request, gauge(None))
        return request if found is None or found[0] in key else substituted(request, found[0], key[0])


def _boundaries(mutation: Mutation, rule: Rule) -> Iterator[tuple[ex.Expression, ex.Expression]]:
    """The pairs of figures whose order the change can decide: the sides of a comparison, a min or a max."""
    changed = {id(node) for node in mutation.site.nodes[rule]}
    found: dict[tuple[ex.Expression, ex.Expression], None] = {}
    for node in (node for formula in (*rule.conditions, rule.formula) for node in ex.walk(formula)):
        sides = node.arguments if isinstance(node, ex.Call) and node.operation in _ORDERING else ()
        if sides and sides[0].type.is_ordered and any(id(part) in changed for part in ex.walk(node)):
            found |= dict.fromkeys(combinations(sides, 2))
    return iter(list(found)[:3])


def _conditions_met(run: Run, rule: Rule, instance: Instance) -> int:
    return sum(bool(run.tried(condition, instance)) for condition in rule.conditions) + (
        run.winner(rule.target, instance) is rule
    )


def _pays(run: Run) -> bool:
    amounts = (output.name for output in run.question.outputs if output.formula and output.formula.type.is_money)
    return any(run.answer.get(name, "0.00") != "0.00" for name in amounts)


def _towards(rule: Rule, instance: Instance, steering: Steering) -> None:
    steering.towards(rule, instance)
