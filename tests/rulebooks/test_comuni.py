import copy

import pytest

from engine import Refusal, load_rulebook

ALLIANZ = load_rulebook("allianz-2013")
TOMATOES = {
    "certificato": {
        "campagna": 2013,
        "prodotto": "pomodori_pelati",
        "data_notifica": "2013-05-02",
        "avversita": ["grandine"],
        "opzione_franchigia": "base",
        "tassi": {"grandine": 4},
        "partite": [{"id": "1", "quantita": 100, "prezzo": 10, "data_trapianto": "2013-06-30"}],
    }
}


def asked(**facts):
    request = copy.deepcopy(TOMATOES)
    request["certificato"] |= facts
    response = ALLIANZ.answer("assunzione", request)
    assert response["result"] == ALLIANZ.answer("assunzione", request, trace=True)["result"]
    return response


def test_a_region_that_is_left_out_follows_from_the_comune():
    north, south = (asked(regione=name)["result"]["coperture"] for name in ("emilia_romagna", "puglia"))
    assert north != south
    response = asked(comune="Forlì (FC)")
    assert response["result"]["coperture"] == north
    assert "regione" in [assumed["fact"] for assumed in response["assumptions"]]
    assert "regione_mancante" not in [finding["clause"] for finding in response["result"]["rilievi"]]
    assert asked(comune="Foggia")["result"]["coperture"] == south
    assert asked(comune="Livo", regione="puglia")["result"]["coperture"] == south


@pytest.mark.parametrize("facts", [{}, {"comune": "Vigo di Fassa"}, {"comune": "Castro"}])  # in Lombardy and in Apulia
def test_where_no_region_follows_the_end_of_cover_is_left_open(facts):
    result = asked(**facts)["result"]
    assert "fine" not in result["coperture"][0]
    assert "regione_mancante" in [finding["clause"] for finding in result["rilievi"]]


@pytest.mark.parametrize(("facts", "fact"), [({}, "regione"), ({"comune": "Castro"}, "comune")])
def test_a_settlement_asks_for_what_would_tell_the_region(facts, fact):
    loss = {"id": "S1", "avversita": "grandine", "data": "2013-10-05T16:00"}
    request = {
        "certificato": TOMATOES["certificato"] | facts,
        "sinistri": [loss | {"danni": [{"partita": "1", "quantita_persa": 40}]}],
    }
    with pytest.raises(Refusal) as refused:
        ALLIANZ.answer("liquidazione", request)
    about_places = [(p.code, p.path) for p in refused.value.problems if p.path.endswith(("comune", "regione"))]
    assert about_places == [("missing_fact", f"/certificato/{fact}")]
