"""Whether a rulebook is closely worded: nearly every clause says all that its logic does, and no more.

Many a sound text leaves a fact or a `min` unsaid. Where that is the author's way, it is no sign of a slip.
"""

from collections.abc import Sequence

from engine.analyse.wording.statements import Statement

_FEWEST_CLAUSES = 20  # fewer show no habit
_ONE_IN = 10


def is_own(statement: Statement) -> bool:
    """Whether it computes, with text and logic or figures from the rulebook's own files."""
    spec = statement.spec
    places = [*spec.section("set").places.values(), *spec.section("parameters").places.values()]
    places += [spec.places["when"]] if "when" in spec else []
    return bool(statement.clause.rules) and statement.wrote(spec.places["text"]) and any(map(statement.wrote, places))


def is_closely_worded(departs: Sequence[bool]) -> bool:
    return len(departs) >= _FEWEST_CLAUSES and _ONE_IN * sum(departs) <= len(departs)
