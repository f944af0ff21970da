"""Tries every mutant of a rulebook on its examples."""

from collections.abc import Iterator
from functools import cached_property
from typing import Any, Literal

from engine.analyse.changed_answers.search import DifferenceSearch
from engine.analyse.context import AnalysisContext
from engine.analyse.deadline import Deadline
from engine.analyse.examples import MOST_EXAMPLES, MOST_VARIANTS, differences
from engine.analyse.mutants.changes import KINDS, Kind, Mutant, sites_in
from engine.analyse.mutants.equivalence import Equivalence
from engine.analyse.mutants.mutation import Mutation, compiled_with
from engine.analyse.mutants.report import MutantReport, Verdict, Witness
from engine.analyse.mutants.runs import Bench, Run
from engine.analyse.mutants.witnesses import Witnesses
from engine.analyse.naming import named
from engine.load.examples import Example
from engine.model.expressions import Lookup
from engine.model.tables import Table
from engine.rulebook import Rulebook

_MOST_SOLVER_SEARCHES = 20


def try_mutants(
    rulebook: Rulebook, kinds: tuple[Kind, ...] = KINDS, with_requests: bool = True, deadline: Deadline | None = None
) -> MutantReport:
    """Only examples that pass are used. Raises RulebookError if they cannot be read, and Stopped at the deadline."""
    context, deadline = AnalysisContext(rulebook), deadline or Deadline()
    variants = _variants(context, deadline)
    readers = {node.table.name for node in context.nodes if isinstance(node, Lookup)}
    tables = {name: table for name, table in rulebook.contract.tables.items() if _is_own(table, context)}
    owners = {"cells": tables.keys() & readers}
    mutants = dict.fromkeys(mutant for variant in variants for mutant in variant.sites if mutant.kind in kinds)
    verdicts = []
    for mutant in (mutant for mutant in mutants if mutant.owner in owners.get(mutant.kind, context.own_clauses)):
        deadline.check()
        verdicts.append(_verdict(mutant, [v for v in variants if mutant in v.sites], context, with_requests))
    computing = {(mutant.owner, mutant.name) for v in variants for mutant in v.sites if mutant.kind == "figures"}
    clauses = (clause for clause in rulebook.contract.clauses.values() if clause.id in context.own_clauses)
    printed = [f"{c.id}.{name}" for c in clauses for name in c.parameters if (c.id, name) not in computing]
    return MutantReport(
        sorted(verdicts, key=lambda verdict: (verdict.mutant.place.file, verdict.mutant.place.line)),
        printed + [name for name in tables if name not in readers],
        [name for name, table in tables.items() if table.is_large and name in readers],
    )


class _Variant:
    """The rulebook under one set of readings and supplied rows, with the examples that use these."""

    def __init__(self, rulebook: Rulebook, readings: dict[str, str], deadline: Deadline) -> None:
        self.bench, self.readings, self.sites, self._deadline = Bench(rulebook), readings, sites_in(rulebook), deadline
        self.examples: list[tuple[Example, Run]] = []
        self.has_supplied_rows, self._solver_searches = False, 0

    def add(self, example: Example) -> None:
        if example.question in self.bench.rulebook.questions:
            run = Run(self.bench, example.question, example.request)
            self.examples += [] if _fails(example, run.answer) else [(example, run)]

    def mutation(self, mutant: Mutant) -> Mutation:
        return Mutation(mutant, self.sites[mutant], self.bench.rulebook.program)

    def notices(self, mutant: Mutant) -> bool:
        mutation = self.mutation(mutant)
        answers = ((example, run, run.under(mutation)) for example, run in self.examples)
        return any(answer is not run.answer and _fails(example, answer) for example, run, answer in answers)

    def sought(self, mutant: Mutant) -> Witness | Literal["equivalent"] | None:
        """From the examples first, which is quick; then, for so many clauses' mutants, with the solver."""
        run = self._witnesses.find(mutation := self.mutation(mutant))
        if not run and mutant.kind != "cells" and self._solver_searches < _MOST_SOLVER_SEARCHES:
            self._solver_searches += 1
            found = self._search.differences(compiled_with(mutant, self.bench.rulebook, self.readings)).values()
            if found and all(difference.verdict == "same" for difference in found):
                return "equivalent"
            runs = (Run(self.bench, one.question, one.request) for one in found if one.verdict == "differs")
            run = next((one for one in runs if self._witnesses.shows(one, mutation)), None)
        if not run:
            return None
        example = next((example.name for example, known in self.examples if known is run), "")
        paths = list(_paths(run.answer, run.under(mutation), ""))
        return Witness(run.question.name, run.request, self.readings, paths, example)

    @cached_property
    def equivalence(self) -> Equivalence:
        return Equivalence(self.bench.rulebook.contract)

    @cached_property
    def _search(self) -> DifferenceSearch:
        return DifferenceSearch(self.bench.rulebook, [example for example, _ in self.examples], self._deadline)

    @cached_property
    def _witnesses(self) -> Witnesses:
        return Witnesses(self.bench, [run for _, run in self.examples], self._deadline)


