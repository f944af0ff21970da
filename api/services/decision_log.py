"""Writing decisions down, once. A caller gets an answer only after it is on disk."""

import secrets
import time
import zlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any, Self

from sqlalchemy.exc import IntegrityError
from sqlmodel import col, select

from api.errors import Invalid
from api.services.access import Actor
from api.store.database import Database
from api.store.tables import Decision, Receipt, now, table_of

Errors = list[dict[str, Any]]

MAX_KEY_LENGTH = 255


@dataclass(frozen=True)
class Answer:
    """`request`, `response` and the `trace` that goes in it are JSON. A dry run has no `decision_id`."""

    decision_id: str | None
    rulebook_id: str
    version: int
    digest: str
    question: str
    request: str = field(repr=False)
    response: str = field(repr=False)
    trace: bytes | None = field(repr=False)
    certificate_number: str | None
    certificate_revision: int | None
    created_at: datetime = field(default_factory=now)

    @classmethod
    def from_log(cls, decision: Decision) -> Self:
        trace = None if decision.packed_trace is None else zlib.decompress(decision.packed_trace)
        return cls(**decision.model_dump(exclude={"id", "caller", "packed_trace"}), trace=trace)

    def whole_response(self, **more: bytes) -> bytes:
        """The logged text itself with further members, so that what is sent and what is logged cannot differ."""
        members = more if self.trace is None else {"trace": self.trace, **more}
        added = (b',"%b":%b' % (name.encode(), value) for name, value in members.items())
        return b"".join((self.response[:-1].encode(), *added, b"}"))


@dataclass(frozen=True)
class Outcomes:
    """For each request, its answer or why it was refused. `repeated` is true for a retry's."""

    items: Sequence[Answer | Errors]
    repeated: bool = False


def new_decision_id() -> str:
    """Ids in order of time keep the index's writes on one page."""
    return f"{time.time_ns() // 1_000_000:012x}{secrets.token_hex(10)}"


class DecisionLog:
    def __init__(self, database: Database) -> None:
        self._database = database
        self._insert = table_of(Decision).insert()

    def keep(self, given: Sequence[tuple[Actor, Outcomes]]) -> None:
        """All in one commit."""
        if rows := [row for actor, outcomes in given for row in _rows(actor, outcomes.items)]:
            with self._database.transaction() as connection:
                connection.execute(self._insert, rows)

    def keep_once(
        self, actor: Actor, key: str, fingerprint: str, decide: Callable[[], Sequence[Answer | Errors]]
    ) -> Outcomes:
        """The outcomes of this caller's first call with `key`, which `decide` gives if this is that call."""
        if not (0 < len(key) <= MAX_KEY_LENGTH and key.isascii() and key.isprintable()):
            raise Invalid(f"An Idempotency-Key has 1 to {MAX_KEY_LENGTH} printable ASCII characters.")
        if earlier := self._earlier(actor, key, fingerprint):
            return earlier
        items = decide()
        outcomes = [item.decision_id if isinstance(item, Answer) else item for item in items]
        receipt = {"created_at": now(), "caller": actor.name, "key": key, "fingerprint": fingerprint}
        rows = _rows(actor, items)
        try:
            with self._database.transaction() as connection:
                connection.execute(table_of(Receipt).insert(), {**receipt, "outcomes": outcomes})
                if rows:
                    connection.execute(self._insert, rows)
        except IntegrityError:
            # The retry overtook the first call.
            if earlier := self._earlier(actor, key, fingerprint):
                return earlier
            raise
        return Outcomes(items)

    def _earlier(self, actor: Actor, key: str, fingerprint: str) -> Outcomes | None:
        with self._database.read() as session:
            receipt = session.exec(select(Receipt).where(Receipt.caller == actor.name, Receipt.key == key)).first()
            if receipt is None:
                return None
            if receipt.fingerprint != fingerprint:
                raise Invalid("This Idempotency-Key was used for another request.", code="idempotency_key_reused")
            ids = [outcome for outcome in receipt.outcomes if isinstance(outcome, str)]
            decisions = session.exec(select(Decision).where(col(Decision.decision_id).in_(ids)))
            answers = {row.decision_id: Answer.from_log(row) for row in decisions}
        return Outcomes([answers[o] if isinstance(o, str) else o for o in receipt.outcomes], repeated=True)


def _rows(actor: Actor, items: Sequence[Answer | Errors]) -> list[dict[str, Any]]:
    rows = [{**vars(item), "caller": actor.name} for item in items if isinstance(item, Answer)]
    for row in rows:
        trace = row.pop("trace")
        row["packed_trace"] = trace and zlib.compress(trace, level=1)
    return rows
