"""`nominativa` is `prova` with a tax code, which must be well formed, and with the holder in its result."""

import json
import time
import zlib
from contextlib import closing
from datetime import date, timedelta

import pytest
from sqlalchemy import exc
from sqlmodel import SQLModel
from typer.testing import CliRunner

from api.cli.main import app
from api.services.bundled import install_bundled
from api.services.imports import Importer
from api.services.privacy import service
from engine import Source
from tests.api.office import SOURCES, Office, claim
from tests.api.web.visitors import Visitor

API = "/api/v1"
NAME, CODE, NAMESAKES_CODE = "Niccolò D'Àrgenzio", "DRGNCL80A01H501E", "00743110157"
RULEBOOK = """
format: 1
id: nominativa
title: Nominativa
version: "1"
extends: prova-base
roles: {personal: [certificato.codice, sinistro.testimone]}
articles: {Art. 1: {title: Indennizzo, clauses: [quota, indennizzo]}}
facts:
  certificato: {codice: {type: text, label: Codice, formats: [it.codicefiscale, it.iva]}}
  sinistro: {testimone: {type: text, label: Testimone, informative: true}}
clauses:
  - id: quota
    title: Quota
    text: Resta a carico il {{ poco }}, o il {{ tanto }} senza un codice valido.
    parameters: {poco: 20%, tanto: 50%}
    for: certificato
    set: {scoperto: 'if given(codice) and well_formed(codice) and assicurato != "Speciale" then poco else tanto'}
questions:
  liquidazione:
    label: Liquidazione
    about: certificato
    takes: [certificato, sinistri]
    result: {indennizzo: indennizzo, nome: assicurato}
"""


@pytest.fixture
def office(database_url, tmp_path):
    with closing(Office(database_url, portfolio_folder=tmp_path / "runs")) as office:
        install_bundled(office.services.database, {**SOURCES, "nominativa": Source({"rulebook.yaml": RULEBOOK})})
        yield office


def request(number, name=NAME, code=CODE):
    facts = claim(number=number)
    facts["certificato"] |= {"assicurato": name, **({"codice": code} if code else {})}
    facts["sinistri"][0]["testimone"] = f"Teste{number}"
    return facts


def store(client, *facts):
    assert client.post(f"{API}/certificates?rulebook_id=nominativa", json=request(*facts)).status_code == 201
    return client.post(f"{API}/certificates/{facts[0]}/answers/liquidazione").json()["decision"]["id"]


def as_administrator(office, client, action, **body):
    return client.post(f"{API}/holders/{action}", json=body, headers=office.headers("administrator")).json()


def every_byte(office, folder):
    """The files under the test's folder, each row with its trace unpacked, and PostgreSQL's own files."""
    found = [file.read_bytes() for file in folder.rglob("*") if file.is_file()]
    with office.services.database.connect() as connection:
        for table in SQLModel.metadata.tables.values():
            found += [ascii(row).encode() + str(row).encode() for row in connection.execute(table.select())]
        traces = connection.exec_driver_sql("SELECT packed_trace FROM decisions WHERE packed_trace IS NOT NULL")
        found += map(zlib.decompress, traces.scalars())
        if not office.services.database.is_sqlite:
            connection.exec_driver_sql("CHECKPOINT")
            found += connection.exec_driver_sql(
                "SELECT pg_read_binary_file(pg_relation_filepath(oid)) FROM pg_class "
                "WHERE relkind IN ('r', 'i') AND relnamespace = current_schema()::regnamespace"
            ).scalars()
    return b"\n".join(found).lower()


def test_a_holder_is_exported_and_erased_everywhere_and_amounts_replay(office, client, tmp_path):
    decisions, other = (
        [store(client, "1"), store(client, "2", "D'ARGENZIO NICCOLO", None)],
        store(client, "3", "Bianchi", "x"),
    )
    payment = {"id": "P1", "amount": "900", "date": "2020-05-01", "reason": "Accordo con Niccolò"}
    assert client.post(f"{API}/certificates/1/payments", json=payment, headers={"Idempotency-Key": "p"}).is_success
    listed = {"requests": [request("4"), request("5") | {"sinistri": [{"id": "S1", "importo": NAME}]}]}
    answers = client.post(
        f"{API}/rulebooks/nominativa/liquidazione/batch", json=listed, headers={"Idempotency-Key": "b"}
    )
    decisions.append(answers.json()["results"][0]["decision"]["id"])
    upload = f"{API}/rulebooks/nominativa/liquidazione/portfolio?format=xlsx&name=D_Argenzio_Niccolo_2020.jsonl"
    run = client.post(upload, json=request("6"), headers={"Idempotency-Key": "u"}).headers["Location"]
    while client.get(run).json()["state"] == "running":
        time.sleep(0.2)
    traces = (b"rgenzio", b"niccol", CODE.lower().encode(), b"teste1")
    assert all(trace in every_byte(office, tmp_path) for trace in traces)

    exported = as_administrator(office, client, "export", holder=CODE.lower())
    assert [one["number"] for one in exported["certificates"]] == ["1", "2"]
    assert [one["decision_id"] for one in exported["decisions"]] == decisions
    assert exported["certificates"][0]["payments"][0]["amount"] == "900.00"
    assert len(exported["portfolio_runs"]) == 1 and "Bianchi" not in json.dumps(exported)
    counted = as_administrator(office, client, "erase", holder=NAME, dry_run=True)
    assert as_administrator(office, client, "erase", holder=NAME) == counted | {"compacted": True}
    assert (counted["certificates"], counted["decisions"], counted["portfolio_runs"]) == (2, 3, 1)

    left = every_byte(office, tmp_path)
    assert [trace for trace in traces if trace in left] == [] and b"bianchi" in left
    assert all(client.post(f"{API}/decisions/{one}/replay").json()["identical"] for one in (*decisions, other))
    assert [client.get(f"{API}/certificates/{n}/balance").json()["due"] for n in "12"] == ["800.00", "500.00"]
    assert client.get(run).status_code == 404
    (entry,) = office.services.audit.search(office.administrator, action="holder.erase").items
    assert (entry.actor, entry.details["certificates"]) == ("user:administrator", 2)
    for statement in (
        "UPDATE decisions SET request = '{}'",
        "UPDATE decisions SET caller = 'x', erased_at = '2999-01-01'",
        "UPDATE payments SET amount = 1, erased_at = '2999-01-01'",
        "UPDATE certificate_revisions SET facts = '{}' WHERE erased_at IS NOT NULL",
        "DELETE FROM certificate_revisions",
    ):
        with (
            pytest.raises(exc.IntegrityError, match="append-only"),
            office.services.database.transaction() as connection,
        ):
            connection.exec_driver_sql(statement)


