"""The stored certificates of a rulebook, as a portfolio."""

from datetime import date
from typing import BinaryIO

from sqlmodel import col, func, select

from api.errors import Invalid
from api.services.access import Actor, Permission
from api.services.certificate_rows import facts_of
from api.services.compiled import frozen_rulebook
from api.services.standings import present_facts
from api.store.database import Database
from api.store.desk_tables import ProductionKey
from api.store.tables import Certificate
from engine import dump_json
from engine.model import Message, Question

_AT_ONCE = 1_000


def write_season(
    database: Database,
    actor: Actor,
    rulebook_id: str,
    question: Question,
    days: tuple[date | None, date | None],
    file: BinaryIO,
) -> None:
    """As JSON Lines, those notified within `days`. Each has its production's shares as they stand."""
    actor.require(Permission.READ_CERTIFICATES)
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
