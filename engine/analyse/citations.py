"""The clause and the article that a finding is in."""

from collections.abc import Iterator

from engine.analyse.context import AnalysisContext
from engine.analyse.report import Citation
from engine.load.nodes import Items, Map, Text
from engine.model.diagnostics import Diagnostic, Place
from engine.model.expressions import Lookup, walk


def citations_of(diagnostics: list[Diagnostic], context: AnalysisContext) -> dict[Diagnostic, Citation]:
    """A table's is that of the first clause that reads it."""
    if not diagnostics:
        return {}
    by_line: dict[tuple[str, int], Citation] = {}
    for clause in context.contract.clauses.values():
        citation = Citation(clause.id, clause.title, clause.article)
        spec = context.specs[clause.id]
        # A contract that lists the clause under an article does so on a line that many clauses share.
        own = [(spec[key], spec.key_places[key]) for key in spec if key != "article"]
        by_line |= dict.fromkeys((line for node, place in own for line in _lines(node, place)), citation)
    places = {(found.place.file, found.place.line) for found in diagnostics}
    for clause in context.contract.clauses.values():
        nodes = (
            node for rule in clause.rules for formula in (*rule.conditions, rule.formula) for node in walk(formula)
        )
        for table in dict.fromkeys(node.table for node in nodes if isinstance(node, Lookup)):
            for line in places.intersection(_lines(context.document["tables"][table.name], table.place)):
                by_line.setdefault(line, Citation(clause.id, clause.title, table.article or clause.article))
    return {found: cited for found in diagnostics if (cited := by_line.get((found.place.file, found.place.line)))}


def _lines(node: object, place: Place) -> Iterator[tuple[str, int]]:
    yield place.file, place.line
    if isinstance(node, Map):
        yield from (line for key, inner, at in node.entries() for line in _lines(inner, at))
    elif isinstance(node, Items):
        yield from (line for inner, at in zip(node, node.places, strict=True) for line in _lines(inner, at))
    elif isinstance(node, Text):
        yield from ((node.place.file, node.place.line + n) for n in range(node.source.rstrip().count("\n") + 1))
