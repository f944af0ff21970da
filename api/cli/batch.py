"""clausola batch"""

from pathlib import Path
from typing import Annotated

import typer

from api.cli.arguments import REFUSED, WRONG_CALL, QuestionName, RulebookName, opened_rulebook, stop
from api.cli.portfolios import (
    Command,
    DecimalOption,
    Files,
    FormatOption,
    Scheduler,
    Workers,
    result_format,
    say,
    say_what_went_wrong,
)


def batch(
    rulebook: RulebookName,
    question: QuestionName,
    files: Files,
    output: Annotated[
        Path,
        typer.Option("--output", "-o", dir_okay=False, help="The results: .xlsx, .csv or .jsonl; - to print them."),
    ] = Path("-"),
    format: FormatOption = None,
    summary: Annotated[
        Path | None, typer.Option(metavar="FILE", dir_okay=False, help="Also write the totals and warnings as JSON.")
    ] = None,
    trace: Annotated[bool, typer.Option("--trace", help="Add each response's steps, in JSON Lines.")] = False,
    decimal: DecimalOption = None,
    workers: Workers = None,
    scheduler: Scheduler = None,
) -> None:
    """Answer every request of a portfolio, in order. A refused one does not stop the rest."""
    from engine import dump_json
    from engine.portfolio import Format, run_batch, written

    chosen = Format(result_format(output, format))
    if trace and chosen != Format.JSONL:
        stop("--trace needs JSON Lines as the output.", WRONG_CALL)
    if summary and summary.resolve() == output.resolve():
        stop("The summary and the results need different files.", WRONG_CALL)
    opened = opened_rulebook(rulebook, question)
    with Command() as command:
        inputs = command.inputs(files)
        summary_file, file = summary and command.output(summary), command.output(output)
        found = run_batch(opened, question, inputs, file, chosen, command.running(decimal, workers, scheduler), trace)
        file.flush()
        if summary_file:
            summary_file.write(dump_json(found, indent=True) + b"\n")
    say_what_went_wrong(found)
    language = opened.contract.language
    say(", ".join(f"{written(found[outcome], language)} {outcome}" for outcome in ("answered", "refused")) + ".")
    for amount in found["totals"]:
        say(f"{amount['label']}: {written(amount['total'], language)} {found['currency']}")
    if found["refused"]:
        raise typer.Exit(REFUSED)
