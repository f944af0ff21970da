"""Reads a table."""

from bisect import bisect_right
from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import Any

from engine.model.figures import plain_text
from engine.model.messages import Message, Named
from engine.model.numbers import ONE, round_down, whole_units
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
        return True


def _level(table: Table, position: int, rows: Sequence[Row]) -> "_Level":
    return (_Keyed if table.axes[position].is_keyed else _Banded)(table, position, rows)


class _Level:
    def __init__(self, table: Table, position: int, rows: Sequence[Row]) -> None:
        self.table, self.position, self.rows = table, position, rows
        self.axis: Axis = table.axes[position]
        self.is_last = position == len(table.axes) - 1
        self.contents = [row.cell if self.is_last else _level(table, position + 1, row.rows) for row in rows]

    def read(self, arguments: tuple[Any, ...]) -> Any:
        raise NotImplementedError

    def content(self, index: int, arguments: tuple[Any, ...]) -> Any:
        return self.contents[index] if self.is_last else self.contents[index].read(arguments)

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
        for index, row in enumerate(rows):
            assert not isinstance(row.key, Band)
            for key in set(row.key):
                self.by_key.setdefault(key, []).append(index)

    def read(self, arguments: tuple[Any, ...]) -> Any:
        key = arguments[self.position]
        indexes = self.by_key.get(plain_text(key) if self.is_text else key)
        return self.only(indexes, arguments) if indexes else self.fall_back(self.axis.outside)


class _Banded(_Level):
    def __init__(self, table: Table, position: int, rows: Sequence[Row]) -> None:
        super().__init__(table, position, sorted(rows, key=_start))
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
