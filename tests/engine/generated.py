"""Generated code beside the interpreter, which is the reference."""

from functools import lru_cache

from engine import Refusal, dump_json
from engine.compile.codegen.shape import Shape, items_in
from engine.evaluate.generated_code import generated


@lru_cache(maxsize=32)
def code(evaluator, shape, trace, in_json=False):
    return generated(evaluator.program, evaluator.question, shape, evaluator.explainer if trace else None, in_json)


def shape_of(book, question, *requests):
    return Shape.of(item for one in requests for item in items_in(book.contract.request, one, book.question(question)))


def shape_of_any_request(book):
    everything = frozenset((*book.contract.facts, *book.contract.things.values()))
    return Shape(everything, everything)


def by_generated_code(book, question, request, trace=False, shape=None):
    """The response, or None where the code gives up. Without a shape, the code is that for any request."""
    evaluator = book._evaluator(question)
    answered = code(evaluator, shape or shape_of_any_request(book), trace).answer(request)
    return answered and evaluator.response(*answered)


def agrees(book, question, request, trace=False, shape=None):
    """Whether the code answers. If it does, it must say what the interpreter says, in the same order."""
    response = by_generated_code(book, question, request, trace, shape)
    if response is not None:
        try:
            expected = book._evaluator(question).interpreted(request, trace)
        except Refusal as refusal:
            expected = refusal.as_json()
        assert repr(response) == repr(expected), request
    if trace:
        in_json = code(book._evaluator(question), shape or shape_of_any_request(book), trace, True).answer(request)
        assert (in_json and in_json[1].steps) == (response and dump_json(response["trace"])), request
    return response is not None
