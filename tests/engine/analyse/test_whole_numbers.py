import pytest

from engine.analyse.context import AnalysisContext
from engine.analyse.whole_numbers import rounding_faults
from tests.engine.parcels import asking

BOOK = """
tables:
  step: {{title: Step, by: [{{label: F, type: integer, outside: 0}}],
    gives: {{label: S, type: integer}}, rows: {{1: {cell}}}}}
values:
  shipment:
    v: {{type: {type}, label: V}}
    steps: {{type: percent, label: Steps}}
clauses:
  - {{id: v, article: "1", title: T, text: T, for: shipment, set: {{v: "{formula}", steps: floors * 1 EUR / 10 EUR}}}}
"""
WORTH = "sum(price * weight for parcels)"


def codes(formula, kind, cell=2):
    book = asking("v", BOOK.format(formula=formula, type=kind, cell=cell))
    return [fault.code for fault in rounding_faults(AnalysisContext(book))]


@pytest.mark.parametrize(
    "formula", ["floors / 2", "floors * 0.5", "round(floors / 2, 1)", "if floors > 1 then 1 else 1.5"]
)
def test_an_integer_that_can_be_a_fraction_is_an_error(formula):
    assert codes(formula, "integer") == ["not_whole"]
    assert codes(formula, "number") == []


@pytest.mark.parametrize(
    "formula",
    ["ceil(floors / 2)", "floors * floors - 1", "count(parcels)", "(sent - collected) / 1 day", "step(floors)"],
)
def test_an_integer_that_is_always_whole_is_accepted(formula):
    assert codes(formula, "integer") == []


def test_an_integer_from_a_table_needs_whole_cells():
    assert codes("step(floors)", "integer", cell=1.5) == ["not_whole"]


@pytest.mark.parametrize(
    "rounded",
    [
        f"floor({WORTH} / 10 EUR)",
        f"ceil(max({WORTH} / {WORTH}, 0))",
        f"round({WORTH} / 10 EUR)",
        "floor(shares[express] / 5%)",
        "floor(steps)",
    ],
)
def test_rounding_like_over_like_must_say_what_it_rounds(rounded):
    assert codes(f"{rounded} * 100 EUR", "money") == ["ambiguous_rounding"]


@pytest.mark.parametrize(
    "rounded",
    [
        f"floor(as_number({WORTH} / 10 EUR))",
        f"floor({WORTH} / 10 EUR, 0)",
        f"round({WORTH} / {WORTH})",
        "floor(shares[express] / 3)",
        "ceil((sent - collected) / 15 days)",
    ],
)
def test_a_rounding_with_one_meaning_is_accepted(rounded):
    assert codes(f"{rounded} * 100 EUR", "money") == []


def test_rounding_to_a_step_that_is_a_fact_must_say_what_it_rounds():
    assert codes(f"round(250 EUR / {WORTH}) * {WORTH}", "money") == ["ambiguous_rounding"]
    assert codes(f"round(as_number(250 EUR / {WORTH})) * {WORTH}", "money") == []
