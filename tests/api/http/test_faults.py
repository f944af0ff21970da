"""A store that is frozen, locked, read-only or full: a quick 503, a `/ready` that says why, and recovery unaided."""

import errno
import socket
import sqlite3
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing, contextmanager, suppress

import psycopg
import pytest
from fastapi.testclient import TestClient
from sqlalchemy import event, make_url

from api.app import create_app
from api.errors import Unavailable
from api.services import Services
from api.services.access import OPERATOR
from api.settings import Settings
from api.store.database import Database
from tests.api.office import claim

SETTLE, READY = "/api/v1/rulebooks/prova/liquidazione", "/api/v1/ready"


@contextmanager
def impatient(office, url=None):
    services = Services(Settings(database_url=url or office.database_url, database_wait_seconds=0.3))
    with TestClient(create_app(services), headers=office.headers("underwriter")) as client:
        assert_recovers(client)
        yield client


def assert_unavailable(client, cause):
    for response in (client.post(SETTLE, json=claim(number="9" * 100)), client.get(READY)):
        assert (response.status_code, response.json()["code"]) == (503, "unavailable")
        assert cause in response.json()["detail"] and response.headers["retry-after"]


def assert_recovers(client):
    assert any(client.get(READY).status_code == 200 for _ in range(30))
    assert any(client.post(SETTLE, json=claim()).status_code == 200 for _ in range(30))


@pytest.fixture
def postgresql(office):
    if office.services.database.is_sqlite:
        pytest.skip("a fault of PostgreSQL")
    with psycopg.connect(office.database_url, autocommit=True) as connection:
        yield connection


class Relay:
    """Stands for the server. Frozen, it keeps its connections open and says nothing, as a stopped process does."""

    def __init__(self, url, stack):
        self.stack, self.target, self.awake = stack, make_url(url), threading.Event()
        self.listener = stack.enter_context(socket.create_server(("127.0.0.1", 0)))
        self.url = self.target.set(port=self.listener.getsockname()[1]).render_as_string(hide_password=False)
        self.awake.set()
        stack.callback(self.awake.set)
        threading.Thread(target=self.accept, daemon=True).start()

    def accept(self):
        with suppress(OSError):
            while True:
                near = self.stack.enter_context(self.listener.accept()[0])
                far = self.stack.enter_context(socket.create_connection((self.target.host, self.target.port)))
                for ends in ((near, far), (far, near)):
                    threading.Thread(target=self.carry, args=ends, daemon=True).start()

    def carry(self, source, sink):
        with suppress(OSError):
            while (data := source.recv(65536)) and self.awake.wait():
                sink.sendall(data)
            sink.shutdown(socket.SHUT_WR)


def test_a_frozen_postgresql(office, postgresql):
    with ExitStack() as stack:
        relay = Relay(office.database_url, stack)
        client = stack.enter_context(impatient(office, relay.url))
        relay.awake.clear()
        assert_unavailable(client, "cannot be reached")
        assert client.get("/api/v1/health").status_code == 200
        relay.awake.set()
        assert_recovers(client)


def test_a_locked_store(office):
    with impatient(office) as client:
        with office.services.database.transaction() as connection:
            if not office.services.database.is_sqlite:
                connection.exec_driver_sql("LOCK TABLE decisions")
            assert_unavailable(client, "locked")
            with ThreadPoolExecutor(60) as pool:
                calls = [pool.submit(client.post, SETTLE, json=claim()) for _ in range(60)]
            assert {call.result().status_code for call in calls} == {503}
        assert_recovers(client)


def test_a_read_only_store_is_still_read(office):
    with impatient(office) as client:
        database = client.app.state.services.database
        statement = "PRAGMA query_only = ON" if database.is_sqlite else "SET default_transaction_read_only = on"

        def read_only(connection, _record):
            connection.execute(statement)

        event.listen(database.engine, "connect", read_only)
        database.engine.dispose()
        assert_unavailable(client, "read-only")
        assert client.get("/api/v1/decisions").status_code == 200
        event.remove(database.engine, "connect", read_only)
        if database.is_sqlite:  # the pragma stood for the file's mode
            database.engine.dispose()
        assert_recovers(client)


def test_a_full_sqlite_file(office):
    if not office.services.database.is_sqlite:
        pytest.skip("a fault of SQLite")
    with impatient(office) as client:
        engine, most_pages = client.app.state.services.database.engine, 1

        @event.listens_for(engine, "checkout")
        def limit(connection: sqlite3.Connection, *_):
            connection.execute(f"PRAGMA max_page_count = {most_pages}")

        answers = (client.post(SETTLE, json=claim()) for _ in range(200))
        assert "disk is full" in next(answer for answer in answers if answer.status_code == 503).json()["detail"]
        assert "disk is full" in client.get(READY).json()["detail"]
        most_pages = 10**6
        assert_recovers(client)


def test_a_full_postgresql(office, postgresql):
    """The server's own error for a file that cannot grow, raised for whatever needs room."""
    with impatient(office) as client:
        postgresql.execute(
            "CREATE FUNCTION no_room() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE disk_full; END $$; "
            "CREATE TRIGGER no_room BEFORE INSERT ON decisions EXECUTE FUNCTION no_room(); "
            "CREATE TRIGGER no_room BEFORE UPDATE ON store_state FOR EACH ROW WHEN (length(NEW.probe) > 8000) "
            "EXECUTE FUNCTION no_room()"
        )
        assert_unavailable(client, "disk is full")
        postgresql.execute("DROP FUNCTION no_room CASCADE")
        assert_recovers(client)


def test_a_full_disk_under_a_temporary_file(client, monkeypatch):
    def no_room(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(client.app.state.services.registry, "rulebooks", no_room)
    assert client.get("/api/v1/rulebooks").status_code == 503


def test_the_urls_connect_timeout_is_respected():
    with socket.create_server(("127.0.0.1", 0)) as silent:
        url = f"postgresql://nobody@127.0.0.1:{silent.getsockname()[1]}/none?connect_timeout=2"
        started = time.monotonic()
        with closing(Database(url, wait_seconds=120)) as database, pytest.raises(Unavailable), database.connect():
            pass
    assert time.monotonic() - started < 60


@pytest.mark.parametrize("path", ["/drafts", "/users", "/rulebooks/prova/versions/1/comments"])
@pytest.mark.parametrize("is_chunked", [False, True])
def test_a_large_body_is_not_parsed_for_a_stranger(client, path, is_chunked):
    body, headers = b"{" * 100_000, {"Authorization": "Bearer clk_none", "Content-Type": "application/json"}
    response = client.post(f"/api/v1{path}", content=iter([body]) if is_chunked else body, headers=headers)
    assert (response.status_code, response.json()["code"]) == (401, "invalid_key")


def test_a_draft_is_not_parsed_without_the_scope(office, client):
    def status(scope):
        key = office.services.keys.create(OPERATOR, "test", [scope])[1]
        headers = {"Authorization": f"Bearer {key}", "Content-Type": "application/json"}
        return client.post("/api/v1/drafts", content=b"{" * 100_000, headers=headers).status_code

    assert (status("evaluate"), status("rulebooks:write")) == (403, 422)
