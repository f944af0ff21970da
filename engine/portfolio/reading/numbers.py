"""The reader of a column of figures, with the units and the bounds of its fact."""

from functools import partial

from engine.model.numbers import Number
from engine.model.things import Fact
from engine.model.types import PERCENT, Type, is_currency
from engine.portfolio.layout import CURRENCY_SIGNS, Column, Layout
from engine.sheets.numbers import Numbers, plain_unit


def numbers_of(column: Column, layout: Layout, decimal_marks: str, thousands_marks: str) -> Numbers:
    units = unit_spellings(column.type, layout)
    return Numbers(column.type, units, partial(_fits, column.fact), decimal_marks, thousands_marks)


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
