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
from engine.portfolio.reading.portfolio import OBJECTS_BETWEEN_COLLECTIONS
from engine.portfolio.running.ordered import in_order

_PARCELS_FOR_EACH_WORKER = 3
_work: Callable[[Any], Any]  # in a worker


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def on_cores(work: Callable[[Any], Any], parcels: Iterator[Any], workers: int) -> Generator[Any, None, None]:
    start = list(islice(parcels, workers + 1))
    if workers == 1 or len(start) <= 2:
        yield from map(work, chain(start, parcels))
        return
    # A forked worker has the rulebook compiled already, but forking is safe only without other threads.
    can_fork = sys.platform == "linux" and threading.active_count() == 1
    if can_fork:
        yield work(start.pop(0))  # which generates the rulebook's code, once for them all
        gc.collect()  # or each worker would inherit what reading the tables left behind
        can_fork = threading.active_count() == 1
    workers = min(workers, len(start))
    pool = ProcessPoolExecutor(workers, multiprocessing.get_context("fork" if can_fork else "spawn"), _begin, (work,))
    try:
        yield from in_order(
            lambda parcel: pool.submit(_do, parcel), chain(start, parcels), lambda: workers * _PARCELS_FOR_EACH_WORKER
        )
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
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _do(parcel: Any) -> Any:
    return _work(parcel)
