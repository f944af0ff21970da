"""Requests a second and latency of `clausola serve` on loopback, with a key checked and every decision logged.

    python benchmarks/http_api.py                   on a throw-away SQLite store
    .ci/postgres python benchmarks/http_api.py      on a throw-away PostgreSQL

The callers share the machine with the server. Each waits for its answer before it sends the next request.
The kinds of call take short turns, so that they meet the same noise.
The server's CPU time leaves out PostgreSQL's own. A release is measured on SQLite only.
"""

import asyncio
import itertools
import json
import math
import random
import statistics
import tempfile
import time
import uuid
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, closing
from dataclasses import dataclass, field
from pathlib import Path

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
TURN_SECONDS = 0.5
WARM_UP_REQUESTS = 1500  # enough for each worker to generate its code, although one may get few of the connections


@dataclass
class Calls:
    """One kind of call, and what its turns have come to."""

    name: str
    to: Server
    messages: Iterator[bytes]
    size: int = 1  # decisions in each
    latencies: list[float] = field(default_factory=list)
    seconds: float = 0
    cpu: float = 0
    made: int = 0

    def warm_up(self, connections: int) -> None:
        while self.made * self.size < WARM_UP_REQUESTS:
            self.made += len(uvloop.run(load(self.to.port, self.messages, connections, TURN_SECONDS))[0])

    def take_turn(self, connections: int) -> None:
        cpu = cpu_seconds(self.to.process)
        latencies, seconds = uvloop.run(load(self.to.port, self.messages, connections, TURN_SECONDS))
        self.cpu += cpu_seconds(self.to.process) - cpu
        self.latencies += latencies
        self.seconds += seconds
        self.made += len(latencies)

    @property
    def rate(self) -> float:
        return len(self.latencies) / self.seconds

    @property
    def cpu_each(self) -> float:
        return self.cpu / len(self.latencies)

    def as_row(self) -> str:
        cuts = statistics.quantiles(self.latencies, n=100, method="inclusive")
        times = f"{cuts[49] * 1e3:.1f}", f"{cuts[98] * 1e3:.1f}", f"{self.cpu_each * 1e3:.2f}"
        return row(self.name, f"{self.rate:.0f}", *times)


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


def ratio(what: str, one: Calls, other: Calls) -> str:
    rate, cpu = one.rate / other.rate, one.cpu_each / other.cpu_each
    return f"{what}: {rate:.2f} times the rate, {cpu:.2f} times the CPU time a call."


def main() -> None:
    parser = options(__doc__, release=True)
    parser.add_argument("--seconds", type=float, help="for each kind of call; by default 10")
    parser.add_argument("--workers", type=int, default=2)
    parser.add_argument("--connections", type=int, default=8)
    given = parser.parse_args()
    seconds, requests = given.seconds or (2 if given.quick else 10), varied_requests(1000)
    lists = [{"requests": requests[n : n + LIST_SIZE]} for n in range(0, len(requests), LIST_SIZE)]
    print(machine(), table_head("call", "calls a second", "p50, ms", "p99, ms", "server's CPU, ms a call"), sep="\n")
    with tempfile.TemporaryDirectory() as folder, ExitStack() as servers:
        url = store_url(folder)
        own = servers.enter_context(server(ROOT, url, given.workers, Path(folder, "server.log")))
        kinds = traced, bare, *_ = [
            Calls("with the trace", own, messages_to(ROUTE, own.key, requests)),
            Calls("no trace", own, messages_to(BARE, own.key, requests)),
            Calls("no trace, `Idempotency-Key`", own, messages_to(BARE, own.key, requests, idempotent=True)),
            Calls(f"a list of {LIST_SIZE}, no trace", own, messages_to(f"{ROUTE}/batch", own.key, lists), LIST_SIZE),
        ]
        pairs = [("With the trace against without", traced, bare)]
        if given.release and url.startswith("sqlite"):
            store, log = f"sqlite:///{folder}/release.db", Path(folder, "release.log")
            old = servers.enter_context(server(given.release, store, given.workers, log))
            kinds.append(Calls("no trace, release", old, messages_to(BARE, old.key, requests)))
            pairs.append(("Against the release", bare, kinds[-1]))
        for kind in kinds:
            kind.warm_up(given.connections)
        for _ in range(math.ceil(seconds / TURN_SECONDS)):
            for kind in kinds:
                kind.take_turn(given.connections)
        servers.close()
        with closing(Services.open(Settings(database_url=url))) as services, services.database.read() as session:
            logged = session.exec(select(func.count()).select_from(Decision)).one()
    answered, notes = sum(kind.made * kind.size for kind in kinds if kind.to is own), [ratio(*pair) for pair in pairs]
    print(*(kind.as_row() for kind in kinds), sep="\n")
    print("", *notes, f"{url.partition(':')[0]}: {answered} answers, {logged} decisions in the log.", sep="\n")
    if logged != answered:
        raise SystemExit("They should be equal.")


if __name__ == "__main__":
    main()
