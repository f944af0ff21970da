"""Every kind of page in Chromium: axe finds nothing serious, and none scrolls sideways on a phone.

With CLAUSOLA_TEST_SCREENSHOTS set to a folder, each page is kept there at both widths.
"""

import os
from contextlib import closing
from pathlib import Path

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from api.services import Services
from api.services.bundled import install_bundled
from api.settings import Settings
from tests.api.web.test_in_a_browser import browser, demo, new_draft, pytestmark, signed_in  # noqa: F401
from tests.engine.editing.orchards import ORCHARD

LAKES = "/contracts/great-lakes-2016/1"
CLAIMS = Path(__file__).parents[3] / "examples" / "great-lakes-sinistri.csv"
DESK, PHONE = 1280, 390


class Inspector:
    def __init__(self, page):
        self.page, self.faults = page, []

    def open(self, base, *parts):
        for part in parts:
            assert self.page.goto(base + part).ok, base + part
            self.inspect()

    def inspect(self, name=""):
        page = self.page
        page.wait_for_load_state()
        name = name or page.url.split("/", 3)[3]
        for width in (PHONE, DESK):
            page.set_viewport_size({"width": width, "height": 850})
            if (spill := page.evaluate("document.documentElement.scrollWidth - innerWidth")) > 0:
                self.faults.append(f"{name} at {width}: {spill} pixels too wide")
            # Colours do not depend on the width, and their rule is the slow one.
            options = {"resultTypes": ["violations"], "rules": {"color-contrast": {"enabled": width == DESK}}}
            for found in Axe().run(page, options=options).response["violations"]:
                if found["impact"] in ("serious", "critical"):
                    self.faults.append(f"{name} at {width}: {found['id']} {[n['target'] for n in found['nodes'][:3]]}")
            if folder := os.environ.get("CLAUSOLA_TEST_SCREENSHOTS"):
                file = "".join(letter if letter.isalnum() else "-" for letter in name.split("2016/")[-1])[:60]
                area = {"x": 0, "y": 0, "width": width, "height": 2200}
                page.screenshot(path=f"{folder}/{file}-{width}.png", full_page=True, clip=area)

    def press(self, name):
        self.page.get_by_role("button", name=name, exact=True).first.click()


@pytest.fixture
def as_role(signed_in):  # noqa: F811
    inspectors = []
    yield lambda role: inspectors.append(Inspector(signed_in(role))) or inspectors[-1]
    faults = [fault for inspector in inspectors for fault in inspector.faults]
    assert not faults, "\n".join(faults)


def test_reading_and_trying(as_role):
    manager = as_role("product-manager")
    manager.open(LAKES, "", "/clauses", "/clauses/franchigia_silver", "/tables", "/tables/qualita_cereali", "/lists")
    manager.open(LAKES, "/readings", "/values", "/values/partita.franchigia", "/articles", "/guarantees", "/sources")
    manager.open("", "/contracts", "/contracts/great-lakes-2016", "/search?q=soglia", "/compare", "/account")
    manager.open("/contracts/generali-strutture/1", "", "/try")
    manager.open(LAKES, "/try?question=assunzione", "/try?empty=yes", "/try")
    manager.press("+ Partita")
    expect(manager.page.get_by_text("Manca qualche dato")).to_be_visible()
    manager.page.get_by_label("Quantità assicurata, Partita 2").fill("100")
    manager.page.get_by_label("Prezzo", exact=False).nth(1).fill("20")
    manager.press("+ Sinistro")
    expect(manager.page.get_by_role("group", name="Sinistro 2", exact=True)).to_be_visible()
    manager.inspect("two events")
    expect(manager.page.get_by_role("group", name="Sinistro 3", exact=True)).to_have_count(0)
    manager.press("Togli Sinistro 2")
    expect(manager.page.get_by_role("group", name="Sinistro 2", exact=True)).to_have_count(0)
    manager.page.get_by_role("checkbox", name="Siccità").uncheck()
    expect(manager.page.locator("#held")).to_be_visible()
    manager.inspect("held")
    manager.press("Altri dati, Partita 1")
    manager.inspect("more facts")


