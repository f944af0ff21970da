"""Random formulas on random requests: whatever generated code leaves out or works out early, no response shows it."""

import json
import random

import pytest

from tests.engine.generated import agrees, shape_of
from tests.engine.parcels import rulebook

DECLARATIONS = {
    "things": {"offer": {"label": "Offer", "in": "shipment", "list": "offers", "each": "offered"}},
    "facts": {
        "offer": {"kind": {"type": "choice", "of": "service", "label": "Kind"}},
        "shipment": {"rate": {"type": "percent", "label": "Rate", "default": "10%"}},
        "parcel": {
            "wear": {"type": "percent", "label": "Wear", "default": "if fragile then rate else 0%"},
            "packed": {"type": "date", "label": "Day packed", "default": "collected"},
        },
    },
    "tables": {
        "scale": {
            "title": "Scale",
            "by": [{"label": "Share", "type": "percent", "between": "interpolate", "outside": "refuse"}],
            "gives": {"label": "Share", "type": "percent"},
            "rows": {"0-10": 0, "50-100": 40},
        }
    },
    "readings": {"strict": {"title": "Strictness", "text": "Open.", "options": {"high": "High"}, "chosen": "high"}},
}
ABOVE = {"shipment": [], "offer": ["shipment"], "parcel": ["shipment"], "report": ["parcel", "shipment"]}
ABOVE["lot"] = ["shipment"]
LISTS = {
    "shipment": [("parcels", "parcel"), ("offers", "offer"), ("lots", "lot"), ("reports", "report")],
    "parcel": [("parcel.reports", "report"), ("shipment.parcels", "parcel")],
    "lot": [("lot.parcels", "parcel")],
}
FIGURES = {
    "shipment": ["rate", "0%", "100%", "30%", "0.5%"],
    "parcel": ["wear", "(round(weight * price * wear) / 3 EUR * 1%)"],
    "report": ["loss"],
}
TESTS = {
    "shipment": [
        *("service == express", "service in quick", "express in offered", "given(floors)", "floors > 1"),
        *("given(rate)", "collected > sent", "collected >= never", "arrived < sent + 2 days at 12:00"),
        *("day(arrived) > collected", "min(sent, collected, never) == sent", "count(offered) > 1"),
    ],
    "offer": ["kind == service", "kind != freight"],
    "parcel": ["fragile", "given(wear)", "weight * price > 1 EUR", "max(packed, sent) > collected"],
    "report": ["given(loss)"],
    "lot": ["is_fragile"],
}


