"""What the engine knows of one operation."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, IntEnum, auto
from functools import lru_cache, partial
from typing import Any, Literal

from engine.model.calendar import Calendar
from engine.model.types import Type
from engine.operations.solver import Encoder, Symbolic


class Accepts(Enum):
    """An argument that may have more than one type."""

    FIGURE = auto()
    ORDERED = auto()  # a figure, a date, a time, a time of day or a day of the year
    COMPARABLE = auto()  # those, true or false, and options
    DAY = auto()  # a date, or a time that counts as its day
    OPTION = auto()
    OPTIONS = auto()  # a set, or the keys of a mapping
    SCALE = auto()  # a constant, made from the decimals asked for: the result is a multiple of 1/scale


class Binding(IntEnum):
    """How tightly a phrase holds together: inside one that needs more, it is put in brackets."""

    LOOSE = 0
    SUM = 1
    PRODUCT = 2
    TIGHT = 3


@dataclass(frozen=True)
class Phrasing:
    """With neither `words` nor `sign`, the operation is not spoken and only its argument is."""

    words: str = ""  # a key of ui_templates/phrases/*.yaml
    sign: str = ""  # written between the two arguments
    binding: Binding = Binding.LOOSE
    of_dates: str = ""  # replaces `words` where the arguments are not figures


def type_of_first(*arguments: Type) -> Type:
    return arguments[0]


@dataclass(frozen=True, kw_only=True)
class Operation:
    name: str
    takes: tuple[Type | Accepts, ...]
    gives: Type | Callable[..., Type] = type_of_first
    value: Callable[..., Any]  # exact; raises CannotCompute or ZeroDivisionError where there is none
    encoding: Callable[..., Symbolic]  # of an Encoder and the arguments' terms; None where nothing is known
    phrasing: Phrasing
    recurs: bool = False  # requests ask it of the same few arguments, so its values are kept
    source: str = ""  # Python for the fast path, if it cannot fail; figures come as numerators over one denominator
    is_function: bool = False  # a formula calls it by name
    operator: str = ""  # it is what this sign means between arguments of exactly the types that it takes
    alike: bool = False  # all its arguments have one type
    repeats: bool = False  # its last argument may be given any number of times
    needs_calendar: bool = False  # `value` takes the rulebook's calendar first
    only_bounded: bool = False  # the encoding allows the exact value, but may allow others too
    opposite: str = ""  # the operation that is true exactly where this one is false
    whole: Literal["always", "if_arguments_are", "unknown"] = "unknown"  # whether it gives a whole number

    def exact(self, calendar: Calendar) -> Callable[..., Any]:
        value = partial(self.value, calendar) if self.needs_calendar else self.value
        return lru_cache(maxsize=8192)(value) if self.recurs else value

    def encode(self, solver: Encoder, *arguments: Symbolic) -> Symbolic | None:
        return self.encoding(solver, *arguments)

    def type_given(self, *arguments: Type) -> Type:
        return self.gives if isinstance(self.gives, Type) else self.gives(*arguments)


def unchanged(value: Any) -> Any:
    return value


def same_term(_: object, term: Symbolic) -> Symbolic:
    return term
