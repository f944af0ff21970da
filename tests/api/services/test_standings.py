"""What is due on stored Great Lakes certificates, and by when. Frost on half of 10,000 euro pays 2,400."""

import json
import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from datetime import date
from decimal import Decimal

import pytest

from api.errors import Invalid
from api.services import decisions, standing, standings
from api.services.access import OPERATOR
from api.services.answers import AnswerOptions
from api.services.bundled import install_bundled
from api.services.compiled import family_of
from api.store.paging import Paging
from engine import Rulebook, bundled_sources

RULEBOOK = "great-lakes-2016"
PERILS = ["grandine", "vento_forte", "eccesso_pioggia", "gelo_brina", "alluvione", "siccita"]


def certificate(number, quantity=500, **more):
    return {
        "numero": number,
        "assicurato": "Azienda di prova",
        "comune": "Verona",
        "campagna": 2017,
        "prodotto": "frumento_tenero",
        "data_notifica": "2017-03-01",
        "avversita": PERILS,
        "partite": [{"id": "1", "quantita": quantity, "prezzo": 20}],
        **more,
    }


def frost(name="S1", day="2017-04-19"):
    return {"id": name, "avversita": "gelo_brina", "data": day, "danni": [{"partita": "1", "quantita_persa": 50}]}


@pytest.fixture
def issue(office, services):
    sources = bundled_sources()
    install_bundled(services.database, {source.id: source for source in family_of(sources[RULEBOOK], sources.get)})
    return lambda facts, *claims: services.certificates.issue(
        office.underwriter, RULEBOOK, {"certificato": facts, "sinistri": list(claims)}
    )


def test_certificates_of_one_production_share_their_threshold(office, services, issue):
    actor = office.underwriter

    def due(number):
        return services.payments.account(actor, number).balance.due

    issue(certificate("A"), frost())
    assert due("A") == 2400
    with ThreadPoolExecutor(2) as pool:  # either alone leaves the loss above 30%; both make it a quarter
        list(pool.map(lambda number: issue(certificate(number, 250, assicurato="AZIENDA DI PROVA")), "BC"))
    assert due("A") == 0
    assert services.changes.after(actor).items[-1].model_dump(include={"kind", "certificate_number"}) == {
        "kind": "balance",
        "certificate_number": "A",
    }
    answer = services.certificates.answer(actor, "A", AnswerOptions("liquidazione", trace=False)).items[0]
    result = json.loads(answer.response)["result"]
    assert (result["indennizzo"], result["certificati_collegati"]) == ("0.00", "B, C")

    services.claims.add(actor, "B", frost() | {"danni": [{"partita": "1"}]})
    assert [error["code"] for error in services.payments.account(actor, "A").errors] == ["production_incomplete"]
    services.certificates.amend(actor, "B", 2, {"certificato": certificate("B", 250, comune="Lugo")})
    assert due("A") == 2400
    assert services.decisions.replay(actor, answer.decision_id).identical


def test_a_certificate_cannot_state_the_shares_that_the_store_would_replace(issue):
    with pytest.raises(Invalid) as refusal:
        issue(certificate("A", certificati_collegati="B", quote_collegate=[{"valore_collegato": 10_000}]), frost())
    paths = [error["path"] for error in refusal.value.errors]
    assert paths == ["/certificato/certificati_collegati", "/certificato/quote_collegate"]


def test_no_fact_is_checked_or_settled_under_the_write_lock(office, services, issue, monkeypatch):
    if not services.database.is_sqlite:
        pytest.skip("only SQLite has one lock for all writers")
    answer, asked = Rulebook.answer, set()

    def answer_while_another_writes(rulebook, question, *more, **options):
        with closing(sqlite3.connect(office.database_url.removeprefix("sqlite:///"), timeout=0)) as other:
            other.execute("BEGIN IMMEDIATE")
        asked.add(question)
        return answer(rulebook, question, *more, **options)

    monkeypatch.setattr(Rulebook, "answer", answer_while_another_writes)
    for number in "AB":
        issue(certificate(number))
    services.claims.add(office.underwriter, "A", frost())
    services.claims.amend(office.underwriter, "A", 2, "S1", frost(day="2017-04-18"))
    services.certificates.amend(office.underwriter, "B", 1, {"certificato": certificate("B", 100)})
    assert services.payments.account(office.underwriter, "A").balance.due == 2400
    assert {"assunzione", "liquidazione", "scadenze"} <= asked


