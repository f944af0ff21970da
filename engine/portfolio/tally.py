"""What every run counts, whatever its question."""

from collections import Counter
from dataclasses import dataclass, field
from decimal import MAX_PREC, Context, Decimal
from typing import Any

from engine import Rulebook
from engine.model.messages import Message
from engine.portfolio.faults import MONTH_FIRST, Fault

LISTED_FAULTS = 100
NOTHING = Decimal("0.00")
EXACT = Context(prec=MAX_PREC)  # no sum is ever rounded
_EMPTY = Message("portfolio.empty")
_MONTH_FIRST = Message("portfolio.month_first")


@dataclass
class Refusals:
    """The first faults, each with its request's key, and how many there are of each code."""

    first: list[tuple[str, Fault]] = field(default_factory=list)
    codes: Counter[str] = field(default_factory=Counter)

    def note(self, key: str, faults: list[Fault]) -> None:
        self.first += [(key, fault) for fault in faults[: LISTED_FAULTS - len(self.first)]]
        self.codes.update(fault.code for fault in faults)

    def add(self, other: "Refusals") -> None:
        self.first += other.first[: LISTED_FAULTS - len(self.first)]
        self.codes += other.codes

    def warnings(self, requests: int) -> list[str]:
        return [_EMPTY] if not requests else [_MONTH_FIRST] if self.codes[MONTH_FIRST] else []

    def as_json(self) -> dict[str, Any]:
        return {
            "faults": [{"key": key, **fault.as_json()} for key, fault in self.first],
            "fault_count": self.codes.total(),
        }


def identity(rulebook: Rulebook) -> dict[str, str]:
    return {"id": rulebook.id, "title": rulebook.title, "version": rulebook.version, "digest": rulebook.digest}
