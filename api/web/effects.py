"""What a draft does: its errors, what it changes, and its examples. The checker's proofs are slower, and apart."""

import threading
from dataclasses import dataclass, field
from functools import lru_cache

from engine import CheckReport, Diagnostic, Rulebook, RulebookError, check_source
from engine.analyse.examples import Outcome, run_examples
from engine.diff import Diff, compare

_KEPT = 16


@dataclass(frozen=True)
class Effects:
    is_saved: bool
    rulebook: Rulebook | None
    diagnostics: list[Diagnostic] = field(default_factory=list)
    diff: Diff | None = None  # None where there is nothing to compare with
    outcomes: list[Outcome] = field(default_factory=list)

    @property
    def failing(self) -> list[Outcome]:
        return [outcome for outcome in self.outcomes if outcome.differences]


def effects_of(compiled: Rulebook | list[Diagnostic], baseline: Rulebook | None, is_saved: bool) -> Effects:
    if not isinstance(compiled, Rulebook):
        return Effects(is_saved, None, compiled)
    try:
        # While somebody types, the comparison has already said which examples change.
        outcomes = _outcomes(compiled) if is_saved or not baseline else []
        return Effects(is_saved, compiled, [], _diff(baseline, compiled) if baseline else None, outcomes)
    except RulebookError as error:
        return Effects(is_saved, compiled, error.diagnostics)


# The services give the same compiled rulebook for the same content, so it can be the key.
@lru_cache(_KEPT)
def _outcomes(rulebook: Rulebook) -> list[Outcome]:
    return [] if rulebook.source.abstract else run_examples(rulebook)


_diff = lru_cache(_KEPT)(compare)


@lru_cache(_KEPT)
def _check_slot(_digest: str) -> tuple[threading.Lock, list[CheckReport]]:
    return threading.Lock(), []


def full_check(rulebook: Rulebook) -> CheckReport:
    """Several pages that ask about one draft wait for one run."""
    lock, done = _check_slot(rulebook.digest)
    with lock:
        if not done:
            done.append(check_source(rulebook.source, rulebook.sources.get))
    return done[0]
