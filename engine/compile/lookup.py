"""Reads a table."""

from bisect import bisect_right
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import Any

from engine.model.figures import plain_text
from engine.model.messages import Message, Named
from engine.model.numbers import ONE, round_down, whole_units
from engine.model.places import AmbiguousPlace, Location
from engine.model.problems import CannotCompute
from engine.model.tables import Axis, Band, Policy, Row, Table
from engine.model.types import PERCENT, TEXT

_CACHED_CELLS = 2048


class NoRow(CannotCompute):
    """The table refuses the argument at this position."""

    def __init__(self, position: int) -> None:
        super().__init__(Message("compute.no_row"))
        self.position = position


class TableReader:
    def __init__(self, table: Table) -> None:
        top = self._top = _level(table, 0, table.rows)
        self.cell: Callable[..., Any] = lambda *arguments: top.read(arguments)
        if not any(axis.type.is_numeric for axis in table.axes):  # hashing a fraction costs more than finding its row
            self.cell = lru_cache(maxsize=_CACHED_CELLS)(self.cell)
        elif len(table.axes) == 1 and isinstance(top, _Banded) and (scale := top.whole_units):
            by_units = lru_cache(maxsize=_CACHED_CELLS)(lambda units: top.read((ONE * units / scale,)))
            self.cell = lambda value: by_units(whole_units(value, scale))

    def is_listed(self, *arguments: Any) -> bool:
        try:
            self._top.read(arguments)
        except NoRow:
            return False
        except AmbiguousPlace as error:
            if not error.all_listed:
                raise
        return True


def _level(table: Table, position: int, rows: Sequence[Row]) -> "_Level":
    axis = table.axes[position]
    if axis.type.places:
        return (_FromTheList if table.reads else _ByPlace)(table, position, rows)
    return (_Keyed if axis.is_keyed else _Banded)(table, position, rows)


class _Level:
    def __init__(self, table: Table, position: int, rows: Sequence[Row]) -> None:
        self.table, self.position, self.rows = table, position, tuple(iter(rows))
        self.axis: Axis = table.axes[position]
        self.is_last = position == len(table.axes) - 1
        self._inner: dict[int, _Level] = {}  # made on demand: an answer reads few rows of a large table

    def read(self, arguments: tuple[Any, ...]) -> Any:
        raise NotImplementedError

    def has_line(self, arguments: tuple[Any, ...]) -> bool:
        """False if it certainly has no row for these keys, as opposed to a blank cell."""
        return True

    def inner(self, index: int) -> "_Level":
        if index not in self._inner:
            self._inner[index] = _level(self.table, self.position + 1, self.rows[index].rows)
        return self._inner[index]

    def content(self, index: int, arguments: tuple[Any, ...]) -> Any:
        return self.rows[index].cell if self.is_last else self.inner(index).read(arguments)

    def any_has_line(self, indexes: list[int], arguments: tuple[Any, ...]) -> bool:
        return any(self.is_last or self.inner(index).has_line(arguments) for index in indexes)

    def only(self, indexes: list[int], arguments: tuple[Any, ...]) -> Any:
        if len(indexes) > 1:
            rows = [Message("compute.row", row=self.rows[index].written) for index in indexes]
            raise CannotCompute(
                Message("compute.overlapping_rows", table=Named(self.table.name, self.table.title), rows=rows)
            )
        return self.content(indexes[0], arguments)

    def fall_back(self, policy: Policy) -> Any:
        if policy.action != "give":
            raise NoRow(self.position)
        return policy.value


class _Keyed(_Level):
    def __init__(self, table: Table, position: int, rows: Sequence[Row]) -> None:
        super().__init__(table, position, rows)
        self.is_text = self.axis.type == TEXT
        self.by_key: dict[Any, list[int]] = {}
        for index, row in enumerate(self.rows):
            assert not isinstance(row.key, Band)
            for key in set(row.key):
                self.by_key.setdefault(key, []).append(index)

    def _indexes(self, arguments: tuple[Any, ...]) -> list[int]:
        key = arguments[self.position]
        return self.by_key.get(plain_text(key) if self.is_text else key, [])

    def has_line(self, arguments: tuple[Any, ...]) -> bool:
        return self.axis.across or self.any_has_line(self._indexes(arguments), arguments)

    def read(self, arguments: tuple[Any, ...]) -> Any:
        indexes = self._indexes(arguments)
        return self.only(indexes, arguments) if indexes else self.fall_back(self.axis.outside)


class _OfPlaces(_Level):
    def __init__(self, table: Table, position: int, rows: Sequence[Row]) -> None:
        super().__init__(table, position, rows)
        assert self.axis.type.places
        self.places = self.axis.type.places

    def at(self, location: Location, arguments: tuple[Any, ...]) -> Any:
        raise NotImplementedError

    def agreed(self, found: tuple[Location, ...], arguments: tuple[Any, ...]) -> Any:
        """What each of the places of one name gives, if they all give the same."""
        if not found:
            return self.fall_back(self.axis.outside)
        cells = []
        for location in found[1:] and found:
            with suppress(NoRow):
                cells.append(self.at(location, arguments))
        if cells and (len(cells) < len(found) or len(set(cells)) > 1):
            raise self.places.ambiguous(arguments[self.position], self.position, len(cells) == len(found))
        return self.at(found[0], arguments)


