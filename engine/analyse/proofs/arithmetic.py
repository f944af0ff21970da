"""What the operations' encodings are built from. In the open world, what is hard is an unknown that is only bounded."""

from collections.abc import Callable, Hashable
from functools import partial
from itertools import permutations
from typing import Any

from gmpy2 import mpq

from engine.analyse.proofs.clock_changes import clock_changes
from engine.analyse.proofs.terms import Symbolic, Term
from engine.analyse.proofs.world import World
from engine.model.calendar import LONG_AGO, NEVER
from engine.model.numbers import ONE, ZERO
from engine.model.problems import CannotCompute
from engine.model.types import DATE, DAY_OF_YEAR, TIME
from engine.operations import OPERATIONS, Accepts

_DAYS = (DATE, DAY_OF_YEAR, Accepts.DAY)  # the prover and the engine hold these as the same numbers


class Arithmetic:
    """An `engine.operations.Encoder`."""

    def __init__(self, world: World, exactly: dict[str, Callable[..., Any]]) -> None:
        self.terms, self.is_search, self._exactly = world.terms, bool(world.size), exactly
        self.factors: dict[Term, tuple[Term, Term]] = {}  # of each product that is left unknown
        self._zone = world.contract.calendar.zone

    def apply(self, name: str, arguments: list[Symbolic]) -> Symbolic | None:
        """None for an operation of which nothing is known."""
        operation = OPERATIONS[name]
        is_about_days = operation.takes[0] in _DAYS and operation.gives != TIME
        if operation.only_bounded and is_about_days and all(map(self.is_constant, arguments)):
            try:
                return self._exactly[name](int(arguments[0]), *map(mpq, arguments[1:]))
            except CannotCompute:
                return None
        return operation.encode(self, *arguments)

    def is_constant(self, term: Symbolic) -> bool:
        return not isinstance(term, Term)

    def smaller(self, first: Symbolic, second: Symbolic) -> Symbolic:
        return self.terms.choose(self.terms.less(second, first), second, first)

    def greater(self, first: Symbolic, second: Symbolic) -> Symbolic:
        return self.terms.choose(self.terms.less(first, second), second, first)

    def product(self, left: Symbolic, right: Symbolic) -> Symbolic:
        terms = self.terms
        if self.is_search or not (isinstance(left, Term) and isinstance(right, Term)):
            return terms.times(left, right)
        left, right = sorted((left, right), key=lambda term: term.number)
        product = terms.unknown("real", ("*", left, right), partial(self._is_product, left, right))
        self.factors[product] = left, right
        return product

    def _is_product(self, left: Symbolic, right: Symbolic, product: Symbolic) -> Symbolic:
        """What is linear of a product: its sign, and whether it is more or less than each factor."""
        terms = self.terms
        facts = [terms.equal(terms.equal(product, 0), terms.either(terms.equal(left, 0), terms.equal(right, 0)))]
        for factor, other in ((left, right), (right, left)):
            facts += [
                terms.implies(terms.equal(factor, 1), terms.equal(product, other)),
                terms.implies(terms.less(0, other), terms.equal(terms.less(factor, 0), terms.less(product, 0))),
                terms.implies(terms.less(0, other), terms.equal(terms.less(factor, 1), terms.less(product, other))),
                terms.implies(terms.less(0, other), terms.equal(terms.less(1, factor), terms.less(other, product))),
            ]
        return terms.all(facts)

    def in_proportion(self, first: Term, second: Term) -> Symbolic:
        """Two products with one positive factor in common are in the order of their other factors."""
        terms, facts = self.terms, []
        for shared, one in permutations(self.factors[first]):
            for other in (other for same, other in permutations(self.factors[second]) if same is shared):
                lower = terms.equal(terms.less(one, other), terms.less(first, second))
                higher = terms.equal(terms.less(other, one), terms.less(second, first))
                facts.append(terms.implies(terms.less(0, shared), terms.both(lower, higher)))
        return terms.all(facts)

    def quotient(self, left: Symbolic, right: Symbolic) -> Symbolic:
        terms = self.terms
        if not isinstance(right, Term):
            return terms.times(ONE / right, left) if right else ZERO

        def divides(quotient: Term) -> Symbolic:
            return terms.either(terms.equal(right, 0), terms.equal(self.product(quotient, right), left))

        return terms.unknown("real", ("/", left, right, self.is_search), divides)

    def floor(self, value: Symbolic, scale: Any) -> Symbolic:
        return self.terms.times(ONE / scale, self.terms.floor(self.terms.times(scale, value)))

    def unless_endless(self, moment: Symbolic, result: Symbolic) -> Symbolic:
        terms = self.terms
        if isinstance(moment, Term) and moment.axiom is not True:  # a fact, which is within the calendar
            return result
        return terms.choose(terms.both(terms.less(LONG_AGO, moment), terms.less(moment, NEVER)), result, moment)

    def clock_change(self, key: Hashable, clock: Symbolic | None = None) -> Symbolic:
        if self.is_search:
            return ZERO
        changes = clock_changes(self._zone)
        is_steady = clock is not None and self.is_constant(clock) and changes.is_steady(int(clock))
        return ZERO if is_steady else self.between(-changes.largest_shift, changes.largest_shift, key)

    def between(self, least: Symbolic, most: Symbolic, key: Hashable) -> Symbolic:
        if self.is_search:
            return least
        terms, ends = self.terms, (self.smaller(least, most), self.greater(least, most))
        return terms.unknown("real", key, lambda found: terms.within(found, *ends))
