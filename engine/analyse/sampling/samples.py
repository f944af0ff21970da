"""The generated requests that the parts of one check share."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache

from engine.analyse.deadline import Deadline
from engine.analyse.sampling.generator import RequestGenerator
from engine.analyse.sampling.trial import Probe
from engine.load.examples import Example
from engine.rulebook import Rulebook

_MOST_TRIALS, _VARIATIONS = 400, 12
_EXAMPLES_TRIED = 30  # for each question, spread over all of its own


class Samples:
    def __init__(
        self,
        rulebook: Rulebook,
        examples: Sequence[Example] = (),
        probes: Mapping[str, Sequence[Probe]] | None = None,
        deadline: Deadline | None = None,
        seed: int = 0,
    ) -> None:
        self.rulebook, self._probes, self._deadline, self._seed = rulebook, probes or {}, deadline, seed
        self._examples = [e for e in examples if not (e.readings or e.tables or "errors" in e.expect)]
        self.of = cache(self._explored)

    def __iter__(self) -> Iterator[RequestGenerator]:
        return map(self.of, self.rulebook.questions)

    def _explored(self, question: str) -> RequestGenerator:
        seeds = [example.request for example in self._examples if example.question == question]
        seeds = seeds[:: 1 + len(seeds) // _EXAMPLES_TRIED]
        probes = self._probes.get(question, ())
        generator = RequestGenerator(self.rulebook, question, seeds, probes, self._deadline, self._seed)
        list(generator.explore(_MOST_TRIALS, _VARIATIONS))
        return generator
