"""Brings a store's tables up to this release."""

from pathlib import Path

from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import exc

from api.errors import Unavailable
from api.store import desk_tables  # noqa: F401  (so that whoever has migrated a store knows all its tables)
from api.store.database import Database
from engine.model import Message


def alembic_config() -> Config:
    config = Config()
    config.set_main_option("script_location", str(Path(__file__).parent / "migrations").replace("%", "%%"))
    return config


def migrate(database: Database) -> None:
    """Apply the missing migrations in one transaction. Several processes may start at once."""
    config = alembic_config()
    known = {script.revision for script in ScriptDirectory.from_config(config).walk_revisions()}
    try:
        with database.transaction("migrations") as connection:
            current = MigrationContext.configure(connection).get_current_revision()
            if current is not None and current not in known:
                raise Unavailable(
                    Message("store.too_new", store=database.location, schema=str(current)),
                    code="store_too_new",
                )
            config.attributes["connection"] = connection
            command.upgrade(config, "head")
    except (Unavailable, exc.DBAPIError) as error:
        cause = error.__cause__ if isinstance(error, Unavailable) else error
        if not isinstance(cause, exc.DBAPIError):
            raise
        reason = str(cause.orig).strip().partition("\n")[0]
        raise Unavailable(Message("store.cannot_open", store=database.location, reason=reason)) from error
