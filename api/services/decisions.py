"""Reading the decision log, and replaying what is in it."""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import MAXYEAR, MINYEAR, datetime
from typing import Any, NamedTuple

from sqlmodel import select

from api.errors import Invalid, NotFound
from api.services.access import Actor, Permission
from api.services.compiled import frozen_rulebook
from api.services.decision_search import find_decisions
from api.services.releases import CLAUSOLA_VERSION, calendar_of
from api.services.requests import read_request, refusals
from api.store.database import Database
from api.store.paging import FIRST_PAGE, Page, Paging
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
        for name, moment in (("since", since), ("until", until)):
            if moment is not None and not MINYEAR < moment.year < MAXYEAR:
                raise Invalid.at(f"/{name}", Message("answers.year_out_of_range"))
        exact = {
            "certificate_number": certificate_number,
            "caller": caller,
            "question": question,
            "rulebook_id": rulebook_id,
        }
        given = {name: value for name, value in exact.items() if value}
        with self._database.read() as session:
            return find_decisions(session, given, since, until, paging)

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
