"""How each type is written in a response. Numbers go out as strings, so that no client reads them as floats."""

from collections.abc import Callable
from datetime import date
from functools import partial
from typing import Any

from engine.model.calendar import Calendar, Span, is_endless, month_and_day
from engine.model.numbers import HUNDRED, Number, decimals, two_decimals
from engine.model.types import PERCENT, Type, is_currency

_HUNDREDTHS_OF_POINTS = HUNDRED * HUNDRED


def serializer(found: Type, calendar: Calendar) -> Callable[[Any], Any]:
    if found.is_money:
        return two_decimals
    if found == PERCENT:
        return _points
    if found.is_numeric:
        return partial(decimals, at_least=2 if any(is_currency(unit) for unit, _ in found.unit) else 0)
    if found.item:
        entry = serializer(found.item, calendar)
        return lambda entries: {key: entry(value) for key, value in entries.items()}
    if found.kind in ("time", "deadline"):
        return partial(_time, calendar)
    return _PLAIN[found.kind]


def _points(fraction: Number) -> str:
    return two_decimals(fraction, _HUNDREDTHS_OF_POINTS)


def _time(calendar: Calendar, moment: int | Span) -> str | None:
    if not isinstance(moment, Span):
        return None if is_endless(moment) else calendar.local(moment).isoformat()
    return _date(moment.day) if moment.is_whole_day else calendar.local(moment.first).replace(tzinfo=None).isoformat()


def _date(day: int) -> str | None:
    return None if is_endless(day) else date.fromordinal(day).isoformat()


_PLAIN: dict[str, Callable[[Any], Any]] = {
    "boolean": bool,
    "text": str,
    "choice": str,
    "set": list,
    "date": _date,
    "clock": lambda minutes: "{:02}:{:02}".format(*divmod(minutes, 60)),
    "day_of_year": lambda position: "--{:02}-{:02}".format(*month_and_day(position)),
}
