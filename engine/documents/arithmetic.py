"""A formula as the sum that a person would do: its figures, the branch taken, and nothing that changes nothing."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from math import prod
from typing import TypeAlias

from engine.documents.answered import Answered
from engine.evaluate.ordered_lists import Frames
from engine.model import expressions as ex
from engine.model.clauses import Clause
from engine.model.numbers import ONE, Number, round_down
from engine.model.records import record
from engine.model.things import Instance, Thing
from engine.model.types import NUMBER, Type

ROUNDINGS = ("round", "floor", "ceil")
_MOST_DAYS = 12  # of a series, written one by one


@record
class Figure:
    value: Number
    type: Type
    caption: str = ""
    clause: Clause | None = None  # that gave it
    step: Step | None = None  # the line that it is the result of


@record
class Operation:
    name: str  # of a record in engine.operations; a sum or product may have any number of operands
    operands: tuple[Term, ...]
    value: Number
    type: Type


Term: TypeAlias = Figure | Operation


@dataclass(frozen=True, eq=False)
class Step:
    label: str
    term: Term
    clause: Clause | None
    subject: tuple[Thing, Instance] | None = None


def figures_in(term: Term) -> Iterator[Figure]:
    if isinstance(term, Figure):
        yield term
    else:
        for operand in term.operands:
            yield from figures_in(operand)


class Arithmetic:
    """Builds terms from the formulas that were applied, so they are true of whatever clause decided."""

    def __init__(self, answered: Answered) -> None:
        self.answered = answered

    def read(self, read: ex.Read, frames: Frames) -> Term:
        return Figure(self.answered.evaluate(read, frames), read.type)

    def item_name(self, aggregate: ex.Aggregate | ex.Fold, item: Frames) -> str:
        if isinstance(aggregate.over, ex.Collection):
            return ""
        return self.answered.contract.choices[aggregate.over.type.choice].options[item[-1]]

    def term(self, expression: ex.Expression, frames: Frames) -> Term:
        value = self.answered.evaluate(expression, frames)
        match expression:
            case ex.Read():
                return self.read(expression, frames)
            case ex.Conditional(condition, then, otherwise):
                return self.term(then if self.answered.evaluate(condition, frames) else otherwise, frames)
            case ex.Call("as_number" | "as_percent", (inner,)):
                return replace(self.term(inner, frames), type=expression.type)
            case ex.Call(name, arguments) if name in _SIMPLIFIED and all(a.type.is_numeric for a in arguments):
                if name in ("min", "max"):  # the amount comes before its bounds
                    arguments = tuple(sorted(arguments, key=lambda argument: isinstance(argument, ex.Constant)))
                operands = tuple(self.term(argument, frames) for argument in arguments)
                return _SIMPLIFIED[name](Operation(name, operands, value, expression.type))
            case ex.Aggregate() | ex.Fold() if expression.function not in ("count", "longest_run"):
                return self._gathered(expression, frames, value)
            case ex.Expansion():
                return self.term(expression.body, frames)
            case ex.Share():
                return self._share(expression, frames, value)
        return Figure(value, expression.type)

    def _gathered(self, node: ex.Aggregate | ex.Fold, frames: Frames, value: Number) -> Term:
        kept, bare = self.answered.kept(node, frames), Figure(value, node.type)
        if not kept:
            return self.term(node.otherwise, frames) if node.otherwise else bare
        if isinstance(node.over, ex.Collection) and node.over.thing.consecutive and len(kept) > _MOST_DAYS:
            return bare
        terms = tuple(_captioned(self.term(node.body, item), self.item_name(node, item)) for item in kept)
        if node.function not in ("sum", "product"):
            return next((term for term in terms if term.value == value), bare)
        name, whole = ("+", sum) if node.function == "sum" else ("*", prod)
        is_whole = whole(term.value for term in terms) == value
        return _SIMPLIFIED[name](Operation(name, terms, value, node.type)) if is_whole else bare

    def _share(self, share: ex.Share, frames: Frames, value: Number) -> Term:
        """Its exact part, rounded down, and the odd unit that it may have been given."""
        own = self.answered.interpreter.navigator.follow(frames[share.frame], share.route)
        kept = self.answered.kept(share, frames)
        total = sum(self.answered.evaluate(share.weight, item) for item in kept)
        if not total or not any(item[-1] is own for item in kept):
            return Figure(value, share.type)
        amount, weight = self.term(share.amount, frames), self.term(share.weight, (*frames, own))
        weighted = Operation("*", (amount, weight), amount.value * weight.value, share.type)
        exact = Operation("/", (weighted, Figure(total, share.weight.type)), weighted.value / total, share.type)
        scale = Figure(ONE * share.scale, NUMBER)
        down = _unless_idle(Operation("floor", (exact, scale), round_down(exact.value, share.scale), share.type))
        return _sum(Operation("+", (down, Figure(value - down.value, share.type)), value, share.type))


def _captioned(term: Term, caption: str) -> Term:
    if not caption:
        return term
    if isinstance(term, Figure):
        return term if term.step else replace(term, caption=caption)
    first, *others = term.operands
    return term if term.name == "-" else replace(term, operands=(_captioned(first, caption), *others))


def _is_plain(term: Term, value: int) -> bool:
    return isinstance(term, Figure) and term.step is None and term.value == value


def _with(operation: Operation, operands: list[Term]) -> Term:
    if len(operands) > 1:
        return replace(operation, operands=tuple(operands))
    return operands[0] if operands else Figure(operation.value, operation.type)


def _sum(operation: Operation) -> Term:
    kept = [operand for operand in operation.operands if not _is_plain(operand, 0)]
    return _with(operation, kept or [operation.operands[0]])


def _difference(operation: Operation) -> Term:
    whole, taken = operation.operands
    if isinstance(taken, Operation) and taken.name == "-" and taken.operands[0] == whole:
        return taken.operands[1]
    if _is_plain(whole, 1) and _is_plain(taken, 1) and not operation.type.unit:
        return Figure(operation.value, operation.type)
    return whole if _is_plain(taken, 0) else operation


def _product(operation: Operation) -> Term:
    for operand in operation.operands:
        if isinstance(operand, Figure) and operand.value == 0 and (not operand.step or operand.type == operation.type):
            return replace(operand, type=operation.type)
    kept = [operand for operand in operation.operands if not (_is_plain(operand, 1) and not operand.type.unit)]
    match kept:
        case [factor, Operation("/", (Figure(1, step=None) as one, divisor))] if not one.type.unit:
            return replace(operation, name="/", operands=(factor, divisor))
        case [only] if only.type != operation.type:
            return operation
    return _with(operation, kept)


def _bounded(operation: Operation) -> Term:
    """A bound that does not bite is not mentioned."""
    amount, *bounds = operation.operands
    if amount.value == operation.value:
        return amount
    bound = next(bound for bound in bounds if bound.value == operation.value)
    if isinstance(amount, Operation) and amount.name == "-" and _is_plain(amount.operands[0], 0) and not bound.value:
        return bound  # there was nothing to take from
    return replace(operation, name="min" if bound.value < amount.value else "max", operands=(amount, bound))


def _unless_idle(operation: Operation) -> Term:
    amount = operation.operands[0]
    return amount if amount.value == operation.value and amount.type == operation.type else operation


_SIMPLIFIED: dict[str, Callable[[Operation], Term]] = {
    "+": _sum,
    "-": _difference,
    "*": _product,
    **dict.fromkeys(("min", "max", "clamp"), _bounded),
    **dict.fromkeys(("/", "abs", "negative", *ROUNDINGS), _unless_idle),
}
