"""Lists go newest first, a page at a time. A cursor is a row's number, so new rows never shift a page."""

from dataclasses import dataclass
from typing import Generic, TypeVar

from sqlmodel import Session, col, select
from sqlmodel.sql.expression import SelectOfScalar

from api.errors import Invalid
from api.store.tables import Row
from engine.model import Message

DEFAULT_PAGE_SIZE = 50
MAX_PAGE_SIZE = 200

R = TypeVar("R", bound=Row)


@dataclass(frozen=True)
class Paging:
    """Which page is wanted: `cursor` is the `next_cursor` of the page before."""

    limit: int = DEFAULT_PAGE_SIZE
    cursor: str | None = None


FIRST_PAGE = Paging()


@dataclass(frozen=True)
class Page(Generic[R]):
    items: list[R]
    next_cursor: str | None


def page_of(
    session: Session, table: type[R], query: SelectOfScalar[R], paging: Paging, *, by_time: bool = False
) -> Page[R]:
    """`by_time` goes by `created_at` first, so that a query for a span of time can follow that index."""
    require_page_size(paging)
    number, time = col(table.id), col(table.created_at)
    if paging.cursor:
        last = cursor_number(paging.cursor)
        moment = session.exec(select(time).where(number == last)).first() if by_time else None
        query = (
            query.where(number < last)
            if moment is None
            else query.where(time <= moment, (time < moment) | (number < last))
        )
    order = (time.desc(), number.desc()) if by_time else (number.desc(),)
    rows = list(session.exec(query.order_by(*order).limit(paging.limit + 1)))
    items = rows[: paging.limit]
    return Page(items, str(items[-1].id) if len(rows) > paging.limit else None)


def require_page_size(paging: Paging) -> None:
    if not 1 <= paging.limit <= MAX_PAGE_SIZE:
        raise Invalid.at("/limit", Message("store.page_size", most=MAX_PAGE_SIZE))


def cursor_number(cursor: str) -> int:
    if not (cursor.isascii() and cursor.isdigit() and len(cursor) <= 18):
        raise Invalid.at("/cursor", Message("store.bad_cursor"))
    return int(cursor)
