"""An office's own export, from its upload to a certificate's letter. Wind pays its loss less 20 points."""

from pathlib import Path

from playwright.sync_api import expect

from tests.api.web.test_in_a_browser import browser, demo, pytestmark, signed_in  # noqa: F401
from tests.engine.portfolio.files import claims, row

EXPORT = Path(__file__).parents[3] / "examples" / "consorzio-export.csv"


def upload(page, file):
    page.goto("/contracts/great-lakes-2016/1/portfolio")
    page.get_by_label("File", exact=True).set_input_files(file)
    with page.expect_navigation():
        page.get_by_role("button", name="Calcola").click()


def test_an_own_export_is_mapped_once_and_each_certificate_explained(signed_in):  # noqa: F811
    page = signed_in("underwriter")
    upload(page, EXPORT)
    expect(page.get_by_label("Significato di Quintali")).to_have_value("partita.quantita")
    page.get_by_label("Il codice FT indica").select_option(label="Frumento tenero")
    page.get_by_label("Il codice OR indica").select_option(label="Orzo")
    page.get_by_label("Sinistro: Avversità").select_option(label="Vento forte")
    page.get_by_role("button", name="Conferma e calcola").click()
    expect(page.locator(".big").first).to_have_text("5.280,00 EUR")
    expect(page.locator("#differences")).to_contain_text("−180,00")
    page.locator("#requests").get_by_role("link", name="0103").click()
    expect(page.locator("#differences")).to_contain_text("Franchigia: 20% (Art. 13)")
    with page.expect_download() as letter:
        page.get_by_role("link", name="Lettera PDF").click()
    assert letter.value.path().read_bytes().startswith(b"%PDF")

    upload(page, EXPORT)
    expect(page.get_by_label("Il codice OR indica")).to_have_value("orzo")
    expect(page.get_by_label("Sinistro: Avversità")).to_have_value("vento_forte")

    coded = claims(row("1", prodotto="C02"), row("2", prodotto="C01", persa="60"))
    upload(page, {"name": "codici.csv", "mimeType": "text/csv", "buffer": coded})
    page.get_by_label("Il codice C01 indica").select_option(label="Frumento duro")
    page.get_by_label("Il codice C02 indica").select_option(label="Frumento tenero")
    page.get_by_role("button", name="Conferma e calcola").click()
    expect(page.locator(".big").first).to_have_text("7.000,00 EUR")
