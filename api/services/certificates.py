"""Stored certificates with their claims. Each keeps the version that it was issued with, and every earlier state."""

from collections.abc import Callable
from datetime import date
from typing import Any

from sqlalchemy.orm import defer
from sqlmodel import Session, col, select

from api.errors import Conflict, Invalid, NotFound
from api.services import fixed_facts
from api.services.access import Actor, Permission
from api.services.answers import Answers, Asking, require_question
from api.services.audit import record
from api.services.certificate_facts import Particulars, particulars_of, request_for, require_valid
from api.services.compiled import frozen_rulebook
from api.services.decision_log import Answer, Outcomes
from api.services.fixed_facts import CERTIFICATE, CLAIMS, Facts
from api.services.requests import read_request, require_small_request
from api.services.text import folded
from api.services.timeline import Release, Timeline
from api.settings import Settings
from api.store.database import Database
from api.store.paging import FIRST_PAGE, Page, Paging, page_of
from api.store.tables import Certificate, CertificateRevision, now
from engine import dump_json


def facts_of(stored: Certificate | CertificateRevision) -> Facts:
    """The certificate and its claims as a request, numbers exact."""
    return read_request(stored.facts)


class Certificates:
    def __init__(self, database: Database, settings: Settings, answers: Answers) -> None:
        self._database = database
        self._settings = settings
        self._answers = answers

    def issue(
        self, actor: Actor, rulebook_id: str, facts: Facts, version: str | None = None
    ) -> tuple[Certificate, bool]:
        """Store a request's certificate and claims, under `version` or the one in force on its notification date.

        Also says whether it is new: sending the very same again is a safe retry.
        """
        actor.require(Permission.WRITE_CERTIFICATES)
        facts = {CERTIFICATE: None, CLAIMS: [], **facts}
        require_small_request(facts, self._settings)
        particulars = particulars_of(facts)
        with self._database.read() as session:
            if retried := _retried(session, particulars.number, rulebook_id, facts, version):
                return retried, False
        release = self._release(rulebook_id, particulars.notified_on, version)
        require_valid(frozen_rulebook(self._database, release.digest), facts)
        with self._database.write(f"certificate:{particulars.number}") as session:
            if retried := _retried(session, particulars.number, rulebook_id, facts, version):
                return retried, False
            certificate = Certificate(
                rulebook_id=rulebook_id, version=release.number, digest=release.digest, **_columns(particulars, facts)
            )
            session.add(certificate)
            session.flush()
            _keep_revision(session, actor, "issue", certificate)
        return certificate, True

    def get(self, actor: Actor, number: str) -> Certificate:
        actor.require(Permission.READ_CERTIFICATES)
        with self._database.read() as session:
            return _existing(session, number)

    def search(
        self,
        actor: Actor,
        *,
        text: str | None = None,
        rulebook_id: str | None = None,
        notified_from: date | None = None,
        notified_to: date | None = None,
        paging: Paging = FIRST_PAGE,
    ) -> Page[Certificate]:
        """Newest first, without `facts`. Each word of `text` must occur in the number or the holder's name."""
        actor.require(Permission.READ_CERTIFICATES)
        query = select(Certificate).options(defer(Certificate.facts, raiseload=True))  # type: ignore[arg-type]
        for word in folded(text or "")[:200].split():
            query = query.where(col(Certificate.search_text).contains(word, autoescape=True))
        if rulebook_id:
            query = query.where(Certificate.rulebook_id == rulebook_id)
        if notified_from is not None:
            query = query.where(Certificate.notified_on >= notified_from)
        if notified_to is not None:
            query = query.where(Certificate.notified_on <= notified_to)
        with self._database.read() as session:
            return page_of(session, Certificate, query, paging)

    def history(self, actor: Actor, number: str, paging: Paging = FIRST_PAGE) -> Page[CertificateRevision]:
        actor.require(Permission.READ_CERTIFICATES)
        with self._database.read() as session:
            query = select(CertificateRevision).filter_by(certificate_id=_existing(session, number).id)
            return page_of(session, CertificateRevision, query, paging)

    def amend(self, actor: Actor, number: str, revision: int, certificate: Facts) -> Certificate:
        """Replace the certificate's own facts. Its number, its version and its claims stay."""
        return self.change(actor, number, revision, "amend", lambda facts: {**facts, CERTIFICATE: certificate})

    def change(
        self, actor: Actor, number: str, revision: int | None, action: str, edit: Callable[[Facts], Facts]
    ) -> Certificate:
        """Store what `edit` makes of the facts. `Conflict` if they are no longer at `revision`."""
        actor.require(Permission.WRITE_CERTIFICATES)
        with self._database.read() as session:
            found = _existing(session, number)
        rulebook = frozen_rulebook(self._database, found.digest)
        with self._database.write(f"certificate:{found.number}") as session:
            certificate = _existing(session, number)
            if revision is not None and revision != certificate.revision:
                raise Conflict(
                    f"The certificate is at revision {certificate.revision}, not {revision}. "
                    "Nothing was changed: read it again and apply your change to it.",
                    code="edit_conflict",
                )
            facts = edit(facts_of(certificate))
            if facts == facts_of(certificate):
                return certificate
            require_small_request(facts, self._settings)
            particulars = particulars_of(facts)
            if particulars.number != certificate.number:
                raise Invalid.at(fixed_facts.NUMBER_PATH, "A stored certificate keeps its number.", "invalid_fact")
            require_valid(rulebook, facts)
            certificate.sqlmodel_update(_columns(particulars, facts))
            certificate.revision, certificate.updated_at = certificate.revision + 1, now()
            _keep_revision(session, actor, action, certificate)
        return certificate

    def answer(self, actor: Actor, number: str, asking: Asking, more: bytes = b"") -> Outcomes:
        """Ask about a stored certificate, under the version that it was issued with.

        `more` is a JSON object with whatever else the question takes, beside the certificate and its claims.
        """
        actor.require(Permission.EVALUATE, Permission.READ_CERTIFICATES)

        def decide() -> list[Answer]:
            certificate = self.get(actor, number)
            rulebook = frozen_rulebook(self._database, certificate.digest)
            require_question(rulebook, asking.question)
            others = read_request(more) if more.strip() else {}
            request = request_for(rulebook, asking.question, facts_of(certificate), others)
            return [self._answers.answer(certificate.version, rulebook, asking, request, certificate.revision)]

        return self._answers.logged(actor, asking, ("stored", number, more), decide)

    def _release(self, rulebook_id: str, notified_on: date, version: str | None) -> Release:
        with self._database.connect() as connection:
            timeline = Timeline.read(connection, rulebook_id)
        if version is None:
            return timeline.in_force(notified_on, fixed_facts.NOTIFIED_ON_PATH)
        release = timeline.named(version)
        if release.retired_at is not None:
            raise Conflict(f"Version {release.number} is retired and takes no new certificate.", code="wrong_state")
        return release


