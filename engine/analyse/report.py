"""Everything that `clausola check` says about one rulebook."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from engine.model.diagnostics import Diagnostic
from engine.model.messages import ENGLISH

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

    def as_json(self, language: str = ENGLISH) -> dict[str, Any]:
        return {
            "rulebook": self.rulebook,
            "passed": self.passed,
            "examples": self.examples,
            "outcomes": [outcome.as_json(language) for outcome in self.outcomes],
            "coverage": self.coverage and self.coverage.as_json(),
            "proofs": {about: tally.as_json() for about, tally in self.proofs.items()},
            "diagnostics": [diagnostic.as_json(language) for diagnostic in self.diagnostics],
        }
