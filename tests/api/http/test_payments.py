"""`prova` pays a loss less 20%, so the certificate of `claim()` is due 800."""

from concurrent.futures import ThreadPoolExecutor

import pytest

from api.services import certificates
from api.services.access import OPERATOR
from tests.api.office import claim

ONE = "/api/v1/certificates/2020/1"


@pytest.fixture(autouse=True)
def issued(client):
    assert client.post("/api/v1/certificates?rulebook_id=prova", json=claim(number="2020/1")).status_code == 201


@pytest.fixture
def pay(client):
    return lambda id, amount, **more: client.post(
        f"{ONE}/payments", json={"id": id, "amount": amount, "date": "2020-07-01", **more}
    )


@pytest.fixture
def balance(client):
    return lambda: tuple(map(client.get(f"{ONE}/balance").json().get, ("due", "paid", "balance")))


def refusal(response):
    return response.status_code, response.json()["code"], response.json()["errors"][0]["path"]


def test_payments_a_correction_and_a_recovery_move_the_balance(client, pay, balance):
    assert balance() == ("800.00", "0.00", "800.00")
    assert pay("P1", "300.5").json()["amount"] == "300.50"
    assert pay("P2", 499.5).status_code == 201
    assert balance() == ("800.00", "800.00", "0.00")
    assert client.get("/api/v1/certificates?outstanding=true").json()["items"] == []
    client.put(f"{ONE}/claims/S1?revision=1", json={"id": "S1", "importo": 900})
    assert balance() == ("720.00", "800.00", "-80.00")
    assert len(client.get("/api/v1/certificates?outstanding=true").json()["items"]) == 1
    assert client.get("/api/v1/balances").json()["items"] == [
        {
            "rulebook_id": "prova",
            "paid": "800.00",
            "to_pay": "0.00",
            "held": "0.00",
            "to_recover": "80.00",
            "unknown": 0,
        }
    ]
    assert pay("R1", "-80.00").status_code == 201
    assert balance() == ("720.00", "720.00", "0.00")
    assert [one["amount"] for one in client.get(f"{ONE}/payments").json()["items"]] == ["-80.00", "499.50", "300.50"]


def test_a_payment_is_recorded_once(pay, balance):
    first, again = pay("P1", "800.00"), pay("P1", 800)
    assert (first.status_code, again.status_code, again.json()) == (201, 200, first.json())
    assert refusal(pay("P1", "700.00")) == refusal(pay("P1", 800, date="2020-07-02")) == (409, "already_exists", "/id")
    assert balance() == ("800.00", "800.00", "0.00")


def test_more_than_is_due_takes_a_reason_and_more_than_was_paid_is_never_recovered(pay, balance):
    assert refusal(pay("P1", "800.01")) == refusal(pay("P1", "800.01", reason=" ")) == (422, "reason_needed", "/reason")
    assert pay("P1", "800.01", reason="Transazione").json()["reason"] == "Transazione"
    assert refusal(pay("R1", "-800.02", reason="Errore")) == (422, "more_than_paid", "/amount")
    assert balance() == ("800.00", "800.01", "-0.01")


def test_a_key_that_only_writes_is_told_no_stored_reason_or_amount(office, client, pay):
    pay("P1", "123.00", reason="Accordo con Bianchi")
    client.headers["Authorization"] = f"Bearer {office.services.keys.create(OPERATOR, 'w', ['certificates:write'])[1]}"
    again = pay("P1", "123.00")
    assert (again.status_code, again.json()["id"], again.json()["reason"]) == (200, "P1", None)
    refused = [pay("P1", "1.00").json(), pay("P2", "900.00").json(), pay("R1", "-900.00").json()]
    assert [one["code"] for one in refused] == ["already_exists", "reason_needed", "more_than_paid"]
    assert not any(figure in str(refused) for figure in ("123.00", "677.00", "2020-07-01"))


def test_nothing_is_known_to_be_due_while_a_fact_is_missing(client, pay, balance):
    client.post(f"{ONE}/claims", json={"id": "S2"})
    assert balance() == (None, "0.00", None)
    assert [error["path"] for error in client.get(f"{ONE}/balance").json()["errors"]] == ["/sinistri/1/importo"]
    assert refusal(pay("P1", "1.00")) == (422, "reason_needed", "/reason")
    assert pay("P1", "1.00", reason="Acconto").status_code == 201


def test_a_wrong_amount_or_date_is_refused_at_its_field(pay, balance):
    for amount in ("0", "-0.00", "1.000", "1,50", 0.001, "NaN", "1e2", "9" * 13, True, None, [1], "1\n"):
        assert refusal(pay("P1", amount))[::2] == (422, "/amount"), amount
    for day in ("01/07/2020", "2020-02-30", "0202-07-01", "9999-12-31", 0, None):
        assert refusal(pay("P1", "1.00", date=day))[::2] == (422, "/date"), day
    assert refusal(pay("", "1.00"))[::2] == (422, "/id")
    assert refusal(pay("P1", "1.00", note="x"))[::2] == (422, "/note")
    assert balance()[1] == "0.00"


def test_concurrent_payments_cannot_pass_what_is_due(pay, balance):
    with ThreadPoolExecutor(6) as pool:
        statuses = list(pool.map(lambda n: pay(f"P{n}", "300.00").status_code, range(6)))
    assert sorted(statuses) == [201, 201, 422, 422, 422, 422]
    assert balance() == ("800.00", "600.00", "200.00")


def test_the_balance_and_the_letter_name_the_decision_until_the_facts_change(client):
    def letter(of=ONE):
        return client.get(f"{of}/letter?format=md").text

    assert client.get(f"{ONE}/balance").json()["decision_id"] is None
    decision = client.post(f"{ONE}/answers/liquidazione").json()["decision"]["id"]
    assert client.get(f"{ONE}/balance").json()["decision_id"] == decision
    assert decision in letter() and "800,00" in letter()
    client.put(f"{ONE}/claims/S1?revision=1", json={"id": "S1", "importo": 900})
    assert client.get(f"{ONE}/balance").json()["decision_id"] is None
    assert decision not in letter() and "720,00" in letter()
    assert "800,00" in letter(f"/api/v1/decisions/{decision}")


def test_a_claim_may_be_called_as_a_route(client):
    client.post(f"{ONE}/claims", json={"id": "balance", "importo": 1})
    assert client.get(f"{ONE}/claims/balance").json()["claim"]["importo"] == 1
    refused = client.post("/api/v1/certificates?rulebook_id=prova", json=claim(number="7/balance"))
    assert refusal(refused)[::2] == (422, "/certificato/numero")


@pytest.mark.parametrize("ending", ["payments", "balance", "letter"])
def test_a_released_number_that_ends_as_a_route_keeps_its_address(office, client, monkeypatch, ending):
    monkeypatch.setattr(certificates, "require_new_number", lambda *_: None)
    for number in ("17", f"17/{ending}"):
        office.services.certificates.issue(office.underwriter, "prova", claim(number=number))
    assert client.get(f"/api/v1/certificates/17/{ending}").json()["number"] == f"17/{ending}"
