"""What several commands take, and how they end when it is wrong."""

import re
from typing import TYPE_CHECKING, Annotated, NoReturn

import typer

if TYPE_CHECKING:
    from engine import Rulebook

REFUSED, WRONG_CALL = 1, 2
RulebookName = Annotated[
    str, typer.Argument(metavar="RULEBOOK", help="The id of a bundled rulebook, or the path of a rulebook's folder.")
]
QuestionName = Annotated[str, typer.Argument(metavar="QUESTION", help="One of the rulebook's questions.")]
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff]")


def printable(text: object) -> str:
    """Users' text must not drive the terminal."""
    return _CONTROL.sub("\ufffd", str(text))


def stop(message: object, status: int = REFUSED) -> NoReturn:
    typer.echo(printable(message), err=True)
    raise typer.Exit(status)


def opened_rulebook(name: str, question: str | None = None) -> "Rulebook":
    from pathlib import Path

    from engine import Refusal, RulebookError, bundled_sources, load_rulebook

    try:
        rulebook = load_rulebook(name)
        if question is not None:
            rulebook.question(question)
    except RulebookError as error:
        stop(error, REFUSED if Path(name).exists() or name in bundled_sources() else WRONG_CALL)
    except Refusal as refusal:
        stop(refusal.problems[0].message, WRONG_CALL)
    return rulebook
