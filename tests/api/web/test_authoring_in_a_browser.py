"""Five jobs of a product manager who does not program, by visible labels alone, through to the API's amounts.

With CLAUSOLA_TEST_SCREENSHOTS set to a folder, each page on the way is kept there.
"""

import csv
import os
import re
from contextlib import closing
from pathlib import Path

import pytest
from playwright.sync_api import expect

from api.services import Services
from api.services.bundled import install_bundled
from api.settings import Settings
from engine import Source, bundled_sources
from engine.editing import files_with, wizards
from engine.load import MAIN_FILE, is_examples_file
from tests.api.web.test_in_a_browser import browser, demo, pytestmark, signed_in  # noqa: F401
from tests.engine.portfolio.files import as_workbook, sheets_of

COMUNI = Path(__file__).parents[3] / "rulebooks" / "shared" / "base-comuni" / "comuni.csv"
CODE = re.compile(r"\{\{|\b[a-z]+_[a-z_]+\b|==")


class Manager:
    def __init__(self, signed_in, demo):  # noqa: F811
        self.page, self._signed_in, self._key = signed_in("product-manager"), signed_in, demo.key

    def follow(self, name):
        self.page.get_by_role("link", name=name).first.click()
        self.page.wait_for_load_state()

    def open_tab(self, name):
        for link in ("Scrivi", name):
            self.page.get_by_role("link", name=link, exact=True).first.click()
            self.page.wait_for_load_state()

    def press(self, name):
        self.page.get_by_role("button", name=name, exact=True).click()

    def field(self, label, within=None):
        place = self.page.get_by_role("group", name=within, exact=True) if within else self.page
        return place.get_by_label(label, exact=True)

    def choose(self, label, option, within=None):
        self.field(label, within).select_option(label=option)

    def sees(self, text):
        expect(self.page.get_by_text(text).first).to_be_visible()
        self.page.wait_for_load_state()  # nobody is quick enough to type before the scripts have run

    def look(self, name):
        """Nothing in sight is code."""
        assert not CODE.findall(self.page.get_by_role("main").locator("form").first.inner_text())
        if folder := os.environ.get("CLAUSOLA_TEST_SCREENSHOTS"):
            self.page.screenshot(path=f"{folder}/{name}.png", full_page=True)

    def start(self, contract, appendix=None):
        self.page.get_by_role("article").filter(has_text=contract).first.get_by_role("link", name="Nuova bozza").click()
        if appendix:
            self.page.get_by_label("L'appendice di un consorzio").check()
            self.field("Titolo").fill(appendix)
            self.field("Edizione").fill("2027")
        self.press("Crea la bozza")
        self.sees("La bozza è pronta.")

    def save(self):
        with self.page.expect_navigation():  # the page may still announce the save before this one
            self.press("Salva nella bozza")
        self.sees("La modifica è salvata")

    def supply(self, fact, text):
        self.follow("Completa gli esempi")
        self.field(fact).fill(text)
        self.look("missing-facts")
        self.save()

    def publish(self, note):
        self.follow("Rivedi e invia")
        self.page.get_by_label("Motivo della modifica").fill(note)
        with self.page.expect_navigation():
            self.press("Invia in revisione")
        assert "deve approvarla un altro revisore" in self.page.get_by_role("main").inner_text()
        reviewer = self._signed_in("compliance-reviewer")
        reviewer.get_by_role("row", name=note).get_by_role("link").first.click()
        reviewer.get_by_role("button", name="Approva").click()
        expect(reviewer.get_by_text("La versione è approvata")).to_be_visible()
        self.page.reload()
        self.page.get_by_label("In vigore dal").fill("2015-01-01")
        self.press("Pubblica")
        self.sees("La versione è pubblicata.")

    def answer(self, question, certificate, peril="grandine", loss=0):
        """From the contract that has just been published, for one plot worth 10,000 euro."""
        year, contract = certificate["campagna"], self.page.url.split("/contracts/")[1].split("/")[0]
        plots = [{"id": "1", "quantita": 200, "prezzo": 50, **certificate.pop("partita", {})}]
        request = {"certificato": {"data_notifica": f"{year}-03-01", "partite": plots, **certificate}}
        if loss:
            damage = [{"partita": "1", "quantita_persa": loss}]
            request["sinistri"] = [{"id": "S1", "avversita": peril, "data": f"{year}-06-05T16:00", "danni": damage}]
        headers = {"Authorization": f"Bearer {self._key}"}
        response = self.page.request.post(f"/api/v1/rulebooks/{contract}/{question}", data=request, headers=headers)
        assert response.ok, response.text()
        return response.json()["result"]


