from pathlib import Path

import pytest

from engine import Refusal, load_rulebook
from engine.evaluate.evaluator import INTERPRETED_TRACES, Evaluator

EXAMPLES = Path(__file__).parents[3] / "examples"
BOOKS = ["great-lakes-2016", *(EXAMPLES / name for name in ("aggregate", "pro-rata", "weather-index", "luggage"))]


def emptied(node):
    for child in node.values() if isinstance(node, dict) else node:
        if isinstance(child, dict | list):
            emptied(child)
    node.clear()


@pytest.mark.parametrize("name", BOOKS, ids=lambda name: Path(name).name)
def test_generated_code_writes_the_interpreters_trace_whatever_callers_do_to_theirs(name):
    book, compared = load_rulebook(name), 0
    for example in book.examples:
        evaluator = book._evaluator(example.question)
        if (first := evaluator.fast(example.request, explained=True)) is not None:
            written = repr(first)
            emptied(first)
            assert repr(evaluator.interpreted(example.request, explained=True)) == written, example.name
            compared += 1
    assert compared >= len(book.examples) / 2


def test_the_interpreter_is_spared_once_traces_are_asked_for_often(monkeypatch):
    book = load_rulebook(EXAMPLES / "aggregate")
    example = book.examples[0]
    responses = [book.answer(example.question, example.request, trace=True) for _ in range(INTERPRETED_TRACES)]
    with pytest.raises(Refusal):
        book.answer(example.question, {}, trace=True)
    monkeypatch.delattr(Evaluator, "_finished")
    assert book.answer(example.question, example.request, trace=True) == responses[0]
