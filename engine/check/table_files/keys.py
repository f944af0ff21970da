"""From the text of a cell to a figure, or to the keys that it stands for on an axis."""

import re
from collections.abc import Mapping
from typing import Any, NamedTuple

from engine.check.table_files.layout import Layout, Shape
from engine.model.contract import Contract
from engine.model.figures import plain_text, read_as
from engine.model.messages import Message
from engine.model.numbers import ONE, ZERO, Number, exact
from engine.model.places import Location
from engine.model.tables import Band
from engine.model.types import BOOLEAN, PERCENT, TEXT, Type
from engine.sheets.cells import Cells, Options
from engine.sheets.faults import BadCell
from engine.sheets.numbers import Numbers, plain_unit

BLANKS = ("", "-", "–", "—", "~")
_ONE_SIDED = re.compile(r"(<=|>=|<|>|≤|≥)\s*(.+)")
_RANGE = re.compile(r"(.+?)\s+[-–]\s+(.+)|(-?[0-9.,%]+)[-–]([0-9.,%]+)")
_DAY_FIRST = re.compile(r"([0-9]{1,2})/([0-9]{1,2})/([0-9]{4})")
_SIGNS = {"EUR": "€", "GBP": "£", "USD": "$"}
_TRUTH = dict.fromkeys(("true", "yes", "si", "vero", "1"), True) | dict.fromkeys(("false", "no", "falso", "0"), False)


class Key(NamedTuple):
    key: Band | tuple[Any, ...]
    written: str
    location: Location | None = None


ANY_FIGURE = Key(Band(None, None), "*")


class Values:
    """Reads the cells of one type. Raises BadCell."""

    def __init__(self, found: Type, contract: Contract, marks: tuple[str, str], bounds: Band) -> None:
        self.type, self.bounds = found, bounds
        self.options = Options(contract.choices[found.choice], []) if found.choice else None
        self._numbers = Numbers(found, _units(found), bounds.__contains__, *marks)

    def __call__(self, text: str) -> Any:
        if self.type.is_numeric:
            try:
                value = exact(self._numbers(text)) / (100 if self.type == PERCENT else 1)
            except ValueError as error:
                raise error if isinstance(error, BadCell) else BadCell(Message("cells.not_a_number")) from None
            if value not in self.bounds:
                raise BadCell(
                    Message("table_files.too_small" if self.bounds.starts_after(value) else "table_files.too_large")
                )
            return value
        if self.options:
            return self.options.one(text)
        if self.type == TEXT:
            return " ".join(text.split())
        if self.type == BOOLEAN and plain_text(text) in _TRUTH:
            return _TRUTH[plain_text(text)]
        day = _DAY_FIRST.fullmatch(text)
        try:
            return read_as(f"{day[3]}-{day[2]:0>2}-{day[1]:0>2}" if day else text, self.type)
        except ValueError:
            raise BadCell(Message("cells.wrong_unit", kind=self.type.described)) from None


def cell_reader(shape: Shape, layout: Layout, marks: tuple[str, str]) -> Cells:
    """As with facts, no figure is negative and no percentage above 100, unless the layout says otherwise."""

    def bound(end: str, usual: Number | None) -> Number | None:
        written = layout.bounds.get(end)
        return usual if written is None else None if written == "unbounded" else read_as(written, shape.type)

    bounds = Band(bound("min", ZERO), bound("max", ONE if shape.type == PERCENT else None))
    values = Values(shape.type, shape.contract, marks, bounds)

    def read(text: str) -> Any:
        if (text := text.strip()) in BLANKS:
            return None
        value = values(text)
        if shape.whole and value.denominator != 1:
            raise BadCell(Message("table_files.not_whole"))
        return value

    return Cells(read)


class Keys:
    """`keys(text)` gives one key for each option or spelling in the cell, and none for a code that is passed over."""

    def __init__(self, found: Type, contract: Contract, marks: tuple[str, str], codes: Mapping[str, str]) -> None:
        self.type, self._contract = found, contract
        self.values = Values(found, contract, marks, Band(None, None))
        self._codes = {_code(code): key for code, key in codes.items()}
        self._known = Cells(self._read)

    def __call__(self, text: str) -> list[Key]:
        if not (text := text.strip()):
            raise BadCell(Message("table_files.no_key"))
        keys: list[Key] = self._known[text]
        return keys

    def one_option(self, text: str) -> list[Key]:
        """Nothing if it names none, or several: one figure under several options may be their total."""
        options = self.values.options.spellings.get(plain_text(self.decoded(text)), ()) if self.values.options else ()
        return [Key((option,), option) for option in options] if len(options) == 1 else []

    def decoded(self, text: str) -> str:
        return self._codes.get(_code(text), text) if self._codes else text

    def _read(self, text: str) -> list[Key]:
        if not (text := self.decoded(text)):
            return []
        if self.type.is_ordered:
            return [Key(self._band(text), text)]
        if self.type == TEXT:
            return [Key((plain_text(one),), " ".join(one.split())) for one in text.split("|")]
        if not self.values.options or plain_text(text) in self.values.options.spellings:
            return [Key((self.values(text),), text)]
        members: list[str] = []
        for name in filter(None, map(str.strip, text.split(","))):
            group = self._contract.groups.get(name)
            members += group.members if group and group.choice == self.type.choice else [self.values(name)]
        return [Key((member,), member) for member in dict.fromkeys(members or [self.values(text)])]

    def _band(self, text: str) -> Band:
        if one_sided := _ONE_SIDED.fullmatch(text):
            sign, bound = one_sided[1], self.values(one_sided[2])
            return Band(None, bound, False, sign == "<") if sign[0] in "<≤" else Band(bound, None, sign == ">")
        both = _RANGE.fullmatch(text)
        low, high = map(self.values, filter(None, both.groups()) if both else (text, text))
        if low > high:
            raise BadCell(Message("table_files.reversed_band"))
        return Band(low, high)


def _code(text: str) -> str:
    """A spreadsheet drops the zeros before a number."""
    return text.lstrip("0") if text.isdecimal() else plain_text(text)


def _units(found: Type) -> set[str]:
    if not found.unit:
        return {"%"} if found == PERCENT else set()
    above, _, below = found.unit_text.partition("/")
    names = {above, _SIGNS.get(above, above)}
    alone = names if above in _SIGNS or not below else set()  # a price is usually formatted as plain money
    return {plain_unit(unit) for unit in alone | {f"{name}/{below}" for name in names if below}}
