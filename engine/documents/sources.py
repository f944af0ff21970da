"""The sources in the reviewer's edition: each clause's passage beside its wording, and the report at the end."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from engine import Rulebook
from engine.documents.model import (
    Beside,
    Block,
    Bullets,
    Document,
    Grid,
    Heading,
    Panel,
    Paragraph,
    Span,
    anchor,
    line,
    paragraph,
)
from engine.documents.text import capitalised
from engine.model.messages import Message, in_language
from engine.sources import Entry, Sourced, SourceReport, cited_items

_EXCERPT = 300


def with_sources(
    document: Document, rulebook: Rulebook, report: SourceReport | None, ticks: Mapping[str, str]
) -> Document:
    """Without a report, a clause only names its source. `ticks` says who ticked each item, by its key."""
    return replace(document, blocks=tuple(_Sources(rulebook, report, ticks).among(document.blocks)))


class _Sources:
    def __init__(self, rulebook: Rulebook, report: SourceReport | None, ticks: Mapping[str, str]) -> None:
        self.contract, self.report, self.ticks = rulebook.contract, report, ticks
        self.items = list(report.items.values()) if report else [Sourced(item, ()) for item in cited_items(rulebook)]

    def among(self, blocks: tuple[Block, ...]) -> Iterator[Block]:
        pending = {anchor(sourced.item.kind, sourced.item.name): sourced for sourced in self.items}
        for block in blocks:
            shown = block.left[0] if isinstance(block, Beside) and block.style == "review" else block
            sourced = pending.pop(shown.anchor, None) if isinstance(shown, Panel | Grid) else None
            origin = tuple(self._origin(sourced)) if sourced else ()
            if not isinstance(block, Beside):
                yield from (Panel("notice", "", origin, self._say("source")), block) if origin else (block,)
            elif self.report:
                yield replace(block, source=(Paragraph(line(Span(self._say("source"), "quiet"))), *origin))
            else:
                yield replace(block, right=(*block.right[:-1], *origin, *block.right[-1:]))
        if self.report:
            yield from self._glossary()
            yield from self._report(self.report)

    def _origin(self, sourced: Sourced) -> Iterator[Block]:
        item, citation = sourced.item, sourced.item.citation
        if not self.report and citation.labels:
            yield self._labelled("contract", "; ".join(citation.labels))
        for passage in sourced.passages:
            first, *others = passage.text.replace("\t", " | ").split("\n")
            yield paragraph(Span(f"{passage.label} ", "strong"), first)
            yield from map(paragraph, others)
        if citation.law:
            yield self._labelled("law", citation.law)
        if reading := self.contract.readings.get(citation.reading):
            yield self._labelled("reading", reading.title)
        if item.is_request_check:
            yield paragraph(self._say("request_check"))
        for entry in self.report.entries if self.report else ():
            if entry.item is item:
                yield Paragraph(line(*self._entry(entry)), "note")
        for passage in sourced.suggestions:
            yield self._labelled("likely", f"{passage.label}, {_excerpt(passage.text)}")
        if reviewer := self.ticks.get(item.key):
            yield self._labelled("ticked", reviewer)

    def _glossary(self) -> Iterator[Block]:
        terms = [sourced for sourced in self.items if sourced.item.kind == "term"]
        if terms:
            yield Heading(1, self._say("glossary"), anchor("part", "glossary sources"))
        for sourced in terms:
            meaning = paragraph(Span(f"{sourced.item.title}. ", "strong"), sourced.item.wording)
            yield Beside(tuple(self._origin(sourced)), (meaning,))

    def _report(self, report: SourceReport) -> Iterator[Block]:
        yield Heading(1, self._say("report"), anchor("part", "source report"))
        yield paragraph(in_language(report.summary, self.contract.language))
        shown = [*report.unexplained, *(entry for entry in (*report.notes, *report.explained) if not entry.item)]
        if shown:
            yield Bullets(tuple(line(*self._entry(entry), self._quoted(entry)) for entry in shown))

    def _entry(self, entry: Entry) -> Iterator[str | Span]:
        if entry.is_unexplained:
            yield Span(f"{self._say('unexplained')} ", "strong")
        yield capitalised(in_language(entry.message, self.contract.language))
        if entry.why:
            yield f" {self._say('why')} {entry.why}"

    def _quoted(self, entry: Entry) -> str | Span:
        return Span(f" {_excerpt(entry.passage.text)}", "quiet") if entry.passage and entry.passage.text else ""

    def _labelled(self, name: str, text: str) -> Paragraph:
        return paragraph(Span(f"{self._say(name)} ", "strong"), text)

    def _say(self, name: str) -> str:
        return in_language(Message(f"sources.printed_{name}"), self.contract.language)


def _excerpt(text: str) -> str:
    return f"«{' '.join(text[:_EXCERPT].split())}{'…' if len(text) > _EXCERPT else ''}»"
