"""Figures as a rulebook writes them: 20%, 500 EUR, 3 working days, 12:00, 20 November, 2021-03-27."""

import re
import unicodedata
from datetime import date
from decimal import Decimal
from functools import lru_cache
from typing import Any

from engine.model import types
from engine.model.calendar import day_of_year
from engine.model.messages import Message, message_of
from engine.model.numbers import HUNDRED, exact
from engine.model.types import DURATION_UNITS, Type

MONTHS = (
    "January", "February", "March", "April", "May", "June",
    "July", "August", "September", "October", "November", "December",
)  # fmt: skip
_NUMBER = r"[0-9]+(?:\.[0-9]+)?"
_DURATION = "|".join(f"{unit}?" for unit in sorted(DURATION_UNITS, key=len, reverse=True))
_DATE, _CLOCK = r"[0-9]{4}-[0-9]{2}-[0-9]{2}", r"[0-9]{1,2}:[0-9]{2}"

# Inside a formula a word after a number could be a keyword, so other units are left to parameters.
IN_FORMULA = rf"{_DATE}|{_CLOCK}|{_NUMBER}(?: ?%|\s+(?:{_DURATION}|{'|'.join(MONTHS)}|[A-Z]{{3}})\b)?"
_MEASURE = re.compile(rf"([-+]?{_NUMBER})\s*(%|[^\W\d][\w/ -]*|°\w+)?")
_FRACTION = re.compile(r"([0-9]+)/([1-9][0-9]*)")
_EXAMPLES = ("20%", "4.5", "500 EUR", "80 mm", "3 days", "12:00", "20 November", "2025-03-27")


def as_written(scalar: object) -> str:
    if isinstance(scalar, bool):
        return "true" if scalar else "false"
    return format(scalar, "f") if isinstance(scalar, Decimal) else str(scalar)


@lru_cache(maxsize=8192)  # the cells of tables repeat, and an edit reads them all again
def read_figure(written: str) -> tuple[Any, Type]:
    """Raises ValueError with a whole sentence."""
    try:
        return _read(" ".join(written.split()))
    except ValueError as error:
        raise ValueError(Message("figures.unreadable", written=written, reason=message_of(error))) from None


def _read(text: str) -> tuple[Any, Type]:
    if text in ("true", "false"):
        return text == "true", types.BOOLEAN
    if re.fullmatch(_DATE, text):
        return read_date(text).toordinal(), types.DATE
    if re.fullmatch(_CLOCK, text):
        hours, minutes = map(int, text.split(":"))
        if minutes > 59 or hours * 60 + minutes > 24 * 60:
            raise ValueError(Message("figures.clock_range"))
        return hours * 60 + minutes, types.CLOCK
    if fraction := _FRACTION.fullmatch(text):
        return exact(fraction[1]) / exact(fraction[2]), types.PERCENT
    if not (measure := _MEASURE.fullmatch(text)):
        raise ValueError(Message("figures.form", examples=_EXAMPLES))
    number, unit = exact(measure[1]), measure[2]
    if unit is None:
        return number, types.NUMBER
    if unit == "%":
        return number / HUNDRED, types.PERCENT
    if unit in MONTHS and number.denominator == 1 and 1 <= number <= 31:
        return day_of_year(MONTHS.index(unit) + 1, int(number)), types.DAY_OF_YEAR
    if unit in MONTHS:
        raise ValueError(Message("figures.no_such_day"))
    return number, types.quantity(f"{unit}s" if f"{unit}s" in DURATION_UNITS else unit)


def read_date(text: str) -> date:
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise ValueError(Message("figures.no_such_date")) from None


@lru_cache(maxsize=8192)
def read_as(written: str, expected: Type) -> Any:
    """Where the type is known (a cell, a bound) the unit may be left out: 29 in a column of percentages is 29%."""
    value, found = read_figure(written)
    if found == expected:
        return value
    if found == types.NUMBER and expected.is_numeric:
        return value / HUNDRED if expected == types.PERCENT else value
    raise ValueError(Message("figures.wrong_type", written=written, found=found.described, wanted=expected.described))


@lru_cache(maxsize=4096)
def plain_text(text: str) -> str:
    """Text as it is compared: without case, accents or punctuation."""
    letters = (c for c in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(c))
    return " ".join("".join(c if c.isalnum() else " " for c in letters).split())
