"""Random rulebooks against random requests: what the engine is seen to do must never have been proved impossible."""

import json
import random
import re

import pytest

from engine import Refusal, Rulebook, Source, check_source
from tests.engine.analyse.books import part

PRODUCTS, PERILS = ["mele", "pere", "uva", "mais"], ["grandine", "vento", "gelo"]
DECLARATIONS = """
format: 1
id: random
title: Random
version: "1"
extends: base-prova
things:
  copertura: {label: Copertura, in: partita, list: coperture, each: garanzie, gathers: {danno: {garanzia: avversita}}}
  gruppo: {label: Gruppo, in: certificato, list: gruppi, gathers: {partita: {protetto: given(rete)}}}
facts:
  certificato:
    garanzie: {type: set, of: avversita, label: Garanzie}
    notifica: {type: date, label: Notifica}
    anno: {type: integer, label: Anno}
  partita:
    rete: {type: integer, label: Rete, default: 0}
  sinistro:
    data: {type: time, label: Data}
  copertura:
    garanzia: {type: choice, of: avversita, label: Garanzia}
  gruppo:
    protetto: {type: boolean, label: Protetto}
values:
  certificato: {c: {type: percent, label: C}}
  copertura: {k: {type: percent, label: K}}
  danno: {d: {type: percent, label: D}}
  gruppo: {g: {type: percent, label: G}}
tables:
  t:
    title: T
    by: [{label: Prodotto, type: choice, of: prodotto, outside: refuse}]
    gives: {label: T, type: percent}
    rows: {frutta: 10, uva: 30}
  s:
    title: S
    by: [{label: Danno, type: percent, whole: true, between: interpolate, outside: nearest}]
    gives: {label: S, type: percent}
    rows: {10-20: 0, 40: 30}
"""
ANYWHERE = ["prodotto in frutta", "prodotto == mais", "gelo in garanzie", "count(garanzie) > 1"]
OF_A_PLOT = [
    *("danno > 30%", "danno == 0", "rete >= 2", "given(rete)", "any(avversita == gelo for partita.danni)"),
    *("all(perdita < 30% for partita.danni)", "max(perdita for partita.danni otherwise 0%) == 30%", "s(danno) > 0"),
    "valore * danno > 100 EUR",
]
OF_A_LOSS = [
    *("avversita == gelo", "avversita in garanzie", "perdita > 10%", "data < notifica + 3 working days"),
    *("data >= 15 June of anno at 12:00", "day_of_year(day(data)) > 14 June", "year(notifica) == anno"),
]
# For each value: its thing, conditions and formulas. A value reads only those before it.
VALUES = {
    "c": ("certificato", ["any(valore > 0 for partite)", "count(sinistri) == 0"], ["0", "10%", "t(prodotto)"]),
    "k": ("copertura", ["garanzia == gelo", "count(danni) > 1", "c > 0", *OF_A_PLOT[:3]], ["0", "c", "10%"]),
    "d": ("danno", [*OF_A_LOSS, *OF_A_PLOT, "k > 0"], ["perdita", "k", "0", "if perdita > 0 then c else 0"]),
    "g": ("gruppo", ["protetto", "count(partite) > 1", "any(d > 0 for danni)"], ["0", "sum(d for danni)", "c"]),
    "franchigia": (
        "partita",
        [*OF_A_PLOT, "g > 0", "any(k > 0 for coperture)"],
        ["10%", "g", "sum(d for danni where avversita != gelo)", "sum(k for coperture)", "t(prodotto)"],
    ),
}


def random_source(rng):
    def condition(own):
        first, second = (rng.choice(["({})", "not ({})"]).format(c) for c in rng.sample(own + ANYWHERE, 2))
        return rng.choice([first, first, f"{first} and {second}", f"{first} or {second}"])

    clauses = []
    for name, (thing, conditions, formulas) in VALUES.items():
        shared = condition(conditions)
        for number in range(rng.randint(1, 3)):
            when = rng.choice([shared, f"not ({shared})", condition(conditions)])
            clause = {"id": f"{name}_{number}", "for": thing, "set": {name: rng.choice(formulas)}}
            clause |= {"when": when} if number or rng.random() < 0.4 else {}
            clause |= {"overrides": f"{name}_{rng.randrange(number)}"} if number and rng.random() < 0.8 else {}
            clauses.append(clause)
    for number, (thing, conditions) in enumerate([("partita", OF_A_PLOT), ("danno", OF_A_LOSS)]):
        if rng.random() < 0.4:
            finding = {"in": "liquidazione", "severity": "refusal", "message": "No."}
            clauses.append({"id": f"rifiuto_{number}", "for": thing, "when": condition(conditions), "finding": finding})
    worded = [{"article": "Art. 2", "title": "Clausola", "text": "Testo.", **clause} for clause in clauses]
    return Source({"rulebook.yaml": f"{DECLARATIONS}clauses: {json.dumps(worded)}\n"})


def random_request(rng):
    plots = [
        {"id": name, "valore": rng.choice([0, 1000]), "rete": rng.choice([None, 0, 2])}
        for name in "AB"[: rng.randint(1, 2)]
    ]
    events = [
        {
            "avversita": rng.choice(PERILS),
            "data": f"2025-06-{rng.choice([10, 15, 20])}T{rng.choice([11, 12])}:00",
            "danni": [
                {"partita": p["id"], "perdita": rng.choice([0, 10, 30, 50])} for p in plots if rng.random() < 0.7
            ],
        }
        for _ in range(rng.randint(0, 3))
    ]
    certificate = {"prodotto": rng.choice(PRODUCTS), "garanzie": rng.sample(PERILS, rng.randint(0, 3))}
    certificate |= {"notifica": rng.choice(["2024-12-30", "2025-06-12"]), "anno": rng.choice([2024, 2025])}
    return {"certificato": {**certificate, "partite": plots}, "sinistri": events}


def seen_by_the_engine(rulebook, rng):
    """The values and tables in which a hole was met, and the clauses that applied."""
    holes, applied = set(), set()
    for _ in range(150):
        try:
            applied.update(
                s["clause"] for s in rulebook.answer("liquidazione", random_request(rng), trace=True)["trace"]
            )
        except Refusal as refusal:
            if not any(problem.message.startswith("No. ") for problem in refusal.problems):
                holes.update(re.search(r"(?:sets?|table) '(\w+)'", problem.message)[1] for problem in refusal.problems)
    return holes, applied


@pytest.mark.parametrize("seed", range(12))
def test_no_hole_goes_unreported_and_no_living_clause_is_called_dead(seed):
    rng = random.Random(seed)
    source = random_source(rng)
    holes, applied = seen_by_the_engine(Rulebook.from_source(source, part), rng)
    diagnostics = check_source(source, part).diagnostics
    said = [
        d.message for d in diagnostics if d.code in ("no_clause", "conflicting_clauses", "missing_row", "not_decided")
    ]
    reported = {name for message in said for name in re.findall(r"(?:sets?|table) '(?:\w+\.)?(\w+)'", message)}
    dead = {re.search(r"'(\w+)'", d.message)[1] for d in diagnostics if d.code == "never_applies"}
    assert holes or applied or "rifiuto" in source.files["rulebook.yaml"]
    assert holes <= reported
    assert not dead & applied
