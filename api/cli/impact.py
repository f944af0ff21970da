"""clausola impact"""

import textwrap
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, Any

import typer

from api.cli.arguments import REFUSED, WRONG_CALL, opened_rulebook, printable, question_of, stop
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
from api.cli.terminal import language, worded
from engine.model import Message, all_in_language

Json = dict[str, Any]
_SHOWN = 10


def impact(
    old: Annotated[str, typer.Argument(metavar="OLD", help="A bundled rulebook's id, or a rulebook's folder.")],
    new: Annotated[str, typer.Argument(metavar="NEW", help="The draft to compare it with.")],
    files: Files,
    question: Annotated[str | None, typer.Option(help="By default, the settlement of claims.")] = None,
    by: Annotated[
        list[str] | None,
        typer.Option(metavar="FACT", help="Break it down by this fact, instead of the usual ones. May be repeated."),
    ] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", dir_okay=False, help="A row for each request: .xlsx, .csv, .jsonl.")
    ] = None,
    format: FormatOption = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print the report as JSON.")] = False,
    mapping: MappingFile = None,
    decimal: DecimalOption = None,
    workers: Workers = None,
    scheduler: Scheduler = None,
) -> None:
    """What NEW would have cost on a portfolio: totals, who gains and who loses, and the clauses behind each change."""
    from engine import dump_json
    from engine.portfolio import Comparison, Format, run_impact

    if output == Path("-") or (format and not output):
        stop(Message("commands.rows_need_a_file"), WRONG_CALL)
    chosen, before, after = output and Format(result_format(output, format)), opened_rulebook(old), opened_rulebook(new)
    comparison = Comparison(before, after, question_of(before, question_of(after, question)), by or ())
    with PortfolioCommand() as command:
        inputs = command.inputs(files)
        running = command.running(decimal, workers, scheduler, command.mapping(mapping, after, comparison.question))
        rows = (command.output(output), chosen) if output and chosen else None
        report = run_impact(comparison, inputs, rows, running)
    say_what_went_wrong(report)
    report, marks = all_in_language(report, language()), comparison.new.contract.language
    typer.echo(dump_json(report, indent=True) if as_json else printable("\n".join(_lines(report, marks))))
    if report["fault_count"]:
        raise typer.Exit(REFUSED)


def _lines(report: Json, marks: str) -> Iterator[str]:
    """`marks` is the language whose marks the figures take."""
    from engine.portfolio import cited, group_name, growth, words_in, written

    words, outcomes, total = words_in(language())["impact"], report["outcomes"], report["total"]
    none = worded(Message("commands.none"))
    headings = [words[name] for name in ("count", "before", "after", "difference")]

    def amounts(counted: Json) -> list[str]:
        return [written(counted[name], marks, name == "difference") for name in ("before", "after", "difference")]

    def row(label: str, counted: Json) -> list[str]:
        return [label, written(counted["count"], marks), *amounts(counted)]

    for sign, side in (("---", report["old"]), ("+++", report["new"])):
        yield f"{sign} {side['id']} {side['version']} {side['digest'][:19]}"
    yield from _table([["", *headings], *(row(words[name], outcomes[name]) for name in ("gain", "lose", "same"))])
    for breakdown in report["breakdowns"]:
        groups = breakdown["groups"]
        yield from _table([[breakdown["label"], *headings], *(row(group_name(g, words), g) for g in groups[:_SHOWN])])
        yield from [worded(Message("commands.the_rest"))] if groups[_SHOWN:] else []
    if largest := report["largest"][:_SHOWN]:
        rows = [[f"{change['key']} {change['holder']}", *amounts(change)] for change in largest]
        blank, heading, *lines = _table([[worded(Message("commands.largest")), *headings[1:]], *rows])
        yield from (blank, heading)
        for line, change in zip(lines, largest, strict=True):
            yield from (line, *(f"    {cited(cause)}" for cause in change["causes"]))
    yield from ["", worded(Message("commands.changes") if report["causes"] else Message("commands.no_changes"))]
    for cause in report["causes"]:
        yield "  " + worded(
            Message("commands.decides", clause=cited(cause), id=cause["id"], count=written(cause["count"], marks))
        )
        for detail in cause["details"]:
            change = f"{detail['name']}: {detail['old'] or none} → {detail['new'] or none}"
            yield f"      {textwrap.shorten(change, 110, placeholder='…')}"
    yield ""
    for name, amount in (("only_old", "before"), ("only_new", "after"), ("neither", "")):
        if count := outcomes[name]["count"]:
            worth = Message("commands.worth", amount=written(outcomes[name][amount], marks)) if amount else ""
            yield worded(Message("commands.left_out", outcome=words[name], count=written(count, marks), worth=worth))
    for name in ("held_new", "held_old", "held_both"):
        if count := outcomes[name]["count"]:
            was, now, _ = amounts(outcomes[name])
            worth = Message("commands.worth_both", before=was, after=now)
            yield worded(Message("commands.left_out", outcome=words[name], count=written(count, marks), worth=worth))
    before, after, difference = amounts(total)
    change = ", ".join(filter(None, [difference, growth(total, marks)]))
    yield f"{report['amount']['label']}: {before} → {after} {report['currency']} ({change})"


def _table(rows: list[list[str]]) -> list[str]:
    rows = [[label if len(label) <= 44 else f"{label[:43]}…", *cells] for label, *cells in rows]
    widths = [
        max(least, *map(len, column))
        for least, column in zip((44, 9, 14, 14, 14), zip(*rows, strict=True), strict=False)
    ]
    return ["", *(r[0].ljust(widths[0]) + "".join(map(str.rjust, r[1:], [w + 2 for w in widths[1:]])) for r in rows)]
