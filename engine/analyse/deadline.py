"""When a check must stop: its time is up, or whoever asked for it has left."""

import time
from collections.abc import Callable

_SECONDS_BETWEEN_ASKING = 0.25


class Stopped(Exception):
    """The deadline has passed."""


class Deadline:
    """Without arguments it never passes. `is_abandoned` may be slow: it is asked a few times a second."""

    def __init__(self, seconds: float | None = None, is_abandoned: Callable[[], bool] | None = None) -> None:
        self._end = None if seconds is None else time.monotonic() + seconds
        self._is_abandoned, self._next_asking = is_abandoned, 0.0
        self.has_passed = False

    def check(self) -> None:
        """Raises Stopped once it has passed."""
        now = time.monotonic()
        self.has_passed |= self._end is not None and now >= self._end
        if self._is_abandoned and now >= self._next_asking and not self.has_passed:
            self.has_passed, self._next_asking = self._is_abandoned(), now + _SECONDS_BETWEEN_ASKING
        if self.has_passed:
            raise Stopped
