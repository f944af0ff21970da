"""The way into the checker."""

from engine.analyse.deadline import Deadline
from engine.analyse.report import CheckReport
from engine.load.source import Resolver, Source, bundled_source
from engine.model.diagnostics import RulebookError
from engine.rulebook import Rulebook


def check_source(source: Source, resolve: Resolver = bundled_source, deadline: Deadline | None = None) -> CheckReport:
    """Compiles a rulebook, analyses it and runs its examples. What is wrong is in the report: it does not raise."""
    from engine.analyse.inspection import run_checks  # so that answering a request does not wait for them to load
    from engine.sources.findings import source_findings

    try:
        rulebook = Rulebook.from_source(source, resolve)
    except RulebookError as error:
        return CheckReport(_name_of(source), error.diagnostics)
    return run_checks(rulebook, source_findings(rulebook), deadline)


def _name_of(source: Source) -> str:
    try:
        return source.id
    except RulebookError:
        return source.origin
