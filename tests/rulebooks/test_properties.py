import copy
import random
from decimal import Decimal

import pytest
from jsonschema import Draft202012Validator

from engine import Refusal, Rulebook, load_rulebook
from engine.load.nodes import Items
from engine.model.diagnostics import Report
from tests.engine.generated import agrees, shape_of
from tests.engine.parcels import nodes
from tests.rulebooks.claims import CERTIFICATES, claim


@pytest.fixture(scope="module", params=list(CERTIFICATES))
def book(request):
    return load_rulebook(request.param)


@pytest.fixture
def claims(book):
    chance = random.Random(book.id)
    return [claim(book.id, chance) for _ in range(150)]


def paid(book, request):
    result = book.answer("liquidazione", request)["result"]
    parts = {part["id"]: Decimal(part["indennizzo"]) for part in result.get("partite") or result["sinistri"]}
    assert sum(parts.values()) == Decimal(result["indennizzo"])
    return parts


def test_an_indemnity_is_never_negative_nor_above_the_sum_insured(book, claims):
    something_paid = 0
    for request in claims:
        plots = request["certificato"]["partite"]
        insured = {plot["id"]: plot.get("somma_assicurata") or plot["quantita"] * plot["prezzo"] for plot in plots}
        insured |= {
            event["id"]: sum(insured[loss["partita"]] for loss in event["danni"]) for event in request["sinistri"]
        }
        amounts = paid(book, request)
        assert all(0 <= amount <= insured[name] for name, amount in amounts.items()), request
        something_paid += any(amounts.values())
    assert something_paid > len(claims) / 4


def shuffled(node, chance):
    if isinstance(node, dict):
        return {key: shuffled(node[key], chance) for key in chance.sample(list(node), len(node))}
    return [shuffled(item, chance) for item in chance.sample(node, len(node))] if isinstance(node, list) else node


def test_the_order_of_plots_events_and_keys_changes_nothing(book, claims):
    chance = random.Random(1)
    for request in claims:
        assert paid(book, shuffled(request, chance)) == paid(book, request), request


def test_the_order_of_clauses_changes_nothing(book, claims):
    document, clauses = book.document.copy(), book.document.listed("clauses")
    document["clauses"] = Items(document.place)
    for clause, place in random.Random(2).sample(clauses, len(clauses)):
        document["clauses"].add(clause, place)
    reordered = Rulebook(list(book.sources.values()), document, {}, Report())
    for request in claims:
        assert reordered.answer("liquidazione", request) == book.answer("liquidazione", request), request


def outcome(book, question, request, trace):
    try:
        return book.answer(question, request, trace)
    except Refusal as refusal:
        return refusal.as_json()


def test_responses_keep_to_the_schemas_with_a_trace_and_without(book, claims):
    asked = [("liquidazione", request) for request in claims[:60]] + [(e.question, e.request) for e in book.examples]
    for question in book.questions:
        requests, responses = map(Draft202012Validator, (book.request_schema(question), book.response_schema(question)))
        for number, request in enumerate(request for name, request in asked if name == question):
            plain, explained = (outcome(book, question, request, trace) for trace in (False, True))
            assert plain == {key: value for key, value in explained.items() if key != "trace"}, request
            if "result" in plain:
                requests.validate(request)
                responses.validate(plain if number else explained)


def test_generated_code_answers_every_claim_as_the_interpreter_does(book, claims):
    shape = shape_of(book, "liquidazione", *claims[:40])
    assert all(agrees(book, "liquidazione", one, trace, shape) for trace in (False, True) for one in claims[:40])


def test_no_slip_in_a_request_ends_in_a_traceback_or_changes_the_request(book, claims):
    chance, refused = random.Random(3), 0
    slips = [None, "", "x", 0, -1, 101, 1e300, True, [], [[]], [None], {}, {"x": 1}, "2199-12-31", "1900-01-01T00:00"]
    for request in claims:
        holder, key = chance.choice(list(nodes(request)))
        holder[key] = chance.choice(slips)
        before = copy.deepcopy(request)
        for question in ("liquidazione", "assunzione", "scadenze"):
            refused += "errors" in outcome(book, question, request, trace=False)
        assert request == before
    assert refused > len(claims)
