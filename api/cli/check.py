"""clausola check"""

from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from api.cli.arguments import REFUSED, WRONG_CALL, printable, stop

if TYPE_CHECKING:
    from engine import CheckReport

_PROVED = {
    "values": "proved to be set by exactly one clause wherever they are needed",
    "tables": "proved to have no overlap, and no gap or missing option that they do not declare",
}


def check(
    rulebooks: Annotated[
        list[str] | None, typer.Argument(metavar="[RULEBOOK...]", help="Ids or paths. By default, every bundled one.")
    ] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print the findings as JSON.")] = False,
) -> None:
    """Look for holes in rulebooks, and run their examples."""
    from engine import bundled_sources, dump_json

    names = rulebooks or [name for name, source in bundled_sources().items() if not source.abstract]
    for name in names:
        _require_existing(name)
    reports = []
    for name in names:
        reports.append(_checked(name))
        if not as_json:
            typer.echo(("\n" if len(reports) > 1 else "") + printable("\n".join(_for_people(reports[-1]))))
    if as_json:
        typer.echo(dump_json([report.as_json() for report in reports], indent=True))
    if not all(report.passed for report in reports):
        raise typer.Exit(REFUSED)


def _require_existing(name: str) -> None:
    from engine.load import bundled_ids
    from engine.model import did_you_mean, nearest

    try:
        exists = name in bundled_ids() or (name and Path(name).exists())
    except OSError:
        exists = False
    if not exists:
        hint = did_you_mean(nearest(name, bundled_ids()))
        stop(f"There is no bundled rulebook '{name}', and no such folder or file.{hint}", WRONG_CALL)


def _checked(name: str) -> "CheckReport":
    from engine import CheckReport, RulebookError, check_source
    from engine.load import find_source

    try:
        return check_source(*find_source(name))
    except RulebookError as error:
        return CheckReport(name, error.diagnostics)


def _for_people(report: "CheckReport") -> Iterator[str]:
    from engine import dump_json

    for diagnostic in report.diagnostics:
        example = diagnostic.as_json().get("example")
        shown = f"\n    a request that shows it: {dump_json(example['request']).decode()}" if example else ""
        yield f"{diagnostic}{shown}\n"
    severities = Counter(diagnostic.severity for diagnostic in report.diagnostics)
    counts = ", ".join(_counted(severities[kind], kind) for kind in ("error", "warning", "note") if severities[kind])
    yield f"{report.rulebook}: {'passes' if report.passed else 'does not pass'}{f' ({counts})' if counts else ''}"
    if report.coverage:
        passing, clauses = sum(not outcome.differences for outcome in report.outcomes), len(report.coverage.examples_of)
        yield f"  examples  {passing} of {report.examples} give the expected answer"
        reached = clauses - len(report.coverage.unreached)
        yield f"  coverage  {reached} of {clauses} computing clauses apply in an example"
    for about, tally in report.proofs.items():
        left_open = f"; {tally.undecided} not decided" if tally.undecided else ""
        if tally.total:
            yield f"  {about:<9} {tally.proved} of {tally.total} {_PROVED[about]}{left_open}"


def _counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"
