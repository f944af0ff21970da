"""Declaring a table from cells that were pasted or uploaded: what it is read with is guessed from its columns."""

import csv
import io
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

from engine.check.table_files.headings import headings_of
from engine.check.table_files.keys import Keys
from engine.check.table_files.sheet import table_sheets
from engine.editing.column_matching import column_name
from engine.editing.declarations import new_name
from engine.editing.figures import Unreadable
from engine.editing.grid_edits import pasted_lines
from engine.editing.table_files import TableFile
from engine.editing.workcopy import Workcopy
from engine.load.attachments import attachment_text
from engine.model.contract import Contract
from engine.model.figures import plain_text
from engine.model.things import Fact, Field, Value
from engine.sheets.faults import BadCell, column_letter

CELLS = "cells"  # the role of a column of values; a column of keys has the full name of its fact or value
_KINDS = ("number", "percent", "quantity", "boolean", "text", "choice", "date", "time")
_SAMPLE, _FIRST_COLUMNS = 40, 8


@dataclass(frozen=True)
class NewColumn:
    index: int
    heading: str
    samples: list[str]

    @property
    def letter(self) -> str:
        return column_letter(self.index)


def pasted_file(text: str) -> bytes:
    file = io.StringIO()
    csv.writer(file, delimiter=";").writerows(pasted_lines(text))
    return f"\ufeff{file.getvalue()}".encode()