def _variants(context: AnalysisContext, deadline: Deadline) -> list[_Variant]:
    rulebook = context.rulebook
    variants: dict[object, _Variant] = {(frozenset(), "None"): _Variant(rulebook, {}, deadline)}
    for example in rulebook.examples[:MOST_EXAMPLES]:
        deadline.check()
        key = frozenset(example.readings.items()), repr(example.tables or None)
        if key not in variants and len(variants) <= MOST_VARIANTS:
            variants[key] = _Variant(rulebook.for_example(example), example.readings, deadline)
            variants[key].has_supplied_rows = bool(example.tables)
        if key in variants:
            variants[key].add(example)
    return list(variants.values())


def _verdict(mutant: Mutant, variants: list[_Variant], context: AnalysisContext, with_requests: bool) -> Verdict:
    contract = context.contract
    owner = contract.tables[mutant.owner] if mutant.kind == "cells" else contract.clauses[mutant.owner]
    about = mutant, named(owner), owner.article or _article_reading(owner, context)
    if any(variant.notices(mutant) for variant in variants):
        return Verdict(*about, "noticed")
    first = variants[0]
    if first.equivalence.holds(first.mutation(mutant)):
        return Verdict(*about, "equivalent")
    found = first.sought(mutant) if with_requests and not first.has_supplied_rows else None
    return Verdict(*about, "equivalent") if found == "equivalent" else Verdict(*about, "survived", found)


def _article_reading(table: object, context: AnalysisContext) -> str:
    return next((clause.article for clause in context.contract.clauses.values() if table in clause.text.parts), "")


def _is_own(table: Table, context: AnalysisContext) -> bool:
    """An appendix answers for the rows that it writes, and a contract for all that it has."""
    *ancestors, _ = context.rulebook.sources.values()
    is_contract = all(ancestor.abstract for ancestor in ancestors)
    return bool(table.size or table.rows) and (is_contract or context.wrote(table.rows[0].place))


def _fails(example: Example, answer: dict[str, Any]) -> bool:
    if "errors" in answer and "errors" not in example.expect:
        return True
    return next(differences(example.expect, answer, ""), None) is not None


def _paths(old: Any, new: Any, path: str) -> Iterator[str]:
    if isinstance(old, dict) and isinstance(new, dict) and ("errors" in old) != ("errors" in new):
        yield "/errors"
    elif isinstance(old, dict) and isinstance(new, dict):
        for key in dict.fromkeys([*old, *new]):
            yield from _paths(old.get(key), new.get(key), f"{path}/{key}")
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for position, pair in enumerate(zip(old, new, strict=True)):
            yield from _paths(*pair, f"{path}/{position}")
    elif old != new:
        yield path
