import pytest

from tests.engine.parcels import answered, asking, refused, value

TABLES = """
tables:
  sliding:
    title: Sliding
    by: [{label: Loss, type: percent, whole: true, below: 30, outside: refuse}]
    gives: {label: Excess, type: percent}
    rows: {31: 29, 32: 28, 33-90: 20}
  curve:
    title: Curve
    by: [{label: Loss, type: percent, between: interpolate, below: 0, outside: nearest}]
    gives: {label: Extra, type: percent}
    rows: {10: 4, 20: 10, 30-40: 13}
  open_ended:
    title: Open ended
    by: [{label: Floors, type: number, outside: refuse}]
    gives: {label: Fee, type: money}
    rows: {">5": 3, "<2": 1, 2-5: 2}
  seasons:
    title: Seasons
    by:
      - {label: Season, type: day_of_year, outside: 0}
      - {label: Floors, type: number, between: interpolate, outside: nearest}
    gives: {label: Fee, type: money}
    columns: [1, 3, 5]
    rows:
      1 February - 29 February: [10, 20, 40]
      1 March - 10 March: [1, 2, ~]
  keyed:
    title: Keyed
    by: [{label: Sender, type: text, outside: refuse}, {label: Service, type: choice, of: service, outside: 9 days}]
    gives: {label: Term, type: duration, unit: days}
    rows:
      Forlì | Forli Cesena: {"quick, standard": 2}
  overlapping:
    title: Overlapping
    by: [{label: Floors, type: number, outside: refuse}]
    gives: {label: Fee, type: money}
    rows: {0-5: 1, 5-9: 2}
"""


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("sliding(30.99%)", "30.00"),
        ("sliding(31%)", "29.00"),
        ("sliding(32.999%)", "28.00"),
        ("sliding(100% / 3 - 1% / 3)", "20.00"),
        ("sliding(90.5%)", "20.00"),
        ("listed(sliding(91%))", False),
        ("curve(9%)", "0.00"),
        ("curve(12.5%)", "5.50"),
        ("curve(25%)", "11.50"),
        ("curve(35%)", "13.00"),
        ("curve(99%)", "13.00"),
        ("open_ended(1.9) + open_ended(2) * 10 + open_ended(5) * 100 + open_ended(5.1) * 1000", "3221.00"),
        ("seasons(2025-02-28, 4)", "30.00"),
        ("seasons(2025-03-01 at 00:00, 5)", "2.00"),
        ("seasons(2025-03-11, 1)", "0.00"),
        ('keyed("FORLI\'", express)', "2"),
        ('keyed("Forlì-Cesena", freight)', "9"),
    ],
)
def test_a_table_is_read_as_printed(formula, expected):
    assert value(formula, TABLES) == expected


def test_outside_a_table_the_refusal_points_at_the_fact():
    assert refused(asking("keyed(sender, express)", TABLES), {"shipment": {"sender": "Roma"}}) == {
        ("invalid_fact", "/shipment/sender")
    }


def test_a_value_in_two_rows_is_refused():
    book = asking("overlapping(floors)", TABLES)
    assert answered(book, floors=6)["result"]["answer"] == "2.00"
    assert refused(book, {"shipment": {"floors": 5}}) == {("cannot_compute", "/shipment")}
