"""A message that comes again, with or without an Idempotency-Key, changes nothing."""

from concurrent.futures import ThreadPoolExecutor

import pytest
from sqlmodel import select

from api.services.access import OPERATOR
from api.store.tables import Receipt
from tests.api.http.route_permissions import WHO_MAY
from tests.api.office import PASSWORD, claim

API = "/api/v1"
ISSUE, ONE = f"{API}/certificates?rulebook_id=prova", f"{API}/certificates/1"
SECOND = {"id": "S2", "importo": 500}


@pytest.fixture
def keyed(office):
    return lambda role, key="k": office.headers(role) | {"Idempotency-Key": key}


def test_a_whole_season_sent_again_changes_nothing(client):
    season = [
        ("POST", ISSUE, claim()),
        ("POST", f"{ONE}/claims", SECOND),
        ("PUT", f"{ONE}/claims/S1?revision=2", {"id": "S1", "importo": 900}),
        ("PUT", f"{ONE}?revision=3", {"certificato": claim("2020-04-01")["certificato"]}),
        ("DELETE", f"{ONE}/claims/S2?revision=4", None),
    ]
    assert all(client.request(method, url, json=body).is_success for method, url, body in season)
    stored, feed = client.get(ONE).json(), client.get(f"{API}/changes").json()
    assert (stored["revision"], stored["facts"]["sinistri"]) == (5, [{"id": "S1", "importo": 900}])
    for method, url, body in [*season, ("POST", f"{ONE}/claims", {"id": "S1", "importo": "1000.00"})]:
        assert client.request(method, url, json=body).json() == stored
    assert client.get(f"{API}/changes").json() == feed


def test_a_withdrawn_claim_comes_back_only_on_purpose(client):
    client.post(ISSUE, json=claim())
    client.delete(f"{ONE}/claims/S1?revision=1")
    assert client.put(f"{ONE}/claims/S1?revision=2", json={"id": "S1", "importo": 1000}).json()["claim_count"] == 1
    assert client.put(f"{ONE}/claims/S2?revision=3", json=SECOND).status_code == 404


def test_a_retry_gets_the_first_response_and_its_receipt_holds_no_fact(office, client, keyed):
    body, headers = claim(), keyed("underwriter")
    body["certificato"]["assicurato"] = "Azienda di prova"
    first = client.post(ISSUE, json=body, headers=headers)
    client.post(f"{ONE}/claims", json=SECOND)
    again = client.post(ISSUE, json=body, headers=headers)
    assert (again.status_code, again.json(), again.headers["location"]) == (201, first.json(), ONE)
    assert (first.headers.get("idempotent-replayed"), again.headers["idempotent-replayed"]) == (None, "true")
    for url in (ISSUE, f"{ONE}/claims", f"{API}/rulebooks/prova/liquidazione"):
        assert client.post(url, json=claim(number="2"), headers=headers).json()["code"] == "idempotency_key_reused"
    with office.services.database.read() as session:
        assert "Azienda" not in str(session.exec(select(Receipt.outcomes)).all())


def test_a_refused_write_does_not_use_up_its_key(client, keyed):
    assert client.post(ISSUE, json=claim(loss=-1), headers=keyed("underwriter")).status_code == 422
    assert client.post(ISSUE, json=claim(), headers=keyed("underwriter")).status_code == 201
    assert client.post(ISSUE, json=claim(), headers=keyed("underwriter", "x" * 256)).status_code == 422


def test_overlapping_retries_make_one_draft(client, keyed):
    def start(_):
        return client.post(f"{API}/drafts", json={"rulebook_id": "prova"}, headers=keyed("product-manager"))

    with ThreadPoolExecutor(4) as pool:
        responses = list(pool.map(start, range(4)))
    assert {(response.status_code, response.json().get("number")) for response in responses} == {(201, 2)}
    assert sum("idempotent-replayed" in response.headers for response in responses) == 3
    draft = f"{API}/rulebooks/prova/versions/2"
    first, again = (
        client.request("DELETE", draft, json={}, headers=keyed("product-manager", "discard")) for _ in range(2)
    )
    assert first.is_success and (again.status_code, again.content) == (first.status_code, first.content)


def test_a_key_is_made_once_and_its_secret_is_not_kept(office, client, keyed):
    first, again = (client.post(f"{API}/keys", json={"name": "a"}, headers=keyed("administrator")) for _ in range(2))
    assert (first.status_code, again.status_code, again.json()["code"]) == (201, 409, "already_done")
    assert first.json()["key_id"] in again.json()["detail"]
    user = {"username": "new", "password": PASSWORD, "roles": ["underwriter"]}
    made = [client.post(f"{API}/users", json=user, headers=keyed("administrator", "user")) for _ in range(2)]
    assert [response.status_code for response in made] == [201, 201]
    with office.services.database.read() as session:
        assert first.json()["secret"] not in str(session.exec(select(Receipt.outcomes)).all())


def test_every_write_declares_the_header(office, client):
    key = office.services.keys.create(OPERATOR, "test")[1]
    paths = client.get("/openapi.json", headers={"Authorization": f"Bearer {key}"}).json()["paths"]
    without = {
        route.rpartition("/")[2]
        for route in WHO_MAY
        for method, path in [route.split()]
        if method != "GET" and "Idempotency-Key" not in str(paths[API + path][method.lower()].get("parameters"))
    }
    assert without == {"check", "export", "replay", "current"}
