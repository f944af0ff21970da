"""A store written by release 3ef9ebb opens whole, and its decisions replay."""

import sqlite3
from contextlib import closing

import pytest
from fastapi.testclient import TestClient

from api.app import create_app
from api.services import Services
from api.services.access import OPERATOR
from api.settings import Settings
from api.store.copying import copy_store
from api.store.database import Database
from tests.api.stores import POSTGRES_URL, empty_store

PASSWORD = "a long enough password"


@pytest.fixture(scope="module")
def upgraded(released_bytes, tmp_path_factory):
    file = tmp_path_factory.mktemp("released") / "store.db"
    file.write_bytes(released_bytes)
    with closing(Services.open(Settings(database_url=f"sqlite:///{file}"))) as services:
        yield file, services


@pytest.fixture(scope="module")
def underwriter(upgraded):
    with TestClient(create_app(upgraded[1])) as client:
        signed_in = client.post("/api/v1/sessions", json={"username": "underwriter", "password": PASSWORD})
        client.headers["Authorization"] = f"Bearer {signed_in.json()['token']}"
        yield client


def test_no_row_is_lost_or_changed(upgraded, released_rows):
    with closing(sqlite3.connect(upgraded[0])) as store:
        for table, rows in released_rows.items():
            if rows and table not in ("alembic_version", "sessions"):
                kept = set(store.execute(f"SELECT {', '.join(rows[0])} FROM {table}"))
                assert {tuple(row.values()) for row in rows} <= kept, table


def test_every_decision_replays(underwriter, released_rows):
    assert len(released_rows["decisions"]) > 200
    for row in released_rows["decisions"]:
        replay = underwriter.post(f"/api/v1/decisions/{row['decision_id']}/replay").json()
        assert replay.get("identical"), (row["request"], row["response"], replay)


def test_a_stored_certificate_is_settled_under_its_own_version(underwriter):
    answer = underwriter.post("/api/v1/certificates/2017-0042/answers/liquidazione").json()
    assert (answer["rulebook"]["id"], answer["result"]["indennizzo"]) == ("appendice", "2900.00")
    history = underwriter.get("/api/v1/certificates/2017-0042/history").json()["items"]
    assert [item["action"] for item in history] == ["withdraw_claim", "add_claim", "issue"]


def test_old_audit_entries_know_their_contract(upgraded):
    entries = upgraded[1].audit.search(OPERATOR.within("appendice")).items
    assert {entry.subject for entry in entries} == {"rulebook:appendice/1", "certificate:2017-0042"}


@pytest.mark.skipif(not POSTGRES_URL, reason="needs .ci/postgres")
def test_it_migrates_whole_on_postgresql_too(released_bytes, released_rows, tmp_path):
    (tmp_path / "store.db").write_bytes(released_bytes)
    with empty_store("postgresql", tmp_path) as url:
        with closing(Database(f"sqlite:///{tmp_path}/store.db")) as source, closing(Database(url)) as target:
            copy_store(source, target)  # as the release's own tables
        with closing(Services.open(Settings(database_url=url), bundled=False)) as services:
            with services.database.connect() as connection:
                for table in released_rows.keys() - {"alembic_version"}:
                    kept = connection.exec_driver_sql(f"SELECT id FROM {table}").scalars().all()
                    assert {row["id"] for row in released_rows[table]} == set(kept), table
            actor = services.sessions.sign_in("underwriter", PASSWORD).actor
            assert services.certificates.get(actor, "2017-0042").revision == 3
            assert services.audit.search(OPERATOR.within("appendice"), subject="certificate:2017-0042").items
            for row in released_rows["decisions"][::20]:
                assert services.decisions.replay(actor, row["decision_id"]).identical
