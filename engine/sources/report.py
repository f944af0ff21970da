"""What the comparison of a rulebook with its original found."""

from dataclasses import dataclass
from typing import Any

from engine.model.diagnostics import Place
from engine.model.messages import ENGLISH, Message, in_language
from engine.sources.citations import Cited

# In the order of the report. The notes ask for a look, and do not count as unexplained.
FAULTS = (
    "lost_pointer",
    "unpinned_pointer",
    "unknown_name",
    "no_source",
    "uncovered_passage",
    "figure_only_in_original",
    "figure_only_in_rulebook",
    "cells_out_of_order",
    "figures_out_of_order",
)
NOTES = ("pages_without_text", "inexact_passage", "idle_explanation")


@dataclass(frozen=True)
class Quotation:
    label: str
    text: str  # empty where the pointer is lost
    pointer: str = ""
    state: str = "exact"

    def as_json(self) -> dict[str, str]:
        return {"label": self.label, "text": self.text, "pointer": self.pointer, "state": self.state}


@dataclass(frozen=True)
class Entry:
    code: str
    message: str
    item: Cited | None = None
    passage: Quotation | None = None
    figures: tuple[str, ...] = ()
    place: Place | None = None
    why: str = ""  # the rulebook's explanation

    @property
    def is_unexplained(self) -> bool:
        return self.code in FAULTS and not self.why

    @property
    def is_explainable(self) -> bool:
        """A pointer or a name that is wrong must be mended."""
        return self.code in FAULTS[FAULTS.index("no_source") :]

    def as_json(self, language: str = ENGLISH) -> dict[str, Any]:
        return {
            "code": self.code,
            "message": str(in_language(self.message, language)),
            "unexplained": self.is_unexplained,
            "why": self.why or None,
            "item": self.item and self.item.key,
            "passage": self.passage and self.passage.as_json(),
            "figures": list(self.figures),
            "file": self.place and self.place.file,
            "line": self.place and self.place.line,
        }


@dataclass(frozen=True)
class Sourced:
    """A clause, table or term with its passages; `suggestions` are for one that has no source, or has lost one."""

    item: Cited
    passages: tuple[Quotation, ...]
    suggestions: tuple[Quotation, ...] = ()

    @property
    def is_settled(self) -> bool:
        """It has a source or a reason for none, and all its passages are found."""
        return bool(self.item.has_source or self.item.citation.why) and all(passage.text for passage in self.passages)

    def as_json(self) -> dict[str, Any]:
        item, citation = self.item, self.item.citation
        return {
            "item": item.key,
            "title": item.title,
            "article": item.article or None,
            "wording": item.wording,
            "passages": [passage.as_json() for passage in self.passages],
            "law": citation.law or None,
            "reading": citation.reading or None,
            "request_check": item.is_request_check,
            "why": citation.why or None,
            "suggestions": [passage.as_json() for passage in self.suggestions],
        }


@dataclass(frozen=True)
class SourceReport:
    rulebook: str
    original: str
    passages: int
    covered: int
    items: dict[str, Sourced]  # by key
    entries: list[Entry]

    @property
    def unexplained(self) -> list[Entry]:
        return [entry for entry in self.entries if entry.is_unexplained]

    @property
    def notes(self) -> list[Entry]:
        return [entry for entry in self.entries if entry.code in NOTES]

    @property
    def explained(self) -> list[Entry]:
        return [entry for entry in self.entries if entry.code in FAULTS and entry.why]

    @property
    def summary(self) -> Message:
        return Message(
            "sources.summary",
            rulebook=self.rulebook,
            original=self.original,
            unexplained=len(self.unexplained),
            explained=len(self.explained),
            covered=self.covered,
            passages=self.passages,
        )

    def as_json(self, language: str = ENGLISH) -> dict[str, Any]:
        return {
            "rulebook": self.rulebook,
            "original": self.original,
            "passages": self.passages,
            "covered": self.covered,
            "unexplained": len(self.unexplained),
            "explained": len(self.explained),
            "entries": [entry.as_json(language) for entry in self.entries],
            "items": [sourced.as_json() for sourced in self.items.values()],
        }
