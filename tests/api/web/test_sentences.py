import pytest

from engine import Rulebook, Source
from tests.engine.editing.orchards import ORCHARD, changed_lines

DRAFT = "/contracts/orchard/2"
GRAPES = f"{DRAFT}/clauses/franchigia_uva"
FIRST, SECOND = "Condizione 1", "Condizione 2"


@pytest.fixture
def manager(visitor):
    return visitor("product-manager", "it")


def added(files):
    return [line[2:].strip() for line in changed_lines(ORCHARD.files, files) if line[0] == "+"]


def paid(files, crop, damage):
    answer = Rulebook.from_source(Source(files)).answer(
        "liquidazione", {"certificato": {"prodotto": crop, "danno": damage}}
    )
    return answer["result"]["indennizzo"]


def for_crop(manager, crop, decides="certificato.franchigia"):
    page = manager.open(f"{DRAFT}/new-clause", decides=decides).press("add_condition")
    return page.set(FIRST, "Dato", "Prodotto").set(FIRST, "Valore", crop)


def test_a_menu_offers_only_what_fits(manager, draft):
    page = manager.open(GRAPES)
    assert {"Mele", "Pere", "Uva"} <= page.offered(FIRST, "Valore").keys()
    assert not {"Danno", "una cifra…", "Pomacee"} & page.offered(FIRST, "Valore").keys()
    assert "supera" not in page.offered(FIRST, "Confronto")
    assert "Indennizzo" not in page.offered(FIRST, "Dato"), "it is computed from the value being set"
    instead = page.offered("Franchigia", "Altro al posto della cifra")
    assert {"Danno", "Franchigia scalare"} <= instead.keys() and "Prodotto" not in instead


def test_a_minimum_is_added_without_a_formula_and_gets_its_wording(manager, draft):
    page = for_crop(manager, "Mele").set("Franchigia", "Effetto", "ha un minimo di")
    assert "Completa la frase" in page.press("save").text()
    page = page.set("Franchigia", "Cifra", "22,5")
    assert page.value("text") == "Se il prodotto è mele, la franchigia non può essere inferiore al 22,5%."
    saved = page.press("save")
    assert saved.path == f"{DRAFT}/clauses/minimo_di_franchigia_per_mele"
    assert [paid(draft(), *case) for case in (("mele", 50), ("mele", 35), ("pere", 50))] == [
        "275.00",
        "95.00",
        "300.00",
    ]
    saved.press("remove")
    assert draft() == ORCHARD.files


def test_adjustments_are_made_in_the_order_in_which_they_were_added(manager, draft):
    for effect, figure in (("ha uno sconto del", "50"), ("sale di", "1")):
        for_crop(manager, "Uva").set("Franchigia", "Effetto", effect).set("Franchigia", "Cifra", figure).press("save")
    assert paid(draft(), "uva", 50) == "440.00"


def test_a_discount_on_a_rounded_amount_is_rounded(manager, draft):
    page = for_crop(manager, "Uva", "certificato.indennizzo").set("Indennizzo", "Effetto", "ha uno sconto del")
    assert page.set("Indennizzo", "Cifra", "10").value("set:indennizzo") == "round(indennizzo * (100% - sconto))"


@pytest.mark.parametrize(("changes", "grapes"), [({}, "650.00"), ({"prevails": []}, "600.00")])
def test_an_exception_prevails_unless_the_author_says_that_another_does(manager, draft, changes, grapes):
    page = manager.open(f"{DRAFT}/new-clause", like="franchigia_scalare").set(FIRST, "Dato", "Danno")
    page = page.set(FIRST, "Confronto", "è almeno").set(FIRST, "Cifra", "60")
    page = page.set("Franchigia", "Tabella", "Ricomincia da capo").set("Franchigia", "Cifra", "5")
    assert page.value("text") == "Se il danno è almeno il 60%, la franchigia è il 5%."
    page.press("save", changes)
    assert (paid(draft(), "mele", 70), paid(draft(), "uva", 70), paid(draft(), "mele", 59)) == (
        "650.00",
        grapes,
        "390.00",
    )
    assert "non trova errori" in manager.open(f"{DRAFT}/findings").text()


