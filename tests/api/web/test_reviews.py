import io
import zipfile
from decimal import Decimal
from types import SimpleNamespace
from urllib.parse import unquote

from api.web import reviews
from api.web.templates import environment
from engine.analyse import Deadline
from tests.api.office import claim

REVIEW = "/contracts/prova/2/review"
MARKUP = "<script>alert(1)</script><b>'\"{{ 7 * 7 }}"


def state(office):
    return office.services.registry.version(office.manager, "prova", 2).state


def test_a_version_is_returned_with_a_comment_and_then_approved_and_published(office, visitor, manager):
    office.draft(25)
    reviewer = visitor("compliance-reviewer")
    assert "Nothing to review" in reviewer.open("/").text()
    manager.open(REVIEW).press("submit", note="Più prudenza")
    assert "Più prudenza" in reviewer.open("/").text("//table")

    page = reviewer.open(REVIEW)
    clause = page.html.xpath("//article/@id")[0].removeprefix("clause-")
    assert (page.text("//*[contains(@class, 'redline')]/del"), page.text("//*[contains(@class, 'redline')]/ins")) == (
        "20%",
        "25%",
    )
    page = page.send(clause, do="comment", text="Perché 25?")
    assert "Write your remarks" in page.press("return").error("comment")
    page.press("return", comment="Manca la delibera.")
    assert "Perché 25?" in manager.open(f"/contracts/prova/2/clauses/{clause}").text()

    manager.open(REVIEW).press("resolve", answer="È il minimo.").press("resolve", answer="Eccola.").press("submit")
    approved = reviewer.open(REVIEW).press("approve")
    assert "Choose a date" in approved.press("publish", effective_from="domani").error("effective_from")
    published = approved.press("publish", effective_from="2021-01-01")
    assert (office.paid(claim("2020-12-31")), office.paid(claim("2021-01-01"))) == ("800.00", "750.00")
    published.press("retire", reason="Errore")
    assert state(office) == "retired"


def test_an_author_cannot_approve_even_as_a_reviewer(office, visitor):
    both = office.hire("both", "product-manager", "compliance-reviewer")
    office.services.drafts.start(both, "prova")
    page = visitor("both").open(REVIEW).press("submit")
    assert not page.html.xpath("//button[@value='approve']")
    assert page.send("digest", do="approve").status == 403
    page.press("withdraw").press("discard")
    assert state(office) == "discarded"


def test_a_draft_whose_example_fails_stays_a_draft(office, manager, draft):
    manager.open("/contracts/orchard/2/clauses/franchigia_uva").press("save", {"parameters:quota": "15"})
    page = manager.open("/contracts/orchard/2/review").press("submit")
    assert "cannot enter review" in page.text() and "One example no longer gives" in page.text()


def test_a_check_that_runs_out_of_time_says_so_and_can_be_repeated(office, manager, monkeypatch):
    office.draft(27.125)  # a text of its own, since a finished check is kept
    with monkeypatch.context() as hurried:
        hurried.setattr(reviews, "check_deadline", lambda *_: Deadline(0))
        page = manager.open(REVIEW).press("submit", note="Più prudenza")
    assert "did not finish within 180 seconds" in page.text("//*[@role='alert']")
    assert (state(office), page.value("note")) == ("draft", "Più prudenza")
    page.press("submit")
    assert state(office) == "in_review"


def test_a_link_to_a_found_request_keeps_its_decimals():
    page = '{% import "parts/contract.html" as part %}{{ part.try_link(opened, "premio", request, "Prova") }}'
    link = environment().from_string(page).render(opened=SimpleNamespace(url=""), request={"tasso": Decimal("2.35")})
    assert 'request={"tasso":2.35}' in unquote(link)


def test_publishing_over_a_newer_version_must_be_confirmed(office, manager):
    late = office.draft(25)
    office.publish(office.draft(30), "2021-01-01")
    office.approve(late)
    warned = manager.open(REVIEW).press("publish")
    assert state(office) == "approved"
    warned.press("publish", supersede="yes")
    assert state(office) == "published"


def test_the_documents_download(office, visitor):
    office.draft(25)
    client = visitor("compliance-reviewer").client
    pdf = client.get("/contracts/prova/2/documents/changes.pdf")
    assert pdf.content.startswith(b"%PDF") and "prova-v2-changes.pdf" in pdf.headers["content-disposition"]
    word = zipfile.ZipFile(io.BytesIO(client.get("/contracts/prova/2/documents/reviewer.docx").content))
    assert b"25%" in word.read("word/document.xml")
    assert client.get("/contracts/prova/2/documents/conditions.exe").status_code == 404


def test_an_underwriter_finds_a_certificate_and_a_decision_and_reads_why(office, visitor):
    office.services.certificates.issue(office.underwriter, "prova", claim(number="2020/42 A"))
    decision = office.ask(claim(number="2020/42 A"), trace=False).decision_id
    office.publish(office.draft(25), "2019-01-01")
    underwriter = visitor("underwriter")
    assert "Nothing found" in underwriter.open("/certificates", q="43").text()
    certificate = underwriter.open(underwriter.open("/certificates", q="42").html.xpath("//tbody//a/@href")[0])
    for page in (certificate, underwriter.open("/decisions", q=decision)):
        assert "800,00 euro" in page.text("//*[@id='outcome']")
        assert page.html.xpath("//*[@id='reasons']//a/@href")[0].startswith("/contracts/prova/1/clauses/")
    assert underwriter.client.get(f"/decisions/{decision}/statement.pdf").content.startswith(b"%PDF")


def test_what_users_write_stays_text(office, visitor, manager, draft):
    base, words = "/contracts/orchard/2", MARKUP.replace("{{ 7 * 7 }}", "")
    manager.open(f"{base}/clauses/franchigia_uva").press("save", title=MARKUP, text=words + " {{ quota }}")
    manager.open(f"{base}/tables/scalare").press("save", title=MARKUP)
    manager.open(f"{base}/lists/prodotto").press("save", label=MARKUP, like="mele")
    manager.open(f"{base}/try").send("/certificato/danno", do="save", example_name=MARKUP)
    manager.open(f"{base}/review").press("comment", text=MARKUP)
    for part in (
        "/clauses",
        "/clauses/franchigia_uva",
        "/tables/scalare",
        "/lists",
        "/examples",
        "/try",
        "/yaml",
        "/review",
    ):
        page = manager.open(base + part, q="script")
        assert words in page.html.text_content() or "alert(1)" in page.html.text_content(), part
        assert not page.html.xpath("//main//script | //main//b"), part


def test_a_review_names_clauses_by_their_titles(manager, draft):
    text = manager.open("/contracts/orchard/2/review", whole="yes").text()
    assert "Per l'uva" in text and "franchigia_uva" not in text
