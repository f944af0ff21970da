"""Makes a request as small and as plain as it can be while it still shows something."""

from collections.abc import Callable, Iterator
from decimal import Decimal
from typing import Any

from engine.analyse.sampling.requests import Request, copied, items_of
from engine.model.things import Thing
from engine.model.types import PERCENT

_MOST_TRIES = 150


def shrunk(request: Request, root: Thing, still_shows: Callable[[Request], bool]) -> Request:
    """`still_shows` must not keep the request that it is given, which goes on changing."""
    request, tries = copied(request), _MOST_TRIES

    def is_kept() -> bool:
        nonlocal tries
        tries -= 1
        return tries >= 0 and still_shows(request)

    def drop_items() -> None:
        for thing, item in reversed(list(items_of(root, request))):
            for listed in (item[child.key] for child in thing.children if isinstance(item.get(child.key), list)):
                _drop_from(listed, is_kept)

    drop_items()
    drop_items()  # an item can go once those that link to it have gone
    for thing, item in items_of(root, request):
        for fact in [fact for fact in thing.facts.values() if fact.name in item and fact not in thing.required_facts]:
            given = item.pop(fact.name)
            if is_kept():
                continue
            item[fact.name] = given
            if isinstance(given, list):
                _drop_from(given, is_kept)
            for plainer in _plainer(given, fact.type == PERCENT) if fact.type.is_numeric and not fact.whole else ():
                item[fact.name] = plainer
                if plainer == given or is_kept():
                    break
                item[fact.name] = given
    drop_items()
    for thing, item in items_of(root, request):
        for child in thing.children:
            if thing.parent and (item.get(child.key) == {} or (item.get(child.key) == [] and child.optional)):
                del item[child.key]
    return request


def _drop_from(listed: list[Any], is_kept: Callable[[], bool]) -> None:
    for position in reversed(range(len(listed))):
        dropped = listed.pop(position)
        if not is_kept():
            listed.insert(position, dropped)


def _plainer(given: Any, is_percent: bool) -> Iterator[int]:
    figure = Decimal(given)
    if not is_percent:
        yield 100
    yield int(round(figure, -figure.adjusted()))
    yield round(figure)