def test_a_held_settlement_is_paid_only_with_a_reason(office, services, issue):
    """Seven hectares at 63 quintals do not make 500, so the certificate should not have been issued."""
    yields = [{"anno": year, "resa": 63} for year in (2014, 2015, 2016)]
    issue(certificate("A", rese=yields, partite=[{"id": "1", "quantita": 500, "prezzo": 20, "superficie": 7}]), frost())
    total = services.payments.totals(office.underwriter)[0]
    assert (total.to_pay, total.held) == (0, 2400)
    payment = office.underwriter, "A", "P1", Decimal(1), date(2017, 7, 1)
    with pytest.raises(Invalid, match="is held"):
        services.payments.record(*payment)
    assert services.payments.record(*payment, "Superficie verificata")[1]


def test_deadlines_come_soonest_first_and_follow_the_claims(office, services, issue):
    """A claim is reported within three days; one without a date does not hide the others."""
    issue(certificate("A"), frost("S1", "2017-04-18"), frost("S2", "2017-04-10"), {"id": "S3"})
    issue(certificate("B"), frost("S1", "2017-04-10"))

    def in_april():
        found, cursor = [], ""
        while cursor is not None:
            days = {"due_from": date(2017, 4, 1), "due_to": date(2017, 4, 30)}
            page = services.deadlines.search(office.reviewer, **days, paging=Paging(1, cursor))
            found += [(one.deadline.due, one.number, one.deadline.claim_id) for one in page.items]
            cursor = page.next_cursor
        return found

    assert in_april() == [("2017-04-13", "A", "S2"), ("2017-04-13", "B", "S1"), ("2017-04-21", "A", "S1")]
    services.claims.withdraw(office.underwriter, "A", 1, "S2")
    assert in_april() == [("2017-04-13", "B", "S1"), ("2017-04-21", "A", "S1")]
    assert services.deadlines.search(office.reviewer).items == []


def test_another_calendar_moves_the_deadlines_and_a_replay_says_so(office, services, issue, monkeypatch):
    actor = office.underwriter
    stored, _ = issue(certificate("A"), frost(day="2017-04-10"))
    answer = services.certificates.answer(actor, "A", AnswerOptions("scadenze", trace=False)).items[0]
    logged = services.decisions.get(actor, answer.decision_id).calendar
    assert logged.startswith("IT, holidays 0.")

    monkeypatch.setattr(
        services.certificates.rulebook_of(stored).contract.calendar, "_holidays", lambda year: {date(2017, 4, 13)}
    )
    monkeypatch.setattr(decisions, "calendar_of", lambda rulebook: "IT, holidays 9.9")
    replay = services.decisions.replay(actor, answer.decision_id)
    assert replay.differences == [("/sinistri/0/termine_denuncia", "2017-04-13", "2017-04-14")]
    assert [(one["code"], logged in one["message"]) for one in replay.reasons] == [("calendar_differs", True)]

    for module in (standing, standings):
        monkeypatch.setattr(module, "WORKED_OUT_BY", "another calendar")
    standings.refresh_standings(services.database)
    assert services.deadlines.search(actor, due_from=date(2017, 4, 1)).items[0].deadline.due == "2017-04-14"


def test_an_erased_holders_certificates_still_share_their_threshold(office, services, issue):
    issue(certificate("A", codice_fiscale="RSSMRA80A01H501U"), frost())
    issue(certificate("B", assicurato="AZIENDA DI PROVA"))
    settled = services.certificates.answer(office.underwriter, "A", AnswerOptions("liquidazione")).items[0]
    assert services.privacy.erase(OPERATOR, "RSSMRA80A01H501U", compacting=False).certificates == 2
    account = services.payments.account(office.underwriter, "A")
    assert account.balance.due == 0 and "RSSMRA" not in account.certificate.facts
    assert services.decisions.replay(office.underwriter, settled.decision_id).identical
