"""The types of facts, values and formulas."""

from collections import Counter
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal

from engine.model.messages import Message

if TYPE_CHECKING:
    from engine.model.places import Places

Kind = Literal[
    "number", "percent", "quantity", "boolean", "text", "choice", "set", "map",
    "date", "time", "deadline", "clock", "day_of_year", "invalid",
]  # fmt: skip
Unit = tuple[tuple[str, int], ...]  # base units with their powers: EUR/q is (("EUR", 1), ("q", -1))

DURATION_UNITS = ("days", "working days", "non-holiday days", "months", "years", "hours", "working hours")


@dataclass(frozen=True, eq=False)
class Type:
    """Money and durations are quantities, told apart by their unit."""

    kind: Kind
    unit: Unit = ()
    choice: str = ""  # of a choice, of a set's members, of a map's keys
    item: "Type | None" = None  # of a map's entries
    is_end: bool = False  # of a time: people write its midnight as 24:00
    places: "Places | None" = field(default=None, repr=False)  # of a text that names one of these

    def __eq__(self, other: object) -> bool:
        """`is_end` and `places` do not count. It is written out for speed: one rulebook asks it thousands of times."""
        if self is other or not isinstance(other, Type):
            return self is other
        return (
            self.kind == other.kind and self.unit == other.unit and self.choice == other.choice
        ) and self.item == other.item

    def __hash__(self) -> int:
        return hash((self.kind, self.unit, self.choice))

    @property
    def is_numeric(self) -> bool:
        return self.kind in ("number", "percent", "quantity")

    @property
    def is_ordered(self) -> bool:
        return self.is_numeric or self.kind in ("date", "time", "clock", "day_of_year")

    @property
    def base_unit(self) -> str:
        return self.unit[0][0] if len(self.unit) == 1 and self.unit[0][1] == 1 else ""

    @property
    def is_money(self) -> bool:
        return is_currency(self.base_unit)

    @property
    def is_duration(self) -> bool:
        return self.base_unit in DURATION_UNITS

    @property
    def unit_text(self) -> str:
        above = "·".join(name for name, power in self.unit for _ in range(power)) or "1"
        return "/".join([above, *(name for name, power in self.unit for _ in range(-power))])

    @property
    def described(self) -> Message:
        kind = "money" if self.is_money else self.kind
        item = self.item.described if self.item else ""
        return Message(f"types.{kind}", unit=self.unit_text, choice=self.choice, item=item)

    def __str__(self) -> str:
        return str(self.described)


NUMBER, PERCENT, BOOLEAN, TEXT = Type("number"), Type("percent"), Type("boolean"), Type("text")
DATE, TIME, DEADLINE = Type("date"), Type("time"), Type("deadline")
CLOCK, DAY_OF_YEAR = Type("clock"), Type("day_of_year")
INVALID = Type("invalid")  # of a formula already reported, so that one mistake gives one error


def is_currency(unit: str) -> bool:
    return len(unit) == 3 and unit.isalpha() and unit.isupper()


def quantity(written_unit: str) -> Type:
    above, *below = (part.strip() for part in written_unit.split("/"))
    return _with_powers(Counter({above: 1}), Counter(below))


def _with_powers(above: Counter[str], below: Counter[str]) -> Type:
    above.subtract(below)
    unit = tuple(sorted((name, power) for name, power in above.items() if power))
    return Type("quantity", unit) if unit else NUMBER


def product_type(left: Type, right: Type) -> Type:
    if left.unit or right.unit:
        powers = Counter(dict(left.unit))
        powers.update(dict(right.unit))
        return _with_powers(powers, Counter())
    return PERCENT if PERCENT in (left, right) else NUMBER


def quotient_type(left: Type, right: Type) -> Type:
    """A share of like things is a percentage; how many times one duration fits in another is a number."""
    if left == right:
        return NUMBER if left == NUMBER or left.is_duration else PERCENT
    if left.unit or right.unit:
        return _with_powers(Counter(dict(left.unit)), Counter(dict(right.unit)))
    return left


DAYS, HOURS = quantity("days"), quantity("hours")
