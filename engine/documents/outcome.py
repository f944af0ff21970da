"""An answer's result: its headline figure, its findings and its lists."""

from collections.abc import Iterator
from typing import Any

from engine import Rulebook
from engine.documents.grids import sized
from engine.documents.model import Block, Bullets, Paragraph, Span, cell, line
from engine.documents.templates import words_in
from engine.documents.text_statement import Listing, held_notice, statement_of

_MOST_COLUMNS = 9


def outcome(rulebook: Rulebook, response: dict[str, Any], brief: bool = False) -> Iterator[Block]:
    """`brief` is for where the steps above have already given every figure."""
    statement, words = statement_of(rulebook, response), words_in(rulebook.contract.language)["statement"]
    for label, figure in statement.figures[:1]:
        yield Paragraph(line(f"{label}: ", Span(figure, "strong")), "total")
    if statement.is_held:
        yield Paragraph(line(Span(held_notice(rulebook), "strong")))
    if statement.findings:
        yield Bullets(
            tuple(
                line(Span(f"{words[f['severity']]}. ", "strong"), f"{f['subject']}: {f['message']} ({f['article']})")
                for f in statement.findings
            )
        )
    if not brief:
        yield from (listing_grid(listing) for listing in statement.listings if listing.columns)
        yield from (Paragraph(line(f"{label}: ", Span(figure, "strong"))) for label, figure in statement.figures[1:])


def listing_grid(listing: Listing) -> Block:
    lines = [listing.columns, *listing.rows]
    if len(listing.columns) > _MOST_COLUMNS >= len(lines):  # a few items with many figures fit better upright
        lines = [list(column) for column in zip(*lines, strict=True)]
    head, *rows = lines
    top = [cell(text, align="center", header=True) for text in head]
    return sized(listing.label, [top], [[cell(text, align="center") for text in row] for row in rows])
