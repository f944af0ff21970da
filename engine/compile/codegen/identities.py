"""Operations whose result is plain although an argument is not known."""

from engine.compile.codegen.statements import FALSE, TRUE, Term
from engine.model.calendar import LONG_AGO, NEVER
from engine.model.expressions import Call


def simplified(call: Call, arguments: list[Term]) -> Term | None:
    if len(arguments) != 2:
        return None
    left, right = arguments
    is_moment = call.arguments[0].type.kind in ("date", "time")
    match call.operation:
        case "+":
            return _other_than(0, left, right)
        case "*":
            return left if left.value == 0 else right if right.value == 0 else _other_than(1, left, right)
        case "-" if right.value == 0:
            return left
        case "/" if right.value == 1:
            return left
        case "min" | "max" if left == right:
            return left
        case "min" | "max" if is_moment:
            return _other_than(NEVER if call.operation == "min" else LONG_AGO, left, right)
        case "<" | ">=" if left == right or (is_moment and (left.value == NEVER or right.value == LONG_AGO)):
            return FALSE if call.operation == "<" else TRUE
        case ">" | "<=" if left == right or (is_moment and (left.value == LONG_AGO or right.value == NEVER)):
            return FALSE if call.operation == ">" else TRUE
    return None


def _other_than(neutral: int, left: Term, right: Term) -> Term | None:
    return left if right.value == neutral else right if left.value == neutral else None
