"""Calls that arrive while others are being served wait, and are then served together, in one trip to a thread."""

import asyncio
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Generic, TypeVar

from api.errors import Unavailable

Item = TypeVar("Item")
Result = TypeVar("Result")

_MOST_IN_A_BATCH = 32
# A batch costs as much as several calls. Under load, the next one waits this long for as many callers as there were.
_GATHERING_SECONDS = 0.003


@dataclass
class _Queue(Generic[Item, Result]):
    waiting: list[tuple[Item, asyncio.Future[Result]]] = field(default_factory=list)
    expected: int = 0
    is_full: asyncio.Event = field(default_factory=asyncio.Event)

    def add(self, item: Item, future: asyncio.Future[Result]) -> None:
        self.waiting.append((item, future))
        if len(self.waiting) == self.expected:
            self.is_full.set()

    async def gather(self, expected: int) -> None:
        if 1 < expected > len(self.waiting):
            self.expected = expected
            self.is_full.clear()
            timer = asyncio.get_running_loop().call_later(_GATHERING_SECONDS, self.is_full.set)
            await self.is_full.wait()
            timer.cancel()


class MicroBatcher(Generic[Item, Result]):
    """`serve` blocks, and gives for each item its result or its exception. A lone call waits for nothing."""

    def __init__(self, serve: Callable[[list[Item]], Sequence[Result | Exception]]) -> None:
        self._serve = serve
        # An event loop has an entry while its batches are going on.
        self._queues: dict[asyncio.AbstractEventLoop, _Queue[Item, Result]] = {}
        self._tasks: set[asyncio.Task[None]] = set()

    async def join(self, item: Item) -> Result:
        loop = asyncio.get_running_loop()
        if loop not in self._queues:
            self._queues[loop] = _Queue()
            task = loop.create_task(self._go_round(loop))
            self._tasks.add(task)
            task.add_done_callback(self._tasks.discard)
        future: asyncio.Future[Result] = loop.create_future()
        self._queues[loop].add(item, future)
        return await future

    async def _go_round(self, loop: asyncio.AbstractEventLoop) -> None:
        queue = self._queues[loop]
        waiting = queue.waiting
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
                await queue.gather(min(len(taken) + len(waiting), _MOST_IN_A_BATCH))
        finally:
            del self._queues[loop]
