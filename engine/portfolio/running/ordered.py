"""What the runners share: a few parcels are out at a time, and their results are taken in order."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from typing import Any


def in_order(submit: Callable[[Any], Any], parcels: Iterable[Any], room: Callable[[], int]) -> Iterator[Any]:
    """`submit` gives a future. Memory holds `room()` parcels, however many there are."""
    out: deque[Any] = deque()
    for parcel in parcels:
        out.append(submit(parcel))
        while len(out) > room():
            yield out.popleft().result()
    while out:
        yield out.popleft().result()
