"""A write with an idempotency key is carried out once. Answers have receipts too, written with their decisions.

The receipt goes into the write's own transaction, with its first audit entry, so neither exists alone and a retry that
overlaps is rolled back. The response is added to it afterwards.
"""

from collections.abc import Callable
from contextlib import suppress
from contextvars import ContextVar
from dataclasses import dataclass
from typing import Any

from sqlalchemy.exc import IntegrityError
from sqlmodel import Session, select

from api.store.database import Database
from api.store.tables import Receipt


@dataclass
class KeyedWrite:
    """`fingerprint` is a digest of what a retry must repeat. It is known once the body has been read."""

    key: str
    fingerprint: Callable[[], str]
    caller: str = ""  # until it is known, no receipt is written
    receipt: Receipt | None = None


current_write: ContextVar[KeyedWrite | None] = ContextVar("current_write", default=None)


def add_receipt(session: Session) -> None:
    write = current_write.get()
    if write and write.caller and write.receipt is None:
        write.receipt = Receipt(caller=write.caller, key=write.key, fingerprint=write.fingerprint(), outcomes=[])
        session.add(write.receipt)


class Receipts:
    def __init__(self, database: Database) -> None:
        self._database = database

    def find(self, write: KeyedWrite) -> Receipt | None:
        with self._database.read() as session:
            return session.exec(select(Receipt).filter_by(caller=write.caller, key=write.key)).first()

    def complete(self, write: KeyedWrite, response: dict[str, Any]) -> None:
        """A write that found nothing to change has no receipt yet. One that has a response keeps it."""
        with suppress(IntegrityError), self._database.write(f"receipt:{write.key}") as session:
            receipt = session.exec(select(Receipt).filter_by(caller=write.caller, key=write.key)).first()
            if receipt is None:
                session.add(
                    Receipt(caller=write.caller, key=write.key, fingerprint=write.fingerprint(), outcomes=[response])
                )
            elif write.receipt is not None and not receipt.outcomes:
                receipt.outcomes = [response]
