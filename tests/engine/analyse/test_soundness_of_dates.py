"""Small random rulebooks with dates, refusals and facts left out: each "proved" is attacked with requests."""

import json
import random

import pytest

from engine import Refusal, Rulebook, Source
from engine.analyse.context import AnalysisContext
from engine.analyse.deadline import Deadline
from engine.analyse.proofs.verdicts import Proofs

DECLARATIONS = """
format: 1
id: random
title: Random
version: "1"
articles: {"1": Rules}
things: {c: {label: C}, item: {label: Item, in: c, list: items}}
facts:
  c: {x: {type: percent, label: X, max: unbounded}, cap: {type: percent, label: Cap}, d: {type: date, label: D},
      t: {type: time, label: T}}
  item: {y: {type: percent, label: Y}}
values: {c: {v: {type: number, label: V}}}
questions: {q: {label: Q, about: c, takes: c, result: {v: v}}}
"""
# Each is (what is refused, what the only clause needs): true, or only nearly.
PAIRS = [
    ("x > cap", "x <= 100%"),
    ("x > 100%", "x <= 100%"),
    ("x > 100% and cap >= 0", "x <= 100%"),
    ("sum(y for items) > 100%", "all(y <= 100% for items)"),
    ("sum(y for items) > 60%", "not any(given(y) and y > 60% for items)"),
    ("t >= d at 12:00 or t < d at 12:00", "day(t) != d"),
    *(
        ("false", needed)
        for needed in (
            "(d at 02:30) < (d at 03:00)",
            "(d at 11:30) < (d at 12:00)",
            "d + 1 working days <= d + 7 days",
            "d + 1 working days > d",
            "d + 1 months >= d + 28 days",
            "d + 1 months >= d + 29 days",
            "d - 1 months >= d - 31 days",
            "d + 1 years <= d + 365 days",
            "non_holiday(d) <= d + 1 day",
            "day(t + 24 hours) > day(t)",
            "(d at 12:00) + 24 hours == (d + 1 day) at 12:00",
            "t + 1 working hours <= t + 170 hours",
        )
    ),
]
DAYS = ["2025-01-31", "2024-02-28", "2025-03-29", "2025-03-30", "2025-04-20", "2025-09-30", "2025-10-26", "2025-03-31"]


def random_rulebook(rng, refused, needed):
    other = rng.choice(PAIRS[:3])[0]
    finding = {"in": "q", "severity": "refusal", "message": "No."}
    clauses = [{"id": "only", "when": needed, "set": {"v": 1}}, {"id": "no", "when": refused, "finding": finding}]
    clauses += [{"id": "nor", "when": other, "finding": finding}] if rng.random() < 0.4 else []
    worded = [{"article": "1", "title": "T", "text": "T", "for": "c", **clause} for clause in clauses]
    zone, country = rng.choice([("Europe/Rome", "IT"), ("Europe/Rome", "CN")])
    locale = f"locale: {{language: en, currency: EUR, time_zone: {zone}, holidays: {country}}}"
    return Rulebook.from_source(Source({"rulebook.yaml": f"{DECLARATIONS}{locale}\nclauses: {json.dumps(worded)}\n"}))


def has_hole(rulebook, rng):
    for _ in range(120):
        day = rng.choice(DAYS)
        facts = {"x": rng.choice([0, 100, 120]), "cap": rng.choice([None, 0, 100]), "d": day}
        facts["t"] = day + rng.choice(["", "T00:00", "T12:00"])
        facts["items"] = [{"y": rng.choice([None, 10, 70])} for _ in range(rng.randint(0, 2))]
        try:
            rulebook.answer("q", {"c": facts})
        except Refusal as refusal:
            if any(problem.code == "no_clause" for problem in refusal.problems):
                return True
    return False


class NoGeneratedRequests:
    def witness(self, _):
        return None


def is_proved(rulebook):
    proofs = Proofs(AnalysisContext(rulebook), [], NoGeneratedRequests(), Deadline())
    return not proofs.of_value(rulebook.contract.things["c"].values["v"])


@pytest.mark.parametrize("seed", range(2 * len(PAIRS)))
def test_what_is_proved_survives_an_attack(seed):
    rng = random.Random(seed)
    rulebook = random_rulebook(rng, *PAIRS[seed % len(PAIRS)])
    assert not (has_hole(rulebook, rng) and is_proved(rulebook))


@pytest.mark.parametrize("pair", [PAIRS[1], PAIRS[7], PAIRS[9], PAIRS[10]])
def test_what_is_true_is_still_proved(pair):
    assert is_proved(random_rulebook(random.Random(0), *pair))
