"""Which operation an operator or function means for the types that it is given."""

from dataclasses import replace

from engine.model.calendar import is_endless
from engine.model.expressions import Call, Conditional, Constant, Expression, Undecided, is_identifier
from engine.model.messages import Message
from engine.model.places import PlaceName
from engine.model.types import (
    BOOLEAN,
    DATE,
    DEADLINE,
    NUMBER,
    PERCENT,
    TEXT,
    TIME,
    Type,
    is_currency,
)
from engine.operations import OPERATIONS, Accepts, Operation


class TypeProblem(Exception):
    pass


_VERBS = {"+": "add", "-": "subtract", "*": "multiply", "/": "divide"}
_OVERLOADS = {(found.operator, found.takes): found for found in OPERATIONS.values() if found.operator}
_MOST_DECIMALS = 9


def fitted(expression: Expression, wanted: Type) -> Expression | None:
    """The formula as `wanted`, where that needs no judgement: 0 has every unit, and `never` is a time too."""
    if expression.type == wanted:
        return expression
    match expression:
        case Undecided():
            return Undecided(wanted)
        case Constant(value, found) if found == NUMBER and value == 0 and wanted.is_numeric:
            return replace(expression, type=wanted)
        case Constant(value, found) if found == DATE and is_endless(value) and wanted in (TIME, DEADLINE):
            return replace(expression, type=wanted)
    if wanted == DEADLINE and expression.type in (DATE, TIME):
        return Call("by_day" if expression.type == DATE else "by_time", (expression,), DEADLINE)
    return None


def fit(expression: Expression, wanted: Type) -> Expression:
    if found := fitted(expression, wanted):
        return found
    raise TypeProblem(
        Message(
            "formulas.wrong_type",
            found=expression.type.described,
            wanted=wanted.described,
            hint=_hint(expression.type, wanted),
        )
    )


def _hint(*found: Type) -> str:
    if NUMBER in found and any(other == PERCENT or other.unit for other in found):
        return Message("formulas.hint_unit")
    if DATE in found and TIME in found:
        return Message("formulas.hint_at")
    return ""


def alike(arguments: list[Expression], verb: str) -> list[Expression]:
    for wanted in (argument.type for argument in arguments if not isinstance(argument, Undecided)):
        same = [found for argument in arguments if (found := fitted(argument, wanted))]
        if len(same) == len(arguments):
            return same
    found_types = list(dict.fromkeys(argument.type for argument in arguments))
    raise _mismatch(verb, found_types, _hint(*found_types))


def _mismatch(verb: str, found: list[Type], hint: str) -> TypeProblem:
    types = [one.described for one in found]
    return TypeProblem(Message("formulas.mismatch", verb=Message(f"formulas.verb_{verb}"), types=types, hint=hint))


def arithmetic(operator: str, left: Expression, right: Expression) -> Expression:
    types = left.type, right.type
    if overload := _OVERLOADS.get((operator, types)):
        return _call(overload, [left, right])
    if operator == "-" and (shift := _OVERLOADS.get(("+", types))):
        return _call(shift, [left, negative(right)])
    if not (left.type.is_numeric and right.type.is_numeric):
        hint = Message("formulas.hint_duration") if right.type.is_duration else ""
        raise _mismatch(_VERBS[operator], list(types), hint)
    operation = OPERATIONS[operator]
    return _call(operation, alike([left, right], _VERBS[operator]) if operation.alike else [left, right])


def negative(argument: Expression) -> Expression:
    return _call(OPERATIONS["negative"], [_numeric(argument, "-")])


def comparison(operator: str, left: Expression, right: Expression) -> Expression:
    """Against a date, a time counts as its day: so 'until 20 November' includes the whole of that day."""
    if {left.type, right.type} == {DATE, TIME}:
        left, right = (function("day", [side]) if side.type == TIME else side for side in (left, right))
    left, right = alike([left, right], "compare")
    if left.type.kind in ("set", "map", "deadline") or not (left.type.is_ordered or operator in ("==", "!=")):
        raise TypeProblem(Message("formulas.not_comparable", found=left.type.described, sign=operator))
    if left.type == TEXT:
        left, right = _as_places(left, right)
        same = function(
            "same_identifier" if is_identifier(left) and is_identifier(right) else "same_text", [left, right]
        )
        return same if operator == "==" else function("not", [same])
    return _call(OPERATIONS[operator], [left, right])


