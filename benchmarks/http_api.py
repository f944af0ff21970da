"""Requests a second and latency of `clausola serve` on loopback, with a key checked and every decision logged.

    python benchmarks/http_api.py                   on a throw-away SQLite store
    .ci/postgres python benchmarks/http_api.py      on a throw-away PostgreSQL

The callers share the machine with the server. Each waits for its answer before it sends the next request.
The server's CPU time leaves out PostgreSQL's own.
"""

import argparse
import asyncio
import itertools
import json
import os
import random
import re
import statistics
import subprocess
import sys
import tempfile
import time
import uuid
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from pathlib import Path

import psutil
import uvloop
from sqlmodel import func, select

from api.services import Services
from api.services.access import OPERATOR
from api.settings import Settings
from api.store.tables import Decision

SAMPLE = Path(__file__).parents[1] / "examples/great-lakes-liquidazione.json"
ROUTE = "/api/v1/rulebooks/great-lakes-2016/liquidazione"
LIST_SIZE = 100


def varied_requests(count: int) -> list[dict[str, object]]:
    chance, requests = random.Random(1), []
    for number in range(count):
        request = json.loads(SAMPLE.read_text())
        request["certificato"]["numero"] = f"2017-{number:05}"
        request["certificato"]["partite"][0]["quantita"] = chance.randint(50, 2000)
        request["sinistri"][0]["danni"][0]["quantita_persa"] = chance.randint(0, 100)
        requests.append(request)
    return requests


def messages_to(path: str, key: str, contents: Sequence[object], *, idempotent: bool = False) -> Iterator[bytes]:
    for body in itertools.cycle([json.dumps(content).encode() for content in contents]):
        headers = f"Host: localhost\r\nAuthorization: Bearer {key}\r\nContent-Length: {len(body)}\r\n"
        if idempotent:
            headers += f"Idempotency-Key: {uuid.uuid4()}\r\n"
        yield f"POST {path} HTTP/1.1\r\n{headers}\r\n".encode() + body


async def caller(port: int, messages: Iterator[bytes], until: float, latencies: list[float]) -> None:
    reader, writer = await asyncio.open_connection("127.0.0.1", port)
    while (started := time.perf_counter()) < until:
        writer.write(next(messages))
        head = await reader.readuntil(b"\r\n\r\n")
        body = await reader.readexactly(int(head.partition(b"content-length: ")[2].partition(b"\r")[0]))
        latencies.append(time.perf_counter() - started)
        if not head.startswith(b"HTTP/1.1 200"):
            raise SystemExit(f"The server refused a request: {body.decode()}")
    writer.close()


async def load(port: int, messages: Iterator[bytes], connections: int, seconds: float) -> tuple[list[float], float]:
    latencies: list[float] = []
    started = time.perf_counter()
    await asyncio.gather(*(caller(port, messages, started + seconds, latencies) for _ in range(connections)))
    return latencies, time.perf_counter() - started


@contextmanager
def server(database_url: str, workers: int, log: Path) -> Iterator[tuple[int, psutil.Process]]:
    command = [str(Path(sys.executable).with_name("clausola")), "serve", "--port=0", f"--workers={workers}"]
    with log.open("w") as output:
        process = subprocess.Popen(command, env={**os.environ, "CLAUSOLA_DATABASE_URL": database_url}, stderr=output)
    try:
        deadline = time.monotonic() + 180
        while log.read_text().count('"worker ready"') < workers:
            if process.poll() is not None or time.monotonic() > deadline:
                raise SystemExit(f"The server did not start:\n{log.read_text()}")
            time.sleep(0.2)
        yield int(re.findall(r"127\.0\.0\.1:(\d+)", log.read_text())[0]), psutil.Process(process.pid)
    finally:
        process.terminate()
        process.wait()


def cpu_seconds(process: psutil.Process) -> float:
    return sum(sum(member.cpu_times()[:2]) for member in [process, *process.children()])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--seconds", type=float, default=10, help="for each kind of call")
    parser.add_argument("--workers", type=int, default=2)
    parser.add_argument("--connections", type=int, default=8)
    options = parser.parse_args()

    with tempfile.TemporaryDirectory() as folder:
        url = os.environ.get("CLAUSOLA_TEST_POSTGRES_URL") or f"sqlite:///{folder}/clausola.db"
        with closing(Services.open(Settings(database_url=url))) as services:
            key, requests = services.keys.create(OPERATOR, "benchmark")[1], varied_requests(1000)
            lists = [{"requests": requests[n : n + LIST_SIZE]} for n in range(0, len(requests), LIST_SIZE)]
            kinds = [
                ("no trace", 1, messages_to(f"{ROUTE}?trace=false", key, requests)),
                ("no trace, Idempotency-Key", 1, messages_to(f"{ROUTE}?trace=false", key, requests, idempotent=True)),
                ("with trace", 1, messages_to(ROUTE, key, requests)),
                (f"list of {LIST_SIZE}, no trace", LIST_SIZE, messages_to(f"{ROUTE}/batch", key, lists)),
            ]
            print(
                f"{url.partition(':')[0]}, {options.workers} workers, {options.connections} connections, "
                f"{os.cpu_count()} cores, load average {os.getloadavg()[0]:.1f} at the start"
            )
            print(f"{'':26}{'calls/s':>9}{'decisions/s':>13}{'p50 ms':>9}{'p99 ms':>9}{'server CPU ms a call':>22}")
            answered = 0
            with server(url, options.workers, Path(folder, "server.log")) as (port, process):
                for name, size, messages in kinds:
                    warm_up, _ = uvloop.run(load(port, messages, options.connections, 1))
                    cpu = cpu_seconds(process)
                    latencies, seconds = uvloop.run(load(port, messages, options.connections, options.seconds))
                    cpu = (cpu_seconds(process) - cpu) / len(latencies)
                    answered += size * (len(warm_up) + len(latencies))
                    rate, cuts = len(latencies) / seconds, statistics.quantiles(latencies, n=100, method="inclusive")
                    print(
                        f"{name:26}{rate:9.0f}{rate * size:13.0f}"
                        f"{cuts[49] * 1e3:9.1f}{cuts[98] * 1e3:9.1f}{cpu * 1e3:22.2f}"
                    )
            with services.database.read() as session:
                logged = session.exec(select(func.count()).select_from(Decision)).one()
    print(f"{answered} answers, {logged} decisions in the log")
    if logged != answered:
        raise SystemExit("They should be equal.")


if __name__ == "__main__":
    main()
