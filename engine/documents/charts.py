"""Line charts as SVG, with presentation attributes only: no style, no script, nothing to fetch."""

import textwrap
from dataclasses import dataclass
from functools import cache
from math import ceil, floor

from jinja2 import Template

from engine import Rulebook
from engine.documents.curves import Curve, curves, sliding_level
from engine.documents.model import Chart
from engine.documents.templates import environment, palette, words_in
from engine.documents.text import one_line
from engine.model.numbers import ONE, ZERO, Number
from engine.model.tables import Table
from engine.model.types import Type

WIDTH = 640
_LEFT, _RIGHT, _TOP, _BOTTOM = 64, 616, 30, 200
_LEGEND_TOP, _LEGEND_LINE, _LEGEND_LETTERS = 256, 16, 92
_MOST_CHARTS = 6


@dataclass(frozen=True)
class _Scale:
    ticks: list[Number]
    start: int
    end: int

    def place(self, value: Number) -> float:
        share = (value - self.ticks[0]) / (self.ticks[-1] - self.ticks[0])
        return round(float(self.start + share * (self.end - self.start)), 1)


def table_charts(rulebook: Rulebook, table: Table) -> list[Chart]:
    """The charts of a sliding table or curve, a few lines to each; none for a table that only lists figures."""
    level = sliding_level(table)
    lines = [] if level is None else curves(rulebook, table, level)
    count = ceil(len(lines) / len(palette()["lines"]))
    if level is None or not 0 < count <= _MOST_CHARTS:
        return []
    points = [point for curve in lines for stroke in curve.strokes for point in stroke]
    across = _Scale(_ticks([x for x, _ in points], 10), _LEFT, _RIGHT)
    up = _Scale(_ticks([ZERO, *(y for _, y in points)], 6), _BOTTOM, _TOP)
    words, each = words_in(rulebook.contract.language)["tables"], ceil(len(lines) / count)
    charts = []
    for index in range(count):
        title = words["chart" if count == 1 else "chart_of_many"].format(table.title, index + 1, count)
        drawn = lines[index * each : (index + 1) * each]
        charts.append(Chart(title, _svg(rulebook, table, level, title, drawn, across, up)))
    return charts


def _ticks(values: list[Number], most: int) -> list[Number]:
    low, high = min(values), max(values)
    steps = (ONE * factor * (ONE * 10) ** power for power in range(-4, 17) for factor in (1, 2, 5))
    step = next(step for step in steps if (high - low or ONE) / step <= most)
    first = floor(low / step)
    return [step * index for index in range(first, max(ceil(high / step), first + 1) + 1)]


@cache
def _template() -> Template:
    return environment(one_line, autoescape=True).get_template("chart.svg.j2")


def _svg(rulebook: Rulebook, table: Table, level: int, title: str, lines: list[Curve], x: _Scale, y: _Scale) -> str:
    display, axis = rulebook.program.display, table.axes[level]

    def marks(scale: _Scale, found: Type) -> list[tuple[float, str]]:
        return [(scale.place(t), display.number(t) if found.unit else display.value(t, found)) for t in scale.ticks]

    def with_unit(label: str, found: Type) -> str:
        return f"{label} ({display.value(2 * ONE, found).partition(' ')[2]})" if found.unit else label

    drawn, legend, column = [], _LEGEND_TOP - _LEGEND_LINE, 0
    room = max(len(curve.label) for curve in lines) + 8
    for curve, pen in zip(lines, palette()["lines"], strict=False):
        name = textwrap.wrap(curve.label, _LEGEND_LETTERS, max_lines=3, placeholder="…")
        if not column or column + room > _LEGEND_LETTERS:
            legend, column = legend + _LEGEND_LINE, 0
        strokes = [[(x.place(a), y.place(b)) for a, b in stroke] for stroke in curve.strokes]
        drawn.append({**pen, "strokes": strokes, "name": name, "x": _LEFT + column * 6, "y": legend})
        legend, column = legend + _LEGEND_LINE * max(len(name) - 1, 0), column + room
    return _template().render(
        title=title,
        width=WIDTH,
        height=legend + 10 if lines[0].label else _LEGEND_TOP - _LEGEND_LINE + 4,
        plot={"left": _LEFT, "right": _RIGHT, "top": _TOP, "bottom": _BOTTOM},
        across={"label": with_unit(axis.label, axis.type), "marks": marks(x, axis.type)},
        up={"label": with_unit(table.label, table.type), "marks": marks(y, table.type)},
        lines=drawn,
        leading=_LEGEND_LINE,
    )
