"""Lets a rulebook keep a name that a bundled rulebook took after the first release: the inherited thing gives way.

It is only tried on a rulebook that does not load as it stands, since declaring an inherited name also amends it.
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


def giving_way(sources: list[Source]) -> list[Source] | None:
    """The same lineage with each clashing name changed in the bundled rulebooks. None if no name clashes."""
    bundled = [source for source in sources[:-1] if source.id in bundled_ids()]
    own = [source for source in sources if source not in bundled]
    released = [_released()[parent] for source in own for parent in source.extends if parent in _released()]
    report = Report()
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