def test_authoring(as_role):
    manager = as_role("product-manager")
    draft = new_draft(manager.page)
    manager.open("", "/new-contract", "/contracts/great-lakes-2016/start")
    manager.open(draft, "/new-clause", "/new-table", "/new-fact", "/new-list", "/new-guarantee", "/article", "/yaml")
    manager.open(draft, "/tables/franchigia_silver", "/lists/prodotto", "/groups/cereali", "/fields/partita.prezzo")
    manager.open(draft, "/readings", "/impact", "/clauses/scoperto_catastrofali")


def test_examples_and_review(as_role, demo):  # noqa: F811
    """On a small contract, since submitting runs the whole check."""
    (store,) = demo.folder.glob("clausola-demo-*/clausola.db")
    with closing(Services(Settings(database_url=f"sqlite:///{store}"))) as services:
        install_bundled(services.database, {"orchard": ORCHARD})
    manager, reviewer = as_role("product-manager"), as_role("compliance-reviewer")
    draft, page = "/contracts/orchard/2", manager.page
    page.goto("/contracts/orchard/start?then=clauses/franchigia_uva")
    manager.press("Crea la bozza")
    page.get_by_label("Quota").fill("25")
    manager.press("Salva nella bozza")
    expect(page.get_by_text("La modifica è salvata")).to_be_visible()
    manager.open(draft, "/examples")
    manager.press("Aggiorna gli esempi scelti")
    page.get_by_role("link", name="Rivedi e invia").click()
    manager.press("Invia in revisione")
    expect(page.get_by_text("deve approvarla un altro revisore")).to_be_visible()

    reviewer.open("", "/reviews")
    reviewer.page.goto(f"{draft}/review")
    reviewer.page.get_by_label("Osservazioni").fill("Manca la delibera del consiglio.")
    reviewer.page.get_by_text("Commenta questa clausola").first.click()
    reviewer.page.get_by_label("Commento", exact=True).first.fill("Perché il 25%?")
    reviewer.press("Aggiungi il commento")
    expect(reviewer.page.get_by_text("Il commento è stato aggiunto.")).to_be_visible()
    expect(reviewer.page.get_by_label("Osservazioni")).to_have_value("Manca la delibera del consiglio.")
    expect(reviewer.page.get_by_label("Commento", exact=True).first).to_have_value("")
    reviewer.inspect("in review")
    reviewer.press("Rimanda agli autori")
    expect(reviewer.page.get_by_text("Bozza rimandata")).to_be_visible()
    manager.open(draft, "", "/review")


def test_the_desk_portfolios_and_administration(as_role):
    desk = as_role("underwriter")
    desk.open("", "/certificates", "/certificates/DEMO-0001", "/desk/edit/DEMO-0001", "/deadlines", "/desk/quote")
    desk.open("", "/desk/quote/great-lakes-2016", "/decisions")
    desk.open("", desk.page.locator("tbody a[href^='/decisions/']").first.get_attribute("href"))
    desk.open("", "/portfolios", f"{LAKES}/portfolio")
    desk.page.locator("input[type=file]").first.set_input_files(CLAIMS)
    desk.page.locator("main form .primary").first.click()
    expect(desk.page.get_by_role("columnheader", name="Significato")).to_be_visible()
    desk.inspect("portfolio columns")
    desk.page.locator("main form .primary").first.click()
    expect(desk.page.locator(".big").first).to_be_visible()
    desk.inspect("portfolio results")
    administrator = as_role("administrator")
    administrator.open("/admin", "/users", "/users/underwriter", "/keys", "/audit")
    administrator.page.context.clear_cookies()
    administrator.open("", "/sign-in")
