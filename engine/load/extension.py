"""Joins a folder's files into one layer, and lays each rulebook over those that it extends."""

from typing import Any

from engine.load.default_articles import DefaultArticles
from engine.load.nodes import Items, Map
from engine.load.source import MAIN_FILE, Resolver, Source, bundled_ids, is_examples_file
from engine.model import limits
from engine.model.diagnostics import Place, Report
from engine.model.messages import Message

_NOT_INHERITED = ("format", "id", "version", "abstract", "extends", "effective_from", "sources", "baseline")
_CLAUSE_EDITS = ("clauses", "amends", "removes")
_BY_THING = (("facts",), ("values",))


def lineage(source: Source, resolve: Resolver, report: Report) -> list[Source]:
    """Everything that `source` extends, each once and after its own ancestors, then `source` itself."""
    ordered: dict[str, Source] = {}

    def visit(current: Source, descendants: tuple[str, ...]) -> None:
        chain = (*descendants, current.id)
        for written, place in current.header.listed("extends"):
            name = str(written)
            if name in chain:
                report.error("cycle", Message("loading.extends_itself", chain=" → ".join((*chain, name))), place)
            elif len(chain) >= limits.EXTENSION_DEPTH:
                report.error(
                    "limit_exceeded", Message("loading.extensions_too_deep", most=limits.EXTENSION_DEPTH), place
                )
            elif name not in ordered:
                if parent := resolve(name):
                    visit(parent, chain)
                else:
                    report.unknown(Message("unknown.rulebook"), name, bundled_ids(), place)
        ordered[current.id] = current

    visit(source, ())
    return list(ordered.values())


def merged_document(sources: list[Source], report: Report) -> Map:
    document, clauses, defaults = Map(sources[-1].header.place), _Clauses(report), DefaultArticles()
    for source in sources:
        layer = own_layer(source, report)
        inherited = set(clauses.by_id)
        clauses.apply(layer)
        defaults.note(source, layer, [name for name in clauses.by_id if name not in inherited])
        for key in _NOT_INHERITED:
            document.pop(key, None)
        for key in _CLAUSE_EDITS:
            layer.pop(key, None)
        document = laid_over(document, layer)
    if not sources[-1].abstract:
        defaults.place(clauses.by_id, document)
    document.put("clauses", clauses.as_items(document.place), document.place, document.place)
    return document


def laid_over(base: Map, top: Map) -> Map:
    """Mappings merge key by key and `null` removes a key; a list, and a table's rows, are replaced whole."""
    merged = base.copy()
    for key, value in top.items():
        if value is None and key in merged:
            if not merged.section(key).get("permanent"):  # a fact that heirs cannot drop
                del merged[key]
        elif isinstance(value, Map) and isinstance(merged.get(key), Map) and key != "rows":
            merged[key] = laid_over(merged[key], value)
        else:
            merged.take(top, key, value)
    return merged


def own_layer(source: Source, report: Report) -> Map:
    """What one rulebook's own files say, without what it extends."""
    layer = Map(source.header.place)
    for name in sorted(source.files, key=lambda name: name != MAIN_FILE):
        if not is_examples_file(name):
            _join(layer, source.read(name, report), (), report)
    return layer


def _join(layer: Map, file: Map, path: tuple[str, ...], report: Report) -> None:
    """Files of one folder add to each other; none may restate what another declares."""
    for key, value, place in file.entries():
        present = layer.get(key)
        if key not in layer:
            layer.take(file, key, value)
        elif not path and isinstance(present, Items) and isinstance(value, Items):
            joined = Items(present.place)
            for item, item_place in layer.listed(key) + file.listed(key):
                joined.add(item, item_place)
            layer[key] = joined
        elif isinstance(present, Map) and isinstance(value, Map) and (not path or path in _BY_THING):
            layer[key] = present.copy()
            _join(layer[key], value, (*path, key), report)
        else:
            report.error(
                "duplicate_key", Message("loading.declared_twice", key=key, place=str(layer.key_places[key])), place
            )


class _Clauses:
    """The clauses so far, as each layer adds, amends, removes and places them."""

    def __init__(self, report: Report) -> None:
        self.report = report
        self.by_id: dict[str, Map] = {}
        self.malformed: list[tuple[Any, Place]] = []  # kept for the schema to report
        self.removed: dict[str, Map] = {}

    def apply(self, layer: Map) -> None:
        for name, place in layer.listed("removes"):
            if self._known(str(name), place):
                self.removed[name] = self.by_id.pop(name)
        if not isinstance(layer.get("amends", layer), Map):
            self.report.error("wrong_shape", Message("loading.amends_shape"), layer.places["amends"])
        for name, changes, place in layer.section("amends").entries():
            if not isinstance(changes, Map) or "id" in changes:
                self.report.error("wrong_shape", Message("loading.amendment_shape"), place)
            elif self._known(name, place):
                self.by_id[name] = laid_over(self.by_id[name], changes)
        for clause, place in layer.listed("clauses"):
            self._add(clause, place)
        self._place(layer.section("articles"))
        for article in layer.section("default_articles"):
            for name, place in layer["default_articles"].section(article).listed("clauses"):
                self._known(str(name), place)

    def _add(self, clause: Any, place: Place) -> None:
        if not isinstance(clause, Map) or not isinstance(clause.get("id"), str):
            self.malformed.append((clause, place))
        elif twin := self.by_id.get(clause["id"]):
            message = Message("loading.duplicate_clause", clause=clause["id"], place=str(twin.place))
            self.report.error("duplicate_key", message, clause.places["id"])
        else:
            self.by_id[clause["id"]] = clause
            self.removed.pop(clause["id"], None)

    def _place(self, articles: Map) -> None:
        placed: dict[str, str] = {}
        for article in articles:
            for name, place in articles.section(article).listed("clauses"):
                if str(name) in placed:
                    self.report.error(
                        "duplicate_key", Message("loading.placed_twice", clause=str(name), article=placed[name]), place
                    )
                elif self._known(str(name), place):
                    placed[name] = article
                    self.by_id[name] = self.by_id[name].copy()
                    self.by_id[name].put("article", article, place, place)

    def _known(self, name: str, place: Place) -> bool:
        if name not in self.by_id:
            self.report.unknown(Message("unknown.clause"), name, self.by_id, place)
        return name in self.by_id

    def as_items(self, place: Place) -> Items:
        items = Items(place)
        for clause in self.by_id.values():
            if any(str(name) in self.removed for name, _ in clause.listed("overrides")):
                clause = clause.copy()
                clause["overrides"] = self._surviving(clause)
            items.add(clause, clause.place)
        for malformed, malformed_place in self.malformed:
            items.add(malformed, malformed_place)
        return items

    def _surviving(self, clause: Map) -> Items:
        """An exception to a removed clause becomes an exception to what that clause overrode."""
        surviving, pending, seen = Items(clause.places["overrides"]), clause.listed("overrides"), set()
        for name, place in pending:
            if str(name) not in seen:
                seen.add(str(name))
                if str(name) in self.removed:
                    pending += self.removed[name].listed("overrides")
                else:
                    surviving.add(name, place)
        return surviving
