import pytest

from tests.engine.editing.orchards import ORCHARD, changed_lines

DRAFT = "/contracts/orchard/2"
CLAUSE = f"{DRAFT}/clauses/franchigia_uva"
SHARE = "parameters:quota"
EFFECTS = "//*[@id='effects']"


def added(files):
    return [line[2:].strip() for line in changed_lines(ORCHARD.files, files) if line[0] == "+"]


def test_a_preview_shows_the_wording_and_the_examples_and_saves_nothing(manager, draft):
    effects = manager.open(CLAUSE).send(SHARE, {SHARE: "12,5"}, do="examples").text(EFFECTS)
    assert "la franchigia è del 12,5%" in effects
    assert "Uva al 50% Indennizzo400,00 euro → 375,00 euro" in effects
    assert draft() == ORCHARD.files


def test_saving_a_form_changes_only_the_lines_of_what_was_changed(manager, draft):
    manager.open(CLAUSE).press("save")
    assert draft() == ORCHARD.files
    manager.open(CLAUSE).press("save", {SHARE: "15", "when": "prodotto == uva\r\ndanno > 20%"})
    assert added(draft()) == [
        "parameters: {quota: 15%}  # agreed with the consortium",
        "when: [prodotto == uva, danno > 20%]",
    ]


def test_a_figure_that_cannot_be_read_is_refused_beside_its_field(manager, draft):
    page = manager.open(CLAUSE).press("save", {SHARE: "molto", "title": "Un altro titolo"})
    assert (page.status, page.value("title")) == (422, "Un altro titolo")
    assert "Write a figure" in page.error(SHARE)
    assert draft() == ORCHARD.files


def test_an_invalid_draft_is_saved_and_mended_in_the_same_form(manager, draft):
    page = manager.open(CLAUSE).press("save", when="prodotto == uvva")
    assert "uvva" in draft()["clauses.yaml"]
    assert "Did you mean “uva”?" in page.error("when")
    assert CLAUSE in manager.open(DRAFT).html.xpath("//main//a/@href")
    page.press("save", when="prodotto == uva")
    assert draft() == ORCHARD.files


def test_two_people_change_different_fields_of_one_clause(manager, colleague, draft):
    mine = manager.open(CLAUSE)
    colleague.open(CLAUSE).press("save", title="Uva da vino")
    mine.press("save", {SHARE: "15"})
    assert added(draft()) == ["title: Uva da vino", "parameters: {quota: 15%}  # agreed with the consortium"]


def test_two_people_change_the_same_field_and_neither_edit_is_lost_unseen(manager, colleague, draft):
    mine = manager.open(CLAUSE)
    colleague.open(CLAUSE).press("save", {SHARE: "12"})
    conflict = mine.press("save", {SHARE: "15"})
    assert "colleague saved this here: “12%”" in conflict.error(SHARE)
    assert conflict.value(SHARE) == "15" and "quota: 12%" in draft()["clauses.yaml"]
    conflict.press("save")
    assert "quota: 15%" in draft()["clauses.yaml"]


def test_an_edit_to_a_draft_that_went_to_review_meanwhile_is_shown_again(office, manager, draft):
    mine = manager.open(CLAUSE)
    office.services.reviews.submit(office.manager, "orchard", 2)
    page = mine.press("save", {SHARE: "15"})
    assert "changed its state" in page.text() and page.value(SHARE) == "15"


def test_preview_lists_the_current_edit_before_earlier_changes(manager, draft):
    manager.open(CLAUSE).press("save", {SHARE: "15"})
    page = manager.open(f"{DRAFT}/tables/scalare").send("title", {"cell:3:1": "11"}, do="examples")
    assert page.text("//*[@id='changed-wording']//li[1]").startswith("Franchigia scalare Cell")
    assert page.html.xpath("//*[@id='changed-examples']//li/a/text()") == ["Mele al 50%", "Uva al 50%"]


def test_a_text_only_clause_is_added(manager, draft):
    fields = {"article": "Art. 2", "title": "Foro", "text": "Decide il giudice.", "left_to": "giudice"}
    manager.open(f"{DRAFT}/new-clause").press("save", fields)
    assert "Foro Added Decide il giudice." in manager.open(DRAFT, q="GIUDICE").text()


def test_a_reading_is_switched(manager, draft):
    manager.open(f"{DRAFT}/readings").press("save", {"reading:base": "ridotta"})
    assert added(draft()) == ["chosen: ridotta"]


