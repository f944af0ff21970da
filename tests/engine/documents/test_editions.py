import re

import pytest

from engine import check_source
from engine.documents import EDITIONS, FORMATS, clause_behaviour, render_conditions, render_letter, table_grids
from tests.engine.documents.reading import says, text_of
from tests.engine.documents.test_letter import bundled
from tests.orchard import frost_claim, orchard

ADDITIONAL_HEADINGS = [
    "Scopo",
    "Società",
    "Che cosa è assicurato?",
    "Che cosa NON è assicurato?",
    "Ci sono limiti di copertura?",
    "A chi è rivolto questo prodotto?",
    "Quali costi devo sostenere?",
    "Come posso presentare i reclami e risolvere le controversie?",
    "Regime fiscale",
]


def with_keys(text):
    return orchard(("clauses:\n", f"{text}\nclauses:\n"))


@pytest.mark.parametrize("format", FORMATS)
def test_the_additional_dip_has_its_headings_in_order(format):
    text = "".join(text_of(render_conditions(bundled("allianz-2013"), format, "dip-aggiuntivo"), format).split())
    places = [text.index(heading.replace(" ", "")) for heading in ADDITIONAL_HEADINGS]
    assert places == sorted(places)
    assert says(text, "l'imposta del 2,5%") and says(text, "BOZZA")


@pytest.mark.parametrize("format", FORMATS)
def test_the_clauses_for_approval_are_named_above_a_signature(format):
    text = text_of(render_conditions(bundled("great-lakes-2016"), format, "approval"), format)
    assert says(text, "Art. 6 Foro competente Deroga alla competenza del giudice")
    assert says(text, "Art. 25 Richiesta d'appello Decadenza") and not says(text, "Somma assicurata")
    assert says(text, "artt. 1341 e 1342") and says(text, "Firma del contraente")


def test_a_contract_of_ones_own_has_no_notice():
    own = with_keys("notice: false")
    documents = [render_conditions(own, "md", edition) for edition in EDITIONS]
    for content in (*documents, render_letter(own, "md", "liquidazione", frost_claim())):
        assert not re.search("riformulazione|non ufficiale", content.decode())
    assert "riformulazione" in render_conditions(orchard(), "md").decode()


def test_a_text_that_names_something_absent_loads_and_is_a_warning():
    rulebook = with_keys(
        "letters: {liquidazione: {steps: {sinistro.assente: Assente}}}\nspecific_approval: {manca: renewal}"
    )
    found = [d for d in check_source(rulebook.source).diagnostics if d.code == "unusable_text"]
    assert [d.severity for d in found] == ["warning", "warning"]
    assert b"Assente" not in render_letter(rulebook, "md", "liquidazione", frost_claim())


def test_a_reviewer_can_tell_two_dates_apart_and_meets_no_nested_bracket():
    rulebook = bundled("great-lakes-2016")
    said = {name: " ".join(clause_behaviour(rulebook, clause)) for name, clause in rulebook.contract.clauses.items()}
    assert "Data dell'evento (sinistro in esame) non è oltre Data dell'evento" in said["qualita_cereali"]
    assert not [name for name, text in said.items() if re.search(r"\[[^\]]*\[", text)]


def test_regions_keep_their_capitals_in_a_table():
    rulebook = bundled("allianz-2013")
    (grid, *_) = table_grids(rulebook, rulebook.contract.tables["termini_cocomeri_e_meloni"])
    assert "Lombardia, Trentino-Alto Adige" in str(grid)
