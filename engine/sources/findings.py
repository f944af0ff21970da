"""What can be said without the original: where a rulebook departs from the figures that pinning recorded."""

import json
from collections.abc import Iterator
from dataclasses import replace

from engine.model.diagnostics import Diagnostic, Place
from engine.model.messages import Message, Named
from engine.rulebook import Rulebook
from engine.sources.citations import Cited, cited_items, explained_passages, named_entries
from engine.sources.figure_comparison import FigureComparison, subject
from engine.sources.printed import Printed, recorded_in
from engine.sources.report import Entry

_MOST_SHOWN = 12


def source_findings(rulebook: Rulebook) -> Iterator[Diagnostic]:
    sources = rulebook.document.section("sources")
    if "figures" not in sources:
        return
    if not (printed := recorded_in(rulebook)):
        yield Diagnostic("bad_record", Message("sources.bad_record"), sources.key_places["figures"], "warning")
    yield from _abandoned(rulebook)
    for entry in (entry for entry in _departures(rulebook, printed) if entry.is_unexplained):
        listed = json.dumps(entry.figures, ensure_ascii=False)
        keys = "reordered: true" if entry.code.endswith("_out_of_order") else f"figures: {listed}"
        message = Message("sources.with_advice", departure=entry.message, keys=keys)
        yield Diagnostic("departs_from_source", message, entry.place or sources.place, "warning")


def departures_from_record(rulebook: Rulebook) -> Iterator[Entry]:
    """For each clause, table or term: those that its entry explains, and one for all the rest."""
    return _departures(rulebook, recorded_in(rulebook))


def _departures(rulebook: Rulebook, printed: list[Printed]) -> Iterator[Entry]:
    if not printed:
        return
    comparison, items = FigureComparison(rulebook, printed), cited_items(rulebook)
    entries = {item.key: list(comparison.only_in_rulebook(item)) for item in items}
    yield from (entry for found in entries.values() for entry in found if entry.why)
    own = {key: [entry for entry in found if not entry.why] for key, found in entries.items()}
    lacking: dict[str, list[str]] = {item.key: [] for item in items}
    for entry, citing in comparison.only_in_original(items, explained_passages(rulebook)):
        if entry.is_unexplained:
            # A figure that is replaced is missed on both sides, and is one finding.
            likeliest = max(citing, key=lambda item: (bool(own[item.key]), bool(comparison.of_item(item))))
            lacking[likeliest.key] += entry.figures
        else:
            yield from (replace(entry, item=item) for item in citing if item.citation.why == entry.why)
    for item in items:
        if own[item.key] or lacking[item.key]:
            yield _departure(item, own[item.key], list(dict.fromkeys(lacking[item.key])), comparison)


def _departure(item: Cited, own: list[Entry], theirs: list[str], comparison: FigureComparison) -> Entry:
    ours = [figure for entry in own if entry.code == "figure_only_in_rulebook" for figure in entry.figures]
    if ours:
        code, wording = "figure_only_in_rulebook", "replaces_recorded" if theirs else "adds_to_recorded"
    elif theirs:
        code, wording = "figure_only_in_original", "lacks_recorded"
    else:
        code, wording, ours = own[0].code, "reorders_recorded", list(own[0].figures)
    said = {"ours": ours, "theirs": theirs, "labels": item.citation.labels}
    shown = {name: "; ".join(texts[:_MOST_SHOWN]) for name, texts in said.items()}
    message = Message(f"sources.{wording}", subject=subject(item), **shown)
    return Entry(code, message, item, None, (*ours, *theirs), _place(item, ours, comparison))


def _abandoned(rulebook: Rulebook) -> Iterator[Diagnostic]:
    contract = rulebook.contract
    known = {"clause": contract.clauses.keys(), "table": contract.tables.keys(), "term": contract.glossary.keys()}
    for kind, name, citation in named_entries(rulebook):
        if name not in known[kind] and citation.pointers:
            gone, labels = Message(f"sources.the_{kind}", name=Named(name, name)), "; ".join(citation.labels)
            message = Message("sources.source_without_clause", subject=gone, labels=labels)
            yield Diagnostic("source_without_clause", message, citation.place, "warning")


def _place(item: Cited, figures: list[str], comparison: FigureComparison) -> Place:
    """Of the parameter or cell that has one of the figures; otherwise of the item."""
    if item.kind == "table":
        table = comparison.tables[item.name]
        for path, cell in table.cells:
            keys = path[0].key if isinstance(path[0].key, tuple) else ()
            names = {cell.shown, table.named(path, cell), *keys}
            if any(names & {figure, figure.partition(" → ")[0]} for figure in figures):
                return max((row.place for row in path), key=lambda place: place.line)  # not its column's heading
        return table.cells[0][0][0].place if table.cells else table.table.place  # an heir may have written the rows
    if item.kind == "term":
        return item.citation.place
    clause = comparison.contract.clauses[item.name]
    for parameter in clause.parameters.values():
        if any(figure.shown in figures for figure in comparison.read(comparison.display.part(parameter))):
            return parameter.place
    return clause.place
