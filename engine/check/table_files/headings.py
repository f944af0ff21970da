"""Finds a sheet's header, on up to three rows, and what each column is."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import permutations
from typing import Literal

from engine.check.table_files.keys import ANY_FIGURE, Key, Keys
from engine.check.table_files.layout import Layout, Shape
from engine.model.figures import plain_text
from engine.model.messages import Message
from engine.sheets.faults import BadCell, column_letter
from engine.sheets.rows import Row

_TALLEST = 3
_FIGURE = re.compile(r"(?:[<>]=?|[≤≥])?\s*[0-9]+(?:[.,][0-9]+)?\s*%?(?:\s*[-–]\s*[0-9]+(?:[.,][0-9]+)?\s*%?)?")


@dataclass(frozen=True)
class Column:
    """`axis` is the position of the axis whose keys it holds; `keys`, for cells, what they are on each other axis."""

    index: int
    heading: str
    role: Literal["key", "within", "cells", "ignored", "unknown"]
    axis: int = -1
    keys: tuple[list[Key], ...] = ()
    fault: str = ""

    @property
    def letter(self) -> str:
        return column_letter(self.index)


@dataclass(frozen=True)
class Header:
    rows: Sequence[Row]
    columns: list[Column]
    across: list[int]  # the positions of the axes whose keys are in the headings

    @property
    def merit(self) -> tuple[int, int, int]:
        understood = [column for column in self.columns if column.role != "unknown"]
        stated = sum(keys != [ANY_FIGURE] for column in understood for keys in column.keys)
        return len(understood), stated, -len(self.rows)


class Headings:
    def __init__(self, shape: Shape, layout: Layout, readers: list[Keys]) -> None:
        self._shape, self._layout, self._readers = shape, layout, readers
        labels = [axis.label for axis in shape.axes]
        declared = layout.keys or {label: [label] for label in labels}
        self.key_names = {name: labels.index(label) for label, names in declared.items() for name in names}
        self._idle_words = plain_text(" ".join([shape.title, shape.label, *labels, shape.type.unit_text])).split()
        self._keys_in = cache(self._keys_of_heading)

    def header_in(self, rows: Sequence[Row]) -> Header | None:
        """Of the ways to read the top rows, the one that explains most columns."""
        found: list[Header] = []
        for start in range(len(rows)):
            found += filter(None, (self._header(rows[start : start + height]) for height in range(1, _TALLEST + 1)))
            with_cells = (header for header in found if any(column.role == "cells" for column in header.columns))
            if any(header.rows[-1][0] < rows[start][0] for header in with_cells):
                break
        return max(found, key=lambda header: header.merit, default=None)

    def _header(self, rows: Sequence[Row]) -> Header | None:
        every = list(headings_of(rows))
        keyed = {}
        for name, axis in self.key_names.items():
            named = [index for index, parts in enumerate(every) if is_named(name, index, parts)]
            if self._layout.keys and not named:
                return None
            if self._layout.keys or len(named) == 1:  # an axis's label over several columns heads its keys
                index = named[0]
                # A last row with a new text where the keys are, which the name does not need, is the first of the data.
                if len(rows) > 1 and _is_new(rows, index) and is_named(name, index, _parts(rows[:-1], index)):
                    return None
                keyed[index] = axis
        across = [at for at in range(len(self._shape.axes)) if at not in keyed.values()]
        if not keyed:
            return None
        return Header(rows, [self._column(at, parts, keyed, across) for at, parts in enumerate(every)], across)

    def _column(self, index: int, parts: tuple[str, ...], keyed: dict[int, int], across: list[int]) -> Column:
        layout, heading = self._layout, " ".join(parts)
        if index in keyed:
            return Column(index, heading, "key", keyed[index])
        if layout.within and is_named(layout.within, index, parts):
            return Column(index, heading, "within")
        if any(is_named(name, index, parts) for name in layout.ignore):
            return Column(index, heading, "ignored")
        if not across:
            is_value = is_named(layout.value or self._shape.label, index, parts)
            return Column(index, heading, "cells" if is_value else "unknown")
        stated = next((keys for name, keys in layout.headings.items() if is_named(name, index, [heading])), None)
        try:
            keys = self._stated(stated, across) if stated else self._keys_in(parts, tuple(across))
        except BadCell as error:
            return Column(index, heading, "unknown", fault=error.about(", ".join(stated or ())))
        return Column(index, heading, "cells", keys=keys) if keys else Column(index, heading, "unknown")

    def _stated(self, texts: list[str], across: list[int]) -> tuple[list[Key], ...]:
        if len(texts) != len(across):
            raise BadCell(Message("table_files.key_count", axes=[self._shape.axes[at].label for at in across]))
        return tuple(
            [ANY_FIGURE] if text == "*" and self._readers[at].type.is_ordered else self._readers[at](text)
            for at, text in zip(across, texts, strict=True)
        )

    def _keys_of_heading(self, parts: tuple[str, ...], across: tuple[int, ...]) -> tuple[list[Key], ...]:
        """A row of the heading for each axis or else, word by word, an option and a figure. No word may be left."""
        readers = [self._readers[at] for at in across]
        telling = [part for part in parts if not self._is_idle(plain_text(part).split())]
        for texts in (*permutations(telling), parts) if len(parts) <= _TALLEST else ():
            pairs = list(zip(readers, texts, strict=True)) if len(texts) == len(readers) else []
            with suppress(BadCell):
                found = tuple(read.one_option(text) if read.type.choice else read(text) for read, text in pairs)
                if found and all(len(keys) == 1 for keys in found):
                    return found
        return self._word_by_word(" ".join(parts), readers)

    def _word_by_word(self, heading: str, readers: list[Keys]) -> tuple[list[Key], ...]:
        found: dict[int, list[Key]] = {}
        numeric, figures = [at for at, read in enumerate(readers) if read.type.is_numeric], _FIGURE.findall(heading)
        if len(numeric) == 1 and len(figures) <= 1 and (figures or len(readers) > 1):
            try:
                found[numeric[0]] = readers[numeric[0]](figures[0]) if figures else [ANY_FIGURE]
            except BadCell:
                return ()
            heading = _FIGURE.sub(" ", heading)
        words = plain_text(heading).split()
        for at, read in enumerate(readers):
            for start, end in _runs(len(words)) if read.values.options else ():
                if keys := read.one_option(" ".join(words[start:end])):
                    found[at] = keys
                    del words[start:end]
                    break
        return tuple(found[at] for at in sorted(found)) if len(found) == len(readers) and self._is_idle(words) else ()

    def _is_idle(self, words: list[str]) -> bool:
        """Whether they only repeat the table's own labels, in full or cut short."""
        return all(not word.isdecimal() and any(idle.startswith(word) for idle in self._idle_words) for word in words)


