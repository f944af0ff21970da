"""Each operation of a formula, as a term. In the open world, what is hard is an unknown that is only bounded."""

from collections.abc import Callable
from functools import partial, reduce
from typing import Any

from gmpy2 import mpq

from engine.analyse.proofs.facts import DAY
from engine.analyse.proofs.terms import Symbolic, Term
from engine.analyse.proofs.world import World
from engine.model.calendar import LONG_AGO, NEVER
from engine.model.numbers import ONE, ZERO
from engine.model.problems import CannotCompute

_HALF = mpq(1, 2)
_LEAP_DAY = 60
# The fewest and the most days that one unit can last.
_DAYS_IN = {
    "add_working_days": (1, 7),
    "add_non_holiday_days": (1, 7),
    "add_months": (28, 31),
    "add_years": (365, 366),
}
_ON_DATES = (*_DAYS_IN, "of", "year", "day_of_year")


class Arithmetic:
    def __init__(self, world: World, exactly: dict[str, Callable[..., Any]]) -> None:
        self.terms = terms = world.terms
        self._is_small, self._exactly = bool(world.size), exactly
        self._operations: dict[str, Callable[..., Symbolic]] = {
            "+": terms.plus,
            "-": terms.minus,
            "*": self.product,
            "/": self._quotient,
            "<": terms.less,
            "<=": terms.at_most,
            ">": lambda left, right: terms.less(right, left),
            ">=": lambda left, right: terms.at_most(right, left),
            "==": terms.equal,
            "same_text": terms.equal,
            "!=": lambda left, right: terms.no(terms.equal(left, right)),
            "not": terms.no,
            "none_of": lambda *found: terms.no(terms.any(found)),
            "negative": self._negative,
            "min": lambda *values: reduce(self.smaller, values),
            "max": lambda *values: reduce(self.greater, values),
            "abs": lambda value: self.greater(value, self._negative(value)),
            "floor": self.floor,
            "ceil": lambda value, scale: self._negative(self.floor(self._negative(value), scale)),
            "round": self._round,
            "at": lambda day, clock: self._finite(day, terms.plus(terms.times(DAY, day), clock)),
            "day": lambda time: self._finite(time, terms.floor(terms.times(mpq(1, DAY), time))),
            "add_days": lambda day, count: self._finite(day, terms.plus(day, count)),
            "add_hours": self._add_hours,
            "add_working_hours": self._add_working_hours,
            "days_between": terms.minus,
            "hours_between": self._hours_between,
            "of": self._of,
            "year": self._year,
            "day_of_year": self._day_of_year,
            **{name: partial(self._add_roughly, name) for name in _DAYS_IN},
            **dict.fromkeys(("as_number", "as_percent", "by_day", "by_time"), lambda value: value),
        }

    def apply(self, operation: str, arguments: list[Symbolic]) -> Symbolic | None:
        """None for an operation of which nothing is known."""
        if operation in _ON_DATES and not any(isinstance(argument, Term) for argument in arguments):
            try:
                return self._exactly[operation](int(arguments[0]), *map(mpq, arguments[1:]))
            except CannotCompute:
                return None
        return self._operations[operation](*arguments) if operation in self._operations else None

    def smaller(self, first: Symbolic, second: Symbolic) -> Symbolic:
        return self.terms.choose(self.terms.less(second, first), second, first)

    def greater(self, first: Symbolic, second: Symbolic) -> Symbolic:
        return self.terms.choose(self.terms.less(first, second), second, first)

    def _negative(self, value: Symbolic) -> Symbolic:
        return self.terms.times(-ONE, value)

    def product(self, left: Symbolic, right: Symbolic) -> Symbolic:
        terms = self.terms
        if self._is_small or not (isinstance(left, Term) and isinstance(right, Term)):
            return terms.times(left, right)
        left, right = sorted((left, right), key=lambda term: term.number)
        return terms.unknown("real", ("*", left, right), partial(self._is_product, left, right))

    def _is_product(self, left: Symbolic, right: Symbolic, product: Symbolic) -> Symbolic:
        """What is linear of a product: its sign, and whether it is more or less than each factor."""
        terms = self.terms
        facts = [terms.equal(terms.equal(product, 0), terms.either(terms.equal(left, 0), terms.equal(right, 0)))]
        for factor, other in ((left, right), (right, left)):
            facts += [
                terms.implies(terms.equal(factor, 1), terms.equal(product, other)),
                terms.implies(terms.less(0, other), terms.equal(terms.less(factor, 0), terms.less(product, 0))),
                terms.implies(terms.less(0, other), terms.equal(terms.less(factor, 1), terms.less(product, other))),
                terms.implies(terms.less(0, other), terms.equal(terms.less(1, factor), terms.less(other, product))),
            ]
        return terms.all(facts)

    def _quotient(self, left: Symbolic, right: Symbolic) -> Symbolic:
        terms = self.terms
        if not isinstance(right, Term):
            return terms.times(ONE / right, left) if right else ZERO

        def divides(quotient: Term) -> Symbolic:
            return terms.either(terms.equal(right, 0), terms.equal(self.product(quotient, right), left))

        return terms.unknown("real", ("/", left, right, self._is_small), divides)

    def floor(self, value: Symbolic, scale: Any) -> Symbolic:
        return self.terms.times(ONE / scale, self.terms.floor(self.terms.times(scale, value)))

    def _round(self, value: Symbolic, scale: Any) -> Symbolic:
        up, down = (self.floor(self.terms.plus(x, _HALF / scale), scale) for x in (value, self._negative(value)))
        return self.terms.choose(self.terms.less(value, 0), self._negative(down), up)

    def _finite(self, moment: Symbolic, result: Symbolic) -> Symbolic:
        """Nothing moves `never` and `long_ago`."""
        terms = self.terms
        if isinstance(moment, Term) and moment.axiom is not True:  # a fact, which is within the calendar
            return result
        return terms.choose(terms.both(terms.less(LONG_AGO, moment), terms.less(moment, NEVER)), result, moment)

    def _between(self, least: Symbolic, most: Symbolic, key: tuple[Any, ...]) -> Symbolic:
        """A small world takes the first of the two: the engine has the last word on what comes of it."""
        if self._is_small:
            return least
        terms, ends = self.terms, (self.smaller(least, most), self.greater(least, most))
        return terms.unknown("real", key, lambda found: terms.within(found, *ends))

    def _add_roughly(self, operation: str, day: Symbolic, count: Symbolic) -> Symbolic:
        least, most = (self.terms.times(days, count) for days in _DAYS_IN[operation])
        return self._finite(day, self.terms.plus(day, self._between(least, most, (operation, day, count))))

    def _clock_change(self, key: tuple[Any, ...]) -> Symbolic:
        return ZERO if self._is_small else self._between(-60, 60, key)

    def _add_hours(self, time: Symbolic, count: Symbolic) -> Symbolic:
        change = self._clock_change(("add_hours", time, count))
        return self._finite(time, self.terms.plus(time, self.terms.times(60, count), change))

    def _add_working_hours(self, time: Symbolic, count: Symbolic) -> Symbolic:
        terms = self.terms
        pauses = self._between(ZERO, terms.times(7 * DAY, count), ("add_working_hours", time, count))
        return self._finite(time, terms.plus(self._add_hours(time, count), pauses))

    def _hours_between(self, end: Symbolic, start: Symbolic) -> Symbolic:
        terms, change = self.terms, self._clock_change(("hours_between", end, start))
        return terms.times(mpq(1, 60), terms.plus(terms.minus(end, start), change))

    def _new_year(self, year: Symbolic) -> Symbolic:
        terms, past = self.terms, self.terms.minus(year, 1)
        if isinstance(year, Term) and not self._is_small:
            return terms.unknown("integer", ("new_year", year))
        fours, hundreds, four_hundreds = (terms.floor(terms.times(mpq(1, n), past)) for n in (4, 100, 400))
        return terms.plus(terms.times(365, past), fours, self._negative(hundreds), four_hundreds, 1)

    def _is_leap(self, year: Symbolic) -> Symbolic:
        terms = self.terms
        if isinstance(year, Term) and not self._is_small:
            return terms.unknown("boolean", ("leap", year))
        return terms.equal(terms.minus(self._new_year(terms.plus(year, 1)), self._new_year(year)), 366)

    def _of(self, position: Symbolic, year: Symbolic) -> Symbolic:
        terms = self.terms
        skips_leap_day = terms.both(terms.less(_LEAP_DAY, position), terms.no(self._is_leap(year)))
        return terms.plus(self._new_year(year), position, terms.choose(skips_leap_day, -2, -1))

    def _year(self, day: Symbolic) -> Symbolic:
        def holds(year: Term) -> Symbolic:
            return self.terms.within(day, self._of(1, year), self._of(366, year))

        return self.terms.unknown("integer", ("year", day, self._is_small), holds)

    def _day_of_year(self, day: Symbolic) -> Symbolic:
        terms, year = self.terms, self._year(day)
        count = terms.plus(terms.minus(day, self._new_year(year)), 1)
        return terms.plus(count, terms.choose(terms.either(terms.less(count, _LEAP_DAY), self._is_leap(year)), 0, 1))
