"""Ordered lists, series and shares. `answered` holds the interpreter and the fast path equal in each case."""

import random
from datetime import date, timedelta
from fractions import Fraction

import pytest

from engine import Refusal, Rulebook, Source
from tests.engine.generated import agrees, shape_of
from tests.engine.parcels import errors

BOOK = """
format: 1
id: order
title: Order
version: "1"
locale: {{language: en, currency: EUR, time_zone: Europe/Rome, holidays: IT}}
articles: {{"1": General}}
things:
  policy: {{label: Policy}}
  claim: {{label: Claim, in: policy, list: claims, {order}}}
  line: {{label: Line, in: claim, list: lines}}
  season: {{label: Season, in: policy, list: seasons, gathers: {{claim: {{year: year(date)}}}}}}
facts:
  claim:
    name: {{type: text, label: Name}}
    date: {{type: date, label: Date}}
    hour: {{type: time, label: Hour}}
    x: {{type: number, label: X, min: unbounded}}
  line: {{cost: {{type: number, label: Cost}}}}
  season: {{year: {{type: integer, label: Year}}}}
values:
  policy: {{whole: {{type: number, label: Whole}}}}
  claim: {{v: {{type: {type}, label: V}}}}
  line: {{part: {{type: number, label: Part}}}}
clauses:
  - {{id: v, article: "1", title: T, text: T, for: claim,
    set: {{v: "{v}", policy.whole: "{whole}", line.part: "{part}"}}}}
questions:
  ask: {{label: Ask, about: policy, takes: policy, result: {{claims: {{list: claims, result: {{v: v}}}}}}}}
"""
SERIES = "consecutive_by: date"


def book(v, order="ordered_by: date", type="number", whole="0", part="cost"):
    return Rulebook.from_source(Source({"rulebook.yaml": BOOK.format(**locals()).replace("CLAIMS", "policy.claims")}))


def answered(rulebook, claims):
    request = {"policy": {"claims": claims}}
    explained = rulebook.answer("ask", request, trace=True)
    assert all(agrees(rulebook, "ask", request, shape=shape) for shape in (None, shape_of(rulebook, "ask", request)))
    agrees(rulebook, "ask", request, trace=True)
    return [claim["v"] for claim in explained["result"]["claims"]]


def problems(rulebook, claims):
    with pytest.raises(Refusal) as refused:
        rulebook.answer("ask", {"policy": {"claims": claims}})
    return [(problem.code, problem.path, problem.message) for problem in refused.value.problems]


def days(figures, first=date(2024, 12, 30)):
    return [{"date": str(first + timedelta(at)), "x": x} for at, x in enumerate(figures)]


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("sum(x for earlier CLAIMS)", [0, 3, 4, 8, 9]),
        ("sum(x for earlier season.claims)", [0, 3, 0, 4, 5]),
        ("product(x for earlier CLAIMS)", [1, 3, 3, 12, 12]),
        ("count(earlier CLAIMS where x > 1)", [0, 1, 1, 2, 2]),
        ("count(earlier CLAIMS where x == this.x)", [0, 0, 0, 1, 1]),
        ("max(x for earlier CLAIMS otherwise 9)", [9, 3, 3, 4, 4]),
        ("previous(x otherwise 7)", [7, 3, 1, 4, 1]),
        ("previous(v otherwise 0) * 10 + x", [3, 31, 314, 3141, 31414]),
        ("min(x, 6 - sum(v for earlier CLAIMS))", [3, 1, 2, 0, 0]),
        ("last(x for earlier CLAIMS where x > 1 otherwise 0)", [0, 3, 3, 4, 4]),
        ("sum(x for CLAIMS within 2 days)", [3, 4, 5, 5, 5]),
        ("sum(x for earlier CLAIMS within 3 days)", [0, 3, 4, 5, 5]),
        ("if any(x > 3 for earlier CLAIMS) then 1 else 0", [0, 0, 0, 1, 1]),
        ("if all(x > 1 for earlier CLAIMS) then 1 else 0", [1, 1, 0, 0, 0]),
        ("first(x for CLAIMS) * 10 + last(x for CLAIMS)", [34] * 5),
        ("(largest(date for CLAIMS by x) - date) / 1 day", [2, 1, 0, -1, -2]),  # of the two largest, the first
        ("(smallest(date for CLAIMS by x) - date) / 1 day", [1, 0, -1, -2, -3]),
        ("longest_run(earlier CLAIMS where x < 4)", [0, 1, 2, 2, 2]),
    ],
)
def test_a_formula_follows_the_order_and_not_the_request(formula, expected):
    rulebook, claims, expected = book(formula), days([3, 1, 4, 1, 4]), [*map(str, expected)]
    assert answered(rulebook, claims) == expected
    assert answered(rulebook, claims[::-1]) == expected[::-1]


