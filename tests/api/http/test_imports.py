"""`prova` pays a loss less 20%; its version 2, from 2021, less 25%."""

import json
import time

import pytest

from api.errors import Conflict
from api.services.certificate_rows import facts_of
from api.services.imports import Importer
from tests.api.office import claim

API = "/api/v1"
FILE = """\
Numero;Data di notifica;Sinistro;Importo del danno
A;01/03/2020;S1;1000,00
B;01/03/2021;S1;1000,00
C;01/03/2021;S1;-5
D;;S1;10
"""


def finished(client, response, headers=None):
    assert response.status_code == 202, response.text
    while (run := client.get(response.headers["location"], headers=headers).json())["state"] == "running":
        time.sleep(0.1)
    assert run["state"] == "done", run
    return run


@pytest.fixture
def take(office):
    certificates = office.services.certificates
    rulebook = certificates.rulebook_of(certificates.issue(office.underwriter, "prova", claim())[0])

    def take(*claims, amend=False, **facts):
        request = {"certificato": {"numero": "1", **facts}, "sinistri": list(claims)}
        return Importer(certificates, office.underwriter, rulebook, amend, preview=False).take(request).outcome

    return take


def test_a_preview_is_imported_under_the_versions_in_force_and_an_impact_takes_the_season(office, client):
    office.publish(office.draft(25), "2021-01-01")
    preview = finished(client, client.post(f"{API}/imports?rulebook_id=prova&dry_run=true", content=FILE))
    report = preview["report"]
    assert report["outcomes"] == {"new": 2, "changed": 0, "unchanged": 0, "refused": 2}
    assert [(fault["key"], fault["row"], fault["column"]) for fault in report["faults"]] == [
        ("C", 4, "D"),
        ("D", 5, "B"),
    ]
    assert client.get(f"{API}/certificates").json()["items"] == []

    done = finished(client, client.post(f"{API}/imports/{preview['id']}/confirm"))
    assert done["report"] == report
    assert [client.get(f"{API}/certificates/{n}/balance").json()["due"] for n in "AB"] == ["800.00", "750.00"]
    assert client.post(f"{API}/imports/{done['id']}/confirm").status_code == 409

    feed = client.get(f"{API}/changes").json()
    again = finished(client, client.post(f"{API}/imports?rulebook_id=prova", content=FILE))
    lines = client.get(f"{API}/portfolios/{again['id']}/result").text.splitlines()
    assert [json.loads(line)["outcome"] for line in lines] == ["unchanged", "unchanged", "refused", "refused"]
    assert client.get(f"{API}/changes").json() == feed

    reviewer = office.headers("compliance-reviewer")
    stored = f"{API}/rulebooks/prova/versions/{office.draft(30).number}/impact/stored?notified_from="
    impact = finished(client, client.post(stored + "2021-01-01", headers=reviewer), reviewer)["report"]
    assert (impact["total"]["before"], impact["total"]["after"]) == ("750.00", "700.00")
    assert client.post(stored + "2030-01-01", headers=reviewer).json()["code"] == "no_stored_season"


def test_a_file_adds_to_a_certificate_and_replaces_a_fact_only_if_allowed(office, take):
    assert take({"id": "S1", "importo": "1000.00"}) == "unchanged"
    assert take({"id": "S2"}) == take({"id": "S2", "importo": 5}, assicurato="Azienda") == "changed"
    with pytest.raises(Conflict) as refusal:
        take({"id": "S2", "importo": 6})
    assert [error["path"] for error in refusal.value.errors] == ["/sinistri/0/importo"]
    assert [take({"id": "S2", "importo": 6}, amend=True) for _ in range(2)] == ["changed", "unchanged"]
    assert facts_of(office.services.certificates.get(office.underwriter, "1")) == {
        "certificato": claim()["certificato"] | {"assicurato": "Azienda"},
        "sinistri": [{"id": "S1", "importo": 1000}, {"id": "S2", "importo": 6}],
    }


def test_an_old_file_undoes_neither_a_correction_nor_a_withdrawal(office, take):
    office.services.claims.amend(office.underwriter, "1", 1, "S1", {"id": "S1", "importo": 900})
    assert take({"id": "S1", "importo": 1000}, amend=True) == "unchanged"
    office.services.claims.withdraw(office.underwriter, "1", 2, "S1")
    assert take({"id": "S1", "importo": 900}, amend=True) == "unchanged"
    with pytest.raises(Conflict, match="withdrawn"):
        take({"id": "S1", "importo": 1})
