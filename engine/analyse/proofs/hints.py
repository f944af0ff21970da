"""The facts of a case that a proof could not rule out. It may be no real request, but it shows where to look."""

from typing import Any, TypeAlias

from engine.analyse.proofs.prover import Prover
from engine.model.things import Fact

Hints: TypeAlias = dict[Fact, Any]  # None for a fact that is left out


def hints_from(prover: Prover) -> Hints:
    query, facts = prover.open_query, prover.symbolic.facts
    if query is None:
        return {}
    hints: Hints = {}
    about = [(unknown, *facts.about[unknown]) for unknown in query.unknowns if unknown in facts.about]
    for unknown, role, _, fact, _ in about:
        value, found = query.value(unknown), fact.type
        if role != "value":
            continue
        if found.kind == "choice":
            hints.setdefault(fact, list(facts.codes(found.choice))[int(value)])
        elif found.kind == "boolean" or found.is_numeric:
            hints.setdefault(fact, value)
    return hints | {fact: None for unknown, role, _, fact, _ in about if role == "given" and not query.value(unknown)}
