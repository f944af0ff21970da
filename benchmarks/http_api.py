"""Requests a second and latency of `clausola serve` on loopback, with a key checked and every decision logged.

    python benchmarks/http_api.py                   on a throw-away SQLite store
    .ci/postgres python benchmarks/http_api.py      on a throw-away PostgreSQL

The callers share the machine with the server. Each waits for its answer before it sends the next request.
The server's CPU time leaves out PostgreSQL's own. A release is measured on SQLite only.
"""

import asyncio
import itertools
import json
import random
import statistics
import tempfile
import time
import uuid
from collections.abc import Iterator, Sequence
from contextlib import closing
from pathlib import Path
from typing import NamedTuple

import uvloop
from measuring import ROOT, machine, options, row, table_head
from serving import Server, cpu_seconds, server, store_url
from sqlmodel import func, select

from api.services import Services
from api.settings import Settings
from api.store.tables import Decision

SAMPLE = ROOT / "examples/great-lakes-liquidazione.json"
ROUTE = "/api/v1/rulebooks/great-lakes-2016/liquidazione"
BARE = f"{ROUTE}?trace=false"
LIST_SIZE = 100
WARM_UP_REQUESTS = 200  # enough for each worker to generate its code


class Rate(NamedTuple):
    calls: float  # a second
    cpu: float  # seconds a call
    made: int  # calls in all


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


def measure(name: str, to: Server, messages: Iterator[bytes], connections: int, seconds: float, size: int = 1) -> Rate:
    """Prints a row of the table."""
    warm_up = 0
    while warm_up * size < WARM_UP_REQUESTS:
        warm_up += len(uvloop.run(load(to.port, messages, connections, 0.5))[0])
    cpu = cpu_seconds(to.process)
    latencies, seconds = uvloop.run(load(to.port, messages, connections, seconds))
    cpu, rate = (cpu_seconds(to.process) - cpu) / len(latencies), len(latencies) / seconds
    cuts = statistics.quantiles(latencies, n=100, method="inclusive")
    print(row(name, f"{rate:.0f}", f"{cuts[49] * 1e3:.1f}", f"{cuts[98] * 1e3:.1f}", f"{cpu * 1e3:.2f}"), flush=True)
    return Rate(rate, cpu, warm_up + len(latencies))


def ratio(what: str, one: Rate, other: Rate) -> str:
    return f"{what}: {one.calls / other.calls:.2f} times the rate, {one.cpu / other.cpu:.2f} times the CPU time a call."


def main() -> None:
    parser = options(__doc__, release=True)
    parser.add_argument("--seconds", type=float, help="for each kind of call; by default 10")
    parser.add_argument("--workers", type=int, default=2)
    parser.add_argument("--connections", type=int, default=8)
    given = parser.parse_args()
    effort, requests = (given.connections, given.seconds or (2 if given.quick else 10)), varied_requests(1000)
    lists = [{"requests": requests[n : n + LIST_SIZE]} for n in range(0, len(requests), LIST_SIZE)]
    print(machine(), table_head("call", "calls a second", "p50, ms", "p99, ms", "server's CPU, ms a call"), sep="\n")
    with tempfile.TemporaryDirectory() as folder:
        url = store_url(folder)
        with server(ROOT, url, given.workers, Path(folder, "server.log")) as own:
            traced = measure("with the trace", own, messages_to(ROUTE, own.key, requests), *effort)
            keyed = measure(
                "no trace, `Idempotency-Key`", own, messages_to(BARE, own.key, requests, idempotent=True), *effort
            )
            listed = measure(
                f"a list of {LIST_SIZE}, no trace",
                own,
                messages_to(f"{ROUTE}/batch", own.key, lists),
                *effort,
                LIST_SIZE,
            )
            bare = measure("no trace", own, messages_to(BARE, own.key, requests), *effort)
        notes = [ratio("With the trace against without", traced, bare)]
        if given.release and url.startswith("sqlite"):
            with server(
                given.release, f"sqlite:///{folder}/release.db", given.workers, Path(folder, "release.log")
            ) as old:
                released = measure("no trace, release", old, messages_to(BARE, old.key, requests), *effort)
            notes.append(ratio("Against the release", bare, released))
        with closing(Services.open(Settings(database_url=url))) as services, services.database.read() as session:
            logged = session.exec(select(func.count()).select_from(Decision)).one()
    answered = traced.made + keyed.made + bare.made + LIST_SIZE * listed.made
    print("", *notes, f"{url.partition(':')[0]}: {answered} answers, {logged} decisions in the log.", sep="\n")
    if logged != answered:
        raise SystemExit("They should be equal.")


if __name__ == "__main__":
    main()
