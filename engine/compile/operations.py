"""What each operation of a formula does."""

import operator
from collections.abc import Callable
from functools import lru_cache, partial
from importlib import import_module
from typing import Any

from engine.model import calendar as dates
from engine.model.calendar import HOUR, Calendar, Span, as_date, certain, is_endless
from engine.model.figures import plain_text
from engine.model.messages import Message
from engine.model.numbers import ONE, Number, round_down, round_half_up
from engine.model.problems import CannotCompute

# Those that Python itself writes between their two arguments.
INFIX: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
    "in": lambda item, among: item in among,
}


def operations(calendar: Calendar) -> dict[str, Callable[..., Any]]:
    return {
        **INFIX,
        "not": operator.not_,
        "negative": operator.neg,
        "min": min,
        "max": max,
        "abs": abs,
        "none_of": lambda *found: not any(found),
        "as_number": _unchanged,
        "as_percent": _unchanged,
        "round": round_half_up,
        "floor": round_down,
        "ceil": lambda value, scale: -round_down(-value, scale),
        "same_text": lambda first, second: plain_text(first) == plain_text(second),
        "well_formed": _well_formed,
        "at": calendar.at,
        "of": dates.in_year,
        "day": calendar.day,
        "year": lambda day: ONE * as_date(day).year,
        "day_of_year": _day_of_year,
        "non_holiday": calendar.first_non_holiday,
        "by_day": calendar.whole_day,
        "by_time": _unchanged,
        "add_days": dates.add_days,
        "add_working_days": partial(calendar.add_open_days, open_weekdays=5),
        "add_non_holiday_days": partial(calendar.add_open_days, open_weekdays=6),
        "add_months": dates.add_months,
        "add_years": lambda day, count: dates.add_months(day, count * 12),
        "add_hours": calendar.add_hours,
        "add_working_hours": calendar.add_working_hours,
        "days_between": _elapsed,
        "hours_between": lambda end, start: _elapsed(end, start) / HOUR,
    }


def _unchanged(value: Any) -> Any:
    return value


@lru_cache(maxsize=4096)
def _day_of_year(day: int) -> int:
    found = as_date(day)
    return dates.day_of_year(found.month, found.day)


def _elapsed(end: int | Span, start: int | Span) -> Number:
    if is_endless(end) or is_endless(start):
        raise CannotCompute(Message("compute.date_not_given"))
    return ONE * (certain(end) - certain(start))


def _well_formed(text: str, formats: str) -> bool:
    checks = (getattr(import_module(f"stdnum.{name}"), "is_valid", None) for name in formats.split())
    return any(is_valid and is_valid(text) for is_valid in checks)
