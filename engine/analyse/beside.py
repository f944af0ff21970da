"""Starts a piece of a check, to be collected later: here and at once, or on another core."""

import multiprocessing
import signal
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import Connection
from typing import Protocol, TypeVar

Found = TypeVar("Found")


class Beside(Protocol):
    def __call__(self, work: Callable[[], Found]) -> Callable[[], Found]: ...


def at_once(work: Callable[[], Found]) -> Callable[[], Found]:
    found = work()
    return lambda: found


def in_a_fork(work: Callable[[], Found]) -> Callable[[], Found]:
    """What it finds must pickle. If the fork fails in any way, the work is done here, where its error can be seen."""
    if sys.platform != "linux" or threading.active_count() > 1:  # forking is safe only without other threads
        return at_once(work)
    context = multiprocessing.get_context("fork")
    receiving, sending = context.Pipe(duplex=False)
    process = context.Process(target=_send, args=(work, sending, receiving), daemon=True)
    with sending, suppress(OSError):
        process.start()

    def collected() -> Found:
        with receiving, suppress(EOFError, OSError):
            found: Found = receiving.recv()
            process.join()
            return found
        return work()

    return collected


def _send(work: Callable[[], object], sending: Connection, receiving: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    receiving.close()  # or it would wait for ever to write to a parent that was killed
    with suppress(Exception):
        sending.send(work())
