"""Finding a stored certificate, and writing one down."""

from typing import Any

from sqlmodel import Session, col, select

from api.errors import Conflict, NotFound
from api.services.access import Actor
from api.services.audit import record
from api.services.certificate_facts import particulars_of
from api.services.changes import announce
from api.services.filing import Facts, claims_in
from api.services.requests import read_request
from api.services.text import folded
from api.store.tables import Certificate, CertificateRevision
from engine import dump_json
from engine.model import Message, Roles

# One for them all, since a change to one may move what is due on others. Nothing is calculated while it is held.
LOCK = "certificates"


def find(session: Session, actor: Actor, number: str) -> Certificate | None:
    """The one place where a number becomes a certificate. Each contract has its own numbers."""
    found = [
        one for one in session.exec(select(Certificate).filter_by(number=number)) if actor.reaches(one.rulebook_id)
    ]
    if len(found) > 1:
        contracts = sorted(one.rulebook_id for one in found)
        message = Message("access.ambiguous_number", number=repr(number), contracts=list(contracts))
        raise Conflict(message, code="ambiguous_number")
    return found[0] if found else None


def existing(session: Session, actor: Actor, number: str) -> Certificate:
    certificate = find(session, actor, number)
    if certificate is None:
        raise NotFound(Message("certificates.not_found", number=repr(number)))
    return certificate


def facts_of(stored: Certificate | CertificateRevision) -> Facts:
    """The certificate and its claims as a request, numbers exact."""
    return read_request(stored.facts)


def revisions_of(session: Session, certificate: Certificate) -> list[CertificateRevision]:
    """Up to this one, from the first."""
    query = select(CertificateRevision).filter_by(certificate_id=certificate.id)
    query = query.where(CertificateRevision.revision <= certificate.revision)
    return list(session.exec(query.order_by(col(CertificateRevision.revision))))


def columns_of(roles: Roles, facts: Facts) -> dict[str, Any]:
    particulars = particulars_of(roles, facts)
    return {
        **particulars._asdict(),
        "claim_count": len(claims_in(roles, facts)),
        "search_text": folded(f"{particulars.number} {particulars.holder}"),
        "facts": dump_json(facts).decode(),
    }


def keep_revision(session: Session, actor: Actor, action: str, certificate: Certificate, claim_id: str | None) -> None:
    session.add(
        CertificateRevision(
            certificate_id=certificate.id,
            revision=certificate.revision,
            action=action,
            actor=actor.name,
            facts=certificate.facts,
        )
    )
    record_about(session, actor, action, certificate, revision=certificate.revision)
    announce(session, actor, f"certificate.{action}", certificate, claim_id)


def record_about(session: Session, actor: Actor, action: str, certificate: Certificate, /, **details: Any) -> None:
    subject = f"certificate:{certificate.number}"
    record(session, actor, f"certificate.{action}", subject, rulebook_id=certificate.rulebook_id, **details)
