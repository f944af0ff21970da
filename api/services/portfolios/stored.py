"""Runs that reach the stored certificates: an import, its preview, and an impact on them."""

from contextlib import ExitStack
from datetime import date
from tempfile import TemporaryFile
from typing import BinaryIO

from sqlmodel import col, func, select

from api.errors import Conflict, Invalid
from api.services import Services
from api.services.access import Actor, Permission
from api.services.answers import require_question
from api.services.certificate_rows import facts_of
from api.services.compiled import frozen_rulebook
from api.services.confinement import confine
from api.services.portfolios.folder import Job
from api.services.portfolios.importing import kept_upload
from api.services.portfolios.service import Plan, Portfolios
from api.services.standings import present_facts
from api.store.database import Database
from api.store.desk_tables import ProductionKey
from api.store.tables import Certificate
from engine import dump_json
from engine.model import Message, Question
from engine.portfolio import Format

_AT_ONCE = 1_000
_TO_IMPORT = (
    Permission.EVALUATE,
    Permission.READ_RULEBOOKS,
    Permission.READ_CERTIFICATES,
    Permission.WRITE_CERTIFICATES,
)
Days = tuple[date | None, date | None]


class StoredSeason:
    def __init__(self, services: Services) -> None:
        self._database, self._registry, self._portfolios = services.database, services.registry, Portfolios(services)
        confine(self)

    def importing(self, actor: Actor, rulebook_id: str, *, preview: bool, amend: bool) -> Plan:
        """The newest published version reads the columns. Each certificate is then stored under its own."""
        actor.require(*_TO_IMPORT)
        version = self._registry.version(actor, rulebook_id, None)
        rulebook = self._registry.rulebook(actor, version)
        require_question(rulebook, question := rulebook.contract.roles.question)
        return Plan("preview" if preview else "import", version, [rulebook], question, amend=amend)

    def confirm(self, actor: Actor, job_id: str) -> Job:
        """Imports a preview's files, as it read them."""
        actor.require(*_TO_IMPORT)
        job = self._portfolios.get(actor, job_id)
        order = job.order
        if (order.kind, job.status.state) != ("preview", "done"):
            raise Conflict(Message("desk.not_a_preview"), code="wrong_state")
        plan = self.importing(actor, order.rulebook_id, preview=False, amend=order.amend)
        with ExitStack() as opened:
            kept = (opened.enter_context(kept_upload(job.folder, n).open("rb")) for n in range(len(order.files)))
            uploads = list(zip(order.files, kept, strict=True))
            return self._portfolios.start(
                actor, plan, uploads, Format.JSONL, order.decimal_mark, order.language, job.mapping
            )

    def impact(
        self,
        actor: Actor,
        rulebook_id: str,
        number: int,
        question: str | None,
        days: Days,
        format: Format,
        language: str,
    ) -> Job:
        """On the certificates of the rulebook that the version replaces, notified within `days`."""
        actor.require(Permission.READ_CERTIFICATES)
        plan = self._portfolios.impact(actor, rulebook_id, number, question)
        self._portfolios.require_room(actor)
        old = plan.rulebooks[0]
        with TemporaryFile() as file:
            _write_season(self._database, old.id, old.question(plan.question), days, file)
            return self._portfolios.start(actor, plan, [(f"{old.id}.jsonl", file)], format, "", language)


def _write_season(database: Database, rulebook_id: str, question: Question, days: Days, file: BinaryIO) -> None:
    """As JSON Lines. Each has its production's shares as they stand."""
    row, last, keys = col(Certificate.id), 0, [thing.key for thing in question.takes]
    query = select(Certificate).where(
        Certificate.rulebook_id == rulebook_id,
        col(Certificate.notified_on).between(days[0] or date.min, days[1] or date.max),
    )
    tied = _tied(database) if question.production else set()
    while True:
        with database.read() as session:
            certificates = session.exec(query.where(row > last).order_by(row).limit(_AT_ONCE)).all()
        if not certificates:
            break
        for certificate in certificates:
            try:
                facts = present_facts(database, certificate) if certificate.id in tied else facts_of(certificate)
            except Invalid:  # alone it might be answered wrongly; with its number only, it is listed as refused
                roles = frozen_rulebook(database, certificate.digest).contract.roles
                facts = {roles.certificate: {roles.number: certificate.number}}
            file.write(dump_json({key: facts[key] for key in keys if key in facts}) + b"\n")
        last = certificates[-1].id
    if not last:
        raise Invalid(Message("desk.no_stored_season", rulebook=rulebook_id), code="no_stored_season")
    file.seek(0)


def _tied(database: Database) -> set[int]:
    digest = col(ProductionKey.digest)
    shared = select(digest).group_by(digest).having(func.count() > 1)
    with database.read() as session:
        return set(session.exec(select(ProductionKey.certificate_id).where(digest.in_(shared))))
