"""Keeps a caller to its contracts. While a confinement holds, a session neither finds nor writes another's rows.

That goes for every table with a `rulebook_id`; the other tables are reached only through those. A statement that is
run without a session, for speed, has to ask `is_in_reach` itself.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from typing import Any, TypeVar

from sqlalchemy import Select, event
from sqlalchemy.orm import ORMExecuteState, with_loader_criteria
from sqlmodel import Session

from api.errors import Forbidden
from api.store.tables import Row, Snapshot
from engine.model import Message

# None is every contract.
Contracts = frozenset[str] | None

Query = TypeVar("Query", bound="Select[*tuple[Any, ...]]")

_contracts: ContextVar[Contracts] = ContextVar("contracts", default=None)


@contextmanager
def confined_to(contracts: Contracts) -> Iterator[None]:
    token = _contracts.set(contracts)
    try:
        yield
    finally:
        _contracts.reset(token)


def in_reach() -> Contracts:
    return _contracts.get()


def by_contract(query: Query, rulebook_id: Any) -> list[Query]:
    """The query or, under a confinement, one for each contract: that can follow an index past the others' rows."""
    contracts = _contracts.get()
    return [query] if contracts is None else [query.where(rulebook_id == name) for name in sorted(contracts)]


def is_in_reach(rulebook_id: str) -> bool:
    contracts = _contracts.get()
    return contracts is None or rulebook_id in contracts


@cache
def _confined_tables() -> list[Any]:
    """A snapshot is found by the digest in a row that is confined, and what is compiled from it is shared."""
    return [table for table in Row.__subclasses__() if "rulebook_id" in table.model_fields and table is not Snapshot]


@event.listens_for(Session, "do_orm_execute")
def _hide_the_others(state: ORMExecuteState) -> None:
    if (contracts := _contracts.get()) is not None and not state.is_column_load:
        # The + keeps the planner on the index that the statement was written for.
        state.statement = state.statement.options(
            *(with_loader_criteria(table, (table.rulebook_id + "").in_(contracts)) for table in _confined_tables())
        )


@event.listens_for(Session, "before_flush")
def _refuse_the_others(session: Session, *_: object) -> None:
    if _contracts.get() is not None:
        for row in (*session.new, *session.dirty, *session.deleted):
            if (rulebook_id := getattr(row, "rulebook_id", None)) and not is_in_reach(rulebook_id):
                raise Forbidden(Message("access.other_contract", rulebook=repr(rulebook_id)))
