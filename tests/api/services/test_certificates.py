import json
from concurrent.futures import ThreadPoolExecutor
from datetime import date
from decimal import Decimal

import pytest

from api.errors import Conflict, Invalid, NotFound
from api.services.answers import AnswerOptions
from api.services.certificate_rows import facts_of
from tests.api.office import claim


@pytest.fixture
def issue(office):
    return lambda facts, version=None: office.services.certificates.issue(office.underwriter, "prova", facts, version)


@pytest.fixture
def settle(office):
    def settle(number="1", **how):
        outcomes = office.services.certificates.answer(office.underwriter, number, AnswerOptions("liquidazione", **how))
        return json.loads(outcomes.items[0].response)["result"]["indennizzo"]

    return settle


def test_a_certificate_keeps_the_version_that_it_was_issued_with(office, services, issue, settle):
    issue(claim(number="old"))
    office.publish(office.draft(25), "2000-01-01")
    issue(claim(number="new"))
    issue(claim(number="named"), version="1")
    services.certificates.amend(
        office.underwriter, "old", 1, {"certificato": claim("2024-01-01", "old")["certificato"]}
    )
    services.publishing.retire(office.manager, "prova", 1)
    assert [settle(number) for number in ("old", "new", "named")] == ["800.00", "750.00", "800.00"]
    with pytest.raises(Conflict, match="retired"):
        issue(claim(number="late"), version="1")


def test_claims_change_the_settlement_and_history_keeps_each_state(office, services, issue, settle):
    actor = office.underwriter
    issue({"certificato": claim()["certificato"]})
    services.claims.add(actor, "1", {"id": "S1", "importo": 1000})
    services.claims.add(actor, "1", {"id": "S2", "importo": 500})
    assert settle() == "1200.00"
    services.claims.amend(actor, "1", 3, "S2", {"id": "S2", "importo": 100})
    assert settle() == "880.00"
    services.claims.withdraw(actor, "1", 4, "S1")
    assert settle() == "80.00"
    history = services.certificates.history(actor, "1").items[::-1]
    assert [[c["importo"] for c in facts_of(state)["sinistri"]] for state in history] == [
        [],
        [1000],
        [1000, 500],
        [1000, 100],
        [100],
    ]
    assert [d.certificate_revision for d in services.decisions.search(actor, certificate_number="1").items] == [5, 4, 3]
    assert len(services.audit.search(office.reviewer, subject="certificate:1").items) == 5


def test_a_certificate_without_claims_is_owed_nothing(issue, settle):
    issue({"certificato": claim()["certificato"]})
    assert settle() == "0.00"


def test_identical_resubmission_is_idempotent_and_a_different_one_conflicts(office, services, issue):
    assert [issue(claim())[1] for _ in range(2)] == [True, False]
    assert services.claims.add(office.underwriter, "1", {"id": "S1", "importo": 1000}).revision == 1
    with pytest.raises(Conflict):
        issue(claim(loss=5))
    with pytest.raises(Conflict):
        services.claims.add(office.underwriter, "1", {"id": "S1", "importo": 5})


def test_a_stale_amendment_conflicts(office, services, issue):
    issue(claim())
    services.claims.add(office.underwriter, "1", {"id": "S2", "importo": 1})
    with pytest.raises(Conflict, match="revision 2, not 1"):
        services.certificates.amend(office.underwriter, "1", 1, {"certificato": claim("2020-04-01")["certificato"]})


def test_concurrently_added_claims_are_all_kept(office, services, issue, settle):
    issue(claim(loss=0))
    with ThreadPoolExecutor(5) as pool:
        list(
            pool.map(lambda n: services.claims.add(office.underwriter, "1", {"id": f"N{n}", "importo": 100}), range(10))
        )
    assert settle() == "800.00"


def test_wrong_facts_are_refused_at_their_place_and_nothing_is_stored(office, services, issue):
    for facts, path in [
        (claim(loss=-1), "/sinistri/0/importo"),
        (claim(number=None), "/certificato/numero"),
        (claim(number="1/claims"), "/certificato/numero"),
        (claim(None), "/certificato/data_notifica"),
        (claim("yesterday"), "/certificato/data_notifica"),
        (claim() | {"rinnovo": {}}, "/rinnovo"),
        (claim() | {"sinistri": [{"importo": 1}]}, "/sinistri/0/id"),
        (claim() | {"sinistri": "none"}, "/sinistri"),
        ({"certificato": claim()["certificato"] | {"colore": "blu"}}, "/certificato/colore"),
        ({}, "/certificato"),
    ]:
        with pytest.raises(Invalid) as refusal:
            issue(facts)
        assert [error["path"] for error in refusal.value.errors] == [path]
    assert services.certificates.search(office.underwriter).items == []


def test_a_missing_fact_can_come_later(issue, settle):
    issue(claim() | {"sinistri": [{"id": "S1"}]})
    with pytest.raises(Invalid) as refusal:
        settle()
    assert [(e["code"], e["path"]) for e in refusal.value.errors] == [("missing_fact", "/sinistri/0/importo")]


def test_certificate_number_and_claim_id_cannot_be_amended(office, services, issue):
    issue(claim())
    with pytest.raises(Invalid, match="keeps its number"):
        services.certificates.amend(office.underwriter, "1", 1, {"certificato": claim(number="2")["certificato"]})
    with pytest.raises(Invalid, match="keeps its id"):
        services.claims.amend(office.underwriter, "1", 1, "S1", {"id": "S2", "importo": 1})
    with pytest.raises(NotFound):
        services.claims.withdraw(office.underwriter, "1", 1, "S2")


def test_a_body_cannot_replace_the_stored_facts(office, services, issue):
    issue(claim())
    with pytest.raises(Invalid, match="comes from the store"):
        services.certificates.answer(office.underwriter, "1", AnswerOptions("liquidazione"), b'{"sinistri": []}')


def test_numbers_stay_exact(office, services, issue):
    loss = Decimal("1000.123456789012345678901234567")
    issue(claim(loss=loss))
    assert services.claims.get(office.underwriter, "1", "S1")[1]["importo"] == loss


def test_search_ignores_case_and_accents_and_takes_wildcards_literally(office, services, issue):
    for number, holder, day in (("A-1", "Società di prova", "2020-01-01"), ("B_2", "Azienda 100%", "2021-01-01")):
        issue({"certificato": {"numero": number, "assicurato": holder, "data_notifica": day}})

    def found(**filters):
        return [certificate.number for certificate in services.certificates.search(office.reviewer, **filters).items]

    assert found() == ["B_2", "A-1"]
    assert found(text="PROVA societa") == found(text="a-1") == found(notified_to=date(2020, 1, 1)) == ["A-1"]
    assert found(text="%") == found(text="_") == found(notified_from=date(2020, 1, 2)) == ["B_2"]
