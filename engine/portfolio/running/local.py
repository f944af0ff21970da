"""On the cores of this machine."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Generator, Iterator
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from itertools import chain, islice
from typing import Any

from engine.errors import Unavailable
from engine.model.messages import Message
from engine.portfolio.collector import seldom_collected
from engine.portfolio.running.ordered import in_order

_PARCELS_FOR_EACH_WORKER = 3
_LOTS_WORTH_A_FORK, _FORKS_KEPT_BUSY = 16, 2
_work: Callable[[Any], Any]  # in a worker


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def on_cores(work: Callable[[Any], Any], parcels: Iterator[Any], workers: int) -> Generator[Any, None, None]:
    start = list(islice(parcels, workers + 1))
    if workers == 1 or len(start) <= 2:
        yield from map(work, chain(start, parcels))
        return
    if _can_fork():  # a forked worker has the rulebook compiled already
        yield work(start.pop(0))  # which generates the rulebook's code, once for them all
        gc.collect()  # or each worker would inherit what reading the tables left behind
    yield from _in_pool(work, chain(start, parcels), min(workers, len(start)), "fork" if _can_fork() else "spawn")


def on_forks(work: Callable[[Any], Any], lots: Iterator[Any], workers: int) -> Generator[Any, None, None]:
    """For light work, which would not pay for starting Python again: without forks it is done in this process."""
    start = list(islice(lots, _LOTS_WORTH_A_FORK))
    if workers == 1 or len(start) < _LOTS_WORTH_A_FORK or not _can_fork():
        yield from map(work, chain(start, lots))
    else:
        yield from _in_pool(work, chain(start, lots), min(workers, _FORKS_KEPT_BUSY), "fork")


def _can_fork() -> bool:
    """It is safe only without other threads."""
    return sys.platform == "linux" and threading.active_count() == 1


def _in_pool(work: Callable[[Any], Any], parcels: Iterator[Any], workers: int, method: str) -> Iterator[Any]:
    pool = ProcessPoolExecutor(workers, multiprocessing.get_context(method), _begin, (work,))
    try:
        yield from in_order(lambda one: pool.submit(_do, one), parcels, lambda: workers * _PARCELS_FOR_EACH_WORKER)
    except BrokenProcessPool as error:
        raise Unavailable(Message("portfolio.worker_killed")) from error
    finally:
        pool.shutdown(cancel_futures=True)


def _begin(work: Callable[[Any], Any]) -> None:
    global _work
    _work = work
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent decides how an interrupted run ends
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    gc.freeze()  # the rulebook lives as long as the process


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _do(parcel: Any) -> Any:
    with seldom_collected():
        return _work(parcel)