def _find(session: Session, number: str) -> Certificate | None:
    return session.exec(select(Certificate).where(Certificate.number == number)).first()


def _existing(session: Session, number: str) -> Certificate:
    certificate = _find(session, number)
    if certificate is None:
        raise NotFound(f"There is no certificate {number!r}.")
    return certificate


def _retried(session: Session, number: str, rulebook_id: str, facts: Facts, version: str | None) -> Certificate | None:
    stored = _find(session, number)
    if stored is None:
        return None
    same_version = version in (None, str(stored.version), stored.digest)
    if stored.rulebook_id == rulebook_id and same_version and facts_of(stored) == facts:
        return stored
    raise Conflict.at(fixed_facts.NUMBER_PATH, f"Another certificate {number} is already stored.", "already_exists")


def _columns(particulars: Particulars, facts: Facts) -> dict[str, Any]:
    return {
        **particulars._asdict(),
        "claim_count": len(facts[CLAIMS]),
        "search_text": folded(f"{particulars.number} {particulars.holder}"),
        "facts": dump_json(facts).decode(),
    }


def _keep_revision(session: Session, actor: Actor, action: str, certificate: Certificate) -> None:
    session.add(
        CertificateRevision(
            certificate_id=certificate.id,
            revision=certificate.revision,
            action=action,
            actor=actor.name,
            facts=certificate.facts,
        )
    )
    record(session, actor, f"certificate.{action}", f"certificate:{certificate.number}", revision=certificate.revision)
