"""Writes the amounts of a trace from their numerators. They seldom recur, so a cache does not spare the fractions."""

from engine.evaluate.explainer import Writer
from engine.model.numbers import ZERO
from engine.model.types import Type
from engine.word.display import Display


def amount_writer(display: Display, money: Type, over: int, of_any_numerator: Writer) -> Writer:
    """Quick for whole cents above one unit, and for those it gives just what `of_any_numerator` would."""
    thousands_mark, decimal_mark = display.vocabulary["thousands_mark"], display.vocabulary["decimal_mark"]
    currency = display.value(ZERO, money).removeprefix(display.number(ZERO, 2))

    def write(numerator: object) -> tuple[str, str]:
        if type(numerator) is not int or numerator <= over or 100 * numerator % over:
            return of_any_numerator(numerator)
        digits = str(100 * numerator // over)
        units, cents = digits[:-2], digits[-2:]
        grouped = f"{numerator // over:,}".replace(",", thousands_mark) if len(units) > 3 else units
        return f"{units}.{cents}", f"{grouped}{decimal_mark}{cents}{currency}"

    return write
