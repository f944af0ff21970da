"""What a rulebook says about where each of its clauses, tables and glossary terms comes from."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from engine.load.nodes import Map
from engine.model.diagnostics import Place
from engine.model.figures import as_written
from engine.rulebook import Rulebook
from engine.sources.pointers import label_in

SECTIONS = {"clause": "clauses", "table": "tables", "term": "glossary"}


@dataclass(frozen=True)
class Citation:
    """One entry under `sources`. `why` explains its `figures`, its order, or that it has no source at all."""

    place: Place
    pointers: tuple[tuple[str, Place], ...] = ()
    law: str = ""
    reading: str = ""
    figures: tuple[str, ...] = ()
    reordered: bool = False
    why: str = ""

    @property
    def labels(self) -> list[str]:
        return [label_in(pointer) for pointer, _ in self.pointers]


@dataclass(frozen=True)
class Cited:
    """A clause, table or term, with its entry under `sources`: an empty one if it has none."""

    kind: str
    name: str
    title: str
    article: str
    wording: str
    citation: Citation
    is_request_check: bool = False

    @property
    def key(self) -> str:
        return f"{self.kind}:{self.name}"

    @property
    def section(self) -> str:
        return SECTIONS[self.kind]

    @property
    def has_source(self) -> bool:
        return bool(self.citation.pointers or self.citation.law or self.citation.reading or self.is_request_check)


def cited_items(rulebook: Rulebook) -> list[Cited]:
    """Terms, clauses in the order of their articles, then tables."""
    contract, document, display = rulebook.contract, rulebook.document, rulebook.program.display

    def citation(kind: str, name: str, place: Place) -> Citation:
        entries = document.section("sources").section(SECTIONS[kind])
        return _citation(entries, name) if name in entries else Citation(place)

    places = document.section("glossary").key_places
    placed = [clause for article in contract.articles.values() for clause in article.clauses]
    of_terms = {table for clause in contract.clauses.values() if not clause.request_check for table in clause.tables}
    of_checks = {table for clause in contract.clauses.values() for table in clause.tables} - of_terms
    return [
        *(Cited("term", t, t, "", text, citation("term", t, places[t])) for t, text in contract.glossary.items()),
        *(
            Cited(
                "clause",
                clause.id,
                clause.title,
                clause.article,
                display.wording(clause.text),
                citation("clause", clause.id, clause.place),
                clause.request_check,
            )
            for clause in dict.fromkeys([*placed, *contract.clauses.values()])
        ),
        *(
            Cited(
                "table",
                name,
                t.title,
                t.article,
                " ".join(t.notes.values()),
                citation("table", name, t.place),
                t in of_checks,
            )
            for name, t in contract.tables.items()
        ),
    ]


def explained_passages(rulebook: Rulebook) -> list[Citation]:
    return [_read(entry, place) for entry, place in rulebook.document.section("sources").listed("passages")]


def all_citations(rulebook: Rulebook) -> list[Citation]:
    return [*(citation for _, _, citation in named_entries(rulebook)), *explained_passages(rulebook)]


def named_entries(rulebook: Rulebook) -> Iterator[tuple[str, str, Citation]]:
    """Each entry as it is written, whether or not the rulebook has what it names."""
    for kind, section in SECTIONS.items():
        entries = rulebook.document.section("sources").section(section)
        yield from ((kind, name, _citation(entries, name)) for name in entries)


def _citation(entries: Map, name: str) -> Citation:
    if isinstance(entries[name], Map):
        return _read(entries[name], entries.key_places[name])
    return Citation(entries.key_places[name], tuple(entries.listed(name)))


def _read(entry: Any, place: Place) -> Citation:
    return Citation(
        place,
        tuple(entry.listed("at")),
        str(entry.get("law", "")),
        str(entry.get("reading", "")),
        tuple(as_written(figure) for figure, _ in entry.listed("figures")),
        entry.get("reordered", False),
        " ".join(entry.get("why", "").split()),
    )
