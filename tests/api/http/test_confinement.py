"""Two insurers in one store. `prova` is ours; nothing of `rivale` may be seen or changed, by any route."""

import re
from contextlib import closing
from datetime import date
from decimal import Decimal

import pytest
from fastapi.routing import iter_route_contexts
from fastapi.testclient import TestClient
from sqlmodel import SQLModel

from api.app import create_app
from api.services.access import OPERATOR
from api.services.bundled import install_bundled
from api.services.portfolios import service as portfolios
from api.services.sessions import csrf_token
from api.web.page_context import SESSION_COOKIE
from engine import Source
from tests.api.http.route_permissions import PATH_VALUES, WHO_MAY
from tests.api.office import SOURCES, Office, claim
from tests.api.stores import BACKENDS, empty_store
from tests.api.web.visitors import Visitor

ROLES = ("product-manager", "compliance-reviewer", "underwriter")
RIVAL = {
    name: text.replace("id: prova\n", "id: rivale\n").replace("Polizza di prova", "Polizza Segreto")
    for name, text in SOURCES["prova"].files.items()
}


def held_by(holder, number):
    request = claim(number=number)
    request["certificato"]["assicurato"] = holder
    return request


@pytest.fixture(scope="module", params=BACKENDS)
def office(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("confinement")
    with empty_store(request.param, folder) as url, closing(Office(url, portfolio_folder=folder / "runs")) as office:
        services, everyone = office.services, office.hire("both", *ROLES)
        install_bundled(services.database, {**SOURCES, "rivale": Source(RIVAL)})
        services.certificates.issue(everyone, "prova", held_by("Nostro", "1"))
        for number in ("1", "R2"):
            services.certificates.issue(everyone, "rivale", held_by("Segreto", number))
        services.payments.record(everyone, "R2", "Segreto", Decimal(100), date(2020, 5, 1))
        services.drafts.start(everyone, "rivale", note="Segreto")
        services.reviews.comment(everyone, "rivale", 2, "Segreto")
        services.originals.attach(everyone, services.registry.version(everyone, "rivale", 2), "a.txt", b"Segreto " * 50)
        office.decision_id = office.ask(held_by("Segreto", "R2"), "rivale").decision_id
        office.hire("confined", *ROLES)
        yield office


@pytest.fixture(scope="module")
def client(office):
    """Of a user who began a run under the rival's contract, and was then confined."""
    with TestClient(create_app(office.services), headers=office.headers("confined")) as client:
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(portfolios, "_launch", lambda *_: None)
            started = client.post("/api/v1/rulebooks/rivale/liquidazione/portfolio?name=Segreto", content=b"{}")
        office.run_id = started.json()["id"]
        office.services.users.update(OPERATOR, "confined", contracts=["prova"])
        yield client


def rivals_rows(office):
    with office.services.database.connect() as connection:
        tables = [table for table in SQLModel.metadata.tables.values() if "rulebook_id" in table.c]
        return [
            connection.execute(t.select().where(t.c.rulebook_id == "rivale").order_by(t.c.id)).all() for t in tables
        ]


def test_no_route_or_page_shows_or_changes_another_contract(office, client):
    before, walked = rivals_rows(office), set()
    client.cookies.update({SESSION_COOKIE: office.tokens["confined"], "clausola_form": "browser"})
    theirs = {"rulebook_id": "rivale", "decision_id": office.decision_id, "run_id": office.run_id}
    for route in iter_route_contexts(client.app.routes):
        template = route.path_format or ""
        if not route.methods or template.endswith(("/sessions/current", "/sign-out")):
            continue
        values = PATH_VALUES | theirs | {"number": "2" if "{rulebook_id}" in template else "R2"}
        path = re.sub(r"\{(\w+)\}", lambda name, values=values: values.get(name[1], "1"), template)
        names_theirs = any(value in path for value in (*theirs.values(), "R2"))
        for method in route.methods - {"HEAD"}:
            form = {"data": {"csrf": csrf_token("browser")}} if method == "POST" and "/api/" not in path else {}
            call = WHO_MAY.get(f"{method} {template.removeprefix('/api/v1')}", [{}])[-1] if "/api/" in path else form
            response = client.request(method, path, **call)
            assert response.status_code < 500 and "Segreto" not in response.text, (method, template)
            assert response.status_code >= 400 if names_theirs else "rivale" not in response.text, (method, template)
            walked.add(f"{method} {template.removeprefix('/api/v1')}")
    assert walked >= WHO_MAY.keys() - {"DELETE /sessions/current"}
    assert rivals_rows(office) == before


@pytest.mark.parametrize("path", ["certificates", "decisions", "deadlines", "balances", "versions"])
def test_a_filter_does_not_widen_a_list(client, path):
    assert client.get(f"/api/v1/{path}?rulebook_id=rivale").json()["items"] == []


def test_ones_own_contract_works_as_ever(office, client):
    assert [one["holder"] for one in client.get("/api/v1/certificates?q=1").json()["items"]] == ["Nostro"]
    assert client.post("/api/v1/certificates/1/answers/liquidazione").json()["result"]["indennizzo"] == "800.00"
    assert [total["rulebook_id"] for total in client.get("/api/v1/balances").json()["items"]] == ["prova"]
    assert client.get("/api/v1/audit?action=certificate").json()["items"]
    assert {item["rulebook_id"] for item in client.get("/api/v1/changes").json()["items"]} == {"prova"}
    assert "/rulebooks/prova/liquidazione" in client.get("/openapi.json").text
    draft = office.services.drafts.start(office.manager.within("prova"), "prova")
    office.services.reviews.submit(office.manager.within("prova"), "prova", draft.number)  # it extends a shared part
    office.services.reviews.approve(office.reviewer.within("prova"), "prova", draft.number)
    url = f"/api/v1/rulebooks/prova/versions/{draft.number}/publish"
    assert client.post(url, json={"effective_from": "2030-01-01"}).status_code == 200


def test_a_draft_reaches_no_other_contract(client):
    for body, status in (
        ({"rulebook_id": "rivale"}, 404),
        ({"rulebook_id": "rivale", "files": RIVAL}, 403),
        ({"rulebook_id": "copia", "extends": "rivale", "title": "Copia"}, 404),
    ):
        assert client.post("/api/v1/drafts", json=body).status_code == status
    files = {"rulebook.yaml": 'format: 1\nid: prova\ntitle: T\nversion: "1"\nextends: rivale\n'}
    number = client.post("/api/v1/drafts", json={"rulebook_id": "prova", "files": files}).json()["number"]
    assert client.get(f"/api/v1/rulebooks/prova/versions/{number}/wording?format=md").status_code == 422


def test_whoever_sees_both_says_which_certificate_a_number_means(office, client):
    headers = office.headers("both")
    assert client.get("/api/v1/certificates/1", headers=headers).json()["code"] == "ambiguous_number"
    again = client.post("/api/v1/certificates?rulebook_id=rivale", json=held_by("Segreto", "1"), headers=headers)
    assert client.get(again.headers["Location"], headers=headers).json()["holder"] == "Segreto"
    visitor = Visitor(client.app, office.tokens["both"])
    links = visitor.open("/certificates").html.xpath("//td/a[text()='1']/@href")
    assert ["Segreto" in visitor.open(link).text() for link in links] == [True, False]


def test_keys_are_confined_too(office, client):
    def create(**body):
        return client.post("/api/v1/keys", json={"name": "k", **body}, headers=office.headers("administrator"))

    for refused in ({"contracts": []}, {"contracts": ["prov"]}, {"contracts": ["prova"], "scopes": ["metrics:read"]}):
        assert create(**refused).json()["errors"][0]["path"] == "/contracts"
    headers = {"Authorization": f"Bearer {create(contracts=['rivale']).json()['secret']}"}
    asked = (
        client.post(f"/api/v1/rulebooks/{n}/liquidazione", json=claim(), headers=headers) for n in ("rivale", "prova")
    )
    assert [answer.status_code for answer in asked] == [200, 404]
    patched = client.patch(
        "/api/v1/users/administrator", json={"contracts": ["prova"]}, headers=office.headers("administrator")
    )
    assert patched.status_code == 422


def test_a_key_that_only_writes_reads_nothing_back(office, client):
    key = office.services.keys.create(OPERATOR, "writer", ["certificates:write"])[1]
    headers = {"Authorization": f"Bearer {key}", "Idempotency-Key": "once"}
    url, added = "/api/v1/certificates/1/claims?rulebook_id=prova", {"id": "S9", "importo": 0}
    for _ in range(2):
        written = client.post(url, json=added, headers=headers).json()
        assert (written["revision"], written["holder"], written["facts"]) == (2, "", {})