class Writer:
    def __init__(self, chance):
        self.chance, self.values = chance, {thing: [] for thing in ABOVE}

    def one_of(self, choices, thing):
        return self.chance.choice([one for owner in (thing, *ABOVE[thing]) for one in choices.get(owner, ())])

    def figure(self, thing, depth):
        if depth == 0 or self.chance.random() < 0.25:
            named = {owner: [*FIGURES.get(owner, ()), *names * 3] for owner, names in self.values.items()}
            return self.one_of(named, thing)
        a, b, test = self.figure(thing, depth - 1), self.figure(thing, depth - 1), self.test(thing, depth - 1)
        forms = [f"({a} {sign} {b})" for sign in "+-*"] + [f"min({a}, {b})", f"max({a}, {b}, rate)", f"scale({a})"]
        forms += [f"(if {test} then {a} else {b})"] * 3 + [f"({a} / {b} * 1%)", f"round({a})", f"round({a} - {b}, 1)"]
        forms += [f"({a} * 2 / 3)", f"floor(-{a}, 1)", f"abs({a} - {b})"]
        if thing in LISTS:
            items, item = self.chance.choice(LISTS[thing])
            over = f"{self.figure(item, depth - 1)} for {items}" + f" where {self.test(item, 0)}" * (depth % 2)
            forms += [f"sum({over})"] * 3 + [f"max({over} otherwise {a})", f"min({over})", f"product({over})"]
        return self.chance.choice(forms)

    def test(self, thing, depth):
        if depth == 0:
            return self.one_of(TESTS, thing)
        a, b = self.test(thing, depth - 1), self.test(thing, depth - 1)
        forms = [f"({a} and {b})", f"({a} or {b})", f"(not {a})", a]
        forms += [f"({self.figure(thing, depth - 1)} {sign} {self.figure(thing, 0)})" for sign in ("<", ">=")]
        if thing in LISTS:
            items, item = self.chance.choice(LISTS[thing])
            forms += [f"{function}({self.test(item, depth - 1)} for {items})" for function in ("any", "all")]
        return self.chance.choice(forms)

    def clauses(self):
        for number, thing in enumerate(self.chance.choices(list(ABOVE), k=9)):
            for exception in range(self.chance.randint(1, 3)):
                clause = {"id": f"c{number}_{exception}", "for": thing, "set": {f"v{number}": self.figure(thing, 2)}}
                if exception:
                    clause |= {"when": self.test(thing, 1), "overrides": f"c{number}_{exception - 1}"}
                yield clause | ({"readings": ["strict"]} if self.chance.random() < 0.1 else {})
            self.values[thing].append(f"v{number}")
        for number, (question, severity) in enumerate([("other", "blocking"), ("ask", "warning"), ("ask", "refusal")]):
            thing = self.chance.choice(list(ABOVE))
            conditions = [self.test(thing, 1) for _ in range(3 if severity == "refusal" else 1)]
            finding = {"in": question, "severity": severity, "message": "Found."}
            yield {"id": f"f{number}", "for": thing, "when": conditions, "finding": finding}

    def rulebook(self):
        clauses = [{"article": "1", "title": "Clause", "text": "Text.", **clause} for clause in self.clauses()]
        values = {thing: {v: {"type": "percent", "label": v} for v in names} for thing, names in self.values.items()}
        result = {"figure": self.figure("shipment", 1), "passes": "passes(ask)", "found": {"findings": True}}
        for items, item in self.chance.sample(LISTS["shipment"], 2):
            figures = {"figure": self.figure(item, 1), "amount": f"{self.figure(item, 1)} * 1234.56 EUR"}
            result[item] = {"list": items, "result": figures}
        question = {"label": "Ask", "about": "shipment", "takes": ["shipment", "reports"]}
        questions = {"ask": question | {"heeds": ["other"], "result": result}}
        questions["other"] = question | {"result": {"found": {"findings": True}}}
        own = {"values": {k: v for k, v in values.items() if v}, "clauses": clauses, "questions": questions}
        return rulebook(json.dumps(DECLARATIONS | own))


def requests(chance):
    """They share a shape: each fact is left out of all of them, of some, or of none."""
    optional = ("rate", "floors", "collected", "wear", "packed", "fragile", "reports")
    kept = {name: chance.choice([0, 0.5, 1]) for name in optional}

    def given(**facts):
        return {name: chance.choice(one) for name, one in facts.items() if chance.random() < kept.get(name, 0.98)}

    days, services, shares = (
        ["2025-03-01", "2025-03-03"],
        ["standard", "express", "freight"],
        [0, 10, 30, 100, 12.5, "0.125", "33.335"],
    )
    for _ in range(12):
        parcels = [
            {
                "id": name,
                **given(weight=[1, 2, "0.375"], price=[1, 19.99], wear=shares, packed=days, fragile=[True, False]),
            }
            for name in "ABC"[: chance.randint(0, 3)]
        ]
        reports = [{"parcel": one["id"], **given(loss=shares)} for one in parcels if chance.random() < kept["reports"]]
        shipment = given(service=services, rate=shares, floors=[1, 2], sent=days, collected=days)
        shipment |= given(offered=[chance.sample(services, chance.randint(0, 3))], arrived=[*days, "2025-03-03T11:00"])
        yield {"shipment": shipment | {"parcels": parcels}, "reports": reports}


def answered_by_generated_code(seed):
    chance = random.Random(seed)
    book, answered = Writer(chance).rulebook(), 0
    for alike in ([*requests(chance)] for _ in range(2)):
        for shape in (shape_of(book, "ask", *alike), None):
            answered += sum(agrees(book, "ask", one, trace, shape) for trace in (False, True) for one in alike)
    return answered


@pytest.mark.parametrize("first", range(0, 24, 8))
def test_generated_code_answers_as_the_interpreter_does(first):
    assert sum(map(answered_by_generated_code, range(first, first + 8))) > 100
