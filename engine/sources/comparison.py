"""Holds a rulebook against its original: what has no clause, what has no passage, and which figures differ."""

import re
from collections.abc import Iterator
from functools import cache, cached_property

from engine.model.diagnostics import did_you_mean, nearest
from engine.model.messages import Message, Named
from engine.rulebook import Rulebook
from engine.sources.citations import Citation, Cited, all_citations, cited_items, explained_passages, named_entries
from engine.sources.figure_comparison import FigureComparison, subject
from engine.sources.original import Original, Stretch, letters_in
from engine.sources.passages import Passage, is_only_headings
from engine.sources.pinning import pointer_to
from engine.sources.pointers import locate
from engine.sources.printed import printed_in
from engine.sources.report import FAULTS, NOTES, Entry, Quotation, Sourced, SourceReport
from engine.sources.suggestions import Suggester

_LOOSE_LETTERS = 40  # of a passage outside every pointer: another extraction may join a heading or a header to it
_END_OF_A_SENTENCE = re.compile(r"[^\W\d] [a-zà-ù]{3,}[.;]\s*\Z|\w [\d,.]+ ?(?:%|€)[.;]\s*\Z")


def compare_with_original(rulebook: Rulebook, original: Original) -> SourceReport:
    return _Comparison(rulebook, original).report()


