"""The differences between two rulebooks, as a document to circulate."""

from collections.abc import Iterator
from typing import Any

from engine import Rulebook
from engine.diff import Change, Diff, Segment
from engine.documents.identity import footer
from engine.documents.model import Block, Cell, Document, Grid, Heading, Panel, Paragraph, Span, anchor, cell, paragraph
from engine.documents.templates import words_in
from engine.documents.working import facts_grid
from engine.evaluate.request import RequestReader
from engine.model.messages import Message, in_language


def redline_document(found: Diff, new: Rulebook) -> Document:
    language = new.contract.language
    words = words_in(language)["redline"]
    blocks: list[Block] = [] if found else [paragraph(words["identical"])]
    for section, changes in found.sections.items():
        blocks.append(Heading(1, words["sections"][section], anchor("part", section)))
        blocks += [block for change in changes for block in _change(change, words, language)]
    if found.effects:
        blocks.append(Heading(1, in_language(Message("diff.effects"), language), anchor("part", "effects")))
    for effect in found.effects:
        blocks.append(
            paragraph(Span(f"{effect.article} – {effect.title}. ", "strong"), in_language(effect.summary, language))
        )
        if effect.answers:
            blocks += facts_grid(
                new, RequestReader(new.contract, new.question(effect.question)).read(effect.request)[0]
            )
            blocks.append(_grid("", [(one.label, one.old, one.new) for one in effect.answers], words, language))
    if found:
        blocks.append(Heading(1, words["examples"], anchor("part", "examples")))
        blocks.append(paragraph(words["examples_changed"].format(len(found.examples), found.examples_compared)))
    for example in found.examples:
        blocks.append(
            _grid(example.name, [(answer.label, answer.old, answer.new) for answer in example.answers], words, language)
        )
    sides = (("old", found.old), ("new", found.new))
    return Document(
        "letter",
        new.contract.language,
        words["kind"],
        new.title,
        new.contract.issuer,
        tuple((words[name], f"{side['id']} {side['version']} · {side['digest'][:19]}") for name, side in sides),
        words["notice"],
        footer(new),
        tuple(blocks),
    )


def _change(change: Change, words: Any, language: str) -> Iterator[Block]:
    title = " – ".join(filter(None, (change.article, change.title)))
    yield Panel("rule", title, tuple(_paragraphs(change.redline)), words[change.status])
    if change.caution:
        yield paragraph(in_language(change.caution, language))
    if rows := [(detail.label, detail.old, detail.new) for detail in change.details]:
        yield _grid("", rows, words, language)


def _paragraphs(segments: tuple[Segment, ...]) -> Iterator[Paragraph]:
    lines: list[list[Span]] = [[]]
    for segment in segments:
        first, *others = (Span(t, "" if segment.status == "same" else segment.status) for t in segment.text.split("\n"))
        lines[-1].append(first)
        lines += [[other] for other in others]
    return (Paragraph(kept) for spans in lines if (kept := tuple(span for span in spans if span.text)))


def _grid(title: str, rows: list[tuple[str, str | None, str | None]], words: Any, language: str) -> Grid:
    head: tuple[Cell, ...] = tuple(cell(words[key], header=True) for key in ("what", "old", "new"))
    worded = ([in_language(text or "–", language) for text in row] for row in rows)
    body = tuple((cell(label[:1].upper() + label[1:]), cell(old), cell(new)) for label, old, new in worded)
    return Grid(title, (head,), body, (0.32, 0.34, 0.34))
