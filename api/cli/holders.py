"""clausola holders"""

from datetime import timedelta
from typing import Annotated

import typer

from api.cli.store import open_services, print_table
from api.cli.terminal import say, worded
from engine.model import Message

app = typer.Typer(help="A holder's personal data.", no_args_is_help=True)

_HOLDER = typer.Argument(help="A name, or a code such as the tax code.")
_Contract = Annotated[str | None, typer.Option(help="Under this rulebook alone.")]


@app.command()
def export(holder: Annotated[str, _HOLDER], contract: _Contract = None) -> None:
    """Print all that the store holds about one holder, as JSON."""
    from api.services.access import OPERATOR

    with open_services() as services:
        typer.echo(services.privacy.export(OPERATOR.within(contract), holder))


@app.command()
def erase(
    holder: Annotated[str | None, _HOLDER] = None,
    inactive_years: Annotated[
        int | None, typer.Option(min=1, max=100, help="Instead, every holder with nothing recorded for so long.")
    ] = None,
    contract: _Contract = None,
    yes: Annotated[bool, typer.Option("--yes", help="Do it. Without this, it only counts.")] = False,
    compact: Annotated[bool, typer.Option(help="Rewrite the database's files, which keeps calls waiting.")] = True,
) -> None:
    """Replace personal facts with pseudonyms, for good. Amounts stay."""
    from api.services.access import OPERATOR
    from api.services.timeline import today

    if (holder is None) == (inactive_years is None):
        raise typer.BadParameter(worded(Message("privacy.holder_or_years")))
    with open_services() as services:
        actor, how = OPERATOR.within(contract), {"dry_run": not yes, "compacting": compact}
        if inactive_years:
            day = today(services.settings.time_zone)
            since = day.replace(year=day.year - inactive_years, day=1) + timedelta(days=day.day - 1)
            erased = services.privacy.erase_inactive(actor, since, **how)
        else:
            erased = services.privacy.erase(actor, holder or "", **how)
    counts = {name: count for name, count in vars(erased).items() if name != "compacted"}
    print_table(list(counts), [list(counts.values())])
    if erased.left:
        say(Message("privacy.left", count=erased.left))
    if not yes:
        say(Message("privacy.only_counted"))
    elif erased.holders and not erased.compacted:
        say(Message("privacy.not_compacted"))
