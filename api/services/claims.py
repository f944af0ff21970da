"""The claims of a stored certificate. Each change is checked together with the rest, and is a new revision of it."""

from collections.abc import Callable

from api.errors import Conflict, Invalid, NotFound
from api.services.access import Actor
from api.services.certificate_rows import facts_of
from api.services.certificates import Certificates
from api.services.filing import Facts, as_name, claims_by_id, claims_in
from api.services.redelivery import claim_was_stored
from api.store.tables import Certificate
from engine.model import Message, Roles


class Claims:
    def __init__(self, certificates: Certificates) -> None:
        self._certificates = certificates

    def of(self, actor: Actor, number: str) -> tuple[Certificate, list[Facts]]:
        certificate = self._certificates.get(actor, number)
        return certificate, claims_in(self._certificates.roles_of(certificate), facts_of(certificate))

    def get(self, actor: Actor, number: str, claim_id: str) -> tuple[Certificate, Facts]:
        certificate, claims = self.of(actor, number)
        return certificate, claims[_position(self._certificates.roles_of(certificate), claims, claim_id)]

    def add(self, actor: Actor, number: str, claim: Facts) -> Certificate:
        """Needs no revision, since it overwrites nothing. A claim that has been stored before changes nothing."""

        def edit(roles: Roles, facts: Facts, states: Callable[[], list[Facts]]) -> Facts:
            if not roles.claims:
                raise Invalid(Message("certificates.no_claims"))
            claims = facts[roles.claims]
            if claim in claims or claim_was_stored(roles, states(), claim):
                return facts
            if _id_of(roles, claim) in (_id_of(roles, other) for other in claims):
                raise Conflict(
                    Message("certificates.claim_exists", id=str(_id_of(roles, claim))), code="already_exists"
                )
            return {**facts, roles.claims: [*claims, claim]}

        return self._certificates.change(actor, number, None, "add_claim", edit)

    def amend(self, actor: Actor, number: str, revision: int, claim_id: str, claim: Facts) -> Certificate:
        """It also brings back a claim that was withdrawn."""

        def edit(roles: Roles, facts: Facts, states: Callable[[], list[Facts]]) -> Facts:
            is_absent = claim_id not in claims_by_id(roles, facts)
            if is_absent and any(claim_id in claims_by_id(roles, state) for state in states()):
                facts[roles.claims].append({roles.claim_id: claim_id})
            position = _position(roles, claims_in(roles, facts), claim_id)
            if _id_of(roles, claim) != claim_id:
                raise Invalid.at(
                    f"/{roles.claims}/{position}/{roles.claim_id}",
                    Message("certificates.claim_keeps_its_id"),
                    "invalid_fact",
                )
            facts[roles.claims][position] = claim
            return facts

        return self._certificates.change(actor, number, revision, "amend_claim", edit)

    def withdraw(self, actor: Actor, number: str, revision: int, claim_id: str) -> Certificate:
        """It no longer counts, and stays in the certificate's history."""

        def edit(roles: Roles, facts: Facts, _: object) -> Facts:
            del claims_in(roles, facts)[_position(roles, claims_in(roles, facts), claim_id)]
            return facts

        return self._certificates.change(actor, number, revision, "withdraw_claim", edit)


def _id_of(roles: Roles, claim: Facts) -> str | None:
    return as_name(claim.get(roles.claim_id))


def _position(roles: Roles, claims: list[Facts], claim_id: str) -> int:
    for position, claim in enumerate(claims):
        if _id_of(roles, claim) == claim_id:
            return position
    raise NotFound(Message("certificates.no_claim", id=repr(claim_id)))
