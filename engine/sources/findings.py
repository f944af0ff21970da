"""What `check` can say without the original: where a rulebook departs from the figures that pinning recorded."""

from collections.abc import Iterator

from engine.model.diagnostics import Diagnostic, Place
from engine.model.messages import Message
from engine.rulebook import Rulebook
from engine.sources.citations import Cited, cited_items, explained_passages, named_entries
from engine.sources.figure_comparison import FigureComparison, subject
from engine.sources.printed import Printed, recorded_in
from engine.sources.report import Entry

CODES = ("departs_from_source", "source_without_clause")


def departures_from_sources(rulebook: Rulebook) -> Iterator[Diagnostic]:
    try:
        printed = recorded_in(rulebook)
    except ValueError:
        place = rulebook.document["sources"].key_places["figures"]
        yield Diagnostic("bad_record", Message("sources.bad_record"), place, "warning")
    else:
        yield from _compared(rulebook, printed) if printed else ()


def _compared(rulebook: Rulebook, printed: list[Printed]) -> Iterator[Diagnostic]:
    comparison, items = FigureComparison(rulebook, printed), cited_items(rulebook)
    yield from _abandoned(rulebook, items)
    own = {item.key: [e for e in comparison.only_in_rulebook(item) if e.is_unexplained] for item in items}
    lacking: dict[str, list[str]] = {item.key: [] for item in items}
    for entry, citing in comparison.only_in_original(items, explained_passages(rulebook)):
        if entry.is_unexplained:
            # A figure that is replaced is missed on both sides, and is one finding.
            likeliest = max(citing, key=lambda item: (bool(own[item.key]), bool(comparison.of_item(item))))
            lacking[likeliest.key] += entry.figures
    for item in items:
        for message, figures in _departures(item, own[item.key], lacking[item.key]):
            yield Diagnostic("departs_from_source", message, _place(item, figures, comparison), "warning")


def _departures(item: Cited, own: list[Entry], lacking: list[str]) -> Iterator[tuple[Message, tuple[str, ...]]]:
    def said(code: str, figures: tuple[str, ...]) -> tuple[Message, tuple[str, ...]]:
        ours, theirs, labels = ("; ".join([*dict.fromkeys(texts)][:12]) for texts in (figures, lacking, item.citation.labels))
        return Message(f"sources.{code}", subject=subject(item), ours=ours, theirs=theirs, labels=labels), figures

    added = tuple(figure for entry in own if entry.code == "figure_only_in_rulebook" for figure in entry.figures)
    if added or lacking:
        yield said("replaces_recorded" if added and lacking else "adds_to_recorded" if added else "lacks_recorded", added)
    else:
        yield from (said("reorders_recorded", entry.figures) for entry in own)


def _abandoned(rulebook: Rulebook, items: list[Cited]) -> Iterator[Diagnostic]:
    known = {(item.kind, item.name) for item in items}
    for kind, name, citation in named_entries(rulebook):
        if (kind, name) not in known and citation.pointers:
            gone, labels = Message(f"sources.the_{kind}", name=name), "; ".join(citation.labels)
            message = Message("sources.source_without_clause", subject=gone, labels=labels)
            yield Diagnostic("source_without_clause", message, citation.place, "warning")


def _place(item: Cited, figures: tuple[str, ...], comparison: FigureComparison) -> Place:
    """Of the parameter or cell that has one of the figures; otherwise of the item."""
    if item.kind == "table":
        table = comparison.tables[item.name]
        return next((path[-1].place for path, cell in table.cells if cell.shown in figures), table.table.place)
    if item.kind == "term":
        return item.citation.place
    clause = comparison.contract.clauses[item.name]
    for parameter in clause.parameters.values():
        if any(figure.shown in figures for figure in comparison.read(comparison.display.part(parameter))):
            return parameter.place
    return clause.place