class _FromTheList(_OfPlaces):
    def read(self, arguments: tuple[Any, ...]) -> Any:
        found = self.places.find(arguments[0])
        return ONE * len(found) if found and self.table.reads == "matches" else self.agreed(found, arguments)

    def at(self, location: Location, arguments: tuple[Any, ...]) -> Any:
        if self.table.reads in ("code", "name"):
            return getattr(location, self.table.reads)
        name = next((area.name for area in self.places.areas_of(location) if area.kind == self.table.reads), None)
        cell = self.table.options.get(plain_text(name)) if name and self.table.type.choice else name
        return cell or self.fall_back(self.axis.outside)


class _ByPlace(_OfPlaces):
    """A place takes its own row or else that of the narrowest area that holds it. Other texts match by spelling."""

    @cached_property
    def _by_key(self) -> dict[Location | str, list[int]]:
        found: dict[Location | str, list[int]] = {}
        for index, row in enumerate(self.rows):
            for key in [row.location] if row.location else set(map(self._key, row.written.split("|"))):
                found.setdefault(key, []).append(index)
        return found

    @cached_property
    def _by_spelling(self) -> dict[Any, list[int]]:
        return _Keyed(self.table, self.position, self.rows).by_key

    @cached_property
    def _in_doubt(self) -> set[Location]:
        """The places that a row under an ambiguous name may have been written for."""
        return {one for key in self._by_key if isinstance(key, str) for one in self.places.find(key)}

    def _key(self, text: str) -> Location | str:
        return self.places.meant_by(text) or plain_text(text)

    def read(self, arguments: tuple[Any, ...]) -> Any:
        if not self.rows:
            return self.fall_back(self.axis.outside)
        text = arguments[self.position]
        found = self.places.find(text)
        if not found:
            indexes = self._by_key.get(self._key(text)) or self._by_spelling.get(plain_text(text))
        else:  # a row of that very spelling, which names no single place, serves one that has no row of its own
            indexes = None if len(found) == 1 and found[0] in self._by_key else self._by_key.get(plain_text(text))
        if indexes:
            return self._among(indexes, arguments)
        return self.agreed(found, arguments)

    def at(self, location: Location, arguments: tuple[Any, ...]) -> Any:
        areas = [] if location in self._in_doubt else self.places.areas_of(location)
        *narrower, widest = [self._by_key[key] for key in (location, *areas) if key in self._by_key] or [[]]
        for indexes in narrower:
            try:
                if self.any_has_line(indexes, arguments):
                    return self._among(indexes, arguments)
            except NoRow as error:
                if self.table.axes[error.position].across:  # a blank cell is not filled from a wider row
                    raise
        return self._among(widest, arguments) if widest else self.fall_back(self.axis.outside)

    def _among(self, indexes: list[int], arguments: tuple[Any, ...]) -> Any:
        """A place may have a row under each of several spellings. The one that is asked for then decides."""
        if len(indexes) > 1:
            spelling = plain_text(arguments[self.position])
            indexes = [index for index in indexes if spelling in self.rows[index].key] or indexes
        if len(indexes) > 1 and len({self.content(index, arguments) for index in indexes}) == 1:
            indexes = indexes[:1]
        return self.only(indexes, arguments)


class _Banded(_Level):
    def __init__(self, table: Table, position: int, rows: Sequence[Row]) -> None:
        super().__init__(table, position, sorted(iter(rows), key=_start))
        self.bands = [row.key for row in self.rows if isinstance(row.key, Band)]
        self.lows = [band.low for band in self.bands if band.low is not None]
        self.overlaps = any(first.overlaps(second) for first, second in pairwise(self.bands))
        self.whole_units = (100 if self.axis.type == PERCENT else 1) if self.axis.whole else 0

    def read(self, arguments: tuple[Any, ...]) -> Any:
        value, bands = arguments[self.position], self.bands
        if self.whole_units:
            value = round_down(value, self.whole_units)
        if self.overlaps and (indexes := [index for index, band in enumerate(bands) if value in band]):
            return self.only(indexes, arguments)
        index = bisect_right(self.lows, value) + len(bands) - len(self.lows) - 1
        if index >= 0 and bands[index].low_open and bands[index].low == value:
            index -= 1
        if index >= 0 and not bands[index].ends_before(value):
            return self.content(index, arguments)
        policy = self.axis.below if index < 0 else self.axis.above if index == len(bands) - 1 else self.axis.between
        if policy.action == "nearest" and bands:
            return self.content(max(index, 0), arguments)
        if policy.action != "interpolate":
            return self.fall_back(policy)
        start, end = bands[index].high, bands[index + 1].low
        first, second = self.content(index, arguments), self.content(index + 1, arguments)
        return first if end == start else first + (second - first) * (value - start) / (end - start)


def _start(row: Row) -> tuple[bool, Any, bool]:
    assert isinstance(row.key, Band)
    return row.key.low is not None, row.key.low or 0, row.key.low_open
