"""Reading the decision log, and replaying what is in it."""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import MAXYEAR, MINYEAR, datetime
from typing import Any, NamedTuple

from sqlalchemy.orm import defer
from sqlmodel import col, select

from api.errors import Invalid, NotFound
from api.services.access import Actor, Permission
from api.services.compiled import frozen_rulebook
from api.services.releases import CLAUSOLA_VERSION, calendar_of
from api.services.requests import read_request, refusals
from api.store.database import Database
from api.store.paging import FIRST_PAGE, Page, Paging, page_of
from api.store.tables import Decision
from engine import dump_json
from engine.model import Message


class Difference(NamedTuple):
    path: str  # a JSON Pointer into the result
    logged: Any
    now: Any


@dataclass(frozen=True)
class Replay:
    """`response` is today's answer, with its trace. Where its result is not the logged one, `reasons` say why."""

    decision: Decision
    response: dict[str, Any]
    differences: list[Difference]
    reasons: list[dict[str, str]]

    @property
    def identical(self) -> bool:
        return not self.differences


class Decisions:
    def __init__(self, database: Database) -> None:
        self._database = database

    def get(self, actor: Actor, decision_id: str) -> Decision:
        """`Answer.from_log(decision).whole_response()` is its response with the trace, if it had one."""
        actor.require(Permission.READ_DECISIONS)
        with self._database.read() as session:
            decision = session.exec(select(Decision).where(Decision.decision_id == decision_id)).first()
        if decision is None:
            raise NotFound(Message("answers.no_decision", id=repr(decision_id)))
        return decision

    def search(
        self,
        actor: Actor,
        *,
        certificate_number: str | None = None,
        rulebook_id: str | None = None,
        question: str | None = None,
        caller: str | None = None,
        since: datetime | None = None,
        until: datetime | None = None,
        paging: Paging = FIRST_PAGE,
    ) -> Page[Decision]:
        """Newest first, without `request` and `response`. Times carry a zone; `until` is excluded."""
        actor.require(Permission.READ_DECISIONS)
        exact = {
            "certificate_number": certificate_number,
            "caller": caller,
            "question": question,
            "rulebook_id": rulebook_id,
        }
        # SQLite cannot tell the narrowest filter, so the + keeps it from the indexes of the others.
        by_time = not certificate_number and (since is not None or until is not None)
        narrowest = None if by_time else next((name for name, value in exact.items() if value), None)
        query = select(Decision)
        for name, value in exact.items():
            column = col(getattr(Decision, name))
            query = query.where((column if name == narrowest else column + "") == value) if value else query
        for text in (Decision.request, Decision.response, Decision.packed_trace):
            query = query.options(defer(text, raiseload=True))  # type: ignore[arg-type]
        for name, moment in (("since", since), ("until", until)):
            if moment is not None and not MINYEAR < moment.year < MAXYEAR:
                raise Invalid.at(f"/{name}", Message("answers.year_out_of_range"))
        if since is not None:
            query = query.where(Decision.created_at >= since)
        if until is not None:
            query = query.where(Decision.created_at < until)
        with self._database.read() as session:
            return page_of(session, Decision, query, paging, by_time=by_time)

    def replay(self, actor: Actor, decision_id: str) -> Replay:
        """Ask again, with the logged request and the very text that answered it. Nothing is logged."""
        decision = self.get(actor, decision_id)
        rulebook = frozen_rulebook(self._database, decision.digest)
        with refusals():
            response = rulebook.answer(decision.question, read_request(decision.request), trace=True)
        logged, now = json.loads(decision.response)["result"], json.loads(dump_json(response["result"]))
        differences = list(_differences("", logged, now))
        return Replay(decision, response, differences, _reasons(decision, calendar_of(rulebook)) if differences else [])


def _differences(path: str, logged: Any, now: Any) -> Iterator[Difference]:
    if isinstance(logged, dict) and isinstance(now, dict):
        for key in logged | now:
            if key in logged and key in now:
                yield from _differences(f"{path}/{key}", logged[key], now[key])
            else:
                yield Difference(f"{path}/{key}", logged.get(key), now.get(key))
    elif isinstance(logged, list) and isinstance(now, list) and len(logged) == len(now):
        for position, pair in enumerate(zip(logged, now, strict=True)):
            yield from _differences(f"{path}/{position}", *pair)
    elif logged != now:
        yield Difference(path, logged, now)


def _reasons(decision: Decision, calendar: str) -> list[dict[str, str]]:
    """The rulebook and the request are the logged ones, so only the calendar and the engine are left."""
    reasons = {}
    if decision.calendar is None:
        reasons["calendar_not_recorded"] = Message("desk.calendar_not_recorded", now=calendar)
    elif decision.calendar != calendar:
        reasons["calendar_differs"] = Message("desk.calendar_differs", logged=decision.calendar, now=calendar)
    if decision.clausola_version != CLAUSOLA_VERSION:
        said = Message("desk.release_differs", logged=decision.clausola_version, now=CLAUSOLA_VERSION)
        reasons["release_differs"] = said
    elif decision.calendar in (None, calendar):
        reasons["installation_differs"] = Message("desk.installation_differs", release=CLAUSOLA_VERSION)
    return [{"code": code, "message": message} for code, message in reasons.items()]
