"""What each changed clause really does: a small request that is answered differently, or the proof that none is."""

from contextlib import suppress

from engine.analyse.deadline import Deadline
from engine.diff.answers import answer_changes
from engine.diff.changes import Change, ClauseEffect
from engine.model.diagnostics import RulebookError
from engine.rulebook import Rulebook


def clause_effects(
    old: Rulebook, new: Rulebook, changes: tuple[Change, ...], deadline: Deadline | None
) -> tuple[ClauseEffect, ...]:
    """For the changed clauses that compute, and for those that read a changed table."""
    from engine.analyse.changed_answers.search import Difference, DifferenceSearch  # the solver is slow to load

    examples = []
    with suppress(RulebookError):
        examples = new.examples or old.examples
    found = DifferenceSearch(new, examples, deadline).differences(old)
    clauses = old.contract.clauses | new.contract.clauses
    for change in changes:
        if clauses[change.name].rules and not clauses[change.name].definitions:
            found.setdefault(change.name, Difference("same"))  # its rules are the same in both
    return tuple(
        ClauseEffect(
            name,
            clauses[name].title,
            clauses[name].article,
            one.verdict,
            one.question,
            one.request,
            answer_changes(old, new, one.question, one.request) if one.verdict == "differs" else (),
        )
        for name, one in found.items()
    )
