"""Real servers, on loopback."""

import itertools
import json
import os
import re
import signal
import socket
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path

import httpx2
import psutil
import pytest

from api.web.page_context import SESSION_COOKIE
from tests.api.office import PASSWORD, Office, claim

SETTLE = "/api/v1/rulebooks/prova/liquidazione"
CLAUSOLA = Path(sys.executable).with_name("clausola")
SAMPLE = Path(__file__).parents[3] / "examples/great-lakes-liquidazione.json"
# The command itself, less the seconds that compiling the real contracts takes.
WITHOUT_BUNDLED = "import api.services, api.cli.main; api.services.bundled_sources = dict; api.cli.main.app()"
# A check that goes on for as long as its deadline allows.
WITH_ENDLESS_CHECKS = f"""
import os, sys, time
from engine.analyse import Deadline

def endlessly(deadline, check=Deadline.check):
    while deadline._is_abandoned:
        check(deadline)
        print("checking", file=sys.stderr)
        time.sleep(0.1)

Deadline.check = endlessly
os.environ["CLAUSOLA_MAX_CHECK_SECONDS"] = "3600"
{WITHOUT_BUNDLED}
"""


def eventually(find):
    for _ in range(1200):
        if found := find():
            return found
        time.sleep(0.1)
    raise TimeoutError


class Server:
    def __init__(self, process, log):
        self.process, self.log = process, log
        self.url = eventually(self.announced)

    def announced(self):
        assert self.process.poll() is None, self.log.read_text()
        found = re.search(r"is at (http://127\.0\.0\.1:\d+)", self.log.read_text())
        return found and found[1]

    def client(self, headers=None):
        """One connection, and so one worker."""
        limits = httpx2.Limits(keepalive_expiry=None)
        return httpx2.Client(base_url=self.url, headers=headers, timeout=120, limits=limits, trust_env=False)

    def worker_of(self, response):
        pattern = rf'"pid":(\d+),"request_id":"{response.headers["x-request-id"]}"'
        return eventually(lambda: re.search(pattern, self.log.read_text()))[1]

    def kill(self):
        with suppress(ProcessLookupError):
            os.killpg(self.process.pid, signal.SIGKILL)
        self.process.wait()


@contextmanager
def serving(folder, database_url, *options, command=(sys.executable, "-c", WITHOUT_BUNDLED)):
    environment = {**os.environ, "CLAUSOLA_DATABASE_URL": database_url, "TMPDIR": str(folder)}
    with (folder / "server.log").open("w") as log:
        arguments = [*command, "serve", "--port", "0", *options]
        process = subprocess.Popen(arguments, cwd=folder, env=environment, stderr=log, start_new_session=True)
    try:
        yield Server(process, folder / "server.log")
    finally:
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
        process.wait()


@pytest.fixture
def office(database_url):
    with closing(Office(database_url)) as office:
        yield office


def test_first_start_prints_working_key_and_setup_commands(tmp_path):
    with serving(tmp_path, "", command=[CLAUSOLA]) as server, server.client() as client:
        assert client.get("/api/v1/ready").status_code == 200
        printed = server.log.read_text()
        make_key = re.search(r"KEY=\$\((.+)\)", printed)[1]
        key = subprocess.run(make_key, shell=True, cwd="/", capture_output=True, text=True, check=True).stdout.strip()
        answer = client.post(
            "/api/v1/rulebooks/great-lakes-2016/liquidazione",
            content=SAMPLE.read_bytes(),
            headers={"Authorization": f"Bearer {key}"},
        )
        assert answer.json()["result"]["indennizzo"] == "2900.00"
        assert 'name="token"' in client.get(re.search(r"open (\S+/setup)", printed)[1]).text
        setup = json.loads(re.search(r"-d '(.+)'", printed)[1])
        attempts = (setup, setup | {"password": PASSWORD}, setup | {"password": PASSWORD})
        assert [client.post("/api/v1/setup", json=body).status_code for body in attempts] == [422, 201, 403]
        server.process.send_signal(signal.SIGINT)
        assert server.process.wait(60) == 0
        assert "Traceback" not in server.log.read_text()
        assert not (tmp_path / "clausola.db-wal").exists()


