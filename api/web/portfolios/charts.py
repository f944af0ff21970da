"""Bar charts of an impact, made as the documents' charts are: SVG with presentation attributes, in their palette."""

import textwrap
from decimal import Decimal
from functools import cache
from typing import Any

from jinja2 import Template

from api.web.words import FOLDER
from engine.documents import Chart, environment, one_line
from engine.portfolio import written

_WIDTH, _LABELS, _FIGURES, _ROW, _LETTERS = 560, 190, 100, 28, 30


def bars(title: str, rows: list[tuple[str, str | int, str]], language: str, signed: bool = False) -> Chart:
    """Each row is a label, a figure, and "gain", "lose" or "same". Bars start at zero, and may run both ways."""
    values = [Decimal(figure) for _, figure, _ in rows]
    low, high = min(Decimal(0), *values), max(Decimal(0), *values)

    def place(value: Decimal | int) -> float:
        return round(_LABELS + float((value - low) / (high - low or 1)) * (_WIDTH - _LABELS - _FIGURES), 1)

    drawn: list[dict[str, Any]] = [
        {
            "label": label,
            "short": label
            if len(label) <= _LETTERS
            else textwrap.wrap(label, _LETTERS - 1, drop_whitespace=False)[0] + "…",
            "x": min(place(value), place(0)),
            "width": max(round(abs(place(value) - place(0)), 1), 1 if value else 0),
            "y": index * _ROW,
            "figure": written(value, language, signed),
            "tone": tone,
        }
        for index, ((label, _, tone), value) in enumerate(zip(rows, values, strict=True))
    ]
    size = {"width": _WIDTH, "height": len(rows) * _ROW}
    return Chart(title, _template().render(title=title, bars=drawn, zero=place(0), **size))


@cache
def _template() -> Template:
    source = (FOLDER / "portfolios" / "bars.svg.j2").read_text(encoding="utf-8")
    return environment(one_line, autoescape=True).from_string(source)
