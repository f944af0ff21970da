"""`clausola serve` in a process of its own, for the benchmarks that call it on loopback."""

import os
import re
import subprocess
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

import psutil
from measuring import clausola

from api.services import Services
from api.services.access import OPERATOR, Role
from api.services.confinement import ALL, GivenContracts
from api.services.sessions import SignedIn


class Server(NamedTuple):
    port: int
    key: str
    process: psutil.Process


def store_url(folder: str) -> str:
    """The throw-away PostgreSQL of `.ci/postgres`, or else a SQLite file."""
    return os.environ.get("CLAUSOLA_TEST_POSTGRES_URL") or f"sqlite:///{folder}/clausola.db"


def signed_in(services: Services, name: str, role: Role, contracts: GivenContracts = ALL) -> SignedIn:
    services.users.create(OPERATOR, name, [role], None, contracts=contracts)
    return services.sessions.open_for(OPERATOR, name)


@contextmanager
def server(checkout: Path, store: str, workers: int, log: Path, **settings: str) -> Iterator[Server]:
    environment = {"CLAUSOLA_DATABASE_URL": store, **settings}
    making = clausola(
        "keys",
        "create",
        "benchmark",
        checkout=checkout,
        env=environment,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
    )
    key, said = making.communicate()
    if making.returncode:
        raise SystemExit(f"No key was made:\n{said}")
    with log.open("w") as output:
        process = clausola(
            "serve", "--port=0", f"--workers={workers}", checkout=checkout, env=environment, stderr=output
        )
    try:
        deadline = time.monotonic() + 180
        while log.read_text().count('"worker ready"') < workers:
            if process.poll() is not None or time.monotonic() > deadline:
                raise SystemExit(f"The server did not start:\n{log.read_text()}")
            time.sleep(0.2)
        yield Server(
            int(re.findall(r"127\.0\.0\.1:(\d+)", log.read_text())[0]), key.strip(), psutil.Process(process.pid)
        )
    finally:
        process.terminate()
        process.wait()


def cpu_seconds(process: psutil.Process) -> float:
    return sum(sum(member.cpu_times()[:2]) for member in [process, *process.children()])
