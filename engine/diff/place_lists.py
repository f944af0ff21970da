"""What changes in the lists of places."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from engine.diff.changes import Detail
from engine.model.contract import Contract
from engine.model.places import Places
from engine.model.problems import CannotCompute

_MOST = 200


def list_changes(old: Contract, new: Contract) -> Iterator[Detail]:
    for name in dict.fromkeys([*new.places, *old.places]):
        before, after = old.places.get(name), new.places.get(name)
        if before and after and before.identity == after.identity:
            continue
        yield Detail("places", name, before.title if before else None, after.title if after else None)
        if before and after:
            was, now = _entries(before), _entries(after)
            changed = (code for code in {**now, **was} if was.get(code) != now.get(code))
            yield from (Detail("place", code, was.get(code), now.get(code)) for code in islice(changed, _MOST))


def _entries(places: Places) -> dict[str, str]:
    with suppress(CannotCompute):  # `check` reports a list that cannot be read
        return {one.code: ", ".join(filter(None, [one.name, *one.also, one.within])) for one in places.locations}
    return {}
