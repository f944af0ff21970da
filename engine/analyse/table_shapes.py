"""Cells that are out of line with their neighbours, as a slip in typing leaves them."""

from collections.abc import Iterator, Sequence
from decimal import Decimal, InvalidOperation
from fractions import Fraction
from itertools import pairwise
from string import ascii_lowercase
from typing import Any, NamedTuple

from engine.analyse.context import AnalysisContext
from engine.analyse.naming import named, shown
from engine.analyse.proofs.index import keys_of_mappings
from engine.analyse.sampling.requests import as_json
from engine.analyse.tables import in_order
from engine.model.diagnostics import Diagnostic, Place
from engine.model.expressions import Lookup
from engine.model.guarantees import Waiver
from engine.model.messages import Message
from engine.model.tables import Row, Table
from engine.model.types import PERCENT

_MOST_IN_ONE_TABLE = 10
_FAR_BELOW = 8
_LEAP = 8


class Cell(NamedTuple):
    keys: tuple[str, ...]
    figure: Any
    place: Place


def cells_out_of_line(context: AnalysisContext, waivers: list[Waiver]) -> Iterator[Diagnostic]:
    grades = set(map(id, keys_of_mappings(context.nodes)))
    lookups = [node for node in context.nodes if isinstance(node, Lookup)]
    graded = {(one.table, at) for one in lookups for at, argument in enumerate(one.arguments) if id(argument) in grades}
    display, calendar = context.rulebook.program.display, context.contract.calendar
    for table in context.contract.tables.values():
        if table.is_large or not table.type.is_numeric:
            continue
        cells = list(cells_of(table))
        odd = dict(_beyond_the_whole(table, cells))
        for at, axis in enumerate(table.axes):
            if not axis.is_keyed or (table, at) in graded or _are_letters(cells, at):
                lines = _lines(cells, at)
                odd = dict(found for line in lines for found in _odd(line, axis.is_keyed)) | odd
                odd = odd or dict(found for line in lines for found in _slipped_comma(line))
                odd = odd or dict(found for line in lines for found in _exchanged_digits(line, table))
        for at in (at for at, axis in enumerate(table.axes) if axis.is_keyed and not odd):
            odd = dict(_crossing(*lines) if len(lines := _lines(cells, at)) == 2 else ())
        waived = {(keys, _figure(figure)) for w in waivers if w.table is table for keys, figure in w.cells.items()}
        for cell, neighbours in list(odd.items())[: _MOST_IN_ONE_TABLE + len(waived)]:
            keys = " / ".join(cell.keys)
            if (keys, _figure(as_json(cell.figure, table.type, calendar))) not in waived:
                message = Message(
                    "checker.cell_out_of_line",
                    table=named(table),
                    keys=keys,
                    figure=shown(cell.figure, table.type, display),
                    neighbours=[shown(other.figure, table.type, display) for other in neighbours],
                )
                yield Diagnostic("cell_out_of_line", message, cell.place, "warning")


def _figure(written: Any) -> Decimal | None:
    try:
        return Decimal(str(written).removesuffix("%"))
    except InvalidOperation:
        return None


def cells_of(table: Table) -> Iterator[Cell]:
    return _cells(table, table.rows, ())


def _cells(table: Table, rows: Sequence[Row], keys: tuple[str, ...], place: Place | None = None) -> Iterator[Cell]:
    """Columns are written once, so a cell is placed at its outermost row."""
    for row in rows if table.axes[len(keys)].is_keyed else in_order(rows):
        if len(keys) + 1 < len(table.axes):
            yield from _cells(table, row.rows, (*keys, row.written), place or row.place)
        else:
            yield Cell((*keys, row.written), row.cell, place or row.place)


def _lines(cells: list[Cell], along: int) -> list[list[Cell]]:
    lines: dict[tuple[str, ...], list[Cell]] = {}
    for cell in cells:
        lines.setdefault(cell.keys[:along] + cell.keys[along + 1 :], []).append(cell)
    return list(lines.values())


def _are_letters(cells: list[Cell], along: int) -> bool:
    """Rows a, b, c, d are grades."""
    keys = "".join(dict.fromkeys(cell.keys[along] for cell in cells))
    return len(keys) > 3 and ascii_lowercase.startswith(keys)


