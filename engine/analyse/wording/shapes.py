"""A formula in a form that is equal for formulas that differ only in how they are written."""

from collections.abc import Hashable

from engine.model.expressions import Aggregate, Call, Constant, Expansion, Expression, Fold, Logic, Lookup, Read, parts
from engine.model.things import Field

_UNORDERED = ("+", "*", "min", "max", "==", "!=", "and", "or")
_TURNED = {"<": ">", "<=": ">="}


def operation_of(node: Expression) -> str:
    match node:
        case Call():
            return node.operation
        case Logic():
            return node.operator
        case Aggregate() | Fold():
            return node.function
        case Expansion():
            return node.source.name
    return type(node).__name__


def name_of(node: Expression) -> str:
    """Of a fact, value, parameter or option; of anything else, nothing."""
    if isinstance(node, Constant):
        return node.parameter or (node.value if node.type.kind == "choice" else "")
    return node.field.name if isinstance(node, Read) else ""


def written_parts(node: Expression) -> tuple[Expression, ...]:
    return node.arguments if isinstance(node, Expansion) else parts(node)


def shape(node: Expression, unnamed: frozenset[Field] | None = None) -> Hashable:
    """With `unnamed` it leaves out which of these, and which option, group or table, the formula names."""
    loosely = unnamed is not None
    match node:
        case Read():
            return node.type if unnamed and node.field in unnamed else node.field.name
        case Constant() if node.parameter:
            return "parameter", node.parameter
        case Constant():
            return node.type.choice if loosely and node.type.choice else node.value
    operation, inner = operation_of(node), [shape(part, unnamed) for part in written_parts(node)]
    if isinstance(node, Lookup):
        return ("table", *inner[:1]) if loosely else (node.table.name, *inner)
    if loosely and operation in ("in", "==") and parts(node)[1].type.choice:
        operation = "=="
    if operation in _TURNED:
        return _TURNED[operation], *reversed(inner)
    return (operation, frozenset(inner)) if operation in _UNORDERED else (operation, *inner)
