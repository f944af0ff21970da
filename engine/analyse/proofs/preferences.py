"""Of all the solutions of a query, settles on one that a person would recognise."""

from collections.abc import Iterator
from math import ceil, floor

from gmpy2 import mpq

from engine.analyse.proofs.facts import DAY
from engine.analyse.proofs.meaning import Meaning
from engine.analyse.proofs.requests import Draft
from engine.analyse.proofs.terms import Symbolic, Term
from engine.model.types import PERCENT, Type

_SECOND_CHANCES = 30
_NEARBY_DAYS = (30, 200, 800)
_SORTS = ("boolean", "integer", "real")


def settle(draft: Draft, meaning: Meaning) -> bool | None:
    """False if there is no solution, None if the solver gave up."""
    query, wishes = draft.query, _wishes(draft, meaning)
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
        keep_first(_near(wish, wishes[wish], draft, meaning))
    for unknown in query.unknowns:
        if unknown.operation == "real" and unknown in meaning.facts.about:
            figures = _roundings(query.value(unknown), _type_of(unknown, meaning))
            keep_first(meaning.terms.equal(unknown, figure) for figure in figures)
    return True


def _wishes(draft: Draft, meaning: Meaning) -> dict[Term, Term | None]:
    """Dearest first: the chosen readings, few items, few optional facts, and the usual value of each fact."""
    terms, about = meaning.terms, meaning.facts.about
    facts = [unknown for unknown in draft.query.unknowns if unknown in about and unknown not in draft.needed]
    facts.sort(key=lambda unknown: (about[unknown][0] != "given", _SORTS.index(unknown.operation), unknown.number))
    general = [terms.equal(meaning.switch, 0), *(terms.no(item.origin) for item in meaning.world.items)]
    wishes: dict[Term, Term | None] = {wish: None for wish in general if isinstance(wish, Term)}
    return wishes | {terms.equal(unknown, draft.preferred(unknown)): unknown for unknown in facts}


def _near(wish: Term, unknown: Term | None, draft: Draft, meaning: Meaning) -> Iterator[Symbolic]:
    """The wish, then weaker forms of it."""
    yield wish
    if unknown and unknown.operation != "boolean" and (kind := _type_of(unknown, meaning).kind) in ("date", "time"):
        usual, day = draft.preferred(unknown), DAY if kind == "time" else 1
        yield from (meaning.terms.within(unknown, usual - days * day, usual + days * day) for days in _NEARBY_DAYS)


def _type_of(unknown: Term, meaning: Meaning) -> Type:
    found = meaning.facts.about[unknown][2].type
    return found.item or found


def _roundings(value: Symbolic, found: Type) -> list[Symbolic]:
    scales = [100, 10_000] if found == PERCENT else [1, 100] if found.is_numeric else [1]
    return [mpq(near(value * scale), scale) for scale in scales for near in (ceil, floor)]
