from decimal import Decimal

import pytest

from engine import Refusal, dump_json, parse_request
from tests.engine.parcels import asking, refused, value


@pytest.fixture(scope="module")
def book():
    return asking("1")


@pytest.mark.parametrize(
    ("name", "given", "cause"),
    [
        ("floors", -1, "-1 is negative"),
        ("floors", Decimal("1.5"), "is not a whole number"),
        ("floors", True, "true is not a number"),
        ("floors", float("nan"), "is not a finite number"),
        ("floors", Decimal("Infinity"), "is not a finite number"),
        ("floors", "NaN", "is not a number"),
        ("floors", "1,5", "use a point for decimals"),
        ("floors", "1/2", "is not a number"),
        ("floors", "1e9999", "more than 15 digits"),
        ("floors", 10**15, "more than 15 digits"),
        ("floors", [1], "is not a number"),
        ("service", "expres", "Did you mean 'express'?"),
        ("offered", "express", "is not a list"),
        ("shares", {"express": 80}, "adds up to 80, not 100"),
        ("sent", "2025-02-30", "is not a day of the calendar"),
        ("sent", "31/07/2025", "is not a date such as"),
        ("sent", "0001-01-01", "is not between the years"),
        ("arrived", "2025-03-30T02:30", "the clocks skip that hour"),
        ("arrived", "2025-03-30T25:00", "is not a time of day"),
        ("arrived", 20250330, "is not a date and time"),
        ("sender", " ", "is empty"),
        ("sender", "a\x1b[2J", "holds a control character"),
        ("sender", "a" * 501, "is longer than 500"),
    ],
)
def test_a_bad_fact_is_refused_with_its_place_and_cause(book, name, given, cause):
    with pytest.raises(Refusal) as raised:
        book.answer("ask", {"shipment": {name: given}})
    (problem,) = raised.value.problems
    assert (problem.code, problem.path) == ("invalid_fact", f"/shipment/{name}")
    assert cause in problem.message


def test_every_error_comes_in_one_refusal():
    request = {
        "shipment": {
            "offered": ["express", "air", "express"],
            "parcels": [{"id": "a", "weight": -1}, {"id": "a", "wieght": 1}, {}, 7],
            "a/b": 1,
        },
        "reports": [{"parcel": "a", "loss": 101}, {"parcel": "z"}, {"parcel": "a"}],
        "extra": {},
    }
    assert refused(asking("floors + count(offered)"), request) == {
        ("invalid_fact", "/shipment/offered/1"),
        ("invalid_fact", "/shipment/offered/2"),
        ("invalid_fact", "/shipment/parcels/0/weight"),
        ("invalid_fact", "/shipment/parcels/1/id"),
        ("unknown_fact", "/shipment/parcels/1/wieght"),
        ("missing_fact", "/shipment/parcels/2/id"),
        ("invalid_fact", "/shipment/parcels/3"),
        ("unknown_fact", "/shipment/a~1b"),
        ("invalid_fact", "/reports/0/loss"),
        ("invalid_fact", "/reports/1/parcel"),
        ("invalid_fact", "/reports/2/parcel"),
        ("unknown_fact", "/extra"),
        ("missing_fact", "/shipment/floors"),
    }


def test_an_unknown_fact_comes_with_the_nearest_name(book):
    with pytest.raises(Refusal, match="Did you mean 'floors'"):
        book.answer("ask", {"shipment": {"flors": 1}})


def test_true_is_not_taken_for_the_one_read_before_it(book):
    book.answer("ask", {"shipment": {"floors": 1}})
    assert refused(book, {"shipment": {"floors": True}}) == {("invalid_fact", "/shipment/floors")}


@pytest.mark.parametrize("price", [0.1, "0.1", Decimal("0.10"), "1e-1"])
def test_numbers_are_read_as_written(price):
    assert value("sum(weight * price for parcels) == 0.3 EUR", parcels=[{"id": 1, "weight": 3, "price": price}]) is True


def test_null_is_a_fact_left_out():
    assert value("given(floors)", floors=None) is False


def test_too_many_things_are_refused(book):
    assert refused(book, {"shipment": {"parcels": [{}] * 100_001}}) == {("limit_exceeded", "/shipment/parcels")}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_json_is_read_as_windows_saves_it(encoding):
    assert parse_request('{"città":\r\n 1.10}'.encode(encoding)) == {"città": Decimal("1.10")}


@pytest.mark.parametrize(
    ("text", "code", "path"),
    [
        ('{"a": 1,}', "invalid_json", ""),
        ("[]", "invalid_json", ""),
        ('{"a": "\\ud800"}', "invalid_json", ""),
        ('{"a": [{"b": 1, "b": 2}]}', "invalid_fact", "/a/0/b"),
        ('{"a": 1, "a": "\\u003a"}', "invalid_fact", "/a"),
        ('{"a": ' + "9" * 5000 + "}", "limit_exceeded", ""),
        ('{"a": ' + "[" * 16 + "]" * 16 + "}", "limit_exceeded", ""),
        ("[" * 100_000, "limit_exceeded", ""),
        ('{"a":' + '["]",' * 20 + "1" + "]" * 20 + "}", "limit_exceeded", ""),
        (" " * (16 * 1024 * 1024 + 1), "limit_exceeded", ""),
    ],
    ids=lambda given: given[:20],
)
def test_bad_json_is_refused(text, code, path):
    with pytest.raises(Refusal) as raised:
        parse_request(text)
    assert [(problem.code, problem.path) for problem in raised.value.problems] == [(code, path)]


def test_brackets_in_text_are_not_nesting():
    assert parse_request('{"a": "' + "[" * 50 + '"}') == {"a": "[" * 50}


def test_json_goes_out_with_its_digits():
    assert dump_json(parse_request('{"a": 0.100000000000000000001}')) == b'{"a":0.100000000000000000001}'
