"""Stored certificates with their claims. Each keeps the version that it was issued with, and every earlier state."""

from collections.abc import Callable
from contextlib import suppress
from datetime import date

from sqlalchemy.orm import defer
from sqlmodel import col, select

from api.errors import Conflict, Invalid, NotFound
from api.services.access import Actor, Permission
from api.services.answers import AnswerOptions, Answers, require_question
from api.services.certificate_facts import particulars_of, request_for, require_new_number, require_valid, to_store
from api.services.certificate_rows import LOCK, columns_of, existing, facts_of, find, keep_revision, revisions_of
from api.services.compiled import frozen_rulebook
from api.services.decision_log import Answer, Outcomes
from api.services.filing import Facts, changed_claim, holder
from api.services.payments import is_outstanding
from api.services.redelivery import same, states_to_compare, was_stored
from api.services.requests import read_request, require_small_request
from api.services.standings import Reckoning, present_facts
from api.services.text import folded
from api.services.timeline import Timeline
from api.settings import Settings
from api.store.database import Database
from api.store.desk_tables import Balance
from api.store.paging import FIRST_PAGE, Page, Paging, page_found_by, page_of
from api.store.tables import Certificate, CertificateRevision, now
from engine import Rulebook
from engine.model import Message, Roles

# From the facts as they are, and a way to have those of every revision, to the facts as they are to be.
Edit = Callable[[Roles, Facts, Callable[[], list[Facts]]], Facts]


