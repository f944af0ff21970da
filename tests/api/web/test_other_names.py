"""Rulebooks whose `roles` give names of their own are stored, tried and charted like the bundled ones."""

from pathlib import Path

import pytest
from fastapi.testclient import TestClient

from api.services.bundled import install_bundled
from engine import Source
from tests.api.office import SOURCES

LUGGAGE = Source.from_path(Path(__file__).parents[3] / "examples" / "luggage", "luggage")
BAGS = [{"id": "1", "value": 400, "age": 3}]  # 400 less 25%, less the excess of 50
CLAIM = {"claim": {"reference": "L-7", "passenger": "Test passenger", "flown_on": "2025-05-01", "bags": BAGS}}


@pytest.fixture
def api(one_app, office):
    install_bundled(office.services.database, {"luggage": LUGGAGE})
    return TestClient(one_app, "http://testserver/api/v1", headers=office.headers("underwriter"))


def test_luggage_is_stored_amended_settled_and_found(api, visitor):
    stored = api.post("/certificates?rulebook_id=luggage", json=CLAIM).json()
    assert [stored[key] for key in ("number", "holder", "notified_on")] == ["L-7", "Test passenger", "2025-05-01"]
    assert stored["facts"] == CLAIM
    assert api.post("/certificates/L-7/answers/settlement").json()["result"]["total"] == "250.00"
    assert len(api.get("/decisions?certificate_number=L-7").json()["items"]) == 1
    amended = {"claim": CLAIM["claim"] | {"bags": [BAGS[0] | {"age": 0}]}}
    assert api.put("/certificates/L-7?revision=1", json=amended).status_code == 200
    assert "350.00" in visitor("underwriter").open("/certificates/L-7").text("//*[@id='outcome']")
    assert api.get("/certificates/L-7/claims").json()["items"] == []
    assert api.post("/certificates/L-7/claims", json={"id": "1"}).status_code == 422


def test_the_declared_date_chooses_the_version(api, office):
    files = {
        "rulebook.yaml": LUGGAGE.files["rulebook.yaml"].replace("excess: 50", "excess: 100"),
        "examples.yaml": LUGGAGE.files["examples.yaml"].replace("total: 250", "total: 200"),
    }
    office.publish(office.services.drafts.create(office.manager, files), "2025-05-02")
    later = {"claim": CLAIM["claim"] | {"flown_on": "2025-05-02"}}
    requests = [CLAIM, later, {"claim": {"bags": BAGS}}]
    *dated, undated = api.post("/rulebooks/luggage/settlement/batch", json={"requests": requests}).json()["results"]
    assert [one["result"]["total"] for one in dated] == ["250.00", "200.00"]
    assert [error["path"] for error in undated["errors"]] == ["/claim/flown_on"]


def test_claims_are_stored_under_their_declared_key_and_identifier(api, office):
    def renamed(name):
        text = SOURCES[name].files["rulebook.yaml"].replace("prova", "trial").replace("sinistri", "losses")
        return text.replace("identified_by: id", "identified_by: code").replace("    id: {type", "    code: {type")

    texts = {"trial-base": renamed("prova-base"), "trial": renamed("prova") + "roles: {claims: losses}\n"}
    install_bundled(office.services.database, {n: Source({"rulebook.yaml": text}, n) for n, text in texts.items()})
    api.post("/certificates?rulebook_id=trial", json={"certificato": {"numero": "T", "data_notifica": "2025-01-01"}})
    assert api.post("/certificates/T/claims", json={"code": "A", "importo": 1000}).json()["claim_count"] == 1
    assert api.get("/certificates/T/claims/A").json()["claim"]["importo"] == 1000
    assert api.post("/certificates/T/answers/liquidazione").json()["result"]["indennizzo"] == "800.00"


def test_luggage_is_tried_and_charted(api, manager):
    bars = manager.open("/contracts/luggage/1/try").html.xpath("//ol[@class='cascade']//strong/text()")
    assert [bar.split()[0] for bar in bars] == ["300.00", "250.00"]
    page = manager.open("/compare", like="luggage")
    rows = [row.xpath("*/text()") for row in page.html.xpath("//*[@id='by-damage']//tbody/tr")]
    assert [rows[0], rows[2], rows[10]] == [["0", "0.00"], ["400", "250.00"], ["2000", "800.00"]]
