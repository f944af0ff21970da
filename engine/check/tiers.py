"""progressive(table(amount)): each band's rate, on the part of the amount that falls in that band."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial, reduce
from itertools import islice, pairwise

from engine.check.operators import TypeProblem, arithmetic, comparison, function
from engine.check.reader import Reader
from engine.model import limits
from engine.model.expressions import Conditional, Constant, Expansion, Expression, Lookup, walk
from engine.model.messages import Message, Named
from engine.model.numbers import ONE, ZERO, Number
from engine.model.tables import Band, Row, Table
from engine.model.types import PERCENT


def progressive(reader: Reader, lookup: Lookup) -> Expression:
    """A band takes what lies above the end of the band before it, up to its own end."""
    table = lookup.table
    position = next((at for at, axis in enumerate(table.axes) if axis.type.is_numeric), None)
    if position is None or not table.type.is_numeric or table.axes[position].between.action == "interpolate":
        raise TypeProblem(Message("sequences.no_bands", table=Named(table.name, table.title)))
    amount, unit = lookup.arguments[position], ONE / 100 if table.axes[position].type == PERCENT else ONE
    ends = sorted({ZERO, *_ends(table, table.rows, position, unit)})
    if len(ends) > limits.PROGRESSIVE_BANDS + 1:
        raise TypeProblem(Message("sequences.too_many_bands", most=limits.PROGRESSIVE_BANDS))
    size = sum(1 for _ in islice(walk(lookup), limits.EXPANDED_PARTS))
    reader.spend(4 * size * len(ends))

    def figure(value: Number) -> Constant:
        return Constant(value, amount.type)

    def band(start: Number, reached: Expression, row: Expression) -> Conditional:
        rate = replace(lookup, arguments=(*lookup.arguments[:position], row, *lookup.arguments[position + 1 :]))
        charged = arithmetic("*", arithmetic("-", reached, figure(start)), rate)
        return Conditional(comparison(">", amount, figure(start)), charged, Constant(ZERO, charged.type), charged.type)

    slices = [band(start, function("min", [amount, figure(end)]), figure(end)) for start, end in pairwise(ends)]
    slices.append(band(ends[-1], amount, function("max", [amount, figure(ends[-1] + unit)])))
    terms: list[Expression] = [*slices]
    return Expansion(table, lookup.arguments, reduce(partial(arithmetic, "+"), terms), tuple(slices))


def _ends(table: Table, rows: Sequence[Row], levels_down: int, unit: Number) -> Iterator[Number]:
    if levels_down:
        yield from (end for row in rows for end in _ends(table, row.rows, levels_down - 1, unit))
        return
    bands = [row.key for row in rows if isinstance(row.key, Band)]
    starts_late = bands and all(band.low is not None and band.low > unit for band in bands)
    if starts_late or any(band.high_open for band in bands):
        raise TypeProblem(Message("sequences.unclear_bands", table=Named(table.name, table.title)))
    yield from (band.high for band in bands if band.high is not None and band.high > 0)
