import pytest

from engine import Refusal
from tests.engine.parcels import answered, asking, refused

CLAUSES = """
values:
  shipment:
    excess: {type: money, label: Excess}
readings:
  stairs: {title: Stairs, text: Open., options: {count: they count., ignore: they do not.}, chosen: count}
clauses:
  - {id: usual, article: "1", title: Usual excess, text: "{{ amount }}", parameters: {amount: 50 EUR},
     for: shipment, set: {excess: amount}}
  - {id: express, article: "1", title: Express, text: None., for: shipment, when: service == express,
     set: {excess: 0}, overrides: usual}
  - {id: high, article: "1", title: High floors, text: "{{ amount }}", parameters: {amount: 10 EUR}, for: shipment,
     when: floors > 3, set: {excess: amount * floors}, overrides: usual, readings: stairs.count}
  - {id: freight, article: "1", title: Freight, text: By agreement., for: shipment, when: service == freight,
     set: {excess: undecided}, overrides: high}
"""
FINDINGS = """
clauses:
  - {id: heavy, article: "1", title: Heavy, text: "{{ most }}", parameters: {most: 30 kg}, for: parcel,
     when: weight > most, finding: {in: ask, severity: blocking, fact: weight, message: "It is over {{ most }}."}}
  - {id: by_freight, article: "1", title: Freight, text: Any weight., for: parcel, when: service == freight,
     overrides: heavy}
  - {id: too_much, article: "1", title: Losses, text: At most all., for: shipment, when: sum(loss for reports) > 100%,
     finding: {in: ask, severity: refusal, message: Too much.}}
"""


@pytest.fixture(scope="module")
def book():
    return asking("excess", CLAUSES)


def test_an_exception_wins_and_the_trace_says_what_went_in(book):
    response = answered(book, service="standard", floors=4)
    (step,) = response["trace"]
    assert response["result"] == {"answer": "40.00"}
    assert (step["clause"], step["article"], step["value"], step["overrides"]) == ("high", "1", "40.00", ["usual"])
    assert step["conditions"] == ["Floors (4) is over 3"]
    assert step["formula"] == "10.00 EUR × Floors (4)"
    assert {(found["name"], found["value"]) for found in step["inputs"]} >= {("floors", "4"), ("amount", "10.00")}
    assert response["readings"] == [{"id": "stairs", "option": "count", "message": "Stairs: they count."}]


def test_the_trace_says_why_each_exception_did_not_apply(book):
    response = answered(book, service="standard", floors=2)
    assert {found["clause"]: found["reason"] for found in response["trace"][0]["not_applied"]} == {
        "express": "Service (Standard) is not Express",
        "freight": "Service (Standard) is not Freight",
        "high": "Floors (2) is at most 3",
    }
    assert response["readings"] == []


def test_two_exceptions_that_both_apply_are_both_shown(book):
    with pytest.raises(Refusal) as raised:
        book.answer("ask", {"shipment": {"service": "express", "floors": 4}})
    (problem,) = raised.value.problems
    assert problem.code == "conflicting_clauses"
    assert "'express' (1, own.yaml:12:5)" in problem.message and "'high' (1, own.yaml:14:5)" in problem.message


def test_an_overridden_clause_asks_for_no_fact_and_undecided_quotes_its_clause(book):
    with pytest.raises(Refusal, match=r"no figure for this case\. 1: By agreement\. \[undecided\]"):
        book.answer("ask", {"shipment": {"service": "freight"}})


def test_an_exception_that_might_apply_needs_its_fact(book):
    assert refused(book, {"shipment": {"service": "standard"}}) == {("missing_fact", "/shipment/floors")}


def test_the_facts_behind_an_undecided_exception_come_in_the_same_refusal():
    book = asking("excess", CLAUSES.replace("set: {excess: amount}", "set: {excess: amount * count(offered)}"))
    with pytest.raises(Refusal) as raised:
        book.answer("ask", {"shipment": {"service": "standard"}})
    floors, offered = raised.value.problems
    assert (floors.path, offered.path) == ("/shipment/floors", "/shipment/offered")
    assert "needless" in offered.message and "needless" not in floors.message


def test_no_clause_is_an_error_and_not_zero():
    only_exception = CLAUSES.replace(
        "for: shipment, set: {excess: amount}", "for: shipment, when: floors == 0, set: {excess: amount}"
    )
    request = {"shipment": {"service": "standard", "floors": 1}}
    assert refused(asking("excess", only_exception), request) == {("no_clause", "/shipment")}


def test_switching_a_reading_switches_its_clauses_and_the_digest(book):
    other = book.with_readings({"stairs": "ignore"})
    assert answered(other, service="standard", floors=4)["result"] == {"answer": "50.00"}
    assert other.digest != book.digest


def test_findings_are_listed_and_can_be_waived():
    parcels = [{"id": "a", "weight": 30}, {"id": "b", "weight": 31}]
    listed = answered(asking({"findings": True}, FINDINGS), service="express", parcels=parcels)
    assert listed["result"]["answer"] == [
        {
            "clause": "heavy",
            "article": "1",
            "severity": "blocking",
            "subject": "Parcel b",
            "path": "/shipment/parcels/1/weight",
            "message": "It is over 30 kg.",
        }
    ]
    passes = asking("passes(ask)", FINDINGS)
    assert answered(passes, service="express", parcels=parcels)["result"]["answer"] is False
    assert answered(passes, service="freight", parcels=parcels)["result"]["answer"] is True


def test_a_refusing_finding_is_reported_with_the_missing_facts():
    reports = [{"parcel": "a", "loss": 60}, {"parcel": "b", "loss": 50}]
    request = {"shipment": {"parcels": [{"id": "a"}, {"id": "b"}]}, "reports": reports}
    assert refused(asking("floors", FINDINGS), request) == {
        ("invalid_fact", "/shipment"),
        ("missing_fact", "/shipment/floors"),
    }


def test_an_output_can_be_left_out():
    assert answered(asking({"value": "floors", "if_known": True}))["result"] == {}
    assert answered(asking({"value": "floors", "when": "floors > 1"}), floors=1)["result"] == {}


def test_runaway_work_is_refused(monkeypatch):
    monkeypatch.setattr("engine.model.limits.AGGREGATED_ITEMS", 500)
    book = asking("sum(count(shipment.parcels) for parcels)")
    request = {"shipment": {"parcels": [{"id": str(number)} for number in range(30)]}}
    assert refused(book, request) == {("limit_exceeded", "")}


def test_a_runaway_number_is_refused():
    names = [f"x{step}" for step in range(40)]
    squares = ", ".join(f"{name}: {before} * {before}" for before, name in zip(["floors", *names], names, strict=False))
    declared = ", ".join(f"{name}: {{type: number, label: X}}" for name in names)
    clause = f'{{id: c, article: "1", title: T, text: T, for: shipment, set: {{{squares}}}}}'
    more = f"values: {{shipment: {{{declared}}}}}\nclauses: [{clause}]"
    with pytest.raises(Refusal, match="too many digits"):
        asking("x39 > 0", more).answer("ask", {"shipment": {"floors": 3}})
