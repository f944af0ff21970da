"""What each column of a table's file is, as menus show it and change it."""

from collections.abc import Mapping
from copy import deepcopy
from dataclasses import dataclass
from typing import Any

from engine.check.table_files.headings import Column, headings_of, is_named
from engine.check.table_files.keys import ANY_FIGURE, Keys
from engine.check.table_files.sheet import TableSheet
from engine.editing.table_files import TableFile
from engine.editing.workcopy import listed
from engine.model.figures import plain_text
from engine.sheets.faults import BadCell, column_letter

SKIPPED = "~"  # a code whose rows are passed over
_SAMPLES, _MOST_CODES = 3, 150


@dataclass(frozen=True)
class Match:
    """`role` is `key:AXIS`, `within`, `cells`, `ignored` or empty; `keys` has a text for each axis that runs across."""

    index: int
    heading: str
    role: str
    keys: dict[int, str]
    samples: list[str]

    @property
    def letter(self) -> str:
        return column_letter(self.index)


class ColumnMatching:
    def __init__(self, file: TableFile, layout: dict[str, Any]) -> None:
        self.layout, self.shape, reading = layout, file.shape, file.read(layout)
        self._sheet, self._header = reading.sheet, reading.header
        self.sheets = [sheet.name for sheet in file.sheets if not sheet.hidden]
        above = self._header.rows if self._header else _likely_header(self._sheet)
        self._parts = list(headings_of(above)) if above else []
        self._rows = [cells for number, cells, _ in self._sheet.rows if above and number > above[-1][0]]
        self.across = self._header.across if self._header else []
        columns = self._header.columns if self._header else [self._as_declared(at) for at in range(len(self._parts))]
        self.columns = [match for column in columns if (match := self._match(column)).heading or match.samples]

    def codes(self) -> list[tuple[int, str, str]]:
        """Each text of a column of options that is no option's name: its axis, and what it stands for so far."""
        found = {}
        for column in (column for column in self.columns if column.role.startswith("key:")):
            axis = self.shape.axes[at := int(column.role[4:])]
            read, known = (
                Keys(axis.type, self.shape.contract, ("", ""), {}),
                self.layout.get("codes", {}).get(axis.label, {}),
            )
            for text in dict.fromkeys(self._texts(column.index)) if axis.type.choice else ():
                try:
                    read(text)
                except BadCell:
                    found[at, text] = str(known.get(text, "") or SKIPPED) if text in known else ""
        return [(*place, option) for place, option in found.items()][:_MOST_CODES]

    def changed(self, sent: Mapping[str, str]) -> dict[str, Any]:
        """The layout, with each menu that differs from what this one shows."""
        layout = deepcopy(self.layout)
        layout["keys"] = {self.shape.axes[int(c.role[4:])].label: [] for c in self.columns if c.role.startswith("key:")}
        roles = {column.index: sent.get(f"role:{column.index}", column.role) for column in self.columns}
        if roles == {column.index: column.role for column in self.columns}:
            layout = deepcopy(self.layout)
        else:
            self._assign(layout, roles)
        for column in self.columns:
            keys = {at: sent.get(f"across:{column.index}:{at}", text) for at, text in column.keys.items()}
            if keys != column.keys and roles[column.index] == column.role:
                layout.setdefault("headings", {})[column_name(self._parts, column.index, whole=True)] = [
                    key or "*" for key in keys.values()
                ]
        for at, text, option in self.codes():
            if (chosen := sent.get(f"code:{at}:{text}", option)) != option:
                codes = layout.setdefault("codes", {}).setdefault(self.shape.axes[at].label, {})
                codes[text] = None if chosen == SKIPPED else chosen
                if not chosen:
                    del codes[text]
        return {key: value for key, value in layout.items() if value not in ("", [], {})}

    def _assign(self, layout: dict[str, Any], roles: dict[int, str]) -> None:
        def having(role: str) -> list[str]:
            return [column_name(self._parts, index) for index, own in roles.items() if own == role]

        keys = {axis.label: names for at, axis in enumerate(self.shape.axes) if (names := having(f"key:{at}"))}
        if keys.keys() != layout["keys"].keys():
            layout.pop("headings", None)  # they gave a key for each axis that ran across
        layout["keys"] = {label: names if names[1:] else names[0] for label, names in keys.items()}
        layout["within"], layout["ignore"] = "".join(having("within")[:1]), having("ignored")
        newly = [column_name(self._parts, c.index) for c in self.columns if roles[c.index] == "cells" != c.role]
        layout["value"] = "".join((newly or having("cells"))[:1]) if len(keys) == len(self.shape.axes) else ""

    def _as_declared(self, index: int) -> Column:
        """Where no header was found with this layout."""
        for at, axis in enumerate(self.shape.axes):
            if any(
                is_named(str(name), index, self._parts[index])
                for name in listed(self.layout.get("keys", {}).get(axis.label))
            ):
                return Column(index, " ".join(self._parts[index]), "key", at)
        return Column(index, " ".join(self._parts[index]), "unknown")

    def _match(self, column: Column) -> Match:
        role = {"key": f"key:{column.axis}", "unknown": "cells" if self.across else ""}.get(column.role, column.role)
        samples = list(dict.fromkeys(self._texts(column.index, 60)))[:_SAMPLES]
        if column.role == "unknown" and not any(text[0].isdigit() for text in samples):
            role = ""
        keys = dict.fromkeys(self.across if role == "cells" else (), "")
        for at, (key, *_) in zip(keys, column.keys, strict=False):
            keys[at] = "" if key is ANY_FIGURE else key.written
            if isinstance(key.key, tuple) and self.shape.axes[at].type.choice:
                keys[at] = str(key.key[0])
        stated = (
            texts
            for name, texts in self.layout.get("headings", {}).items()
            if is_named(name, column.index, [column.heading])
        )
        keys |= {at: str(text).strip("*") for at, text in zip(keys, listed(next(stated, None)), strict=False)}
        return Match(column.index, column.heading, role, keys, samples)

    def _texts(self, index: int, most: int | None = None) -> list[str]:
        return [text for cells in self._rows[:most] if index < len(cells) and (text := cells[index].strip())]


def column_name(headings: list[tuple[str, ...]], index: int, whole: bool = False) -> str:
    """Its heading where no other column has it, so that next year's file may have its columns in another order."""
    name = " ".join(headings[index] if whole else headings[index][-1:])
    is_own = plain_text(name) and sum(is_named(name, at, parts) for at, parts in enumerate(headings)) == 1
    return name if is_own else f"{column_letter(index)}:{column_letter(index)}"


def _likely_header(sheet: TableSheet) -> list[Any]:
    """The first of the top rows with most words in it."""
    worded = sorted(sheet.top, key=lambda row: -sum(any(map(str.isalpha, text)) for text in row[1]))
    return worded[:1]
