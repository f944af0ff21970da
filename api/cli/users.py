"""clausola users"""

import sys
from typing import Annotated

import typer

from api.cli.store import all_pages, open_services, print_table
from api.cli.terminal import say, worded
from engine.model import Message

app = typer.Typer(help="The people who sign in.", no_args_is_help=True)

_ROLE = typer.Option(help="product-manager, compliance-reviewer, underwriter or administrator; once for each.")
_NAME = typer.Option(help="The name that others see.")
_CONTRACT = typer.Option(help="Confine the user to this rulebook; once for each.")


@app.command()
def create(
    username: str,
    role: Annotated[list[str], _ROLE],
    name: Annotated[str, _NAME] = "",
    contract: Annotated[list[str] | None, _CONTRACT] = None,
) -> None:
    """Add a user. The password is asked for, or read from a pipe."""
    from api.services.access import OPERATOR

    with open_services() as services:
        user = services.users.create(OPERATOR, username, role, _read_password(), name, contract or "all")
        say(f"User {user.username}, {', '.join(user.roles)}, in the store {services.database.location}")


@app.command("list")
def list_users() -> None:
    """Every user, deactivated ones too."""
    from api.services.access import OPERATOR

    with open_services() as services:
        users = all_pages(lambda paging: services.users.search(OPERATOR, paging))
    print_table(
        ["user", "name", "contracts", "roles", "active"],
        [
            [user.username, user.display_name, user.contracts or "all", user.roles, "yes" if user.active else "no"]
            for user in users
        ],
    )


@app.command()
def update(
    username: str,
    role: Annotated[list[str] | None, _ROLE] = None,
    name: Annotated[str | None, _NAME] = None,
    active: Annotated[bool | None, typer.Option("--activate/--deactivate", help="Allow or stop signing in.")] = None,
    contract: Annotated[list[str] | None, _CONTRACT] = None,
    all_contracts: Annotated[bool, typer.Option("--all-contracts", help="Lift the confinement.")] = False,
) -> None:
    """Replace a user's roles, name or contracts, or deactivate the user."""
    from api.services.access import OPERATOR

    if not role and name is None and active is None and not contract and not all_contracts:
        raise typer.BadParameter(worded(Message("commands.nothing_to_update")))
    with open_services() as services:
        user = services.users.update(
            OPERATOR,
            username,
            roles=role or None,
            display_name=name,
            active=active,
            contracts=contract or ("all" if all_contracts else None),
        )
    say(f"User {user.username}, {', '.join(user.roles)}, is {'active' if user.active else 'deactivated'}.")


@app.command()
def password(username: str) -> None:
    """Set a new password. It ends the user's sessions and lifts a lock-out."""
    from api.services.access import OPERATOR

    with open_services() as services:
        user = services.users.get(OPERATOR, username)
        services.users.update(OPERATOR, username, password=_read_password())
    say(f"User {user.username} has a new password.")


def _read_password() -> str:
    """Never an argument, which other users of the machine and the shell's history would see."""
    if sys.stdin.isatty():
        return str(typer.prompt("Password", hide_input=True, confirmation_prompt=True, err=True))
    return sys.stdin.readline().rstrip("\r\n")
