"""The process that runs one uploaded portfolio, so that neither its time nor its memory is the server's."""

import os
import shutil
import signal
import sys
import threading
import time
import traceback
from pathlib import Path
from typing import Any

from api.errors import ClausolaError
from api.services.portfolios import folder as files
from api.services.portfolios import limits
from api.services.portfolios.folder import Job, RunOrder, Status, read, write
from api.services.portfolios.importing import run_import
from api.services.portfolios.kept_requests import keeping
from engine import RulebookError
from engine.model import Message, message_of
from engine.portfolio import Comparison, RunOptions, atomic_write, run_batch, run_impact

_BEAT_SECONDS = 1
_TOO_LONG = Message("runs.too_long", minutes=limits.RUN_SECONDS // 60)


class _Run:
    def __init__(self, folder: Path) -> None:
        self._folder, self._status, self._ended = folder, Status(), threading.Event()

    def run(self) -> None:
        beating = threading.Thread(target=self._beat, daemon=True)
        beating.start()
        try:
            write(self._folder / files.REPORT, self._report())
            last = Status("done", "writing", 1)
        except (ClausolaError, RulebookError) as error:
            last = Status("failed", error=message_of(error))
        except KeyboardInterrupt:
            last = Status("failed", error=files.STOPPED)
        except Exception as error:
            # The place without the message, which may quote a row.
            print(
                f"A portfolio failed: {type(error).__name__}",
                *traceback.format_tb(error.__traceback__),
                file=sys.stderr,
            )
            cause = str(error.strerror) if isinstance(error, OSError) else Message("runs.see_log")
            last = Status("failed", error=Message("runs.failed", cause=cause))
        self._ended.set()
        beating.join()
        self._end(last)

    def _report(self) -> dict[str, Any]:
        job = Job(self._folder, RunOrder(**read(self._folder / files.ORDER)), self._status)
        order, rulebooks, inputs, format = job.order, files.rulebooks_in(self._folder), job.inputs, job.format
        running = RunOptions(order.decimal_mark, progress=self._note, language=order.language, mapping=job.mapping)
        with atomic_write(self._folder / files.RESULT) as file:
            if order.kind in files.IMPORTS:
                return run_import(self._folder, order, rulebooks[0], inputs, file, running)
            if order.kind == "batch":
                with keeping(self._folder) as keep:
                    return run_batch(rulebooks[0], order.question, inputs, file, format, running, keep=keep)
            return run_impact(Comparison(rulebooks[0], rulebooks[1], order.question), inputs, (file, format), running)

    def _note(self, stage: str, share: float) -> None:
        self._status = Status("running", stage, round(share, 3))

    def _beat(self) -> None:
        deadline = time.monotonic() + limits.RUN_SECONDS
        while not self._ended.wait(_BEAT_SECONDS):
            if time.monotonic() > deadline:
                self._end(Status("failed", error=_TOO_LONG))
                os._exit(1)
            try:
                write(self._folder / files.STATUS, self._status)
            except FileNotFoundError:  # its owner deleted it; the workers end with this process
                os._exit(0)

    def _end(self, status: Status) -> None:
        shutil.rmtree(self._folder / files.SCRATCH, ignore_errors=True)
        if self._folder.exists():
            write(self._folder / files.STATUS, status)


if __name__ == "__main__":
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    if hasattr(os, "nice"):
        os.nice(10)  # single answers come first
    _Run(Path(sys.argv[1])).run()
