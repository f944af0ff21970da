"""Cells that are out of line with their neighbours, as a slip in typing leaves them."""

from collections.abc import Iterator, Sequence
from decimal import Decimal, InvalidOperation
from itertools import pairwise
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


class _Cell(NamedTuple):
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
        cells = list(_cells(table, table.rows, ()))
        odd = dict(_beyond_the_whole(table, cells))
        for at, axis in enumerate(table.axes):
            if not axis.is_keyed or (table, at) in graded:
                odd = dict(found for line in _lines(cells, at) for found in _odd(line, axis.is_keyed)) | odd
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


def _cells(table: Table, rows: Sequence[Row], keys: tuple[str, ...], place: Place | None = None) -> Iterator[_Cell]:
    """Columns are written once, so a cell is placed at its outermost row."""
    for row in rows if table.axes[len(keys)].is_keyed else in_order(rows):
        if len(keys) + 1 < len(table.axes):
            yield from _cells(table, row.rows, (*keys, row.written), place or row.place)
        else:
            yield _Cell((*keys, row.written), row.cell, place or row.place)


def _lines(cells: list[_Cell], along: int) -> list[list[_Cell]]:
    lines: dict[tuple[str, ...], list[_Cell]] = {}
    for cell in cells:
        lines.setdefault(cell.keys[:along] + cell.keys[along + 1 :], []).append(cell)
    return list(lines.values())


def _beyond_the_whole(table: Table, cells: list[_Cell]) -> Iterator[tuple[_Cell, list[_Cell]]]:
    """The only percentage that is far above 100, or the only one below 0."""
    for outside in ([c for c in cells if c.figure > 1], [c for c in cells if c.figure < 0]):
        others = [cell for cell in cells if cell not in outside]
        if table.type == PERCENT and len(outside) == 1 and len(others) > 1 and not 1 < outside[0].figure <= 1.2:
            yield outside[0], others[:2]


def _odd(line: list[_Cell], is_graded: bool) -> Iterator[tuple[_Cell, list[_Cell]]]:
    """The one cell, if any, without which the line turns less often; and each that alone breaks even steps."""
    figures = [cell.figure for cell in line]
    turns = _turns(figures)
    shortest = 4 if is_graded else 6  # a shorter line that turns once may be meant to

    def straightens(at: int) -> bool:
        left = _turns(figures[:at] + figures[at + 1 :])
        return (left == 0 < turns and len(line) >= shortest) or (left == turns - 2 <= 1 and len(line) >= 5)

    suspects = [at for at in range(len(line)) if straightens(at)] if turns else []
    odd = [max(suspects, key=lambda at: _departure(figures, at))] if suspects else []
    for at in odd or [at for at in range(len(line)) if _breaks_even_steps(figures, at)]:
        yield line[at], [line[near] for near in (at - 1, at + 1) if 0 <= near < len(line)]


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
