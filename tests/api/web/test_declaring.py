import pytest

from engine import Rulebook, Source
from tests.engine.editing.orchards import ORCHARD, changed_lines

DRAFT = "/contracts/orchard/2"
DEPENDENTS = "//*[@id='dependents']//li"


def added(files):
    return [line[2:].strip() for line in changed_lines(ORCHARD.files, files) if line[0] == "+"]


def contract(files):
    return Rulebook.from_source(Source(files)).contract


@pytest.mark.parametrize(
    ("typed", "spec"),
    [
        ({}, "{type: boolean, label: Età dell'impianto, default: false}"),
        (
            {"type": "percent", "default": "2,5", "max": "50"},
            "{type: percent, label: Età dell'impianto, default: 2.5%, max: 50}",
        ),
        ({"type": "quantity", "unit": "q/ha"}, "{type: quantity, unit: q/ha, label: Età dell'impianto}"),
        (
            {"type": "choice:prodotto", "default": "uva"},
            "{type: choice, of: prodotto, label: Età dell'impianto, default: uva}",
        ),
    ],
)
def test_a_fact_is_declared_by_its_label(manager, draft, typed, spec):
    page = manager.open(f"{DRAFT}/new-fact").send("label", type=typed.get("type", "boolean"))
    saved = page.press("save", typed, label="Età dell'impianto")
    assert added(draft()) == [f"eta_dell_impianto: {spec}"]
    assert contract(draft()).things["certificato"].facts["eta_dell_impianto"]
    saved.press("save").press("remove")
    assert draft() == ORCHARD.files


def test_a_label_that_is_taken_or_has_no_letters_is_refused(manager, draft):
    page = manager.open(f"{DRAFT}/new-value")
    assert "already" in page.press("save", label="DANNO").error("label")
    assert "letters" in page.press("save", label="123").error("label")


def test_what_depends_on_a_fact_is_shown_and_keeps_it_from_being_removed(manager, draft):
    page = manager.open(f"{DRAFT}/fields/certificato.danno")
    assert page.text(DEPENDENTS) == "Franchigia clause Indennizzo clause"
    assert "cannot be removed" in page.press("remove").text()
    page.press("save", label="Perdita")
    assert added(draft()) == ["danno: {type: percent, label: Perdita}"]


def test_a_new_value_is_decided_and_shown_in_the_answer(manager, draft):
    manager.open(f"{DRAFT}/new-value").press("save", label="Spese", type="money")
    manager.open(f"{DRAFT}/new-clause", decides="certificato.spese").set("Spese", "Figure", "50").press(
        "save", article="Art. 2"
    )
    manager.open(f"{DRAFT}/fields/certificato.spese").press("save", {"shown:Liquidazione": "yes"})
    answer = Rulebook.from_source(Source(draft())).answer(
        "liquidazione", {"certificato": {"prodotto": "uva", "danno": 1}}
    )
    assert answer["result"]["spese"] == "50.00"


def test_a_list_with_a_group_is_made_renamed_and_removed(manager, draft):
    manager.open(f"{DRAFT}/new-list").press("save", label="Zona", options="Collina\r\n\r\nFondo valle\r\n1")
    manager.open(f"{DRAFT}/new-group", list="zona").press("save", label="In alto", members=["collina"])
    hill = manager.open(f"{DRAFT}/lists/zona/collina").press("save", label="Colle", aliases="C")
    assert hill.text(DEPENDENTS) == "In alto group"
    assert contract(draft()).choices["zona"].options == {"collina": "Colle", "fondo_valle": "Fondo valle", "n_1": "1"}
    manager.open(f"{DRAFT}/groups/in_alto").press("remove")
    manager.open(f"{DRAFT}/lists/zona").press("remove")
    assert draft() == ORCHARD.files
    assert manager.open(f"{DRAFT}/lists/prodotto/uva").text(DEPENDENTS) == "Franchigia dell'uva clause Qualità table"


def test_an_article_is_added_and_another_renumbered_with_what_cites_it(manager, draft):
    manager.open(f"{DRAFT}/clauses/franchigia_uva").press("save", text="È del 10%, salvo l'[Art. 2].")
    manager.open(f"{DRAFT}/article", name="Art. 2").press("save", number="Art. 3", title="Pagamento")
    manager.open(f"{DRAFT}/article").press("save", number="Art. 2", title="Scoperto", before="Art. 3")
    manager.open(f"{DRAFT}/clauses/franchigia_scalare").press("save", article="Art. 2")
    found = contract(draft())
    assert [(a.name, a.title, len(a.clauses)) for a in found.articles.values()] == [
        ("Art. 1", "Franchigia", 1),
        ("Art. 2", "Scoperto", 1),
        ("Art. 3", "Pagamento", 1),
    ]
    assert "salvo l'art. 3" in manager.open(f"{DRAFT}/clauses/franchigia_uva").text("//*[@id='preview']")
    assert "Art. 3" in manager.open(f"{DRAFT}/articles").text()


def test_a_fact_that_the_examples_lack_is_given_to_all_at_once(manager, draft):
    manager.open(f"{DRAFT}/new-fact").press("save", label="Irrigato", default="")
    page = manager.open(f"{DRAFT}/new-clause", decides="certificato.franchigia", fact="certificato.irrigato")
    saved = page.set("Franchigia", "Figure", "5").press("save")
    assert "Complete the examples" in saved.send("title", do="examples").text()
    manager.open(f"{DRAFT}/missing-facts").press("save", {"certificato.irrigato": "false"})
    assert draft()["examples.yaml"].count("danno: 50, irrigato: false}") == 2


def test_a_guarantee_is_stated_in_a_sentence_and_waived(manager, draft):
    page = manager.open(f"{DRAFT}/new-guarantee").send("title", title="Franchigia alta", text="Non è mai bassa.")
    page = (
        page.set("It always holds that", "Fact", "Franchigia").set("It always holds that", "Figure", "15").press("save")
    )
    assert "holds: franchigia > 15%" in draft()["rulebook.yaml"]
    assert "Franchigia alta" in manager.open(f"{DRAFT}/findings").text()
    page.press("save", waived="franchigia_uva", reason="Così vuole il consorzio.")
    assert "finds no error" in manager.open(f"{DRAFT}/findings").text()
    manager.open(f"{DRAFT}/guarantees/franchigia_alta").press("remove")
    assert not added(draft())
