"""The claims of a stored certificate. Each change is checked together with the rest, and is a new revision of it."""

from api.errors import Conflict, Invalid, NotFound
from api.services.access import Actor
from api.services.certificates import Certificates, facts_of
from api.services.fixed_facts import CLAIM_ID, CLAIMS, Facts, as_name
from api.store.tables import Certificate


class Claims:
    def __init__(self, certificates: Certificates) -> None:
        self._certificates = certificates

    def of(self, actor: Actor, number: str) -> tuple[Certificate, list[Facts]]:
        certificate = self._certificates.get(actor, number)
        return certificate, facts_of(certificate)[CLAIMS]

    def get(self, actor: Actor, number: str, claim_id: str) -> tuple[Certificate, Facts]:
        certificate, claims = self.of(actor, number)
        return certificate, claims[_position(claims, claim_id)]

    def add(self, actor: Actor, number: str, claim: Facts) -> Certificate:
        """Needs no revision, since it overwrites nothing. Sending the very same claim again is a safe retry."""

        def edit(facts: Facts) -> Facts:
            claims = facts[CLAIMS]
            if claim in claims:
                return facts
            if _id_of(claim) in map(_id_of, claims):
                raise Conflict(f"The certificate already has another claim {_id_of(claim)}.", code="already_exists")
            return {**facts, CLAIMS: [*claims, claim]}

        return self._certificates.change(actor, number, None, "add_claim", edit)

    def amend(self, actor: Actor, number: str, revision: int, claim_id: str, claim: Facts) -> Certificate:
        def edit(facts: Facts) -> Facts:
            position = _position(facts[CLAIMS], claim_id)
            if _id_of(claim) != claim_id:
                raise Invalid.at(f"/{CLAIMS}/{position}/{CLAIM_ID}", "A stored claim keeps its id.", "invalid_fact")
            facts[CLAIMS][position] = claim
            return facts

        return self._certificates.change(actor, number, revision, "amend_claim", edit)

    def withdraw(self, actor: Actor, number: str, revision: int, claim_id: str) -> Certificate:
        """It no longer counts, and stays in the certificate's history."""

        def edit(facts: Facts) -> Facts:
            del facts[CLAIMS][_position(facts[CLAIMS], claim_id)]
            return facts

        return self._certificates.change(actor, number, revision, "withdraw_claim", edit)


def _id_of(claim: Facts) -> str | None:
    return as_name(claim.get(CLAIM_ID))


def _position(claims: list[Facts], claim_id: str) -> int:
    for position, claim in enumerate(claims):
        if _id_of(claim) == claim_id:
            return position
    raise NotFound(f"The certificate has no claim {claim_id!r}.")
