"""What a contract started from the shared parts holds, with no clause of its own."""

import pytest

from engine import Rulebook, Source, bundled_sources

TERMS = """\
format: 1
id: prova
title: Prova
version: "1"
extends: [base-colture, base-meteo]
groups:
  avversita_assicurabili: {members: [grandine, siccita]}
  cause_escluse: {members: [guerra]}
  prodotti_assicurabili: {members: [mele]}
articles: {Art. 1: Termini}
clauses:
  - id: termini
    article: Art. 1
    title: Termini
    text: Carenze, termine e franchigia.
    for: copertura
    set:
      carenza: if garanzia == siccita then 30 days else 3 days
      termine: 20 November of campagna at 12:00
      partita.franchigia: 10%
"""
BOOK = Rulebook.from_source(Source({"rulebook.yaml": TERMS}), bundled_sources().get)


def hail(name, day, lost, **facts):
    return {
        "id": name,
        "avversita": "grandine",
        "data": day,
        "danni": [{"partita": "1", "quantita_persa": lost}],
    } | facts


def findings(notified, *events, **plot):
    certificate = {
        "campagna": 2025,
        "prodotto": "mele",
        "data_notifica": notified,
        "avversita": ["grandine", "siccita"],
    }
    certificate["partite"] = [{"id": "1", "quantita": 100, "prezzo": 100, **plot}]
    result = BOOK.answer("liquidazione", {"certificato": certificate, "sinistri": list(events)})["result"]
    assert result["liquidabile"] == (not result["rilievi"])
    return [finding["clause"] for finding in result["rilievi"]]


@pytest.mark.parametrize(("notified", "held_by"), [("2025-10-20", []), ("2025-10-21", ["notifica_oltre_il_termine"])])
def test_a_cover_whose_waiting_period_reaches_its_end_holds_the_others(notified, held_by):
    assert findings(notified, hail("S1", "2025-11-01", 40)) == held_by


def test_an_early_harvest_that_cuts_off_one_cover_holds_nothing():
    assert findings("2025-08-01", hail("S1", "2025-08-10", 40), data_fine_raccolta="2025-08-20") == []


@pytest.mark.parametrize(
    ("facts", "held_by"),
    [({}, ["gia_colpito"]), ({"evento_confermato": True}, ["gia_colpito"]), ({"evento_confermato": False}, [])],
)
def test_an_earlier_event_holds_a_settlement_unless_the_adjuster_denies_it(facts, held_by):
    assert findings("2025-05-01", hail("S0", "2025-04-20", 5, **facts), hail("S1", "2025-07-01", 40)) == held_by
