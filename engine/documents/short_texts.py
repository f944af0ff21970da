"""Whether a short text, in a letter or a DIP, may still speak for a clause."""

from engine import Rulebook
from engine.model.clauses import Clause
from engine.model.diagnostics import Place


def superseding(rulebook: Rulebook, clause: Clause, written_at: Place) -> list[Clause]:
    """The clauses to quote instead, where a rulebook that extends the text's own has changed or overridden this one."""
    exceptions = [other for other in rulebook.contract.clauses.values() if other.active and clause.id in other.above]
    later = [other for other in exceptions if is_changed_since(rulebook, other, written_at, "text")]
    return [clause, *later] if later or is_changed_since(rulebook, clause, written_at, "text", "when", "set") else []


def is_changed_since(rulebook: Rulebook, clause: Clause, written_at: Place, *keys: str) -> bool:
    origins = [source.origin for source in rulebook.sources.values()]
    later = origins[origins.index(written_at.document.origin) + 1 :]
    return any(origin in later for key in keys for origin in clause.origins.get(key, ()))
