"""Shows that a case can never arise, in the open world."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from itertools import combinations

from engine.analyse.proofs.cases import Case
from engine.analyse.proofs.definedness import Definedness
from engine.analyse.proofs.index import ContractIndex
from engine.analyse.proofs.reachability import ReachabilityEncoder
from engine.analyse.proofs.solver import QUICK, THOROUGH, Query, Solver
from engine.analyse.proofs.symbolic import SymbolicEvaluator
from engine.analyse.proofs.terms import Symbolic, Term
from engine.analyse.proofs.world import Item
from engine.model.contract import Question
from engine.model.things import Thing

_MOST_UNKNOWNS = 600  # in a query that is still worth adding lemmas to
_MOST_PRODUCTS = 20  # in one that is still worth giving to the solver for non-linear arithmetic


class Prover:
    def __init__(self, index: ContractIndex, solver: Solver) -> None:
        self.solver, self.terms = solver, solver.terms
        self.symbolic = SymbolicEvaluator(index, solver.terms)
        self.roughly, self.exactly = Definedness(self.symbolic, exact=False), Definedness(self.symbolic, exact=True)
        self.open_query: Query | None = None  # the last claim that stood, with a case in which it might hold

    def anyone(self, thing: Thing) -> Item:
        facts = thing.facts.values() if thing.derived else ()
        return self.symbolic.world.anyone(thing, tuple(self.symbolic.facts.anything(f.type, f) for f in facts))

    def refutes(
        self,
        claim: Symbolic,
        rounds: int = 0,
        premise: Callable[[], Symbolic] | None = None,
        exact_products: bool = False,
        blurs: bool = False,
    ) -> bool:
        """Each round adds what is known of the lists in the claim, which may bring in more lists and more items.
        `premise` is asked in each round for what is true of the items so far.
        """
        self.open_query = None
        if not isinstance(claim, Term):
            return not claim
        query = Query(self.solver, claim, effort=THOROUGH if rounds > 2 else QUICK, blurs=blurs)
        self.symbolic.world.in_play = query.mentions
        for spent in range(rounds + 1):
            lemmas = [unknown.lemma for unknown in query.unknowns if unknown.lemma and spent]
            if spent and (not lemmas or len(query.unknowns) > _MOST_UNKNOWNS):
                break
            query.require([lemma() for lemma in lemmas])
            query.require([premise()] if premise else [])
            if (verdict := query.possible()) is False:
                return True
            self.open_query = query if verdict else self.open_query
            if verdict and exact_products and self._refutes_with_exact_products(query):
                return True
        return False

    def _refutes_with_exact_products(self, query: Query) -> bool:
        """First with what is linear of two products that share a factor, then with the products themselves."""
        terms, arithmetic = self.terms, self.symbolic.arithmetic
        products = [found for found in query.unknowns if found in arithmetic.factors]
        if not 0 < len(products) <= _MOST_PRODUCTS:
            return False
        query.require([arithmetic.in_proportion(*pair) for pair in combinations(products, 2)])
        exact = [terms.equal(found, terms.times(*arithmetic.factors[found])) for found in products]
        return query.possible() is False or (len(products) <= _MOST_PRODUCTS // 2 and query.possible(exact) is False)

    def never_met(self, case: Case, rounds: int, only_exactly: bool = False) -> bool:
        """That no question comes to the case, in any request that it does not refuse anyway."""
        rough, exact = ReachabilityEncoder(self.roughly, case), ReachabilityEncoder(self.exactly, case)
        for question in self.symbolic.index.contract.questions.values():
            if not only_exactly and self._refutes_cheaply(self.terms.any(rough.of_question(question)), min(rounds, 1)):
                continue
            in_result = self.terms.unknown("boolean", "in_result")
            met = self.terms.choose(in_result, *exact.of_question(question))
            if not self.refutes(met, rounds, partial(self._unrefused, exact, question, in_result)):
                return False
        return True

    def _refutes_cheaply(self, claim: Symbolic, rounds: int) -> bool:
        """Most cases are ruled out by options alone, in a fraction of the terms that dates and amounts take."""
        with suppress(RecursionError):
            if self.refutes(claim, rounds, blurs=True):
                return True
        return self.refutes(claim, rounds)

    def _unrefused(self, reachability: ReachabilityEncoder, question: Question, in_result: Term) -> Symbolic:
        everything, unaffected = reachability.unrefused(question, False), reachability.unrefused(question, True)
        return self.terms.choose(in_result, everything, unaffected)
