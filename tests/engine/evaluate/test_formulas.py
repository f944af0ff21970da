import pytest

from tests.engine.parcels import answered, asking, refused, value

PARCELS = [
    {"id": "a", "weight": 2, "price": "10.50"},
    {"id": "b", "weight": 3, "price": 4, "fragile": True},
    {"id": "c", "weight": 5, "price": 1},
]


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("100 / 3 + 20 / 3 == 40", True),
        ("0.1 + 0.2 == 0.3", True),
        ("floor(100% / 3 + 20% / 3)", "40.00"),
        ("2 + 3 * 4 - -1", "15"),
        ("round(0.125 EUR)", "0.13"),
        ("round(0.135 EUR)", "0.14"),
        ("round(-0.125 EUR)", "-0.13"),
        ("round(1 EUR / 3) * 3", "0.99"),
        ("round(12.345%) == 12.35%", True),
        ("round(2.5)", "3"),
        ("round(2 / 3, 4)", "0.6667"),
        ("ceil(16 days / 15 days) * 0.35%", "0.70"),
        ("abs(3 EUR - 5 EUR)", "2.00"),
        ("min(5 EUR, 3 EUR, 4 EUR) + max(0, -1 EUR)", "3.00"),
        ("50 EUR / 200 EUR", "25.00"),
        ("if 1 > 2 then 5% else if 2 > 1 then 6% else 7%", "6.00"),
        ('"Müller-Thurgau" == "muller thurgau"', True),
    ],
)
def test_arithmetic_is_exact(formula, expected):
    assert value(formula) == expected


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("2025-01-31 + 1 month", "2025-02-28"),
        ("2024-02-29 + 2 years", "2026-02-28"),
        ("2025-04-17 + 3 working days", "2025-04-23"),  # Easter Monday
        ("2025-04-17 + 3 non-holiday days", "2025-04-22"),  # Saturday counts
        ("2025-04-23 - 3 working days", "2025-04-17"),
        ("2027-10-01 + 1 working day", "2027-10-05"),  # 4 October is a holiday from 2026
        ("2024-10-03 + 1 working day", "2024-10-04"),
        ("2025-03-10 - 2025-02-28", "10"),
        ("20 November of 2017 at 12:00", "2017-11-20T12:00:00+01:00"),
        ("2025-06-30 at 24:00", "2025-07-01T00:00:00+02:00"),
        ("(2025-03-29 at 12:00) + 24 hours", "2025-03-30T13:00:00+02:00"),
        ("(2025-04-04 at 18:00) + 36 working hours", "2025-04-08T06:00:00+02:00"),
        ("(2025-06-30 at 23:59) <= 2025-06-30", True),
        ("year(2025-12-31 at 24:00)", "2026"),
        ("collected - 15 days", None),
    ],
)
def test_dates(formula, expected):
    assert value(formula) == expected


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("sum(weight * price for parcels)", "38.00"),
        ("sum(weight for parcels where not fragile)", "7"),
        ("sum(weight for parcels where weight > 9 * weight)", "0"),
        ("count(parcels where fragile)", "1"),
        ("max(weight for parcels)", "5"),
        ("min(loss for reports where loss > 90% otherwise 0)", "0.00"),
        ("100% - product(100% - loss for reports)", "60.00"),
        ("sum(loss * weight * price for reports)", "12.90"),
        ("any(count(reports) == 0 for parcels)", True),
        ('all(fragile for parcels where id == "b")', True),
        ("max(sum(weight for parcels) for lots)", "7"),
        ("sum(sum(weight for lot.parcels) for parcels)", "17"),
        ("count(lots)", "2"),
    ],
)
def test_lists_and_links(formula, expected):
    reports = [{"parcel": "a", "loss": 50}, {"parcel": "b", "loss": 20}]
    assert value(formula, parcels=PARCELS, reports=reports) == expected


def test_sets_and_mappings():
    facts = {"service": "express", "offered": ["freight", "express"], "shares": {"express": 30, "standard": 70}}
    assert value("service in quick and standard not in offered and count(offered) == 2", **facts) is True
    assert value("sum(shares[s] for s in shares where s in [quick, freight])", **facts) == "30.00"
    assert value("given(shares[freight])", **facts) is False
    assert value("offered", **facts) == ["express", "freight"]
    assert refused(asking("shares[freight]"), {"shipment": facts}) == {("missing_fact", "/shipment/shares/freight")}


def test_a_code_is_checked_against_its_format():
    assert value("well_formed(sender)", sender="12345670017") is True
    assert value("well_formed(sender)", sender="12345670018") is False


