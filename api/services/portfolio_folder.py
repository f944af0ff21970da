"""Where a store's uploaded portfolios are kept."""

import hashlib
from contextlib import suppress
from pathlib import Path

from api.settings import Settings
from api.store.database import Database
from api.store.state import identity_of


def portfolio_folder_of(settings: Settings, database: Database) -> Path:
    """One PostgreSQL database has many URLs, so its folder goes by what the store says that it is."""
    if settings.portfolio_folder:
        return settings.portfolio_folder.absolute()
    if database.is_sqlite:
        return Path(f"{database.url.database}-portfolios")
    folder = Path.home() / ".clausola" / f"portfolios-{identity_of(database)}"
    with suppress(OSError):  # release 0.1.0 named it after the URL
        folder.with_name(f"portfolios-{hashlib.sha256(database.location.encode()).hexdigest()[:12]}").rename(folder)
    return folder
