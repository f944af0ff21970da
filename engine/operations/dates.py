"""The operations on dates and times."""

from collections.abc import Callable
from functools import lru_cache, partial
from typing import Any

from engine.model import calendar as dates
from engine.model.calendar import HOUR, Calendar, Span, as_date, certain, is_endless
from engine.model.messages import Message
from engine.model.numbers import ONE, Number
from engine.model.problems import CannotCompute
from engine.model.types import CLOCK, DATE, DAY_OF_YEAR, DAYS, DEADLINE, HOURS, NUMBER, TIME, Type, quantity
from engine.operations import date_encodings as encodings
from engine.operations.record import Accepts, Binding, Operation, Phrasing, same_term, unchanged
from engine.operations.solver import Symbolic


@lru_cache(maxsize=4096)
def _day_of_year(day: int) -> int:
    found = as_date(day)
    return dates.day_of_year(found.month, found.day)


def _elapsed(end: int | Span, start: int | Span) -> Number:
    if is_endless(end) or is_endless(start):
        raise CannotCompute(Message("compute.date_not_given"))
    return ONE * (certain(end) - certain(start))


def _shift(
    moment: Type, unit: str, value: Callable[..., Any], encoding: Callable[..., Symbolic], needs_calendar: bool = False
) -> Operation:
    """A date or time plus a duration. Taking a duration away is adding its negative."""
    return Operation(
        name=f"add_{unit.replace(' ', '_').replace('-', '_')}",
        operator="+",
        takes=(moment, quantity(unit)),
        value=value,
        needs_calendar=needs_calendar,
        encoding=encoding,
        only_bounded=encoding is not encodings.add_days,
        phrasing=Phrasing(sign="+", binding=Binding.SUM),
    )


RECORDS = (
    _shift(DATE, "days", dates.add_days, encodings.add_days),
    _shift(DATE, "months", dates.add_months, encodings.add_roughly("months", 28, 31)),
    _shift(DATE, "years", lambda day, n: dates.add_months(day, n * 12), encodings.add_roughly("years", 365, 366)),
    _shift(
        DATE,
        "working days",
        partial(Calendar.add_open_days, open_weekdays=5),
        encodings.add_open_days("working days"),
        needs_calendar=True,
    ),
    _shift(
        DATE,
        "non-holiday days",
        partial(Calendar.add_open_days, open_weekdays=6),
        encodings.add_open_days("non-holiday days"),
        needs_calendar=True,
    ),
    _shift(TIME, "hours", Calendar.add_hours, encodings.add_hours, needs_calendar=True),
    _shift(TIME, "working hours", Calendar.add_working_hours, encodings.add_working_hours, needs_calendar=True),
    Operation(
        name="days_between",
        operator="-",
        takes=(DATE, DATE),
        gives=DAYS,
        value=_elapsed,
        encoding=lambda solver, end, start: solver.terms.minus(end, start),
        phrasing=Phrasing(sign="−", binding=Binding.SUM),
        whole="always",
    ),
    Operation(
        name="hours_between",
        operator="-",
        takes=(TIME, TIME),
        gives=HOURS,
        value=lambda end, start: _elapsed(end, start) / HOUR,
        encoding=encodings.hours_between,
        only_bounded=True,
        phrasing=Phrasing(sign="−", binding=Binding.SUM),
    ),
    Operation(
        name="at",
        takes=(DATE, CLOCK),
        gives=TIME,
        value=lambda calendar, day, clock: calendar.at(day, clock),
        recurs=True,
        needs_calendar=True,
        encoding=encodings.at,
        only_bounded=True,
        phrasing=Phrasing("at", binding=Binding.SUM),
    ),
    Operation(
        name="of",
        takes=(DAY_OF_YEAR, NUMBER),
        gives=DATE,
        value=dates.in_year,
        encoding=encodings.in_year,
        only_bounded=True,
        phrasing=Phrasing("of", binding=Binding.SUM),
    ),
    Operation(
        name="day",
        is_function=True,
        takes=(TIME,),
        gives=DATE,
        value=Calendar.day,
        source="{value}({0})",
        needs_calendar=True,
        encoding=encodings.day,
        phrasing=Phrasing(),
    ),
    Operation(
        name="year",
        is_function=True,
        takes=(Accepts.DAY,),
        gives=NUMBER,
        value=lambda day: ONE * as_date(day).year,
        encoding=encodings.year,
        only_bounded=True,
        phrasing=Phrasing("year", binding=Binding.SUM),
        whole="always",
    ),
    Operation(
        name="day_of_year",
        is_function=True,
        takes=(Accepts.DAY,),
        gives=DAY_OF_YEAR,
        value=_day_of_year,
        encoding=encodings.day_of_year,
        only_bounded=True,
        phrasing=Phrasing(),
    ),
    Operation(
        name="non_holiday",
        is_function=True,
        takes=(DATE,),
        value=Calendar.first_non_holiday,
        needs_calendar=True,
        encoding=encodings.non_holiday,
        only_bounded=True,
        phrasing=Phrasing("non_holiday"),
    ),
    Operation(
        name="by_day",
        takes=(DATE,),
        gives=DEADLINE,
        value=Calendar.whole_day,
        needs_calendar=True,
        encoding=same_term,
        phrasing=Phrasing(),
    ),
    Operation(name="by_time", takes=(TIME,), gives=DEADLINE, value=unchanged, encoding=same_term, phrasing=Phrasing()),
)
