"""What a draft does, in three stages of cost: its errors and wording, its examples, and the checker's proofs."""

import threading
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from typing import TypeVar

from engine import CheckReport, Diagnostic, Rulebook, RulebookError, check_source
from engine.analyse.context import AnalysisContext
from engine.analyse.deadline import Deadline
from engine.analyse.drift import drift
from engine.analyse.examples import Outcome, run_examples
from engine.analyse.references import dangling_references
from engine.analyse.tables import table_faults
from engine.diff import Diff, compare
from engine.diff.answers import changed_examples, examples_of
from engine.diff.comparison import compare_wording
from engine.diff.local_edit import LocalEdit, local_edit
from engine.load.source import is_examples_file
from engine.model.diagnostics import in_file_order

_KEPT = 16
_ANSWERS_AT_ONCE = 80  # more would hold back the wording and the errors, so the page asks for them apart
Result = TypeVar("Result")


@dataclass(frozen=True)
class Effects:
    is_saved: bool
    rulebook: Rulebook | None
    diagnostics: list[Diagnostic] = field(default_factory=list)  # what keeps it, or its examples, from being run
    diff: Diff | None = None  # None where there is nothing to compare with
    outcomes: list[Outcome] = field(default_factory=list)
    awaits_examples: bool = False  # neither `outcomes` nor `diff` has them yet
    earlier: Diff | None = None  # of an edit that is not saved: `diff` without it
    edit: LocalEdit | None = None

    @property
    def failing(self) -> list[Outcome]:
        return [outcome for outcome in self.outcomes if outcome.differences]

    @cached_property
    def errors(self) -> list[Diagnostic]:
        """With those that the checker finds without a proof, such as a figure typed into the wording."""
        if self.diagnostics or not self.rulebook:
            return self.diagnostics
        if self.edit and not _evident_errors(self.edit.before):
            return _errors_in(self.rulebook, self.edit.clauses_to_read_again)
        return _evident_errors(self.rulebook)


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


def effects_of_edit(
    edited: Rulebook | list[Diagnostic], saved: Rulebook | None, baseline: Rulebook | None, with_examples: bool
) -> Effects:
    """Of an edit that is not saved. They have the examples, even unasked, if only a few must be answered again."""
    edit = local_edit(saved, edited) if saved and isinstance(edited, Rulebook) else None
    if edit and baseline and _has_same_examples(edit):
        effects = _of_local_edit(edit, baseline, None if with_examples else _ANSWERS_AT_ONCE)
    else:
        effects = replace(effects_of(edited, baseline, False, with_examples), edit=edit)
    if not (saved and baseline and effects.diff is not None):
        return effects
    with suppress(RulebookError):  # the edit may be what mends the examples
        return replace(effects, earlier=(_wording_diff if effects.awaits_examples else _diff)(baseline, saved))
    return effects


def _of_local_edit(edit: LocalEdit, baseline: Rulebook, most_answers: int | None) -> Effects:
    try:
        examples = examples_of(baseline, edit.before)
        changed = changed_examples(baseline, edit.after, edit, most_answers)
    except RulebookError as error:
        return Effects(False, edit.after, error.diagnostics)
    diff = compare_wording(baseline, edit.after, edit)
    if changed is None:
        return Effects(False, edit.after, diff=diff, awaits_examples=True, edit=edit)
    return Effects(False, edit.after, diff=replace(diff, examples=changed, examples_compared=len(examples)), edit=edit)


def _has_same_examples(edit: LocalEdit) -> bool:
    sides = (side.source.files.items() for side in (edit.before, edit.after))
    before, after = ([text for name, text in files if is_examples_file(name)] for files in sides)
    return before == after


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
    return compare_wording(old, new)


@_once
def _evident_errors(rulebook: Rulebook) -> list[Diagnostic]:
    return _errors_in(rulebook, rulebook.contract.clauses)


def _errors_in(rulebook: Rulebook, clauses: Iterable[str]) -> list[Diagnostic]:
    """Of these clauses, and of all that is no clause."""
    context, narrowed = AnalysisContext(rulebook), AnalysisContext(rulebook)
    narrowed.contract = replace(rulebook.contract, clauses={name: rulebook.contract.clauses[name] for name in clauses})
    narrowed.specs = {name: context.specs[name] for name in clauses}
    found = [*drift(narrowed), *(fault for _, faults in table_faults(context) for fault in faults)]
    found += [] if context.abstract else dangling_references(narrowed)
    return in_file_order(fault for fault in found if fault.severity == "error")


@_once
def full_check(rulebook: Rulebook, deadline: Deadline | None = None) -> CheckReport:
    return check_source(rulebook.source, rulebook.sources.get, deadline)


@_once
def change_effects(old: Rulebook, new: Rulebook, deadline: Deadline | None = None) -> Diff:
    """With what each changed clause does."""
    return compare(old, new, with_examples=False, with_effects=True, deadline=deadline)
