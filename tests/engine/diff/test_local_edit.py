"""The short way to an edit's effects gives what comparing the two rulebooks whole gives."""

import random
import re
from contextlib import suppress
from itertools import islice

import pytest

from engine import Rulebook, RulebookError, Source, bundled_sources
from engine.diff.local_edit import local_edit
from engine.editing import Workcopy, effects_of, effects_of_edit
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


CHAINED = """
facts:
  certificato:
    peso: {type: percent, label: Peso}
    minimo: {type: percent, label: Minimo, default: riserva}
values:
  certificato:
    soglia: {type: percent, label: Soglia}
    riserva: {type: percent, label: Riserva}
    superata: {type: boolean, label: Superata}
    resto: {type: percent, label: Resto}
questions:
  prova:
    label: Prova
    about: certificato
    takes: [certificato]
    result:
      soglia: soglia
      resto: resto
      oltre: {value: danno, when: soglia > 60%}
      forse: {value: if soglia > 24% and soglia < 28% then 1% else peso, if_known: true}
      minimo: minimo
      rilievi: {findings: true}
clauses:
  - {id: soglia, article: Art. 2, title: Soglia, text: "{{ limite }}.", parameters: {limite: 20%}, for: certificato,
     set: {soglia: limite}}
  - {id: riserva, article: Art. 2, title: Riserva, text: "{{ parte }}.", parameters: {parte: 2%}, for: certificato,
     set: {riserva: parte}}
  - {id: superata, article: Art. 2, title: Superata, text: Oltre., for: certificato, set: {superata: danno > soglia}}
  - {id: resto, article: Art. 2, title: Resto, text: Resto., for: certificato,
     set: {resto: if superata then danno - soglia else peso}}
  - {id: alta, article: Art. 2, title: Alta, text: Alta., for: certificato, when: soglia == 22%,
     finding: {in: prova, severity: warning, message: Alta.}}
"""
CHAINED_EXAMPLES = """
examples:
  - {name: Con peso, question: prova, request: {certificato: {danno: 30, peso: 5}}, expect: {soglia: 20}}
  - {name: Senza peso, question: prova, request: {certificato: {danno: 30}}, expect: {soglia: 20}}
  - {name: Rifiutato, question: prova, request: {certificato: {danno: 15}}, expect: {errors: []}}
"""


def chained(old="", new=""):
    files = {"chained.yaml": CHAINED.replace(old, new), "examples.more.yaml": CHAINED_EXAMPLES}
    return Rulebook.from_source(Source({**ORCHARD.files, **files}, "orchard"))


@pytest.mark.parametrize(
    ("old", "new", "changed"),
    [
        ("limite: 20%", "limite: 21%", 2),  # only figures
        ("limite: 20%", "limite: 22%", 2),  # a finding is raised
        ("limite: 20%", "limite: 25%", 2),  # a figure that was left out is known
        ("limite: 20%", "limite: 35%", 2),  # another branch, which asks for a fact
        ("limite: 20%", "limite: 70%", 2),  # the result has one more figure
        ("limite: 20%", "limite: 10%", 3),  # no longer refused
        ("parte: 2%", "parte: 3%", 2),  # a default
    ],
)
def test_a_change_is_followed_through_the_values_that_read_it(old, new, changed):
    effects = assert_as_if_compared_whole(chained(), chained(old, new))
    assert effects.edit
    assert len(effects.diff.examples) == changed
    assert_as_if_compared_whole(chained(old, new), chained())


def test_a_threshold_that_every_answer_shows_comes_with_the_wording(monkeypatch):
    saved = Rulebook.from_source(SOURCES["vh-italia-2025"], SOURCES.get)
    effects_of(saved, saved, False, True)
    monkeypatch.setattr("engine.editing.effects._ANSWERS_AT_ONCE", 10)
    for figure in ("25%", "35%"):  # the second finds the records as they were
        copy = Workcopy(saved.source, SOURCES.get)
        copy.put(("clauses", "soglia", "parameters", "quota"), figure)
        rulebook = Rulebook.from_source(Source(copy.files, saved.id), SOURCES.get)
        effects = effects_of_edit(rulebook, saved, saved, False)
        assert not effects.awaits_examples
        assert len(effects.diff.examples) > 100
    assert effects.diff == effects_of(rulebook, saved, False, True).diff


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
