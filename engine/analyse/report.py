"""Everything that `clausola check` says about one rulebook."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from engine.load.source import Resolver, Source, bundled_source
from engine.model.diagnostics import Diagnostic, RulebookError
from engine.rulebook import Rulebook

if TYPE_CHECKING:
    from engine.analyse.coverage import Coverage
    from engine.analyse.examples import Outcome
    from engine.analyse.tally import Tally


@dataclass(frozen=True)
class CheckReport:
    rulebook: str  # its id or, where not even that can be read, its origin
    diagnostics: list[Diagnostic]
    examples: int = 0
    outcomes: list[Outcome] = field(default_factory=list, repr=False)  # of each example, in the files' order
    coverage: Coverage | None = None  # None for a shared part, and where the examples could not be run
    proofs: dict[str, Tally] = field(default_factory=dict)  # for "values" and "tables"; empty where none was tried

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
            "proofs": {about: tally.as_json() for about, tally in self.proofs.items()},
            "diagnostics": [diagnostic.as_json() for diagnostic in self.diagnostics],
        }


def check_source(source: Source, resolve: Resolver = bundled_source) -> CheckReport:
    """Compiles a rulebook, analyses it and runs its examples. What is wrong is in the report: it does not raise."""
    from engine.analyse.inspection import inspected  # so that answering a request does not wait for it to load

    try:
        rulebook = Rulebook.from_source(source, resolve)
    except RulebookError as error:
        return CheckReport(_name_of(source), error.diagnostics)
    return inspected(rulebook)


def _name_of(source: Source) -> str:
    try:
        return source.id
    except RulebookError:
        return source.origin
