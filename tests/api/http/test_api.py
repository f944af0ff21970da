"""The API as its callers use it."""

import json
from decimal import Decimal

from fastapi.testclient import TestClient

from api.app import create_app
from api.services import Services
from api.settings import Settings
from tests.api.office import PASSWORD, claim, with_share

SETTLE = "/api/v1/rulebooks/prova/liquidazione"


def ok(response, status=200):
    assert response.status_code == status, response.text
    return json.loads(response.text, parse_float=Decimal)


def test_from_an_empty_store_to_a_working_key(database_url):
    services = Services.open(Settings(database_url=database_url), bundled=False)
    client, person = TestClient(create_app(services)), {"username": "admin", "password": PASSWORD}
    ok(client.post("/api/v1/setup", json={**person, "token": "guess"}), 403)
    created = ok(client.post("/api/v1/setup", json={**person, "token": services.users.start_setup()}), 201)
    assert set(created) == {"username", "display_name", "roles", "contracts", "active", "created_at"}
    client.headers["Authorization"] = "Bearer " + ok(client.post("/api/v1/sessions", json=person), 201)["token"]
    key = ok(client.post("/api/v1/keys", json={"name": "underwriting"}), 201)
    with_key = {"Authorization": f"Bearer {key['secret']}"}
    assert ok(client.get("/api/v1/me", headers=with_key))["permissions"] == ["evaluate", "rulebooks:read"]
    assert "secret" not in client.get("/api/v1/keys").text
    ok(client.delete(f"/api/v1/keys/{key['key_id']}"))
    ok(client.get("/api/v1/me", headers=with_key), 401)
    assert client.delete("/api/v1/sessions/current").status_code == 204
    ok(client.get("/api/v1/me"), 401)
    services.close()


def test_a_change_goes_from_draft_to_answers(office, client):
    manager, reviewer = office.headers("product-manager"), office.headers("compliance-reviewer")
    version = "/api/v1/rulebooks/prova/versions/2"
    ok(client.post("/api/v1/certificates?rulebook_id=prova", json=claim("2021-06-01", "old")), 201)
    before = ok(client.post(SETTLE, json=claim("2021-06-01")))

    draft = ok(client.post("/api/v1/drafts", json={"rulebook_id": "prova"}, headers=manager), 201)
    edit = {"revision": draft["revision"], "files": {"rulebook.yaml": with_share(25)["rulebook.yaml"]}}
    ok(client.patch(version, json=edit, headers=manager))
    assert ok(client.patch(version, json=edit, headers=manager), 409)["code"] == "edit_conflict"
    assert ok(client.post(f"{version}/check"))["passed"] is False
    assert ok(client.post(f"{version}/submit", headers=manager), 422)["errors"][0]["file"] == "prova/examples.yaml"
    ok(client.patch(version, json={"revision": 2, "files": with_share(25)}, headers=manager))
    digest = ok(client.post(f"{version}/submit", headers=manager))["digest"]
    assert [item["digest"] for item in ok(client.get("/api/v1/reviews"))["items"]] == [digest]
    ok(client.post(f"{version}/approve", json={"digest": digest}, headers=reviewer))
    ok(client.post(f"{version}/publish", json={"effective_from": 0}, headers=manager), 422)
    ok(client.post(f"{version}/publish", json={"effective_from": "2021-01-01"}, headers=manager))

    after = ok(client.post(SETTLE, json=claim("2021-06-01")))
    assert (after["result"], after["rulebook"]["digest"]) == ({"indennizzo": "750.00"}, digest)
    assert ok(client.post("/api/v1/certificates/old/answers/liquidazione"))["result"] == {"indennizzo": "800.00"}
    assert ok(client.get("/api/v1/rulebooks/prova"))["in_force"]["number"] == 2
    decision = f"/api/v1/decisions/{before.pop('decision')['id']}"
    assert ok(client.get(decision))["response"] == before
    assert ok(client.post(f"{decision}/replay")) == {"identical": True, "response": before}


def test_trace_dry_run_and_retry(client):
    assert ok(client.post(SETTLE, json=claim()))["trace"]
    dry = ok(client.post(f"{SETTLE}?dry_run=true&trace=false", json=claim()))
    assert ("trace" in dry, dry["decision"]["id"]) == (False, None)
    first, retry = (client.post(SETTLE, json=claim(), headers={"Idempotency-Key": "k"}) for _ in range(2))
    assert retry.content == first.content
    assert (first.headers.get("idempotent-replayed"), retry.headers["idempotent-replayed"]) == (None, "true")
    assert len(ok(client.get("/api/v1/decisions"))["items"]) == 2


