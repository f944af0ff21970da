"""An impact's figures. Each parcel has its own, and they add up."""

from collections import defaultdict
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from engine.model.figures import plain_text
from engine.portfolio.impact.causes import Cause
from engine.portfolio.tally import EXACT, NOTHING, Refusals

Json = dict[str, Any]
COMPARED, REFUSED = ("gain", "lose", "same"), ("only_old", "only_new", "neither")
HELD = ("held_new", "held_old", "held_both")
OUTCOMES = (*COMPARED, *REFUSED, *HELD)
LARGEST = 20


@dataclass(slots=True)
class Sum:
    count: int = 0
    gain: int = 0
    lose: int = 0
    before: Decimal = NOTHING
    after: Decimal = NOTHING

    @classmethod
    def of(cls, before: Decimal, after: Decimal) -> "Sum":
        return cls(1, int(after > before), int(after < before), before, after)

    @property
    def difference(self) -> Decimal:
        return EXACT.subtract(self.after, self.before)

    def add(self, other: "Sum") -> None:
        self.count += other.count
        self.gain += other.gain
        self.lose += other.lose
        self.before, self.after = EXACT.add(self.before, other.before), EXACT.add(self.after, other.after)

    def as_json(self) -> Json:
        amounts = {"before": str(self.before), "after": str(self.after), "difference": str(self.difference)}
        return {"count": self.count, "gain": self.gain, "lose": self.lose, **amounts}


@dataclass
class Sums:
    outcomes: dict[str, Sum] = field(default_factory=lambda: defaultdict(Sum))
    causes: dict[Cause, Sum] = field(default_factory=lambda: defaultdict(Sum))
    # By dimension and by value without case or accents, under the spelling that came first.
    groups: dict[tuple[str, str], tuple[str, Sum]] = field(default_factory=dict)
    largest: list[Json] = field(default_factory=list)
    refusals: Refusals = field(default_factory=Refusals)

    def group(self, dimension: str, value: str) -> Sum:
        key = dimension, plain_text(value)
        return (self.groups.get(key) or self.groups.setdefault(key, (value, Sum())))[1]

    def keep_largest(self, changes: list[Json]) -> None:
        self.largest = sorted(self.largest + changes, key=lambda change: -abs(Decimal(change["difference"])))[:LARGEST]

    def add(self, other: "Sums") -> None:
        for outcome, counted in other.outcomes.items():
            self.outcomes[outcome].add(counted)
        for cause, counted in other.causes.items():
            self.causes[cause].add(counted)
        for (dimension, _), (value, counted) in other.groups.items():
            self.group(dimension, value).add(counted)
        self.keep_largest(other.largest)
        self.refusals.add(other.refusals)

    @property
    def total(self) -> Sum:
        """Of the requests that both versions answer, and neither holds."""
        total = Sum()
        for outcome in COMPARED:
            total.add(self.outcomes[outcome])
        return total
