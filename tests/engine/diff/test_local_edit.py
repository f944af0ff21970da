"""The short way to an edit's effects gives what comparing the two rulebooks whole gives."""

import random
import re
from contextlib import suppress
from itertools import islice

import pytest

from engine import Rulebook, RulebookError, Source, bundled_sources
from engine.diff.local_edit import local_edit
from engine.editing import effects_of, effects_of_edit
from tests.engine.editing.orchards import ORCHARD

SOURCES = bundled_sources()
SLIPS = [
    (r"(?<=: )\d+(?=%| EUR| days)", lambda found: str(int(found[0]) + 3)),
    (r"(?<=\d: )\d+$", lambda found: str(int(found[0]) + 1)),
    (r" (>=?|<=?) ", lambda found: " < " if ">" in found[0] else " > "),
    (r" and ", lambda _: " or "),
    (r"(?<=message: )\w", lambda _: "Ecco"),
]
HEEDED = """
readings:
  tetto: {title: Tetto, text: Tace., options: {senza: nessuno., con: uno.}, chosen: senza}
facts:
  certificato: {peso: {type: percent, label: Peso}}
values:
  certificato: {misura: {type: percent, label: Misura}}
questions:
  assunzione: {label: Assunzione, about: certificato, takes: [certificato], result: {rilievi: {findings: true}}}
  stima:
    label: Stima
    about: certificato
    takes: [certificato]
    heeds: assunzione
    result: {indennizzo: indennizzo, rilievi: {findings: true}}
clauses:
  - {id: misura, article: Art. 2, title: Misura, text: Misura., for: certificato, set: {misura: peso}}
  - {id: troppo, article: Art. 2, title: Troppo, text: Troppo., for: certificato, when: misura > 0,
     finding: {in: assunzione, severity: warning, message: Troppo.}}
  - {id: tetto, article: Art. 2, title: Tetto, text: "Al più {{ tetto }}.", parameters: {tetto: 100 EUR},
     for: certificato, set: {indennizzo: tetto}, overrides: indennizzo, readings: tetto.con}
"""
ASKED = """
examples:
  - {name: Stima, question: stima, request: {certificato: {prodotto: uva, danno: 50}}, expect: {indennizzo: 400}}
  - {name: Tetto, question: stima, readings: {tetto: con}, request: {certificato: {prodotto: uva, danno: 50}},
     expect: {indennizzo: 100}}
  - {name: Senza danno, question: liquidazione, request: {certificato: {prodotto: mele}}, expect: {errors: []}}
"""
SAVED = Source({**ORCHARD.files, "heeded.yaml": HEEDED, "examples.more.yaml": ASKED}, "orchard")


def edited(old, new):
    assert sum(text.count(old) for text in SAVED.files.values()) == 1
    return Rulebook.from_source(Source({name: text.replace(old, new) for name, text in SAVED.files.items()}, "orchard"))


def assert_as_if_compared_whole(saved, rulebook):
    short, whole = effects_of_edit(rulebook, saved, saved, True), effects_of(rulebook, saved, False, True)
    assert (short.diff, short.errors) == (whole.diff, whole.errors)
    return short


@pytest.mark.parametrize(
    ("old", "new", "changed"),
    [
        ("quota: 10%", "quota: 15%", ["Stima", "Uva al 50%"]),
        ("40-100: 20", "40-100: 21", ["Mele al 50%"]),
        ("      30: 30", "      30: 31", []),
        ("tetto: 100 EUR", "tetto: 90 EUR", ["Tetto"]),  # only under the reading that the example switches
        ("{misura: peso}", "{misura: danno}", ["Stima", "Tetto"]),  # the check was passed over for want of `peso`
        ("scalare(danno)", "scalare(peso)", ["Senza danno", "Mele al 50%"]),
        ("prodotto == uva", "prodotto == pere", ["Stima", "Uva al 50%"]),
    ],
)
def test_a_local_edit_finds_the_examples_that_change(old, new, changed):
    effects = assert_as_if_compared_whole(Rulebook.from_source(SAVED), edited(old, new))
    assert effects.edit
    assert [example.name for example in effects.diff.examples] == changed


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("label: Misura", "label: Grandezza"),
        ("members: [mele, pere]", "members: [mele]"),
        ("chosen: senza", "chosen: con"),
        ("severity: warning", "severity: blocking"),
        ("outside: nearest", "outside: refuse"),
    ],
)
def test_an_edit_to_a_declaration_is_not_local(old, new):
    assert local_edit(Rulebook.from_source(SAVED), edited(old, new)) is None


def test_a_circle_that_only_another_reading_closes_is_reported():
    rulebook = edited("set: {indennizzo: tetto}", "set: {indennizzo: tetto + indennizzo}")
    assert [found.code for found in assert_as_if_compared_whole(Rulebook.from_source(SAVED), rulebook).errors] == [
        "cycle"
    ]


def test_the_examples_come_unasked_once_the_saved_ones_are_known():
    saved = edited("valore: 1000 EUR", "valore: 1234 EUR")
    rulebook = edited("valore: 1000 EUR", "valore: 2000 EUR")
    assert effects_of_edit(rulebook, saved, saved, False).awaits_examples
    asked = effects_of_edit(rulebook, saved, saved, True)
    unasked = effects_of_edit(rulebook, saved, saved, False)
    assert not unasked.awaits_examples
    assert unasked.diff == asked.diff


def slips_in(name, seed):
    source, chance = SOURCES[name], random.Random(seed)
    files = [file for file, text in source.files.items() if "\nclauses:" in text or "tables:" in text]
    while True:
        text, (pattern, slip) = source.files[file := chance.choice(files)], chance.choice(SLIPS)
        if places := [*re.finditer(pattern, text, re.M)]:
            at = chance.choice(places)
            with suppress(RulebookError):
                slipped = {file: text[: at.start()] + slip(at) + text[at.end() :]}
                yield Rulebook.from_source(Source({**source.files, **slipped}, name), SOURCES.get)


def test_slips_in_a_whole_contract():
    saved = Rulebook.from_source(SOURCES["great-lakes-2016"], SOURCES.get)
    found = [assert_as_if_compared_whole(saved, slipped) for slipped in islice(slips_in(saved.id, 1), 5)]
    assert any(effects.edit and effects.diff.examples for effects in found)
