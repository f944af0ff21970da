"""Finds a sheet's header among its top rows, on one row or on two."""

import re
from collections.abc import Callable
from itertools import zip_longest
from typing import NamedTuple

from engine.portfolio.reading.headings import Headings
from engine.sheets import limits
from engine.sheets.rows import Row

_DATA = re.compile(r"[-+€\s]*[0-9][-0-9.,:/%€T\s]*")


class HeaderRows(NamedTuple):
    first: int  # positions among the top rows
    last: int
    cells: list[str]  # one heading for each column
    scores: list[int]  # of each of the top rows


def header_rows(top: list[Row], headings: Headings, score: Callable[[list[str]], int]) -> HeaderRows | None:
    """The first of the rows that score highest, with the row above or below it if they make one header."""
    rows = [[" ".join(cell.split()) for cell in cells] for _, cells, _ in top]
    scores = [score(cells[: limits.COLUMNS]) for cells in rows]
    if not any(scores):
        return None
    at = scores.index(max(scores))
    found, best = HeaderRows(at, at, rows[at], scores), scores[at]
    for first in (at, at - 1):
        if first >= 0 and first + 1 < len(rows) and _may_be_one(rows[first], rows[first + 1], headings, first == at):
            cells = _joined(rows[first], rows[first + 1], headings)
            if (together := score(cells)) > best or (together == best and found.first == found.last):
                found, best = HeaderRows(first, first + 1, cells, scores), together
    return found


def _may_be_one(upper: list[str], lower: list[str], headings: Headings, is_upper_better: bool) -> bool:
    if max(len(upper), len(lower)) > limits.COLUMNS or any(_DATA.fullmatch(cell) for cell in lower):
        return False
    pairs = list(zip_longest(upper, lower, fillvalue=""))
    if not is_upper_better:  # a title is no part of a header, nor is a line such as "Year: 2017"
        return sum(map(bool, upper)) > 1 and any(
            headings.is_known(a) or headings.is_known(f"{a} {b}") for a, b in pairs if a
        )
    if any(
        headings.is_key(above) and below not in ("", above) and not headings.is_key(f"{above} {below}")
        for above, below in pairs
    ):
        return False
    return any(
        below != above
        and (headings.is_unit(below) or headings.is_known(below) or headings.is_known(f"{above} {below}"))
        for above, below in pairs
        if below
    ) or any(below and not above for above, below in pairs)


def _joined(upper: list[str], lower: list[str], headings: Headings) -> list[str]:
    """A cell of the upper row stands over the empty ones to its right."""
    cells, group = [], ""
    for above, below in zip_longest(upper, lower, fillvalue=""):
        group = above or group
        if below in ("", above):
            cells.append(above)
            group = "" if above else group
        else:
            cells.append(_heading(group, below, headings, is_own=bool(above)))
    return cells


def _heading(group: str, below: str, headings: Headings, is_own: bool) -> str:
    both = f"{group} {below}".strip()
    if is_own and headings.is_unit(below):
        return f"{group} ({below.strip('()[]')})"
    for joined in (both, f"{below} {group}"):
        if headings.mapped(joined) or headings.is_key(joined) or headings.facts(joined):
            return joined
    if headings.of_one_kind(both) or headings.values(both):
        return both
    return below if headings.is_known(below) else both
