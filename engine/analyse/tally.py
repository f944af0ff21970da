"""What the proofs leave in a report, without the machinery that made it."""

from dataclasses import asdict, dataclass, field
from typing import Any, Literal

from engine.model.diagnostics import Diagnostic
from engine.model.messages import ENGLISH

NOT_DECIDED = "not_decided"
Verdict = Literal["proved", "broken", "undecided"]


@dataclass
class Tally:
    proved: int = 0
    failed: int = 0
    undecided: int = 0

    def count(self, diagnostics: list[Diagnostic], was_tried: bool = True) -> None:
        """Counts one value or table, by what was said of it."""
        if any(diagnostic.severity == "error" for diagnostic in diagnostics):
            self.failed += 1
        elif any(diagnostic.code == NOT_DECIDED for diagnostic in diagnostics) or not was_tried:
            self.undecided += 1
        else:
            self.proved += 1

    @property
    def total(self) -> int:
        return self.proved + self.failed + self.undecided

    def as_json(self) -> dict[str, int]:
        return asdict(self)


@dataclass(frozen=True)
class Counterexample(Diagnostic):
    """A fault, with a request on which the engine was seen to meet it."""

    question: str = ""
    readings: dict[str, str] = field(default_factory=dict, compare=False)
    request: dict[str, Any] = field(default_factory=dict, compare=False)
    compared_with: dict[str, Any] | None = field(default=None, compare=False)  # the first of two requests

    def as_json(self, language: str = ENGLISH) -> dict[str, Any]:
        example = {"question": self.question, "readings": self.readings, "request": self.request}
        other = {} if self.compared_with is None else {"compared_with": self.compared_with}
        return {**super().as_json(language), "example": example | other}


@dataclass(frozen=True)
class GuaranteeVerdict:
    name: str
    title: str
    verdict: Verdict  # of what its waivers leave
    tried: int  # generated requests, or pairs of them
    waivers: tuple[str, ...]

    def as_json(self) -> dict[str, Any]:
        return {**asdict(self), "waivers": list(self.waivers)}
