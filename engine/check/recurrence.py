"""Which values may depend on themselves, through the earlier items of an ordered list."""

from collections.abc import Iterable, Iterator
from enum import Enum, auto
from typing import assert_never

from engine.model import expressions as ex
from engine.model.things import PARENT, Field, Step, Thing, ToManyStep


class _Where(Enum):
    """Where something is read, seen from one item of an ordered list."""

    SAME_ITEM = auto()  # on it, or on what it holds
    EARLIER_ITEM = auto()
    ANYWHERE = auto()


def reads_of_earlier_items(thing: Thing, formulas: dict[Field, list[ex.Expression]]) -> set[tuple[Field, Field]]:
    """The pairs of a value and what it reads that close no circle, since each round of them moves to an earlier item.

    That holds only if nothing else on the round leaves the item: a total over the whole list would lead forward again.
    """
    graph: dict[Field, dict[Field, set[_Where]]] = {}
    for field, own in formulas.items():
        start = _Where.SAME_ITEM if _is_within(field.thing, thing) else _Where.ANYWHERE
        graph[field] = {}
        for used, where in (read for formula in own for read in _reads(formula, (start,), thing)):
            graph[field].setdefault(used, set()).add(where)
    harmless = set()
    for field, reads in graph.items():
        for used in (used for used, places in reads.items() if places == {_Where.EARLIER_ITEM}):
            onward = _reached(graph, used)
            circle = {other for other in onward if field in _reached(graph, other)}
            if not any(_Where.ANYWHERE in graph[one].get(other, ()) for one in circle for other in circle):
                harmless.add((field, used))
    return harmless


def _reached(graph: dict[Field, dict[Field, set[_Where]]], start: Field) -> set[Field]:
    found, pending = {start}, [start]
    while pending:
        further = graph[pending.pop()].keys() - found
        found |= further
        pending += further
    return found


def _reads(node: ex.Expression, frames: tuple[_Where, ...], thing: Thing) -> Iterator[tuple[Field, _Where]]:
    yield from ((field, _Where.ANYWHERE) for field in ex.fields_steering(node))
    item, of_item = _Where.ANYWHERE, tuple[ex.Expression | None, ...]()
    match node:
        case ex.Read(field, frame, route):
            yield field, _moved(frames[frame], route, thing)
        case ex.Fold(over=over, stretch=ex.Stretch(frame, route, False)) if over.thing is thing:
            is_own = _moved(frames[frame], route, thing) is not _Where.ANYWHERE
            item, of_item = _Where.EARLIER_ITEM if is_own else item, (node.body, node.where, node.rank)
        case ex.Fold(over=over) | ex.Aggregate(over=over):
            of_item = node.body, node.where, node.rank if isinstance(node, ex.Fold) else None
            if isinstance(over, ex.Collection):
                item = _moved(frames[over.frame], (*over.route, *over.to_many), thing)
        case ex.Share(over=over):
            item, of_item = _moved(frames[over.frame], (*over.route, *over.to_many), thing), (node.weight, node.where)
        case ex.Constant() | ex.Given() | ex.Variable() | ex.Entry() | ex.Call() | ex.Logic() | ex.Conditional():
            pass
        case ex.Lookup() | ex.Expansion() | ex.AlreadyFails() | ex.Undecided():
            pass
        case _:
            assert_never(node)
    for part in ex.parts(node):
        yield from _reads(part, (*frames, item) if any(part is inner for inner in of_item) else frames, thing)


def _moved(start: _Where, hops: Iterable[Step | ToManyStep], thing: Thing) -> _Where:
    stays_inside = all(hop.slot in (PARENT, hop.target.slot) and _is_within(hop.target, thing) for hop in hops)
    return start if stays_inside else _Where.ANYWHERE


def _is_within(thing: Thing | None, holder: Thing) -> bool:
    return thing is not None and (thing is holder or _is_within(thing.parent, holder))
