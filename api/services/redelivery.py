"""Telling a message that has already been stored, however late it comes again, from one that says something new."""

from decimal import Decimal, InvalidOperation
from typing import Any

from sqlmodel import Session

from api.services.certificate_rows import facts_of, revisions_of
from api.services.filing import Facts, claims_in
from api.store.tables import Certificate
from engine.evaluate import personal_facts
from engine.model import Contract, Roles


class _Pseudonym(str):
    """What it replaced is unknown, so it may have been any text."""


def states_to_compare(session: Session, certificate: Certificate, contract: Contract) -> list[Facts]:
    """Its facts at each revision, from the first, such that a message from before an erasure is still the `same`."""
    states = []
    for revision in revisions_of(session, certificate):
        states.append(facts := facts_of(revision))
        for item, fact in list(personal_facts(contract, facts)) if revision.erased_at else ():
            item[fact.name] = _Pseudonym(item[fact.name])
    return states


def was_stored(roles: Roles, states: list[Facts], facts: Facts) -> bool:
    """The certificate and each of the claims have each been just so, at some revision."""
    return (
        facts.keys() <= states[0].keys()
        and any(same(state[roles.certificate], facts[roles.certificate]) for state in states)
        and all(claim_was_stored(roles, states, claim) for claim in claims_in(roles, facts))
    )


def claim_was_stored(roles: Roles, states: list[Facts], claim: Facts) -> bool:
    return any(same(stored, claim) for state in states for stored in claims_in(roles, state))


def same(first: Any, second: Any) -> bool:
    """A number is the same in quotes or not. Two texts are compared as texts: plot "01" is not plot "1"."""
    if isinstance(first, _Pseudonym) or isinstance(second, _Pseudonym):
        return True
    if isinstance(first, dict) and isinstance(second, dict):
        return first.keys() == second.keys() and all(same(first[key], second[key]) for key in first)
    if isinstance(first, list) and isinstance(second, list):
        return len(first) == len(second) and all(map(same, first, second))
    if isinstance(first, bool) or isinstance(second, bool):
        return first is second
    if {isinstance(first, str), isinstance(second, str)} == {True, False}:
        text, other = (first, second) if isinstance(first, str) else (second, first)
        try:
            return isinstance(other, int | Decimal) and Decimal(text) == other
        except InvalidOperation:
            return False
    return bool(first == second)
