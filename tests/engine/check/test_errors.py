import copy
import json
import random
from contextlib import suppress

import pytest

from engine import Refusal, Rulebook, RulebookError, Source
from engine.load.nodes import plain
from tests.engine.compile.test_tables import TABLES
from tests.engine.evaluate.test_clauses import CLAUSES, FINDINGS
from tests.engine.parcels import asking, errors, nodes, rulebook

MISTAKES = """\
values:
  parcel:
    worth: {type: money, label: Worth}
    share: {type: percentage, label: Share}
clauses:
  - id: worth
    article: "2"
    title: Worth
    text: Up to {{ mots }}.
    parameters: {most: 100 EUR, day: 31 June}
    for: parcel
    wehn: fragile
    set:
      worth: >
        min(wieght * price,
            most * share) + flors
"""


def test_one_run_gives_every_error_with_its_place_text_and_nearest_name():
    found = errors(rulebook, MISTAKES)
    assert [(error.place.line, error.place.column, error.code, error.suggestion) for error in found] == [
        (4, 19, "wrong_shape", "percent"),
        (7, 14, "unknown_name", None),
        (9, 20, "unknown_name", "most"),
        (10, 38, "bad_figure", None),
        (12, 5, "unknown_key", "when"),
        (15, 13, "unknown_name", "weight"),
        (16, 29, "unknown_name", "floors"),
    ]
    assert str(found[5]) == (
        "own.yaml:15:13: error: nothing is called 'wieght' here. Did you mean 'weight'? [unknown_name]\n"
        "            min(wieght * price,\n"
        "                ^"
    )


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        (
            "sum(loss for reports) > 30",
            "cannot compare a percentage and a plain number. A figure is written with its unit",
        ),
        ("sum(weight + price for parcels)", "cannot add a quantity in kg and a quantity in EUR/kg"),
        ("arrived + 3 days", "Days are added to a date, hours to a time"),
        ("service > express", "cannot be compared with >"),
        ("service == expres", "nothing is called 'expres'"),
        ("service in [express, air]", "there is no service 'air'"),
        ("weight", "'weight' belongs to 'parcel', and 'shipment' has no single one. Gather it"),
        ("sum(count(parcels) for parcels)", "'parcels' is ambiguous here: write shipment.parcels or lot.parcels"),
        ("sum(weight for parcel)", "there is no list 'parcel'"),
        ("if floors then 1 else 2", "this is a plain number, but true or false is needed"),
        ("if floors > 1 then 1 EUR else 2%", "cannot choose between"),
        ("floors = 1", "Two things are compared with =="),
        ("floors * 1,5", "Decimals take a point"),
        ("(floors", "ends too soon"),
        ("given(1)", "given() takes a fact"),
        ('__import__("os")', "there is no table or function '__import__'"),
        ("sender.upper", "no single 'sender' can be reached"),
        ("-" * 50 + "1", "nested at most 40 deep"),
        ("1 + " * 600 + "1", "at most 2000 characters"),
    ],
    ids=lambda given: given[:30],
)
def test_a_wrong_formula_gives_one_plain_error(formula, cause):
    (error,) = errors(asking, formula)
    assert cause in error.message


def clauses(*listed):
    common = {"article": "1", "title": "T", "text": "T", "for": "shipment"}
    declared = "values: {shipment: {a: {type: number, label: A}, b: {type: number, label: B}}}\n"
    return f"{declared}clauses: {json.dumps([common | clause for clause in listed])}"


@pytest.mark.parametrize(
    ("listed", "cause"),
    [
        ([{"id": "x", "set": {"a": "b + 1", "b": "a"}}], "depend on each other"),
        ([{"id": "x", "when": "a > 1", "set": {"a": "1"}}], "depend on each other: a needs a"),
        ([{"id": "x", "set": {"a": "1"}, "overrides": "x"}], "overrides itself"),
        ([{"id": "x", "set": {"a": "b"}}], "'shipment.b' is needed here, but no clause sets it"),
        ([{"id": "x", "set": {"a": "1"}}, {"id": "y", "set": {"b": "1"}, "overrides": "x"}], "it overrides nothing"),
        ([{"id": "x", "set": {"floors": "1"}}], "'floors' is a fact"),
        ([{"id": "x", "set": {"a": "1 EUR"}}], "this is an amount in EUR, but a plain number is needed"),
        ([{"id": "x", "set": {"a": "1"}, "parameters": {"floors": 2}}], "hides 'shipment.floors'"),
        ([{"id": "x", "set": {"a": "1"}, "text": "{{ ''.__class__ }}"}], "goes the name of a parameter"),
        ([{"id": "x", "set": {"a": "1"}, "text": "{{ article(y) }}"}], "there is no article or clause 'y'"),
        ([{"id": "x"}], "computes nothing"),
    ],
)
def test_a_wrong_clause_gives_one_plain_error(listed, cause):
    (error,) = errors(asking, "a", clauses(*listed))
    assert cause in error.message


def test_no_slip_in_a_rulebook_ends_in_a_traceback():
    whole = asking("excess + seasons(sent, floors)", CLAUSES + FINDINGS.replace("clauses:\n", "") + TABLES)
    document, chance, refused = json.loads(json.dumps(plain(whole.document), default=str)), random.Random(3), 0
    slips = [None, "", "x", 0, -1, 1.5, True, [], ["x"], [[1]], {}, {"x": 1}, "5%", "parcel", "service", "money", "1 +"]
    request = {"shipment": {"service": "standard", "floors": 2, "sent": "2025-02-03", "parcels": [{"id": "a"}]}}
    for _ in range(120):
        slipped = copy.deepcopy(document)
        holder, key = chance.choice(list(nodes(slipped)))
        holder[key] = chance.choice(slips)
        if chance.random() < 0.2:
            del holder[key]
        try:
            book = Rulebook.from_source(Source({"rulebook.yaml": json.dumps(slipped)}))
        except RulebookError:
            refused += 1
            continue
        for trace in (False, True):
            with suppress(Refusal):
                book.answer("ask", request, trace)
    assert refused > 60
