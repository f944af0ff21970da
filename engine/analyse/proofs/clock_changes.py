"""When a time zone changes its clocks.

To the prover a time is its minutes on the local clock, bent so that it never stands still or runs back: a skipped
hour is spread over the hours that follow it, and a repeated one squeezed. Outside those stretches it is exact.
"""

from dataclasses import dataclass
from datetime import UTC, datetime, timedelta, tzinfo
from functools import cache

from engine.model import limits
from engine.operations.solver import DAY

_LAST_YEAR = 2045  # the zones' database only repeats one rule from here on
_MINUTE = timedelta(minutes=1)


@dataclass(frozen=True)
class ClockChanges:
    largest_shift: int  # between any two offsets from UTC, in minutes
    stretches: frozenset[tuple[int, int]]  # of the day, in which the clocks have ever changed: first minute, length

    def is_steady(self, clock: int) -> bool:
        """Midnight always is, since a day starts at its first instant."""
        return clock % DAY == 0 or not any(0 < (clock - first) % DAY < length for first, length in self.stretches)


@cache
def clock_changes(zone: tzinfo) -> ClockChanges:
    def offset(moment: datetime) -> int:
        return (moment.astimezone(zone).utcoffset() or timedelta()) // _MINUTE

    moment, week = datetime(limits.FIRST_YEAR - 100, 1, 1, tzinfo=UTC), timedelta(days=7)
    offsets, stretches = {before := offset(moment)}, set()
    while moment.year < _LAST_YEAR:
        if (after := offset(moment + week)) != before:
            early, late = moment, moment + week
            while late - early > _MINUTE:
                middle = early + (late - early) // _MINUTE // 2 * _MINUTE
                early, late = (middle, late) if offset(middle) == before else (early, middle)
            first = (late.hour * 60 + late.minute + min(before, after)) % DAY
            stretches.add((first, (after - before) * 2 if after > before else before - after))
            offsets.add(before := after)
        moment += week
    return ClockChanges(max(offsets) - min(offsets), frozenset(stretches))
