"""Generates code for the requests that a question really gets, once that has become cheaper than interpreting them."""

from itertools import islice
from typing import TYPE_CHECKING, Any

from engine.compile.codegen.shape import Shape, items_in
from engine.compile.program import Program, Run
from engine.evaluate.explainer import Explainer
from engine.model import limits
from engine.model.contract import Question

if TYPE_CHECKING:
    from engine.evaluate.generated_code import GeneratedCode

INTERPRETED_ITEMS = 250  # of requests, which cost about as much to interpret as the code does to generate
_LARGE_REQUEST = 50  # items: the work on them may grow with the cube of their number


class AdaptiveCode:
    """The shape only widens, to take in each kind of request that keeps coming. Threads may at worst both widen it."""

    def __init__(
        self, program: Program, question: Question, explainer: Explainer | None, in_json: bool = False
    ) -> None:
        self._program, self._question, self._explainer, self._in_json = program, question, explainer, in_json
        self._code: GeneratedCode | None = None
        self._covered = self._seen = Shape()
        self._interpreted, self._allowance = 0, INTERPRETED_ITEMS

    def answer(self, request: Any) -> tuple[dict[str, Any], Run] | None:
        """None if the request is left to the interpreter."""
        if self._code and (answered := self._code.answer(request)):
            return answered
        every = items_in(self._program.contract.request, request, self._question)
        items = [*islice(every, limits.REQUEST_THINGS)]
        if self._covered.covers(shape := Shape.of(items)):
            return None
        self._seen |= shape
        self._interpreted += len(items)
        if self._interpreted <= self._allowance and len(items) <= _LARGE_REQUEST:
            return None
        seen, self._interpreted, self._allowance = self._seen, 0, self._allowance + INTERPRETED_ITEMS
        code = self._generated(seen)
        self._code, self._covered = code, seen
        return code.answer(request) if code else None

    def _generated(self, shape: Shape) -> "GeneratedCode | None":
        from engine.evaluate.generated_code import generated  # a single command never needs it

        try:
            return generated(self._program, self._question, shape, self._explainer, self._in_json)
        except (RecursionError, MemoryError, SyntaxError, ValueError, OverflowError):
            return None  # the rulebook nests deeper than Python can, or has a figure or date that cannot be written