class NewTable:
    def __init__(self, copy: Workcopy, contract: Contract, file_name: str, content: bytes) -> None:
        """Raises Invalid or Unreadable."""
        self._copy, self._contract, self._file = copy, contract, (file_name, content)
        own = (one for t in contract.things.values() for one in (*t.facts.values(), *t.values.values()))
        self.fields = {one.full_name: one for one in own if _is_fit(one)}
        self._knows, self._reader = cache(self._knows_text), cache(lambda one: Keys(one.type, contract, ("", ""), {}))
        sheets = table_sheets(file_name, attachment_text(content))
        sheet = max(sheets, key=lambda sheet: (not sheet.hidden, len(sheet.rows)), default=None)
        rows = [row for row in sheet.rows if any(row[1])] if sheet else []
        start = next((at for at, (_, cells, _) in enumerate(rows[:6]) if self._is_data(cells)), 1)
        if not sheet or not start or len(rows) <= start or max(len(cells) for _, cells, _ in rows) < 2:
            raise Unreadable("needs_headings")
        self._sheet = sheet.name if sheets[1:] else ""
        above = [row for row in rows[max(start - 2, 0) : start] if sum(map(bool, row[1])) > 1] or rows[:1]
        self._parts, self.row_count = list(headings_of(above)), len(rows) - start
        sample = [cells for _, cells, _ in rows[start :: max(1, self.row_count // _SAMPLE)]]
        texts = (
            [text for cells in sample if at < len(cells) and (text := cells[at].strip())]
            for at in range(len(self._parts))
        )
        columns = (
            NewColumn(at, " ".join(self._parts[at]), list(dict.fromkeys(found))) for at, found in enumerate(texts)
        )
        self.columns = [column for column in columns if column.heading or column.samples]

    def guessed_roles(self) -> dict[int, str]:
        roles: dict[int, str] = {}
        for column in self.columns:
            free = [one for one in self.fields.values() if one.full_name not in roles.values()]
            is_figures = sum(text[0].isdigit() for text in column.samples) * 2 >= len(column.samples) > 0
            named = [one for one in free if plain_text(one.label).startswith(plain_text(column.heading) or "-")]
            named.sort(key=lambda one: (plain_text(one.label) != plain_text(column.heading), len(one.label)))
            if is_figures:  # the first column may be one of bands
                found = [one for one in named if one.type.is_ordered] if column is self.columns[0] else []
            else:
                found = self._fitting(column.samples, named) or self._fitting(column.samples, free) or named
            roles[column.index] = found[0].full_name if found else CELLS if is_figures else ""
            roles[column.index] = (
                "" if plain_text(column.heading).startswith("cod") and not found else roles[column.index]
            )
        return roles

    def guessed_across(self, roles: dict[int, str]) -> list[str]:
        """What the headings of several columns of values name."""
        words = [word for at, role in roles.items() if role == CELLS for word in self._parts[at][:1]]
        free = [one for one in self.fields.values() if one.full_name not in roles.values()]
        return [one.full_name for one in self._fitting(words, free)[:1]] if words[1:] else []

    def guessed_value(self, roles: dict[int, str], title: str) -> str:
        said = plain_text(" ".join([title, *(c.heading for c in self.columns if roles.get(c.index) == CELLS)])).split()
        stems = {word[:-1] for word in said}  # singular or plural
        stems |= {stem[:-1] for stem in stems if len(stem) > 6}
        values = (one for one in self.fields.values() if isinstance(one, Value) and one.full_name not in roles.values())
        named = (v for v in values if all(w[:-1] in stems or w[:-2] in stems for w in plain_text(v.label).split()))
        return next((value.full_name for value in named), "")

    def create(self, title: str, roles: dict[int, str], across: Sequence[str], gives: dict[str, Any]) -> TableFile:
        down = list(dict.fromkeys(role for role in roles.values() if role in self.fields))
        cells = [at for at, role in roles.items() if role == CELLS]
        across = (
            [name for name in dict.fromkeys(across) if name in self.fields and name not in down] if cells[1:] else []
        )
        if not (down and cells):
            raise Unreadable("needs_keys_and_cells")
        if cells[1:] and not across:
            raise Unreadable("needs_across")
        axes = [{**self.kind_of(name), "outside": "refuse"} for name in (*down, *across)]
        if len({axis["label"] for axis in axes}) < len(axes):
            raise Unreadable("name_taken", name=axes[-1]["label"])
        name = new_name(title, self._contract)
        self._copy.put(("tables", name), {"title": title, "by": axes, "gives": gives, "rows": {}})
        named = {
            self.fields[key].label: [column_name(self._parts, at) for at, role in roles.items() if role == key]
            for key in down
        }
        layout = {
            "sheet": self._sheet,
            "keys": {label: names if names[1:] else names[0] for label, names in named.items()},
            "value": "" if across else column_name(self._parts, cells[0]),
            "ignore": [column_name(self._parts, at) for at, role in roles.items() if not role],
        }
        file = TableFile(self._copy, name)
        file.attach(*self._file)
        file.set_layout({key: value for key, value in layout.items() if value})
        return file

    def kind_of(self, full_name: str) -> dict[str, Any]:
        """The label and type of a fact or value, as a table declares them."""
        one = self.fields[full_name]
        spec = self._copy.section("facts" if isinstance(one, Fact) else "values", one.thing.name, one.name)
        kind = {"label": one.label} | {key: spec[key] for key in ("type", "of", "unit", "per", "places") if key in spec}
        return kind | {"type": "date"} if kind["type"] == "time" else kind

    def _is_data(self, cells: list[str]) -> bool:
        has_figure = any(text.strip() and not text.strip("0123456789.,%€ ") for text in cells)
        return has_figure and any(
            self._fitting([text], self.fields.values()) for text in cells[:_FIRST_COLUMNS] if text
        )

    def _fitting(self, texts: list[str], fields: Iterable[Field]) -> list[Field]:
        """Those that know most of the texts: a list before the places, which have every province's name too."""
        known = {one: sum(self._knows(one, text) for text in texts) for one in fields}
        fitting = [one for one, count in known.items() if count * 2 > len(texts)]
        return sorted(fitting, key=lambda one: (-known[one], one.type.places is not None, one.thing.derived))

    def _knows_text(self, one: Field, text: str) -> bool:
        if not any(map(str.isalpha, text)):
            return False
        try:
            if one.type.choice:
                return bool(self._reader(one)(text))
        except BadCell:
            return False
        return bool(one.type.places and one.type.places.find(text))


def _is_fit(one: Field) -> bool:
    is_inner = (
        one.link is not None or one is one.thing.identifier if isinstance(one, Fact) else getattr(one, "adjusted", None)
    )
    return one.type.kind in _KINDS and not is_inner
