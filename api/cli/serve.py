"""clausola serve"""

import shlex
import shutil
import sys
from pathlib import Path
from typing import Annotated

import typer

from api.cli.store import exit_on_error, open_services
from api.cli.terminal import say


def serve(
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free port.")] = 8000,
    host: Annotated[
        str, typer.Option(help="The address to listen on. Beyond loopback, use a TLS proxy.")
    ] = "127.0.0.1",
    workers: Annotated[int, typer.Option(min=1, max=64, help="Processes; one for each core.")] = 1,
) -> None:
    """Start the server, on the store at CLAUSOLA_DATABASE_URL (by default the file clausola.db)."""
    from api.server import listen, run, url_of
    from api.services.access import OPERATOR

    with exit_on_error():
        listener = listen(host, port)
    with listener:
        url = url_of(listener)
        with open_services(bundled=True) as services:
            say(f"The workbench is at {url}, and the API is described at {url}/docs")
            say(f"Store: {services.database.location}")
            for version in services.reviews.queue(OPERATOR):
                if version.bundle is not None:
                    say(f"A release changed {version.rulebook_id}: it waits for review as version {version.number}.")
            if not services.keys.search(OPERATOR).items:
                say(_about_keys(services.database.location if services.database.is_sqlite else None, url))
            if token := services.users.start_setup():
                say(_about_setup(url, token))
        run(listener, services.settings, workers)


def _about_keys(sqlite_url: str | None, url: str) -> str:
    # A PostgreSQL URL may hold a password, so it is not printed.
    where = "with the same CLAUSOLA_DATABASE_URL" if sqlite_url is None else "from any folder"
    store = "" if sqlite_url is None else f"CLAUSOLA_DATABASE_URL={shlex.quote(sqlite_url)} "
    return (
        f"\nCalls need a key. Make one in another terminal, {where}:\n\n"
        f"  KEY=$({store}{_command()} keys create my-first-key)\n"
        f'  curl -H "Authorization: Bearer $KEY" {url}/api/v1/rulebooks\n'
    )


def _about_setup(url: str, token: str) -> str:
    body = f'{{"token": "{token}", "username": "admin", "password": "CHOOSE"}}'
    return (
        f"There is no administrator yet. To create one, open {url}/setup and enter this token,\n"
        "which works once, within 24 hours:\n\n"
        f"  {token}\n\n"
        "Or, with a password of 12 characters or more in place of CHOOSE:\n\n"
        f"  curl {url}/api/v1/setup -H 'Content-Type: application/json' \\\n    -d '{body}'\n"
    )


def _command() -> str:
    """How to call this program, which is often in a virtual environment that is not on the PATH."""
    running = Path(sys.argv[0]).absolute()
    on_path = shutil.which("clausola")
    return "clausola" if running.name != "clausola" or on_path == str(running) else shlex.quote(str(running))
