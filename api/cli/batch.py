"""clausola batch"""

from pathlib import Path
from typing import Annotated, Any

import typer

from api.cli.arguments import REFUSED, WRONG_CALL, QuestionName, RulebookName, opened_rulebook, stop
from api.cli.portfolios import (
    DecimalOption,
    Files,
    FormatOption,
    MappingFile,
    PortfolioCommand,
    Scheduler,
    Workers,
    result_format,
    say_what_went_wrong,
)
from api.cli.terminal import language, say
from engine.model import Message, all_in_language

_LISTED_DIFFERENCES = 10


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
    mapping: MappingFile = None,
    decimal: DecimalOption = None,
    workers: Workers = None,
    scheduler: Scheduler = None,
) -> None:
    """Answer every request of a portfolio, in order. A refused one does not stop the rest."""
    from engine import dump_json
    from engine.portfolio import Format, run_batch, written

    chosen = Format(result_format(output, format))
    if trace and chosen != Format.JSONL:
        stop(Message("commands.trace_needs_jsonl"), WRONG_CALL)
    if summary and summary.resolve() == output.resolve():
        stop(Message("commands.same_files"), WRONG_CALL)
    opened = opened_rulebook(rulebook, question)
    with PortfolioCommand() as command:
        inputs = command.inputs(files)
        running = command.running(decimal, workers, scheduler, command.mapping(mapping, opened, question))
        summary_file, file = summary and command.output(summary), command.output(output)
        found = run_batch(opened, question, inputs, file, chosen, running, trace)
        file.flush()
        if summary_file:
            summary_file.write(dump_json(all_in_language(found, language()), indent=True) + b"\n")
    say_what_went_wrong(found)
    answered, held, refused = (written(found[n], opened.contract.language) for n in ("answered", "held", "refused"))
    among = Message("commands.of_which_held", held=held) if found["held"] else ""
    say(Message("commands.counts", answered=answered, among=among, refused=refused))
    for amount in found["totals"]:
        total, apart = (
            f"{written(amount[n], opened.contract.language)} {found['currency']}" for n in ("total", "held")
        )
        say(f"{amount['label']}: {total}")
        if found["held"]:
            say(Message("commands.held_amount", label=amount["label"], amount=apart))
    if found["compared"]:
        _say_differences(found, opened.contract.language)
    if found["refused"]:
        raise typer.Exit(REFUSED)


def _say_differences(summary: dict[str, Any], marks: str) -> None:
    from engine.portfolio import Fault, written

    for one in summary["differences"][:_LISTED_DIFFERENCES]:
        given, computed = (written(one[n], marks) if one["difference"] else str(one[n]) for n in ("given", "computed"))
        said = Message("portfolio.difference", key=one["key"], subject=one["subject"], given=given, computed=computed)
        say(Fault("", said, *(one[name] for name in ("file", "sheet", "row", "column", "heading"))).line)
    say(Message("portfolio.compared", compared=summary["compared"], count=summary["difference_count"]))
