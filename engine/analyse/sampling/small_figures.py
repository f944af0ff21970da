"""A request with one of its figures made very small. Drawn figures seldom are, and a wrong base then stands out."""

from collections.abc import Iterator

from gmpy2 import mpq

from engine.analyse.sampling.drawing import within
from engine.analyse.sampling.requests import Request, as_json, copied, items_of
from engine.analyse.sampling.trial import Trial
from engine.model.numbers import ONE
from engine.model.types import PERCENT

_MOST_FACTS = 12
_TENTH_OF_A_POINT = mpq(1, 1000)


def with_small_figures(trial: Trial) -> Iterator[Request]:
    """One for each fact, which is small wherever the request gives it."""
    contract = trial.program.contract
    facts = (fact for fact, _ in trial.stated if (fact.type.item or fact.type).is_numeric and fact.total is None)
    for fact in [fact for fact in dict.fromkeys(facts) if not fact.whole][:_MOST_FACTS]:
        found, request = fact.type.item or fact.type, copied(trial.request)
        small = as_json(within(fact, _TENTH_OF_A_POINT if found == PERCENT else ONE), found, contract.calendar)
        for thing, item in items_of(contract.request, request):
            if thing is fact.thing and item.get(fact.name) is not None:
                item[fact.name] = dict.fromkeys(item[fact.name], small) if fact.type.item else small
        yield request
