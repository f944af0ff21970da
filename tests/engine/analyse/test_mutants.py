import json

import pytest
from typer.testing import CliRunner

from api.cli.main import app
from engine import Rulebook, Source
from engine.analyse import try_mutants

BOOK = """
format: 1
id: book
title: Book
version: "1"
locale: {language: en, currency: EUR, time_zone: Europe/Rome, holidays: IT}
articles: {Art. 1: Settlement}
choices: {roof: {label: Roof, options: {tiles: Tiles, glass: Glass}}}
things: {claim: {label: Claim}}
facts:
  claim:
    loss: {type: money, label: Loss}
    age: {type: integer, label: Age}
    roof: {type: choice, of: roof, label: Roof}
    happened: {type: date, label: Day}
values: {claim: {paid: {type: money, label: Paid}}}
tables:
  share:
    title: Share
    by:
      - {label: Roof, type: choice, of: roof, outside: refuse}
      - {label: Age, type: integer, between: interpolate, outside: nearest}
    gives: {label: Share, type: percent}
    columns: [0, 10, 20]
    rows: {tiles: [100, 80, 60], glass: [90, 50, 10]}
questions: {q: {label: Q, about: claim, takes: claim, result: {paid: paid}}}
clauses:
  - id: settlement
    article: Art. 1
    title: Settlement
    text: Within {{ wait }} we pay the {{ share }} of the loss, up to {{ cap }}.
    parameters: {cap: 5000 EUR, wait: 30 days}
    for: claim
    set: {paid: "round((if loss > cap then cap else loss) * share(roof, age))"}
  - id: small
    article: Art. 1
    title: Small losses
    text: A loss under {{ least }} is not paid, nor one after {{ last }}.
    parameters: {least: 200 EUR, last: 2025-06-30}
    for: claim
    when: loss < least or happened > last
    set: {paid: 0}
    overrides: settlement
"""
ORDINARY = {"loss": 1000, "age": 5, "roof": "tiles", "happened": "2025-03-01"}


def files(*examples, book=BOOK):
    listed = [
        {
            "name": f"E{n}",
            "question": "q",
            "why": "Worked out.",
            "request": {"claim": ORDINARY | facts},
            "expect": expect,
        }
        for n, (facts, expect) in enumerate(examples)
    ]
    return {"rulebook.yaml": book, "examples.yaml": json.dumps({"examples": listed})}


def rulebook(*examples, book=BOOK):
    return Rulebook.from_source(Source(files(*examples, book=book), "book"))


def changes(report, status):
    return {(v.mutant.owner, v.mutant.name, v.mutant.new) for v in report.verdicts if v.status == status}


@pytest.fixture(scope="module")
def weak():
    return try_mutants(rulebook(({}, {"paid": 900})))


def test_an_example_notices_only_the_cells_that_it_reads(weak):
    assert changes(weak, "noticed") == {("share", "tiles · 0", "99%"), ("share", "tiles · 10", "81%")}
    assert {name: (score.noticed, score.survived) for name, score in weak.scores.items()} == {
        "figures": (0, 6),
        "comparisons": (0, 2),
        "cells": (2, 4),
        "clauses": (0, 8),
    }


def test_what_cannot_change_an_answer_is_told_apart(weak):
    assert [(owner, sign) for owner, _, sign in changes(weak, "equivalent")] == [("settlement", ">=")]
    assert weak.only_printed == ["settlement.wait"]


@pytest.mark.parametrize(
    ("old", "new", "name", "moved"),
    [
        ("least: 200", "least: 201", "least", "201"),
        ("least: 200", "least: 199", "least", "199"),
        ("cap: 5000", "cap: 5001", "cap", "5,001"),
        ("2025-06-30", "2025-07-01", "last", "July"),
        ("2025-06-30", "2025-06-29", "last", "29"),
        ("loss < least", "loss <= least", "Loss", "<="),
        ("happened > last", "happened >= last", "Day", ">="),
        ("50, 10]", "50, 11]", "glass · 20", "11"),
    ],
)
def test_each_survivor_has_a_request_that_the_same_edit_answers_differently(weak, old, new, name, moved):
    (survivor,) = (v for v in weak.survivors if v.mutant.name.startswith(name) and moved in v.mutant.new)
    edited, request = rulebook(book=BOOK.replace(old, new)), survivor.witness.request
    assert edited.answer("q", request)["result"] != rulebook().answer("q", request)["result"]
    assert survivor.witness.differs_at == ["/paid"]


def test_examples_on_both_sides_of_each_boundary_notice_everything():
    report = try_mutants(
        rulebook(
            ({"loss": 200}, {"paid": 180}),
            ({"loss": 199.5}, {"paid": 0}),
            ({"loss": 9000, "happened": "2025-06-30"}, {"paid": 4500}),
            ({"happened": "2025-07-01"}, {"paid": 0}),
        )
    )
    assert report.scores["clauses"].percent == 100


def test_an_example_that_fails_or_expects_nothing_notices_nothing():
    assert not changes(try_mutants(rulebook(({}, {"paid": 1}))), "noticed")
    report = try_mutants(rulebook(({}, {"errors": None, "other": None})), ("cells",))
    assert {v.witness.example for v in report.survivors if v.mutant.name == "tiles · 0"} == {"E0"}


def test_the_command_lists_survivors_and_scores(tmp_path):
    for name, text in files(({}, {"paid": 900})).items():
        (tmp_path / name).write_text(text)
    said = CliRunner().invoke(app, ["check", str(tmp_path), "--mutants"]).output
    assert "no example fails if the cell glass · 0 of 'share' (Art. 1) goes from 90% to 91%" in said
    assert "table cells  2 of 6 (33%)" in said
    (report,) = json.loads(CliRunner().invoke(app, ["check", str(tmp_path), "--mutants", "--json"]).output)
    assert report["mutants"]["scores"]["cells"] == {"noticed": 2, "survived": 4, "equivalent": 0, "percent": 33}
    assert all(survivor["example"]["request"] for survivor in report["mutants"]["survivors"])
