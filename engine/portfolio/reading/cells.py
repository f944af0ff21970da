"""For each column, what turns a cell's text into a fact as a request gives it."""

import re
from decimal import Decimal
from functools import partial

from engine.model.figures import plain_text
from engine.model.messages import Message
from engine.portfolio.faults import FRACTION
from engine.portfolio.layout import Column, Layout
from engine.portfolio.reading.dates import Dates
from engine.portfolio.reading.numbers import numbers_of
from engine.portfolio.reading.spellings import loose_key
from engine.sheets.cells import Cells, Converter, Options, text_cells
from engine.sheets.faults import BadCell, quoted

_MEMBER = re.compile(r"\w+")
_ENTRY = re.compile(r"\s*([^=:]+?)\s*[=:]\s*(.+?)\s*(?:[;|\n]|,(?=\s*[^\W\d])|\Z)")


def cells_of(column: Column, layout: Layout, decimal_marks: str, thousands_marks: str, times: str = "") -> Cells:
    found = column.type
    if found.is_numeric:
        return Cells(numbers_of(column, layout, decimal_marks, thousands_marks, times))
    if found.kind in ("date", "time"):
        return Cells(Dates(layout, with_time=found.kind == "time"))
    if found.kind == "boolean":
        words = layout.words["reading"]
        meanings = dict.fromkeys([*words["yes"], "true", "yes", "1"], True)
        return Cells(partial(_boolean, meanings | dict.fromkeys([*words["no"], "false", "no", "0"], False)))
    if not found.choice:
        return text_cells()
    options = Options(layout.contract.choices[found.choice], layout.words["reading"]["conjunctions"])
    if found.item:
        figure = numbers_of(layout.columns(column.fact)[0], layout, decimal_marks, thousands_marks)
        return Cells(partial(_entries, options, figure))
    return Cells(options.one if found.kind == "choice" else options.several)


def translated(cells: Cells, codes: dict[str, str], is_set: bool) -> Cells:
    """Through an office's codes. A cell of a set may hold several."""
    loose = {loose_key(code): meant for code, meant in codes.items()}
    exact = {code.casefold(): meant for code, meant in codes.items()}
    if len(loose) < len(codes):
        loose = {}

    def meaning(code: str) -> str:
        return exact.get(code.casefold()) or loose.get(loose_key(code)) or code

    def convert(text: str) -> object:
        if is_set and meaning(text) == text:
            return cells[" ".join(map(meaning, members_of(text))) or text]
        return cells[meaning(text)]

    return Cells(convert)


def members_of(text: str) -> list[str]:
    return _MEMBER.findall(text)


def unless_fraction(cells: Cells) -> Cells:
    """For a column of percentages in which 0.6 may be 60%."""

    def convert(text: str) -> str:
        value: str = cells[text]
        if "%" in text or not Decimal(value):
            return value
        raise BadCell(Message("cells.fraction", small=text, large=f"{(Decimal(value) * 100).normalize():f}"), FRACTION)

    return Cells(convert)


def _boolean(meanings: dict[str, bool], text: str) -> bool:
    if plain_text(text) not in meanings:
        raise BadCell(Message("cells.not_yes_or_no"))
    return meanings[plain_text(text)]


def _entries(options: Options, figure: Converter, text: str) -> dict[str, str]:
    entries, position = {}, 0
    while position < len(text):
        entry = _ENTRY.match(text, position)
        if not entry:
            raise BadCell(Message("cells.not_entries"))
        try:
            option = options.one(entry[1])
            if option in entries:
                raise BadCell(Message("cells.repeated_option"))
            entries[option] = figure(entry[2])
        except BadCell as error:
            raise BadCell(
                Message("cells.bad_entry", entry=quoted(entry[0].strip(" ;|,")), rest=error.message), error.code
            ) from None
        position = entry.end()
    return entries
