import pytest

from engine import Refusal
from engine.documents import FORMATS, render_statement
from tests.engine.documents.reading import page_of, says, text_of
from tests.orchard import frost_claim, orchard


@pytest.mark.parametrize("format", FORMATS)
def test_a_statement_gives_the_amount_its_working_and_the_limits_applied(format):
    claim = frost_claim(assicurato="Azienda agricola di prova")
    text = text_of(render_statement(orchard(), format, "liquidazione", claim), format)
    for words in (
        "Prospetto di liquidazione",
        "Azienda agricola di prova",
        "Indennizzo totale: 2.400,00 euro",
        "Valore assicurato: 10.000,00 euro",
        "Scoperto (20%)",
        "Si assume che non sia biologico.",
        "Arrotondamento: al centesimo.",
        "Art. 2 – Scoperto per il gelo",
        "da 33% a 100% 20%",
    ):
        assert says(text, words), words
    assert not says(text, "Scoperto per il biologico")


def test_a_full_statement_says_why_an_exception_did_not_apply():
    text = text_of(render_statement(orchard(), "html", "liquidazione", frost_claim(), full=True), "html")
    assert "Non si applica «Scoperto per il biologico»" in text


def test_several_events_are_worked_one_by_one_and_then_added():
    claim = frost_claim()
    claim["sinistri"].append({"id": "S2", "avversita": "grandine", "danno": 40})
    page = page_of(render_statement(orchard(), "html", "liquidazione", claim), "html")
    assert page.xpath("//tbody//th/text()") == ["Sinistro S1", "Sinistro S2", "Certificato"]
    assert "Sinistro S1: 2.400,00 + sinistro S2: 2.000,00" in page.text_content()


def test_a_claim_that_cannot_be_answered_has_no_statement():
    with pytest.raises(Refusal, match="/certificato/valore"):
        render_statement(orchard(), "pdf", "liquidazione", frost_claim(valore=None))


def test_a_claim_past_the_limit_is_refused():
    events = [{"id": f"S{number}", "avversita": "gelo", "danno": 50} for number in range(1001)]
    with pytest.raises(Refusal, match="at most 1,000"):
        render_statement(orchard(), "pdf", "liquidazione", {**frost_claim(), "sinistri": events})
