"""Each clause as it was when its text and logic were last accepted as saying the same."""

from collections.abc import Iterator
from typing import NamedTuple

from engine.analyse.context import AnalysisContext
from engine.analyse.records import Record
from engine.analyse.wording.one_sided import Digests, Side, computes, digests_of, one_sided_change
from engine.load.extension import laid_over, own_layer
from engine.load.nodes import Map
from engine.load.source import Source
from engine.model.diagnostics import Place, Report
from engine.model.messages import Message

BASELINE = Record(
    "baseline.yaml",
    """\
# Written by `clausola baseline`: digests of each clause's text and logic, as last accepted to say the same.
# `clausola check` reports a clause in which only one of the two has changed since.
baseline: |
""",
)


class Change(NamedTuple):
    side: Side
    place: Place
    since: Message
    is_excusable: bool = True  # not by an inherited exemption, which excused another change


def baseline_of(source: Source) -> dict[str, str]:
    """The file, unless it is up to date. Raises Invalid."""
    specs = _own_specs(own_layer(source, Report()))
    lines = (
        " ".join([name, *(f"{part}={digest}" for part, digest in digests_of(spec).items())])
        for name, spec in sorted(specs.items())
    )
    return BASELINE.written(source, lines)


def one_sided_changes(context: AnalysisContext) -> dict[str, Change]:
    """By clause."""
    found: dict[str, Change] = {}
    for source in context.rulebook.sources.values():
        if BASELINE.file in source.files:
            layer = own_layer(source, Report())
            recorded = dict(_read(str(layer.get("baseline", ""))))
            for name, spec in _own_specs(layer).items():
                if name in recorded and name in context.specs:
                    change = one_sided_change(recorded[name], spec, computes(context.specs[name]))
                    found |= {name: Change(*change, Message("wording.the_baseline"))} if change else {}
    for contract, old in _amended(context):
        new = context.specs[old["id"]]
        if change := one_sided_change(digests_of(old), new, computes(new)):
            is_inherited = old.section("exempt").get(change.side) == new.section("exempt").get(change.side)
            found[old["id"]] = Change(*change, Message("wording.the_contract", origin=contract), not is_inherited)
    return found


def _own_specs(layer: Map) -> dict[str, Map]:
    """What a part that it extends says is for that part's own baseline."""
    specs = {str(spec["id"]): spec for spec, _ in layer.listed("clauses") if isinstance(spec, Map) and "id" in spec}
    return {str(name): changes for name, changes in layer.section("amends").items() if isinstance(changes, Map)} | specs


def _read(recorded: str) -> Iterator[tuple[str, Digests]]:
    for name, *parts in (line.split() for line in recorded.splitlines() if line.strip()):
        yield name, dict(part.partition("=")[::2] for part in parts)


def _amended(context: AnalysisContext) -> Iterator[tuple[str, Map]]:
    """Each clause that an appendix amends, as its contract has it. A shared part is a pattern, and no contract."""
    *ancestors, source = context.rulebook.sources.values()
    if contracts := [ancestor.id for ancestor in ancestors if not ancestor.abstract]:
        specs: dict[str, Map] = {}
        for layer in (own_layer(ancestor, Report()) for ancestor in ancestors):
            specs |= {spec["id"]: spec for spec, _ in layer.listed("clauses")}
            specs |= {name: laid_over(specs[name], changes) for name, changes in layer.section("amends").items()}
        amended = own_layer(source, Report()).section("amends")
        yield from ((contracts[-1], specs[name]) for name in amended if name in specs and name in context.specs)
