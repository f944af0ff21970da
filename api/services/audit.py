"""The audit log. An entry is written in the transaction of the action that it records, so neither exists alone."""

from typing import Any

from sqlmodel import Session, col, or_, select

from api.services.access import Actor, Permission
from api.services.receipts import add_receipt
from api.store.database import Database
from api.store.paging import FIRST_PAGE, Page, Paging, page_of
from api.store.tables import AuditEntry


def record(session: Session, actor: Actor, action: str, subject: str, /, **details: Any) -> None:
    """Whoever is confined sees an entry only if its subject, or `rulebook_id`, names one of their contracts."""
    kind, _, name = subject.partition(":")
    contract = name.partition("/")[0] if kind == "rulebook" else details.get("rulebook_id")
    session.add(AuditEntry(actor=actor.name, action=action, subject=subject, details=details, rulebook_id=contract))
    add_receipt(session)


class Audit:
    def __init__(self, database: Database) -> None:
        self._database = database

    def search(
        self,
        actor: Actor,
        *,
        by: str | None = None,
        action: str | None = None,
        subject: str | None = None,
        paging: Paging = FIRST_PAGE,
    ) -> Page[AuditEntry]:
        """`action` may be a family (`version`); `subject` may be a rulebook (`rulebook:ID`), for all its versions."""
        actor.require(Permission.READ_AUDIT)
        query = select(AuditEntry)
        if by:
            query = query.where(AuditEntry.actor == by)
        for column, wanted, separator in ((AuditEntry.action, action, "."), (AuditEntry.subject, subject, "/")):
            if wanted:
                beneath = col(column).startswith(wanted + separator, autoescape=True)
                query = query.where(or_(column == wanted, beneath))
        with self._database.read() as session:
            return page_of(session, AuditEntry, query, paging)
