"""A change to a clause's logic that leaves its text as it was, or the reverse."""

from collections.abc import Iterator
from typing import Any, Literal, TypeAlias

from engine.analyse.context import AnalysisContext
from engine.load.extension import laid_over, lineage, merged_document, own_layer
from engine.load.nodes import Map
from engine.load.source import bundled_source
from engine.model.diagnostics import Report

Side: TypeAlias = Literal["logic", "text"]


def changed_side(old: Map, new: Map) -> Side | None:
    """A parameter is in both, so changing one changes both."""
    same_text, same_logic = _words(old["text"]) == _words(new["text"]), _logic(old) == _logic(new)
    if same_text:
        return None if same_logic else "logic"
    computes = any(key in new for key in ("set", "finding"))
    return (
        "text"
        if computes and same_logic and _written(old.get("parameters")) == _written(new.get("parameters"))
        else None
    )


def earlier_clauses(context: AnalysisContext) -> Iterator[tuple[str, Map]]:
    """Each clause as the contract had it that this rulebook amends, or of which it is an edited copy.

    A shared part is a pattern for contracts to word and complete, and no contract itself.
    """
    *ancestors, source = context.rulebook.sources.values()
    original = bundled_source(source.id)
    if original and str(original.header.get("version")) == context.rulebook.version:
        originals = lineage(original, bundled_source, Report())
        if [one.digest for one in originals] != [one.digest for one in (*ancestors, source)]:
            yield from ((source.id, spec) for spec in merged_document(originals, Report())["clauses"])
    elif contracts := [ancestor.id for ancestor in ancestors if not ancestor.abstract]:
        specs: dict[str, Map] = {}
        for layer in (own_layer(ancestor, Report()) for ancestor in ancestors):
            specs |= {spec["id"]: spec for spec, _ in layer.listed("clauses")}
            specs |= {name: laid_over(specs[name], changes) for name, changes in layer.section("amends").items()}
        amended = own_layer(source, Report()).section("amends")
        yield from ((contracts[-1], specs[name]) for name in amended if name in specs)


def _logic(spec: Map) -> object:
    finding = spec.section("finding")
    return (
        [_written(condition) for condition, _ in spec.listed("when")],
        _written(spec.get("set")),
        sorted(name for name, _ in spec.listed("overrides")),
        sorted(name for name, _ in finding.listed("in")),
        finding.get("severity"),
    )


def _written(node: Any) -> object:
    return (
        {key: _written(value) for key, value in node.items()} if isinstance(node, Map) else "".join(str(node).split())
    )


def _words(text: str) -> list[str]:
    return text.replace("{{", " ").replace("}}", " ").split()
