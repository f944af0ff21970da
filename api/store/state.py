"""The one row in which a store says which it is, and on which it shows that it can be written."""

import secrets
import shutil
from pathlib import Path

from sqlalchemy import select
from sqlmodel import Field, SQLModel

from api.errors import Unavailable
from api.store.columns import PlainText
from api.store.database import Database
from api.store.tables import Row, table_of
from engine.model import MEBIBYTE, Message

_LEAST_FREE_BYTES = 4 * MEBIBYTE


class StoreState(Row, table=True):
    """`identity` is random, and goes with the store when it is moved or restored."""

    __tablename__ = "store_state"

    identity: str = Field(sa_type=PlainText)
    probe: bytes = Field(repr=False)


_state = table_of(StoreState)


def identity_of(database: Database) -> str:
    with database.connect() as connection:
        return str(connection.execute(select(_state.c.identity)).scalar_one())


def require_writable(database: Database) -> None:
    """Only a write shows that a store takes writes. Raises `Unavailable`, with the cause."""
    # A few bytes still fit on a full disk, in a page that is there already.
    size = MEBIBYTE if database.was_found_full else 16
    with database.transaction() as connection:
        if database.is_sqlite:
            _require_room(Path(str(database.url.database)))
        else:
            connection.exec_driver_sql(f"LOCK TABLE {', '.join(SQLModel.metadata.tables)} IN ROW EXCLUSIVE MODE")
        connection.execute(_state.update().values(probe=secrets.token_bytes(size)))
    if size == MEBIBYTE:
        database.was_found_full = False


def _require_room(file: Path) -> None:
    try:
        free = shutil.disk_usage(file).free
    except OSError as error:
        raise Unavailable(Message("store.unreachable")) from error
    if free < _LEAST_FREE_BYTES:
        raise Unavailable(Message("store.full"))