def _as_places(left: Expression, right: Expression) -> tuple[Expression, Expression]:
    """A text that is compared with a place is read as one."""
    places = left.type.places or right.type.places
    if places is None or (is_identifier(left) and is_identifier(right)):
        return left, right
    if isinstance(left, Constant):
        return replace(left, value=PlaceName.among(places, left.value)), right
    if isinstance(right, Constant):
        return left, replace(right, value=PlaceName.among(places, right.value))
    title = Constant(PlaceName.among(places, places.title), TEXT, is_implied=True)
    return left, function("as_place", [right, title])


def membership(item: Expression, among: Expression) -> Expression:
    if among.type.kind not in ("set", "map"):
        raise TypeProblem(Message("formulas.in_needs_set", found=among.type.described))
    return Call("in", (fit(item, Type("choice", choice=among.type.choice)), among), BOOLEAN)


def conditional(condition: Expression, then: Expression, otherwise: Expression, wanted: Type | None) -> Expression:
    if wanted == DEADLINE:
        then, otherwise = fit(then, DEADLINE), fit(otherwise, DEADLINE)
    then, otherwise = alike([then, otherwise], "choose")
    return Conditional(condition, then, otherwise, then.type)


def function(name: str, arguments: list[Expression]) -> Expression:
    operation = OPERATIONS[name]
    if operation.takes[-1] is Accepts.SCALE:
        value = _numeric(arguments[0], name)
        scale = Constant(_scale(name, value.type, arguments[1:]), NUMBER, is_implied=len(arguments) == 1)
        return _call(operation, [value, scale])
    if operation.alike:
        arguments = alike(arguments, "compare")
    further = len(arguments) - len(operation.takes)
    if further < 0 or (further and not operation.repeats):
        if operation.repeats:
            raise TypeProblem(Message("formulas.two_or_more", function=name))
        raise TypeProblem(Message("formulas.argument_count", function=name, count=len(operation.takes)))
    takes = (*operation.takes, *operation.takes[-1:] * further)
    return _call(operation, [_accepted(*pair, name) for pair in zip(arguments, takes, strict=True)])


def _call(operation: Operation, arguments: list[Expression]) -> Expression:
    return Call(operation.name, tuple(arguments), operation.type_given(*(argument.type for argument in arguments)))


def _accepted(argument: Expression, wanted: Type | Accepts, name: str) -> Expression:
    if wanted is Accepts.DAY:
        return function("day", [argument]) if argument.type == TIME else fit(argument, DATE)
    if wanted is Accepts.ORDERED and not argument.type.is_ordered:
        raise TypeProblem(Message("formulas.ordered_needed", function=name, found=argument.type.described))
    if wanted is Accepts.FIGURE:
        return _numeric(argument, name)
    return fit(argument, wanted) if isinstance(wanted, Type) else argument


def _scale(name: str, found: Type, decimals: list[Expression]) -> int:
    match decimals:
        case []:
            return usual_scale(found) if name == "round" else _written_unit(found)
        case [Constant(places, kind)] if kind == NUMBER and places in range(_MOST_DECIMALS + 1):
            return int(_written_unit(found) * 10 ** int(places))
    raise TypeProblem(Message("formulas.round_arguments", function=name))


def usual_scale(found: Type) -> int:
    """Amounts, prices and percentages are rounded to two decimals, and other figures to whole numbers."""
    has_cents = found == PERCENT or any(is_currency(unit) and power == 1 for unit, power in found.unit)
    return _written_unit(found) * (100 if has_cents else 1)


def _written_unit(found: Type) -> int:
    """How many of the units that people write make one: a percentage is rounded in points."""
    return 100 if found == PERCENT else 1


def _numeric(argument: Expression, name: str) -> Expression:
    if not argument.type.is_numeric:
        raise TypeProblem(Message("formulas.figure_needed", function=name, found=argument.type.described))
    return argument
