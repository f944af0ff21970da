"""clausola check"""

import gc
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from api.cli import sources, terminal
from api.cli.arguments import REFUSED, WRONG_CALL, printable, stop
from api.cli.language import worded_code
from api.cli.mutants import mutant_lines

if TYPE_CHECKING:
    from engine import CheckReport
    from engine.analyse import MutantReport


def check(
    rulebooks: Annotated[
        list[str] | None, typer.Argument(metavar="[RULEBOOK...]", help="Ids or paths. By default, every bundled one.")
    ] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print the findings as JSON.")] = False,
    source: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Also compare it with the insurer's text: PDF, Word or text.")
    ] = None,
    mutants: Annotated[
        bool, typer.Option("--mutants", help="Also move each figure, comparison and cell, and see if an example fails.")
    ] = False,
) -> None:
    """Look for holes in rulebooks, and run their examples."""
    from engine import bundled_sources, dump_json

    language = terminal.language()
    gc.set_threshold(100_000, 50, 100)  # a check makes millions of objects, and keeps most of them
    names = rulebooks or [name for name, source in bundled_sources().items() if not source.abstract]
    for name in names:
        _require_existing(name, language)
    if source and mutants:
        stop(worded_code("mutants.not_with_source", language), WRONG_CALL)
    if source:
        if len(names) != 1:
            stop(worded_code("sources.one_rulebook", language), WRONG_CALL)
        _check_against(names[0], source, as_json, language)
        return
    reports, strengths = [], []
    for name in names:
        reports.append(_checked(name))
        if not as_json:
            typer.echo(("\n" if len(reports) > 1 else "") + printable("\n".join(_for_people(reports[-1], language))))
        strengths.append(_mutated(name) if mutants and reports[-1].outcomes else None)
        if strengths[-1] and not as_json:
            typer.echo("\n" + printable("\n".join(mutant_lines(reports[-1].rulebook, strengths[-1], language))))
    if as_json:
        extras = [{"mutants": found and found.as_json(language)} if mutants else {} for found in strengths]
        typer.echo(
            dump_json([r.as_json(language) | extra for r, extra in zip(reports, extras, strict=True)], indent=True)
        )
    if not all(report.passed for report in reports):
        raise typer.Exit(REFUSED)


def _check_against(name: str, file: Path, as_json: bool, language: str) -> None:
    from engine import RulebookError, dump_json, load_rulebook
    from engine.sources import compare_with_original

    original, report = sources.opened_original(file), _checked(name)
    try:
        compared = compare_with_original(load_rulebook(name), original)
    except RulebookError:  # the check has listed its errors
        compared = None
    if compared:  # its report says the same, from the text itself
        of_record = ("departs_from_source", "source_without_clause")
        report = replace(report, diagnostics=[found for found in report.diagnostics if found.code not in of_record])
    passed = report.passed and not (compared and compared.unexplained)
    if as_json:
        whole = {**report.as_json(language), "passed": passed, "source": compared and compared.as_json(language)}
        typer.echo(dump_json([whole], indent=True))
    else:
        typer.echo(printable("\n".join(_for_people(report, language))))
        if compared:
            typer.echo(f"\n{sources.for_people(compared, language)}")
    if not passed:
        raise typer.Exit(REFUSED)


def _require_existing(name: str, language: str) -> None:
    from engine.load import bundled_ids
    from engine.model import did_you_mean, nearest

    try:
        exists = name in bundled_ids() or (name and Path(name).exists())
    except OSError:
        exists = False
    if not exists:
        hint = did_you_mean(nearest(name, bundled_ids()))
        stop(worded_code("check_command.no_such_rulebook", language, name=name, hint=hint), WRONG_CALL)


def _checked(name: str) -> "CheckReport":
    from engine import CheckReport, RulebookError, check_source
    from engine.load import find_source

    try:
        return check_source(*find_source(name), may_fork=True)
    except RulebookError as error:
        return CheckReport(name, error.diagnostics)


def _mutated(name: str) -> "MutantReport":
    from engine import load_rulebook
    from engine.analyse import try_mutants

    return try_mutants(load_rulebook(name))


def _for_people(report: "CheckReport", language: str) -> Iterator[str]:
    from engine import dump_json

    def say(name: str, **arguments: Any) -> str:
        return worded_code(f"check_command.{name}", language, **arguments)

    for diagnostic in report.diagnostics:
        example, cited = diagnostic.as_json().get("example", {}), report.citations.get(diagnostic)
        shown = say("citation", article=cited.article, title=cited.title) if cited and cited.article else ""
        for name in (name for name in ("request", "compared_with") if name in example):
            shown += say(name, request=dump_json(example[name]).decode())
        yield f"{diagnostic.as_text(language)}{shown}\n"
    severities = Counter(diagnostic.severity for diagnostic in report.diagnostics)
    counts = ", ".join(say(kind, count=severities[kind]) for kind in ("error", "warning", "note") if severities[kind])
    yield say("passes" if report.passed else "fails", rulebook=report.rulebook) + (f" ({counts})" if counts else "")
    if report.coverage:
        passing, clauses = sum(not outcome.differences for outcome in report.outcomes), len(report.coverage.examples_of)
        yield say("examples", passing=passing, total=report.examples)
        yield say("coverage", reached=clauses - len(report.coverage.unreached), total=clauses)
    for about, tally in report.proofs.items():
        if tally.total:
            left_open = say("left_open", count=tally.undecided) if tally.undecided else ""
            yield say(about, proved=tally.proved, total=tally.total) + left_open
    if verdicts := Counter[str](found.verdict for found in report.guarantees):
        counted = {verdict: verdicts[verdict] for verdict in ("proved", "undecided", "broken")}
        waivers = sum(len(found.waivers) for found in report.guarantees)
        yield say("guarantees", total=len(report.guarantees), waivers=waivers, **counted)
