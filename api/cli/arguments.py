"""What several commands take."""

from typing import Annotated

import typer

from api.cli.terminal import REFUSED, WRONG_CALL, opened_rulebook, printable, question_of, stop

__all__ = [
    "REFUSED",
    "WRONG_CALL",
    "QuestionName",
    "RulebookName",
    "opened_rulebook",
    "printable",
    "question_of",
    "stop",
]

RulebookName = Annotated[
    str, typer.Argument(metavar="RULEBOOK", help="The id of a bundled rulebook, or the path of a rulebook's folder.")
]
QuestionName = Annotated[str, typer.Argument(metavar="QUESTION", help="One of the rulebook's questions.")]
