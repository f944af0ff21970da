"""The lines of a table's chart. They are traced by the engine's own table reader, so they show what it computes."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby, pairwise
from math import ceil
from typing import Any, TypeAlias

from engine import Rulebook
from engine.documents.tables import key_words, paths
from engine.model.numbers import HUNDRED, ONE, ZERO, Number
from engine.model.problems import CannotCompute
from engine.model.tables import Axis, Band, Row, Table
from engine.model.types import PERCENT

Point: TypeAlias = tuple[Number, Number]
_FEWEST_ROWS, _MOST_STEPPED, _MOST_CELLS = 3, 6, 2000


@dataclass(frozen=True)
class Curve:
    label: str
    strokes: list[list[Point]]  # broken where the table gives nothing; a lone point is a stroke of one


def sliding_level(table: Table) -> int | None:
    """The axis along which the table slides: the numeric one with most rows."""
    cells = [] if table.is_large else list(paths(table))
    if not table.type.is_numeric or len(cells) > _MOST_CELLS or len({path[-1].cell for path in cells}) < 2:
        return None
    sizes = {level: len({p[level].key for p in cells}) for level, axis in enumerate(table.axes) if axis.type.is_numeric}
    level = max(reversed(sizes), key=sizes.__getitem__, default=None)
    if level is None or table.axes[level].between.action == "give":  # separate figures, not a curve
        return None
    if table.axes[level].between.action == "interpolate":
        return level
    is_a_surface = sum(size > _MOST_STEPPED for size in sizes.values()) > 1  # it slides both ways: lines show nothing
    return level if sizes[level] >= _FEWEST_ROWS and not is_a_surface else None


def curves(rulebook: Rulebook, table: Table, level: int) -> list[Curve]:
    """One for each combination of the other axes' keys; those that coincide are drawn once, under both names."""
    cells = list(paths(table))
    stops = _stops(table.axes[level], [key for path in cells if isinstance(key := path[level].key, Band)])
    others = {tuple(row.key for at, row in enumerate(path) if at != level): path for path in cells}
    if len(others) * len(stops) > 10 * _MOST_CELLS:
        return []
    found: dict[tuple[tuple[Point, ...], ...], list[str]] = {}
    for path in others.values():
        names = (_name(rulebook, table.axes[at], row) for at, row in enumerate(path) if at != level)
        if strokes := tuple(map(tuple, _strokes(rulebook, table, level, path, stops))):
            found.setdefault(strokes, []).append(", ".join(names))
    return [Curve("; ".join(names), list(map(list, strokes))) for strokes, names in found.items()]


def _name(rulebook: Rulebook, axis: Axis, row: Row) -> str:
    words = key_words(rulebook, axis, row)
    return f"{axis.label}: {words}" if axis.type.kind in ("number", "boolean") or len(words) <= 2 else words


def _stops(axis: Axis, bands: list[Band]) -> list[Number]:
    """Between two of these the table is a straight line."""
    ends = {end for band in bands for end in (band.low, band.high) if end is not None}
    unit = ONE / HUNDRED if axis.type == PERCENT else ONE
    if axis.whole:
        ends |= {end + unit for end in ends}
    low, high = min(ends), max(ends)
    margin = max(ceil((high - low) / 5 / unit), 1) * unit
    if axis.type == PERCENT and low >= 0 and high <= ONE + unit:
        return sorted({end for end in ends if end <= ONE} | {ZERO, ONE if high >= ONE / 4 else high + margin})
    return sorted(ends | {max(low - margin, ZERO) if low >= 0 else low - margin, high + margin})


def _inside(row: Row) -> Any:
    if not isinstance(row.key, Band):
        return row.key[0] if row.key else None
    if row.key.low is None:
        return row.key.high - 1 if row.key.high_open else row.key.high
    return row.key.low + 1 if row.key.low_open else row.key.low


def _strokes(
    rulebook: Rulebook, table: Table, level: int, path: tuple[Row, ...], stops: list[Number]
) -> Iterator[list[Point]]:
    reader, arguments = rulebook.program.table(table), [_inside(row) for row in path]

    def at(x: Number) -> Number | None:
        try:
            return reader.cell(*arguments[:level], x, *arguments[level + 1 :])
        except CannotCompute:
            return None

    stroke: list[Point] = []  # it goes on across a gap of one unit: nothing lies between a year and the next
    for start, end in pairwise([*stops, stops[-1]]):
        if (exact := at(start)) is not None:
            stroke.append((start, exact))
        near, far = at(start + (end - start) / 3), at(end - (end - start) / 3)
        if near is not None and far is not None:
            stroke += [(start, 2 * near - far), (end, 2 * far - near)]
        elif stroke and not (end - start == 1 and table.axes[level].type != PERCENT and at(end) is not None):
            yield [point for point, _ in groupby(stroke)]
            stroke = []
    if stroke:
        yield [point for point, _ in groupby(stroke)]