def abridged(bundled, name, title, examples):
    """A bundled contract under another name, with one of its files of examples."""
    files = bundled_sources()[bundled].files
    kept = {file: text for file, text in files.items() if file == examples or not is_examples_file(file)}
    header = f"id: {name}\ntitle: {title}"
    return Source(kept | {MAIN_FILE: re.sub(r"(?m)^id: .*\ntitle: .*", header, files[MAIN_FILE])}, name)


@pytest.fixture(scope="module")
def contracts(demo):  # noqa: F811
    """With few examples, since each save runs them all. The orchards' deductible slides from 30 points to 10."""
    wizard, parts = wizards()["grandine"], {name: one for name, one in bundled_sources().items() if one.abstract}
    typed = {name: wizard.proposal(name, "it", 2027) for name in wizard.questions}
    answers, _ = wizard.read(typed | {"prodotti": ["mele", "pere"], "franchigia": ["30"], "minima": ["10"]}, "it")
    rulebook = wizard.rulebook({"id": "frutteti", "title": "Frutteti del nord"}, answers, parts.get)
    sources = [
        Source(files_with(rulebook, wizard.examples(rulebook, answers)), "frutteti"),
        abridged("great-lakes-2016", "cereali", "Cereali di pianura", "examples/assunzione.yaml"),
        abridged("reale-mutua-2021", "rese", "Rese a tariffario", "examples/fasi.yaml"),
    ]
    (store,) = demo.folder.glob("clausola-demo-*/clausola.db")
    with closing(Services(Settings(database_url=f"sqlite:///{store}"))) as services:
        install_bundled(services.database, parts | {source.id: source for source in sources})


@pytest.fixture
def manager(signed_in, demo, contracts):  # noqa: F811
    return Manager(signed_in, demo)


APPLES = {"campagna": 2027, "prodotto": "mele", "avversita": ["grandine"]}
CEREALS = {
    "campagna": 2017,
    "prodotto": "frumento_tenero",
    "comune": "Legnago",
    "avversita": ["grandine", "vento_forte", "eccesso_pioggia", "gelo_brina", "alluvione", "siccita"],
}


def test_an_appendix_gives_apples_in_one_province_a_minimum_deductible(manager):
    manager.start("Frutteti del nord", appendix="Appendice del consorzio di Trento")
    manager.open_tab("Clausole")
    manager.follow("Nuova clausola")
    manager.choose("Che cosa decide", "Franchigia")
    manager.press("Aggiungi una condizione")
    manager.choose("Dato", "Prodotto", "Condizione 1")
    manager.field("Valore", "Condizione 1").click()
    manager.page.keyboard.type("mel")
    manager.look("searched-menu")
    manager.page.get_by_role("listbox").get_by_role("option", name="Mele", exact=True).click()
    manager.press("Aggiungi una condizione")
    manager.choose("Dato", "Provincia", "Condizione 2")
    manager.choose("Valore", "Trento", "Condizione 2")
    manager.choose("Effetto", "ha un minimo di", "Franchigia")
    manager.field("Cifra", "Franchigia").fill("15")
    wording = "Se il prodotto è mele e la provincia è Trento, la franchigia non può essere inferiore al 15%."
    expect(manager.field("Testo")).to_have_value(wording)
    manager.look("new-clause")
    manager.save()
    manager.look("clause")
    manager.supply("Comune", "Legnago")
    manager.publish("Minimo per le mele trentine")

    def paid(comune, loss):
        return manager.answer("liquidazione", APPLES | {"comune": comune}, loss=loss)["indennizzo"]

    # At a loss of 65, the deductible has slid to 10 points.
    assert (paid("Cles", 65), paid("Legnago", 65)) == ("5000.00", "5500.00")


