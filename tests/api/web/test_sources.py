import pytest

from api.services.bundled import install_bundled
from tests.api.web.visitors import Page
from tests.engine.sources.greenhouses import LABELS, RULEBOOK, TEXT, pinned, recorded, rulebook_of

FIRST, SECOND = "/contracts/serre/1/sources", "/contracts/serre/2/sources"
MARKUP = "<script>alert(1)</script> {{ 7 * 7 }}"


def attach(visitor, content, name="serre.txt"):
    data = {**visitor.open(FIRST).fields("attach"), "do": "attach"}
    return Page(visitor.client, visitor.client.post(FIRST, data=data, files={"original": (name, content)}))


def row(page, title):
    return page.text(f"//article[.//h3[contains(., '{title}')]]")


@pytest.fixture(autouse=True)
def greenhouses(office):
    labels = LABELS.replace("    avviso: Art. 3 §1\n", "")
    install_bundled(office.services.database, {"serre": rulebook_of(sources=pinned(labels)).source})


def test_a_reviewer_attaches_reads_side_by_side_and_ticks(visitor):
    reviewer = visitor("compliance-reviewer")
    assert "Art. 2 §1" in row(reviewer.open(FIRST), "Quota")
    assert "is a scan" in attach(reviewer, b"\x89PNG").error("original")
    page = attach(reviewer, f"{TEXT}\nNota: {MARKUP}.\n", name="<b>.txt")
    assert MARKUP in page.text() and not page.html.xpath("//main//script | //main//b")
    assert all(side in row(page, "Quota") for side in ("Un quinto di ogni", "Il 20% della perdita", "«Indennizzo»"))
    assert "Ticked by compliance-reviewer" in row(page.send("clause:quota", do="tick"), "Quota")
    assert row(reviewer.open(FIRST, show="unticked"), "Quota") == ""
    assert "No clause" in reviewer.open(f"{FIRST}/passages").text()


def test_a_manager_takes_a_suggestion_and_explains_a_passage(office, manager):
    attach(manager, f"{TEXT}\nStampato su carta riciclata, che il lettore è pregato di non gettare.\n")
    office.services.drafts.start(office.manager, "serre")
    page = manager.open(SECOND)
    assert "3 unexplained" in page.text() and "Likely passages Art. 3 §1" in row(page, "Avviso")
    assert "is not a passage" in page.press("cite", item="clause:avviso", label="Art. 9").text()
    page = page.press("cite", item="clause:avviso", label="Art. 3 §1")
    page = page.press("explain", why="Nota: del tipografo")
    assert "0 unexplained" in page.text()
    written = office.services.registry.version(office.manager, "serre", 2).files["sources.yaml"]
    assert "avviso: Art. 3 §1 @" in written and "# with its list" in written and "riciclata" not in written
    assert "has no source" in row(page.press("uncite"), "Serra")


def test_a_manager_explains_a_changed_figure_without_the_original(office, manager):
    draft = office.services.drafts.create(office.manager, recorded(RULEBOOK.replace("quota: 20%", "quota: 25%")))
    page = manager.open(SECOND)
    assert "has 25%, but the insurer's text has Un quinto" in row(page, "Quota")
    explained = row(page.press("explain", why="Accordo del 2027"), "Quota")
    assert "insurer's text has" not in explained and "Accordo del 2027" in explained
    assert (
        "Accordo del 2027"
        in office.services.registry.version(office.manager, "serre", draft.number).files["sources.yaml"]
    )


def test_an_underwriter_only_reads(visitor, manager):
    attach(manager, TEXT)
    page = visitor("underwriter").open(FIRST)
    assert not page.html.xpath("//main//button")
    assert {page.send("clause:quota", do=action).status for action in ("tick", "cite", "detach")} == {403}
