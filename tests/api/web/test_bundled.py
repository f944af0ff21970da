"""The pages over the bundled contracts."""

from contextlib import closing
from pathlib import Path

import pytest
from fastapi import Request

from api.services.bundled import install_bundled
from api.web.page_context import PageContext
from api.web.trying.fact_form import FactForm
from engine import Refusal, bundled_sources
from tests.api.office import Office

CONTRACTS = [name for name, source in bundled_sources().items() if not source.abstract]
LAKES = "/contracts/great-lakes-2016/1"
LOSS, PERIL = "/sinistri/0/danni/0/quantita_persa", "/sinistri/0/avversita"
OUTCOME = "//*[@id='outcome']"


@pytest.fixture(scope="module")
def store(tmp_path_factory):
    with closing(Office(f"sqlite:///{tmp_path_factory.mktemp('bundled')}/clausola.db")) as office:
        install_bundled(office.services.database, bundled_sources())
        yield office


@pytest.fixture
def office(one_app, store):
    one_app.state.services = store.services
    return store


def asked(page):
    return set(page.html.xpath("//form[@id='case']//*[starts-with(@name, '/')]/@name"))


def test_every_kind_of_page_is_labelled_and_needs_nothing_that_the_policy_forbids(office, visitor):
    office.hire("everyone", "product-manager", "compliance-reviewer", "underwriter", "administrator")
    draft = f"/contracts/great-lakes-2016/{office.services.drafts.start(office.manager, 'great-lakes-2016').number}"
    parts = [
        "",
        "/clauses",
        "?q=scoperto",
        "/clauses/soglia",
        "/tables",
        "/tables/carenze",
        "/lists",
        "/readings",
        "/values",
    ]
    parts += ["/values/partita.franchigia", "/examples", "/try", "/yaml", "/review?whole=yes"]
    urls = [base + part for base in (LAKES, draft) for part in parts]
    urls += [f"{draft}/{part}" for part in ("new-clause", "lists/prodotto", "groups/cereali", "findings")]
    urls += ["/contracts", "/contracts/great-lakes-2016", "/contracts/great-lakes-2016/start", "/search?q=soglia"]
    urls += ["/contracts/base-colture/1", "/contracts/base-colture/1/review", "/compare", "/reviews", "/certificates"]
    urls += [
        "/decisions",
        "/admin/users",
        "/admin/users/everyone",
        "/admin/keys",
        "/admin/audit",
        "/account",
        "/sign-in",
    ]
    browser = visitor("everyone", "it")
    for url in urls:
        page = browser.open(url)
        assert page.status == 200, url
        assert (
            "default-src 'none'; script-src 'self'; style-src 'self'"
            in page.response.headers["content-security-policy"]
        )
        assert not page.html.xpath("//style | //@style | //script[not(@src)] | //@*[starts-with(name(), 'on')]"), url
        assert all(source.startswith("/static/") for source in page.html.xpath("//@src | //link/@href")), url
        ids, labelled = page.html.xpath("//@id"), set(page.html.xpath("//label/@for"))
        assert len(ids) == len(set(ids)), url
        unnamed = "(//input[not(@type='hidden')] | //select | //textarea)[not(@aria-label or ancestor::label)]"
        assert {field.get("id") for field in page.html.xpath(unnamed)} <= labelled, url


def test_a_value_shows_what_it_depends_on_and_what_depends_on_it(manager):
    page = manager.open(f"{LAKES}/values/partita.scoperto")
    assert "Danno da avversità catastrofali" in page.text("//*[@class='card before']")
    assert "Importo dopo scoperto e limite" in page.text("//*[@id='path']")


def test_the_form_asks_for_what_this_product_and_peril_need(manager):
    wheat = manager.open(f"{LAKES}/try", example="Grandine al 40%, con danno di qualità")
    assert "2.900,00 euro" in wheat.text(OUTCOME)
    heading, weather = "/certificato/partite/0/data_spigatura", "/sinistri/0/meteo/velocita_vento"
    assert heading in asked(wheat) and not {weather, "/certificato/comune"} & asked(wheat)
    assert heading not in asked(wheat.send(LOSS, {"/certificato/prodotto": "colza"}))
    assert weather in asked(wheat.send(LOSS, {PERIL: "vento_forte"}))


