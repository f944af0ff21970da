"""Where the lines of payment against damage fall on the page. Floats are only drawn, never shown as amounts."""

from dataclasses import dataclass
from itertools import groupby
from math import ceil

from engine.model import ONE, Number
from engine.word import Display

Point = tuple[int, Number]  # points of damage, and the payment


@dataclass(frozen=True)
class Plot:
    marks: list[tuple[float, str]]  # up the side
    lines: list[list[str]]  # for each curve, the points of each unbroken stretch
    left: int = 64
    right: int = 740
    top: int = 28
    bottom: int = 300

    def x(self, points: float) -> float:
        return round(self.left + (self.right - self.left) * points / 100, 1)


def plot(curves: list[list[Point | None]], display: Display) -> Plot:
    most = max(ONE, *(point[1] for curve in curves for point in curve if point))
    steps = (ONE * factor * 10**power for power in range(40) for factor in (1, 2, 5))
    step = next(step for step in steps if most / step <= 6)
    count, drawn = ceil(most / step), Plot([], [])

    def y(amount: Number) -> float:
        return round(drawn.bottom - (drawn.bottom - drawn.top) * float(amount / (step * count)), 1)

    drawn.marks.extend((y(step * n), display.number(step * n)) for n in range(count + 1))
    for curve in curves:
        stretches = ([point for point in same if point] for is_known, same in groupby(curve, bool) if is_known)
        drawn.lines.append([" ".join(f"{drawn.x(a)},{y(b)}" for a, b in stretch) for stretch in stretches])
    return drawn
