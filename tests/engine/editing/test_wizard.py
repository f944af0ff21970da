import pytest

from engine import Source, check_source
from engine.editing import files_with, wizards
from engine.load.source import bundled_source

WIZARD = wizards()["grandine"]
USUAL = {name: WIZARD.proposal(name, "it", 2027) for name in WIZARD.questions} | {"prodotti": ["mele", "pere"]}
EVERYTHING = {
    "avversita": ["grandine", "gelo_brina"],
    "soglia": ["30"],
    "franchigia": ["30"],
    "minima": ["12,5"],
    "scoperto": ["20%"],
    "con_scoperto": ["gelo_brina"],
    "limite": ["60"],
    "inizio": ["1° marzo"],
}


@pytest.mark.parametrize(
    ("typed", "amounts"),
    [
        ({}, [4000, 9000, 0, 0]),
        ({"scoperto": ["10"], "soglia": ["0"], "ora": ["24:00"]}, [3600, 8100, 0, 0]),
        # 50 less 12.5; the limit; twice under the threshold; four fifths of 70 less 12.5; after the end
        (EVERYTHING, [3750, 6000, 0, 0, 4600, 0]),
    ],
)
def test_the_answers_make_a_contract_that_checks_clean(typed, amounts):
    answers, faults = WIZARD.read(USUAL | typed, "it")
    assert not faults
    rulebook = WIZARD.rulebook({"id": "prova", "title": "Prova"}, answers, bundled_source)
    examples = WIZARD.examples(rulebook, answers)
    assert [example.spec["expect"]["indennizzo"] for example in examples] == amounts
    report = check_source(Source(files_with(rulebook, examples), "prova"))
    assert [str(found) for found in report.diagnostics if found.severity != "note"] == []


@pytest.mark.parametrize(
    ("name", "typed", "code"),
    [
        ("prodotti", "", "choose_one"),
        ("franchigia", "120", "out_of_range"),
        ("minima", "10", "not_below"),
        ("inizio", "21 novembre", "not_below"),
        ("termine", "30 febbraio", "not_a_day_of_year"),
        ("carenza", "2,5", "not_whole_in_range"),
    ],
)
def test_a_wrong_answer_is_named(name, typed, code):
    _, faults = WIZARD.read(USUAL | {name: [typed]}, "it")
    assert {question: fault.code for question, fault in faults.items()} == {name: code}
