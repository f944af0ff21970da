"""Generated requests on which the engine fails. They show what the solver's small worlds cannot, such as a holiday."""

from collections.abc import Callable, Iterator
from functools import partial

from engine.analyse.proofs.cases import message_codes
from engine.analyse.proofs.counterexamples import Witness
from engine.analyse.sampling.generator import RequestGenerator
from engine.analyse.sampling.requests import Request
from engine.analyse.sampling.samples import Samples
from engine.analyse.sampling.shrinking import shrunk
from engine.model.problems import MISSING_FACT, Problem

_TRIED = 3  # of the requests that seem to show one failure
# The other reasons why a formula cannot be computed are either proved, or come of figures that nobody would give.
_WORTH_REPORTING = ("compute.date_not_given", "compute.no_leap_day")


class Failures:
    def __init__(self, samples: Samples) -> None:
        self._samples = samples

    @property
    def _seen(self) -> list[tuple[Problem, RequestGenerator, Request]]:
        return [
            (problem, generator, trial.request)
            for generator in self._samples
            for trial in generator.trials
            for problem in trial.problems
            if problem.code != MISSING_FACT
        ]

    def witness(self, is_it: Callable[[Problem], bool]) -> Witness | None:
        for _, generator, request in [found for found in self._seen if is_it(found[0])][:_TRIED]:

            def shows(request: Request, generator: RequestGenerator = generator) -> bool:
                problems = generator.observe(request).problems
                return any(map(is_it, problems)) and all(problem.code != MISSING_FACT for problem in problems)

            if shows(request):
                small = shrunk(request, generator.rulebook.contract.request, shows)
                return Witness(generator.question.name, {}, small, [])
        return None

    def of_dates(self) -> Iterator[tuple[Problem, Witness]]:
        """One for each message."""
        worth = (problem for problem, _, _ in self._seen if not message_codes(problem).isdisjoint(_WORTH_REPORTING))
        for message, problem in {problem.message: problem for problem in worth}.items():
            if witness := self.witness(partial(_says, message)):
                yield problem, witness


def _says(message: str, problem: Problem) -> bool:
    return problem.message == message