class Certificates:
    def __init__(self, database: Database, settings: Settings, answers: Answers) -> None:
        self._database = database
        self._settings = settings
        self._answers = answers

    def issue(
        self, actor: Actor, rulebook_id: str, request: Facts, version: str | None = None
    ) -> tuple[Certificate, bool]:
        """Store a request's certificate and claims, under `version` or the one in force on its notification date.

        Also says whether it is new: what has been stored before changes nothing, whatever has happened since.
        """
        while True:
            certificate = self.to_issue(actor, rulebook_id, request, version)
            if certificate.id is not None:
                return certificate, False
            reckoning = Reckoning.of(self._database, certificate)
            with self._database.write(LOCK) as session:
                is_free = find(session, actor.within(rulebook_id), certificate.number) is None
                if is_free and reckoning.is_current(session, certificate):
                    session.add(certificate)
                    session.flush()
                    keep_revision(session, actor, "issue", certificate, None)
                    reckoning.keep(session, actor, certificate)
                    return certificate, True

    def to_issue(self, actor: Actor, rulebook_id: str, request: Facts, version: str | None = None) -> Certificate:
        """What `issue` would store, checked and without an `id`; or the stored one, if this is a redelivery."""
        actor.require(Permission.WRITE_CERTIFICATES)
        require_small_request(request, self._settings)
        timeline = Timeline.read(self._database, rulebook_id)
        named = None if version is None else timeline.named(version)
        roles = timeline.compiled(named.digest).contract.roles if named else timeline.roles
        particulars = particulars_of(roles, to_store(roles, request))
        if stored := self._redelivered(actor, roles, rulebook_id, request, version):
            return stored
        if named and named.retired_at is not None:
            raise Conflict(Message("certificates.version_retired", number=named.number), code="wrong_state")
        release = named or timeline.in_force(particulars.notified_on, roles.date_path)
        rulebook = timeline.compiled(release.digest)
        own = rulebook.contract.roles  # it is filed by its own version, which may name things otherwise
        if own != roles and (stored := self._redelivered(actor, own, rulebook_id, request, version)):
            return stored
        facts = to_store(own, request)
        columns = columns_of(own, facts)
        require_new_number(own, columns["number"])
        require_valid(rulebook, facts)
        return Certificate(rulebook_id=rulebook_id, version=release.number, digest=release.digest, **columns)

    def get(self, actor: Actor, number: str) -> Certificate:
        actor.require(Permission.READ_CERTIFICATES)
        with self._database.read() as session:
            return existing(session, actor, number)

    def shares_its_number(self, actor: Actor, certificate: Certificate) -> bool:
        with self._database.read() as session:
            return len(session.exec(select(Certificate.id).filter_by(number=certificate.number)).all()) > 1

    def search(
        self,
        actor: Actor,
        *,
        text: str | None = None,
        rulebook_id: str | None = None,
        notified_from: date | None = None,
        notified_to: date | None = None,
        outstanding: bool = False,
        paging: Paging = FIRST_PAGE,
    ) -> Page[Certificate]:
        """Newest first, without `facts`. Each word of `text` must occur in the number or the holder's name."""
        actor.require(Permission.READ_CERTIFICATES)
        # Only columns of ix_certificates_search, so that no facts are read; the + keeps other indexes out.
        row = col(Certificate.id)
        matching = select(row)
        for word in folded(text or "")[:200].split():
            matching = matching.where(col(Certificate.search_text).contains(word, autoescape=True))
        if rulebook_id:
            matching = matching.where(col(Certificate.rulebook_id) + "" == rulebook_id)
        if notified_from is not None:
            matching = matching.where(Certificate.notified_on >= notified_from)
        if notified_to is not None:
            matching = matching.where(Certificate.notified_on <= notified_to)
        if outstanding:
            matching = matching.where(
                select(Balance.id).where(Balance.certificate_id == row, is_outstanding()).exists()
            )
        query = select(Certificate).options(defer(Certificate.facts, raiseload=True))  # type: ignore[arg-type]
        with self._database.read() as session:
            return page_found_by(session, Certificate, [matching], query, paging)

    def history(self, actor: Actor, number: str, paging: Paging = FIRST_PAGE) -> Page[CertificateRevision]:
        actor.require(Permission.READ_CERTIFICATES)
        with self._database.read() as session:
            query = select(CertificateRevision).filter_by(certificate_id=existing(session, actor, number).id)
            return page_of(session, CertificateRevision, query, paging)

    def states(self, actor: Actor, number: str) -> list[Facts]:
        """Its facts at each revision, from the first."""
        actor.require(Permission.READ_CERTIFICATES)
        with self._database.read() as session:
            return [facts_of(state) for state in revisions_of(session, existing(session, actor, number))]

    def as_written(self, actor: Actor, number: str, revision: int) -> tuple[str, str]:
        """For repeating a write's response: the holder and the facts, as JSON, at that revision."""
        actor.require(Permission.READ_CERTIFICATES)
        with self._database.read() as session:
            certificate = existing(session, actor, number)
            query = select(CertificateRevision).filter_by(certificate_id=certificate.id, revision=revision)
            state = session.exec(query).one()
        return holder(self.roles_of(certificate), facts_of(state)), state.facts

    def amend(self, actor: Actor, number: str, revision: int, body: Facts) -> Certificate:
        """Replace the certificate's own facts, which `body` holds under their key. Its number and claims stay."""

        def edit(roles: Roles, facts: Facts, _: object) -> Facts:
            if list(body) != [roles.certificate]:
                raise Invalid.at("", Message("certificates.not_alone", key=roles.certificate))
            return facts | body

        return self.change(actor, number, revision, "amend", edit)

    def change(self, actor: Actor, number: str, revision: int | None, action: str, edit: Edit) -> Certificate:
        """Store what `edit` makes of the facts. `Conflict` if they are no longer at `revision`."""
        while True:
            stored, changed = self.to_change(actor, number, revision, edit)
            if changed is None:
                return stored
            reckoning = Reckoning.of(self._database, changed)
            claim_id = changed_claim(self.roles_of(stored), facts_of(stored), facts_of(changed))
            with self._database.write(LOCK) as session:
                certificate = session.get_one(Certificate, changed.id)
                is_as_read = (certificate.revision, certificate.facts) == (stored.revision, stored.facts)
                if is_as_read and reckoning.is_current(session, changed):
                    certificate.sqlmodel_update(changed.model_dump())
                    certificate.revision, certificate.updated_at = certificate.revision + 1, now()
                    keep_revision(session, actor, action, certificate, claim_id)
                    reckoning.keep(session, actor, certificate)
                    return certificate

    def to_change(
        self, actor: Actor, number: str, revision: int | None, edit: Edit
    ) -> tuple[Certificate, Certificate | None]:
        """The certificate as it is and, unless that is the same, as `change` would store it, checked."""
        actor.require(Permission.WRITE_CERTIFICATES)
        with self._database.read() as session:
            certificate = existing(session, actor, number)
        rulebook = self.rulebook_of(certificate)
        roles = rulebook.contract.roles

        def states() -> list[Facts]:
            with self._database.read() as session:
                return states_to_compare(session, certificate, rulebook.contract)

        if revision is not None and revision != certificate.revision:
            if 0 < revision < certificate.revision:
                with suppress(Invalid, NotFound, Conflict):  # the very change that followed it is a redelivery
                    if same(edit(roles, states()[revision - 1], lambda: states()[:revision]), states()[revision]):
                        return certificate, None
            message = Message("certificates.edit_conflict", stored=certificate.revision, given=revision)
            raise Conflict(message, code="edit_conflict")
        facts = edit(roles, facts_of(certificate), states)
        if facts == facts_of(certificate):
            return certificate, None
        require_small_request(facts, self._settings)
        columns = columns_of(roles, facts)
        if columns["number"] != certificate.number:
            raise Invalid.at(roles.number_path, Message("certificates.keeps_its_number"), "invalid_fact")
        require_valid(rulebook, facts)
        return certificate, Certificate(**certificate.model_dump() | columns)

    def answer(
        self, actor: Actor, number: str, options: AnswerOptions, more: bytes = b"", revision: int | None = None
    ) -> Outcomes:
        """Ask about a stored certificate, under the version that it was issued with.

        `more` is a JSON object with whatever else the question takes, beside the certificate and its claims.
        With a `revision`, facts that have changed since are a `Conflict`.
        """
        actor.require(Permission.EVALUATE, Permission.READ_CERTIFICATES)

        def decide() -> list[Answer]:
            certificate = self.get(actor, number)
            if revision not in (None, certificate.revision):
                message = Message("certificates.edit_conflict", stored=certificate.revision, given=revision or 0)
                raise Conflict(message, code="edit_conflict")
            rulebook = self.rulebook_of(certificate)
            require_question(rulebook, options.question)
            others = read_request(more) if more.strip() else {}
            is_settlement = options.question == rulebook.contract.roles.question
            facts = self.to_settle(certificate) if is_settlement else facts_of(certificate)
            request = request_for(rulebook, options.question, facts, others)
            return [self._answers.answer(certificate.version, rulebook, options, request, certificate.revision)]

        contract = actor.contracts if actor.contracts and len(actor.contracts) == 1 else ()
        return self._answers.logged(actor, options, ("stored", number, more, *contract), decide)

    def to_settle(self, certificate: Certificate) -> Facts:
        """Its facts, with the shares of the stored certificates that have a threshold in common with it."""
        return present_facts(self._database, certificate)

    def rulebook_of(self, certificate: Certificate) -> Rulebook:
        return frozen_rulebook(self._database, certificate.digest)

    def roles_of(self, certificate: Certificate) -> Roles:
        return self.rulebook_of(certificate).contract.roles

    def _redelivered(
        self, actor: Actor, roles: Roles, rulebook_id: str, request: Facts, version: str | None
    ) -> Certificate | None:
        """None if its number is free."""
        facts = to_store(roles, request)
        number = particulars_of(roles, facts).number
        with self._database.read() as session:
            if (stored := find(session, actor.within(rulebook_id), number)) is None:
                return None
        contract = self.rulebook_of(stored).contract
        with self._database.read() as session:
            states = states_to_compare(session, stored, contract)
        is_same_version = version in (None, str(stored.version), stored.digest)
        if is_same_version and was_stored(roles, states, facts):
            return stored
        raise Conflict.at(roles.number_path, Message("certificates.exists", number=number), "already_exists")
