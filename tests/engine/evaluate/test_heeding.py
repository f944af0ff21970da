import pytest

from tests.engine.parcels import answered, rulebook

BOOK = """
values:
  parcel:
    worth: {type: money, label: Worth}
clauses:
  - {id: worth, article: "1", title: Worth, text: By weight., for: parcel, set: {worth: weight * price}}
  - {id: dear, article: "1", title: Dear, text: "{{ most }}", parameters: {most: 500 EUR}, for: parcel,
     when: worth > most, finding: {in: accept, severity: blocking, message: Too dear.}}
  - {id: by_freight, article: "1", title: Freight, text: Any worth., for: parcel, when: service == freight,
     overrides: dear}
  - {id: high, article: "1", title: High, text: "{{ most }}", parameters: {most: 5}, for: shipment,
     when: floors > most or service == express, finding: {in: accept, severity: warning, message: A climb.}}
  - {id: no_sender, article: "1", title: Sender, text: Needed., for: shipment, when: not given(sender),
     finding: {in: accept, severity: blocking, message: No sender.}}
questions:
  accept: {label: Accept, about: shipment, takes: shipment, result: {accepted: passes(accept)}}
  ask:
    label: Ask
    about: shipment
    takes: [shipment, reports]
    heeds: accept
    result: {payable: passes(ask), findings: {findings: true}, total: sum(worth for parcels where given(price))}
"""
CHEAP, DEAR = {"id": "1", "weight": 1, "price": 500}, {"id": "2", "weight": 2, "price": 251}


def outcome(text=BOOK, **shipment):
    result = answered(rulebook(text), **shipment)["result"]
    return result["payable"], [(found["clause"], found["path"]) for found in result["findings"]]


@pytest.mark.parametrize(
    ("shipment", "expected"),
    [
        ({"service": "standard", "parcels": [CHEAP]}, (True, [])),
        ({"service": "standard", "parcels": [CHEAP, DEAR]}, (False, [("dear", "/shipment/parcels/1")])),
        ({"service": "standard", "parcels": [{"id": "0"}, DEAR]}, (False, [("dear", "/shipment/parcels/1")])),
        ({"service": "freight", "parcels": [DEAR]}, (True, [])),
        ({"parcels": [DEAR]}, (True, [])),
        ({"service": "express", "parcels": []}, (True, [("high", "/shipment")])),
    ],
    ids=["passes", "fails", "another item lacks facts", "waived", "may be waived", "one side of an or decides"],
)
def test_a_question_lists_the_heeded_checks_that_the_given_facts_fail(shipment, expected):
    assert outcome(**shipment) == expected


def test_a_finding_can_say_that_it_is_heeded_or_not():
    absence_counts = BOOK.replace("message: No sender.", "message: No sender., heeded: true")
    assert outcome(absence_counts, parcels=[]) == (False, [("no_sender", "/shipment")])
    unheeded = BOOK.replace("message: Too dear.", "message: Too dear., heeded: false")
    assert outcome(unheeded, service="standard", parcels=[DEAR]) == (True, [])


def test_the_trace_has_each_step_of_the_answer_once_and_only_the_checks_that_fail():
    trace = answered(rulebook(BOOK), service="standard", parcels=[CHEAP, DEAR])["trace"]
    steps = sorted((step["name"], step["path"][-1]) for step in trace)
    assert steps == [("dear", "1"), ("worth", "0"), ("worth", "1")]
