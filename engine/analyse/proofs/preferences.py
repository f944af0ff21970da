"""Of all the solutions of a query, settles on one that a person would recognise."""

from collections.abc import Iterator
from math import ceil, floor

from gmpy2 import mpq

from engine.analyse.proofs.facts import DAY
from engine.analyse.proofs.requests import RequestBuilder
from engine.analyse.proofs.symbolic import SymbolicEvaluator
from engine.analyse.proofs.terms import Symbolic, Term
from engine.model.types import PERCENT, Type

_SECOND_CHANCES = 30
_NEARBY_DAYS = (30, 200, 800)
_SORTS = ("boolean", "integer", "real")


def settle(builder: RequestBuilder, symbolic: SymbolicEvaluator) -> bool | None:
    """False if there is no solution, None if the solver gave up."""
    query, wishes = builder.query, _wishes(builder, symbolic)
    kept = list(wishes)
    while (verdict := query.possible(kept)) is False:
        if not (culprits := query.culprits()):
            return False
        # The least dear half, since a solver's culprits include bystanders, and they get a second chance.
        given_up = set(culprits[len(culprits) // 2 :])
        kept = [wish for wish in kept if wish not in given_up]
    if verdict is None:
        return None

    def keep_first(options: Iterator[Symbolic]) -> None:
        for option in options:
            if option is not False and (query.value(option) or query.possible([*kept, option])):
                kept.extend([] if option is True else [option])
                return

    for wish in [wish for wish in wishes if wish not in kept][:_SECOND_CHANCES]:
        keep_first(_near(wish, wishes[wish], builder, symbolic))
    for unknown in query.unknowns:
        if unknown.operation == "real" and unknown in symbolic.facts.about:
            figures = _roundings(query.value(unknown), _type_of(unknown, symbolic))
            keep_first(symbolic.terms.equal(unknown, figure) for figure in figures)
    return True


def _wishes(builder: RequestBuilder, symbolic: SymbolicEvaluator) -> dict[Term, Term | None]:
    """Dearest first: the chosen readings, few items, few optional facts, and the usual value of each fact."""
    terms, about = symbolic.terms, symbolic.facts.about
    facts = [unknown for unknown in builder.query.unknowns if unknown in about and unknown not in builder.needed]
    facts.sort(key=lambda unknown: (about[unknown][0] != "given", _SORTS.index(unknown.operation), unknown.number))
    general = [terms.equal(symbolic.switch, 0), *(terms.no(item.origin) for item in symbolic.world.items)]
    wishes: dict[Term, Term | None] = {wish: None for wish in general if isinstance(wish, Term)}
    return wishes | {terms.equal(unknown, builder.preferred(unknown)): unknown for unknown in facts}


def _near(wish: Term, unknown: Term | None, builder: RequestBuilder, symbolic: SymbolicEvaluator) -> Iterator[Symbolic]:
    """The wish, then weaker forms of it."""
    yield wish
    if unknown and unknown.operation != "boolean" and (kind := _type_of(unknown, symbolic).kind) in ("date", "time"):
        usual, day = builder.preferred(unknown), DAY if kind == "time" else 1
        yield from (symbolic.terms.within(unknown, usual - days * day, usual + days * day) for days in _NEARBY_DAYS)


def _type_of(unknown: Term, symbolic: SymbolicEvaluator) -> Type:
    found = symbolic.facts.about[unknown][2].type
    return found.item or found


def _roundings(value: Symbolic, found: Type) -> list[Symbolic]:
    scales = [100, 10_000] if found == PERCENT else [1, 100] if found.is_numeric else [1]
    return [mpq(near(value * scale), scale) for scale in scales for near in (ceil, floor)]
