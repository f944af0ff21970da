"""Rulebooks that load, but do not say what their authors mean."""

import pytest

from engine import Rulebook, Source
from engine.analyse.ambiguous_figures import ambiguous_figures
from engine.analyse.context import AnalysisContext
from engine.analyse.inheritance import inheritance_faults

BASE = """
format: 1
id: base
title: Base
version: "1"
locale: {language: it, currency: EUR, time_zone: Europe/Rome, holidays: IT}
articles: {"1": Norme}
choices: {zona: {label: Zona, options: {alta: Alta, bassa: Bassa}}}
groups: {zone_esposte: {of: zona, label: Zone esposte, members: [alta]}}
things: {caso: {label: Caso}}
facts: {caso: {danno: {type: money, label: Danno}}}
values: {caso: {dovuto: {type: money, label: Dovuto}}}
tables:
  minimi_per_fascia:
    title: Minimi
    by: [{label: Danno, type: money, outside: 0}]
    gives: {label: Minimo, type: money}
    rows: {0-500: 50}
clauses:
  - {id: limite, article: "1", title: Limite, text: "Fino a {{ massimo }}.", parameters: {massimo: 900 EUR}, for: caso,
     set: {dovuto: "min(danno - minimi_per_fascia(danno), massimo)"}}
questions: {q: {label: Q, about: caso, takes: caso, result: {dovuto: dovuto}}}
"""


def faults(own, extends="base", **parents):
    def source(name, parent, text):
        header = f'format: 1\nid: {name}\ntitle: T\nversion: "1"\nextends: {parent}\n'
        return Source({"rulebook.yaml": header + text}, name)

    known = {"base": Source({"rulebook.yaml": BASE}, "base")}
    known |= {
        name: source(name, *(text if isinstance(text, tuple) else ("base", text))) for name, text in parents.items()
    }
    context = AnalysisContext(Rulebook.from_source(source("own", extends, own), known.get))
    return [*ambiguous_figures(context), *inheritance_faults(context)]


def limit(figure, name="massimo"):
    return f"amends: {{limite: {{parameters: {{{name}: {figure}}}}}}}"


def rows(text):
    return f"tables: {{minimi_per_fascia: {{rows: {text}}}}}"


@pytest.mark.parametrize(
    "text",
    [
        limit("1.000 EUR"),
        limit("12.500 EUR"),
        rows("{0-500: 1.500}"),
        rows("{0-2.000: 50}"),
        rows("{0-500: 29,5}"),
        "tables: {minimi_per_fascia: {by: [{label: Danno, type: money, outside: 1.000}]}}",
        "facts: {caso: {danno: {max: 100.000}}}",
        "facts: {caso: {danno: {default: 1.000 EUR}}}",
        "questions: {q: {result: {resto: danno - 1.000 EUR}}}",
    ],
)
def test_a_figure_that_may_mean_thousands_is_an_error(text):
    assert [(found.code, found.severity) for found in faults(text)] == [("ambiguous_figure", "error")]


@pytest.mark.parametrize(
    "text",
    [
        limit("1000 EUR"),
        limit("0.405 EUR"),
        limit("1.0000 EUR"),
        limit("1.000 EUR") + "\nlocale: {language: en}",
        rows("{0-500: 29,600: ~}"),
        "questions: {q: {result: {resto: danno * 1.125%}}}",
    ],
)
def test_a_figure_with_one_meaning_is_left_alone(text):
    assert faults(text) == []


@pytest.mark.parametrize(
    ("north", "south"),
    [
        (limit("10 EUR"), limit("30 EUR")),
        (rows("{0-500: 1}"), rows("{0-500: 2}")),
        ("groups: {zone_esposte: {members: [bassa]}}", "groups: {zone_esposte: {members: []}}"),
    ],
)
def test_parents_that_disagree_are_an_error_until_their_heir_decides(north, south):
    for order in ("[north, south]", "[south, north]"):
        assert [found.code for found in faults("", order, north=north, south=south)] == ["parents_disagree"]
    assert faults(north, "[north, south]", north=north, south=south) == []
    assert faults("", "[north, south]", north=north, south=north) == []


def test_a_parent_may_amend_what_its_own_parent_amended():
    assert faults("", "[north, hills]", north=limit("10 EUR"), hills=("north", limit("30 EUR"))) == []


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        (limit("10 EUR", "masimo"), "massimo"),
        ("groups: {zone_espote: {of: zona, label: Zone, members: [bassa]}}", "zone_esposte"),
        (
            "tables: {minimi_per_fasce: {title: M, by: [{label: D, type: money, outside: 0}],"
            " gives: {label: M, type: money}, rows: {0-500: 9}}}",
            "minimi_per_fascia",
        ),
    ],
)
def test_an_amendment_under_a_misspelt_name_is_an_error(text, meant):
    assert [(found.code, found.suggestion) for found in faults(text)] == [("idle_amendment", meant)]
