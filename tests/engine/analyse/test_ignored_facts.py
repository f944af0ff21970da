import pytest

from engine.analyse.ignored_facts import ignored_facts
from tests.engine.parcels import asking, rulebook

CHECKS = """
questions:
  accept: {label: Accept, about: shipment, takes: shipment, result: {findings: {findings: true}}}
  pay: {label: Pay, about: shipment, takes: shipment, heeds: accept, result: {payable: passes(pay)}}
clauses:
  - {id: high, article: "1", title: T, text: T, for: shipment, when: floors > 1,
     finding: {in: accept, severity: blocking, message: Too high.}}
  - {id: anonymous, article: "1", title: T, text: T, for: shipment, when: not given(sender),
     finding: {in: accept, severity: blocking, message: No sender.}}
  - {id: slow, article: "1", title: T, text: T, for: shipment, when: service == freight,
     finding: {in: accept, severity: warning, message: Slow.}}
"""


def notes(book):
    return {note.question: note.as_json() for note in ignored_facts(book)}


@pytest.mark.parametrize(
    ("formula", "read"),
    [
        ("floors", {"shipment.floors"}),
        ("sum(weight * price for parcels)", {"parcel.weight", "parcel.price"}),
        ("count(lots)", {"parcel.fragile"}),
        ("sum(loss for reports)", {"report.loss"}),
    ],
)
def test_every_fact_is_listed_but_those_that_the_answer_reads(formula, read):
    assert set(notes(asking("1"))["ask"]["facts"]) - set(notes(asking(formula))["ask"]["facts"]) == read


def test_identifiers_and_links_are_not_listed():
    assert {"parcel.id", "report.parcel"}.isdisjoint(notes(asking("1"))["ask"]["facts"])


def test_a_heeded_check_counts_only_where_a_given_fact_can_raise_it():
    found = notes(rulebook(CHECKS))
    assert found["accept"]["only_checked"] == ["shipment.service", "shipment.sender", "shipment.floors"]
    assert found["pay"]["only_checked"] == ["shipment.floors"]
    assert {"shipment.service", "shipment.sender"} <= set(found["pay"]["facts"])


def test_a_fact_that_only_an_overridden_clause_reads_is_listed():
    clauses = """
    values: {shipment: {fee: {type: integer, label: Fee}}}
    clauses:
      - {id: general, article: "1", title: T, text: T, for: shipment, set: {fee: floors}}
      - {id: special, article: "1", title: T, text: T, for: shipment, set: {fee: 1}, overrides: general}
    """
    assert "shipment.floors" in notes(asking("fee", clauses))["ask"]["facts"]
