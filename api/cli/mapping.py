"""clausola mapping"""

from pathlib import Path
from typing import Annotated

import typer

from api.cli.arguments import WRONG_CALL, QuestionName, RulebookName, opened_rulebook, stop
from api.cli.portfolios import Files, PortfolioCommand
from api.cli.terminal import language, say
from engine.model import Message


def mapping(
    rulebook: RulebookName,
    question: QuestionName,
    files: Files,
    output: Annotated[
        Path, typer.Option("--output", "-o", dir_okay=False, help="The proposal, as YAML; - to print it.")
    ] = Path("-"),
    force: Annotated[bool, typer.Option("--force", help="Replace the file if it exists.")] = False,
) -> None:
    """Propose what the columns of an office's own file mean. Once confirmed, `batch --mapping` takes it."""
    from engine.portfolio import Layout, propose_mapping

    layout = Layout(opened_rulebook(rulebook, question), question)
    if output.is_file() and output.stat().st_size and not force:
        stop(Message("commands.template_exists", file=str(output)), WRONG_CALL)
    with PortfolioCommand() as command:
        proposal = propose_mapping(layout, command.inputs(files))
        command.output(output).write(proposal.as_text(layout, language()).encode())
    doubts = sum(column.is_open for column in proposal.columns) + len(proposal.constants)
    say(Message("mappings.proposed", count=doubts))
