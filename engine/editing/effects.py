"""What a draft does, in three stages of cost: its errors and wording, its examples, and the checker's proofs."""

import threading
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import lru_cache
from typing import TypeVar

from engine import CheckReport, Diagnostic, Rulebook, RulebookError, check_source
from engine.analyse.context import AnalysisContext
from engine.analyse.deadline import Deadline
from engine.analyse.drift import drift
from engine.analyse.examples import Outcome, run_examples
from engine.analyse.references import dangling_references
from engine.analyse.tables import table_faults
from engine.diff import Diff, compare
from engine.model.diagnostics import in_file_order

_KEPT = 16
Result = TypeVar("Result")


@dataclass(frozen=True)
class Effects:
    is_saved: bool
    rulebook: Rulebook | None
    diagnostics: list[Diagnostic] = field(default_factory=list)  # what keeps it, or its examples, from being run
    diff: Diff | None = None  # None where there is nothing to compare with
    outcomes: list[Outcome] = field(default_factory=list)
    awaits_examples: bool = False  # neither `outcomes` nor `diff` has them yet

    @property
    def failing(self) -> list[Outcome]:
        return [outcome for outcome in self.outcomes if outcome.differences]

    @property
    def errors(self) -> list[Diagnostic]:
        """With those that the checker finds without a proof, such as a figure typed into the wording."""
        return self.diagnostics or (_evident_errors(self.rulebook) if self.rulebook else [])


def effects_of(
    compiled: Rulebook | list[Diagnostic], baseline: Rulebook | None, is_saved: bool, with_examples: bool
) -> Effects:
    if not isinstance(compiled, Rulebook):
        # A file that cannot be read makes every name in it unknown, which says nothing more.
        return Effects(is_saved, None, [found for found in compiled if found.code == "yaml_syntax"] or compiled)
    try:
        if not with_examples:
            has_any = bool(compiled.examples or (baseline and baseline.examples))
            return Effects(is_saved, compiled, [], _wording_diff(baseline, compiled) if baseline else None, [], has_any)
        # While somebody types, the comparison has already said which examples change.
        outcomes = _outcomes(compiled) if is_saved or not baseline else []
        return Effects(is_saved, compiled, [], _diff(baseline, compiled) if baseline else None, outcomes)
    except RulebookError as error:
        return Effects(is_saved, compiled, error.diagnostics)


def _once(work: Callable[..., Result]) -> Callable[..., Result]:
    """Keeps the result for these rulebooks, by their digests. Several pages that ask at once wait for one run."""

    @lru_cache(_KEPT)
    def slot(*_digests: str) -> tuple[threading.Lock, list[Result]]:
        return threading.Lock(), []

    def kept(*rulebooks: Rulebook, **limits: Deadline) -> Result:
        lock, done = slot(*(rulebook.digest for rulebook in rulebooks))
        with lock:
            if not done:
                result = work(*rulebooks, **limits)
                if any(deadline.has_passed for deadline in limits.values()):
                    return result  # cut short, so the next caller starts again
                done.append(result)
        return done[0]

    return kept


@_once
def _outcomes(rulebook: Rulebook) -> list[Outcome]:
    return [] if rulebook.source.abstract else run_examples(rulebook)


_diff = _once(compare)


@_once
def _wording_diff(old: Rulebook, new: Rulebook) -> Diff:
    return compare(old, new, with_examples=False)


@_once
def _evident_errors(rulebook: Rulebook) -> list[Diagnostic]:
    context = AnalysisContext(rulebook)
    found = [*drift(context), *(fault for _, faults in table_faults(context) for fault in faults)]
    found += [] if context.abstract else dangling_references(context)
    return in_file_order(fault for fault in found if fault.severity == "error")


@_once
def full_check(rulebook: Rulebook, deadline: Deadline | None = None) -> CheckReport:
    return check_source(rulebook.source, rulebook.sources.get, deadline)


@_once
def change_effects(old: Rulebook, new: Rulebook, deadline: Deadline | None = None) -> Diff:
    """With what each changed clause does."""
    return compare(old, new, with_examples=False, with_effects=True, deadline=deadline)
