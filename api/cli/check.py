"""clausola check"""

from typing import Annotated

import typer

from api.cli.arguments import REFUSED, printable


def check(
    rulebooks: Annotated[
        list[str] | None, typer.Argument(metavar="[RULEBOOK...]", help="Ids or paths. By default, every bundled one.")
    ] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print the findings as JSON.")] = False,
) -> None:
    """Check rulebooks and run their examples."""
    from engine import CheckReport, RulebookError, bundled_sources, check_source, dump_json
    from engine.load.source import find_source

    reports = []
    for name in rulebooks or [name for name, source in bundled_sources().items() if not source.abstract]:
        try:
            report = check_source(*find_source(name))
        except RulebookError as error:
            report = CheckReport(name, error.diagnostics)
        reports.append(report)
        if not as_json:
            for diagnostic in report.diagnostics:
                typer.echo(printable(diagnostic))
            verdict = f"passes, with {report.examples} examples" if report.passed else "does not pass"
            typer.echo(printable(f"{report.rulebook}: {verdict}"))
    if as_json:
        typer.echo(dump_json([report.as_json() for report in reports], indent=True))
    if not all(report.passed for report in reports):
        raise typer.Exit(REFUSED)
