"""The desk without scripts, on `prova`, which pays a loss less 20%."""

import time
from datetime import date
from decimal import Decimal

import pytest

from api.services.certificate_rows import facts_of
from tests.api.office import claim


@pytest.fixture
def underwriter(office, visitor):
    office.services.certificates.issue(office.underwriter, "prova", claim(number="20/1", loss="1000.00"))
    return visitor("underwriter")


@pytest.fixture
def stored(office):
    return lambda number="20/1": facts_of(office.services.certificates.get(office.underwriter, number))


def figures(page):
    return [page.text(f"//*[@id='{name}']").split()[0] for name in ("due", "paid", "balance")]


def test_a_certificate_is_issued_once_it_has_a_free_number_and_a_date(underwriter, stored):
    page = underwriter.open("/desk/quote/prova").press("save", {"/certificato/numero": "20/1"})
    assert "needs this date" in page.error("/certificato/data_notifica")
    page = page.press("save", {"/certificato/data_notifica": "2020-05-01"})
    assert "already stored" in page.error("/certificato/numero")
    assert page.press("save", {"/certificato/numero": "2"}).path == "/certificates/2"
    assert stored("2") == {"certificato": {"numero": "2", "data_notifica": "2020-05-01"}, "sinistri": []}


def test_an_edit_leaves_the_other_facts_to_the_letter_and_shows_its_difference(underwriter, stored):
    page = underwriter.open("/desk/edit/20%2F1", claim="new").press("answer", {"/sinistri/1/importo": "100"})
    assert "+80.00" in page.text("//*[@id='difference']")
    assert figures(page.press("save")) == ["880.00", "0.00", "880.00"]
    assert stored()["sinistri"] == [{"id": "S1", "importo": "1000.00"}, {"id": "1", "importo": 100}]
    assert "Claim added" in underwriter.open("/certificates/20%2F1").text()


def test_a_stale_page_neither_saves_nor_settles(office, underwriter, stored):
    editor, certificate = underwriter.open("/desk/edit/20%2F1"), underwriter.open("/certificates/20%2F1")
    office.services.claims.add(office.underwriter, "20/1", {"id": "S2", "importo": 5})
    assert "were not saved" in editor.press("save", {"/sinistri/0/importo": "1"}).text()
    assert "changed a moment ago" in certificate.press("settle").text()
    assert len(stored()["sinistri"]) == 2
    assert office.services.decisions.search(office.underwriter).items == []


def test_a_button_pressed_twice_settles_and_pays_once(office, underwriter):
    page = underwriter.open("/certificates/20%2F1")
    settled = [page.press("settle") for _ in range(2)][-1]
    assert len(office.services.decisions.search(office.underwriter).items) == 1
    assert "more than the balance of 800.00" in settled.press("pay", amount="800.01").error("reason")
    assert "two decimals" in settled.press("pay", amount="0.0001").error("amount")
    assert "no more can be recovered" in settled.press("pay", kind="recovery").error("amount")
    assert [figures(settled.press("pay")) for _ in range(2)] == [["800.00", "800.00", "0.00"]] * 2


def test_a_reviewer_reads_the_account_and_cannot_touch_it(office, underwriter, visitor):
    office.services.payments.record(office.underwriter, "20/1", "<b>1", Decimal(900), date(2020, 7, 1), "<i>Why")
    reviewer = visitor("compliance-reviewer")
    page = reviewer.open("/certificates/20%2F1")
    assert figures(page) == ["800.00", "900.00", "−100.00"]
    assert "<b>1" in page.text() and "<i>Why" in page.text() and not page.html.xpath("//main//form")
    assert [reviewer.open(url).status for url in ("/desk/edit/20%2F1", "/desk/quote/prova")] == [403, 403]
    assert "100.00" in reviewer.open("/certificates", outstanding="yes").text("//*[@id='totals']")


def test_a_file_is_previewed_and_then_imported(underwriter, stored):
    def finished(response):
        while (page := underwriter.open(response.url.path)).html.xpath("//progress"):
            time.sleep(0.1)
        return page

    file = "Numero;Data di notifica;Sinistro;Importo del danno\n20/1;01/03/2020;S2;5\n7;01/03/2020;S1;x\n"
    fields = underwriter.open("/desk/import").fields("contract") | {"contract": "prova"}
    preview = finished(underwriter.client.post("/desk/import", data=fields, files={"file": ("a.csv", file)}))
    assert "20/1 · one new claim" in preview.text() and "Importo del danno" in preview.text("//*[@id='refused']")
    assert len(stored()["sinistri"]) == 1
    assert "Go to the certificates" in finished(preview.press("import").response).text()
    assert len(stored()["sinistri"]) == 2