def test_a_list_keeps_its_order_and_its_refusals(client):
    results = ok(client.post(f"{SETTLE}/batch", json={"requests": [claim(), claim(loss=-1), claim(loss=10)]}))[
        "results"
    ]
    assert [result.get("result") for result in results] == [{"indennizzo": "800.00"}, None, {"indennizzo": "8.00"}]
    assert results[1]["errors"][0]["path"] == "/sinistri/0/importo"
    assert "trace" not in results[0]
    ok(client.post(f"{SETTLE}/batch", json={"richieste": []}), 422)


def test_a_certificate_with_slashes_and_long_decimals(client):
    loss = "1000.00000000000000000001"
    body = json.dumps(claim(number="2020/17 è", loss=7)).replace(": 7}", f": {loss}}}")
    location = client.post("/api/v1/certificates?rulebook_id=prova", content=body).headers["location"]
    ok(client.post("/api/v1/certificates?rulebook_id=prova", content=body), 200)
    for address in (location, "/api/v1/certificates/2020%2F17%20%C3%A8"):
        assert ok(client.get(address))["facts"]["sinistri"][0]["importo"] == Decimal(loss)
    ok(client.post(f"{location}/claims", json={"id": "S/2", "importo": 1}), 201)
    ok(client.put(f"{location}/claims/S/2?revision=2", json={"id": "S/2", "importo": 500}))
    assert ok(client.get(f"{location}/claims/S/2")) == {"revision": 3, "claim": {"id": "S/2", "importo": 500}}
    answer = ok(client.post(f"{location}/answers/liquidazione"))
    assert answer["result"] == {"indennizzo": "1200.00"}
    logged = ok(client.get(f"/api/v1/decisions/{answer['decision']['id']}"))
    assert logged["request"]["sinistri"][0]["importo"] == Decimal(loss)
    ok(client.delete(f"{location}/claims/S1?revision=3"))
    amended = {"certificato": {"numero": "2020/17 è", "data_notifica": "2020-03-01", "assicurato": "Azienda di prova"}}
    assert ok(client.put(f"{location}?revision=4", json=amended))["holder"] == "Azienda di prova"
    actions = [item["action"] for item in ok(client.get(f"{location}/history"))["items"]]
    assert actions == ["amend", "withdraw_claim", "amend_claim", "add_claim", "issue"]


def test_following_the_cursor_visits_everything_once(client):
    ok(client.post(f"{SETTLE}/batch", json={"requests": [claim(number=str(n)) for n in range(5)]}))
    for path, name, expected in (
        ("decisions", "certificate_number", list("43210")),
        ("rulebooks", "id", ["prova", "prova-base"]),
    ):
        seen, cursor = [], ""
        while cursor is not None:
            page = ok(client.get(f"/api/v1/{path}", params={"limit": 1, "cursor": cursor}))
            seen, cursor = seen + [item[name] for item in page["items"]], page["next_cursor"]
        assert seen == expected


def test_wording_and_differences_of_a_draft(office, client):
    office.draft(25)
    first, second = "/api/v1/rulebooks/prova/versions/1", "/api/v1/rulebooks/prova/versions/2"
    assert "il 20% del danno" in client.get(f"{first}/wording?format=md").text
    assert "il 25% del danno" in client.get(f"{second}/wording?format=md").text
    pdf = client.get(f"{second}/wording?format=pdf&edition=reviewer")
    assert (pdf.content[:4], pdf.headers["content-type"]) == (b"%PDF", "application/pdf")
    assert "prova-2-reviewer.pdf" in pdf.headers["content-disposition"]

    diff = ok(client.get(f"{second}/diff"))
    assert [(d["name"], d["old"], d["new"]) for c in diff["clauses"] for d in c["details"]] == [("quota", "20%", "25%")]
    assert [example["name"] for example in diff["examples"]] == ["Mille euro di danno"]
    assert ok(client.get(f"{second}/diff?against=2"))["identical"]
    assert "<del" in client.get(f"{second}/redline").text
    ok(client.get(f"{first}/diff"), 422)
    office.services.drafts.save(office.manager, "prova", 2, 1, {"more.yaml": "clauses: ["})
    assert ok(client.get(f"{second}/wording"), 422)["errors"][0]["file"] == "prova/more.yaml"
