import re

import pytest

from engine.sources import Original, pinned_files, pointer_to
from engine.sources.pointers import locate
from tests.engine.sources.disturbing import disturbed
from tests.engine.sources.greenhouses import LABELS, ORIGINAL, TEXT, pinned, report_of, rulebook_of

NOTICE = ORIGINAL.passages[7].text


def test_pinning_adds_fingerprints_and_keeps_the_rest_of_the_file():
    assert re.sub(r" @[\w-]+| §[\d-]+|\"", "", pinned()) == re.sub(r" §[\d-]+|\"", "", LABELS)
    assert "oggetto: Art. 1 §1-4 @" in pinned()
    assert pinned_files(rulebook_of(sources=pinned()), ORIGINAL)[0].keys() == {"sources-figures.yaml"}


def test_a_label_that_names_no_passage_is_not_pinned():
    _, (fault,) = pinned_files(rulebook_of(sources=LABELS.replace("Art. 3 §1", "Art. 3 §2")), ORIGINAL)
    assert (fault.code, fault.place.line) == ("no_such_passage", 6)


def test_fingerprints_that_rulebooks_have_stored_still_find_their_passage():
    found = locate("Art. 3 §1 @n200uWXi1HUDkuMCGkrYoN6PVPYzy-UDAqz", ORIGINAL)
    assert (found.state, ORIGINAL.text[slice(*found.stretch)]) == ("exact", NOTICE)


@pytest.mark.parametrize("seed", range(12))
def test_pointers_survive_another_extraction(seed):
    report = report_of(text=disturbed(TEXT, seed, letters_per_error=250, lines_per_page=9, marks_pages=seed % 2))
    # A misread figure is a difference, and is rightly reported.
    assert [entry.message for entry in report.unexplained if not entry.code.startswith("figure")] == []
    assert re.match(r"Art\. 3 .{150,200}\.$", report.items["clause:avviso"].passages[0].text)


def test_a_pointer_follows_its_passage_when_articles_are_renumbered():
    report = report_of(text=TEXT.replace("Art. 3", "Art. 7"))
    assert report.items["clause:avviso"].passages[0].text == NOTICE.replace("Art. 3", "Art. 7")
    assert [entry.code for entry in report.notes] == ["inexact_passage"]


def test_a_pointer_does_not_fall_back_on_its_label():
    report = report_of(text=TEXT.replace(NOTICE, "Art. 3 - Foro - Ogni lite va davanti al giudice di pace del luogo."))
    assert [(entry.code, entry.passage.label) for entry in report.unexplained] == [
        ("lost_pointer", "Art. 3 §1"),
        ("uncovered_passage", "Art. 3 §1"),
    ]


def test_a_pointer_does_not_move_to_a_copy_of_its_passage():
    sentence = "Il tecnico visita la serra soltanto di giorno, e avverte prima chi la conduce.\n\n"
    twice = TEXT.replace("Art. 2 -", f"{sentence}Art. 2 -").replace("INFORMATIVA", f"{sentence}INFORMATIVA")
    pointer = pointer_to("Art. 1 §5", Original(twice))
    again = Original(disturbed(twice, 1, letters_per_error=0))
    assert locate(pointer, again).stretch.start < again.text.index("Art. 2")
    assert locate(pointer, Original(twice.replace(sentence, "", 1))).state == "lost"


@pytest.mark.parametrize("pointer", ["Art. 3 §1 @", "Art. 3 §1 @abc", "Art. 3 §1 @" + "-" * 35, "@" + "0" * 47, "§"])
def test_a_mangled_pointer_is_lost(pointer):
    assert locate(pointer, ORIGINAL).state == "lost"
