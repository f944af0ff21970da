"""A series has one item for each day, or number, from its first to its last. Any other is refused by date."""

from itertools import pairwise
from typing import Any

from engine.model.calendar import as_date
from engine.model.messages import Message, Named
from engine.model.problems import INVALID_FACT, MISSING_FACT, Problem, pointer
from engine.model.things import PATH, Fact, Instance
from engine.model.types import DATE


def is_consecutive(items: list[Instance], slot: int) -> bool:
    keys = {item[slot] for item in items}
    return not items or len(keys) == len(items) == max(keys) - min(keys) + 1


def series_problems(key: Fact, items: list[Instance], path: str) -> list[Problem]:
    problems, first_with = [], dict[Any, Instance]()
    for item in (item for item in items if key.slot in item):
        if (first := first_with.setdefault(item[key.slot], item)) is not item:
            problems.append(
                Problem(INVALID_FACT, pointer(item[PATH], key.name), given_twice(key, item[key.slot], first))
            )
    if all(key.slot in item for item in items):  # otherwise a gap may be the item whose date cannot be read
        gaps = ((before, after) for before, after in pairwise(sorted(first_with)) if after - before > 1)
        problems += [gap_in_series(key, path, before + 1, after - 1) for before, after in gaps]
    return problems


def given_twice(key: Fact, value: Any, first: Instance) -> Message:
    return Message("sequences.repeated", fact=Named(key.name, key.label), key=_written(key, value), first=first[PATH])


def gap_in_series(key: Fact, path: str, start: Any, end: Any) -> Problem:
    thing, first, last = Named(key.thing.key, key.thing.label), _written(key, start), _written(key, end)
    if first == last:
        return Problem(MISSING_FACT, path, Message("sequences.one_missing", thing=thing, first=first))
    return Problem(MISSING_FACT, path, Message("sequences.many_missing", thing=thing, first=first, last=last))


def _written(key: Fact, value: Any) -> str:
    return as_date(value).isoformat() if key.type == DATE else str(value)