def test_a_crop_is_added_and_a_group_is_changed(manager, draft):
    page = manager.open(f"{DRAFT}/lists/prodotto")
    assert "Franchigia dell'uva" in page.send("label", label="Kiwi", like="uva").text("//*[@id='naming']")
    assert "Mele, Pere, Nashi" in page.press("save", label="Nashi", like="pere").text()
    manager.open(f"{DRAFT}/groups/pomacee").press("save", members=["mele", "nashi"])
    assert "members: [mele, nashi]" in draft()["rulebook.yaml"]


def test_a_new_crop_joins_the_conditions_of_the_crop_it_is_copied_from(manager, draft):
    manager.open(CLAUSE).press("save", when='uva==prodotto\nprodotto not in [mele] and "in [uva]" != "== uva"')
    manager.open(f"{DRAFT}/lists/prodotto").press("save", label="Kiwi", like="uva")
    manager.open(f"{DRAFT}/lists/prodotto").press("save", label="Nashi", like="mele")
    when = 'prodotto in [uva, kiwi]\nprodotto not in [mele, nashi] and "in [uva]" != "== uva"'
    assert manager.open(CLAUSE).value("when") == when
    case = manager.open(f"{DRAFT}/try", example="Uva al 50%").send(
        "/certificato/danno", {"/certificato/prodotto": "kiwi"}
    )
    assert "400,00 euro" in case.text("//*[@id='outcome']")


def test_yaml_that_cannot_be_read_is_saved_with_its_error_at_its_line(manager, draft):
    page = manager.open(f"{DRAFT}/yaml", file="orchard/clauses.yaml")
    page = page.press("save", text=page.value("text").replace("    title: Base\n", "    title: Base: x\n"))
    line = draft()["clauses.yaml"].splitlines().index("    title: Base: x") + 1
    assert page.html.xpath("//*[@data-file]/@data-line") == [str(line)]
    for part in ("", "/tables", "/readings", "/try", "/review", "/clauses/indennizzo", "/examples"):
        assert "This version has errors" in manager.open(DRAFT + part).text()


def test_edits_to_one_file_are_merged_unless_they_touch(manager, colleague, draft):
    mine, again, theirs = (person.open(f"{DRAFT}/yaml") for person in (manager, manager, colleague))
    text = mine.value("text")
    theirs.press("save", text=text.replace("uva: Uva", "uva: Uva da vino"))
    mine.press("save", text=text.replace('version: "1"', 'version: "2"').replace("\n", "\r\n"))
    assert added(draft()) == ['version: "2"', "uva: Uva da vino"]
    conflict = again.press("save", text=text.replace("uva: Uva", "uva: Uva da tavola"))
    assert "da tavola" in conflict.value("text") and "Uva da vino" in conflict.text("//pre")


def test_a_file_is_created_and_deleted(manager, draft):
    page = manager.open(f"{DRAFT}/yaml", new="glossario.yaml").press("save", text="glossary: {Uva: Il frutto.}\n")
    assert "glossario.yaml" in draft()
    page.press("save", text="")
    assert draft() == ORCHARD.files
    assert manager.open(f"{DRAFT}/yaml", new="../altrove.yaml").status == 422


def test_an_example_is_updated_only_to_the_answer_that_was_shown(manager, colleague, draft):
    manager.open(CLAUSE).press("save", {SHARE: "15"})
    stale = manager.open(f"{DRAFT}/examples")
    colleague.open(CLAUSE).press("save", {SHARE: "20"})
    fresh = stale.press("save")
    assert "400,00 euro → 300,00 euro" in fresh.text() and "indennizzo: 400" in draft()["examples.yaml"]
    fresh.press("save", {"why:Uva al 50%": "50 meno 20."}).send("remove", remove="Mele al 50%")
    assert draft()["examples.yaml"].endswith("danno: 50}}\n    expect: {indennizzo: 300}\n")


@pytest.mark.parametrize("kind", ["edition", "appendix"])
def test_an_extension_holds_only_what_it_changes(office, manager, kind):
    start = manager.open("/contracts/orchard/start", then="clauses/franchigia_uva")
    assert "title" in start.send("kind", kind=kind).error("title")
    clause = start.send("kind", kind=kind, title="Consorzio di prova", edition="2027")
    assert "400,00 euro → 450,00 euro" in clause.press("save", {SHARE: "5"}).send(SHARE, do="examples").text(EFFECTS)
    files = office.services.registry.version(office.manager, "consorzio-di-prova", 1).files
    assert files.keys() == {"rulebook.yaml", "examples.yaml"}
    assert files["rulebook.yaml"].endswith("amends:\n  franchigia_uva:\n    parameters: {quota: 5%}\n")
