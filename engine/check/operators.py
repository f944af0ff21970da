"""Which operation an operator or function means for the types that it is given."""

from dataclasses import replace

from engine.model.calendar import is_endless
from engine.model.expressions import Call, Conditional, Constant, Expression, Undecided
from engine.model.messages import Message
from engine.model.types import (
    BOOLEAN,
    CLOCK,
    DATE,
    DAY_OF_YEAR,
    DAYS,
    DEADLINE,
    HOURS,
    NUMBER,
    PERCENT,
    TEXT,
    TIME,
    Type,
    product_type,
    quotient_type,
)


class TypeProblem(Exception):
    pass


_SHIFTS = {
    (DATE, "days"): "add_days",
    (DATE, "working days"): "add_working_days",
    (DATE, "non-holiday days"): "add_non_holiday_days",
    (DATE, "months"): "add_months",
    (DATE, "years"): "add_years",
    (TIME, "hours"): "add_hours",
    (TIME, "working hours"): "add_working_hours",
}
_VERBS = {"+": "add", "-": "subtract", "*": "multiply", "/": "divide"}
_SIGNATURES = {
    "at": ((DATE, CLOCK), TIME),
    "of": ((DAY_OF_YEAR, NUMBER), DATE),
    "day": ((TIME,), DATE),
    "year": ((DATE,), NUMBER),
    "day_of_year": ((DATE,), DAY_OF_YEAR),
    "non_holiday": ((DATE,), DATE),
    "not": ((BOOLEAN,), BOOLEAN),
    "as_percent": ((NUMBER,), PERCENT),
}
FUNCTIONS = (
    "min", "max", "abs", "round", "floor", "ceil", "as_number", "as_percent",
    "day", "year", "day_of_year", "non_holiday",
)  # fmt: skip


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
    if operator in "+-" and (shift := _SHIFTS.get((left.type, right.type.base_unit))):
        return Call(shift, (left, right if operator == "+" else negative(right)), left.type)
    if operator == "-" and left.type == right.type and left.type in (DATE, TIME):
        return Call(
            *(("days_between", (left, right), DAYS) if left.type == DATE else ("hours_between", (left, right), HOURS))
        )
    verb = _VERBS[operator]
    if not (left.type.is_numeric and right.type.is_numeric):
        hint = Message("formulas.hint_duration") if right.type.is_duration else ""
        raise _mismatch(verb, [left.type, right.type], hint)
    if operator in "+-":
        left, right = alike([left, right], verb)
        return Call(operator, (left, right), left.type)
    return Call(operator, (left, right), (product_type if operator == "*" else quotient_type)(left.type, right.type))


def negative(argument: Expression) -> Expression:
    return Call("negative", (_numeric(argument, "-"),), argument.type)


def comparison(operator: str, left: Expression, right: Expression) -> Expression:
    """Against a date, a time counts as its day: so 'until 20 November' includes the whole of that day."""
    if {left.type, right.type} == {DATE, TIME}:
        left, right = (function("day", [side]) if side.type == TIME else side for side in (left, right))
    left, right = alike([left, right], "compare")
    if left.type.kind in ("set", "map", "deadline") or not (left.type.is_ordered or operator in ("==", "!=")):
        raise TypeProblem(Message("formulas.not_comparable", found=left.type.described, sign=operator))
    if left.type == TEXT:
        same = Call("same_text", (left, right), BOOLEAN)
        return same if operator == "==" else function("not", [same])
    return Call(operator, (left, right), BOOLEAN)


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
    if name in ("min", "max"):
        arguments = alike(arguments, "compare")
        if len(arguments) < 2 or not arguments[0].type.is_ordered:
            raise TypeProblem(Message("formulas.two_or_more", function=name))
        return Call(name, tuple(arguments), arguments[0].type)
    if name == "round":
        return _rounded(arguments)
    if name in ("year", "day_of_year") and arguments[0].type == TIME:
        arguments = [function("day", arguments[:1]), *arguments[1:]]
    wanted, result = _SIGNATURES.get(name, ((None,), NUMBER))
    if len(arguments) != len(wanted):
        raise TypeProblem(Message("formulas.one_argument", function=name))
    if name in _SIGNATURES:
        return Call(name, tuple(fit(*pair) for pair in zip(arguments, _SIGNATURES[name][0], strict=True)), result)
    argument = _numeric(arguments[0], name)
    if name in ("floor", "ceil"):
        return Call(name, (argument, Constant(_written_unit(argument.type), NUMBER)), argument.type)
    return Call(name, (argument,), NUMBER if name == "as_number" else argument.type)


def _rounded(arguments: list[Expression]) -> Expression:
    value = _numeric(arguments[0], "round")
    match arguments[1:]:
        case []:
            places = 2 if value.type.is_money or value.type == PERCENT else 0
        case [Constant(places, found)] if found == NUMBER and places in range(10):
            pass
        case _:
            raise TypeProblem(Message("formulas.round_arguments"))
    return Call("round", (value, Constant(_written_unit(value.type) * 10 ** int(places), NUMBER)), value.type)


def _written_unit(found: Type) -> int:
    """How many of the units that people write make one: a percentage is rounded in points."""
    return 100 if found == PERCENT else 1


def _numeric(argument: Expression, name: str) -> Expression:
    if not argument.type.is_numeric:
        raise TypeProblem(Message("formulas.figure_needed", function=name, found=argument.type.described))
    return argument
