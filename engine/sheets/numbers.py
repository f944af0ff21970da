"""Numbers as people type them: 1.234,56, 1,234.56, 35%, € 20, 500 q."""

import re
from collections.abc import Callable
from decimal import Decimal

from engine.model.messages import Message
from engine.model.numbers import Number, exact
from engine.model.types import PERCENT, Type
from engine.sheets.faults import AMBIGUOUS_NUMBER, BadCell

_FIGURE = re.compile(
    r"([-+−]?)\s*([^\d.,+−-]*?(?:(?<=[^\s])\.)?)\s*([-+−]?)([0-9.,](?:[0-9.,'’\s]*[0-9])?)\s*(.*)", re.S
)
_PLAIN = re.compile(r"[0-9]+(?:[.,][0-9]{1,2})?")
_SCIENTIFIC = re.compile(r"-?[0-9]+(?:[.,][0-9]+)?[eE][-+]?[0-9]{1,2}")
_TWO_WAYS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_UNGROUPED = re.compile(r"([0-9]*)(?:[.,]([0-9]+))?")
_GROUPED = re.compile(r"([1-9][0-9]{0,2}([.,'’\s])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]+))?")
_LONGEST = 60


class Numbers:
    """Reads one column. `decimal_marks` are those that, before three digits, are known to start the decimals;
    `thousands_marks`, those known not to. `fits` says which values the column can hold."""

    def __init__(
        self, found: Type, units: set[str], fits: Callable[[Number], bool], decimal_marks: str, thousands_marks: str
    ) -> None:
        self._type, self._units, self._is_possible = found, units, fits
        self._decimal_marks, self._thousands_marks = decimal_marks, thousands_marks

    def __call__(self, text: str) -> str:
        if len(text) > _LONGEST:
            raise BadCell(Message("cells.not_a_number"))
        if _PLAIN.fullmatch(text):
            return text.replace(",", ".")
        if _SCIENTIFIC.fullmatch(text):
            return format(Decimal(text.replace(",", ".")), "f")
        found = _FIGURE.fullmatch(text)
        if not found or (found[1] and found[3]):
            raise BadCell(Message("cells.not_a_number"))
        for unit in filter(None, (found[2], found[5])):
            if plain_unit(unit) not in self._units:
                raise BadCell(Message("cells.wrong_unit", kind=self._type.described))
        sign = "-" if (found[1] or found[3]) in ("-", "−") else ""
        return sign + self._digits(found[4], sign)

    def _digits(self, written: str, sign: str) -> str:
        if _TWO_WAYS.fullmatch(written):
            return self._one_of(written, sign)
        if ungrouped := _UNGROUPED.fullmatch(written):
            whole, decimals = ungrouped[1] or "0", ungrouped[2]
        elif grouped := _GROUPED.fullmatch(written):
            whole, decimals = grouped[1].replace(grouped[2], ""), grouped[3]
        else:
            raise BadCell(Message("cells.not_a_number"))
        return f"{whole}.{decimals}" if decimals else whole

    def _one_of(self, written: str, sign: str) -> str:
        mark = written[-4]
        small, large = written.replace(mark, "."), written.replace(mark, "")
        if mark in self._decimal_marks + self._thousands_marks:
            return small if mark in self._decimal_marks else large
        possible = [reading for reading in (small, large) if self._fits(sign + reading)]
        if len(possible) < 2:
            return possible[0] if possible else small
        as_decimal = written.replace(mark, self._decimal_marks) if self._decimal_marks else f"{written}0"
        raise BadCell(
            Message("cells.ambiguous_number", mark=mark, large=large, small=as_decimal),
            AMBIGUOUS_NUMBER,
        )

    def _fits(self, reading: str) -> bool:
        return self._is_possible(exact(reading) / (100 if self._type == PERCENT else 1))


def plain_unit(text: str) -> str:
    return "".join(text.casefold().replace(".", "").split())
