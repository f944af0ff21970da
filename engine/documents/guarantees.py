"""For a reviewer: what the rulebook guarantees, and where the contract departs from it."""

from collections.abc import Iterator

from engine import Rulebook
from engine.check.guarantees import read_guarantees
from engine.documents.model import Block, Heading, Panel, Span, anchor, paragraph
from engine.model.guarantees import Waiver
from engine.model.messages import Message, in_language


def guarantee_blocks(rulebook: Rulebook) -> Iterator[Block]:
    found, language = read_guarantees(rulebook.document, rulebook.contract), rulebook.contract.language
    if found.stated or found.of_tables:
        yield Heading(1, in_language(Message("guarantees.heading"), language), anchor("part", "guarantees"))
        yield paragraph(in_language(Message("guarantees.introduction"), language))
    for guarantee in found.stated:
        yield paragraph(Span(f"{guarantee.title}. ", "strong"), guarantee.text)
        yield from (_panel(waiver, language) for waiver in guarantee.waivers)
    yield from (_panel(waiver, language) for waiver in found.of_tables)


def _panel(waiver: Waiver, language: str) -> Panel:
    return Panel("rule", waiver.where, (paragraph(waiver.reason),), in_language(Message("guarantees.waiver"), language))
