"""The deadlines of all stored certificates, soonest first."""

from dataclasses import dataclass
from datetime import date
from operator import attrgetter
from typing import NamedTuple

from sqlalchemy import literal, tuple_
from sqlmodel import col, select

from api.errors import Invalid
from api.services.access import Actor, Permission
from api.services.certificate_rows import existing
from api.services.timeline import today
from api.settings import Settings
from api.store.columns import WholeNumber
from api.store.confinement import by_contract
from api.store.database import Database
from api.store.desk_tables import Deadline
from api.store.paging import FIRST_PAGE, Paging, cursor_number, require_page_size
from api.store.tables import Certificate
from engine.model import Message


class Listed(NamedTuple):
    deadline: Deadline
    number: str
    holder: str

    @property
    def rulebook_id(self) -> str:
        return self.deadline.rulebook_id


@dataclass(frozen=True)
class DeadlinePage:
    items: list[Listed]
    next_cursor: str | None


class Deadlines:
    def __init__(self, database: Database, settings: Settings) -> None:
        self._database, self._zone = database, settings.time_zone

    def search(
        self,
        actor: Actor,
        *,
        due_from: date | None = None,
        due_to: date | None = None,
        rulebook_id: str | None = None,
        number: str | None = None,
        paging: Paging = FIRST_PAGE,
    ) -> DeadlinePage:
        """From today, unless `due_from` says otherwise. Both days are included."""
        actor.require(Permission.READ_CERTIFICATES)
        require_page_size(paging)
        day, row = col(Deadline.day), col(Deadline.id)
        query = select(Deadline, Certificate.number, Certificate.holder).join(Certificate)
        start = due_from or today(self._zone)
        if paging.cursor:
            last_day, last_row = _place(paging.cursor)
            query = query.where(tuple_(day, row) > tuple_(literal(last_day), literal(last_row, WholeNumber)))
            start = max(start, last_day)
        query = query.where(day >= start)
        if due_to is not None:
            query = query.where(day <= due_to)
        with self._database.read() as session:
            query = query.order_by(day, row).limit(paging.limit + 1)
            if number is not None:
                certificate = existing(session, actor.within(rulebook_id), number)
                queries = [query.where(Deadline.certificate_id == certificate.id)]
            elif rulebook_id:
                queries = [query.where(Deadline.rulebook_id == rulebook_id)]
            else:
                queries = by_contract(query, Deadline.rulebook_id)
            rows = [Listed(*found) for own in queries for found in session.exec(own)]
        rows.sort(key=attrgetter("deadline.day", "deadline.id"))
        items = rows[: paging.limit]
        last = items[-1].deadline if len(rows) > paging.limit else None
        return DeadlinePage(items, f"{last.day.toordinal()}-{last.id}" if last else None)


def _place(cursor: str) -> tuple[date, int]:
    day, _, row = cursor.partition("-")
    if not 1 <= cursor_number(day) <= date.max.toordinal():
        raise Invalid.at("/cursor", Message("store.bad_cursor"))
    return date.fromordinal(int(day)), cursor_number(row)
