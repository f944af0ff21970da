import pytest

from api.services.bundled import install_bundled
from tests.engine.sources.greenhouses import RULEBOOK, TEXT, as_word, pinned, rulebook_of

FIRST, SECOND = (f"/api/v1/rulebooks/serre/versions/{number}" for number in (1, 2))


@pytest.fixture
def reviewer(office, client):
    install_bundled(office.services.database, {"serre": rulebook_of(sources=pinned()).source})
    client.headers.update(office.headers("compliance-reviewer"))
    assert client.get(f"{FIRST}/sources").json()["code"] == "no_original"
    assert client.put(f"{FIRST}/original", content=TEXT, params={"name": 'polizza "è".txt'}).status_code == 200
    return client


def items(client, version):
    return {item["item"]: item for item in client.get(f"{version}/sources").json()["items"]}


def tick(client, version, key):
    return client.put(f"{version}/ticks/{key}", json={"digest": items(client, version)[key]["digest"]})


def ticked(client, version):
    return {key for key, item in items(client, version).items() if item["tick"]}


def test_an_original_is_attached_downloaded_replaced_and_detached(reviewer):
    file = reviewer.get(f"{FIRST}/original")
    assert (file.text, file.headers["content-type"]) == (TEXT, "application/octet-stream")
    assert file.headers["content-disposition"] == "attachment; filename*=UTF-8''polizza%20%22%C3%A8%22.txt"
    refused = reviewer.put(f"{FIRST}/original", content=b"\x89PNG", headers={"Accept-Language": "it"})
    assert (refused.status_code, "scansione" in refused.json()["detail"]) == (422, True)
    assert reviewer.get(f"{FIRST}/original").text == TEXT
    reviewer.put(f"{FIRST}/original", content=as_word(), params={"name": "polizza.docx"})
    report = reviewer.get(f"{FIRST}/sources").json()
    assert (report["original"]["name"], report["unexplained"], report["explained"]) == ("polizza.docx", 0, 3)
    assert [reviewer.delete(f"{FIRST}/original").status_code for _ in range(2)] == [204, 404]


def test_a_change_to_either_side_clears_only_its_own_tick(office, reviewer):
    every = {"clause:oggetto", "clause:quota", "clause:avviso", "clause:caldaie", "table:calo", "term:Serra"}
    assert {tick(reviewer, FIRST, key).status_code for key in every} == {200}
    draft = office.services.drafts.start(office.manager, "serre")
    assert ticked(reviewer, SECOND) == every
    changed = RULEBOOK.replace("round(min(perdita - perdita", "round(min(perdita + perdita")  # the same wording
    changed = changed.replace("2: 35", "2: 36").replace("Una copertura", "Un riparo") + "# A comment.\n"
    office.services.drafts.save(office.manager, "serre", 2, draft.revision, {"rulebook.yaml": changed})
    reviewer.put(f"{SECOND}/original", content=TEXT.replace("e conserva i", "e non conserva i"))
    assert ticked(reviewer, SECOND) == {"clause:oggetto", "clause:caldaie"}
    assert items(reviewer, SECOND)["clause:quota"]["cleared_tick"]["reviewer"] == "user:compliance-reviewer"
    assert reviewer.delete(f"{SECOND}/ticks/clause:oggetto").status_code == 204
    assert (ticked(reviewer, SECOND), ticked(reviewer, FIRST)) == ({"clause:caldaie"}, every)


def test_ticks_that_are_refused(office, reviewer):
    assert reviewer.put(f"{FIRST}/ticks/clause:quota", json={"digest": "old"}).json()["code"] == "edit_conflict"
    assert reviewer.put(f"{FIRST}/ticks/clause:none", json={"digest": "old"}).status_code == 404
    reviewer.put(f"{FIRST}/original", content=TEXT[: TEXT.index("CONDIZIONI SPECIALI")])
    assert tick(reviewer, FIRST, "clause:caldaie").json()["code"] == "no_source"
    office.services.drafts.start(office.hire("both", "product-manager", "compliance-reviewer"), "serre")
    reviewer.headers.update(office.headers("both"))
    assert tick(reviewer, SECOND, "clause:quota").json()["code"] == "own_work"


def test_only_the_reviewers_edition_quotes_the_original(reviewer):
    tick(reviewer, FIRST, "clause:quota")
    edition = reviewer.get(f"{FIRST}/wording", params={"edition": "reviewer"}).text
    assert "Un quinto di ogni perdita" in edition and "compliance-reviewer" in edition
    assert "Un quinto" not in reviewer.get(f"{FIRST}/wording").text
