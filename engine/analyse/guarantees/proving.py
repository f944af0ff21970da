"""Proves a guarantee for every request, under the readings as chosen."""

from collections.abc import Sequence
from functools import partial

from engine.analyse.proofs.index import fields_behind_formulas
from engine.analyse.proofs.prover import Prover
from engine.analyse.proofs.reachability import unrefused
from engine.analyse.proofs.symbolic import SymbolicEvaluator
from engine.analyse.proofs.terms import Symbolic
from engine.analyse.proofs.world import Item
from engine.model.expressions import Read
from engine.model.guarantees import Guarantee
from engine.model.things import Fact, Value

# Behind a guarantee for which the proof still looks into lists and refusals. Past that it takes seconds, and fails.
_MOST_FIELDS = 70


def is_proved(guarantee: Guarantee, prover: Prover) -> bool:
    """Where it is not, `prover.open_query` may hold a case that the proof could not rule out."""
    symbolic, terms, item = prover.symbolic, prover.terms, prover.anyone(guarantee.thing)
    concerns = terms.both(
        terms.equal(symbolic.switch, 0), item.present, *(symbolic.of(test, (item,)) for test in guarantee.conditions)
    )
    if guarantee.claim == "holds":
        fails = terms.no(symbolic.of(guarantee.formula, (item,)))
        ways = [terms.both(fails, terms.no(_is_waived(guarantee, symbolic, item)))]
    elif all(_can_be_raised(read, guarantee, symbolic) for read in guarantee.raising):
        ways = [_goes_wrong(guarantee, read, symbolic, item) for read in guarantee.raising]
    else:
        prover.open_query = None
        return False
    return all(_is_refuted(terms.both(concerns, way), guarantee, prover, item) for way in ways)


def _is_refuted(claim: Symbolic, guarantee: Guarantee, prover: Prover, item: Item) -> bool:
    index, formulas = prover.symbolic.index, (*guarantee.conditions, guarantee.formula)
    is_small = len(fields_behind_formulas(formulas)) <= _MOST_FIELDS
    if prover.refutes(claim, rounds=2 * is_small, exact_products=True):
        return True
    open_query, questions = prover.open_query, [index.contract.questions[name] for name in guarantee.questions]
    if not (is_small and all(question.refusals for question in questions)):
        return False
    is_defined = prover.terms.all(prover.exactly.of(formula, (item,)) for formula in formulas)
    for question in questions:
        asked = prover.terms.both(claim, is_defined, prover.symbolic.world.is_asked(question))
        if not prover.refutes(asked, 1, partial(unrefused, prover.exactly, question), exact_products=True):
            prover.open_query = open_query
            return False
    return True


def _is_waived(guarantee: Guarantee, symbolic: SymbolicEvaluator, item: Item) -> Symbolic:
    def decides(read: Read, clauses: Sequence[object]) -> Symbolic:
        assert isinstance(read.field, Value)
        rules = symbolic.applicability(read.field, symbolic.owner(read, (item,)))
        return terms.any(status.wins for rule, status in rules.items() if rule.clause in clauses)

    terms = symbolic.terms
    return terms.any(
        terms.both(
            *(symbolic.of(test, (item,)) for test in waiver.conditions),
            terms.any(decides(read, waiver.clauses) for read in waiver.decided),
        )
        for waiver in guarantee.waivers
    )


def _can_be_raised(read: Read, guarantee: Guarantee, symbolic: SymbolicEvaluator) -> bool:
    """A proof follows a change only along single things: a total over a list is an unknown to it."""
    index = symbolic.index
    is_linked = any(fact.link is read.field.thing for fact in index.contract.facts)
    return not is_linked and not index.goes_through_a_list(read.field, (*guarantee.conditions, guarantee.formula))


def _goes_wrong(guarantee: Guarantee, read: Read, symbolic: SymbolicEvaluator, item: Item) -> Symbolic:
    terms, fact, owner = symbolic.terms, read.field, symbolic.owner(read, (item,))
    assert isinstance(fact, Fact)
    raised = symbolic.with_another(fact, owner)
    before, after = (one.of(guarantee.formula, (item,)) for one in (symbolic, raised))
    return terms.both(
        symbolic.facts.given(owner, fact),
        terms.less(symbolic.facts.stated(owner, fact), raised.facts.stated(owner, fact)),
        *(raised.of(test, (item,)) for test in guarantee.conditions),
        terms.less(after, before) if guarantee.claim == "never_lowers" else terms.less(before, after),
    )
