"""What the registry reads in a request, under the names that the rulebook's `roles` give."""

from datetime import date
from decimal import Decimal
from typing import Any

from engine.model import Roles

Facts = dict[str, Any]


def certificate_number(roles: Roles, request: Facts) -> str | None:
    return as_name(_of_certificate(roles, request, roles.number))


def holder(roles: Roles, request: Facts) -> str:
    return as_name(_of_certificate(roles, request, roles.holder)) or ""


def notified_on(roles: Roles, request: Facts) -> date | None:
    """None if the request gives no date. Raises ValueError if it gives one that is not a date."""
    written = _of_certificate(roles, request, roles.date)
    return None if written is None else date.fromisoformat(str(written).strip())


def claims_in(roles: Roles, facts: Facts) -> list[Facts]:
    return facts[roles.claims] if roles.claims else []


def claims_by_id(roles: Roles, facts: Facts) -> dict[str | None, Facts]:
    return {as_name(claim.get(roles.claim_id)): claim for claim in claims_in(roles, facts)}


def changed_claim(roles: Roles, before: Facts, after: Facts) -> str | None:
    """Its id, if exactly one claim was added, amended or withdrawn."""
    old, new = claims_by_id(roles, before), claims_by_id(roles, after)
    changed = [name for name in old | new if old.get(name) != new.get(name)]
    return changed[0] if len(changed) == 1 else None


def action_between(roles: Roles, before: Facts, after: Facts) -> str:
    """What the history calls a change that may touch anything."""
    if (claim := changed_claim(roles, before, after)) is None:
        return "amend"
    if claim not in claims_by_id(roles, before):
        return "add_claim"
    return "amend_claim" if claim in claims_by_id(roles, after) else "withdraw_claim"


def as_name(value: object) -> str | None:
    """A number or a name as it is stored and searched for: 42 and "42" are the same."""
    if isinstance(value, bool) or not isinstance(value, str | int | Decimal):
        return None
    name = " ".join(str(value).split())
    return name if name.isprintable() and 0 < len(name) <= 500 else None


def _of_certificate(roles: Roles, request: Facts, name: str) -> object:
    certificate = request.get(roles.certificate)
    return certificate.get(name) if isinstance(certificate, dict) else None
