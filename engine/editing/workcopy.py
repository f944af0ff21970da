"""A draft's files, edited as the one document that the engine makes of them and of all that they extend."""

from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any

from engine import Diagnostic, RulebookError, Source
from engine.editing.splice import nodes_of, same, with_data
from engine.errors import Invalid
from engine.load.attachments import is_attachment
from engine.load.extension import lineage
from engine.load.merged import merged
from engine.load.nodes import Items, Map, Text, plain
from engine.load.source import MAIN_FILE, Resolver, is_examples_file
from engine.model.diagnostics import Place, Report
from engine.model.messages import Message

Path = tuple[str, ...]  # such as ("clauses", its id, "parameters", a name) or ("tables", a name, "rows")


class Workcopy:
    """It needs readable YAML only, not a rulebook that compiles, so that a form can mend what a form broke."""

    def __init__(self, source: Source, resolve: Resolver) -> None:
        self.origin = source.origin
        self.files = dict(source.files)
        self._original = source.files
        self._resolve = resolve

    @property
    def changes(self) -> Mapping[str, str]:
        return {name: text for name, text in self.files.items() if text != self._original.get(name)}

    def get(self, *path: str) -> Any:
        """The value in force, inherited or not; None where there is none."""
        return plain(_at(self._merged, path))

    def section(self, *path: str) -> dict[str, Any]:
        found = self.get(*path)
        return found if isinstance(found, dict) else {}

    @property
    def document(self) -> Map:
        """Everything in force, with the place of each node. It must not be changed."""
        return self._merged

    def inherited(self, *path: str) -> Any:
        return plain(_at(self._inherited, path))

    def attach(self, name: str, text: str) -> None:
        self.files[name] = text
        vars(self).pop("_merged", None)

    def inherits(self, *path: str) -> bool:
        return _at(self._inherited, path) is not None

    def put(self, path: Path, value: Any) -> None:
        """None removes. What is inherited is overridden, and the override goes once the value is as inherited."""
        if same(self.get(*path), value):
            return
        inherited = plain(_at(self._inherited, path))
        name, data, holder, inner = self._home(path)
        if same(inherited, value):
            _remove(holder, inner)
        else:
            for key in inner[:-1]:
                if not isinstance(holder.get(key), dict):
                    holder[key] = {}
                holder = holder[key]
            holder[inner[-1]] = value
        self.write(name, data)

    def data(self, name: str) -> dict[str, Any]:
        return dict(plain(self._nodes(name)))

    def write(self, name: str, data: dict[str, Any]) -> None:
        self.files[name] = with_data(self.files.get(name, ""), data)
        vars(self).pop("_merged", None)

    def own_files(self) -> dict[str, dict[str, Any]]:
        return {name: self.data(name) for name in self._own_names()}

    def about(self, path: Path, diagnostics: Iterable[Diagnostic]) -> list[Diagnostic]:
        """Those that point into the value at `path`."""
        holder = _at(self._merged, path[:-1])
        if not isinstance(holder, Map) or path[-1] not in holder:
            return []
        spans = _spans(holder[path[-1]], holder.places[path[-1]])
        return [d for d in diagnostics if any(_covers(start, source, d.place) for start, source in spans)]

    def place(self, *path: str) -> Place | None:
        found = _at(self._merged, path)
        return found.place if isinstance(found, Map | Items | Text) else None

    def _home(self, path: Path) -> tuple[str, dict[str, Any], dict[str, Any], Path]:
        """The file that holds `path` or should, its data, and the mapping and keys in it that lead there."""
        files = {name: self._nodes(name) for name in self._own_names()}
        if path[0] == "clauses":
            for name, nodes in files.items():
                for position, clause in enumerate(listed(nodes.get("clauses"))):
                    if isinstance(clause, dict) and clause.get("id") == path[1]:
                        data = self.data(name)
                        return name, data, listed(data["clauses"])[position], path[2:]
            path = ("amends", *path[1:])
        holding = (name for depth in (2, 1) for name, nodes in files.items() if _at(nodes, path[:depth]) is not None)
        name = next(holding, MAIN_FILE)
        data = self.data(name)
        return name, data, data, path

    def _own_names(self) -> list[str]:
        names = sorted(self.files, key=lambda name: name != MAIN_FILE)
        return [name for name in names if not (is_examples_file(name) or is_attachment(name))]

    def _nodes(self, name: str) -> Map:
        found = nodes_of(self.files.get(name, ""))
        if found is None:
            raise Invalid(Message("editing.unreadable_file", file=name), code="needs_yaml_editor")
        return found

    @cached_property
    def _lineage(self) -> list[Source]:
        try:
            return lineage(Source(self.files, self.origin), self._resolve, Report())
        except RulebookError as error:
            raise Invalid(str(error.diagnostics[0]), code="needs_yaml_editor") from None

    @cached_property
    def _merged(self) -> Map:
        report = Report()
        document = merged([*self._lineage[:-1], Source(self.files, self.origin)], report)
        if unreadable := [found for found in report.diagnostics if found.code in ("yaml_syntax", "limit_exceeded")]:
            raise Invalid(str(unreadable[0]), code="needs_yaml_editor")
        return _by_clause_id(document)

    @cached_property
    def _inherited(self) -> Map | None:
        return _by_clause_id(merged(self._lineage[:-1], Report())) if self._lineage[:-1] else None


def listed(value: Any) -> list[Any]:
    """Many keys take one item or a list."""
    return list(value) if isinstance(value, list) else [] if value is None else [value]


def _by_clause_id(document: Map) -> Map:
    clauses = Map(document.place)
    for clause in document["clauses"]:
        if isinstance(clause, Map) and isinstance(clause.get("id"), str):
            clauses.put(str(clause["id"]), clause, clause.place, clause.place)
    document["clauses"] = clauses
    return document


def _at(node: Any, path: Path) -> Any:
    for key in path:
        node = node.get(key) if isinstance(node, dict) else None
    return node


def _remove(holder: dict[str, Any], path: Path) -> None:
    """With the mappings that it leaves empty."""
    inner = holder.get(path[0])
    if path[1:] and isinstance(inner, dict):
        _remove(inner, path[1:])
    if not path[1:] or inner == {}:
        holder.pop(path[0], None)


def _spans(node: Any, place: Place) -> list[tuple[Place, str]]:
    """Where each scalar and key under `node` starts, with its text as written."""
    if isinstance(node, Map):
        inner = [span for key in node for span in [(node.key_places[key], key), *_spans(node[key], node.places[key])]]
        return [(place, ""), *inner]
    if isinstance(node, Items):
        return [(place, ""), *(span for pair in zip(node, node.places, strict=True) for span in _spans(*pair))]
    return [(place, node.source.rstrip() if isinstance(node, Text) else str(node))]


def _covers(start: Place, source: str, place: Place) -> bool:
    *above, last = source.split("\n")
    end = (start.line + len(above), len(last) + (1 if above else start.column))
    return start.file == place.file and (start.line, start.column) <= (place.line, place.column) <= end
