"""A version that goes to review more than once, and the comments on the way."""

import pytest
from fastapi.testclient import TestClient

DRAFT = "/contracts/orchard/2"
REVIEW, GRAPES, SHARE = f"{DRAFT}/review", f"{DRAFT}/clauses/franchigia_uva", "parameters:quota"
GREEN = "//*[@id='effects']//*[contains(@class, 'good')]"


@pytest.fixture
def reviewer(visitor):
    return visitor("compliance-reviewer")


@pytest.fixture
def submitted(office, draft):
    office.services.reviews.submit(office.manager, "orchard", 2)


def state(office):
    return office.services.registry.version(office.manager, "orchard", 2).state


def passing(page):
    return {"pass_over": page.html.xpath("//*[@name='pass_over']/@value")[0]}


def test_a_returned_draft_says_so_until_it_is_submitted_again(submitted, manager, reviewer):
    reviewer.open(REVIEW).press("return", comment="Manca la data.")
    for url in (DRAFT, GRAPES, REVIEW):
        assert "Manca la data." in manager.open(url).text("//*[@id='returned']")
    assert "Returned draft" in manager.open("/contracts").text("//table")
    answered = manager.open(REVIEW).press("resolve", answer="È nell'art. 2.")
    assert "Returned by compliance-reviewer" in answered.text("//*[@id='returned']")
    assert "Returned" not in answered.press("submit").press("withdraw").text("//*[@class='page-head']")


def test_the_reviewer_sees_what_changed_since_the_last_round(draft, manager, reviewer):
    def submit(share):
        manager.open(GRAPES).press("save", {SHARE: share})
        return manager.open(f"{DRAFT}/examples").press("save")

    submit("15")
    assert not manager.open(REVIEW).press("submit").html.xpath("//*[@id='last-round']")
    reviewer.open(REVIEW).press("return", comment="Troppo alta.")
    assert "Nothing;" in manager.open(REVIEW).text("//*[@id='last-round']")
    submit("12")
    manager.open(REVIEW).press("resolve", answer="Abbassata.").press("submit")
    page = reviewer.open(REVIEW)
    since = page.text("//*[@id='last-round']")
    assert "15% → 12%" in since and "350,00 euro → 380,00 euro" in since
    assert "10% → 12%" in page.text("//article")
    assert "Abbassata." in page.text("//li[p='Troppo alta.']")


def test_a_table_takes_comments(submitted, manager, reviewer):
    page = reviewer.open(f"{DRAFT}/tables/scalare").press("comment", text="La riga 35 è giusta?")
    assert "La riga 35" in page.text("//article[@id='table-scalare']")
    page.press("return", comment="Vedi la tabella.")
    assert "La riga 35" in manager.open(f"{DRAFT}/tables/scalare").text("//*[@id='comments']")


def test_open_comments_are_answered_or_knowingly_passed_over(office, submitted, manager, reviewer):
    reviewer.open(REVIEW).press("return", comment="Manca la data.")
    page = manager.open(REVIEW)
    assert "Write an answer" in page.press("resolve").text()
    refused = page.press("submit", note="Secondo giro")
    assert "still open" in refused.error("pass_over") and refused.value("note") == "Secondo giro"
    assert "without answering" in refused.press("submit", passing(refused)).text("//*[@class='comments']")

    read = reviewer.open(REVIEW)
    assert read.press("approve", comment="Va bene.").value("comment") == "Va bene."
    manager.open(REVIEW).press("comment", text="Aspetta!")
    again = read.press("approve", passing(read))
    assert state(office) == "in_review", "the tick was for the comments on the page"
    assert "without an answer" in again.press("approve", passing(again)).text("//*[@class='comments']")
    assert state(office) == "approved"


def test_an_approval_through_the_api_goes_through_and_records_what_it_passed_over(office, one_app, submitted):
    comment = office.services.reviews.comment(office.manager, "orchard", 2, "Ancora aperto")
    api = TestClient(one_app, "http://testserver/api/v1", headers=office.headers("compliance-reviewer"))
    assert api.post("/rulebooks/orchard/versions/2/approve").json()["state"] == "approved"
    (entry,) = api.get("/audit", params={"action": "version.approve"}).json()["items"]
    assert entry["details"]["passed_over"] == [comment.id]


def test_the_status_is_never_green_beside_a_red_field(draft, manager):
    page = manager.open(GRAPES)
    assert page.send(SHARE, {SHARE: "12"}).html.xpath(GREEN)
    for action in ("", "examples", "save"):
        wrong = page.send(SHARE, {SHARE: "molto"}, do=action)
        assert wrong.error(SHARE) and not wrong.html.xpath(GREEN)
    assert not page.press("save", when="prodotto == uvva").html.xpath(GREEN)


@pytest.mark.parametrize(
    ("then", "arrives"), [("", DRAFT), ("clauses/franchigia_uva", GRAPES), ("clauses/tolta", DRAFT), ("q=uva", DRAFT)]
)
def test_the_link_to_an_open_draft_leads_to_it(draft, manager, then, arrives):
    page = manager.open(
        manager.open("/contracts/orchard/start", then=then).html.xpath("//*[@class='notice']/a/@href")[0]
    )
    assert (page.status, page.path) == (200, arrives)
