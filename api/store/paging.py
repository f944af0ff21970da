"""Lists go newest first, a page at a time. A cursor is a row's number, so new rows never shift a page."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from sqlmodel import Session, col, select
from sqlmodel.sql.expression import SelectOfScalar

from api.errors import Invalid
from api.store.tables import Row
from engine.model import Message

DEFAULT_PAGE_SIZE = 50
MAX_PAGE_SIZE = 200

T = TypeVar("T")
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


def page_of(session: Session, table: type[R], query: SelectOfScalar[R], paging: Paging) -> Page[R]:
    return _page(session.exec(_window(session, table, query, paging, by_time=False)).all(), paging)


def page_found_by(
    session: Session,
    table: type[R],
    searches: Sequence[SelectOfScalar[int]],
    query: SelectOfScalar[R],
    paging: Paging,
    *,
    by_time: bool = False,
) -> Page[R]:
    """For long rows. The `searches` select ids, from an index alone, and `query` reads only the rows of the page.

    `by_time` takes one search, already ordered by `created_at`, newest first.
    """
    require_page_size(paging)
    found = [row for search in searches for row in session.exec(_window(session, table, search, paging, by_time))]
    numbers = (found if by_time else sorted(found, reverse=True))[: paging.limit + 1]
    rows = {row.id: row for row in session.exec(query.where(col(table.id).in_(numbers)))}
    return _page([rows[number] for number in numbers], paging)


def _window(
    session: Session, table: type[Row], query: SelectOfScalar[T], paging: Paging, by_time: bool
) -> SelectOfScalar[T]:
    """The page, and one row more if there is one."""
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
    return query.order_by(number.desc()).limit(paging.limit + 1)


def _page(rows: Sequence[R], paging: Paging) -> Page[R]:
    items = list(rows[: paging.limit])
    return Page(items, str(items[-1].id) if len(rows) > paging.limit else None)


def require_page_size(paging: Paging) -> None:
    if not 1 <= paging.limit <= MAX_PAGE_SIZE:
        raise Invalid.at("/limit", Message("store.page_size", most=MAX_PAGE_SIZE))


def cursor_number(cursor: str) -> int:
    if not (cursor.isascii() and cursor.isdigit() and len(cursor) <= 18):
        raise Invalid.at("/cursor", Message("store.bad_cursor"))
    return int(cursor)
