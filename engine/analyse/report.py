"""Everything that `clausola check` says about one rulebook."""

from dataclasses import dataclass
from typing import Any

from engine.analyse.examples import run_examples
from engine.load.source import Resolver, Source, bundled_source
from engine.model.diagnostics import Diagnostic, RulebookError, in_file_order
from engine.rulebook import Rulebook


@dataclass(frozen=True)
class CheckReport:
    rulebook: str
    diagnostics: list[Diagnostic]
    examples: int = 0

    @property
    def passed(self) -> bool:
        return not any(diagnostic.severity == "error" for diagnostic in self.diagnostics)

    def as_json(self) -> dict[str, Any]:
        return {
            "rulebook": self.rulebook,
            "passed": self.passed,
            "examples": self.examples,
            "diagnostics": [diagnostic.as_json() for diagnostic in self.diagnostics],
        }


def check_source(source: Source, resolve: Resolver = bundled_source) -> CheckReport:
    try:
        rulebook = Rulebook.from_source(source, resolve)
        outcomes = run_examples(rulebook)
    except RulebookError as error:
        return CheckReport(source.origin, error.diagnostics)
    failures = [
        Diagnostic("example_fails", f"the example '{outcome.example.name}' fails: {difference}", outcome.example.place)
        for outcome in outcomes
        for difference in outcome.differences
    ]
    return CheckReport(rulebook.id, in_file_order(failures), len(outcomes))