@pytest.mark.parametrize(
    ("order", "expected"),
    [("date", "012"), ("[]", "012"), ("[date, name]", "210"), ("[date, -x]", "201"), ("x > 1", "012")],
)
def test_ties_go_to_the_next_key_and_then_to_the_request(order, expected):
    claims = [{"date": "2025-01-01", "name": name, "x": x} for name, x in (("S10", 1), ("s9", 3), ("S1", 2))]
    assert "".join(answered(book("count(earlier CLAIMS)", f"ordered_by: {order}"), claims)) == expected


def test_a_later_key_is_needed_only_for_a_tie():
    rulebook = book("count(earlier CLAIMS)", "ordered_by: [date, hour]")
    assert answered(rulebook, days([1, 2])) == ["0", "1"]
    tied = [{"date": "2025-01-01", "hour": "2025-01-01T09:00"}, {"date": "2025-01-01", "hour": "2025-01-01"}]
    assert [found[:2] for found in problems(rulebook, tied)] == [("missing_fact", "/policy/claims/1/hour")]


@pytest.mark.parametrize("function", [sum, min, max])
def test_windows_agree_with_plain_slices(function):
    chance = random.Random(1)
    figures, shuffled = [chance.randint(-9, 9) for _ in range(70)], chance.sample(range(70), 70)
    for length in (1, 5, 16):
        rulebook, claims = book(f"{function.__name__}(x for CLAIMS within {length} days)"), days(figures)
        expected = [str(function(figures[max(at + 1 - length, 0) : at + 1])) for at in shuffled]
        assert answered(rulebook, [claims[at] for at in shuffled]) == expected


@pytest.mark.parametrize(
    "formula",
    [
        "previous(v otherwise 0) + x",
        "max(v for earlier CLAIMS within 2 days otherwise 0) + x",
        "last(v for earlier CLAIMS where x == this.x otherwise 0) + x",
    ],
)
def test_a_long_chain_asked_from_its_end_needs_no_deep_stack(formula):
    assert answered(book(formula), days([1] * 400)[::-1]) == [str(count) for count in range(400, 0, -1)]


def test_a_long_chain_names_the_fact_that_its_start_misses():
    claims = [{"date": "2024-01-01"}, *days([1] * 400)][::-1]
    found = problems(book("previous(v otherwise 0) + x"), claims)
    assert [one[:2] for one in found] == [("missing_fact", "/policy/claims/400/x")]


def test_only_the_items_of_the_stretch_need_their_facts():
    claims = [*days([5, 6]), {"date": "2025-06-01"}]
    assert answered(book("sum(x for earlier CLAIMS)"), claims) == ["0", "5", "11"]
    assert answered(book("first(x for CLAIMS)"), claims) == ["5"] * 3


def test_what_an_item_holds_may_read_the_earlier_items():
    rulebook = book("sum(part for lines)", part="min(cost, 5 - sum(v for earlier CLAIMS))")
    claims = [{"date": f"2025-01-0{day}", "lines": [{"cost": 3}]} for day in (3, 1, 2)]
    assert answered(rulebook, claims) == ["0", "3", "2"]


