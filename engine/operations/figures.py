"""Arithmetic, extremes and rounding."""

import operator
from functools import reduce
from typing import Any

from engine.model.numbers import ONE, round_down, round_half_up
from engine.model.types import NUMBER, PERCENT, product_type, quotient_type
from engine.operations.record import Accepts, Binding, Operation, Phrasing, same_term, unchanged
from engine.operations.solver import Encoder, Symbolic

FIGURE, ORDERED, SCALE = Accepts.FIGURE, Accepts.ORDERED, Accepts.SCALE


def _negated(solver: Encoder, value: Symbolic) -> Symbolic:
    return solver.terms.times(-ONE, value)


def _rounded(solver: Encoder, value: Symbolic, scale: Any) -> Symbolic:
    terms = solver.terms
    up, down = (solver.floor(terms.plus(x, ONE / 2 / scale), scale) for x in (value, _negated(solver, value)))
    return terms.choose(terms.less(value, 0), _negated(solver, down), up)


RECORDS = (
    Operation(
        name="+",
        takes=(FIGURE, FIGURE),
        alike=True,
        value=operator.add,
        source="({0} + {1})",
        encoding=lambda solver, left, right: solver.terms.plus(left, right),
        phrasing=Phrasing(sign="+", binding=Binding.SUM),
        whole="if_arguments_are",
    ),
    Operation(
        name="-",
        takes=(FIGURE, FIGURE),
        alike=True,
        value=operator.sub,
        source="({0} - {1})",
        encoding=lambda solver, left, right: solver.terms.minus(left, right),
        phrasing=Phrasing(sign="−", binding=Binding.SUM),
        whole="if_arguments_are",
    ),
    Operation(
        name="*",
        takes=(FIGURE, FIGURE),
        gives=product_type,
        value=operator.mul,
        encoding=lambda solver, left, right: solver.product(left, right),
        only_bounded=True,
        phrasing=Phrasing(sign="×", binding=Binding.PRODUCT),
        whole="if_arguments_are",
    ),
    Operation(
        name="/",
        takes=(FIGURE, FIGURE),
        gives=quotient_type,
        value=operator.truediv,
        encoding=lambda solver, left, right: solver.quotient(left, right),
        only_bounded=True,
        phrasing=Phrasing(sign="÷", binding=Binding.PRODUCT),
    ),
    Operation(
        name="negative",
        takes=(FIGURE,),
        value=operator.neg,
        encoding=_negated,
        phrasing=Phrasing("negative", binding=Binding.TIGHT),
        whole="if_arguments_are",
    ),
    Operation(
        name="min",
        is_function=True,
        takes=(ORDERED, ORDERED),
        alike=True,
        repeats=True,
        value=min,
        source="({1} if {0} > {1} else {0})",  # several times as quick as the built-in function
        encoding=lambda solver, *values: reduce(solver.smaller, values),
        phrasing=Phrasing("min"),
        whole="if_arguments_are",
    ),
    Operation(
        name="max",
        is_function=True,
        takes=(ORDERED, ORDERED),
        alike=True,
        repeats=True,
        value=max,
        source="({1} if {0} < {1} else {0})",
        encoding=lambda solver, *values: reduce(solver.greater, values),
        phrasing=Phrasing("max"),
        whole="if_arguments_are",
    ),
    Operation(
        name="clamp",  # where the bounds cross, the upper one holds, as a limit does
        is_function=True,
        takes=(ORDERED, ORDERED, ORDERED),
        alike=True,
        value=lambda value, least, most: min(max(value, least), most),
        encoding=lambda solver, value, least, most: solver.smaller(solver.greater(value, least), most),
        phrasing=Phrasing("clamp"),
        whole="if_arguments_are",
    ),
    Operation(
        name="abs",
        is_function=True,
        takes=(FIGURE,),
        value=abs,
        encoding=lambda solver, value: solver.greater(value, _negated(solver, value)),
        phrasing=Phrasing("abs"),
        whole="if_arguments_are",
    ),
    Operation(
        name="round",
        is_function=True,
        takes=(FIGURE, SCALE),
        value=round_half_up,
        encoding=_rounded,
        phrasing=Phrasing("round"),
    ),
    Operation(
        name="floor",
        is_function=True,
        takes=(FIGURE, SCALE),
        value=round_down,
        encoding=lambda solver, value, scale: solver.floor(value, scale),
        phrasing=Phrasing("floor"),
    ),
    Operation(
        name="ceil",
        is_function=True,
        takes=(FIGURE, SCALE),
        value=lambda value, scale: -round_down(-value, scale),
        encoding=lambda solver, value, scale: _negated(solver, solver.floor(_negated(solver, value), scale)),
        phrasing=Phrasing("ceil"),
    ),
    Operation(
        name="as_number",
        is_function=True,
        takes=(FIGURE,),
        gives=NUMBER,
        value=unchanged,
        source="{0}",
        encoding=same_term,
        phrasing=Phrasing(),
        whole="if_arguments_are",
    ),
    Operation(
        name="as_percent",
        is_function=True,
        takes=(NUMBER,),
        gives=PERCENT,
        value=unchanged,
        source="{0}",
        encoding=same_term,
        phrasing=Phrasing(),
        whole="if_arguments_are",
    ),
)
