"""Exact numbers. Every figure is a fraction; percentages are held as fractions of one (35% is 7/20)."""

import re
from decimal import Decimal
from typing import Any, TypeAlias

from gmpy2 import mpq

from engine.model import limits

Number: TypeAlias = Any  # gmpy2.mpq: as exact as fractions.Fraction, and ten times as fast

ZERO, ONE, HUNDRED = mpq(0), mpq(1), mpq(100)
_DECIMAL = re.compile(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]{1,4})?")
_LARGEST = 10**limits.INTEGER_DIGITS
_FINEST = 10**limits.DECIMAL_DIGITS
_TOO_LONG = f"has more than {limits.INTEGER_DIGITS} digits before the point or {limits.DECIMAL_DIGITS} after it"


def exact(written: object) -> Number:
    """Reads a number as it was written. Raises ValueError with the end of a sentence that says why not."""
    if type(written) is int:
        if -_LARGEST < written < _LARGEST:
            return mpq(written)
        raise ValueError(_TOO_LONG)
    if not isinstance(written, Decimal):
        written = _as_decimal(written)
    if not written.is_finite():
        raise ValueError("is not a finite number")
    if not -limits.DECIMAL_DIGITS <= written.adjusted() < limits.INTEGER_DIGITS or len(str(written)) > 100:
        raise ValueError(_TOO_LONG)
    numerator, denominator = written.as_integer_ratio()
    if denominator > _FINEST:
        raise ValueError(_TOO_LONG)
    return mpq(numerator, denominator)


def _as_decimal(written: object) -> Decimal:
    if isinstance(written, float):
        return Decimal(repr(written))  # the digits that the caller typed, not their binary approximation
    if isinstance(written, str) and _DECIMAL.fullmatch(written):
        return Decimal(written)
    if isinstance(written, str) and "," in written:
        raise ValueError("is not a number: use a point for decimals and no thousands separator")
    raise ValueError("is not a number")


def round_half_up(value: Number, scale: int) -> Number:
    """Rounds to a multiple of 1/scale; halves go away from zero."""
    return mpq(_scaled(value, scale), scale)


def round_down(value: Number, scale: int) -> Number:
    return mpq(value.numerator * scale // value.denominator, scale)


def _scaled(value: Number, scale: int) -> Any:
    numerator, denominator = value.as_integer_ratio()
    if numerator < 0:
        return -((denominator - 2 * scale * numerator) // (2 * denominator))
    return (2 * scale * numerator + denominator) // (2 * denominator)


def two_decimals(value: Number) -> str:
    if not value:
        return "0.00"
    digits = str(_scaled(value, 100))
    return f"{digits[:-2]}.{digits[-2:]}" if len(digits) > 3 else decimals(value, 2, 2)


def decimals(value: Number, at_least: int = 0, at_most: int = 6) -> str:
    scaled = _scaled(value, 10**at_most)
    whole, fraction = divmod(abs(scaled), 10**at_most)
    tail = str(fraction).zfill(at_most).rstrip("0").ljust(at_least, "0")
    return f"{'-' if scaled < 0 else ''}{whole}{'.' if tail else ''}{tail}"
