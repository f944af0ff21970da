"""The examples of order, series and sharing, through the checker, the documents and `diff`."""

from datetime import date, timedelta
from pathlib import Path

import pytest

from engine import Rulebook, Source, check_source
from engine.diff import compare
from engine.documents.behaviour import clause_behaviour
from engine.documents.statement import statement_document

EXAMPLES = Path(__file__).parents[2] / "examples"


def source(name, *changes):
    files = {file.name: file.read_text(encoding="utf-8") for file in (EXAMPLES / name).glob("*.yaml")}
    for old, new in changes:
        assert old in files["rulebook.yaml"]
        files["rulebook.yaml"] = files["rulebook.yaml"].replace(old, new)
    return Source(files)


def codes(name, *changes):
    return {found.code for found in check_source(source(name, *changes)).diagnostics}


@pytest.mark.parametrize("name", ["aggregate", "bonus-malus", "pro-rata", "weather-index"])
def test_an_example_checks_clean(name):
    assert codes(name) == set()


def only_when(condition):
    return "    set:\n      retained:", f"    when: {condition}\n    set:\n      retained:"


@pytest.mark.parametrize(
    ("condition", "verdict"),
    [
        ("sum(loss for earlier claims) >= 0", set()),
        ("previous(loss otherwise 0) >= 0", set()),
        ("sum(retained for earlier claims) < deductible", {"no_clause"}),
        ("count(earlier claims) < 1 + 1 + 1 + 1", {"not_decided"}),  # it takes five claims
    ],
)
def test_the_checker_proves_or_refutes_or_says_that_it_cannot(condition, verdict):
    assert (
        codes("aggregate", only_when(condition)) - {"example_fails", "clause_not_covered", "comparison_differs"}
        == verdict
    )


def test_a_hole_that_only_an_earlier_item_reaches_is_not_proved_away():
    needs_earlier = (
        "last(closing_class for history otherwise",
        "last(previous(closing_class otherwise 1) for history otherwise",
    )
    assert "no_clause" in codes(
        "bonus-malus", needs_earlier, ("    for: period\n", "    for: period\n    when: claims == 0\n")
    )


def test_the_reviewer_is_told_the_order_and_its_ties():
    book = Rulebook.from_source(source("aggregate"))
    assert clause_behaviour(book, book.contract.clauses["yearly_limit"])[-1] == (
        "Each claim is taken in order of Day of the loss, then Place among the day's claims;"
        " ties are taken as the request lists them."
    )


def test_a_statement_of_a_long_series_shows_only_the_window_that_decided():
    rain = [{700: 60, 701: 50}.get(at, 0) for at in range(1100)]
    days = [{"date": str(date(2020, 1, 1) + timedelta(at)), "rain": mm, "temp": 5} for at, mm in enumerate(rain)]
    book, request = Rulebook.from_source(source("weather-index")), {"policy": {"sum_insured": 100, "days": days}}
    trace = book.answer("settlement", request, trace=True)["trace"]
    assert [step["subject"] for step in trace if step["name"] == "recent_rain"] == ["Day (2 December 2021)"]
    assert trace[0]["formula"].endswith("(30 November 2021 – 2 December 2021: 0 mm + 60 mm + 50 mm)")
    assert repr(statement_document(book, "settlement", request, full=True)).count("2020") < 10


@pytest.mark.parametrize(
    ("name", "change", "aspect"),
    [
        ("aggregate", ("[date, seq]", "[seq, date]"), "ordered_by"),
        ("aggregate", ("sum(paid for earlier claims)", "sum(paid for earlier claims within 1 year)"), "formula"),
        ("weather-index", ("for days within span", "for earlier days within span"), "formula"),
        ("pro-rata", ("by due", "by due where due > 0"), "formula"),
    ],
)
def test_diff_sees_a_change_of_order_window_or_share(name, change, aspect):
    found = compare(Rulebook.from_source(source(name)), Rulebook.from_source(source(name, change)))
    assert [detail.aspect for listed in found.sections.values() for one in listed for detail in one.details] == [aspect]


def test_an_adjustment_reads_the_final_value_of_earlier_items():
    halved = (
        "  - {id: halved, article: Art. 2, title: T, text: T, for: claim, adjusts: true,"
        " set: {paid: paid - previous(paid otherwise 0) / 2}}\n\nquestions:"
    )
    book = Rulebook.from_source(source("aggregate", ("\nquestions:", halved)))
    claims = [{"id": str(at), "date": f"2025-01-0{at + 1}", "loss": loss} for at, loss in enumerate((1400, 600, 600))]
    paid = [claim["paid"] for claim in book.answer("settlement", {"policy": {"claims": claims}})["result"]["claims"]]
    assert paid == ["400.00", "400.00", "400.00"]
