"""clausola store"""

import re
import shutil
from contextlib import closing
from datetime import UTC, datetime
from pathlib import Path
from typing import Annotated

import typer

from api.cli.store import exit_on_error, open_services, print_table
from api.cli.terminal import say, worded
from api.errors import Unavailable
from engine.model import Message

app = typer.Typer(help="Back up, restore and move the store at CLAUSOLA_DATABASE_URL.", no_args_is_help=True)

_DATED = re.compile(r"clausola-\d{8}T\d{6}Z\.db")


@app.command()
def backup(
    target: Annotated[Path, typer.Argument(help="A file, which is replaced; or a folder, which gets a dated file.")],
    keep: Annotated[int | None, typer.Option(min=1, help="In a folder, delete all but this many backups.")] = None,
) -> None:
    """Copy the store to one file, while the server runs."""
    from api.settings import read_settings
    from api.store.copying import back_up, existing_store

    if keep and not target.is_dir():
        raise typer.BadParameter(worded(Message("store.keep_needs_a_folder", folder=str(target))))
    file = target / f"clausola-{datetime.now(UTC):%Y%m%dT%H%M%SZ}.db" if target.is_dir() else target
    with exit_on_error(), closing(existing_store(read_settings().database_url)) as source:
        back_up(source, file)
    if keep:
        for old in sorted(one for one in target.iterdir() if _DATED.fullmatch(one.name))[:-keep]:
            old.unlink()
    typer.echo(file)


@app.command()
def restore(file: Annotated[Path, typer.Argument(help="As written by `clausola store backup`.")]) -> None:
    """Fill an empty store from a backup."""
    from api.settings import read_settings
    from api.store.copying import copy_store, existing_store, url_of_file
    from api.store.database import Database

    with (
        exit_on_error(),
        closing(existing_store(url_of_file(file))) as source,
        closing(Database(read_settings().database_url)) as target,
    ):
        _report(copy_store(source, target), target.location)


@app.command()
def move(url: Annotated[str, typer.Argument(help="An empty store. Give its password in PGPASSWORD.")]) -> None:
    """Copy the whole store to another, such as from SQLite to PostgreSQL. Stop the servers first."""
    from api.services.portfolio_folder import portfolio_folder_of
    from api.settings import read_settings
    from api.store.copying import copy_store, existing_store
    from api.store.database import Database
    from api.store.migrate import migrate

    with exit_on_error():
        settings = read_settings()
        with closing(existing_store(settings.database_url)) as source, closing(Database(url)) as target:
            rows = copy_store(source, target)
            migrate(target)
            if source.is_sqlite or "store_state" in rows:
                old, new = (portfolio_folder_of(settings, store) for store in (source, target))
                if old != new and old.is_dir():
                    shutil.copytree(old, new, dirs_exist_ok=True)
    _report(rows, target.location)
    say(Message("store.moved", old=source.location))


@app.command()
def compact() -> None:
    """Rewrite the database's files, so that nothing erased is left in them. Calls wait meanwhile."""
    from api.store import compaction

    with open_services() as services:
        if not compaction.compact(services.database):
            raise Unavailable(Message("store.locked"))


def _report(rows: dict[str, int], store: str) -> None:
    print_table(["table", "rows"], sorted(rows.items()))
    say(Message("store.copied", rows=sum(rows.values()), store=store))
