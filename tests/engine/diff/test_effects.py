import pytest

from engine.analyse import Deadline
from engine.diff import compare
from tests.engine.parcels import asking

CLAUSES = """
values: {shipment: {fee: {type: money, label: Fee}, rate: {type: percent, label: Rate}}}
tables:
  rates:
    title: Rates
    by: [{label: Floors, type: integer, outside: nearest}]
    gives: {label: Rate, type: percent}
    rows: {0-36: 10, 37: 20, 38-90: 30}
clauses:
  - {id: fee, article: "1", title: T, text: T, for: shipment, set: {fee: round(rate * sum(weight * price for parcels))}}
  - {id: usual, article: "1", title: T, text: Usual., for: shipment, set: {rate: rates(floors)}}
  - id: heavy
    article: "1"
    title: T
    text: T
    for: shipment
    when: [service == freight, sum(weight * price for parcels) > 7351 EUR]
    set: {rate: 50%}
    overrides: usual
"""


def effects(old, new, **options):
    before, after = asking("fee", CLAUSES), asking("fee", CLAUSES.replace(old, new))
    return before, after, compare(before, after, with_effects=True, **options).effects


@pytest.mark.parametrize(
    ("old", "new", "clause"),
    [
        ("50%", "51%", "heavy"),
        ("> 7351", ">= 7351", "heavy"),
        ("37: 20", "37: 21", "usual"),
        ("freight", "express", "heavy"),
    ],
)
def test_a_small_request_shows_what_a_change_does(old, new, clause):
    before, after, (effect,) = effects(old, new)
    assert (effect.clause, effect.verdict) == (clause, "differs")
    assert before.answer("ask", effect.request)["result"] != after.answer("ask", effect.request)["result"]
    assert len(effect.request["shipment"]["parcels"]) == 1 and effect.answers[0].path == "/answer"


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("service == freight", '"service not in [standard, express]"'),
        ("rate: 50%", "rate: 100% - 50%"),
        ("Usual.", "Plain."),
    ],
)
def test_a_change_that_alters_no_answer_is_proved_to(old, new):
    assert [effect.verdict for effect in effects(old, new)[2]] == ["same"]


def test_a_deadline_says_which_clauses_were_not_reached():
    assert [effect.verdict for effect in effects("50%", "51%", deadline=Deadline(0))[2]] == ["not_reached"]
