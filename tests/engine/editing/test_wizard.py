import pytest

from engine import Source, check_source
from engine.editing import Workcopy, files_with, remove_clause, wizards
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
        ("inizio", "21 novembre", "not_before"),
        ("inizio", "21/11", "not_before"),
        ("termine", "31/09", "not_a_day_of_year"),
        ("termine", "09/30", "not_a_day_of_year"),
        ("termine", "30 febbraio", "not_a_day_of_year"),
        ("carenza", "2,5", "not_whole_in_range"),
    ],
)
def test_a_wrong_answer_is_named(name, typed, code):
    _, faults = WIZARD.read(USUAL | {name: [typed]}, "it")
    assert {question: fault.code for question, fault in faults.items()} == {name: code}


def test_a_scoperto_for_some_perils_states_that_more_damage_may_pay_less():
    typed = {"avversita": ["grandine", "vento_forte"], "scoperto": ["15"], "con_scoperto": ["vento_forte"]}
    answers, _ = WIZARD.read(USUAL | typed, "it")
    rulebook = WIZARD.rulebook({"id": "prova", "title": "Prova"}, answers, bundled_source)
    example, *others = WIZARD.examples(rulebook, answers)
    claims = example.spec["request"]["sinistri"]
    claims[0]["danni"] = [{"partita": "1", "quantita_persa": 20}]
    claims.append(claims[0] | {"id": "S2", "avversita": "vento_forte", "danni": [dict(claims[0]["danni"][0])]})
    # 20 and 20 less 10 pays 3,000; with one more point of wind, 85% of 3,100 is less.
    example.spec["expect"] = {"indennizzo": 3000}
    report = check_source(Source(files_with(rulebook, [example, *others]), "prova"))
    assert [str(found) for found in report.diagnostics if found.severity != "note"] == []


def test_a_waiver_goes_with_its_clause():
    rulebook = WIZARD.rulebook(
        {"id": "prova", "title": "Prova"}, WIZARD.read(USUAL | EVERYTHING, "it")[0], bundled_source
    )
    copy = Workcopy(rulebook.source, bundled_source)
    assert copy.get("waivers", "scoperto_per_prevalenza", "clause") == "scoperto_pattuito"
    remove_clause(copy, "scoperto_pattuito")
    assert not any("scoperto_pattuito" in text for text in copy.files.values())
