"""One pass over a portfolio."""

from collections import deque
from collections.abc import Callable, Generator, Iterator
from contextlib import closing
from dataclasses import dataclass
from functools import partial
from typing import TypeVar

from engine.portfolio.mappings.model import Mapping
from engine.portfolio.reading.portfolio import Parcel, Portfolio, Progress
from engine.portfolio.running.cluster import on_cluster
from engine.portfolio.running.local import cores, on_cores, on_forks

Part = TypeVar("Part")

# About a fifth of a second of work. A trace is fifty times the size of its request, so its parcels are smaller.
PARCEL_BYTES, TRACED_PARCEL_BYTES = 192 * 1024, 32 * 1024


@dataclass(frozen=True)
class RunOptions:
    """`decimal_mark` settles a figure such as 1.234, which is otherwise refused.

    `language` is that of the result's messages: by default the rulebook's in a spreadsheet, and English in JSON Lines.
    """

    decimal_mark: str = ""
    workers: int | None = None
    scheduler: str | None = None
    progress: Progress = lambda stage, share: None
    language: str = ""
    mapping: Mapping | None = None


def read(portfolio: Portfolio, running: RunOptions) -> None:
    """With the help of this machine's other cores, even if a cluster is to answer."""
    portfolio.read(partial(on_forks, workers=running.workers or cores()))


def parts(
    work: Callable[[Parcel], Part], portfolio: Portfolio, size: int, running: RunOptions
) -> Generator[Part, None, None]:
    """What `work` makes of each parcel, in order. Close it, so that the workers end."""
    shares: deque[float] = deque()

    def parcels() -> Iterator[Parcel]:
        for parcel, share in portfolio.parcels(size):
            shares.append(share)
            yield parcel

    running.progress("answering", 0)
    if running.scheduler:
        results = on_cluster(work, parcels(), running.scheduler)
    else:
        results = on_cores(work, parcels(), running.workers or cores())
    with closing(results):
        for result in results:
            yield result
            running.progress("answering", shares.popleft())
    running.progress("writing", 1)
