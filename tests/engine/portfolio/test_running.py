"""The output is the same wherever the work is done."""

import socket
import subprocess
import sys
from contextlib import ExitStack

import distributed
import pytest

from engine.errors import Unavailable
from engine.portfolio import batch as batches
from engine.portfolio.running import cluster
from tests.engine.portfolio.files import claims, row

CLAIMS = claims(*(row(f"{number:04}", persa=str(40 + number % 65)) for number in range(650)))


@pytest.fixture(autouse=True)
def small_parcels(monkeypatch):
    monkeypatch.setattr(batches, "PARCEL_BYTES", 2_000)


@pytest.fixture
def alone(batch):
    done = batch(CLAIMS, format="csv")
    # Ten times over: 20 to 80 points of 10,000 euro, and four losses above 100%.
    assert (done.summary["totals"][0]["total"], done.summary["refused"]) == ("3050000.00", 40)
    return done


def test_on_several_cores(batch, alone):
    shares = []
    done = batch(CLAIMS, format="csv", workers=2, progress=lambda stage, share: shares.append((stage, share)))
    assert (done.output, done.summary) == (alone.output, alone.summary)
    answering = [share for stage, share in shares if stage == "answering"]
    assert len(answering) > 20
    assert answering == sorted(answering)
    assert answering[-1] == 1


def test_on_a_cluster_that_loses_a_worker(batch, alone, tmp_path):
    with ExitStack() as stack:
        local = distributed.LocalCluster(
            n_workers=0, host="127.0.0.1", scheduler_port=0, dashboard_address=None, silence_logs=50
        )
        address = stack.enter_context(local).scheduler_address
        call = [sys.executable, "-m", "distributed.cli.dask_worker", address, "--host", "127.0.0.1", "--nthreads", "1"]
        call += ["--no-nanny", "--no-dashboard", "--local-directory", tmp_path]
        workers = [stack.enter_context(subprocess.Popen(call, stderr=subprocess.DEVNULL)) for _ in range(2)]
        for worker in workers:
            stack.callback(worker.kill)
        local.wait_for_workers(2, timeout=120)
        left = []

        def kill_one(stage, share):
            if stage == "answering" and share > 0.3 and workers[0].poll() is None:
                workers[0].kill()
                workers[0].wait()
                left.append(1 - share)

        done = batch(CLAIMS, format="csv", scheduler=address, progress=kill_one)
        assert left[0] > 0.5
        assert len(local.scheduler.workers) == 1
    assert (done.output, done.summary) == (alone.output, alone.summary)


def test_a_scheduler_that_does_not_answer_is_named(batch, monkeypatch):
    monkeypatch.setattr(cluster, "_CONNECT_SECONDS", 0.2)
    with socket.socket() as unheard:
        unheard.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{unheard.getsockname()[1]}"
        with pytest.raises(Unavailable, match=f"No Dask scheduler answers at {address}"):
            batch(CLAIMS, scheduler=address)
