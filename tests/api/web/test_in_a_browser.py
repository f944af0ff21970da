"""The workbench in Chromium, against `clausola demo` in a process of its own."""

import json
import os
import re
import shutil
import subprocess
import sys
import threading
import zipfile
from contextlib import closing, suppress
from pathlib import Path
from types import SimpleNamespace

import pytest
from playwright.sync_api import expect, sync_playwright

from api.services import Services
from api.services.bundled import install_bundled
from api.settings import Settings
from engine import Source

BROWSERS = ("chromium", "chromium-browser", "google-chrome")
CHROMIUM = os.environ.get("CLAUSOLA_TEST_CHROMIUM") or next(filter(None, map(shutil.which, BROWSERS)), None)
pytestmark = pytest.mark.skipif(
    not CHROMIUM, reason="the browser tests need Chromium: run `.ci/browser make test`, or set CLAUSOLA_TEST_CHROMIUM"
)

REQUEST = Path(__file__).parents[3] / "examples" / "great-lakes-liquidazione.json"
PATIENCE = 240_000  # milliseconds; nothing here is timed


def _pass_on(log):
    with suppress(ValueError):  # it is closed with the server
        for line in log:
            sys.stderr.write(line)


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    folder = tmp_path_factory.mktemp("demo")
    command = [Path(sys.executable).with_name("clausola"), "demo", "--port", "0"]
    settings = {"TMPDIR": str(folder), "CLAUSOLA_MAX_CHECK_SECONDS": "900", "CLAUSOLA_DATABASE_WAIT_SECONDS": "120"}
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True, env=os.environ | settings) as server:
        try:
            said = ""
            while "Ctrl+C" not in said and (line := server.stderr.readline()):
                said += line
            assert "Ctrl+C" in said, said
            # A full pipe would stop the server, and its log explains a failure.
            threading.Thread(target=_pass_on, args=[server.stderr], daemon=True).start()
            links = dict(re.findall(r"(\S+) +(http://127\.0\.0\.1:\d+/demo/\S+)", said))
            yield SimpleNamespace(
                folder=folder,
                links=links,
                url=links["underwriter"].split("/demo/")[0],
                key=re.search(r"clk_\S+", said)[0],
            )
        finally:
            server.terminate()
    assert not list(folder.glob("clausola-demo-*")), "the store is deleted"


@pytest.fixture(scope="module")
def browser():
    expect.set_options(timeout=PATIENCE)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM)


@pytest.fixture
def signed_in(browser, demo):
    """Gives a page for a role. A script error, or anything that the content security policy blocks, fails the test."""
    contexts, complaints = [], []

    def page_of(role):
        contexts.append(browser.new_context(locale="it-IT", base_url=demo.url))
        page = contexts[-1].new_page()
        page.set_default_timeout(PATIENCE)
        page.on("pageerror", lambda error: complaints.append(str(error)))
        page.on("console", lambda message: message.type == "error" and complaints.append(message.text))
        page.goto(demo.links[role])
        return page

    yield page_of
    for context in contexts:
        context.close()
    # htmx logs each request that it drops for a newer one.
    assert not [said for said in complaints if not said.startswith(("htmx:sendAbort", "htmx:afterRequest"))]


def follow(page, link):
    """Waits for the page's scripts, since a test types sooner than a person could."""
    with page.expect_navigation():
        page.get_by_role("link", name=link).first.click()


def new_draft(page):
    page.goto("/contracts/great-lakes-2016/start?base=1")
    page.get_by_role("button", name="Crea la bozza").click()
    expect(page.get_by_text("La bozza è pronta.")).to_be_visible()
    page.wait_for_load_state()
    return page.url


