"""Guesses a table file's layout from what its columns hold."""

from collections.abc import Callable
from functools import partial
from typing import Any

from engine.check.table_files.headings import headings_of
from engine.check.table_files.keys import Keys
from engine.check.table_files.layout import Layout, Shape
from engine.check.table_files.opening import key_readers
from engine.check.table_files.sheet import TableSheet
from engine.model.figures import plain_text
from engine.model.places import Places
from engine.model.tables import Axis
from engine.sheets.faults import BadCell, column_letter
from engine.sheets.rows import Row

_SAMPLE, _FIRST_COLUMNS = 120, 12


def proposed_layout(shape: Shape, sheets: list[TableSheet]) -> dict[str, Any]:
    """For the largest sheet that is not hidden. Empty where no column looks like a key."""
    sheet = max(sheets, key=lambda sheet: (not sheet.hidden, len(sheet.rows)), default=None)
    if sheet is None or not sheet.top:
        return {}
    guess = _Guess(shape, sheet)
    keys = {axis.label: found for at, axis in enumerate(shape.axes) if (found := guess.key_columns(axis, at))}
    if not keys:
        return {}
    layout: dict[str, Any] = {"sheet": sheet.name} if len(sheets) > 1 else {}
    layout["keys"] = {label: [*map(guess.name, at)] if at[1:] else guess.name(at[0]) for label, at in keys.items()}
    if guess.within is not None:
        layout["within"] = guess.name(guess.within)
    others = [index for index in range(len(guess.headings)) if index not in guess.taken and guess.holds_figures(index)]
    if len(keys) == len(shape.axes) and others:
        layout["value"] = guess.name(others[-1])
    if codes := [guess.name(index) for index in others if guess.says(index, "cod")]:
        layout["ignore"] = codes
    return layout


class _Guess:
    def __init__(self, shape: Shape, sheet: TableSheet) -> None:
        self._readers = key_readers(shape, Layout.of({}), sheet)
        rows = [row for row in sheet.rows if any(row[1])]
        start = _first_of_the_data(sheet.top, shape, self._readers)
        above = [row for row in rows[max(start - 2, 0) : start] if sum(map(bool, row[1])) > 1] or rows[:1]
        self.headings = list(headings_of(above))
        self._sample = rows[start :: max(1, (len(rows) - start) // _SAMPLE)]
        self.taken: set[int] = set()
        self.within: int | None = None

    def key_columns(self, axis: Axis, position: int) -> list[int]:
        free = [index for index in range(min(len(self.headings), _FIRST_COLUMNS)) if index not in self.taken]
        found = []
        if places := axis.type.places:
            headed = [at for at in free if self.says(at, axis.label)]
            areas = [at for at in free if at not in headed and self._share(at, partial(_names_an_area, places)) > 0.9]
            self.within = max(areas, key=lambda at: len(set(self._texts(at))), default=None)
            self.taken.update(areas)
            found = [at for at in free if at not in areas and self._share(at, partial(_is_place, places)) > 0.6][:2]
        elif axis.type.choice:
            found = [at for at in free if self._share(at, partial(_is_key, self._readers[position])) > 0.5][:1]
        if not found:
            labelled = [at for at in free if self.says(at, axis.label)]
            is_across = len(labelled) > 2 or any(c.isdigit() for at in labelled for c in "".join(self.headings[at]))
            found = [] if is_across else labelled[:1]
        self.taken.update(found)
        return found

    def name(self, index: int) -> str:
        """The shortest that tells it from the other columns."""
        parts = self.headings[index]
        others = {plain_text(part) for at, other in enumerate(self.headings) if at != index for part in other}
        names = (name for name in (*parts[-1:], " ".join(parts)) if name and plain_text(name) not in others)
        return next(names, f"{column_letter(index)}:{column_letter(index)}")

    def says(self, index: int, label: str) -> bool:
        return bool(self.headings[index]) and plain_text(label)[:6] in plain_text(self.headings[index][-1])

    def holds_figures(self, index: int) -> bool:
        return self._share(index, _is_figure) > 0.5

    def _texts(self, index: int) -> list[str]:
        return [text for _, cells, _ in self._sample if index < len(cells) and (text := cells[index].strip())]

    def _share(self, index: int, fits: Callable[[str], bool]) -> float:
        texts = self._texts(index)
        return sum(map(fits, texts)) / len(texts) if texts else 0


def _first_of_the_data(rows: list[Row], shape: Shape, readers: list[Keys]) -> int:
    """The first row, after one of headings, that starts with a key and has figures."""
    for at, (_, cells, _) in enumerate(rows):
        keys = [text for text in cells[:_FIRST_COLUMNS] if text.strip()]
        has_key = any(
            _is_place(axis.type.places, text) if axis.type.places else axis.type.choice and _is_key(read, text)
            for axis, read in zip(shape.axes, readers, strict=True)
            for text in keys
        )
        if at and has_key and any(map(_is_figure, filter(None, cells))):
            return at
    return next((at for at, (_, cells, _) in enumerate(rows) if at and cells[0] and any(map(_is_figure, cells))), 1)


def _is_figure(text: str) -> bool:
    return any(map(str.isdigit, text)) and not text.strip("0123456789.,%€ ")


def _is_place(places: Places, text: str) -> bool:
    return bool(places.find(text)) or places.after_others(text) is not None


def _names_an_area(places: Places, text: str) -> bool:
    return not text.isdecimal() and places.area(text) is not None


def _is_key(read: Keys, text: str) -> bool:
    try:
        return bool(read(text))
    except BadCell:
        return False
