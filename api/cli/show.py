"""clausola show"""

from typing import Annotated

import typer

from api.cli.arguments import WRONG_CALL, RulebookName, opened_rulebook, printable, stop
from api.cli.terminal import language


def show(
    rulebook: RulebookName,
    value: Annotated[
        str | None, typer.Argument(metavar="[VALUE]", help="Such as partita.indennizzo. By default, list them all.")
    ] = None,
    depth: Annotated[int | None, typer.Option(min=0, help="Follow its inputs only this many steps.")] = None,
) -> None:
    """Print how a value is reached, across all that the rulebook inherits."""
    from engine import NotFound
    from engine.documents import value_derivation, value_list

    book = opened_rulebook(rulebook)
    try:
        typer.echo(
            printable(value_derivation(book, value, depth, language()) if value else value_list(book, language()))
        )
    except NotFound as error:
        stop(error, WRONG_CALL)