def test_a_change_goes_from_a_form_to_the_api(signed_in, demo):
    manager = signed_in("product-manager")

    def call(path, body=None):
        response = manager.request.post(f"/api/v1{path}", data=body, headers={"Authorization": f"Bearer {demo.key}"})
        assert response.ok, response.text()
        return response.json()

    def issue(number, year):
        """Frost takes half of 10,000 euro: 3,000 after the deductible of 20 points."""
        request = json.loads(REQUEST.read_text())
        request["certificato"] |= {"numero": number, "campagna": year, "data_notifica": f"{year}-03-01"}
        request["sinistri"][0] |= {"avversita": "gelo_brina", "data": f"{year}-04-19T05:00"}
        request["sinistri"][0]["danni"][0]["quantita_persa"] = 50
        call("/certificates?rulebook_id=great-lakes-2016", request)

    def paid(number):
        return call(f"/certificates/{number}/answers/liquidazione")["result"]["indennizzo"]

    issue("OLD", 2017)
    manager.get_by_role("link", name="Cereali autunno-vernini").first.click()
    manager.get_by_role("link", name="Scoperto per le avversità catastrofali").first.click()
    manager.get_by_role("link", name="Modifica in una bozza").click()
    manager.get_by_role("button", name="Crea la bozza").click()

    expect(manager.get_by_label("Quota")).to_have_value("20")
    manager.wait_for_load_state()
    manager.get_by_label("Quota").fill("25")
    expect(manager.locator("#preview")).to_contain_text("il 25% dell'indennizzo")
    expect(manager.locator("#changed-examples")).to_contain_text("2.400,00 euro → 2.250,00 euro")
    manager.get_by_role("button", name="Salva nella bozza").click()

    follow(manager, "Aggiorna gli esempi")
    manager.get_by_label("Motivazione").first.fill("3.000 euro, meno il 25% di scoperto.")
    manager.get_by_role("button", name="Aggiorna gli esempi scelti").click()
    expect(manager.get_by_role("row", name="Gelo al 50%, con scoperto")).to_contain_text("Confermato")

    manager.get_by_role("link", name="Rivedi e invia").click()
    expect(manager.get_by_text("L'analisi delle clausole non trova errori.")).to_be_visible()
    manager.get_by_label("Motivo della modifica").fill("Scoperto al 25%")
    manager.get_by_role("button", name="Invia in revisione").click()
    expect(manager.get_by_text("deve approvarla un altro revisore")).to_be_visible()
    expect(manager.get_by_role("button", name="Approva")).to_have_count(0)
    approval = {"csrf": manager.locator("[name=csrf]").first.input_value(), "do": "approve"}
    assert manager.request.post(manager.url, form=approval).status == 403

    reviewer = signed_in("compliance-reviewer")
    reviewer.get_by_role("row", name="Scoperto al 25%").get_by_role("link").click()
    expect(reviewer.locator(".redline del")).to_have_text("20%")
    expect(reviewer.locator(".redline ins")).to_have_text("25%")
    reviewer.get_by_role("button", name="Approva").click()
    expect(reviewer.get_by_text("La versione è approvata")).to_be_visible()

    manager.reload()
    manager.get_by_label("In vigore dal").fill("2018-01-01")
    manager.get_by_role("button", name="Pubblica").click()
    expect(manager.get_by_text("La versione è pubblicata.")).to_be_visible()

    issue("NEW", 2018)
    assert (paid("NEW"), paid("OLD")) == ("2250.00", "2400.00")


def test_a_pasted_table_outlives_a_reload(signed_in):
    page = signed_in("product-manager")
    draft = new_draft(page)
    page.goto(f"{draft}/tables/franchigia_silver")
    page.get_by_label("Danno (%), riga 10").evaluate(
        """(cell, text) => {
            const clipboardData = new DataTransfer();
            clipboardData.setData("text/plain", text);
            cell.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
        }""",
        "40-59\t17,5%\r\n60-100\t15\r\n",
    )
    page.reload()
    expect(page.get_by_text("non avevi ancora salvato")).to_be_visible()
    expect(page.get_by_label("Franchigia (%), riga 11")).to_have_value("15")
    page.get_by_role("button", name="Salva nella bozza").click()
    expect(page.get_by_text("La modifica è salvata")).to_be_visible()
    expect(page.locator("#preview")).to_contain_text("17,5%")
    page.wait_for_load_state()
    assert page.evaluate("localStorage.length") == 0


def test_the_yaml_editor_marks_an_error_at_its_line(signed_in):
    page = signed_in("product-manager")
    page.goto(f"{new_draft(page)}/yaml#3")
    expect(page.locator(".CodeMirror-focused")).to_be_visible()
    page.keyboard.type("x")
    marked = page.locator(".CodeMirror-code > div", has=page.locator(".line-message", has_text="xtitle"))
    expect(marked.locator(".CodeMirror-linenumber")).to_have_text("3")
    page.reload()
    expect(marked).to_be_visible()
    page.get_by_role("link", name="Annulla le modifiche").first.click()
    expect(page.locator(".CodeMirror")).not_to_contain_text("xtitle")


def test_a_tried_case_is_recomputed_while_typing(signed_in):
    page = signed_in("underwriter")
    expect(page.get_by_role("link", name="DEMO-0001")).to_be_visible()
    page.goto("/contracts/great-lakes-2016/1/try?example=Gelo al 50%25, con scoperto")
    page.get_by_label("Quantità persa").fill("62,5")
    expect(page.locator(".figures")).to_contain_text("3.400,00 euro")  # 42.5% of 10,000 less a fifth
    expect(page.get_by_label("Quantità persa")).to_be_focused()
    page.get_by_role("button", name="+ Partita").click()
    expect(page.get_by_text("Manca qualche dato")).to_be_visible()
    empty_cell = page.get_by_label("Quantità persa, Partita 2, Sinistro 1")
    empty_cell.press("7")
    expect(empty_cell).to_have_attribute("name", "/sinistri/0/danni/1/quantita_persa")
    page.keyboard.type("0")
    expect(empty_cell).to_have_value("70")
    page.get_by_role("button", name="Togli Partita 2").press("Enter")
    expect(page.locator(".figures")).to_contain_text("3.400,00 euro")
    expect(page.locator("#case :focus")).to_have_count(1)


