"""`prova` pays the losses less 20%. What runs keep is in a folder, so one kind of store is enough."""

import json
import os
import time
from datetime import timedelta

import pytest

from api.services.portfolios import limits, service
from tests.api.office import claim
from tests.engine.portfolio.files import as_lines, sheets_of

PROVA = "/api/v1/rulebooks/prova"
CLAIMS = "Numero;Sinistro;Importo del danno\n01;S1;€ 1.000,00\n02;S1;molto\n01;S2;500\n".encode("cp1252")


@pytest.fixture
def database_url(tmp_path):
    return f"sqlite:///{tmp_path}/clausola.db"


@pytest.fixture
def never_ending(monkeypatch):
    """Its value is the descriptors that stand for the runners: closing one is what a kill does."""
    held = []
    monkeypatch.setattr(service, "_launch", lambda folder, inherited, *_: held.extend(map(os.dup, inherited)))
    yield held
    for descriptor in held:
        os.close(descriptor)


def upload(client, content=CLAIMS, **query):
    return client.post(f"{PROVA}/liquidazione/portfolio", content=content, params=query)


def ended(client, started):
    assert started.status_code == 202, started.text
    while (run := client.get(started.headers["Location"]).json())["state"] == "running":
        time.sleep(0.1)
    return run, started.headers["Location"]


def test_a_spreadsheet_is_answered_kept_for_its_owner_and_deleted(client, office, tmp_path):
    run, url = ended(client, upload(client, name="C:\\dati\\sinistri.csv", format="xlsx"))
    report = run["report"]
    assert (run["files"], report["answered"], report["totals"][0]["total"]) == (["sinistri.csv"], 1, "1200.00")
    assert [report["faults"][0][name] for name in ("key", "row", "column")] == ["02", 3, "C"]
    assert sheets_of(client.get(f"{url}/result").content)["Risultati"][1] == ["01", "", "Calcolato", 1200]
    assert not list(tmp_path.rglob("upload-*"))
    for other in ("product-manager", "compliance-reviewer"):
        assert client.get(f"{url}/result", headers=office.headers(other)).status_code == 404
    assert client.delete(url).status_code == 204
    assert (client.get(url).status_code, list(tmp_path.rglob("result"))) == (404, [])


def test_an_unreadable_file_fails_with_its_cause(client):
    run, url = ended(client, upload(client, b"a;b\n", name="x.csv"))
    assert (run["state"], run["error"][:32]) == ("failed", "x.csv: none of the first 50 rows")
    assert client.get(f"{url}/result").status_code == 409


def test_reviewer_can_read_the_impact_of_a_draft(client, office):
    office.draft(25)
    client.headers.update(office.headers("product-manager"))
    content = as_lines(claim(), claim(number="2", loss=9000))  # the second is at the limit either way
    run, url = ended(client, client.post(f"{PROVA}/versions/2/impact", content=content))
    assert [run["report"]["total"][name] for name in ("before", "after", "lose")] == ["5800.00", "5750.00", 1]
    client.headers.update(office.headers("compliance-reviewer"))
    first = json.loads(client.get(f"{url}/result").text.splitlines()[0])
    assert (first["difference"], first["causes"][0]["id"]) == ("-50.00", "quota_a_carico")
    assert client.delete(url).status_code == 403


def test_bad_uploads_are_refused_before_a_run_starts(client, office, never_ending):
    def refusal(response):
        return response.status_code, response.json()["code"]

    assert refusal(upload(client, b""))[0] == 422
    outsize = {"Content-Length": str(limits.UPLOAD_BYTES + 1)}
    assert client.post(f"{PROVA}/liquidazione/portfolio", content=CLAIMS, headers=outsize).status_code == 413
    assert client.post(f"{PROVA}/domanda/portfolio", content=CLAIMS).status_code == 404
    first = client.post(f"{PROVA}/versions/1/impact", content=CLAIMS, headers=office.headers("product-manager"))
    assert refusal(first) == (409, "no_baseline")
    office.publish(office.draft(25), "2021-01-01")
    assert refusal(upload(client)) == (422, "version_needed")
    assert [upload(client, version=2).status_code for _ in range(limits.RUNS_AT_ONCE + 1)] == [202, 202, 429]


def test_a_run_expires(client, never_ending, monkeypatch, tmp_path):
    url, later = upload(client).headers["Location"], service.now() + timedelta(days=15)
    assert len(client.get("/api/v1/portfolios").json()["items"]) == 1
    monkeypatch.setattr(service, "now", lambda: later)
    assert (client.get(url).status_code, client.get("/api/v1/portfolios").json()["items"]) == (404, [])
    assert not list(tmp_path.rglob("upload-*"))


def test_template_download(client):
    workbook = client.get(f"{PROVA}/liquidazione/template")
    assert sheets_of(workbook.content)["Sinistri"] == [["Numero", "Sinistro", "Importo del danno (€)"]]
    assert client.get(f"{PROVA}/rinnovo/template?format=csv").text == "\ufeffRinnovo;Tasso precedente (%)\r\n"


def test_a_run_killed_with_its_server_is_seen_as_failed_at_once(client, never_ending):
    url = upload(client).headers["Location"]
    assert client.get(url).json()["state"] == "running"
    os.close(never_ending.pop())
    assert client.get(url).json()["state"] == "failed"


def test_a_mapping_is_proposed_and_then_sent_with_its_file(client):
    own = b"Rif;Sinistro;Migliaia\n01;S1;1,5\n"
    proposal = client.post(f"{PROVA}/liquidazione/mapping", content=own).text

    def sent(mapping):
        return client.post(f"{PROVA}/liquidazione/portfolio", files={"file": ("a.csv", own), "mapping": ("m", mapping)})

    assert (sent(proposal).status_code, sent(proposal).json()["errors"][0]["code"]) == (422, "unconfirmed_mapping")
    mapping = "columns: {Rif: certificato.numero, Migliaia: {fact: sinistro.importo, times: 1000}}"
    run, _ = ended(client, sent(mapping))
    assert (run["files"], run["report"]["totals"][0]["total"]) == (["a.csv"], "1200.00")
    assert client.post(f"{PROVA}/liquidazione/portfolio", files={"other": own}).status_code == 422
