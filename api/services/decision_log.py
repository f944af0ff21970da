"""Writing decisions down, once. A caller gets an answer only after it is on disk."""

import os
import time
import zlib
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any, NamedTuple, Self

from isal import isal_zlib  # zlib's format in a quarter of the time
from sqlalchemy import bindparam
from sqlalchemy.exc import IntegrityError
from sqlmodel import col, select

from api.errors import Invalid
from api.services.access import Actor
from api.services.changes import DECISION
from api.services.releases import CLAUSOLA_VERSION
from api.store.database import Database
from api.store.desk_tables import Change
from api.store.prepared import Prepared
from api.store.tables import Decision, Receipt, now, table_of
from engine.model import Message, all_from_stored, all_to_stored

Errors = list[dict[str, Any]]

MAX_KEY_LENGTH = 255

_receipts = table_of(Receipt)
_ADD_DECISIONS = Prepared(table_of(Decision).insert(), sorted(Decision.model_fields.keys() - {"id", "erased_at"}))
_ADD_CHANGES = Prepared(table_of(Change).insert(), sorted(Change.model_fields.keys() - {"id", "position"}))
_ADD_RECEIPTS = _receipts.insert()
_RECEIPT = Prepared(
    _receipts.select()
    .with_only_columns(*_receipts.c["fingerprint", "outcomes"])
    .where(_receipts.c.caller == bindparam("caller"), _receipts.c.key == bindparam("key"))
)


@dataclass(frozen=True)
class Answer:
    """`request`, `response` and the `trace` that goes in it are JSON. A dry run has no `decision_id`."""

    decision_id: str | None
    rulebook_id: str
    version: int
    digest: str
    calendar: str | None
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
        not_sent = {"id", "caller", "clausola_version", "packed_trace", "erased_at"}
        return cls(**decision.model_dump(exclude=not_sent), trace=trace)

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


class IdempotentCall(NamedTuple):
    """A call's idempotency key, and a digest of what its retry must repeat."""

    key: str
    fingerprint: str


class Entry(NamedTuple):
    """One call's outcomes, not yet on disk."""

    actor: Actor
    items: Sequence[Answer | Errors]
    once: IdempotentCall | None


def new_decision_id() -> str:
    """Ids in order of time keep the index's writes on one page."""
    return f"{time.time_ns() // 1_000_000:012x}{os.urandom(10).hex()}"


def require_idempotency_key(key: str) -> None:
    if not (0 < len(key) <= MAX_KEY_LENGTH and key.isascii() and key.isprintable()):
        raise Invalid(Message("answers.bad_idempotency_key", most=MAX_KEY_LENGTH))


class DecisionLog:
    def __init__(self, database: Database) -> None:
        self._database = database

    def keep(self, entries: Sequence[Entry]) -> list[Outcomes | Invalid]:
        """Write them in one commit, and return what to tell each caller."""
        try:
            self._write(entries)
        except IntegrityError:
            # A retry overtook its first call: go one by one to find it.
            return [self._keep_unless_overtaken(entry) for entry in entries]
        return [Outcomes(entry.items) for entry in entries]

    def earlier(self, actor: Actor, once: IdempotentCall) -> Outcomes | None:
        """The outcomes of this caller's first call with the key, if there was one."""
        require_idempotency_key(once.key)
        with self._database.connect() as connection:
            receipts = _RECEIPT.rows(connection, caller=actor.name, key=once.key)
        if not receipts:
            return None
        fingerprint, outcomes = receipts[0]
        if fingerprint != once.fingerprint:
            raise Invalid(Message("answers.idempotency_key_reused"), code="idempotency_key_reused")
        ids = [outcome for outcome in outcomes if isinstance(outcome, str)]
        with self._database.read() as session:
            decisions = session.exec(select(Decision).where(col(Decision.decision_id).in_(ids)))
            answers = {row.decision_id: Answer.from_log(row) for row in decisions}
        if len(answers) < len(ids):  # of a contract that is out of reach
            raise Invalid(Message("answers.idempotency_key_reused"), code="idempotency_key_reused")
        return Outcomes([answers[o] if isinstance(o, str) else all_from_stored(o) for o in outcomes], repeated=True)

    def _keep_unless_overtaken(self, entry: Entry) -> Outcomes | Invalid:
        try:
            self._write([entry])
        except IntegrityError:
            try:
                if entry.once is not None and (earlier := self.earlier(entry.actor, entry.once)):
                    return earlier
            except Invalid as reused:
                return reused
            raise
        return Outcomes(entry.items)

    def _write(self, entries: Sequence[Entry]) -> None:
        decisions = [
            _decision(actor, item) for actor, items, _ in entries for item in items if isinstance(item, Answer)
        ]
        receipts = [_receipt(actor, items, once) for actor, items, once in entries if once is not None]
        if not (decisions or receipts):
            return
        changes = [_change(decision) for decision in decisions]
        # Workers that take keys in one order cannot deadlock.
        receipts.sort(key=lambda receipt: (receipt["caller"], receipt["key"]))
        with self._database.transaction() as connection:
            if receipts:
                connection.execute(_ADD_RECEIPTS, receipts)
            if decisions:
                _ADD_DECISIONS.insert(connection, decisions)
                _ADD_CHANGES.insert(connection, changes)


def _decision(actor: Actor, answer: Answer) -> dict[str, Any]:
    row = {**vars(answer), "caller": actor.name, "clausola_version": CLAUSOLA_VERSION}
    trace = row.pop("trace")
    return row | {"packed_trace": trace and isal_zlib.compress(trace, 1)}


def _change(decision: dict[str, Any]) -> dict[str, Any]:
    return {
        "created_at": decision["created_at"],
        "kind": DECISION,
        "actor": decision["caller"],
        "rulebook_id": decision["rulebook_id"],
        "certificate_number": decision["certificate_number"],
        "certificate_revision": decision["certificate_revision"],
        "reference": decision["decision_id"],
    }


def _receipt(actor: Actor, items: Sequence[Answer | Errors], once: IdempotentCall) -> dict[str, Any]:
    outcomes = [item.decision_id if isinstance(item, Answer) else all_to_stored(item) for item in items]
    return {"created_at": now(), "caller": actor.name, **once._asdict(), "outcomes": outcomes}