class _Comparison:
    def __init__(self, rulebook: Rulebook, original: Original) -> None:
        self.rulebook, self.original = rulebook, original
        self.items, self.explanations = cited_items(rulebook), explained_passages(rulebook)
        self.locate = cache(lambda pointer: locate(pointer, original))
        self.pointer_to = cache(lambda label: pointer_to(label, original))
        pointers = (pointer for citation in all_citations(rulebook) for pointer, _ in citation.pointers)
        stretches = {pointer: stretch for pointer in pointers if (stretch := self.locate(pointer).stretch)}
        self.figures = FigureComparison(rulebook, printed_in(original, stretches, rulebook.contract))

    def report(self) -> SourceReport:
        pointed = [stretch for item in self.items for stretch in self._stretches(item.citation)]
        explained = [(citation, stretch) for citation in self.explanations for stretch in self._stretches(citation)]
        uncovered = list(self._uncovered(pointed, explained))
        entries = [*self._unknown_names(), *uncovered]
        entries += [entry for entry, _ in self.figures.only_in_original(self.items, self.explanations)]
        for item in self.items:
            entries += self._of_item(item)
        for citation in self.explanations:
            entries += self._pointer_faults(citation, None)
        entries += self._idle_explanations()
        if pages := self.original.pages_without_text:
            entries.append(Entry("pages_without_text", Message("sources.pages_without_text", pages=pages)))
        entries.sort(key=lambda entry: (*FAULTS, *NOTES).index(entry.code))
        passages = len(self.original.passages)
        items = {item.key: self._sourced(item) for item in self.items}
        return SourceReport(self.rulebook.id, self.original.name, passages, passages - len(uncovered), items, entries)

    def _stretches(self, citation: Citation) -> list[Stretch]:
        return [found.stretch for pointer, _ in citation.pointers if (found := self.locate(pointer)).stretch]

    def _quotation(self, pointer: str) -> Quotation:
        found = self.locate(pointer)
        text = self.original.text[slice(*found.stretch)] if found.stretch else ""
        return Quotation(found.label, text, str(pointer), found.state)

    def _of_item(self, item: Cited) -> Iterator[Entry]:
        citation = item.citation
        yield from self._pointer_faults(citation, item)
        if not item.has_source:
            message = Message("sources.no_source", subject=subject(item))
            yield Entry("no_source", message, item, place=citation.place, why=citation.why)
        yield from self.figures.only_in_rulebook(item)

    def _pointer_faults(self, citation: Citation, item: Cited | None) -> Iterator[Entry]:
        codes = {"lost": "lost_pointer", "unpinned": "unpinned_pointer", "inexact": "inexact_passage"}
        for pointer, place in citation.pointers:
            quoted = self._quotation(pointer)
            if code := codes.get(quoted.state):
                owner = subject(item) if item else Message("sources.an_explanation")
                message = Message(f"sources.{code}", subject=owner, label=quoted.label)
                yield Entry(code, message, item, quoted, place=place)

    def _unknown_names(self) -> Iterator[Entry]:
        readings = self.rulebook.contract.readings
        known = {(item.kind, item.name) for item in self.items}
        for kind, name, citation in named_entries(self.rulebook):
            if (kind, name) not in known:
                wrong = [(kind, name, [other for of, other in known if of == kind])]
            else:
                wrong = [("reading", n, [*readings]) for n in [citation.reading] if n and n not in readings]
            for what, written, names in wrong:
                missing = Message(f"sources.the_{what}", name=Named(written, written))
                hint = did_you_mean(nearest(written, names))
                yield Entry(
                    "unknown_name", Message("sources.unknown_name", subject=missing, hint=hint), place=citation.place
                )

    def _uncovered(self, covered: list[Stretch], explained: list[tuple[Citation, Stretch]]) -> Iterator[Entry]:
        whole = [(citation, stretch) for citation, stretch in explained if not citation.figures]
        by_clauses = self._blanked(self.original.text, covered)
        by_either = self._blanked(by_clauses, [stretch for _, stretch in whole])
        for passage in self.original.passages:
            if _left_of(passage, by_clauses):
                left = _left_of(passage, by_either)
                reasons = [c for c, at in whole if at.start < passage.end and passage.start < at.end and not left]
                self.figures.used |= {(citation.place, "") for citation in reasons}
                yield Entry(
                    "uncovered_passage",
                    Message("sources.uncovered_passage", label=passage.label),
                    passage=Quotation(passage.label, left or passage.text),
                    place=reasons[0].place if reasons else None,
                    why=reasons[0].why if reasons else "",
                )

    @staticmethod
    def _blanked(text: str, stretches: list[Stretch]) -> str:
        characters = list(text)
        for start, end in set(stretches):
            characters[start:end] = "\0" * (end - start)
        return "".join(characters)

    def _idle_explanations(self) -> Iterator[Entry]:
        owners = [
            *((item.citation, item) for item in self.items),
            *((citation, None) for citation in self.explanations),
        ]
        for citation, item in owners:
            claims = [*citation.figures, *(["reordered"] if citation.reordered else [])] or ([] if item else [""])
            idle = [claim for claim in claims if (citation.place, claim) not in self.figures.used]
            if idle and len(self._stretches(citation)) == len(citation.pointers):
                message = Message("sources.idle_explanation", what="; ".join(idle) or citation.labels)
                yield Entry("idle_explanation", message, item, place=citation.place)

    def _sourced(self, item: Cited) -> Sourced:
        passages = tuple(self._quotation(pointer) for pointer, _ in item.citation.pointers)
        if Sourced(item, passages).is_settled:
            return Sourced(item, passages)
        likely = self._suggester.likely(item, [figure.written for figure in self.figures.of_item(item)])
        offers = (Quotation(p.label, p.text, pointer) for p in likely if (pointer := self.pointer_to(p.label)))
        return Sourced(item, passages, tuple(offers))

    @cached_property
    def _suggester(self) -> Suggester:
        return Suggester(self.original)


def _left_of(passage: Passage, blanked: str) -> str:
    """The parts of it that no pointer takes in, unless they are headings, or crumbs that end no sentence."""
    least = min(_LOOSE_LETTERS, len(letters_in(passage.text)) // 2 + 1)
    parts = filter(None, blanked[passage.start : passage.end].split("\0"))
    said = (part for part in parts if len(letters_in(part)) >= least or _END_OF_A_SENTENCE.search(part))
    return " … ".join(part.strip() for part in said if not is_only_headings(part))
