"""Refusals, limits, logs and metrics."""

import json
import logging
from contextlib import closing

import pytest
from fastapi.testclient import TestClient
from sqlalchemy import text

from api.app import create_app
from api.http.logs import JsonLines
from tests.api.office import Office, claim

SETTLE = "/api/v1/rulebooks/prova/liquidazione"
JSON = {"Content-Type": "application/json"}


def problem(response, status, code):
    document = response.json()
    assert response.headers["content-type"] == "application/problem+json"
    assert (response.status_code, document["status"], document["code"]) == (status, status, code)
    assert document["request_id"] == response.headers["x-request-id"]
    return document


def test_a_newcomer_is_told_how_to_get_a_key(client):
    del client.headers["Authorization"]
    assert "clausola keys create" in problem(client.post(SETTLE, json=claim()), 401, "not_signed_in")["detail"]
    wrong = client.post(SETTLE, json=claim(), headers={"Authorization": "Bearer wrong"})
    assert "clausola keys create" in problem(wrong, 401, "invalid_key")["detail"]


def test_every_kind_of_refusal_is_a_problem_document(client):
    errors = problem(client.post(SETTLE, json=claim(loss=-1) | {"sinistrri": []}), 422, "refused")["errors"]
    assert {(e["code"], e["path"]) for e in errors} == {
        ("invalid_fact", "/sinistri/0/importo"),
        ("unknown_fact", "/sinistrri"),
    }
    for body in (b"", b"{", b"[]", b'{"a": "\\ud800"}', b"[" * 100_000, b'{"sinistri": NaN}'):
        problem(client.post(SETTLE, content=body), 422, "refused")
    problem(client.get("/api/v1/nothing"), 404, "not_found")
    problem(client.put("/api/v1/health"), 405, "method_not_allowed")
    problem(client.post("/api/v1/sessions", data={"username": "a"}), 415, "unsupported_media_type")
    problem(client.post("/api/v1/sessions", content="{", headers=JSON), 422, "invalid")
    problem(client.get("/api/v1/certificates/a%00b"), 422, "invalid_text")
    problem(client.post(SETTLE, json=claim(), headers={"Idempotency-Key": "k" * 256}), 422, "invalid")
    for query in ("limit=201", "since=2020-01-01T00:00", "until=0001-01-01T00:00%2B05:00"):
        assert problem(client.get(f"/api/v1/decisions?{query}"), 422, "invalid")["errors"]
    assert (
        problem(client.post(f"{SETTLE}?trace=maybe", json=claim()), 422, "invalid")["errors"][0]["parameter"] == "trace"
    )


def test_a_misspelt_parameter_is_refused_and_logs_nothing(client):
    for query, meant in (("dryrun=true", "dry_run"), ("versoin=1", "version")):
        for path in (SETTLE, f"{SETTLE}/batch"):
            assert f"mean '{meant}'" in problem(client.post(f"{path}?{query}", json=claim()), 422, "invalid")["detail"]
    assert (
        problem(client.get("/api/v1/decisions?limit=5&from=2020"), 422, "invalid")["errors"][0]["parameter"] == "from"
    )
    assert client.get("/api/v1/decisions?limit=5").json()["items"] == []


def test_a_refusal_does_not_repeat_a_password(client):
    response = client.post("/api/v1/sessions", json={"password": "my secret"})
    assert problem(response, 422, "invalid")["errors"][0]["path"] == "/username"
    assert "my secret" not in response.text


def test_limits_and_throttling(database_url):
    with closing(Office(database_url, max_body_bytes=500, sign_in_attempts=1)) as office:
        client = TestClient(create_app(office.services), headers=office.headers("product-manager"))
        for content in (b" " * 501, iter([b" " * 300] * 2)):  # with its length declared, and without
            assert "500 bytes" in problem(client.post(SETTLE, content=content), 413, "too_large")["detail"]
        large_draft = {"rulebook_id": "prova", "files": {"rulebook.yaml": "#" * 1000}}
        assert client.post("/api/v1/drafts", json=large_draft).status_code == 201
        guess = {"username": "underwriter", "password": "guess"}
        problem(client.post("/api/v1/sessions", json=guess), 401, "wrong_credentials")
        throttled = client.post("/api/v1/sessions", json=guess)
        problem(throttled, 429, "too_many_attempts")
        assert int(throttled.headers["retry-after"]) > 0


@pytest.fixture
def log_lines(caplog, capsys):
    """Those of requests, and then the others."""
    caplog.set_level(logging.INFO, "clausola")

    def lines():
        others = [JsonLines().format(record) for record in caplog.records if record.name == "clausola"]
        return [*map(json.loads, capsys.readouterr().err.splitlines() + others)]

    return lines


def test_logs_and_metrics_hold_no_personal_data(office, client, log_lines, monkeypatch):
    private = "Azienda-riservata"
    client.post("/api/v1/certificates?rulebook_id=prova", json=claim(number=private))
    client.post(f"/api/v1/certificates/{private}/answers/liquidazione")
    client.get(f"/api/v1/certificates?q={private}")
    client.get(f"/{private}")
    monkeypatch.setattr(office.services.certificates, "get", lambda _actor, number: {}[number])
    crash = client.get(f"/api/v1/certificates/{private}")
    problem(crash, 500, "internal_error")
    metrics = client.get("/api/v1/metrics", headers=office.headers("administrator")).text

    lines = log_lines()
    assert private not in json.dumps(lines) + metrics + crash.text
    assert "underwriter" not in json.dumps(lines)
    assert (lines[1]["route"], lines[1]["status"]) == ("/api/v1/certificates/{number}/answers/{question}", 200)
    assert lines[1]["caller"] == office.underwriter.pseudonym
    failure = next(line for line in lines if line["level"] == "error")
    assert (failure["exceptions"][0]["type"], failure["request_id"]) == ("KeyError", crash.headers["x-request-id"])
    assert 'clausola_decisions_total{question="liquidazione",rulebook="prova",version="1"} 1.0' in metrics
    assert 'clausola_http_requests_total{method="POST",route="/api/v1/certificates",status="201"} 1.0' in metrics


def test_no_answer_is_given_that_could_not_be_logged(office, client):
    with office.services.database.transaction() as connection:
        connection.execute(text("ALTER TABLE decisions RENAME TO elsewhere"))
    assert client.post(SETTLE, json=claim()).status_code in (500, 503)
    assert client.post(f"{SETTLE}?dry_run=true", json=claim()).status_code == 200


def test_readiness_follows_the_store_and_health_does_not(tmp_path):
    office = Office(f"sqlite:///{tmp_path}/store/clausola.db")
    client = TestClient(create_app(office.services))
    assert client.get("/api/v1/ready").json() == {"status": "ok"}
    office.close()
    (tmp_path / "store").rename(tmp_path / "gone")
    problem(client.get("/api/v1/ready"), 503, "unavailable")
    assert client.get("/api/v1/health").status_code == 200
