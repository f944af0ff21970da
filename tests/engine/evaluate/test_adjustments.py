import pytest

from engine import check_source
from tests.engine.parcels import answered, asking, errors, refused

BASE = """
values:
  shipment:
    fee: {type: money, label: Fee}
clauses:
  - {id: usual, article: "1", title: Usual, text: "{{ a }}", parameters: {a: 10 EUR}, for: shipment, set: {fee: a}}
  - {id: freight, article: "1", title: Heavy, text: "Freight: {{ a }}", parameters: {a: 50 EUR}, for: shipment,
     when: service == freight, set: {fee: a}, overrides: usual}
  - {id: ground, article: "1", title: Ground, text: "{{ a }}", parameters: {a: 40%}, for: shipment,
     when: floors == 0, set: {fee: fee * (100% - a)}, adjusts: true}
"""
LEAST = """\
  - {id: least, article: "1", title: Least, text: "{{ a }}", parameters: {a: 8 EUR}, for: shipment,
     set: {fee: "max(fee, a)"}, adjusts: true, after: ground}
"""
INSTEAD = """\
  - {id: instead, article: "1", title: Instead, text: "Freight: {{ a }}", parameters: {a: 1 EUR}, for: shipment,
     when: service == freight, set: {fee: fee - a}, adjusts: true, overrides: ground}
"""
FIXED = """\
  - {id: fixed, article: "1", title: Fixed, text: "Freight: {{ a }}", parameters: {a: 7 EUR}, for: shipment,
     when: service == freight, set: {fee: a}, overrides: ground}
"""


@pytest.mark.parametrize(
    ("more", "service", "floors", "fee"),
    [
        ("", "standard", 1, "10.00"),
        ("", "standard", 0, "6.00"),
        ("", "freight", 0, "30.00"),
        (LEAST, "standard", 0, "8.00"),
        (LEAST, "freight", 0, "30.00"),
        (LEAST, "standard", 1, "10.00"),
        (INSTEAD, "freight", 0, "49.00"),
        (FIXED, "freight", 0, "7.00"),
    ],
)
def test_an_adjustment_starts_from_what_the_other_clauses_give(more, service, floors, fee):
    assert answered(asking("fee", BASE + more), service=service, floors=floors)["result"]["answer"] == fee


def test_the_trace_shows_the_value_before_only_where_it_is_adjusted():
    def steps(floors):
        trace = answered(asking("fee", BASE), service="freight", floors=floors)["trace"]
        return [(step["label"], step["clause"]) for step in trace]

    assert steps(1) == [("Fee", "freight")]
    assert steps(0) == [("Fee before “Ground”", "freight"), ("Fee", "ground")]


def test_two_adjustments_in_no_order_conflict_and_the_checker_says_so():
    book = asking("fee", BASE + LEAST.replace(", after: ground", ""))
    request = {"shipment": {"service": "standard", "floors": 0}, "reports": []}
    assert {code for code, _ in refused(book, request)} == {"conflicting_clauses"}
    assert "conflicting_clauses" in {found.code for found in check_source(book.source).diagnostics}
    ordered = check_source(asking("fee", BASE + LEAST).source).diagnostics
    assert not {found.code for found in ordered} & {"conflicting_clauses", "no_clause", "never_applies"}


def test_only_adjustments_are_ordered():
    assert [e.code for e in errors(asking, "fee", BASE + LEAST.replace("ground", "usual"))] == ["wrong_shape"]
