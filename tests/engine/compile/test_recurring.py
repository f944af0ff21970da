from engine import Rulebook, Source
from engine.compile.codegen.recurring import recurring_facts
from tests.engine.generated import by_generated_code

BOOK = """
format: 1
id: covers
title: Covers
version: "1"
locale: {language: en, currency: EUR, time_zone: UTC, holidays: GB}
choices:
  peril: {label: Peril, options: {fire: Fire, flood: Flood}}
things:
  policy: {label: Policy}
  cover: {label: Cover, in: policy, list: covers, each: perils}
facts:
  policy:
    perils: {type: set, of: peril, label: Perils}
    years: {type: integer, label: Years}
    bonus: {type: integer, label: Bonus, default: 1}
  cover:
    kind: {type: choice, of: peril, label: Kind}
values:
  policy:
    total: {type: number, label: Total}
articles:
  "1": {title: Total, clauses: [total]}
clauses:
  - {id: total, title: Total, text: It adds up., for: policy, set: {total: "sum(%s for covers)"}}
questions:
  ask: {label: Ask, about: policy, takes: [policy], result: {total: total}}
"""


def book(body):
    rulebook = Rulebook.from_source(Source({"rulebook.yaml": BOOK % body}))
    return rulebook, recurring_facts(rulebook.contract.things["policy"].values["total"].rules[0].formula)


def test_a_kept_value_serves_only_the_same_facts():
    rulebook, facts = book("(if kind == fire then years else 10)")
    assert {fact.name for fact in facts} == {"perils", "years"}
    cases = [
        (["fire"], 2, "2"),
        (["fire"], 3, "3"),
        (["fire", "flood"], 3, "13"),
        ([], 3, "0"),
        (["flood"], None, "10"),
    ]
    for perils, years, total in cases * 2:
        policy = {"perils": perils} | ({"years": years} if years else {})
        assert by_generated_code(rulebook, "ask", {"policy": policy})["result"] == {"total": total}
    assert by_generated_code(rulebook, "ask", {"policy": {"perils": ["fire"]}}) is None


def test_what_assumes_a_default_is_not_kept():
    rulebook, facts = book("bonus")
    assert facts is None
    for _ in range(2):
        response = by_generated_code(rulebook, "ask", {"policy": {"perils": ["fire"]}})
        assert response["assumptions"][0]["fact"] == "bonus"
