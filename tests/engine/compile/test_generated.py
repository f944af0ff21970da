import re
from collections import defaultdict
from copy import deepcopy
from pathlib import Path

import pytest

from engine import Refusal, bundled_sources, dump_json, load_rulebook
from engine.evaluate.adaptive_code import INTERPRETED_ITEMS
from engine.evaluate.evaluator import Evaluator
from tests.engine.generated import agrees, by_generated_code, code, shape_of, shape_of_any_request
from tests.engine.parcels import asking, rulebook

EXAMPLES = Path(__file__).parents[3] / "examples"
BOOKS = [name for name, source in bundled_sources().items() if not source.abstract]
BOOKS += [EXAMPLES / name for name in ("aggregate", "pro-rata", "weather-index", "luggage")]
PYTHON = "def lambda return if elif else for in not and or is while break continue pass raise None True False"
OWN = "absent add append applied applying assumed copy found_at get keys probe setdefault spend steps values winner"
NAMED_PARCELS = """
clauses:
  - {id: glass, article: "1", title: '"Glass" \\ 100%', text: With care., for: parcel, when: fragile and given(id),
     finding: {in: ask, severity: blocking, message: Fragile.}}
"""


def emptied(node):
    for child in node.values() if isinstance(node, dict) else node:
        if isinstance(child, dict | list):
            emptied(child)
    node.clear()


@pytest.mark.parametrize("name", BOOKS, ids=lambda name: Path(name).name)
def test_generated_code_answers_the_examples_as_the_interpreter_does_and_holds_none_of_their_words(name):
    book, answered = load_rulebook(name), 0
    for example in sorted(book.examples, key=lambda example: example.question):
        answered += agrees(book, example.question, example.request)
        if first := by_generated_code(book, example.question, example.request, trace=True):
            emptied(first)  # what a caller does to a response must not show in the next
            assert agrees(book, example.question, example.request, trace=True)
    assert answered >= len(book.examples) / 2
    for question in book.questions:
        for tracing in ((False,), (True,), (True, True)):
            source = code(book._evaluator(question), shape_of_any_request(book), *tracing).source
            words = set(re.findall(r"[^\W\d]\w*", source)) - {*PYTHON.split(), *OWN.split()}
            assert [word for word in words if not re.fullmatch(r"([a-z]|items|list|linked|named)\d*", word)] == []
            assert '"' not in source
            assert " / " not in source  # of two integers, it would give a float


def shipment(**facts):
    return {"shipment": {"parcels": [], **facts}}


def test_code_for_one_shape_gives_up_on_any_other():
    book = asking("if given(floors) then floors else 7")
    without, with_floors = shape_of(book, "ask", shipment()), shape_of(book, "ask", shipment(floors=2))
    assert by_generated_code(book, "ask", shipment(), shape=without)["result"] == {"answer": "7"}
    assert by_generated_code(book, "ask", shipment(floors=None), shape=without)["result"] == {"answer": "7"}
    assert by_generated_code(book, "ask", shipment(floors=3), shape=with_floors)["result"] == {"answer": "3"}
    for request, shape in [
        (shipment(floors=2), without),
        (shipment(), with_floors),
        (shipment(floors=None), with_floors),
        (shipment(floor=None), without),
        (shipment(floors=True), with_floors | without),
        (shipment(parcels=[{"id": "A"}]), without),
        (shipment() | {"reports": {}}, without),
    ]:
        assert by_generated_code(book, "ask", request, shape=shape) is None, request


@pytest.mark.parametrize("trace", [False, True])
def test_the_interpreter_is_spared_each_kind_of_request_that_keeps_coming(monkeypatch, trace):
    book = asking("if given(floors) then floors else 7")
    kinds = {"7": shipment(), "2": shipment(floors=2)}
    for answer, request in kinds.items():
        for _ in range(INTERPRETED_ITEMS + 1):
            assert book.answer("ask", request, trace)["result"] == {"answer": answer}
    with pytest.raises(Refusal, match="/shipment/floors"):
        book.answer("ask", shipment(floors="many"), trace)
    monkeypatch.delattr(Evaluator, "interpreted")
    assert [book.answer("ask", request, trace)["result"]["answer"] for request in kinds.values()] == [*kinds]


def test_a_large_request_is_not_interpreted_even_the_first_time(monkeypatch):
    monkeypatch.delattr(Evaluator, "interpreted")
    request = shipment(parcels=[{"id": str(number)} for number in range(60)])
    assert asking("count(parcels)").answer("ask", request)["result"] == {"answer": "60"}


def test_a_formula_that_nests_deeper_than_python_can_is_interpreted():
    conditions = " or ".join(f"floors/{number}<0" for number in range(1, 120))
    book = rulebook(f"""
        values: {{shipment: {{tall: {{type: boolean, label: Tall}}}}}}
        clauses:
          - {{id: low, article: "1", title: Low, text: Low., for: shipment, set: {{tall: false}}}}
          - id: tall
            article: "1"
            title: Tall
            text: Tall.
            for: shipment
            overrides: low
            when: {conditions} or floors > 1
            set: {{tall: true}}
        questions:
          ask: {{label: Ask, about: shipment, takes: [shipment], result: {{answer: tall}}}}
    """)
    request = shipment(floors=2, parcels=[{"id": str(number)} for number in range(60)])
    assert book.answer("ask", request)["result"] == {"answer": True}


def test_a_list_that_is_left_out_is_missing_only_where_the_answer_goes_through_it():
    book, request = asking("if floors > 1 then count(parcels) else 7"), {"shipment": {"floors": 1}}
    for shape in (None, shape_of(book, "ask", request)):
        assert by_generated_code(book, "ask", request, shape=shape)["result"] == {"answer": "7"}
        assert by_generated_code(book, "ask", {"shipment": {"floors": 2}}, shape=shape) is None


def test_what_links_from_a_list_that_is_left_out_is_missing_and_not_nothing():
    book = load_rulebook("great-lakes-2016")
    request = deepcopy(next(one.request for one in book.examples if one.question == "liquidazione"))
    del request["sinistri"][0]["danni"]
    for shape in (None, shape_of(book, "liquidazione", request)):
        assert by_generated_code(book, "liquidazione", request, shape=shape) is None


def test_a_dictionary_that_makes_up_what_it_lacks_is_read_as_it_is():
    book, lacking = asking("floors"), defaultdict(int, parcels=[])
    shape = shape_of(book, "ask", shipment(floors=2))
    assert by_generated_code(book, "ask", {"shipment": lacking}, shape=shape) is None
    assert lacking == {"parcels": []}
    assert by_generated_code(book, "ask", {"shipment": lacking | {"floors": 3}}, shape=shape)["result"]["answer"] == "3"


def test_a_trace_in_json_is_the_same_from_the_interpreter_and_from_the_code_whatever_its_texts_hold():
    book = asking({"findings": True}, NAMED_PARCELS)
    request = shipment(parcels=[{"id": 'a "b" \\ è › 😀', "fragile": True}])
    expected = book.answer("ask", request, trace=True)
    trace = dump_json(expected.pop("trace"))
    assert rb"\"b\"" in trace and rb"\"Glass\"" in trace
    for _ in range(INTERPRETED_ITEMS):
        assert book.answer_with_json_trace("ask", request) == (expected, trace)
    assert book._evaluator("ask")._tracing_in_json.answer(request)
