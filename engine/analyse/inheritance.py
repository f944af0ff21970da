"""Amendments that do not do what their author means: two parents that disagree, and a misspelt name."""

import re
from collections import Counter
from collections.abc import Iterator
from difflib import get_close_matches
from itertools import combinations
from typing import Any, NamedTuple, TypeAlias

from engine.analyse.context import AnalysisContext, formulas_of
from engine.load.extension import own_layer
from engine.load.gained_names import declared
from engine.load.nodes import Map, plain
from engine.load.renaming import SUFFIX
from engine.load.source import Source, bundled_ids
from engine.model.clauses import Clause, Parameter
from engine.model.diagnostics import Diagnostic, Place, Report, nearest
from engine.model.expressions import Constant, walk
from engine.model.messages import Message, Named

Path: TypeAlias = tuple[str, ...]
# A header and the records describe their own rulebook, and articles only arrange the print.
_DECIDES_NOTHING = (
    "format", "id", "title", "version", "abstract", "extends", "effective_from", "issuer", "summary",
    "articles", "default_articles", "clauses", "removes", "sources", "baseline",
)  # fmt: skip
_ALIKE = 0.85  # of two names' letters: a slip of the keyboard, and not a sibling such as a table for another option


class _Setting(NamedTuple):
    value: Any
    place: Place


def inheritance_faults(context: AnalysisContext) -> Iterator[Diagnostic]:
    sources = context.rulebook.sources
    layers = {name: own_layer(source, Report()) for name, source in sources.items()}
    yield from _disagreements(sources, layers)
    *inherited, own = layers.values()
    yield from _taken_names(layers)
    yield from _misspelt_parameters(context, layers)
    yield from _misspelt_declarations(context, own, inherited)


def _taken_names(layers: dict[str, Map]) -> Iterator[Diagnostic]:
    """Where the rulebook loads only because a bundled name gave way. Its author may have meant to amend that."""
    for kind in ("clauses", "others"):
        owners = {name: owner for owner in layers.keys() & bundled_ids() for name, _ in declared(layers[owner], kind)}
        for layer in layers.values():
            for name, place in declared(layer, kind, with_parameters=True):
                if (other := name + SUFFIX) in owners and name not in owners:
                    message = Message("checker.name_taken", name=name, owner=owners[other], other=other)
                    yield Diagnostic("name_taken", message, place)


def _disagreements(sources: dict[str, Source], layers: dict[str, Map]) -> Iterator[Diagnostic]:
    ancestors: dict[str, set[str]] = {}
    for name, source in sources.items():
        ancestors[name] = {further for parent in source.extends for further in (parent, *ancestors[parent])}
    settings = {name: dict(_settings(layer, ())) for name, layer in layers.items()}

    def is_settled(path: Path, *parents: str) -> bool:
        """An heir of both has the last word; an heir of one takes that one's place in the comparison."""
        heirs = (name for name in sources if not ancestors[name].isdisjoint(parents))
        return any(_rival(path, settings[heir], whole_path=True) for heir in heirs)

    for first, second in combinations(sources, 2):
        if first in ancestors[second]:
            continue
        for one, other in ((first, second), (second, first)):
            for path, setting in settings[one].items():
                rival = _rival(path, settings[other], whole_path=one == second)
                if rival and rival.value != setting.value and not is_settled(path, one, other):
                    message = Message(
                        "inheritance.parents_disagree",
                        first=one,
                        second=other,
                        what=".".join(path),
                        place=str(rival.place),
                    )
                    yield Diagnostic("parents_disagree", message, setting.place)


def _settings(node: Map, path: Path) -> Iterator[tuple[Path, _Setting]]:
    """Each thing that a layer replaces whole, as an extension merges it."""
    for key, value, place in node.entries():
        if not path and key in _DECIDES_NOTHING:
            continue
        if isinstance(value, Map) and key != "rows":
            yield from _settings(value, (*path, key))
        else:
            yield (*path, key), _Setting(plain(value), place)


def _rival(path: Path, settings: dict[Path, _Setting], whole_path: bool) -> _Setting | None:
    """The other parent's setting of the same key, or of one that holds it."""
    lengths = range(1, len(path) + whole_path)
    return next((settings[path[:length]] for length in lengths if path[:length] in settings), None)


def _misspelt_parameters(context: AnalysisContext, layers: dict[str, Map]) -> Iterator[Diagnostic]:
    """A parameter that an amendment adds and that its clause never uses."""
    declared = {
        (clause["id"], name)
        for layer in layers.values()
        for clause, _ in layer.listed("clauses")
        for name in clause.section("parameters")
    }
    for amended, changes, _ in (entry for layer in layers.values() for entry in layer.section("amends").entries()):
        if clause := context.contract.clauses.get(amended):
            used = _used_parameters(clause)
            for name, _, place in changes.section("parameters").entries():
                if name in clause.parameters.keys() - used and (amended, name) not in declared:
                    message = Message("inheritance.idle_parameter", name=name, clause=Named(clause.id, clause.title))
                    yield Diagnostic("idle_amendment", message, place, suggestion=nearest(name, used))


def _used_parameters(clause: Clause) -> set[str]:
    wording = (*clause.text.parts, *(clause.finding.message.parts if clause.finding else ()))
    nodes = (node for formula in formulas_of(clause) for node in walk(formula))
    computing = {node.parameter for node in nodes if isinstance(node, Constant) and node.parameter}
    return computing | {part.name for part in wording if isinstance(part, Parameter)}


def _misspelt_declarations(context: AnalysisContext, own: Map, inherited: list[Map]) -> Iterator[Diagnostic]:
    """A table or group that is named only once, and nearly as an inherited one, was meant to replace that one."""
    mentions = Counter(
        word for text in context.rulebook.source.yaml_files.values() for word in re.findall(r"\w+", text)
    )
    for section in ("tables", "groups"):
        known = {name for layer in inherited for name in layer.section(section)}
        for name, spec, place in own.section(section).entries():
            is_idle = name not in known and mentions[name] == 1 and not spec.get("informative")
            if is_idle and (alike := get_close_matches(name, known, 1, _ALIKE)):
                message = Message("inheritance.idle_name", name=name)
                yield Diagnostic("idle_amendment", message, place, suggestion=alike[0])
