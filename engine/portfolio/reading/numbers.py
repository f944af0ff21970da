"""The reader of a column of figures, with the units and the bounds of its fact."""

from decimal import MAX_PREC, Context, Decimal
from functools import partial

from engine.model.numbers import Number
from engine.model.things import Fact
from engine.model.types import PERCENT, Type, is_currency
from engine.portfolio.layout import CURRENCY_SIGNS, Column, Layout
from engine.sheets.cells import Converter
from engine.sheets.numbers import Numbers, plain_unit

_EXACT = Context(prec=MAX_PREC)


def numbers_of(column: Column, layout: Layout, decimal_marks: str, thousands_marks: str, times: str = "") -> Converter:
    """With `times`, the figures are in the unit that this factor turns into the rulebook's."""
    units = unit_spellings(column.type, layout)
    if Decimal(times or 1) == 1:
        return Numbers(column.type, units, partial(_fits, column.fact), decimal_marks, thousands_marks)
    units = {unit for unit, factor in factors_of(column.type, layout).items() if Decimal(factor) == Decimal(times)}
    units |= {plain_unit(sign) for sign in CURRENCY_SIGNS.values() if sign in unit_spellings(column.type, layout)}
    figure = Numbers(column.type, units, lambda _: True, decimal_marks, thousands_marks)
    return lambda text: format(_EXACT.multiply(Decimal(figure(text)), Decimal(times)), "f")


def factors_of(found: Type, layout: Layout) -> dict[str, str]:
    """The other units that offices use, each with what turns it into this one."""
    others = layout.words["reading"]["factors"].get(found.unit_text, {})
    return {plain_unit(unit): str(factor) for unit, factor in others.items()}


def _fits(fact: Fact, value: Number) -> bool:
    return (
        (fact.minimum is None or value >= fact.minimum)
        and (fact.maximum is None or value <= fact.maximum)
        and not (fact.whole and value.denominator != 1)
    )


def unit_spellings(found: Type, layout: Layout) -> set[str]:
    """What may stand beside a figure, or in brackets after its heading. Any other unit would change its meaning."""
    if not found.unit:
        return {"%"} if found == PERCENT else set()
    names, habits = layout.rulebook.program.display.vocabulary["units"], layout.words["reading"]["units"]
    above, *below = (
        {
            plain_unit(name)
            for name in (unit, CURRENCY_SIGNS.get(unit, unit), *names.get(unit, ()), *habits.get(unit, ()))
        }
        for unit in found.unit_text.split("/")
    )
    spellings = above
    for names_below in below:
        spellings = {f"{start}/{name}" for start in spellings for name in names_below}
    # A price for each unit is usually formatted as plain money.
    return spellings | above if is_currency(found.unit_text.split("/")[0]) else spellings
