import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine import load_rulebook
from engine.diff import compare, redline
from tests.orchard import orchard


def changed(*edits):
    return compare(orchard(), orchard(*edits))


def details(change):
    return [(detail.aspect, detail.name, detail.old, detail.new) for detail in change.details]


@pytest.mark.parametrize(
    "edit",
    [
        ("format: 1", "# A comment\nformat: 1"),
        ('version: "2025"', 'version: "2026"'),
        ("{quota: 20%}", "{quota: 20.0 %}"),
        ("      31: 28\n      32: 26\n", "      32%: 26%\n      31: 28.00\n"),
        ("max(danno - franchigia, 0)", "max((danno)-franchigia,   0)"),
    ],
)
def test_spelling_is_no_difference(edit):
    found = changed(edit)
    assert not found
    assert found.as_json()["identical"]


def test_a_table_cell_and_the_answer_that_it_moves():
    found = changed(("33-100: 20", "33-100: 15"))
    assert details(*found.tables) == [("cell", "33% – 100%", "20%", "15%")]
    assert (found.changed_tables, found.changed_clauses) == ({"scalare"}, set())
    [example] = found.examples  # 35% of 10,000 euro, less a fifth
    assert (example.name, example.answers[0].path) == ("Gelo sulle mele", "/indennizzo")
    assert example.answers[0].new == "2.800,00 euro"
    assert found.examples_compared == 2


def test_what_a_table_gives_beyond_its_rows():
    assert details(*changed(("below: 30", "below: refuse")).tables) == [("below", "Danno", "30%", "refuse")]


def test_a_group_changes_the_clauses_that_use_it():
    found = changed(("members: [mele, pere]", "members: [mele]"))
    assert details(*found.groups) == [("member", "pere", "Pere", None)]
    assert found.changed_clauses == {"scoperto_gelo"}
    assert details(*found.clauses) == [("group", "pomacee", "Mele e Pere", "Mele")]


def test_a_switched_reading_changes_the_clauses_that_it_puts_in_force():
    found = changed(("chosen: al_centesimo", "chosen: all_euro"))
    assert details(*found.readings) == [("chosen", "", "al_centesimo", "all_euro")]
    assert found.changed_clauses == {"indennizzo_intero"}


def test_a_formula_that_changes_under_the_same_wording():
    [clause] = changed(("set: {franchigia: quota}", "set: {franchigia: quota + 5%}")).clauses
    assert details(clause) == [("formula", "sinistro.franchigia", "10%", "10% + 5%")]
    assert clause.redline == ()


def test_a_change_that_the_sentence_hides_is_still_shown():
    [clause] = changed(("when: biologico", "when: required(biologico)")).clauses
    [(aspect, _, old, new)] = details(clause)
    assert aspect == "when" and old != new


def test_a_default_changes_a_fact_and_the_answers_that_lean_on_it():
    found = changed(("default: false", "default: true"))
    assert [(fact.name, details(fact)) for fact in found.facts] == [
        ("certificato.biologico", [("default", "", "no", "sì")])
    ]
    assert [example.answers[0].new for example in found.examples] == ["1.950,00 euro", "2.600,00 euro"]


def test_clauses_added_and_removed():
    found = changed(("id: denuncia", "id: avviso"))
    assert [(c.name, c.status, {s.status for s in c.redline}) for c in found.clauses] == [
        ("avviso", "added", {"added"}),
        ("denuncia", "removed", {"removed"}),
    ]


def test_an_example_that_one_side_refuses():
    answers = changed(("900000 EUR", "5000 EUR")).examples[0].answers
    assert [(answer.path, answer.old) for answer in answers] == [("/errors", None), ("/indennizzo", "2.400,00 euro")]
    assert "troppo alto" in answers[0].new


def test_two_unrelated_rulebooks_compare_as_json():
    found = compare(orchard(), load_rulebook("great-lakes-2016"))
    written = json.loads(json.dumps(found.as_json()))
    assert written == found.as_json()
    assert {"scoperto_gelo", "scoperto_catastrofali"} <= set(written["changed_clauses"])


def test_a_redline_takes_figures_and_phrases_whole():
    segments = redline("Fino a 1.500,00 euro per ogni partita.", "Fino a 1.800,00 euro in tutto.")
    assert [(segment.status, segment.text) for segment in segments] == [
        ("same", "Fino a "),
        ("removed", "1.500,00"),
        ("added", "1.800,00"),
        ("same", " euro "),
        ("removed", "per ogni partita"),
        ("added", "in tutto"),
        ("same", "."),
    ]


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.text("ab1,.' \n", max_size=30), st.text("ab1,.' \n", max_size=30))
def test_a_redline_holds_both_texts(old, new):
    segments = redline(old, new)
    assert "".join(segment.text for segment in segments if segment.status != "added") == old
    assert "".join(segment.text for segment in segments if segment.status != "removed") == new
