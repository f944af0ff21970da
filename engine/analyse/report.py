"""Everything that `clausola check` says about one rulebook."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from engine.load.source import Resolver, Source, bundled_source
from engine.model.diagnostics import Diagnostic, RulebookError, in_file_order
from engine.rulebook import Rulebook

if TYPE_CHECKING:
    from engine.analyse.coverage import Coverage
    from engine.analyse.examples import Outcome


@dataclass(frozen=True)
class CheckReport:
    rulebook: str  # its id or, where not even that can be read, its origin
    diagnostics: list[Diagnostic]
    examples: int = 0
    outcomes: list[Outcome] = field(default_factory=list, repr=False)  # of each example, in the files' order
    coverage: Coverage | None = None  # None for a shared part, and where the examples could not be run

    @property
    def passed(self) -> bool:
        return not any(diagnostic.severity == "error" for diagnostic in self.diagnostics)

    def as_json(self) -> dict[str, Any]:
        return {
            "rulebook": self.rulebook,
            "passed": self.passed,
            "examples": self.examples,
            "outcomes": [outcome.as_json() for outcome in self.outcomes],
            "coverage": self.coverage and self.coverage.as_json(),
            "diagnostics": [diagnostic.as_json() for diagnostic in self.diagnostics],
        }


def check_source(source: Source, resolve: Resolver = bundled_source) -> CheckReport:
    """Compiles a rulebook, analyses it and runs its examples. What is wrong is in the report: it does not raise."""
    # Imported here, so that answering a request does not wait for the analysis to load.
    from engine.analyse.coverage import measure_coverage, unreached_clauses
    from engine.analyse.drift import drift
    from engine.analyse.examples import example_faults, run_examples
    from engine.analyse.references import dangling_references
    from engine.analyse.subject import Subject
    from engine.analyse.tables import table_faults
    from engine.analyse.unused import unused_names

    try:
        subject = Subject(Rulebook.from_source(source, resolve))
    except RulebookError as error:
        return CheckReport(_name_of(source), error.diagnostics)
    found = [*table_faults(subject), *drift(subject)]
    if subject.abstract:
        return CheckReport(source.id, in_file_order(found))
    found += [*unused_names(subject), *dangling_references(subject)]
    try:
        outcomes = run_examples(subject.rulebook)
    except RulebookError as error:
        return CheckReport(source.id, in_file_order(found + error.diagnostics))
    coverage = measure_coverage(subject, outcomes)
    found += example_faults(subject.rulebook, outcomes)
    if outcomes:
        found += unreached_clauses(subject, coverage, set())
    return CheckReport(source.id, in_file_order(found), len(outcomes), outcomes, coverage)


def _name_of(source: Source) -> str:
    try:
        return source.id
    except RulebookError:
        return source.origin
