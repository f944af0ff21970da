import re

import pytest

from engine import bundled_sources, load_rulebook
from engine.documents import FORMATS, render_conditions
from engine.documents.dip import SECTIONS
from tests.engine.documents.reading import pages_of, says, text_of
from tests.engine.documents.test_letter import appendix
from tests.orchard import orchard

HEADINGS = [
    "Che tipo di assicurazione è?",
    "Che cosa è assicurato?",
    "Che cosa non è assicurato?",
    "Ci sono limiti di copertura?",
    "Dove vale la copertura?",
    "Che obblighi ho?",
    "Quando e come devo pagare?",
    "Quando comincia e quando finisce la copertura?",
    "Come posso disdire la polizza?",
]


def has_the_nine_sections_in_order(text):
    places = ["".join(text.split()).index(heading.replace(" ", "")) for heading in HEADINGS]
    return places == sorted(places)


@pytest.mark.parametrize("format", FORMATS)
def test_the_nine_sections_come_in_order_and_an_empty_one_says_so(format):
    text = text_of(render_conditions(orchard(), format, "dip"), format)
    assert has_the_nine_sections_in_order(text)
    assert says(text, "Dove vale la copertura? Le condizioni riformulate non contengono indicazioni")
    assert says(text, "il 20% resta a carico dell'assicurato. (art. 2)")
    assert says(text, "«Franchigia scalare» (da 20% a 30%)")
    assert says(text, "BOZZA") and not says(text, "biologico")


@pytest.mark.parametrize("name", [name for name, source in bundled_sources().items() if not source.abstract])
def test_a_bundled_rulebook_fits_two_pages_and_stands_alone(name):
    content = render_conditions(load_rulebook(name), "pdf", "dip")
    text = text_of(content, "pdf")
    assert len(pages_of(content)) <= 2
    assert has_the_nine_sections_in_order(text)
    assert says(text, "La somma assicurata di ogni partita è")
    assert not re.search(r"tabella|\bart\. |condizioni speciali|Si vedano", text)  # it stands without the conditions


@pytest.mark.parametrize(
    ("clauses", "text"), [(25, "Una regola lunga. " * 20), (1, "W" * 20_000), (40, "X.")], ids=["many", "huge", "tiny"]
)
def test_a_dip_never_exceeds_three_pages(clauses, text):
    added = "".join(
        f"  - {{id: c_{s}_{n}, article: Art. 3, title: Regola {n}, text: {text}, left_to: perito, dip: {s}}}\n"
        for s in SECTIONS
        for n in range(clauses)
    )
    rulebook = orchard(
        ("clauses:\n", f"clauses:\n{added}"),
        ("Indennizza la frutta persa per le avversità.", "Parole " * 250),
        ("issuer: Compagnia di prova", f"issuer: {'W' * 190}"),
    )
    content = render_conditions(rulebook, "pdf", "dip")
    assert len(pages_of(content)) <= 3
    printed = text_of(content, "pdf")
    assert has_the_nine_sections_in_order(printed)
    assert says(printed, "Si vedano anche, nelle condizioni:")


def dip_of(rulebook):
    return text_of(render_conditions(rulebook, "md", "dip"), "md")


def test_only_the_perils_of_the_package_are_listed():
    text = dip_of(load_rulebook("great-lakes-2016"))
    assert "1 giorno per grandine e vento forte; 6 giorni per eccesso di pioggia, gelo/brina e alluvione" in text
    assert not re.search("neve|sole|caldo|sbalzo", text)


@pytest.mark.parametrize(
    ("change", "said", "unsaid"),
    [
        ("amends: {limite_ordinario: {parameters: {quota: 70%}}}", "più del 70% della somma", "80%"),
        ("amends: {limite_ordinario: {text: 'Si paga il {{ quota }}.'}}", "Si paga l'80%.", "più dell'80%"),
        ("removes: scoperto_catastrofali", "il limite scende al 60%", "resta a tuo carico"),
        (
            "clauses: [{id: piu, article: Art. 15, title: Più, text: Di notte no., left_to: perito, dip: limits}]",
            "Di notte no.",
            "Limite ordinario",
        ),
    ],
)
def test_a_short_text_follows_what_an_appendix_does_to_its_clauses(change, said, unsaid):
    text = dip_of(appendix(change))
    assert said in text and unsaid not in text
