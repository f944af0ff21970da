"""Which formulas give whole numbers, and the roundings and integers that do not mean what they seem to."""

from collections.abc import Iterator
from typing import assert_never

from engine.analyse.context import AnalysisContext
from engine.check.dependencies import formulas_shown
from engine.model import expressions as ex
from engine.model.diagnostics import Diagnostic, Place
from engine.model.messages import Message, Named
from engine.model.numbers import Number
from engine.model.tables import Table
from engine.model.things import Fact, Field, Value
from engine.model.types import NUMBER, PERCENT
from engine.operations import OPERATIONS

_VALUES_FOLLOWED = 4


def rounding_faults(context: AnalysisContext) -> Iterator[Diagnostic]:
    contract = context.contract
    given: list[tuple[Field, ex.Expression, Place]] = [(f, f.default, f.place) for f in contract.facts if f.default]
    rules = [rule for clause in contract.clauses.values() for rule in clause.rules]
    given += [(rule.target, rule.formula, rule.place) for rule in rules]
    for field, formula, place in given:
        if isinstance(field, Fact | Value) and field.whole and field.type == NUMBER and not is_whole(formula):
            yield Diagnostic("not_whole", Message("rounding.not_whole", value=Named(field.name, field.label)), place)
    written = [(formula, place) for _, formula, place in given]
    written += [(condition, rule.clause.place) for rule in rules for condition in rule.conditions]
    written += [shown for question in contract.questions.values() for shown in formulas_shown(question.outputs)]
    for thing in contract.things.values():
        written += [(key, thing.place) for gathering in thing.gatherings for key in gathering.keys]
    for formula, place in written:
        for node in ex.walk(formula):
            match node:
                case ex.Call(name, (ratio, ex.Constant(is_implied=True))) if _may_count(ratio, name == "round"):
                    mend = Message("rounding.ambiguous", function=name, decimals=2 if name == "round" else 0)
                    yield Diagnostic("ambiguous_rounding", mend, place)
                case ex.Call("*", (left, right)) if _rounds_steps_of(left, right) or _rounds_steps_of(right, left):
                    mend = Message("rounding.ambiguous", function="round", decimals=2)
                    yield Diagnostic("ambiguous_rounding", mend, place)


def _rounds_steps_of(formula: ex.Expression, step: ex.Expression) -> bool:
    """In round(x / step) * step, even a step that is a fact is counted, and no share is meant."""
    match formula:
        case ex.Call("round", (ex.Call("/", (_, divisor)) as ratio, ex.Constant(is_implied=True))) if divisor == step:
            return _may_count(ratio, False) and not _may_count(ratio, True)
    return False


def _may_count(formula: ex.Expression, only_in_steps: bool, depth: int = _VALUES_FOLLOWED) -> bool:
    """Whether it is a percentage only because like is divided by like, where the author may mean a count of steps.

    With `only_in_steps`, the divisor must be a figure of the contract: a ratio of two facts is then taken as a share.
    """
    if formula.type != PERCENT:
        return False
    match formula:
        case ex.Call("/", (dividend, divisor)) if dividend.type == divisor.type:
            return not only_in_steps or isinstance(divisor, ex.Constant | ex.Lookup)
        case ex.Call("as_percent" | "round" | "floor" | "ceil") | ex.Lookup():
            return False
        case ex.Call("*", (left, right)) if left.type == right.type:  # a share of a percentage
            return False
        case ex.Read(Value(rules=rules)) if depth:
            return any(_may_count(rule.formula, True, depth - 1) for rule in rules)
    return any(_may_count(part, only_in_steps, depth) for part in ex.parts(formula))


def is_whole(formula: ex.Expression, scale: int = 1, depth: int = _VALUES_FOLLOWED) -> bool:
    """Whether it always comes to a multiple of 1/scale. An integer value is taken to be one: it is checked itself."""

    def are_whole(*formulas: ex.Expression | None) -> bool:
        return all(part is None or is_whole(part, scale, depth) for part in formulas)

    match formula:
        case ex.Constant(value):
            return formula.type.is_numeric and bool((value * scale).denominator == 1)
        case ex.Read(Value(whole=False, rules=rules)):
            return depth > 0 and bool(rules) and all(is_whole(rule.formula, scale, depth - 1) for rule in rules)
        case ex.Read(Fact(whole=True, default=default), required=False) if default and depth > 0:
            return is_whole(default, scale, depth - 1)
        case ex.Read(field) | ex.Entry(ex.Read(field)):
            return isinstance(field, Fact | Value) and field.whole
        case ex.Call("round" | "floor" | "ceil", (_, ex.Constant(rounded_to))):
            return bool(scale % rounded_to == 0)
        case ex.Call("*", (left, right)):
            return any(is_whole(a, 1, depth) and is_whole(b, scale, depth) for a, b in ((left, right), (right, left)))
        case ex.Call("/", (dividend, ex.Constant(divisor))) if divisor and (scale / divisor).denominator == 1:
            return is_whole(dividend, abs(int(scale / divisor)), depth)  # days / 1 day, or points / 1%
        case ex.Call(operation, arguments):
            whole = OPERATIONS[operation].whole
            return whole == "always" or (whole == "if_arguments_are" and are_whole(*arguments))
        case ex.Conditional(_, then, otherwise):
            return are_whole(then, otherwise)
        case ex.Expansion(body=body):
            return are_whole(body)
        case ex.Share():
            return scale % formula.scale == 0
        case ex.Aggregate() | ex.Fold():
            return (
                is_whole(formula.body, 1, depth)
                if formula.function == "product"
                else are_whole(formula.body, formula.otherwise)
            )
        case ex.Lookup(table):
            return _gives_whole(table, scale)
        case ex.Undecided():
            return True
        case ex.Given() | ex.Variable() | ex.Logic() | ex.AlreadyFails():
            return False
    assert_never(formula)


def _gives_whole(table: Table, scale: int) -> bool:
    policies = [policy for axis in table.axes for policy in (axis.outside, axis.below, axis.between, axis.above)]
    if not table.type.is_numeric or any(policy.action == "interpolate" for policy in policies):
        return False
    figures: list[Number] = [*table.figures, *(policy.value for policy in policies if policy.action == "give")]
    return all((figure * scale).denominator == 1 for figure in figures)
