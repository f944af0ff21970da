"""What `clausola check --mutants` says about one rulebook."""

from dataclasses import dataclass, field
from typing import Any, Literal

from engine.analyse.mutants.changes import KINDS, Kind, Mutant
from engine.model.diagnostics import Diagnostic
from engine.model.messages import ENGLISH, Message, Named, in_language


@dataclass(frozen=True)
class Witness:
    """A request that the change would answer differently. What the contract answers is for a person to work out."""

    question: str
    request: dict[str, Any]
    readings: dict[str, str]
    differs_at: list[str]  # pointers into the result
    example: str = ""  # that already makes this request, and expects too little of it


@dataclass(frozen=True)
class Verdict:
    mutant: Mutant
    owner: Named
    article: str
    status: Literal["noticed", "survived", "equivalent"]
    witness: Witness | None = None

    @property
    def diagnostic(self) -> Diagnostic:
        mutant, witness = self.mutant, self.witness
        said = {"article": self.article, "name": mutant.name, "old": mutant.old, "new": mutant.new}
        outlook = "equivalent" if self.status == "equivalent" else "none_found" if not witness else "found"
        message = Message(
            f"mutants.{'expects_too_little' if witness and witness.example else outlook}",
            change=Message(f"mutants.of_{mutant.kind}", owner=self.owner, **said),
            paths=witness.differs_at[:3] if witness else [],
            example=witness.example if witness else "",
        )
        return Diagnostic(f"mutant_{self.status}", message, mutant.place, "note")

    def as_json(self, language: str = ENGLISH) -> dict[str, Any]:
        mutant, witness, place = self.mutant, self.witness, self.mutant.place
        return {
            "kind": mutant.kind,
            "table" if mutant.kind == "cells" else "clause": mutant.owner,
            **{"article": self.article, "name": mutant.name, "old": mutant.old, "new": mutant.new},
            "message": str(in_language(self.diagnostic.message, language)),
            **{"file": place.file, "line": place.line, "column": place.column},
            "example": witness
            and {"question": witness.question, "request": witness.request, "readings": witness.readings},
            "differs_at": witness.differs_at if witness else [],
        }


@dataclass(frozen=True)
class Score:
    noticed: int
    survived: int
    equivalent: int

    @property
    def percent(self) -> int | None:
        """Rounded down. Equivalent changes do not count."""
        return 100 * self.noticed // total if (total := self.noticed + self.survived) else None


@dataclass(frozen=True)
class MutantReport:
    verdicts: list[Verdict]
    only_printed: list[str] = field(default_factory=list)  # parameters and tables that no formula reads
    too_large: list[str] = field(default_factory=list)  # tables that were left alone

    def score(self, *kinds: Kind) -> Score:
        statuses = [verdict.status for verdict in self.verdicts if verdict.mutant.kind in kinds]
        return Score(statuses.count("noticed"), statuses.count("survived"), statuses.count("equivalent"))

    @property
    def scores(self) -> dict[str, Score]:
        return {**{kind: self.score(kind) for kind in KINDS}, "clauses": self.score("figures", "comparisons")}

    @property
    def survivors(self) -> list[Verdict]:
        return [verdict for verdict in self.verdicts if verdict.status == "survived"]

    def as_json(self, language: str = ENGLISH) -> dict[str, Any]:
        return {
            "scores": {name: {**vars(score), "percent": score.percent} for name, score in self.scores.items()},
            "survivors": [verdict.as_json(language) for verdict in self.survivors],
            "equivalent": [verdict.as_json(language) for verdict in self.verdicts if verdict.status == "equivalent"],
            "only_printed": self.only_printed,
            "too_large": self.too_large,
        }