@pytest.mark.parametrize(
    "formulas",
    [
        {"v": "sum(v for CLAIMS within 2 days)"},
        {"v": "last(v for CLAIMS)"},
        {"v": "previous(whole otherwise 0)", "whole": "sum(v for claims)"},
        {"v": "previous(sum(v for CLAIMS) otherwise 0)"},
        {"v": "previous(this.v otherwise 0)"},
        {"v": "previous(v otherwise v)"},
        {"v": "previous(x otherwise 0)", "order": "ordered_by: v"},
    ],
)
def test_a_circle_that_does_not_move_back_is_refused(formulas):
    assert [error.code for error in errors(book, **formulas)] == ["cycle"]


@pytest.mark.parametrize(
    ("formula", "order", "words"),
    [
        ("previous(x)", "at_least: 0", "has no order"),
        ("first(x for CLAIMS)", "at_least: 0", "has no order"),
        ("sum(x for CLAIMS within 2 hours)", "ordered_by: date", "cannot add"),
        ("sum(x for CLAIMS within 2 days otherwise 0)", "ordered_by: date", "'otherwise' goes only"),
        ("largest(x for CLAIMS)", "ordered_by: date", "needs 'by'"),
        ("share(x for CLAIMS by x)", "ordered_by: date", "belongs to 'claim'"),
        ("0", "consecutive_by: x", "a date or an integer"),
    ],
)
def test_a_misuse_says_what_is_needed(formula, order, words):
    (error,) = errors(book, formula, order)
    assert words in error.message


def test_a_series_refuses_a_repeated_or_missing_day_by_its_date():
    claims = [day for at, day in enumerate(days(range(8))) if at not in (1, 4, 5)]
    assert problems(book("x", SERIES), [*claims, claims[1]]) == [
        ("invalid_fact", "/policy/claims/5/date", "'date' 2025-01-01 is given twice: /policy/claims/1 has it too."),
        ("missing_fact", "/policy/claims", "'claims' has no item for 2024-12-31."),
        ("missing_fact", "/policy/claims", "'claims' has no items from 2025-01-03 to 2025-01-04."),
    ]


def test_a_window_of_a_series_is_never_cut_short_in_silence():
    assert "2024-12-29" in problems(book("sum(x for CLAIMS within 2 days)", SERIES), days([1, 2, 3]))[0][2]
    assert answered(book("sum(x for CLAIMS within 2 days otherwise -1)", SERIES), days([1, 2, 3])) == ["-1", "3", "5"]


def test_shares_add_up_and_stay_within_a_cent_of_the_exact_part():
    chance, rulebook = random.Random(2), book("share(100.01 EUR for CLAIMS by x where x != 7)", type="money")
    for _ in range(20):
        weights = [chance.randint(0, 9) for _ in range(chance.randint(0, 8))] + [1]
        shares, weights = [*map(Fraction, answered(rulebook, days(weights)))], [w * (w != 7) for w in weights]
        assert sum(shares) == Fraction("100.01")
        exact = [Fraction("100.01") * weight / sum(weights) for weight in weights]
        assert all(abs(share - part) < Fraction(1, 100) for share, part in zip(shares, exact, strict=True))


def test_an_amount_cannot_be_shared_by_no_weight():
    assert problems(book("share(1 EUR for CLAIMS by x)", type="money"), days([0, 0]))[0][0] == "cannot_compute"
    assert answered(book("share(0 EUR for CLAIMS by x)", type="money"), days([0, 0])) == ["0.00", "0.00"]


@pytest.mark.parametrize(
    ("amount", "shares"),
    [
        ("100.005 EUR", ["50.01", "50.00"]),
        ("-100.005 EUR", ["-50.01", "-50.00"]),
        ("200 EUR / 3", ["33.34", "33.33"]),
        ("floor(200 EUR / 3, 2)", ["33.33", "33.33"]),
    ],
)
def test_shares_add_up_to_the_amount_as_a_response_shows_it(amount, shares):
    assert answered(book(f"share({amount} for CLAIMS by x)", type="money"), days([1, 1])) == shares