def headings_of(rows: Sequence[Row]) -> Iterator[tuple[str, ...]]:
    """The different texts above each column. One that is centred over several columns stands in the first of them."""
    spanning = [""] * len(rows)
    for index in range(max(len(cells) for _, cells, _ in rows)):
        own = [_text(row, index) for row in rows]
        first = next((level for level, text in enumerate(own) if text), 0)
        spanning[first:] = own[first:]
        yield tuple(dict.fromkeys(filter(None, spanning)))


def is_named(name: str, index: int, parts: Sequence[str]) -> bool:
    letter = column_letter(index)
    written = (" ".join(parts[start:]) for start in range(len(parts)))
    return name == f"{letter}:{letter}" or _comparable(name) in map(_comparable, (*parts, *written))


@lru_cache(maxsize=1024)
def _comparable(text: str) -> str:
    return "".join(re.findall(r"[<>≤≥=]", text)) + plain_text(text[:200])


def _parts(rows: Sequence[Row], index: int) -> list[str]:
    return list(dict.fromkeys(filter(None, (_text(row, index) for row in rows))))


def _is_new(rows: Sequence[Row], index: int) -> bool:
    return _text(rows[-1], index) not in ("", *_parts(rows[:-1], index))


def _text(row: Row, index: int) -> str:
    return " ".join(row[1][index].split()) if index < len(row[1]) else ""


def _runs(count: int) -> list[tuple[int, int]]:
    """The longest first."""
    return [(at, at + size) for size in range(min(count, 6), 0, -1) for at in range(min(count, 12) - size + 1)]
