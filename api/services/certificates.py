"""Stored certificates with their claims. Each keeps the version that it was issued with, and every earlier state."""

from collections.abc import Callable
from datetime import date
from typing import Any

from sqlalchemy.orm import defer
from sqlmodel import Session, col, select

from api.errors import Conflict, Invalid, NotFound
from api.services.access import Actor, Permission
from api.services.answers import AnswerOptions, Answers, require_question
from api.services.audit import record
from api.services.certificate_facts import Particulars, particulars_of, request_for, require_valid, to_store
from api.services.compiled import frozen_rulebook
from api.services.decision_log import Answer, Outcomes
from api.services.filing import Facts, claims_in
from api.services.requests import read_request, require_small_request
from api.services.text import folded
from api.services.timeline import Timeline
from api.settings import Settings
from api.store.database import Database
from api.store.paging import FIRST_PAGE, Page, Paging, page_of
from api.store.tables import Certificate, CertificateRevision, now
from engine import dump_json
from engine.model import Message, Roles


def facts_of(stored: Certificate | CertificateRevision) -> Facts:
    """The certificate and its claims as a request, numbers exact."""
    return read_request(stored.facts)


class Certificates:
    def __init__(self, database: Database, settings: Settings, answers: Answers) -> None:
        self._database = database
        self._settings = settings
        self._answers = answers

    def issue(
        self, actor: Actor, rulebook_id: str, request: Facts, version: str | None = None
    ) -> tuple[Certificate, bool]:
        """Store a request's certificate and claims, under `version` or the one in force on its notification date.

        Also says whether it is new: sending the very same again is a safe retry.
        """
        actor.require(Permission.WRITE_CERTIFICATES)
        require_small_request(request, self._settings)
        timeline = Timeline.read(self._database, rulebook_id)
        named = None if version is None else timeline.named(version)
        roles = timeline.compiled(named.digest).contract.roles if named else timeline.roles
        facts = to_store(roles, request)
        particulars = particulars_of(roles, facts)
        with self._database.read() as session:
            if retried := _retried(session, roles, particulars.number, rulebook_id, facts, version):
                return retried, False
        if named and named.retired_at is not None:
            raise Conflict(Message("certificates.version_retired", number=named.number), code="wrong_state")
        release = named or timeline.in_force(particulars.notified_on, roles.date_path)
        rulebook = timeline.compiled(release.digest)
        roles = rulebook.contract.roles  # it is filed by its own version, which may name things otherwise
        facts = to_store(roles, request)
        particulars = particulars_of(roles, facts)
        require_valid(rulebook, facts)
        with self._database.write(f"certificate:{particulars.number}") as session:
            if retried := _retried(session, roles, particulars.number, rulebook_id, facts, version):
                return retried, False
            certificate = Certificate(
                rulebook_id=rulebook_id,
                version=release.number,
                digest=release.digest,
                **_columns(roles, particulars, facts),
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

    def amend(self, actor: Actor, number: str, revision: int, body: Facts) -> Certificate:
        """Replace the certificate's own facts, which `body` holds under their key. Its number and claims stay."""

        def edit(roles: Roles, facts: Facts) -> Facts:
            if list(body) != [roles.certificate]:
                raise Invalid.at("", Message("certificates.not_alone", key=roles.certificate))
            return facts | body

        return self.change(actor, number, revision, "amend", edit)

    def change(
        self, actor: Actor, number: str, revision: int | None, action: str, edit: Callable[[Roles, Facts], Facts]
    ) -> Certificate:
        """Store what `edit` makes of the facts. `Conflict` if they are no longer at `revision`."""
        actor.require(Permission.WRITE_CERTIFICATES)
        with self._database.read() as session:
            found = _existing(session, number)
        rulebook = frozen_rulebook(self._database, found.digest)
        roles = rulebook.contract.roles
        with self._database.write(f"certificate:{found.number}") as session:
            certificate = _existing(session, number)
            if revision is not None and revision != certificate.revision:
                raise Conflict(
                    Message("certificates.edit_conflict", stored=certificate.revision, given=revision),
                    code="edit_conflict",
                )
            facts = edit(roles, facts_of(certificate))
            if facts == facts_of(certificate):
                return certificate
            require_small_request(facts, self._settings)
            particulars = particulars_of(roles, facts)
            if particulars.number != certificate.number:
                raise Invalid.at(roles.number_path, Message("certificates.keeps_its_number"), "invalid_fact")
            require_valid(rulebook, facts)
            certificate.sqlmodel_update(_columns(roles, particulars, facts))
            certificate.revision, certificate.updated_at = certificate.revision + 1, now()
            _keep_revision(session, actor, action, certificate)
        return certificate

    def answer(self, actor: Actor, number: str, options: AnswerOptions, more: bytes = b"") -> Outcomes:
        """Ask about a stored certificate, under the version that it was issued with.

        `more` is a JSON object with whatever else the question takes, beside the certificate and its claims.
        """
        actor.require(Permission.EVALUATE, Permission.READ_CERTIFICATES)

        def decide() -> list[Answer]:
            certificate = self.get(actor, number)
            rulebook = frozen_rulebook(self._database, certificate.digest)
            require_question(rulebook, options.question)
            others = read_request(more) if more.strip() else {}
            request = request_for(rulebook, options.question, facts_of(certificate), others)
            return [self._answers.answer(certificate.version, rulebook, options, request, certificate.revision)]

        return self._answers.logged(actor, options, ("stored", number, more), decide)

    def roles_of(self, certificate: Certificate) -> Roles:
        return frozen_rulebook(self._database, certificate.digest).contract.roles


def _find(session: Session, number: str) -> Certificate | None:
    return session.exec(select(Certificate).where(Certificate.number == number)).first()


def _existing(session: Session, number: str) -> Certificate:
    certificate = _find(session, number)
    if certificate is None:
        raise NotFound(Message("certificates.not_found", number=repr(number)))
    return certificate


def _retried(
    session: Session, roles: Roles, number: str, rulebook_id: str, facts: Facts, version: str | None
) -> Certificate | None:
    stored = _find(session, number)
    if stored is None:
        return None
    same_version = version in (None, str(stored.version), stored.digest)
    if stored.rulebook_id == rulebook_id and same_version and facts_of(stored) == facts:
        return stored
    raise Conflict.at(roles.number_path, Message("certificates.exists", number=number), "already_exists")


def _columns(roles: Roles, particulars: Particulars, facts: Facts) -> dict[str, Any]:
    return {
        **particulars._asdict(),
        "claim_count": len(claims_in(roles, facts)),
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
