"""Logic and arithmetic over unknowns. Equal terms are one object, and what is constant is a plain Python value."""

import operator
from collections.abc import Callable, Hashable, Iterable
from typing import Any, Literal, TypeAlias

from engine.analyse.deadline import Deadline
from engine.model.numbers import ONE, ZERO, round_down

Sort = Literal["boolean", "integer", "real"]
Symbolic: TypeAlias = Any  # a Term, a bool or an exact number; for a set, a dict from its options to those
_COMPARISONS = {"<": operator.lt, "==": operator.eq}


class OutOfBudget(Exception):
    """The work allowed for one check is spent."""


class Term:
    __slots__ = ("arguments", "axiom", "lemma", "number", "operation")

    def __init__(self, operation: str, arguments: tuple[Symbolic, ...], number: int) -> None:
        self.operation, self.arguments = operation, arguments  # an unknown has its sort, and no arguments
        self.number = number  # greater than its arguments'
        self.axiom: Symbolic = True  # always true of an unknown, such as its range
        self.lemma: Callable[[], Symbolic] | None = None  # also true, but costly: used only where the rest fails


def _is_selected(figure: Symbolic) -> bool:
    """An unknown or a constant, or one of several by their conditions, as an option is."""
    if not isinstance(figure, Term) or not figure.arguments:
        return True
    return figure.operation == "if" and not isinstance(figure.arguments[1], Term) and _is_selected(figure.arguments[2])


class Terms:
    def __init__(self, budget: int, deadline: Deadline | None = None) -> None:
        self._made: dict[Hashable, Term] = {}
        self._blurred: dict[Term, Symbolic] = {}
        self._budget, self.deadline = budget, deadline or Deadline()

    def spend(self, steps: int = 1) -> None:
        self._budget -= steps
        if self._budget < 0:
            raise OutOfBudget
        if not self._budget % 4096:
            self.deadline.check()

    def _term(self, operation: str, *arguments: Symbolic) -> Term:
        self.spend()
        key = operation, arguments
        if key not in self._made:
            self._made[key] = Term(operation, arguments, len(self._made))
        return self._made[key]

    def unknown(self, sort: Sort, key: Hashable, axiom: Callable[[Term], Symbolic] | None = None) -> Term:
        if (key, sort) not in self._made:
            term = self._made[key, sort] = Term(sort, (), len(self._made))
            term.axiom = axiom(term) if axiom else True
        return self._made[key, sort]

    def blurred(self, term: Symbolic) -> Symbolic:
        """With an unknown in place of each comparison of computed figures, so it can hold wherever the term can."""
        if not isinstance(term, Term) or not term.arguments:
            return term
        if term not in self._blurred:
            if term.operation not in _COMPARISONS or all(map(_is_selected, term.arguments)):
                self._blurred[term] = self._term(term.operation, *map(self.blurred, term.arguments))
            else:
                self._blurred[term] = self.unknown("boolean", ("blurred", term))
        return self._blurred[term]

    def no(self, term: Symbolic) -> Symbolic:
        if not isinstance(term, Term):
            return not term
        return term.arguments[0] if term.operation == "not" else self._term("not", term)

    def all(self, terms: Iterable[Symbolic]) -> Symbolic:
        return self._joined("and", False, terms)

    def any(self, terms: Iterable[Symbolic]) -> Symbolic:
        return self._joined("or", True, terms)

    def _joined(self, operation: str, decisive: bool, terms: Iterable[Symbolic]) -> Symbolic:
        open_terms: dict[Term, None] = {}
        for term in terms:
            if isinstance(term, Term):
                open_terms[term] = None
            elif term == decisive:
                return decisive
        if any(term.operation == "not" and term.arguments[0] in open_terms for term in open_terms):
            return decisive
        return self._term(operation, *open_terms) if len(open_terms) > 1 else next(iter(open_terms), not decisive)

    def both(self, *terms: Symbolic) -> Symbolic:
        return self.all(terms)

    def either(self, *terms: Symbolic) -> Symbolic:
        return self.any(terms)

    def implies(self, premise: Symbolic, conclusion: Symbolic) -> Symbolic:
        return self.either(self.no(premise), conclusion)

    def choose(self, condition: Symbolic, then: Symbolic, otherwise: Symbolic) -> Symbolic:
        if not isinstance(condition, Term):
            return then if condition else otherwise
        if isinstance(then, dict):
            options = then | otherwise
            return {key: self.choose(condition, then.get(key, False), otherwise.get(key, False)) for key in options}
        if then == otherwise:
            return then
        if isinstance(then, bool) or isinstance(otherwise, bool):
            return self.either(self.both(condition, then), self.both(self.no(condition), otherwise))
        return self._term("if", condition, then, otherwise)

    def first(self, cases: Iterable[tuple[Symbolic, Symbolic]], otherwise: Symbolic) -> Symbolic:
        for condition, value in reversed(list(cases)):
            otherwise = self.choose(condition, value, otherwise)
        return otherwise

    def _compare(self, operation: str, left: Symbolic, right: Symbolic) -> Symbolic:
        if not (isinstance(left, Term) or isinstance(right, Term)):
            return bool(_COMPARISONS[operation](left, right))
        return operation != "<" if left is right else self._term(operation, left, right)

    def less(self, left: Symbolic, right: Symbolic) -> Symbolic:
        return self._compare("<", left, right)

    def at_most(self, left: Symbolic, right: Symbolic) -> Symbolic:
        return self.no(self.less(right, left))

    def equal(self, left: Symbolic, right: Symbolic) -> Symbolic:
        return self._compare("==", left, right)

    def within(self, term: Symbolic, least: Symbolic | None, most: Symbolic | None) -> Symbolic:
        return self.both(least is None or self.at_most(least, term), most is None or self.at_most(term, most))

    def sum(self, terms: Iterable[Symbolic]) -> Symbolic:
        listed = list(terms)
        open_terms = [term for term in listed if isinstance(term, Term)]
        constant = sum((term for term in listed if not isinstance(term, Term)), ZERO)
        addends = [*open_terms, constant] if constant or not open_terms else open_terms
        return self._term("+", *addends) if len(addends) > 1 else addends[0]

    def plus(self, *terms: Symbolic) -> Symbolic:
        return self.sum(terms)

    def minus(self, left: Symbolic, right: Symbolic) -> Symbolic:
        return self.plus(left, self.times(-ONE, right))

    def times(self, left: Symbolic, right: Symbolic) -> Symbolic:
        if not isinstance(right, Term):
            left, right = right, left
        if not isinstance(right, Term):
            return ONE * left * right
        if not isinstance(left, Term) and left in (0, 1):
            return right if left else ZERO
        return self._term("*", left, right)

    def floor(self, term: Symbolic) -> Symbolic:
        if not isinstance(term, Term):
            return round_down(term, 1)
        return term if term.operation in ("integer", "floor") else self._term("floor", term)
