"""Examples stay honest when a draft changes their answers."""

import pytest

from api.web.reasoning import marked

DRAFT = "/contracts/orchard/2"
GRAPES, SHARE = f"{DRAFT}/clauses/franchigia_uva", "parameters:quota"
WHY = "why:Uva al 50%"
OLD_WHY = "50 meno 10 fa 40; il 40% di 1.000 euro è 400."


@pytest.fixture
def edit(office, draft):
    def replace(file, old, new):
        assert old in draft()[file]
        revision = office.services.registry.version(office.manager, "orchard", 2).revision
        office.services.drafts.save(office.manager, "orchard", 2, revision, {file: draft()[file].replace(old, new)})

    return replace


@pytest.fixture
def needs_a_fact(edit, manager):
    edit("rulebook.yaml", "    danno: {type", "    anni: {type: integer, label: Anni}\n    danno: {type")
    manager.open(GRAPES).press("save", when="anni > 3\nprodotto == uva")


def test_a_refusal_is_never_ticked_and_the_fact_is_offered_to_all(needs_a_fact, manager, draft):
    page, before = manager.open(f"{DRAFT}/examples"), draft()
    assert "Anni" in page.text("//*[@id='lacking']")
    assert page.html.xpath("//*[@name='update']") and not page.html.xpath("//*[@name='update'][@checked]")
    assert page.press("save").status == 422 and draft() == before
    supply = manager.open(page.html.xpath("//*[@id='lacking']//a/@href")[0])
    done = supply.press("save", {"certificato.anni": "5"})
    assert done.html.xpath("//tbody//*[contains(@class, 'badge')]/text()") == ["Holds", "Holds"]
    assert "Its facts changed" in manager.open(f"{DRAFT}/review").text("//*[@id='expectations']")


def test_the_reviewer_is_told_of_an_example_turned_into_a_refusal(needs_a_fact, manager, draft):
    manager.open(f"{DRAFT}/examples").press("save", update="Uva al 50%")
    assert OLD_WHY not in draft()["examples.yaml"]
    shown = manager.open(f"{DRAFT}/review").text("//*[@id='expectations']")
    assert "Uva al 50% Expects a refusal" in shown and "400,00 euro → —" in shown


def test_stale_reasoning_is_marked_and_one_click_does_not_keep_it(manager, draft):
    manager.open(GRAPES).press("save", {SHARE: "15"})
    page = manager.open(f"{DRAFT}/examples")
    assert page.html.xpath("//mark/text()") == ["10", "40%", "400"]
    assert not page.press("save").html.xpath("//mark")
    assert "Franchigia 15%" in draft()["examples.yaml"] and OLD_WHY not in draft()["examples.yaml"]
    assert "400,00 euro → 350,00 euro" in manager.open(f"{DRAFT}/review").text("//*[@id='expectations']")


def test_reasoning_that_is_kept_stale_stays_marked_until_it_is_rewritten(manager, draft):
    manager.open(GRAPES).press("save", {SHARE: "15"})
    page = manager.open(f"{DRAFT}/examples").press("save", {WHY: OLD_WHY})
    assert "Reasoning to read again" in page.text("//tr[td/a='Uva al 50%']")
    assert manager.open(f"{DRAFT}/review").html.xpath("//*[@id='expectations']//mark/text()") == ["10", "400"]
    assert not page.press("save", {WHY: "50 meno 15 fa 35, cioè 350 euro."}).html.xpath("//mark")


def test_the_reviewer_sees_an_expectation_that_was_weakened_or_removed(edit, manager):
    edit("examples.yaml", "{indennizzo: 300, franchigia: 20}", "{franchigia: 20}")
    manager.open(f"{DRAFT}/examples").send("remove", remove="Uva al 50%")
    page = manager.open(f"{DRAFT}/review")
    shown = page.text("//*[@id='expectations']")
    assert "Uva al 50% Removed" in shown and "300,00 euro → —" in shown and "No differences" not in page.text()


@pytest.mark.parametrize(
    ("why", "moved", "language", "stale"),
    [
        ("Lo scoperto toglie il 20%.", [("20%", "25%")], "it", ["20%"]),
        ("Meno 20 di franchigia, poi il 25%.", [("20%", "25%")], "it", []),
        ("Restano 2.400 euro, non 2,4.", [("2.400,00 euro", "2.250,00 euro")], "it", ["2.400"]),
        ("It pays 1,200.50.", [("1,200.50 euro", "900.00 euro")], "en", ["1,200.50"]),
        ("Dal 2 del mese, 1,2,3.", [("2 marzo 2017", "3 marzo 2017")], "it", []),
    ],
)
def test_a_figure_is_stale_where_it_moved_and_the_text_lacks_its_successor(why, moved, language, stale):
    assert [piece for piece, is_stale in marked(why, moved, language) if is_stale] == stale
