"""The calendar as terms. What is hard (holidays, the length of a month, a change of the clocks) is only bounded."""

from collections.abc import Callable, Hashable
from typing import Literal

from engine.model.numbers import ONE, ZERO
from engine.operations.solver import DAY, Encoder, Symbolic

_LEAP_DAY = 60


def at(solver: Encoder, day: Symbolic, clock: Symbolic) -> Symbolic:
    change = solver.clock_change(("at", day, clock), clock)
    return solver.unless_endless(day, solver.terms.plus(solver.terms.times(DAY, day), clock, change))


def day(solver: Encoder, time: Symbolic) -> Symbolic:
    return solver.unless_endless(time, solver.terms.floor(solver.terms.times(ONE / DAY, time)))


def add_days(solver: Encoder, day: Symbolic, count: Symbolic) -> Symbolic:
    return solver.unless_endless(day, solver.terms.plus(day, count))


def add_roughly(unit: str, fewest_days: int, most_days: int) -> Callable[[Encoder, Symbolic, Symbolic], Symbolic]:
    """For a unit that lasts from `fewest_days` to `most_days`."""

    def encoding(solver: Encoder, day: Symbolic, count: Symbolic) -> Symbolic:
        least, most = (solver.terms.times(days, count) for days in (fewest_days, most_days))
        return add_days(solver, day, solver.between(least, most, (unit, day, count)))

    return encoding


def non_holiday(solver: Encoder, day: Symbolic) -> Symbolic:
    return day if solver.is_search else add_days(solver, day, _closed(solver, "integer", ("holidays", day)))


def add_open_days(unit: str) -> Callable[[Encoder, Symbolic, Symbolic], Symbolic]:
    """Each lasts a day at least, and no bound holds for the run of holidays in every country."""

    def encoding(solver: Encoder, day: Symbolic, count: Symbolic) -> Symbolic:
        terms, closed = solver.terms, _closed(solver, "integer", (unit, day, count))
        skipped = terms.choose(
            terms.less(0, count), closed, terms.choose(terms.less(count, 0), terms.times(-ONE, closed), ZERO)
        )
        return add_days(solver, day, terms.plus(count, skipped))

    return encoding


def _closed(solver: Encoder, sort: Literal["integer", "real"], key: Hashable) -> Symbolic:
    """How long holidays last."""
    return ZERO if solver.is_search else solver.terms.unknown(sort, key, lambda found: solver.terms.at_most(0, found))


def add_hours(solver: Encoder, time: Symbolic, count: Symbolic) -> Symbolic:
    change = solver.clock_change(("add_hours", time, count))
    return solver.unless_endless(time, solver.terms.plus(time, solver.terms.times(60, count), change))


def add_working_hours(solver: Encoder, time: Symbolic, count: Symbolic) -> Symbolic:
    terms, pauses = solver.terms, _closed(solver, "real", ("add_working_hours", time, count))
    return solver.unless_endless(time, terms.plus(add_hours(solver, time, count), pauses))


def hours_between(solver: Encoder, end: Symbolic, start: Symbolic) -> Symbolic:
    terms, change = solver.terms, solver.clock_change(("hours_between", end, start))
    return terms.times(ONE / 60, terms.plus(terms.minus(end, start), change))


def _new_year(solver: Encoder, year: Symbolic) -> Symbolic:
    terms, past = solver.terms, solver.terms.minus(year, 1)
    if not (solver.is_constant(year) or solver.is_search):
        return terms.unknown("integer", ("new_year", year))
    fours, hundreds, four_hundreds = (terms.floor(terms.times(ONE / n, past)) for n in (4, 100, 400))
    return terms.plus(terms.times(365, past), fours, terms.times(-ONE, hundreds), four_hundreds, 1)


def _is_leap(solver: Encoder, year: Symbolic) -> Symbolic:
    terms = solver.terms
    if not (solver.is_constant(year) or solver.is_search):
        return terms.unknown("boolean", ("leap", year))
    return terms.equal(terms.minus(_new_year(solver, terms.plus(year, 1)), _new_year(solver, year)), 366)


def in_year(solver: Encoder, position: Symbolic, year: Symbolic) -> Symbolic:
    terms = solver.terms
    skips_leap_day = terms.both(terms.less(_LEAP_DAY, position), terms.no(_is_leap(solver, year)))
    return terms.plus(_new_year(solver, year), position, terms.choose(skips_leap_day, -2, -1))


def year(solver: Encoder, day: Symbolic) -> Symbolic:
    def holds(found: Symbolic) -> Symbolic:
        return solver.terms.within(day, in_year(solver, 1, found), in_year(solver, 366, found))

    return solver.terms.unknown("integer", ("year", day, solver.is_search), holds)


def day_of_year(solver: Encoder, day: Symbolic) -> Symbolic:
    terms, its_year = solver.terms, year(solver, day)
    count = terms.plus(terms.minus(day, _new_year(solver, its_year)), 1)
    is_counted_right = terms.either(terms.less(count, _LEAP_DAY), _is_leap(solver, its_year))
    return terms.plus(count, terms.choose(is_counted_right, 0, 1))
