"""Reading the decision log, and replaying what is in it."""

import json
from dataclasses import dataclass
from datetime import MAXYEAR, MINYEAR, datetime
from typing import Any

from sqlalchemy.orm import defer
from sqlmodel import select

from api.errors import Invalid, NotFound
from api.services.access import Actor, Permission
from api.services.compiled import frozen_rulebook
from api.services.requests import read_request, refusals
from api.store.database import Database
from api.store.paging import FIRST_PAGE, Page, Paging, page_of
from api.store.tables import Decision
from engine import dump_json
from engine.model import Message


@dataclass(frozen=True)
class Replay:
    """`response` is today's answer, with its trace; `identical` says that its `result` is the one in the log."""

    decision: Decision
    response: dict[str, Any]
    identical: bool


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
            "rulebook_id": rulebook_id,
            "question": question,
            "caller": caller,
        }
        query = select(Decision).filter_by(**{name: value for name, value in exact.items() if value})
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
            return page_of(session, Decision, query, paging)

    def replay(self, actor: Actor, decision_id: str) -> Replay:
        """Ask again, with the logged request and the very text that answered it. Nothing is logged."""
        decision = self.get(actor, decision_id)
        rulebook = frozen_rulebook(self._database, decision.digest)
        with refusals():
            response = rulebook.answer(decision.question, read_request(decision.request), trace=True)
        identical = json.loads(dump_json(response["result"])) == json.loads(decision.response)["result"]
        return Replay(decision, response, identical)
