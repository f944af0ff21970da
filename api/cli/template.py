"""clausola template"""

from pathlib import Path
from typing import Annotated

import typer

from api.cli.arguments import WRONG_CALL, RulebookName, opened_rulebook, question_of, stop
from api.cli.portfolios import PortfolioCommand
from api.cli.terminal import say
from engine.model import Message


def template(
    rulebook: RulebookName,
    question: Annotated[
        str | None, typer.Argument(metavar="[QUESTION]", help="By default, the settlement of claims.")
    ] = None,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", dir_okay=False, help=".xlsx or .csv; by default RULEBOOK-QUESTION.xlsx."),
    ] = None,
    single_sheet: Annotated[
        bool, typer.Option("--single-sheet", help="One wide sheet, as in CSV, instead of one for each list.")
    ] = False,
    force: Annotated[bool, typer.Option("--force", help="Replace the file if it exists.")] = False,
) -> None:
    """Write an empty portfolio for `clausola batch`, with the rulebook's labels and drop-downs."""
    from engine.portfolio import Layout, csv_template, workbook_template

    opened = opened_rulebook(rulebook)
    question = question_of(opened, question)
    layout = Layout(opened, question)
    output = output or Path(f"{layout.rulebook.id}-{question}.xlsx")
    if output.suffix.lower() not in (".xlsx", ".csv"):
        stop(Message("commands.template_format", file=str(output)), WRONG_CALL)
    is_csv = output.suffix.lower() == ".csv"
    if output.is_file() and output.stat().st_size and not force:
        stop(Message("commands.template_exists", file=str(output)), WRONG_CALL)
    with PortfolioCommand() as command:
        command.output(output).write(csv_template(layout) if is_csv else workbook_template(layout, single_sheet))
    say(Message("commands.wrote", file=str(output)))
