"""One request with one fact turned to any figure."""

from collections.abc import Callable
from typing import Any

from engine.analyse.guarantees.breaches import Sighting
from engine.analyse.proofs.index import ContractIndex
from engine.analyse.sampling.generator import RequestGenerator
from engine.analyse.sampling.observation import Observation
from engine.analyse.sampling.requests import Request, as_json, copied, item_at
from engine.model.things import Fact, Instance, Value


class _Unanswered(Observation):
    def _answer(self) -> dict[str, Any]:
        return {}


class Dial:
    """Where it can, it computes again only what the fact moves. It looks for no refusal."""

    def __init__(
        self,
        generator: RequestGenerator,
        index: ContractIndex,
        request: Request,
        path: str,
        fact: Fact,
        subject: Callable[[Observation], Instance],
        is_quick: bool = True,
    ) -> None:
        self._generator, self._request, self._path, self._fact = generator, copied(request), path, fact
        self._subject, self._moved = subject, [v for v in index.affected(fact) if isinstance(v, Value)]
        self.is_quick = is_quick and not index.arranges_lists(fact)
        self._seen: Sighting | None = None

    def at(self, figure: Any) -> Sighting:
        generator, fact = self._generator, self._fact
        if self._seen and self.is_quick:
            self._seen.observation.restate(self._path, fact, figure, self._moved)
            return self._seen
        item_at(self._request, self._path)[fact.name] = as_json(figure, fact.type, generator.rulebook.contract.calendar)
        observation = _Unanswered(generator.rulebook.program, generator.question, self._request, generator.reader)
        self._seen = Sighting(observation, self._subject(observation))
        return self._seen