def test_luggage_is_tried_and_charted_while_typing(signed_in, demo):
    (store,) = demo.folder.glob("clausola-demo-*/clausola.db")
    with closing(Services(Settings(database_url=f"sqlite:///{store}"))) as services:
        install_bundled(services.database, {"luggage": Source.from_path(REQUEST.with_name("luggage"), "luggage")})
    page = signed_in("underwriter")
    page.goto("/contracts/luggage/1/try")
    page.get_by_label("Value when new").fill("800")
    expect(page.locator(".cascade")).to_contain_text("550.00")  # less 25%, less the excess of 50
    page.goto("/compare")
    page.get_by_role("link", name="Luggage").click()
    page.wait_for_url("**/compare?like=luggage")
    page.get_by_label("Age in years").fill("0")
    expect(page.locator("#results")).to_contain_text("350.00")
    expect(page.locator("#curves polyline")).to_have_count(1)


def test_one_certificate_goes_from_quote_to_corrected_final_payment(signed_in):
    """10,000 euro at 5%. Frost pays the damage less 20 points, less 20%: 2,400 for a half, and 3,200 for 60%."""
    page = signed_in("underwriter")

    def field(pointer):
        return page.locator(f'[name="{pointer}"]')

    def pay(amount, balance):
        expect(page.get_by_label("Importo")).to_have_value(amount)
        page.get_by_role("button", name="Registra", exact=True).click()
        expect(page.locator("#balance")).to_contain_text(balance)

    page.get_by_role("link", name="Certificati").click()
    page.get_by_role("link", name="Nuovo certificato").click()
    follow(page, "Preventivo: great-lakes-2016")
    for name, text in (("numero", "2017/7"), ("assicurato", "Azienda di prova"), ("data_notifica", "2017-03-01")):
        field(f"/certificato/{name}").fill(text)
    field("/certificato/prodotto").select_option("frumento_tenero")
    perils = ("grandine", "vento_forte", "eccesso_pioggia", "gelo_brina", "alluvione", "siccita")
    for peril in perils:
        page.locator(f'[name="/certificato/avversita"][value="{peril}"]').check()
    for name, text in (("campagna", "2017"), ("comune", "Verona"), ("partite/0/quantita", "500")):
        field(f"/certificato/{name}").fill(text)
    field("/certificato/partite/0/prezzo").fill("20")
    for peril in perils:
        field(f"/certificato/tassi/{peril}").fill("2,5" if peril == "grandine" else "0,5")
    expect(page.locator("#outcome")).to_contain_text("500,00 euro")
    page.get_by_role("button", name="Emetti il certificato").click()

    follow(page, "Registra un sinistro")
    field("/sinistri/0/avversita").select_option("gelo_brina")
    field("/sinistri/0/data").fill("2017-04-19")
    page.get_by_role("button", name="Salva").click()
    expect(page.locator("#settlement")).to_contain_text("non è ancora noto")
    expect(page.locator("#deadlines")).to_contain_text("22 apr 2017")

    follow(page, "Perizia e correzioni")
    field("/sinistri/0/danni/0/quantita_persa").fill("50")
    expect(page.locator("#difference")).to_contain_text("2.400,00")
    page.get_by_role("button", name="Salva").click()
    page.get_by_role("button", name="Liquida", exact=True).click()
    pay("2400,00", re.compile("^0,00"))

    follow(page, "Perizia e correzioni")
    field("/sinistri/0/danni/0/quantita_persa").fill("60")
    expect(page.locator("#difference")).to_contain_text("+800,00")
    page.get_by_role("button", name="Salva").click()
    page.get_by_role("button", name="Liquida di nuovo").click()
    expect(page.locator("#difference")).to_contain_text("+800,00")
    with page.expect_download() as download:
        page.get_by_role("link", name="Lettera Word").click()
    assert "3.200,00" in zipfile.ZipFile(download.value.path()).read("word/document.xml").decode()
    pay("800,00", re.compile("^0,00"))
    expect(page.locator("#paid")).to_contain_text("3.200,00")

    page.get_by_role("navigation").get_by_role("link", name="Scadenze").first.click()
    page.get_by_label("Dal").fill("2017-04-20")
    page.get_by_role("button", name="Cerca").click()
    expect(page.get_by_role("row", name="2017/7").first).to_contain_text("Termine per la denuncia")
