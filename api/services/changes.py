"""The change feed: every decision, payment, change to a certificate and publication, once, in the order of commit.

An item says what happened and to what. It holds no fact of a request, so it never has to be erased.
"""

from dataclasses import dataclass
from operator import attrgetter

from sqlmodel import Session, col, func, select

from api.errors import Invalid
from api.services.access import Actor, Permission
from api.store.confinement import by_contract
from api.store.database import Database
from api.store.desk_tables import Change
from api.store.paging import FIRST_PAGE, Paging, cursor_number, require_page_size
from api.store.tables import Certificate, Version
from engine.model import Message

DECISION = "decision"


def announce(session: Session, actor: Actor, kind: str, certificate: Certificate, reference: str | None = None) -> None:
    session.add(
        Change(
            kind=kind,
            actor=actor.name,
            rulebook_id=certificate.rulebook_id,
            certificate_number=certificate.number,
            certificate_revision=certificate.revision,
            reference=reference,
        )
    )


def announce_version(session: Session, actor: Actor, kind: str, version: Version) -> None:
    session.add(Change(kind=kind, actor=actor.name, rulebook_id=version.rulebook_id, reference=str(version.number)))


@dataclass(frozen=True)
class FeedPage:
    """A feed has no last page, so there is always a cursor."""

    items: list[Change]
    next_cursor: str
    has_more: bool


class Changes:
    def __init__(self, database: Database) -> None:
        self._database = database

    def after(self, actor: Actor, paging: Paging = FIRST_PAGE) -> FeedPage:
        """Oldest first."""
        actor.require(Permission.READ_CERTIFICATES, Permission.READ_DECISIONS)
        require_page_size(paging)
        start, position = cursor_number(paging.cursor or "0"), col(Change.position)
        with self._database.read() as session:
            ends = by_contract(select(func.max(position)), Change.rulebook_id)
            end = max((session.exec(last).one() or 0 for last in ends), default=0)
            if start > end:  # the store was restored from a backup: waiting here would skip what comes next
                raise Invalid.at("/cursor", Message("desk.cursor_past_the_end", end=end), "cursor_past_the_end")
            query = select(Change).where(position > start, position <= end).order_by(position).limit(paging.limit + 1)
            rows = [row for own in by_contract(query, Change.rulebook_id) for row in session.exec(own)]
        rows.sort(key=attrgetter("position"))
        items, has_more = rows[: paging.limit], len(rows) > paging.limit
        return FeedPage(items, str(items[-1].position if has_more else end), has_more)
