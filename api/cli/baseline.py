"""clausola baseline"""

from typing import Annotated

import typer

from api.cli.rewriting import rewrite


def baseline(folder: Annotated[str, typer.Argument(metavar="FOLDER", help="A rulebook's folder.")]) -> None:
    """Accept that each clause's text and logic now say the same.

    From then on, `check` reports a clause in which only one of the two changes.
    """
    from engine.analyse import baseline_of

    rewrite(folder, lambda rulebook: baseline_of(rulebook.source))
