"""How generated code holds a figure: as a numerator, over a denominator that is fixed when the code is written.

A numerator is nearly always a Python integer, which is several times as quick as a fraction. One that would not be
whole, after a division or because a request gives more decimals than usual, is a fraction itself. So arithmetic stays
exact as long as the source never has a `/`.
"""

from collections.abc import Callable
from functools import cache, lru_cache
from math import gcd
from typing import Any

from gmpy2 import mpq

from engine.compile.codegen.module import Module
from engine.compile.codegen.statements import StatementWriter, Term
from engine.model.numbers import ONE, Number
from engine.model.things import Fact
from engine.model.types import PERCENT, Type

_LARGEST_DENOMINATOR = 10**40
_CACHED_RESULTS = 4096  # for each function


def usual_denominator(found: Type) -> int:
    """People write two decimals at most."""
    return 10_000 if found == PERCENT else 100 if found.is_numeric else 1


def denominator_of(fact: Fact) -> int:
    return 1 if fact.whole and fact.type != PERCENT else usual_denominator(fact.type)


def numerator_over(denominator: int, value: Number) -> Any:
    numerator = value * denominator
    return int(numerator) if numerator.denominator == 1 else numerator


def of_numerators(function: Callable[..., Any], takes: tuple[int, ...], gives: int, is_cached: bool) -> Any:
    """The same function, given the denominator of each argument and of the result; 0 for what is no figure."""

    def converted(*arguments: Any) -> Any:
        found = function(*[mpq(one, over) if over else one for one, over in zip(arguments, takes, strict=True)])
        return numerator_over(gives, found) if gives else found

    return lru_cache(_CACHED_RESULTS)(converted) if is_cached else converted


class FigureWriter(StatementWriter):
    def __init__(self, module: Module) -> None:
        super().__init__(module)
        self.of_numerators = cache(of_numerators)  # so that all the places that call a function share its results

    def fraction(self, figure: Term) -> Term:
        """For code that takes the figure itself."""
        if figure.is_known:
            return Term(self.module.constant(figure.value))
        return self.term(self.calling(mpq, figure, self.constant(figure.over)))

    def held_over(self, denominator: int, figure: Term) -> Term:
        if denominator % figure.over == 0:
            return self.widened(figure, denominator)
        return self.term(self.calling(numerator_over, self.constant(denominator), self.fraction(figure)), denominator)

    def product(self, left: Term, right: Term) -> Term:
        if left.is_known:
            left, right = right, left
        if right.is_known:
            common = gcd(numerator := int(right.value.numerator), left.over)
            factor, over = numerator // common, left.over // common * int(right.value.denominator)
            found = self.term(left.source if factor == 1 else f"({left} * {self.constant(factor)})", over)
        else:
            found = self.term(f"({left} * {right})", left.over * right.over)
        return found if found.over <= _LARGEST_DENOMINATOR else self.fraction(found)

    def quotient(self, left: Term, right: Term) -> Term:
        if right.is_known and right.value:
            return self.product(left, self.constant(ONE / right.value))
        return self.let(self.calling(mpq, *self.aligned([left, right])))

    def rounded(self, figure: Term, scale: int) -> Term:
        """To a multiple of 1/scale; halves go away from zero."""
        figure, common = self.named(figure), gcd(2 * scale, figure.over)
        times, half = self.constant(2 * scale // common), self.constant(figure.over // common)
        whole = self.constant(2 * half.value)
        up, down = (f"({half} {sign} {figure} * {times}) // {whole}" for sign in "+-")
        return self.term(f"({up} if {figure} >= 0 else -({down}))", scale)