def test_every_needed_fact_is_reported_at_once_and_no_other():
    book = asking("sum(weight * price for parcels where fragile) * floors")
    request = {"shipment": {"parcels": [{"id": "a"}, {"id": "b", "fragile": True}]}}
    assert refused(book, request) == {
        ("missing_fact", "/shipment/parcels/1/weight"),
        ("missing_fact", "/shipment/parcels/1/price"),
        ("missing_fact", "/shipment/floors"),
    }


def test_a_missing_fact_that_cannot_change_the_answer_is_not_needed():
    assert value("floors > 2 or service == express", service="express") is True
    assert value("floors > 2 and service == express", service="freight") is False
    assert refused(asking("floors > 2 or service == express"), {"shipment": {"service": "freight"}}) == {
        ("missing_fact", "/shipment/floors")
    }


def test_a_zero_needs_no_fact_to_decide_whether_a_sum_keeps_it():
    parcels = [{"id": "a", "weight": 0}, {"id": "b", "weight": 2, "price": 3}]
    assert value("sum(weight for parcels where price > 0)", parcels=parcels) == "2"


def test_working_hours_from_a_holiday_need_no_hour():
    assert value("arrived + 36 working hours", arrived="2025-04-06") == "2025-04-08T12:00:00+02:00"


def test_a_list_left_out_is_not_an_empty_one():
    assert refused(asking("count(parcels)"), {"shipment": {}}) == {("missing_fact", "/shipment/parcels")}


def test_each_default_used_is_an_assumption():
    response = answered(asking("count(parcels where fragile)"), parcels=PARCELS)
    assert response["assumptions"] == [
        {
            "fact": "fragile",
            "message": "Fragile is not in the request: no is assumed.",
            "paths": ["/shipment/parcels/0/fragile", "/shipment/parcels/2/fragile"],
        }
    ]
    assert value("collected == never and not given(collected)") is True
    assert refused(asking("required(collected)"), {"shipment": {}}) == {("missing_fact", "/shipment/collected")}


@pytest.mark.parametrize(
    ("arrived", "expected"),
    [
        ("2025-10-25", False),
        ("2025-10-27", True),
        ("2025-10-26", None),
        ("2025-10-26T02:30", None),  # the clocks go back, so it comes twice
        ("2025-10-26T02:30+02:00", False),
        ("2025-10-26T02:30+01:00", True),
    ],
)
def test_the_hour_is_needed_only_where_it_decides(arrived, expected):
    book = asking("arrived >= (2025-10-26 at 00:00) + 3 hours")
    if expected is None:
        assert refused(book, {"shipment": {"arrived": arrived}}) == {("missing_fact", "/shipment/arrived")}
    else:
        assert answered(book, arrived=arrived)["result"]["answer"] is expected


@pytest.mark.parametrize(
    "formula",
    ["1 / (floors - 1)", "max(loss for reports)", "29 February of 2025", "sent + 1.5 days", "sent + 9999999 days"],
)
def test_what_has_no_result_is_refused(formula):
    request = {"shipment": {"floors": 1, "sent": "2025-01-01", "parcels": []}}
    assert refused(asking(formula), request) == {("cannot_compute", "/shipment")}


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("round(0.12345678, 8)", "0.12345678"),
        ("1 / 1024", "0.0009765625"),
        ("1 / 3", "0.333333"),
        ("floor(2.999 EUR, 2) + ceil(1.001 EUR, 2)", "4.00"),
        ("sum(round(price * 90%) for parcels)", "0.41"),
        ("clamp(0, 1, 18) + clamp(7, 1, 18) + clamp(30, 1, 18)", "26"),
        ("clamp(1 EUR, 9 EUR, 5 EUR)", "5.00"),
    ],
)
def test_decimals_and_bounds(formula, expected):
    assert value(formula, parcels=[{"id": "a", "price": "0.45"}]) == expected


def test_a_tiny_figure_is_not_written_as_zero():
    assert value("1 / 30000000").startswith("0.0000000333")


@pytest.mark.parametrize(
    ("start", "hours", "end"),
    [
        ("2025-04-04T12:00", 12, "2025-04-05T00:00:00+02:00"),  # the end of Friday, not the start of Monday
        ("2025-04-04T12:01", 12, "2025-04-07T00:01:00+02:00"),
        ("2025-04-03T00:00", 48, "2025-04-05T00:00:00+02:00"),
    ],
)
def test_working_hours_that_end_at_midnight_do_not_wait_for_the_next_working_day(start, hours, end):
    assert value(f"arrived + {hours} working hours", arrived=start) == end


@pytest.mark.parametrize("name", ["non_holiday", "clamp"])
def test_a_table_hides_a_function_that_came_after_the_first_release(name):
    axis = "{label: Floors, type: integer, outside: 0}"
    table = f"tables: {{{name}: {{title: T, by: [{axis}], gives: {{label: Fee, type: money}}, rows: {{2: 7}}}}}}"
    assert value(f"{name}(floors)", table, floors=2) == "7.00"
