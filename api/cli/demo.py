"""clausola demo"""

import signal
import sys
import tempfile
from contextlib import closing
from typing import Annotated

import typer

from api.cli.store import exit_on_error
from api.cli.terminal import say
from api.errors import Unavailable

_USUAL_PORT = 8000


def demo(
    port: Annotated[
        int | None, typer.Option(min=0, max=65535, help=f"By default {_USUAL_PORT} or, if that is taken, any free one.")
    ] = None,
) -> None:
    """Start the workbench on this machine, with sample certificates, on a store that is deleted when it stops."""
    from api.app import create_app
    from api.server import listen, run, url_of
    from api.services import Services
    from api.settings import Settings
    from api.web.demonstration import Demonstration

    with exit_on_error():
        try:
            listener = listen("127.0.0.1", _USUAL_PORT if port is None else port)
        except Unavailable:
            if port is not None:
                raise
            listener = listen("127.0.0.1", 0)
    with listener, tempfile.TemporaryDirectory(prefix="clausola-demo-") as folder, exit_on_error():
        # The server stops on this signal and then raises it again, which would skip the deleting of the store.
        signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))
        say("Preparing the demonstration…")
        settings = Settings(database_url=f"sqlite:///{folder}/clausola.db", log_level="warning")
        with closing(Services.open(settings)) as services:
            prepared, app, url = Demonstration(services), create_app(services), url_of(listener)
            app.include_router(prepared.router)
            say(f"\nThe workbench is at {url}. Each link signs you in with one role:\n")
            for role, path in prepared.links.items():
                say(f"  {role:<21}{url}{path}")
            say(
                f"\nThe role is also the user name, with the password {prepared.password}\n"
                f"The API is described at {url}/docs, and takes the key {prepared.key}\n"
                "Links, password and key work for this run only. Ctrl+C stops it and deletes all its data."
            )
            run(listener, settings, app=app)
