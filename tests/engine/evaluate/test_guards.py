"""Where the fact that guards a failing formula is missing, the refusal names the fact."""

import pytest

from tests.engine.parcels import asking, refused

TABLE = """
tables:
  fee: {title: T, by: [{label: F, type: integer, outside: refuse}], gives: {label: Fee, type: money}, rows: {1: 5}}
values:
  shipment:
    ratio: {type: number, label: Ratio}
    extra: {type: boolean, label: Extra}
clauses:
  - {id: ratio, article: "1", title: T, text: T, for: shipment, set: {ratio: 1 / floors}}
  - {id: usual, article: "1", title: T, text: T, for: shipment, set: {extra: false}}
"""
FAILING = ["1 / floors > 1", "ratio > 1", "fee(floors) > 0", "max(loss for reports) > 0", "undecided"]
MISSING = {("missing_fact", "/shipment/service")}


def exception(*conditions):
    return TABLE + (
        f'  - {{id: e, article: "1", title: T, text: T, for: shipment, when: {list(conditions)},'
        " set: {extra: true}, overrides: usual}"
    )


@pytest.mark.parametrize("failing", FAILING)
def test_a_missing_guard_is_reported_in_place_of_the_failure(failing):
    request = {"shipment": {"floors": 0, "parcels": []}}
    assert refused(asking("extra", exception("service == express", failing)), request) == MISSING
    assert refused(asking(f"service == express and {failing}", TABLE), request) == MISSING
    assert refused(asking(f"service == express or {failing}", TABLE), request) == MISSING


def test_an_item_that_misses_a_fact_guards_those_after_it():
    request = {"shipment": {"parcels": [{"id": "a"}, {"id": "b", "weight": 0}]}}
    book = asking("any(weight / weight > 0 for parcels)")
    assert refused(book, request) == {("missing_fact", "/shipment/parcels/0/weight")}


def test_a_failure_that_no_missing_fact_guards_is_reported():
    failure = {("cannot_compute", "/shipment")}
    guarded = asking("extra", exception("service == express", "1 / floors > 1"))
    assert refused(guarded, {"shipment": {"floors": 0, "service": "express"}}) == failure
    unguarded = asking("extra", exception("1 / floors > 1", "service == express"))
    assert refused(unguarded, {"shipment": {"floors": 0}}) == failure
