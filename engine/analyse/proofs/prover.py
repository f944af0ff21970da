"""Shows that a case can never arise, in the open world."""

from engine.analyse.proofs.cases import Case
from engine.analyse.proofs.demand import Demand
from engine.analyse.proofs.meaning import Meaning
from engine.analyse.proofs.outline import Outline
from engine.analyse.proofs.solver import QUICK, THOROUGH, Query, Solver
from engine.analyse.proofs.terms import Symbolic, Term
from engine.analyse.proofs.world import Item
from engine.model.contract import Question
from engine.model.things import Thing

_MOST_UNKNOWNS = 600  # in a query that is still worth adding lemmas to


class Prover:
    def __init__(self, outline: Outline, solver: Solver) -> None:
        self.solver, self.terms = solver, solver.terms
        self.meaning = Meaning(outline, solver.terms)

    def anyone(self, thing: Thing) -> Item:
        facts = thing.facts.values() if thing.derived else ()
        return self.meaning.world.anyone(thing, tuple(self.meaning.facts.anything(f.type, f) for f in facts))

    def refutes(self, claim: Symbolic, rounds: int = 0, refusing: tuple[Demand, Question, Term] | None = None) -> bool:
        """Each round adds what is known of the lists in the claim, which may bring in more lists."""
        if not isinstance(claim, Term):
            return not claim
        query = Query(self.solver, claim, effort=THOROUGH if rounds > 1 else QUICK)
        self.meaning.world.in_play = query.mentions
        for spent in range(rounds + 1):
            lemmas = [unknown.lemma for unknown in query.unknowns if unknown.lemma and spent]
            if spent and (not lemmas or len(query.unknowns) > _MOST_UNKNOWNS):
                break
            query.require([lemma() for lemma in lemmas])
            if refusing:
                demand, question, in_result = refusing
                everything, unaffected = demand.unrefused(question, False), demand.unrefused(question, True)
                query.require([self.terms.choose(in_result, everything, unaffected)])
            if query.possible() is False:
                return True
        return False

    def never_met(self, case: Case, rounds: int) -> bool:
        """That no question comes to the case, in any request that it does not refuse anyway."""
        demand, in_result = Demand(self.meaning, case), self.terms.unknown("boolean", "in_result")
        for question in self.meaning.outline.contract.questions.values():
            met = self.terms.choose(in_result, *demand.of_question(question))
            if not self.refutes(met, rounds, (demand, question, in_result)):
                return False
        return True
