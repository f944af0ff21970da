"""Shows that a case can never arise, in the open world."""

from engine.analyse.proofs.cases import Case
from engine.analyse.proofs.index import ContractIndex
from engine.analyse.proofs.reachability import ReachabilityEncoder
from engine.analyse.proofs.solver import QUICK, THOROUGH, Query, Solver
from engine.analyse.proofs.symbolic import SymbolicEvaluator
from engine.analyse.proofs.terms import Symbolic, Term
from engine.analyse.proofs.world import Item
from engine.model.contract import Question
from engine.model.things import Thing

_MOST_UNKNOWNS = 600  # in a query that is still worth adding lemmas to


class Prover:
    def __init__(self, index: ContractIndex, solver: Solver) -> None:
        self.solver, self.terms = solver, solver.terms
        self.symbolic = SymbolicEvaluator(index, solver.terms)

    def anyone(self, thing: Thing) -> Item:
        facts = thing.facts.values() if thing.derived else ()
        return self.symbolic.world.anyone(thing, tuple(self.symbolic.facts.anything(f.type, f) for f in facts))

    def refutes(
        self, claim: Symbolic, rounds: int = 0, refusing: tuple[ReachabilityEncoder, Question, Term] | None = None
    ) -> bool:
        """Each round adds what is known of the lists in the claim, which may bring in more lists."""
        if not isinstance(claim, Term):
            return not claim
        query = Query(self.solver, claim, effort=THOROUGH if rounds > 1 else QUICK)
        self.symbolic.world.in_play = query.mentions
        for spent in range(rounds + 1):
            lemmas = [unknown.lemma for unknown in query.unknowns if unknown.lemma and spent]
            if spent and (not lemmas or len(query.unknowns) > _MOST_UNKNOWNS):
                break
            query.require([lemma() for lemma in lemmas])
            if refusing:
                reachability, question, in_result = refusing
                everything, unaffected = reachability.unrefused(question, False), reachability.unrefused(question, True)
                query.require([self.terms.choose(in_result, everything, unaffected)])
            if query.possible() is False:
                return True
        return False

    def never_met(self, case: Case, rounds: int) -> bool:
        """That no question comes to the case, in any request that it does not refuse anyway."""
        reachability, in_result = ReachabilityEncoder(self.symbolic, case), self.terms.unknown("boolean", "in_result")
        for question in self.symbolic.index.contract.questions.values():
            met = self.terms.choose(in_result, *reachability.of_question(question))
            if not self.refutes(met, rounds, (reachability, question, in_result)):
                return False
        return True
