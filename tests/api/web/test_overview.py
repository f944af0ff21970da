"""The page on which a version opens, its tabs, and the paths of its values."""

from api.services.bundled import install_bundled
from tests.api.web.test_other_names import LUGGAGE


def curve(page):
    return dict(row.xpath("*/text()") for row in page.html.xpath("//*[@id='curve']//tbody/tr"))


def test_a_contract_with_names_of_its_own_has_an_overview(office, manager):
    install_bundled(office.services.database, {"luggage": LUGGAGE})
    page = manager.open("/contracts/luggage/1")
    assert "800.00" in page.text("//*[@id='limits']") and "unattended" in page.text("//*[@id='not_insured']")
    assert "/contracts/luggage/1/clauses/payment" in page.html.xpath("//*[@id='limits']//a/@href")
    assert [curve(page)[value] for value in ("0", "400", "2,000")] == ["0.00", "250.00", "800.00"]
    path = manager.open("/contracts/luggage/1/values").html.xpath("//*[@id='path']//strong/a/text()")
    assert path == ["Value when new", "Loss", "Paid", "Total paid"]


def test_an_appendix_shows_its_own_curve_and_what_it_changes(manager):
    start = manager.open("/contracts/orchard/start", then="clauses/franchigia_uva")
    start.send("kind", kind="appendix", title="Consorzio", edition="1").press("save", {"parameters:quota": "5"})
    page = manager.open("/contracts/consorzio/1")
    assert page.html.xpath("//*[@id='changes']//a/@href") == ["/contracts/consorzio/1/clauses/franchigia_uva"]
    assert curve(page)["100%"] == "950,00"
    assert curve(manager.open("/contracts/consorzio/1", case="Mele al 50%"))["100%"] == "800,00"


def test_four_tabs_lead_to_every_page_of_a_version(manager, draft):
    tabs = manager.open("/contracts/orchard/2").html.xpath("//nav[@class='tabs']/a")
    assert [tab.text.strip() for tab in tabs] == ["Overview", "Write", "Verify", "Review"]
    pages = [url for tab in tabs for url in manager.open(tab.get("href")).html.xpath("//*[@class='subtabs']/a/@href")]
    assert {"clauses", "articles", "guarantees", "sources", "yaml"} < {url.rpartition("/")[2] for url in pages}
    for url in pages:
        assert manager.open(url).html.xpath("//*[@class='subtabs']/a[@aria-current]/@href") == [url]


def test_a_clause_shows_the_way_from_what_it_decides_to_the_answer(manager):
    page = manager.open("/contracts/orchard/1/clauses/franchigia_uva")
    assert page.html.xpath("//*[@id='path']//a/text()") == ["Franchigia", "Indennizzo", "Answer to “Liquidazione”"]
    found = manager.open("/contracts/orchard/1/values", q="franch")
    assert found.html.xpath("//*[@id='all-values']//li/a/text()") == ["Franchigia"]


def test_an_id_made_from_the_title_is_shown_as_the_title(manager):
    page = manager.open("/contracts/orchard/start").send("kind", kind="appendix", title="Val d'Adige: più", edition="1")
    assert "Val d'Adige: più" in page.text("//nav[@class='trail']")
