"""clausola keys"""

from typing import Annotated

import typer

from api.cli.store import all_pages, open_services, print_table
from api.cli.terminal import say

app = typer.Typer(help="API keys for systems.", no_args_is_help=True)


@app.command()
def create(
    name: Annotated[str, typer.Argument(help="Which system will use it.")],
    scope: Annotated[
        list[str] | None,
        typer.Option(help="Once for each scope; docs/api.md lists them. By default evaluate and rulebooks:read."),
    ] = None,
    days: Annotated[int | None, typer.Option(help="How long it lasts. By default, until it is revoked.")] = None,
    contract: Annotated[list[str] | None, typer.Option(help="Confine it to this rulebook; once for each.")] = None,
) -> None:
    """Make a key and print it. It cannot be shown again."""
    from api.services.access import DEFAULT_KEY_SCOPES, OPERATOR

    with open_services() as services:
        key, secret = services.keys.create(OPERATOR, name, scope or DEFAULT_KEY_SCOPES, days, contract or "all")
        say(f"Key {key.key_id}, for {', '.join(key.scopes)}, in the store {services.database.location}")
    typer.echo(secret)


@app.command("list")
def list_keys() -> None:
    """Every key, revoked ones too."""
    from api.services.access import OPERATOR

    with open_services() as services:
        keys = all_pages(lambda paging: services.keys.search(OPERATOR, paging))
    print_table(
        ["id", "name", "scopes", "created", "expires", "revoked", "contracts"],
        [
            [key.key_id, key.name, key.scopes, key.created_at, key.expires_at, key.revoked_at, key.contracts or "all"]
            for key in keys
        ],
    )


@app.command()
def revoke(key_id: Annotated[str, typer.Argument(help="As in `clausola keys list`.")]) -> None:
    """Stop a key from working, at once."""
    from api.services.access import OPERATOR

    with open_services() as services:
        key = services.keys.revoke(OPERATOR, key_id)
    say(f"Key {key.key_id} ({key.name}) is revoked.")
