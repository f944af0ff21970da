"""`examples/luggage`, where a claim without a report is held. A new bag pays its value less 50."""

import csv
import json
from pathlib import Path

import pytest

from clausola import Invalid, Rulebook, Source, answer_portfolio, measure_impact, portfolio_template, render_statement
from engine.documents import plain_statement

TEXT = (Path(__file__).parents[3] / "examples" / "luggage" / "rulebook.yaml").read_text(encoding="utf-8")
CHECK = """clauses:
  - id: report
    article: Art. 2
    title: The report
    text: A loss must be reported to the airline.
    for: claim
    when: not reported
    finding: {severity: blocking, in: settlement, message: The loss was not reported.}
"""
HOLDING = (
    TEXT.replace("facts:\n  claim:\n", "facts:\n  claim:\n    reported: {type: boolean, label: Reported}\n")
    .replace("clauses:\n", CHECK)
    .replace("      total: total\n", "      total: total\n      due: passes(settlement)\n      why: {findings: true}\n")
    .replace("roles:\n", "roles:\n  payable: due\n")
)


def rulebook(text=HOLDING):
    return Rulebook.from_source(Source({"rulebook.yaml": text}))


def claim(value, reported):
    return {"claim": {"reported": reported, "bags": [{"id": "1", "value": value, "age": 0}]}}


@pytest.fixture
def claims(tmp_path):
    (tmp_path / "claims.jsonl").write_text(f"{json.dumps(claim(400, True))}\n{json.dumps(claim(150, False))}\n")
    return tmp_path / "claims.jsonl"


def test_a_held_amount_has_its_own_status_column_and_total(claims, tmp_path):
    summary = answer_portfolio(rulebook(), claims, tmp_path / "out.csv", workers=1)
    assert (summary["answered"], summary["held"]) == (2, 1)
    assert summary["totals"] == [{"name": "total", "label": "Total paid", "total": "350.00", "held": "100.00"}]
    rows = csv.DictReader((tmp_path / "out.csv").read_text(encoding="utf-8-sig").splitlines())
    shown = [
        (r["Status"], r["Total paid (€)"], r["Total paid, held (€)"])
        for r in rows
        if r["Kind of row"] in ("Results", "Total")
    ]
    assert shown == [("Answered", "350.00", ""), ("Held", "", "100.00"), ("", "350.00", "100.00")]


@pytest.mark.parametrize(
    ("old_condition", "new_condition", "outcome"),
    [
        ("not reported", "not reported", "held_both"),
        ("not reported", "reported and not reported", "held_old"),
        ("reported and not reported", "not reported", "held_new"),
    ],
)
def test_an_impact_counts_held_amounts_apart(claims, tmp_path, old_condition, new_condition, outcome):
    old, new = (HOLDING.replace("when: not reported", f"when: {when}") for when in (old_condition, new_condition))
    new = new.replace("excess: 50", "excess: 60")
    report = measure_impact(rulebook(old), rulebook(new), claims, tmp_path / "out.xlsx", workers=1)
    assert [report["total"][name] for name in ("count", "before", "after")] == [1, "350.00", "340.00"]
    assert [report["outcomes"][outcome][name] for name in ("count", "before", "after")] == [1, "100.00", "90.00"]


def test_a_statement_says_beside_the_amount_that_it_is_held():
    book = rulebook()
    held, payable = (plain_statement(book, book.answer("settlement", claim(150, r), trace=True)) for r in (False, True))
    assert held.splitlines()[-1].startswith("Total paid (held): 100.00")
    assert payable.splitlines()[-1].startswith("Total paid: 100.00")
    assert b"not to be paid" in render_statement(book, "md", "settlement", claim(150, False))


def test_results_never_replace_the_portfolio_or_take_an_unknown_format(claims, tmp_path):
    before = claims.read_bytes()
    for output in (claims, tmp_path / "out.pdf"):
        with pytest.raises(Invalid):
            answer_portfolio(rulebook(), claims, output)
    assert (list(tmp_path.iterdir()), claims.read_bytes()) == ([claims], before)


def test_a_filled_in_template_is_answered(tmp_path):
    header = portfolio_template(rulebook(TEXT), format="csv").decode("utf-8-sig").strip().split(",")
    cells = {"Reference": "A1", "Bag": "1", "Value when new (€)": "400", "Age in years": "3"}
    (tmp_path / "in.csv").write_text(f"{','.join(header)}\n{','.join(cells.get(name, '') for name in header)}\n")
    summary = answer_portfolio(rulebook(TEXT), [str(tmp_path / "in.csv")], tmp_path / "out.jsonl", workers=1)
    assert summary["totals"][0]["total"] == "250.00"