def test_a_new_fact_takes_a_tenth_off_the_frost_premium(manager):
    manager.start("Cereali di pianura", appendix="Appendice antibrina")
    manager.open_tab("Valori")
    manager.follow("Nuovo dato")
    manager.field("Nome").fill("Protezione antibrina")
    manager.choose("Vale per ogni", "Partita")
    manager.choose("Di che tipo è", "Sì o no")
    manager.choose("Se non è indicato", "Si assume di no")
    manager.look("new-fact")
    manager.save()
    manager.look("fact")
    manager.follow("Usa in una nuova clausola")
    manager.choose("Che cosa decide", "Premio della copertura")
    manager.sees("Quando si applica")
    manager.press("Aggiungi una condizione")
    manager.choose("Dato", "Avversità", "Condizione 2")
    manager.choose("Valore", "Gelo/brina", "Condizione 2")
    manager.choose("Effetto", "ha uno sconto del", "Premio della copertura")
    manager.field("Cifra", "Premio della copertura").fill("5")
    expect(manager.field("Testo")).to_have_value(re.compile("si riduce del 5%"))
    manager.field("Testo").fill("Con la protezione antibrina, il premio per gelo e brina si riduce del 10%.")
    expect(manager.field("Cifra", "Premio della copertura")).to_have_value("10")
    manager.look("discount")
    manager.save()
    manager.publish("Sconto antibrina")

    def premium(plot):
        rates = dict.fromkeys(CEREALS["avversita"], 1) | {"gelo_brina": 4}
        return manager.answer("assunzione", CEREALS | {"tassi": rates, "partita": plot})["premio"]

    # Five perils at 100 euro, and frost at 400 or 360.
    assert (premium({"protezione_antibrina": True}), premium({})) == ("860.00", "900.00")


def test_a_table_of_deductibles_is_pasted_and_used(manager):
    manager.start("Frutteti del nord", appendix="Appendice veneta")
    manager.open_tab("Tabelle")
    manager.follow("Nuova tabella")
    manager.field("Titolo").fill("Franchigie per provincia e prodotto")
    manager.field("Incolla qui le celle di Excel").fill(
        "Provincia\tMele\tPere\nVerona\t12,5%\t15%\nPD\t20%\t25%\nRovgio\t10%\t10%\n"
    )
    expect(manager.field("Che cosa sono i valori").locator(":checked")).to_have_text("Franchigia")
    manager.look("new-table")
    manager.press("Crea la tabella")
    manager.sees("Una cella è da correggere.")
    manager.look("table-with-a-bad-cell")
    manager.field("Provincia, riga 4").fill("Rovigo")
    expect(manager.page.get_by_text("Una cella è da correggere.")).to_have_count(0)
    manager.save()
    manager.follow("Usa in una nuova clausola")
    expect(manager.field("Testo")).to_have_value(re.compile(r"\[Franchigie per provincia e prodotto\]"))
    manager.look("clause-from-a-table")
    manager.save()
    manager.supply("Comune", "Ferrara")
    manager.publish("Franchigie venete")

    def paid(comune, crop):
        return manager.answer("liquidazione", APPLES | {"comune": comune, "prodotto": crop}, loss=40)["indennizzo"]

    # 40 less 12.5, less 25 and, where the table has no row, less the contract's own 20.
    cases = ("Legnago", "mele"), ("Este", "pere"), ("Ferrara", "mele")
    assert [paid(*case) for case in cases] == ["2750.00", "1500.00", "2000.00"]