def _slipped_comma(line: list[Cell]) -> Iterator[tuple[Cell, list[Cell]]]:
    """A cell that is far from all the others, or that a zero more or less would put in line with them."""
    figures = [cell.figure for cell in line]
    steps = [abs(after - before) for before, after in pairwise(figures)]
    for at, figure in enumerate(figures) if len(line) > 2 and min(figures) >= 0 else ():
        others = [other for other in figures[:at] + figures[at + 1 :] if other]
        own, rest = steps[max(at - 1, 0) : at + 1], steps[: max(at - 1, 0)] + steps[at + 1 :]
        is_tiny = others and 0 < figure * _FAR_BELOW <= min(others) and 10 * figure <= max(others)
        leaps = len(rest) > 3 and min(own) >= _LEAP * max(rest) > 0 and _LEAP * min(own) > max(figures) * 2
        mended = ([*figures[:at], figure * times, *figures[at + 1 :]] for times in (10, Fraction(1, 10)))
        straightens = at and len(line) > 3 and _turns(figures) and any(_fits(one, figures) for one in mended)
        if (is_tiny and at > 0) or (leaps and figure) or straightens:
            yield line[at], _neighbours(line, at)
            return


def _exchanged_digits(line: list[Cell], table: Table) -> Iterator[tuple[Cell, list[Cell]]]:
    """A cell of two digits that, read backwards, would fit in the line and carry on the even steps beside it."""
    figures = [cell.figure * (100 if table.type == PERCENT else 1) for cell in line]
    for at in (at for at, figure in enumerate(figures) if figure.denominator == 1 and 10 < figure < 100):
        mended = [*figures[:at], int(str(figures[at])[::-1]), *figures[at + 1 :]]
        runs = (mended[start : start + 4] for start in (at - 3, at) if start >= 0)
        steps = ({after - before for before, after in pairwise(run)} for run in runs if len(run) == 4)
        if mended != figures and not _turns(mended) and any(len(one) == 1 and one != {0} for one in steps):
            yield line[at], _neighbours(line, at)


def _neighbours(line: list[Cell], at: int) -> list[Cell]:
    return [line[near] for near in (at - 1, at + 1) if 0 <= near < len(line)]


def _fits(mended: list[Any], figures: list[Any]) -> bool:
    return not _turns(mended) and 2 * max(mended) <= 3 * max(figures) and 3 * min(mended) >= min(figures)


def _crossing(first: list[Cell], second: list[Cell]) -> Iterator[tuple[Cell, list[Cell]]]:
    """Two columns, one of which is the higher in every row but one."""
    pairs = list(zip(first, second, strict=False)) if len(first) == len(second) > 4 else []
    above, below = ([pair for pair in pairs if (pair[0].figure - pair[1].figure) * sign > 0] for sign in (1, -1))
    for few, many in ((above, below), (below, above)):
        if len(few) == 1 and many:
            yield few[0][0], [few[0][1]]


def _beyond_the_whole(table: Table, cells: list[Cell]) -> Iterator[tuple[Cell, list[Cell]]]:
    """The only percentage that is far above 100, or the only one below 0."""
    for outside in ([c for c in cells if c.figure > 1], [c for c in cells if c.figure < 0]):
        others = [cell for cell in cells if cell not in outside]
        if table.type == PERCENT and len(outside) == 1 and len(others) > 1 and not 1 < outside[0].figure <= 1.2:
            yield outside[0], others[:2]


def _odd(line: list[Cell], is_graded: bool) -> Iterator[tuple[Cell, list[Cell]]]:
    """The one cell, if any, without which the line turns less often; and each that alone breaks even steps."""
    figures = [cell.figure for cell in line]
    turns = _turns(figures)
    shortest = 3 if is_graded else 6  # a shorter line that turns once may be meant to

    def straightens(at: int) -> bool:
        left = _turns(figures[:at] + figures[at + 1 :])
        return (left == 0 < turns and len(line) >= shortest) or (left == turns - 2 <= 1 and len(line) >= 4 + left)

    suspects = [at for at in range(len(line)) if straightens(at)] if turns else []
    odd = [max(suspects, key=lambda at: _departure(figures, at))] if suspects else []
    for at in odd or [at for at in range(len(line)) if _breaks_even_steps(figures, at)]:
        yield line[at], _neighbours(line, at)


def _turns(figures: list[Any]) -> int:
    rises = [after > before for before, after in pairwise(figures) if after != before]
    return sum(first != second for first, second in pairwise(rises))


def _departure(figures: list[Any], at: int) -> Any:
    """How much smoother the line is without this figure."""
    steps = [after - before for before, after in pairwise(figures[:at] + figures[at + 1 :])]
    return -sum(abs(second - first) for first, second in pairwise(steps))


def _breaks_even_steps(figures: list[Any], at: int) -> bool:
    near = [other for other in range(max(at - 3, 0), min(at + 4, len(figures))) if other != at]
    if len(near) < 5 or not 0 < at < len(figures) - 1:
        return False
    step = (figures[at + 1] - figures[at - 1]) / 2
    is_even = all(figures[other] == figures[at - 1] + step * (other - at + 1) for other in near)
    departure = abs(figures[at] - figures[at - 1] - step)
    return is_even and departure > 0 and 5 * departure >= 2 * abs(step)  # less is a printer's rounding
