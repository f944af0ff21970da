"""Calls that arrive while others are being served wait, and are then served together, in one trip to a thread."""

import asyncio
from collections.abc import Callable, Sequence
from typing import Generic, TypeVar

from api.errors import Unavailable

Item = TypeVar("Item")
Result = TypeVar("Result")

_MOST_IN_A_BATCH = 32
# A batch costs as much as several calls. Under load, this pause makes batches fuller and saves a third of the work.
_GATHERING_SECONDS = 0.001


class MicroBatcher(Generic[Item, Result]):
    """`serve` blocks, and gives for each item its result or its exception. A lone call waits for nothing."""

    def __init__(self, serve: Callable[[list[Item]], Sequence[Result | Exception]]) -> None:
        self._serve = serve
        # An event loop has an entry while its batches are going on.
        self._waiting: dict[asyncio.AbstractEventLoop, list[tuple[Item, asyncio.Future[Result]]]] = {}
        self._tasks: set[asyncio.Task[None]] = set()

    async def join(self, item: Item) -> Result:
        loop = asyncio.get_running_loop()
        if loop not in self._waiting:
            self._waiting[loop] = []
            task = loop.create_task(self._go_round(loop))
            self._tasks.add(task)
            task.add_done_callback(self._tasks.discard)
        future: asyncio.Future[Result] = loop.create_future()
        self._waiting[loop].append((item, future))
        return await future

    async def _go_round(self, loop: asyncio.AbstractEventLoop) -> None:
        waiting = self._waiting[loop]
        try:
            while taken := waiting[:_MOST_IN_A_BATCH]:
                del waiting[: len(taken)]
                try:
                    results = await loop.run_in_executor(None, self._serve, [item for item, _ in taken])
                except Exception as error:
                    if isinstance(error, Unavailable):  # or each batch in the queue would wait for the store in turn
                        taken += waiting
                        waiting.clear()
                    results = [error] * len(taken)
                for (_, future), result in zip(taken, results, strict=True):
                    if future.cancelled():
                        continue
                    if isinstance(result, Exception):
                        future.set_exception(result)
                    else:
                        future.set_result(result)
                if len(taken) + len(waiting) > 1 and len(waiting) < _MOST_IN_A_BATCH:
                    await asyncio.sleep(_GATHERING_SECONDS)
        finally:
            del self._waiting[loop]
