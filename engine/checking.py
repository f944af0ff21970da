"""The way into the checker."""

from engine.analyse.deadline import Deadline
from engine.analyse.report import CheckReport
from engine.load.source import Resolver, Source, bundled_source
from engine.model.diagnostics import RulebookError
from engine.rulebook import Rulebook


def check_source(
    source: Source, resolve: Resolver = bundled_source, deadline: Deadline | None = None, *, may_fork: bool = False
) -> CheckReport:
    """Compiles a rulebook, analyses it and runs its examples. What is wrong is in the report: it does not raise.

    With `may_fork`, and no deadline, other cores do a third of the work. The report is the same.
    """
    from engine.analyse.beside import at_once, in_a_fork
    from engine.analyse.inspection import run_checks  # so that answering a request does not wait for them to load
    from engine.sources.findings import source_findings

    try:
        rulebook = Rulebook.from_source(source, resolve)
    except RulebookError as error:
        return CheckReport(_name_of(source), error.diagnostics)
    beside = in_a_fork if may_fork and not deadline else at_once
    return run_checks(rulebook, source_findings(rulebook), deadline or Deadline(), beside)


def _name_of(source: Source) -> str:
    try:
        return source.id
    except RulebookError:
        return source.origin
