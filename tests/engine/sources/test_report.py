import html

import pytest

from engine import Rulebook, RulebookError, Source
from engine.documents import render_conditions
from engine.sources import compare_with_original, extract_text
from tests.engine.sources.greenhouses import LABELS, ORIGINAL, RULEBOOK, TEXT, pinned, report_of, rulebook_of

WITHOUT_NOTICE = LABELS.replace("    avviso: Art. 3 §1\n", "")


def unexplained(report):
    return [(e.code, e.item.name if e.item else e.passage.label, *e.figures) for e in report.unexplained]


def test_a_faithful_rulebook_has_nothing_unexplained():
    report = report_of()
    assert (report.unexplained, report.notes, len(report.explained), report.covered) == ([], [], 3, 10)


def test_a_clause_without_a_source_gets_a_pointer_to_paste():
    report = report_of(labels=WITHOUT_NOTICE)
    assert unexplained(report) == [("no_source", "avviso"), ("uncovered_passage", "Art. 3 §1")]
    pointer = report.items["clause:avviso"].suggestions[0].pointer
    assert report_of(labels=LABELS.replace("Art. 3 §1", pointer)).unexplained == []


def test_an_item_of_a_list_needs_its_clause():
    report = report_of(labels=LABELS.replace("oggetto: Art. 1 ", "oggetto: Art. 1 §1-3 "))
    assert unexplained(report) == [("uncovered_passage", "Art. 1 §4")]


@pytest.mark.parametrize(
    ("old", "new", "label", "name", "printed", "restated"),
    [
        ("quota: 20%", "quota: 25%", "Art. 2 §1", "quota", "Un quinto", "25%"),
        ("15 days", "10 days", "Art. 3 §1", "avviso", "quindicesimo giorno", "10 giorni"),
        ("30 April", "30 May", "Art. 1 (2) §1", "caldaie", "30 aprile", "30 maggio"),
        ("2: 35", "2: 53", "Art. 4 §2", "calo", "35", "53%"),
    ],
)
def test_a_wrong_figure_is_reported_from_both_sides(old, new, label, name, printed, restated):
    assert unexplained(report_of(RULEBOOK.replace(old, new))) == [
        ("figure_only_in_original", label, printed),
        ("figure_only_in_rulebook", name, restated),
    ]


def test_a_figure_changed_in_the_original_is_reported():
    assert ("figure_only_in_original", "Art. 2 §1", "4.000,00") in unexplained(
        report_of(text=TEXT.replace("5.000", "4.000"))
    )


def test_swapped_cells_are_reported_and_can_be_explained():
    swapped = RULEBOOK.replace("2: 35, 3: 60", "2: 60, 3: 35")
    assert [entry.code for entry in report_of(swapped).unexplained] == ["cells_out_of_order"]
    labels = LABELS.replace("calo: Art. 4 §2", "calo: {at: Art. 4 §2, reordered: true, why: Errata corrige.}")
    assert report_of(swapped, labels).unexplained == []


def test_an_explanation_covers_only_the_figures_that_it_names():
    labels = LABELS.replace('"Art. 2 §1"', "{at: Art. 2 §1, figures: 25%, why: Appendice.}")
    labels += "    - {at: Art. 2, figures: [20], why: Appendice.}\n"
    changed = RULEBOOK.replace("quota: 20%", "quota: 25%")
    assert report_of(changed, labels).unexplained == []
    assert [found[2] for found in unexplained(report_of(changed.replace("5000", "6000"), labels))] == [
        *("5.000,00", "6.000,00")
    ]
    assert [entry.code for entry in report_of(RULEBOOK, labels).notes] == ["idle_explanation"] * 2


def test_an_explanation_needs_its_reason():
    with pytest.raises(RulebookError, match="why"):
        rulebook_of(sources=LABELS.replace('"Art. 2 §1"', "{at: Art. 2 §1, figures: 25%}"))


def test_a_missing_source_can_be_explained():
    report = report_of(labels=LABELS.replace("{law: art. 2952 del codice civile}", "{why: Uso della piazza.}"))
    assert (report.unexplained, report.explained[0].why) == ([], "Uso della piazza.")


def test_wrong_names_load_and_are_reported():
    labels = LABELS.replace("avviso:", "aviso:").replace("law: art. 2952 del codice civile", "reading: termini")
    messages = [entry.message for entry in report_of(labels=labels).unexplained if entry.code == "unknown_name"]
    assert "'aviso'" in messages[0] and "avviso" in messages[0] and "the reading 'termini'" in messages[1]


def test_a_label_alone_is_found_and_reported():
    report = compare_with_original(rulebook_of(), ORIGINAL)
    assert {entry.code for entry in report.unexplained} == {"unpinned_pointer"}


def test_an_inherited_clause_needs_its_own_source():
    heir = Source({"rulebook.yaml": "{format: 1, id: erede, version: '1', extends: serre}"})
    report = compare_with_original(Rulebook.from_source(heir, lambda _: rulebook_of(sources=pinned()).source), ORIGINAL)
    without = {entry.item.name for entry in report.unexplained if entry.code == "no_source"}
    assert without == {"Serra", "oggetto", "quota", "avviso", "teli", "caldaie", "prescrizione", "calo"}


@pytest.mark.parametrize(("edition", "is_printed"), [("conditions", False), ("dip", False), ("reviewer", True)])
def test_a_request_check_prints_only_for_the_reviewer(edition, is_printed):
    text = render_conditions(rulebook_of(), "md", edition).decode()
    assert ("battitura" in text, "Controlli" in text) == (is_printed, is_printed)


@pytest.mark.parametrize("format", ["html", "md", "docx", "pdf"])
def test_the_reviewers_edition_quotes_each_passage_as_text(format):
    report = report_of(text=TEXT.replace("qualunque sia", "#qualunque <sia> *"))
    content = render_conditions(rulebook_of(sources=pinned()), format, "reviewer", sources=report)
    printed = " ".join(html.unescape(extract_text(content, format)).replace("\\", "").split())
    assert all(piece in printed for piece in ("Un quinto di ogni", "#qualunque", "<sia>", "Frontespizio"))


@pytest.mark.parametrize(
    "added", [". Il furto non è coperto.", ", salvo il dolo del cliente.", ". Lo scoperto è del 5%."]
)
def test_a_few_words_added_to_a_covered_passage_are_reported(added):
    report = report_of(text=TEXT.replace("abbia veduti.", "abbia veduti" + added))
    assert ("uncovered_passage", "Art. 3 §1") in unexplained(report)
