"""How a formula puts two things together: with which of two opposite operations, and in which order."""

from collections.abc import Hashable, Iterator
from typing import NamedTuple

from engine.analyse.wording.shapes import operation_of, shape, written_parts
from engine.model.diagnostics import Place
from engine.model.expressions import Aggregate, Call, Conditional, Constant, Expression, Read, walk, walk_as_written

_PAIRS = (("min", "max"), ("+", "-"), ("*", "/"), ("and", "or"), ("round", "floor", "ceil"))
_FAMILIES = {operation: pair for pair in _PAIRS for operation in pair}


class Way(NamedTuple):
    of: Hashable  # the operands, and the family of the operation
    how: Hashable
    operation: str
    names: tuple[str, ...]
    place: Place


def ways_in(formula: Expression, place: Place) -> Iterator[Way]:
    for node in walk_as_written(formula):
        if found := _way(node):
            reads = (part.field.name for part in walk(node) if isinstance(part, Read))
            if names := tuple(dict.fromkeys(reads))[:2]:
                yield Way(*found, names, place)


def _way(node: Expression) -> tuple[Hashable, Hashable, str] | None:
    operation = operation_of(node)
    if isinstance(node, Conditional) and isinstance(node.condition, Read):
        pattern = _pattern(node, {})
        return (node.condition.field, node.type, _size(node) > 4), pattern, "if"
    if not (operation in _FAMILIES or operation in ("<", "<=", ">", ">=") or operation.startswith("add_")):
        return None
    operands = [shape(part) for part in written_parts(node)]
    if isinstance(node, Call) and operation.startswith("add_"):
        shift = node.arguments[1]
        is_back = isinstance(shift, Call) and shift.operation == "negative"
        sign, length = ("-", shape(written_parts(shift)[0])) if is_back else ("+", operands[1])
        return ("shift", operands[0], length), sign, sign
    if operation in _FAMILIES:
        first = operands[0] if operation in ("-", "/") else None
        over = isinstance(node, Aggregate) and getattr(node.over, "thing", None)
        return (_FAMILIES[operation], over, frozenset(operands)), (operation, first), operation
    # `a > b` and `a <= b` are one line drawn from its two sides: equality goes with the lower side of `a`.
    return ("bound", frozenset(operands)), operands[operation in (">=", "<")], operation


def _pattern(node: Expression, leaves: dict[Hashable, int]) -> Hashable:
    """Its operations, and which of its leaves are the same."""
    if isinstance(node, Read | Constant) or operation_of(node) == "day":
        return leaves.setdefault(shape(node), len(leaves))
    return operation_of(node).partition("_")[0], *(_pattern(part, leaves) for part in written_parts(node))


def _size(node: Expression) -> int:
    return sum(1 for _ in walk_as_written(node))
