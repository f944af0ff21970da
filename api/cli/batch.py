"""clausola batch"""

from pathlib import Path
from typing import Annotated

import typer

from api.cli.arguments import REFUSED, QuestionName, RulebookName, opened_rulebook


def batch(
    rulebook: RulebookName,
    question: QuestionName,
    source: Annotated[Path, typer.Argument(metavar="IN.jsonl", exists=True, dir_okay=False)],
    output: Annotated[Path, typer.Option("--output", "-o", dir_okay=False, help="Where the responses go.")],
    trace: Annotated[bool, typer.Option("--trace", help="Add each response's steps.")] = False,
) -> None:
    """Answer a request on each line, in order. A refused line does not stop the rest."""
    from engine import Refusal, dump_json, parse_request

    opened, refused = opened_rulebook(rulebook, question), 0
    with source.open("rb") as lines, output.open("wb") as responses:
        for line in filter(bytes.strip, lines):
            try:
                response = opened.answer(question, parse_request(line), trace)
            except Refusal as refusal:
                response, refused = refusal.as_json(), refused + 1
            responses.write(dump_json(response) + b"\n")
    if refused:
        raise typer.Exit(REFUSED)
