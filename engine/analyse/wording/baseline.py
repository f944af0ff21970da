"""Each clause as it was when its text and logic were last accepted as saying the same."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from engine.analyse.context import AnalysisContext, formulas_of
from engine.analyse.records import Record
from engine.analyse.wording.one_sided import Digests, Side, computes, digest_of, digests_of, one_sided_change
from engine.load.extension import laid_over, own_layer
from engine.load.nodes import Map
from engine.load.source import Source
from engine.model.diagnostics import Diagnostic, Place, Report
from engine.model.expressions import Constant, walk
from engine.model.messages import Message

BASELINE = Record(
    "baseline.yaml",
    """\
# Written by `clausola baseline`: digests of each clause's text and logic, as last accepted to say the same.
# `clausola check` reports a clause in which only one of the two has changed since.
baseline: |
""",
)
_LINE = re.compile(r"[\w.]+(?: [\w.]+=[0-9a-f]{8})*")


class Change(NamedTuple):
    side: Side
    place: Place
    since: Message
    is_excusable: bool = True  # not by an inherited exemption, which excused another change


def baseline_of(source: Source) -> dict[str, str]:
    """The file, unless it is up to date. Raises Invalid."""
    layer = own_layer(source, Report())
    digests = {name: digests_of(spec) for name, spec in sorted(_own_specs(layer).items())} | _of_groups(layer)
    lines = (" ".join([name, *map("=".join, parts.items())]) for name, parts in digests.items())
    return BASELINE.written(source, lines)


def one_sided_changes(context: AnalysisContext) -> dict[str, Change]:
    """By clause. An appendix's amendment is compared with its contract, until its own baseline has it."""
    found: dict[str, Change] = {}
    layers = [own_layer(source, Report()) for source in context.rulebook.sources.values()]
    records = [_recorded(layer) for layer in layers]
    for layer, recorded in zip(layers, records, strict=True):
        for name, spec in _own_specs(layer).items():
            if name in recorded and name in context.specs:
                change = one_sided_change(recorded[name], spec, computes(context.specs[name]))
                found |= {name: Change(*change, Message("wording.the_baseline"))} if change else {}
        found = dict(_regrouped(layer, recorded, context)) | found
    accepted = records[-1]
    for contract, old in _amended(context, layers):
        new = context.specs[old["id"]]
        if old["id"] not in accepted and (change := one_sided_change(digests_of(old), new, computes(new))):
            is_inherited = old.section("exempt").get(change.side) == new.section("exempt").get(change.side)
            found[old["id"]] = Change(*change, Message("wording.the_contract", origin=contract), not is_inherited)
    return found


def baseline_faults(context: AnalysisContext) -> Iterator[Diagnostic]:
    lines = str(context.document.get("baseline", "")).splitlines()
    if not all(_LINE.fullmatch(line) for line in lines if line):
        place = context.document.key_places["baseline"]
        yield Diagnostic("bad_record", Message("wording.bad_baseline"), place, "warning")


def _regrouped(layer: Map, recorded: dict[str, Digests], context: AnalysisContext) -> Iterator[tuple[str, Change]]:
    """A group with other members changes the logic of a clause that tests it, and its text only if it prints it."""
    specs = _own_specs(layer)
    for key, now in _of_groups(layer).items():
        name, was = key.partition(".")[2], recorded.get(key, now)
        if was.get("members") == now["members"] or was.get("label") != now["label"]:
            continue
        for clause in context.contract.clauses.values():
            nodes = (node for formula in formulas_of(clause) for node in walk(formula))
            is_tested = any(isinstance(node, Constant) and node.group == name for node in nodes)
            is_printed = re.search(rf"\{{\{{\s*{name}\s*\}}\}}", context.specs[clause.id]["text"])
            text = digests_of(specs[clause.id]).get("text") if clause.id in specs else None
            if is_tested and not is_printed and text == recorded.get(clause.id, {}).get("text"):
                place = layer["groups"].key_places[name]
                yield clause.id, Change("logic", place, Message("wording.the_baseline"))
                break


def _of_groups(layer: Map) -> dict[str, Digests]:
    def members(group: Map, key: str) -> list[str]:
        return sorted(str(name) for name, _ in group.listed(key))

    return {
        f"groups.{name}": {
            "label": digest_of(str(group.get("label", ""))),
            "members": digest_of([members(group, "members"), members(group, "except")]),
        }
        for name, group in sorted(layer.section("groups").items())
        if isinstance(group, Map)
    }


def _own_specs(layer: Map) -> dict[str, Map]:
    """What a part that it extends says is for that part's own baseline."""
    specs = {str(spec["id"]): spec for spec, _ in layer.listed("clauses") if isinstance(spec, Map) and "id" in spec}
    return {str(name): changes for name, changes in layer.section("amends").items() if isinstance(changes, Map)} | specs


def _recorded(layer: Map) -> dict[str, Digests]:
    lines = filter(_LINE.fullmatch, str(layer.get("baseline", "")).splitlines())
    return {name: dict(part.partition("=")[::2] for part in parts) for name, *parts in map(str.split, lines)}


def _amended(context: AnalysisContext, layers: list[Map]) -> Iterator[tuple[str, Map]]:
    """Each clause that an appendix amends, as its contract has it. A shared part is a pattern, and no contract."""
    *ancestors, _ = context.rulebook.sources.values()
    if contracts := [ancestor.id for ancestor in ancestors if not ancestor.abstract]:
        specs: dict[str, Map] = {}
        for layer in layers[:-1]:
            specs |= {spec["id"]: spec for spec, _ in layer.listed("clauses")}
            specs |= {name: laid_over(specs[name], changes) for name, changes in layer.section("amends").items()}
        amended = layers[-1].section("amends")
        yield from ((contracts[-1], specs[name]) for name in amended if name in specs and name in context.specs)
