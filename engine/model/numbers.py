"""Exact numbers. Every figure is a fraction; percentages are held as fractions of one (35% is 7/20)."""

import re
from collections.abc import Callable
from decimal import Decimal
from functools import cache
from math import floor
from typing import Any, TypeAlias

from gmpy2 import mpq

from engine.model import limits
from engine.model.messages import Message

Number: TypeAlias = Any  # gmpy2.mpq: as exact as fractions.Fraction, and ten times as fast

ZERO, ONE, HUNDRED = mpq(0), mpq(1), mpq(100)
_HALF, _MILLIONTH = mpq(1, 2), mpq(1, 10**6)
_DECIMAL = re.compile(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]{1,4})?")
_PLAIN = re.compile(r"[0-9]+(?:\.[0-9]+)?")
_WRITTEN = (Decimal, str, float)
_LARGEST = 10**limits.INTEGER_DIGITS
_FINEST = 10**limits.DECIMAL_DIGITS


def is_figure(value: object) -> bool:
    return type(value) is type(ZERO)


def exact(written: object) -> Number:
    """Reads a number as it was written. Raises ValueError with the end of a sentence that says why not."""
    if type(written) is int:
        if -_LARGEST < written < _LARGEST:
            return mpq(written)
        raise _too_long()
    # The text of a float is the digits that the caller typed, not their binary approximation.
    if type(written) is float and 0.001 < written < 1e12:
        return mpq(repr(written))
    text = str(written) if isinstance(written, _WRITTEN) else ""
    if len(text) <= limits.INTEGER_DIGITS and _PLAIN.fullmatch(text):
        return mpq(text)
    return _bounded(Decimal(text) if isinstance(written, Decimal | float) else _as_decimal(text))


def _too_long() -> ValueError:
    return ValueError(Message("facts.too_many_digits", before=limits.INTEGER_DIGITS, after=limits.DECIMAL_DIGITS))


def _bounded(number: Decimal) -> Number:
    if not number.is_finite():
        raise ValueError(Message("facts.not_finite"))
    if not -limits.DECIMAL_DIGITS <= number.adjusted() < limits.INTEGER_DIGITS or len(str(number)) > 100:
        raise _too_long()
    numerator, denominator = number.as_integer_ratio()
    if denominator > _FINEST:
        raise _too_long()
    return mpq(numerator, denominator)


def _as_decimal(text: str) -> Decimal:
    if _DECIMAL.fullmatch(text):
        return Decimal(text)
    raise ValueError(Message("facts.comma_in_number") if "," in text else Message("facts.not_a_number"))


@cache
def rounding(scale: int) -> Callable[[Number], Number]:
    """Rounds to a multiple of 1/scale; halves go away from zero."""
    factor, step = mpq(scale), mpq(1, scale)

    def rounded(value: Number) -> Number:
        return -rounded(-value) if value < ZERO else floor(value * factor + _HALF) * step

    return rounded


def round_half_up(value: Number, scale: int) -> Number:
    return rounding(scale)(value)


def whole_units(value: Number, scale: int) -> int:
    """How many times 1/scale fits in it."""
    return value.numerator * scale // value.denominator  # type: ignore[no-any-return]


def round_down(value: Number, scale: int) -> Number:
    return mpq(whole_units(value, scale), scale)


def two_decimals(value: Number, hundredths_in_one: Number = HUNDRED) -> str:
    if not value:
        return "0.00"
    hundredths = value * hundredths_in_one
    if hundredths < HUNDRED:
        return decimals(hundredths / HUNDRED, 2, 2)
    digits: str = (hundredths.numerator if hundredths.denominator == 1 else floor(hundredths + _HALF)).digits()
    return f"{digits[:-2]}.{digits[-2:]}"


def decimals(value: Number, at_least: int = 0, at_most: int | None = None) -> str:
    """Without `at_most`: every decimal of a figure that a request could state, and six of any other."""
    if at_most is None:
        is_exact = _FINEST % value.denominator == 0
        at_most = limits.DECIMAL_DIGITS if is_exact or abs(value) < _MILLIONTH else 6
    scaled = int(floor(abs(value) * 10**at_most + _HALF))  # noqa: RUF046  (floor gives a GMP integer)
    whole, fraction = divmod(scaled, 10**at_most)
    tail = str(fraction).zfill(at_most).rstrip("0").ljust(at_least, "0")
    return f"{'-' if scaled and value < 0 else ''}{whole}{'.' if tail else ''}{tail}"