def test_a_tariff_of_five_thousand_rows_is_uploaded_mended_and_downloaded(manager):
    places = [row for row in csv.reader(COMUNI.open(encoding="utf-8-sig"), delimiter=";") if row[0].isdecimal()]
    rows = [[code, name, crop, 12.5, 9, 2.25, 3] for code, name, *_ in places[:2500] for crop in ("P01", "P02")]
    rows[10][3], rows[2500][4], rows[4990][5] = "dodici", 900, "2,2,5"
    top = [["", "", "", "Grandine", "", "VF", "Eccesso di pioggia"], ["ISTAT", "Comune", "Specie", 15, 20, 15, 30]]
    manager.start("Rese a tariffario", appendix="Tariffa del consorzio")
    manager.open_tab("Tabelle")
    manager.follow("Tassi per comune, prodotto e franchigia")
    workbook = {
        "name": "Tariffa 2027.xlsx",
        "mimeType": "application/zip",
        "buffer": as_workbook({"Tassi": top + rows}),
    }
    manager.field("File da caricare").set_input_files(workbook)
    manager.press("Carica il file")
    manager.sees("Questo è ciò che abbiamo capito dal file.")
    manager.look("uploaded")
    manager.choose("Colonna «Specie»", "Prodotto")
    manager.choose("Prodotto per «P01»", "Mele")
    manager.choose("Prodotto per «P02»", "Pere")
    manager.sees("3 celle sono da correggere.")
    manager.field("Solo le righe da correggere").check()
    manager.sees("3 righe su 5000")
    manager.look("bad-cells")
    for label, rate in (("Grandine 15, riga 13", "12"), ("Grandine 20, riga 2503", "9"), ("VF 15, riga 4993", "2,25")):
        manager.field(label).fill(rate)
    expect(manager.page.get_by_text("da correggere.")).to_have_count(0)
    manager.save()
    manager.field("Cerca nelle righe").fill("cuneo")
    manager.sees(re.compile(r"^\d righe su 5000"))
    row = next(number for number, row in enumerate(rows, 3) if row[1] == "Cuneo")
    rate = manager.field(f"Grandine 20, riga {row}")
    rate.fill("99")
    rate.press("Control+z")
    expect(rate).to_have_value("9")
    rate.fill("7,35")
    manager.save()
    with manager.page.expect_download() as download:
        manager.page.get_by_role("link", name="Scarica la tabella").click()
    back = sheets_of(Path(download.value.path()).read_bytes())["Tassi"]
    assert (len(back), back[12][3], back[2502][4], back[4992][5], back[row - 1][4]) == (5002, 12, 9, 2.25, 7.35)
    manager.publish("Tariffa 2027")

    perils = {"grandine": 1, "vento_forte": 1, "eccesso_pioggia": 1}
    chosen = {"soglia": 20, "franchigia_grandine": 20, "franchigia_vento": 15, "franchigia_altre": 30}
    apples = {"campagna": 2021, "comune": "Cuneo", "prodotto": "mele", "avversita": [*perils], "tassi": perils}
    assert manager.answer("assunzione", apples | chosen)["premio"] == "1260.00"  # 7.35% + 2.25% + 3%


def test_a_hail_contract_is_made_from_nothing(manager):
    manager.follow("Nuovo contratto")
    manager.field("Titolo").fill("Grandine sulla frutta")
    manager.field("Vento forte").check()
    manager.field("Cerca tra prodotti").fill("pe")
    manager.field("Pere").check()
    manager.field("Pesche").check()
    terms = {"Soglia": "20", "Franchigia": "15", "Scoperto": "10", "Limite di indennizzo": "70", "Campagna": "2027"}
    for label, answer in (terms | {"Non prima del": "1 aprile", "Ultimo giorno": "31 ottobre"}).items():
        manager.field(label).fill(answer)
    manager.sees("al più tardi alle ore 12:00 del 31 ottobre")
    expect(manager.page.get_by_role("img", name="Quanto si paga, per ogni danno")).to_be_visible()
    manager.page.get_by_label("Danno del 50%: 3.150,00 euro").check()
    manager.page.get_by_label("Perdita totale: 7.000,00 euro").check()
    manager.page.get_by_label("Danno pari alla soglia: 0,00 euro").check()
    manager.look("new-contract")
    manager.press("Crea la bozza")
    manager.sees("La bozza è pronta.")
    manager.publish("Prima edizione")

    pears = {"campagna": 2027, "prodotto": "pere", "avversita": ["grandine", "vento_forte"]}
    paid = [manager.answer("liquidazione", dict(pears), "vento_forte", loss)["indennizzo"] for loss in (20, 21, 95)]
    assert paid == ["0.00", "540.00", "7000.00"]  # at the threshold; nine tenths of 6 points; the limit
