"""Great Lakes, art. 12: the threshold of 30% is on the whole production in one comune. Wind pays its loss less 20."""

import pytest

from engine import answer_together, load_rulebook, production_keys

PERILS = ["grandine", "vento_forte", "eccesso_pioggia", "gelo_brina", "alluvione", "siccita"]


@pytest.fixture(scope="module")
def rulebook():
    return load_rulebook("great-lakes-2016")


def claim(number, quintals, loss=0, plot=(), **facts):
    head = {"numero": number, "assicurato": "Fondo Alto S.r.l.", "comune": "San Lazzaro di Savena", "campagna": 2017}
    head |= {"prodotto": "orzo", "data_notifica": "2016-11-10", "avversita": PERILS}
    event = {"id": "S1", "avversita": "vento_forte", "data": "2017-06-05T16:00"}
    return {
        "certificato": head | {"partite": [{"id": "1", "quantita": quintals, "prezzo": 10, **dict(plot)}]} | facts,
        "sinistri": [event | {"danni": [{"partita": "1", "quantita_persa": loss}]}] if loss else [],
    }


def paid(rulebook, *requests):
    return [
        one.response["result"]["indennizzo"] if one.response else one.refusal.problems[0].code
        for one in answer_together(rulebook, "liquidazione", requests)
    ]


def test_an_undamaged_certificate_keeps_the_production_under_the_threshold(rulebook):
    first, second = answer_together(rulebook, "liquidazione", [claim("A", 100, 50), claim("B", 900)])
    assert (first.response["result"]["indennizzo"], first.response["result"]["certificati_collegati"]) == ("0.00", "B")
    assert (first.others, second.others) == ((1,), (0,))
    assert rulebook.answer("liquidazione", first.request) == first.response


def test_a_large_loss_takes_a_small_one_over_the_threshold(rulebook):
    alone, together = paid(rulebook, claim("A", 100, 30)), paid(rulebook, claim("A", 100, 30), claim("B", 100, 60))
    assert alone == ["0.00"]
    assert together[1] == "400.00"
    requests = [claim("A", 100, 30), claim("B", 100, 60)]
    assert answer_together(rulebook, "liquidazione", requests)[0].response["result"]["partite"][0]["soglia_superata"]


@pytest.mark.parametrize(
    "other",
    [{"assicurato": "FONDO ALTO SRL"}, {"assicurato": "srl Fondo  Alto"}, {"comune": "S. Lazzaro di Savena (BO)"}],
)
def test_spellings_of_one_insured_or_comune_are_one_production(rulebook, other):
    assert paid(rulebook, claim("A", 100, 50), claim("B", 900, **other)) == ["0.00", "0.00"]


@pytest.mark.parametrize(
    "other",
    [
        {"assicurato": "Fondo Basso"},
        {"comune": "Imola"},
        {"prodotto": "avena"},
        {"campagna": 2018},
        {"plot": {"difesa_attiva": "antibrina"}},
    ],
)
def test_another_insured_comune_crop_or_year_and_protected_plots_count_apart(rulebook, other):
    assert paid(rulebook, claim("A", 100, 50), claim("B", 900, **other))[0] == "300.00"


def test_tax_codes_decide_over_names(rulebook):
    first = claim("A", 100, 50, codice_fiscale="00000000018")
    assert paid(rulebook, first, claim("B", 900, codice_fiscale="00000000018", assicurato="Altro"))[0] == "0.00"
    assert paid(rulebook, first, claim("B", 900))[0] == "0.00"
    namesake = claim("B", 900, codice_fiscale="00000000026")
    assert paid(rulebook, first, namesake)[0] == "300.00"
    assert paid(rulebook, first, namesake, claim("C", 5)) == [*["production_incomplete"] * 2, "missing_fact"]


def test_what_is_insured_elsewhere_counts_once_for_all(rulebook):
    elsewhere = {"valore_altri_assicuratori": 2000}
    assert paid(rulebook, claim("A", 100, 50), claim("B", 100, 50, **elsewhere)) == ["0.00", "0.00"]
    both = [claim(name, 100, 50, valore_altri_assicuratori=1000) for name in "AB"]
    assert paid(rulebook, *both) == ["300.00", "300.00"]
    assert paid(rulebook, both[0], claim("B", 100, 50, **elsewhere)) == ["invalid_fact"] * 2


def test_a_certificate_that_cannot_be_measured_refuses_the_others(rulebook):
    assert paid(rulebook, claim("A", 100, 50), claim("B", "molti")) == ["production_incomplete", "invalid_fact"]


def test_reseeding_needs_losses_over_the_whole_production(rulebook):
    early = claim("A", 500, plot={"superficie": 7.5})
    loss = {"partita": "1", "quantita_persa": 60, "piante_residue": 160, "spese_risemina": 1000}
    early["sinistri"] = [{"id": "S1", "avversita": "eccesso_pioggia", "data": "2017-01-15", "danni": [loss]}]
    assert [paid(rulebook, early, claim("B", size))[0] for size in (100, 900)] == ["1000.00", "0.00"]


def test_only_contracts_that_say_so_have_productions(rulebook):
    assert production_keys(rulebook, "liquidazione", claim("A", 1))
    assert not production_keys(rulebook, "assunzione", claim("A", 1))
    assert not production_keys(load_rulebook("reale-mutua-2021"), "liquidazione", claim("A", 1))