def test_the_statement_leads_from_damage_to_payment_and_to_each_clause(manager):
    page = manager.open(f"{LAKES}/try", example="Gelo al 50%, con scoperto")
    amounts = page.html.xpath("//*[@class='cascade']//strong/text()")
    assert list(dict.fromkeys(amounts)) == ["10.000,00 euro", "5.000,00 euro", "3.000,00 euro", "2.400,00 euro"]
    assert "Scoperto 20% · Limite di indennizzo 60%" in page.text("//*[@class='cascade']")
    assert f"{LAKES}/clauses/scoperto_catastrofali" in page.html.xpath("//*[@id='reasons']//a/@href")


def test_a_mapping_asks_only_for_the_entries_that_are_read(manager):
    def entries(page, fact):
        return {name.rpartition("/")[2] for name in asked(page) if f"/{fact}/" in name}

    allianz = "/contracts/allianz-2013/1/try"
    assert entries(manager.open(allianz, example="Premio e imposta"), "tassi") == {"grandine"}
    assert entries(manager.open(allianz, example="Olive da olio"), "classi") > {"a", "b", "c", "d"}


def test_a_wrong_fact_is_explained_in_italian(visitor):
    page = visitor("underwriter", "it").open(f"{LAKES}/try").send(LOSS, {LOSS: "120"})
    assert page.error(LOSS) == "«Quantità persa»: 120 supera 100."
    assert "Danno · Quantità persa" in page.text("//*[@id='refusal']")


def test_a_claim_is_settled_on_a_crop_that_was_just_added(manager):
    draft = manager.open("/contracts/great-lakes-2016/start").send("kind").path
    manager.open(f"{draft}/lists/prodotto").press("save", label="Grano saraceno", like="frumento_tenero")
    case = manager.open(f"{draft}/try", example="Gelo al 50%, con scoperto")
    assert "totale2.400,00 euro" in case.send(LOSS, {"/certificato/prodotto": "grano_saraceno"}).text(OUTCOME)


@pytest.mark.parametrize(("typed", "said"), [("", "needs this"), ("1,000", "two ways"), ("120", "more than 100")])
def test_a_missing_or_wrong_fact_is_marked_and_gets_no_amount(visitor, typed, said):
    page = visitor("underwriter").open(f"{LAKES}/try").send(LOSS, {LOSS: typed})
    assert not page.html.xpath(OUTCOME)
    assert said in page.text(f"//*[*/*[@name='{LOSS}']]")


def test_plots_are_added_and_removed(manager):
    page = manager.open(f"{LAKES}/try", example="Gelo al 50%, con scoperto").press("add:/certificato/partite")
    plot = {"/certificato/partite/1/quantita": "100", "/certificato/partite/1/prezzo": "20"}
    page = page.send(LOSS, plot | {"new:0:1:quantita_persa": "70"})
    assert "Indennizzo totale3.200,00 euro" in page.text(OUTCOME)  # 2,400, and 50% of 2,000 less a fifth
    page = page.press("remove:/certificato/partite/0")
    assert "Indennizzo totale800,00 euro" in page.text(OUTCOME)


def test_a_tried_case_is_kept_as_an_example_in_one_click(manager):
    page = manager.open(f"{LAKES}/try", example="Gelo al 50%, con scoperto").send(LOSS, {LOSS: "62.5"}, do="save")
    assert "Holds" in page.text("//tr[td/a='Liquidazione: 3.400,00 euro']")  # 42.5% of 10,000 less a fifth


@pytest.mark.parametrize("name", CONTRACTS)
def test_every_example_means_the_same_after_passing_through_the_form(office, one_app, name):
    registry = office.services.registry
    rulebook = registry.rulebook(office.manager, registry.version(office.manager, name))
    for example in rulebook.examples:
        try:
            expected = rulebook.answer(example.question, example.request, trace=True)["result"]
        except Refusal:
            continue
        context = PageContext(Request({"type": "http", "method": "GET", "headers": [], "app": one_app}))
        facts = FactForm(context, rulebook, rulebook.question(example.question))
        facts.fill(example.request)
        assert rulebook.answer(example.question, facts.request(), trace=True)["result"] == expected, example.name


