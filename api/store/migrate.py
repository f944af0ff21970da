"""Brings a store's tables up to this release."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import Connection, exc

from api.errors import Unavailable
from api.store import desk_tables, mapping_tables, state  # noqa: F401  (whoever migrates a store knows all its tables)
from api.store.database import Database
from engine.model import Message


def alembic_config() -> Config:
    config = Config()
    config.set_main_option("script_location", str(Path(__file__).parent / "migrations").replace("%", "%%"))
    return config


def migrate(database: Database) -> None:
    """Apply the missing migrations in one transaction. Several processes may start at once."""
    with naming_the_store(database):
        with database.connect() as connection:
            if schema_of(database, connection) == ScriptDirectory.from_config(alembic_config()).get_current_head():
                return
        with database.transaction("migrations", patient=True) as connection:
            schema_of(database, connection)
            upgrade(connection, "head")


def schema_of(database: Database, connection: Connection) -> str | None:
    """The last migration that a store has had, or None for an empty one."""
    known = {script.revision for script in ScriptDirectory.from_config(alembic_config()).walk_revisions()}
    current = MigrationContext.configure(connection).get_current_revision()
    if current is not None and current not in known:
        raise Unavailable(Message("store.too_new", store=database.location, schema=current), code="store_too_new")
    return current


def upgrade(connection: Connection, schema: str) -> None:
    config = alembic_config()
    config.attributes["connection"] = connection
    command.upgrade(config, schema)


@contextmanager
def naming_the_store(database: Database) -> Iterator[None]:
    """For an operator, who may know where the store is and what its driver said."""
    try:
        yield
    except (Unavailable, exc.DBAPIError) as error:
        cause = error.__cause__ if isinstance(error, Unavailable) else error
        if not isinstance(cause, exc.DBAPIError):
            raise
        reason = str(cause.orig).strip().partition("\n")[0]
        raise Unavailable(Message("store.cannot_open", store=database.location, reason=reason)) from error