def test_a_changed_condition_offers_wording_to_match(manager, draft):
    page = manager.open(GRAPES).set(FIRST, "Confronto", "è tra").set(FIRST, "Aggiungi una voce", "Pere")
    assert page.value("when") == "prodotto in [uva, pere]"
    assert "Se il prodotto è tra uva e pere, la franchigia è il 10%." in page.text("//*[@id='suggestion']")
    page.press("propose").press("save")
    assert paid(draft(), "pere", 50) == "400.00"


def test_a_figure_typed_over_in_the_text_changes_the_calculation(manager, draft):
    page = manager.open(GRAPES)
    assert page.value("text") == "Per l'uva la franchigia è del 10%."
    for typed in ("del %", "del 8", "dell'8%"):
        page = page.send("text", text=f"Per l'uva la franchigia è {typed}.")
    assert page.value("parameters:quota") == "8"
    page.press("save")
    assert paid(draft(), "uva", 50) == "420.00"


def test_a_changed_figure_is_redrawn_in_the_text(manager, draft):
    page = manager.open(GRAPES).set("Franchigia", "Cifra", "11")
    assert (page.value("text"), page.value("parameters:quota")) == ("Per l'uva la franchigia è dell'11%.", "11")
    page.press("save")
    assert added(draft()) == ["parameters: {quota: 11%}  # agreed with the consortium"]


def test_other_figures_in_the_text_become_parameters(manager, draft):
    text = "Per l'uva è del 10%, fino a 2.500 euro, per tre giorni lavorativi dal 1° giugno. Vedi [Art. 2] e [Pomacee]."
    saved = manager.open(GRAPES).press("save", text=text)
    clause = Rulebook.from_source(Source(draft())).contract.clauses["franchigia_uva"]
    assert [p.written for p in clause.parameters.values()] == ["10%", "2500 EUR", "3 working days", "1 June"]
    assert "Vedi art. 2 e mele e pere" in saved.text("//*[@id='preview']")


def test_a_check_is_added(manager, draft):
    page = manager.open(f"{DRAFT}/new-clause", decides="check:certificato").set(FIRST, "Dato", "Danno")
    page = page.set(FIRST, "Cifra", "90").press(
        "save", {"title": "Danno eccessivo", "article": "Art. 2", "finding:severity": "refusal"}
    )
    with pytest.raises(Exception, match="Il danno supera il 90%"):
        paid(draft(), "uva", 91)


def test_a_figure_typed_before_its_sentence_is_redrawn_goes_with_the_chosen_effect(manager, draft):
    page = for_crop(manager, "Mele", "certificato.indennizzo")
    effect, figure = (page.control("Indennizzo", label).name for label in ("Effetto", "Cifra"))
    page.send("title", {effect: page.offered("Indennizzo", "Effetto")["ha uno sconto del"], figure: "25"}).press("save")
    assert paid(draft(), "mele", 50) == "225.00"


@pytest.mark.parametrize("figure", ["120", "-5"])
def test_an_impossible_discount_is_refused_until_it_is_mended(manager, draft, figure):
    page = for_crop(manager, "Mele", "certificato.indennizzo").set("Indennizzo", "Effetto", "ha uno sconto del")
    page = page.set("Indennizzo", "Cifra", figure).press("save")
    assert "da 0 a 100%" in page.error("parameters:sconto") and draft() == ORCHARD.files
    page.set("Indennizzo", "Cifra", "12").press("save")
    assert paid(draft(), "mele", 50) == "264.00"


@pytest.mark.parametrize("own", [{}, {"text": "Per le mele lo sconto non vale, e si aggiunge il 10%."}])
def test_a_new_figure_is_named_after_the_effect_that_is_chosen_last(manager, draft, own):
    page = for_crop(manager, "Mele", "certificato.indennizzo").set("Indennizzo", "Effetto", "ha uno sconto del")
    page = (
        page.set("Indennizzo", "Cifra", "10").send("text", own).set("Indennizzo", "Effetto", "ha una maggiorazione del")
    )
    assert page.value("text") == own.get("text", "Se il prodotto è mele, l'indennizzo aumenta del 10%.")
    assert page.press("save").value("parameters:maggiorazione") == "10"
    assert paid(draft(), "mele", 50) == "330.00"