def test_a_taken_port_is_a_clear_refusal(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = str(taken.getsockname()[1])
        result = subprocess.run([CLAUSOLA, "serve", "--port", port], cwd=tmp_path, capture_output=True, text=True)
    assert (result.returncode, list(tmp_path.iterdir())) == (1, [])
    assert f"port {port}: Address already in use" in result.stderr


def test_what_one_worker_publishes_the_other_serves_at_once(office, tmp_path):
    office.approve(office.draft(25))
    with serving(tmp_path, office.database_url, "--workers", "2") as server, ExitStack() as stack:
        by_worker = {}

        def reach_both_workers():
            for client in by_worker.values():
                client.get("/api/v1/health")  # or the server closes the idle connection
            client = stack.enter_context(server.client(office.headers("product-manager")))
            by_worker[server.worker_of(client.get("/api/v1/health"))] = client
            return len(by_worker) == 2

        eventually(reach_both_workers)
        one, other = by_worker.values()
        assert [client.post(SETTLE, json=claim()).json()["result"]["indennizzo"] for client in (one, other)] == [
            "800.00"
        ] * 2
        published = one.post("/api/v1/rulebooks/prova/versions/2/publish", json={"effective_from": "2020-01-01"})
        answer = other.post(SETTLE, json=claim())
        assert answer.json()["result"]["indennizzo"] == "750.00"
        assert server.worker_of(published) != server.worker_of(answer)
        metrics = one.get("/api/v1/metrics", headers=office.headers("administrator")).text
        assert 'clausola_decisions_total{question="liquidazione",rulebook="prova",version="1"} 2.0' in metrics


def test_a_server_killed_while_writing_has_lost_nothing_that_it_acknowledged(office, tmp_path):
    acknowledged, numbers, enough = {}, itertools.count(), threading.Event()

    def ask_until_it_dies(server, with_key):
        with server.client(office.headers("underwriter")) as client, suppress(httpx2.TransportError):
            while (number := next(numbers)) < 20_000:
                headers = {"Idempotency-Key": str(number)} if with_key else {}
                answer = client.post(SETTLE, json=claim(loss=number), headers=headers).json()
                acknowledged[answer["decision"]["id"]] = answer["result"]
                if len(acknowledged) >= 150:
                    enough.set()

    with serving(tmp_path, office.database_url, "--workers", "2") as server, ThreadPoolExecutor(8) as pool:
        callers = [pool.submit(ask_until_it_dies, server, n % 2) for n in range(8)]
        enough.wait(120)
        server.kill()
    for caller in callers:
        caller.result()

    office.close()  # so that the store is opened afresh, as the next start would
    assert 150 <= len(acknowledged) < 20_000
    for decision_id, result in acknowledged.items():
        assert json.loads(office.services.decisions.get(office.underwriter, decision_id).response)["result"] == result


def test_a_check_stops_when_its_caller_leaves(office, tmp_path):
    draft, token = office.draft(25), office.tokens["product-manager"]
    version, page = f"/api/v1/rulebooks/prova/versions/{draft.number}", f"/contracts/prova/{draft.number}"
    headers = f"Host: localhost\r\nAuthorization: Bearer {token}\r\nCookie: {SESSION_COOKIE}={token}\r\n"
    with_body = "Content-Type: application/json\r\nContent-Length: 2\r\nIdempotency-Key: k\r\n\r\n{}"
    calls = [
        (f"POST {version}/check", "\r\n"),
        (f"POST {version}/check", with_body),
        (f"POST {version}/submit", with_body),
        (f"GET {version}/diff", "\r\n"),
        (f"GET {page}/findings", "\r\n"),
        (f"GET {page}/differences", "\r\n"),
    ]
    with serving(tmp_path, office.database_url, command=(sys.executable, "-c", WITH_ENDLESS_CHECKS)) as server:

        def last_line():
            return server.log.read_text().splitlines()[-1]

        for call, rest in calls:
            with socket.create_connection(("127.0.0.1", int(server.url.rpartition(":")[2]))) as caller:
                caller.sendall(f"{call} HTTP/1.1\r\n{headers}{rest}".encode())
                eventually(lambda: last_line() == "checking")
            eventually(lambda: '"event":"request"' in last_line())
        assert "request failed" not in server.log.read_text()
    assert office.services.registry.version(office.manager, "prova", draft.number).state == "draft"


def test_workers_end_with_a_killed_master_and_free_the_port(tmp_path):
    with serving(tmp_path, "", "--workers", "2") as server:
        eventually(lambda: server.log.read_text().count("worker ready") == 2)
        children = psutil.Process(server.process.pid).children()
        server.process.kill()

        def has_ended(child):
            with suppress(psutil.NoSuchProcess):
                return child.status() == psutil.STATUS_ZOMBIE
            return True

        eventually(lambda: all(map(has_ended, children)))
        socket.create_server(("127.0.0.1", int(server.url.rpartition(":")[2]))).close()
