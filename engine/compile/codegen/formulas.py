"""Writes formulas as statements, which evaluate what the interpreter would and in the same order."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Any, TypeAlias, assert_never

from engine.compile.codegen.figures import numerator_over, usual_denominator
from engine.compile.codegen.identities import simplified
from engine.compile.codegen.navigation import NavigationWriter
from engine.compile.codegen.statements import EMPTY, FALSE, TRUE, Term
from engine.model import expressions as ex
from engine.model.clauses import Finding
from engine.model.numbers import is_figure
from engine.model.problems import CannotCompute, Refusal
from engine.model.things import Fact
from engine.model.types import DEADLINE, Type
from engine.operations import OPERATIONS

Frames: TypeAlias = tuple[Term, ...]  # the clause's own record, then what each enclosing aggregate has reached


class FormulaWriter(NavigationWriter):
    """Subclasses say how to read a field, and how to go through a list."""

    def read(self, read: ex.Read, owner: Term) -> Term:
        raise NotImplementedError

    def aggregate(self, node: ex.Aggregate, frames: Frames) -> Term:
        raise NotImplementedError

    def in_order(self, node: ex.Fold | ex.Share, frames: Frames) -> Term:
        raise NotImplementedError

    def already_failing(self, finding: Finding) -> Term:
        raise NotImplementedError

    def apart(self, formula: ex.Expression, owner: Term) -> Term:
        return self.formula(formula, (owner,))

    def formula(self, node: ex.Expression, frames: Frames) -> Term:
        match node:
            case ex.Constant(value):
                return self.constant(value)
            case ex.Variable(frame):
                return frames[frame]
            case ex.Read(_, frame, route):
                return self.read(node, self.follow(frames[frame], route))
            case ex.Given(ex.Read(fact, frame, route)):
                assert isinstance(fact, Fact)
                return self.given(fact, self.follow(frames[frame], route))
            case ex.Call():
                return self._call(node, self.arguments(node, frames))
            case ex.Logic(operator, arguments):
                return self.settled_by(operator == "or", [partial(self.formula, one, frames) for one in arguments])
            case ex.Conditional(condition, then, otherwise):
                branches = (partial(self.formula, branch, frames) for branch in (then, otherwise))
                return self.branch(self.formula(condition, frames), *branches)
            case ex.Aggregate():
                return self.aggregate(node, frames)
            case ex.Fold() | ex.Share():
                return self.in_order(node, frames)
            case ex.Expansion(body=body):
                return self.formula(body, frames)
            case ex.Entry():
                found = self.let("{}[{}]".format(*self.arguments(node, frames)))
                over = usual_denominator(node.type)
                return self.term(self.calling(numerator_over, self.constant(over), found), over)
            case ex.Lookup(table, _, _, only_listed):
                reader = self.program.table(table)
                return self.applied(
                    reader.is_listed if only_listed else reader.cell, node, self.arguments(node, frames)
                )
            case ex.AlreadyFails(finding, frame, route):
                self.follow(frames[frame], route)
                failing = self.already_failing(finding)
                return FALSE if failing == EMPTY else self.term(f"(True if {failing} else False)")
            case ex.Undecided():
                self.give_up()
        assert_never(node)

    def arguments(self, node: ex.Expression, frames: Frames) -> list[Term]:
        return [self.formula(part, frames) for part in ex.parts(node)]

    def given(self, fact: Fact, owner: Term) -> Term:
        if self.shape.always_gives(fact):
            return TRUE
        return self.term(f"({owner}.v{fact.slot} is not None)") if self.shape.may_give(fact) else FALSE

    def applied(self, function: Callable[..., Any], node: ex.Call | ex.Lookup, arguments: list[Term]) -> Term:
        """Of a function that has no effect."""
        if found := self._folded(function, arguments):
            return found
        types = [argument.type for argument in node.arguments]
        takes = tuple(map(_denominator, arguments, types))
        gives = usual_denominator(node.type) if node.type.is_numeric else 0
        if gives or any(takes):
            function = self.of_numerators(function, takes, gives, all(found.kind != "time" for found in types))
        return self.let(self.calling(function, *arguments), gives or 1)

    def _folded(self, function: Callable[..., Any], arguments: list[Term]) -> Term | None:
        if all(argument.is_known for argument in arguments):
            with suppress(ArithmeticError, CannotCompute, Refusal):  # it fails again, if a request comes to it
                return self.constant(function(*(argument.value for argument in arguments)))
        return None

    def _call(self, call: ex.Call, arguments: list[Term]) -> Term:
        operation, exact = OPERATIONS[call.operation], self.program.operations[call.operation]
        if call.type == DEADLINE:  # a whole day is equal only to itself, so two must not become one
            return self.variable(self.calling(exact, *arguments))
        if found := self._folded(exact, arguments) or simplified(call, arguments):
            return found
        match call.operation, arguments:
            case "round", [amount, scale] if scale.is_known:
                return self.rounded(amount, int(scale.value))
            case "*", [left, right]:
                return self.product(left, right)
            case "/", [left, right]:
                return self.quotient(left, right)
            case "in", [option, among] if among.is_known:
                return self.is_among(option, frozenset(among.value))
            case "none_of", _:
                found = self.settled_by(True, [partial(self.term, one.source) for one in arguments if one != FALSE])
                return self.branch(found, lambda: FALSE, lambda: TRUE)
            case "min" | "max", [first, *others] if len(others) > 1:
                for other in others:
                    first = self._call(call, [first, other])
                return first
        if not operation.source:
            return self.applied(exact, call, arguments)
        arguments = self.aligned(arguments)
        if operation.source.count("{0}") > 1:
            arguments = [*map(self.named, arguments)]
        source = operation.source.format(*arguments, value=self.constant(exact))
        if len(arguments) > 1 and call.arguments[0].type.kind in ("time", "deadline"):
            return self.let(source)  # it fails for a time without its hour
        return self.term(source, arguments[0].over if call.type.is_numeric else 1)

    def is_among(self, option: Term, options: frozenset[Any]) -> Term:
        if option.is_known:
            return self.constant(option.value in options)
        if len(options) == 1:
            return self.term(f"({option} == {self.constant(*options)})")
        return self.term(f"({option} in {self.constant(options)})")


def _denominator(term: Term, found: Type) -> int:
    """0 for what is no figure, such as the scale of a rounding."""
    return term.over if (is_figure(term.value) if term.is_known else found.is_numeric) else 0
