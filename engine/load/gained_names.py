"""Lets a rulebook keep a name that a bundled rulebook took after the first release: the inherited thing gives way.

Declaring an inherited name also amends it. So this is only done where that cannot be meant: the rulebook does not load
as it stands, or has the name on another thing, where it would take the inherited one's place in the inherited formulas.
"""

import json
from collections.abc import Iterator
from functools import cache

from engine.load.extension import own_layer
from engine.load.nodes import Map
from engine.load.renaming import Names, renamed
from engine.load.source import Source, bundled_ids
from engine.model import data
from engine.model.diagnostics import Place, Report

_RELEASED_NAMES = data.RULEBOOKS / "first-release-names.json"


def lineages_to_try(sources: list[Source]) -> Iterator[list[Source]]:
    """As it stands and, if a name clashes, with the inherited one changed. The first that loads is the rulebook."""
    if not (hides := _hides_a_gained_name(sources)):
        yield sources
    if changed := _giving_way(sources):
        yield changed
    if hides:
        yield sources


def _hides_a_gained_name(sources: list[Source]) -> bool:
    if sources[-1].id in bundled_ids():  # a bundled rulebook was written with all these names in view
        return False
    bundled = [source for source in sources if source.id in bundled_ids()]
    theirs, mine = _fields(bundled), _fields([source for source in sources if source not in bundled])
    hiding = {name for _, name in mine - theirs} & {name for _, name in theirs}
    return bool(hiding and hiding.difference(*(names["others"].split() for names in _released_in(sources))))


def _giving_way(sources: list[Source]) -> list[Source] | None:
    """The same lineage with each clashing name changed in the bundled rulebooks. None if no name clashes."""
    bundled = [source for source in sources[:-1] if source.id in bundled_ids()]
    own = [source for source in sources if source not in bundled]
    released, report = _released_in(sources), Report()
    layers = {source.id: own_layer(source, report) for source in sources}
    if report.diagnostics or not released:
        return None

    def clashing(kind: str) -> frozenset[str]:
        mine = {name for source in own for name, _ in declared(layers[source.id], kind, with_parameters=True)}
        theirs = {name for source in bundled for name, _ in declared(layers[source.id], kind)}
        return frozenset((mine & theirs).difference(*(names[kind].split() for names in released)))

    names = Names(clashing("clauses"), clashing("others"))
    if not any(names):
        return None
    shadowed = {(clause, name) for source in bundled for clause, name, _ in _parameters(layers[source.id])}
    return [renamed(source, names, shadowed) if source in bundled else source for source in sources]


def declared(layer: Map, kind: str, with_parameters: bool = False) -> Iterator[tuple[str, Place]]:
    """Clauses have their ids to themselves, and all other names may meet in a formula."""
    if kind == "clauses":
        yield from ((name, spec.place) for name, spec in _specs(layer) if "id" in spec)
        return
    holders = [layer.section(key) for key in ("things", "choices", "groups", "tables", "readings")]
    holders += [layer.section(key).section(thing) for key in ("facts", "values") for thing in layer.section(key)]
    holders += [layer.section("choices").section(choice).section("options") for choice in layer.section("choices")]
    holders += [spec.section("defines") for _, spec in _specs(layer)]
    yield from ((str(name), place) for holder in holders for name, what, place in holder.entries() if what is not None)
    yield from ((name, place) for _, name, place in _parameters(layer) if with_parameters)


def _fields(sources: list[Source]) -> set[tuple[str, str]]:
    layers = [own_layer(source, Report()) for source in sources]
    sections = [layer.section(key) for layer in layers for key in ("facts", "values")]
    return {(thing, name) for one in sections for thing in one for name, spec in one.section(thing).items() if spec}


def _released_in(sources: list[Source]) -> list[dict[str, str]]:
    """The first release's names in each bundled rulebook that one of the user's own extends."""
    own = [*(source for source in sources[:-1] if source.id not in bundled_ids()), sources[-1]]
    return [_released()[parent] for source in own for parent in source.extends if parent in _released()]


def _specs(layer: Map) -> Iterator[tuple[str, Map]]:
    yield from (
        (str(spec["id"]), spec) for spec, _ in layer.listed("clauses") if isinstance(spec, Map) and "id" in spec
    )
    yield from ((name, spec) for name, spec in layer.section("amends").items() if isinstance(spec, Map))


def _parameters(layer: Map) -> Iterator[tuple[str, str, Place]]:
    for clause, spec in _specs(layer):
        yield from ((clause, str(name), place) for name, _, place in spec.section("parameters").entries())


@cache
def _released() -> dict[str, dict[str, str]]:
    """By rulebook and kind, with all that it inherited."""
    names: dict[str, dict[str, str]] = json.loads(_RELEASED_NAMES.read_text("utf-8"))
    return names