def test_the_crop_contracts_are_compared_and_one_that_pays_nothing_says_why(manager):
    def row(page, name):
        return page.text(f"//*[@id='results']//tr[contains(th/a/@href, '{name}')]")

    apples = manager.open("/compare")
    assert "Prodotti non assicurati" in row(apples, "great-lakes-2016")
    assert not row(apples, "generali-strutture") and len(apples.html.xpath("//polyline")) == 4
    wheat = apples.send(LOSS, {"/certificato/prodotto": "frumento_tenero", PERIL: "gelo_brina", LOSS: "50"})
    assert row(wheat, "great-lakes-2016").endswith("4.800,00 euro")  # 30% of 20,000 less a fifth
    assert row(wheat, "vh-italia-2025").endswith("Prodotti non assicurati 0,00 euro")
    assert "12.000,00" in wheat.text("//*[@id='by-damage']//tr[th='100%']")  # the limit of 60%


def test_the_overview_links_each_main_term_to_its_clause(manager):
    page = manager.open(LAKES)
    terms = {a.get("href").rpartition("/")[2]: a.findtext("strong") for a in page.html.xpath("//*[@id='terms']//a")}
    assert terms.items() >= {"soglia": "30%", "franchigia_silver": "20% – 30%", "scoperto_catastrofali": "20%"}.items()
    assert "6.000,00" in manager.open(LAKES, case="Gelo al 50%, con scoperto").text("//*[@id='curve']//tr[th='100%']")
    assert manager.open("/contracts/generali-strutture/1").html.xpath("//*[@id='curve']//polyline")


def test_the_lists_of_places_are_not_to_be_filled_in(manager):
    page = manager.open(f"{LAKES}/tables")
    assert "ISTAT list" in page.text("//tr[td/a[contains(@href, 'provincia_istat')]]")


def test_the_chart_shows_the_quality_step(manager):
    page = manager.open(f"{LAKES}/try", example="Grandine al 40%, con danno di qualità")
    amounts = page.html.xpath("//*[@class='cascade']//strong/text()")
    assert amounts[:4] == ["10.000,00 euro", "4.000,00 euro", "4.900,00 euro", "2.900,00 euro"]
    assert "qualità" in page.text("//*[@class='cascade']/li[3]")


def test_a_cell_follows_its_plot_and_an_emptied_one_is_no_damage(manager):
    page = manager.open(f"{LAKES}/try", example="Gelo al 50%, con scoperto").press("add:/certificato/partite")
    plot = {"/certificato/partite/1/quantita": "500", "/certificato/partite/1/prezzo": "20"}
    page = page.send(LOSS, plot | {"new:0:1:quantita_persa": "70", "/certificato/partite/0/id": "Campo alto"})
    assert "Indennizzo totale6.400,00 euro" in page.text(OUTCOME)  # 30% and 50% of 10,000, less a fifth
    page = page.send(LOSS, {LOSS: ""})
    assert "Indennizzo totale4.000,00 euro" in page.text(OUTCOME)
    assert page.html.xpath("//td[@class='cell']/div/div/input[starts-with(@id, 'cell')]/@value") == ["", "70"]
    assert len(page.press("add:/sinistri").html.xpath("//td[@class='cell']")) == 4
    assert page.send(LOSS, {"new:9:x": "1", "new:0:7:quantita_persa": "1"}).status == 200


def test_the_insured_perils_stay_in_sight_and_what_the_engine_fills_does_not(manager):
    page = manager.open(f"{LAKES}/try", example="Gelo al 50%, con scoperto")
    assert "Alluvione, Siccità" in page.text("//*[@id='tally']")
    assert not [name for name in page.fields(LOSS) if "collegat" in name]
    uninsured = page.send(LOSS, {"/certificato/avversita": "grandine"})
    assert "not among" in uninsured.text("//td[@class='event']")
    assert not uninsured.html.xpath("//details//*[@name='/certificato/avversita']")


def test_a_held_amount_says_so_wherever_it_is_shown(manager):
    page = manager.open(f"{LAKES}/try", example="Gelo al 50%, con scoperto")
    held = page.send(LOSS, {"/certificato/avversita": "gelo_brina"})
    assert "(sospeso)" in held.text("//*[@id='tally']") and held.text("//*[@id='held']")
    assert "(sospeso)" not in page.text("//*[@id='tally']")


def test_the_request_of_a_finding_opens_in_the_grid(manager):
    request = (Path(__file__).parents[3] / "examples" / "great-lakes-liquidazione.json").read_text()
    page = manager.open(f"{LAKES}/try", question="liquidazione", request=request)
    assert page.html.xpath("//*[@id='cell-0-0-0']/@value") == ["40"] and "2.900,00 euro" in page.text(OUTCOME)
    assert manager.open(f"{LAKES}/try", request="[").status == 404
