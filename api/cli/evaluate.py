"""clausola eval"""

from typing import Annotated

import typer

from api.cli.arguments import REFUSED, QuestionName, RulebookName, opened_rulebook, printable, stop


def evaluate(
    rulebook: RulebookName,
    question: QuestionName,
    request: Annotated[typer.FileBinaryRead, typer.Argument(metavar="REQUEST.json", help="- for standard input.")],
    as_json: Annotated[bool, typer.Option("--json", help="Print the response as JSON.")] = False,
    full: Annotated[bool, typer.Option("--full", help="Show every step, the minor ones too.")] = False,
) -> None:
    """Answer one request, with a statement of every step."""
    from api.statement import plain_statement
    from engine import Refusal, dump_json, parse_request
    from engine.model.limits import REQUEST_BYTES

    opened = opened_rulebook(rulebook, question)
    try:
        response = opened.answer(question, parse_request(request.read(REQUEST_BYTES + 1)), trace=True)
    except Refusal as refusal:
        if not as_json:
            stop(refusal)
        typer.echo(dump_json(refusal.as_json(), indent=True))
        raise typer.Exit(REFUSED) from None
    typer.echo(dump_json(response, indent=True) if as_json else printable(plain_statement(opened, response, full)))
