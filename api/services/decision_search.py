"""Searches the decision log along the index of the narrowest filter, which SQLite cannot tell by itself."""

from datetime import datetime

from sqlalchemy import ColumnElement, and_, true
from sqlalchemy.orm import defer
from sqlmodel import Session, col, func, select

from api.store.confinement import by_contract, confined_to, in_reach
from api.store.paging import Page, Paging, cursor_number, page_found_by
from api.store.tables import Decision

_MOST_COUNTED = 150_000  # takes about ten milliseconds
_TIME, _REACH, _NUMBER = "created_at", "reach", "certificate_number"


def find_decisions(
    session: Session, exact: dict[str, str], since: datetime | None, until: datetime | None, paging: Paging
) -> Page[Decision]:
    """`exact` has the value wanted of each column, from the one that is usually narrowest."""
    time, contracts = col(Decision.created_at), in_reach()
    by_time = bool(since or until) and _NUMBER not in exact
    if until and by_time and paging.cursor and _is_before(session, paging.cursor, until):
        until = None  # of two upper bounds SQLite follows one, and it must be the cursor's
    span = [*([time >= since] if since else []), *([time < until] if until else [])]
    indexed = {_TIME: and_(true(), *span)} if by_time else {}
    indexed |= {name: col(getattr(Decision, name)) == value for name, value in exact.items()}
    if contracts is not None and "rulebook_id" not in exact:
        indexed[_REACH] = col(Decision.rulebook_id).in_(contracts)
    narrowest = _NUMBER if _NUMBER in exact else _narrowest(session, indexed)
    # The + keeps the planner from the indexes of the other filters.
    others = (col(getattr(Decision, name)) + "" == value for name, value in exact.items() if name != narrowest)
    matching = select(col(Decision.id)).where(*span, *others)
    if narrowest == _REACH and not by_time:
        searches = by_contract(matching, Decision.rulebook_id)
    elif narrowest in (None, _TIME):
        searches = [matching.order_by(time.desc()) if by_time else matching]
    else:
        matching = matching.where(indexed[str(narrowest)])
        # Given the column itself, PostgreSQL would follow the index of times, in the hope of finding enough soon.
        searches = [matching.order_by(func.coalesce(time, time).desc()) if by_time else matching]
    texts = Decision.request, Decision.response, Decision.packed_trace
    query = select(Decision).options(*(defer(text, raiseload=True) for text in texts))  # type: ignore[arg-type]
    return page_found_by(session, Decision, searches, query, paging, by_time=by_time)


def _is_before(session: Session, cursor: str, moment: datetime) -> bool:
    last = select(Decision.id).where(Decision.id == cursor_number(cursor), Decision.created_at < moment)
    return session.exec(last).first() is not None


def _narrowest(session: Session, indexed: dict[str, ColumnElement[bool]]) -> str | None:
    narrowest, fewest = next(iter(indexed), None), _MOST_COUNTED
    with confined_to(None):  # a count is of the entries that the search would go through, and is shown to nobody
        for name, condition in reversed(indexed.items()) if len(indexed) > 1 else ():
            counted = select(col(Decision.id)).where(condition).limit(fewest).subquery()
            if (count := session.exec(select(func.count()).select_from(counted)).one()) < fewest:
                narrowest, fewest = name, count
    return narrowest