def test_what_comes_again_after_an_erasure_brings_no_name_back(office, client):
    store(client, "1")
    first, one = request("1"), f"{API}/certificates/1"
    corrected = {"certificato": first["certificato"] | {"data_notifica": "2020-03-02"}}
    assert client.put(f"{one}?revision=1", json=corrected).is_success
    assert client.delete(f"{one}/claims/S1?revision=2").is_success
    assert as_administrator(office, client, "erase", holder=CODE, compact=False)["certificates"] == 1
    erased = client.get(one).json()

    assert client.post(f"{API}/certificates?rulebook_id=nominativa", json=first).json() == erased
    assert client.put(f"{one}?revision=1", json=corrected).json() == erased
    assert client.post(f"{one}/claims", json=first["sinistri"][0]).json() == erased
    certificates = office.services.certificates
    rulebook = certificates.rulebook_of(certificates.get(office.underwriter, "1"))
    for amend in (False, True):
        assert Importer(certificates, office.underwriter, rulebook, amend, False).take(first).outcome == "unchanged"
    first["certificato"]["data_notifica"] = "2020-03-03"
    assert client.post(f"{API}/certificates?rulebook_id=nominativa", json=first).status_code == 409


def test_a_mistyped_contract_is_not_taken_for_one_without_the_holder(office, client):
    for action, body in (
        ("export", {"holder": NAME}),
        ("erase", {"holder": NAME}),
        ("erase", {"inactive_since": "2020-01-01"}),
    ):
        (error,) = as_administrator(office, client, action, rulebook_id="nominativo", **body)["errors"]
        assert error["path"] == "/rulebook_id" and "nominativa" in error["message"]


def test_a_namesake_is_left_alone_and_no_amount_may_move(office, client):
    for facts in (("1",), ("2", NAME, NAMESAKES_CODE), ("3", NAME, None), ("4", "Speciale", "12345670017")):
        store(client, *facts)
    assert as_administrator(office, client, "erase", holder=NAME)["code"] == "namesakes"
    assert as_administrator(office, client, "erase", holder="Speciale")["code"] == "result_depends"
    assert as_administrator(office, client, "erase", holder=CODE, rulebook_id="prova")["certificates"] == 0
    erased = as_administrator(office, client, "erase", holder=CODE, compact=False)
    assert (erased["certificates"], erased["left"]) == (1, 2)
    assert [one["number"] for one in client.get(f"{API}/certificates?q=argenzio").json()["items"]] == ["3", "2"]


def test_holders_are_erased_after_the_retention_period(office, client, monkeypatch):
    store(client, "1")
    later = date.today() + timedelta(days=3)
    assert as_administrator(office, client, "erase", inactive_since=str(later))["code"] == "invalid"
    environment = {
        "CLAUSOLA_DATABASE_URL": office.database_url,
        "CLAUSOLA_PORTFOLIO_FOLDER": str(office.services.portfolio_folder),
    }
    result = CliRunner().invoke(app, ["holders", "erase", "--inactive-years", "1", "--yes"], env=environment)
    assert (result.exit_code, result.stdout.split()[6]) == (0, "0")
    monkeypatch.setattr(service, "today", lambda _zone: later)
    assert [as_administrator(office, client, "erase", inactive_since=str(later))["holders"] for _ in range(2)] == [1, 0]


def test_the_workbench_counts_before_it_erases(office, client):
    store(client, "1")
    page = (
        Visitor(client.app, office.tokens["administrator"])
        .open("/admin/privacy")
        .send("holder", holder=CODE, do="count")
    )
    assert "Certificates: 1" in page.text() and client.get(f"{API}/certificates/1").json()["holder"] == NAME
    assert "Personal data erased" in page.press("erase").text()
    assert client.get(f"{API}/certificates/1").json()["holder"].startswith("anon")
