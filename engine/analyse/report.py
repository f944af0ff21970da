"""Everything that `clausola check` says about one rulebook."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from engine.model.diagnostics import Diagnostic
from engine.model.messages import ENGLISH

if TYPE_CHECKING:
    from engine.analyse.coverage import Coverage
    from engine.analyse.examples import Outcome
    from engine.analyse.tally import GuaranteeVerdict, Tally


@dataclass(frozen=True)
class Citation:
    clause: str
    title: str
    article: str


@dataclass(frozen=True)
class CheckReport:
    rulebook: str  # its id or, where not even that can be read, its origin
    diagnostics: list[Diagnostic]
    examples: int = 0
    outcomes: list[Outcome] = field(default_factory=list, repr=False)  # of each example, in the files' order
    coverage: Coverage | None = None  # None for a shared part, and where the examples could not be run
    proofs: dict[str, Tally] = field(default_factory=dict)  # for values, tables and formulas, where they were tried
    guarantees: list[GuaranteeVerdict] = field(default_factory=list)
    not_reached: list[str] = field(default_factory=list)  # the stages that a deadline left unfinished
    citations: dict[Diagnostic, Citation] = field(default_factory=dict, repr=False)  # of those that are in a clause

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
            "guarantees": [verdict.as_json() for verdict in self.guarantees],
            "not_reached": self.not_reached,
            "diagnostics": [found.as_json(language) | self._cited(found) for found in self.diagnostics],
        }

    def _cited(self, found: Diagnostic) -> dict[str, Any]:
        citation = self.citations.get(found)
        return {"clause": citation and citation.clause, "article": citation and citation.article}
