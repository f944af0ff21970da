"""Calls that are served together stay each its own."""

import asyncio

import httpx2
import pytest
from sqlalchemy import event

from api.app import create_app
from api.http.micro_batcher import MicroBatcher
from api.services.access import OPERATOR
from tests.api.office import claim

SETTLE = "/api/v1/rulebooks/prova/liquidazione"


def test_each_call_of_a_micro_batch_gets_its_own_answer_or_refusal(office, monkeypatch):
    services, sizes = office.services, []
    together = services.answers.together
    monkeypatch.setattr(services.answers, "together", lambda calls: sizes.append(len(calls)) or together(calls))
    underwriter, manager = office.headers("underwriter"), office.headers("product-manager")
    reader = {"Authorization": f"Bearer {services.keys.create(OPERATOR, 'reader', ['rulebooks:read'])[1]}"}
    calls = [
        (SETTLE, underwriter, 100, (200, "80.00")),
        (SETTLE, {"Authorization": "Bearer wrong"}, 200, (401, None)),
        (SETTLE, manager, 300, (200, "240.00")),
        (SETTLE, reader, 400, (403, None)),
        (SETTLE, underwriter, -1, (422, None)),
        (f"{SETTLE}?version=9", underwriter, 500, (404, None)),
        (f"{SETTLE}?dry_run=true", underwriter, 600, (200, "480.00")),
        (SETTLE, underwriter | {"Idempotency-Key": "k"}, 700, (200, "560.00")),
        (SETTLE, underwriter | {"Idempotency-Key": "k"}, 700, (200, "560.00")),
    ]

    async def all_at_once():
        transport = httpx2.ASGITransport(create_app(services))
        async with httpx2.AsyncClient(transport=transport, base_url="http://testserver") as client:
            sent = (client.post(path, json=claim(number=str(loss), loss=loss), headers=h) for path, h, loss, _ in calls)
            return await asyncio.gather(*sent)

    got = [(r.status_code, r.json().get("result", {}).get("indennizzo")) for r in asyncio.run(all_at_once())]
    assert got == [expected for *_, expected in calls]
    assert max(sizes) > 1
    logged = sorted((d.certificate_number, d.caller) for d in services.decisions.search(office.reviewer).items)
    assert logged == [("100", "user:underwriter"), ("300", "user:product-manager"), ("700", "user:underwriter")]


def test_micro_batched_and_declared_routes_give_the_same_response(client):
    def answer(query):
        response = client.post(f"{SETTLE}?{query}", json=claim()).json()
        return response.pop("decision")["id"] is None, response

    assert answer("trace=false&dry_run=true") == answer("trace=0&dry_run=1")
    assert answer("trace=false&version=1") == answer("trace=0&version=1")
    assert answer("") == answer("trace=1")


def test_a_body_longer_than_it_declared_is_held_to_the_limit(client):
    response = client.post(SETTLE, content=b" " * 5_000_000 + b"{}", headers={"Content-Length": "2"})
    assert (response.status_code, response.json()["code"]) == (413, "too_large")


def test_callers_who_have_left_are_not_waited_for():
    async def calls():
        batcher = MicroBatcher(lambda items: [(item, len(items)) for item in items])
        return [*await asyncio.gather(*map(batcher.join, "abc")), await batcher.join("d")]

    assert asyncio.run(calls()) == [("a", 3), ("b", 3), ("c", 3), ("d", 1)]


def test_a_micro_batch_takes_one_connection_and_reads_no_rulebook_files(office, client):
    database, checkouts, statements = office.services.database, [], []
    if not database.is_sqlite:
        pytest.skip("about SQLite")
    headers = {"Authorization": f"Bearer {office.services.keys.create(OPERATOR, 'test')[1]}"}
    client.post(SETTLE, json=claim(), headers=headers)  # which compiles the rulebook

    @event.listens_for(database.engine, "checkout")
    def note(connection, *_):
        checkouts.append(connection)
        connection.set_trace_callback(statements.append)

    assert client.post(SETTLE, json=claim(), headers=headers).status_code == 200
    (connection,), (releases,) = checkouts, [one for one in statements if "FROM versions" in one]
    assert "COVERING INDEX" in str(connection.execute(f"EXPLAIN QUERY PLAN {releases}").fetchall())
