import pytest

from engine.documents.behaviour import clause_behaviour
from tests.engine.parcels import answered, asking, errors, value

DEFINED = """
clauses:
  - id: net
    article: "1"
    title: Net
    text: Less {{ excess }}.
    parameters: {excess: 10%}
    defines:
      net: {takes: [amount], formula: amount * (100% - excess), phrase: "{{ amount }} less the excess"}
      under: {takes: [measure, least], formula: given(measure) and measure < least}
      offers: {takes: [wanted], formula: wanted in offered}
      total_with: {takes: [extra], formula: sum(weight + extra for parcels)}
  - {id: worth, article: "1", title: Worth, text: T, for: parcel, defines: {times: {takes: [n], formula: n * weight}}}
"""
PARCELS = [{"id": "a", "weight": 2}, {"id": "b", "weight": 3}]


def defining(**formulas):
    defines = ", ".join(f'{name}: {{takes: [a], formula: "{formula}"}}' for name, formula in formulas.items())
    return f'clauses: [{{id: d, article: "1", title: T, text: T, defines: {{{defines}}}}}]'


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("net(net(100 EUR))", "81.00"),
        ("net(floors)", "270.00"),
        ("under(floors, 4) and not under(sent, 2025-01-01)", True),
        ("offers(express) and not offers(freight)", True),
        ("total_with(max(weight for parcels))", "11"),
        ("sum(total_with(weight) for parcels)", "20"),  # the argument is the caller's parcel, not the formula's
        ("sum(times(floors) for parcels)", "15"),
    ],
)
def test_a_named_formula_is_computed_with_its_arguments(formula, expected):
    assert value(formula, DEFINED, floors=3, offered=["express"], parcels=PARCELS) == expected


def test_the_reviewer_reads_it_once_and_the_trace_shows_its_working():
    user = '  - {id: due, article: "1", title: T, text: T, for: shipment, set: {due: net(floors * 50 EUR)}}\n'
    book = asking("due", f"{DEFINED}{user}values: {{shipment: {{due: {{type: money, label: Due}}}}}}")
    assert clause_behaviour(book, book.contract.clauses["net"])[0] == (
        "Wherever a clause says “‹amount› less the excess”, it means: ‹amount› × [100% − 10%]."
    )
    assert "Floors × 50.00 EUR less the excess" in clause_behaviour(book, book.contract.clauses["due"])[0]
    assert answered(book, floors=2)["trace"][0]["formula"] == "Floors (2) × 50.00 EUR × [100% − 10%] (1)"


@pytest.mark.parametrize(
    ("formula", "more", "code"),
    [
        ("net(sent)", DEFINED, "wrong_type"),
        ("net(1, 2)", DEFINED, "wrong_type"),
        ("times(2)", DEFINED, "unknown_name"),
        ("sum(f(1) for parcels)", defining(f="a * weight"), "unknown_name"),  # it does not see the caller's names
        ("f(1)", defining(f="g(a)", g="f(a)"), "cycle"),
        ("f(" * 30 + "1" + ")" * 30, defining(f="a + a + a"), "limit_exceeded"),
        ("1", defining(round="a"), "ambiguous_name"),
    ],
)
def test_a_misuse_is_one_error(formula, more, code):
    assert [error.code for error in errors(asking, formula, more)] == [code]


BANDS = """
tables:
  fee:
    title: Fee
    by:
      - {label: Worth, type: money, whole: true, outside: refuse}
      - {label: Service, type: choice, of: service, outside: 0}
    gives: {label: Rate, type: percent}
    columns: [standard, express]
    rows: {0-1000: [10, 20], 1001-5000: [5, 10], ">5000": [1, 2]}
"""


@pytest.mark.parametrize(
    ("worth", "fee"), [(0, "0.00"), (1000, "100.00"), (1000.8, "100.04"), (5000, "300.00"), (7000, "320.00")]
)
def test_each_band_takes_its_own_part(worth, fee):
    assert value(f"progressive(fee({worth} EUR, service))", BANDS, service="standard") == fee


def test_the_trace_shows_each_band():
    clause = (
        '{id: c, article: "1", title: T, text: T, for: shipment, set: {due: "progressive(fee(1500 EUR, express))"}}'
    )
    book = asking("due", f"{BANDS}clauses: [{clause}]\nvalues: {{shipment: {{due: {{type: money, label: Due}}}}}}")
    assert answered(book)["trace"][0]["formula"].endswith("(1,000.00 EUR × 20% + 500.00 EUR × 10%)")


@pytest.mark.parametrize("first", ['"<1001"', "500-1000"])
def test_bands_whose_limits_are_unclear_are_refused(first):
    (error,) = errors(asking, "progressive(fee(1 EUR, service))", BANDS.replace("0-1000", first))
    assert "must start from 0" in error.message


def test_the_later_words_of_the_language_are_still_names():
    names = ["by", "within", "earlier", "previous", "share", "first", "last", "largest", "progressive", "longest_run"]
    facts = ", ".join(f"{name}: {{type: number, label: N}}" for name in names)
    formula = f"sum({' + '.join(names)} for parcels where earlier == by) + (if within > by then earlier else by)"
    more = f"facts: {{shipment: {{{facts}}}}}"
    assert value(formula, more, parcels=PARCELS, **dict.fromkeys(names, 1)) == "21"
