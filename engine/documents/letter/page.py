"""A letter as a page to send."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date

from engine import Rulebook
from engine.documents.grids import sized
from engine.documents.identity import footer, notice
from engine.documents.letter.content import Letter, Row
from engine.documents.letter.reasons import Remark
from engine.documents.letterhead import Letterhead
from engine.documents.model import (
    Block,
    Bullets,
    Cell,
    Document,
    Grid,
    Line,
    Panel,
    Paragraph,
    Signatures,
    Span,
    anchor,
    cell,
    line,
    paragraph,
)
from engine.documents.outcome import listing_grid
from engine.documents.words import words_in
from engine.model.clauses import Clause
from engine.model.types import DATE

_TO_FILL_IN = "_" * 16


def letter_document(
    rulebook: Rulebook, letter: Letter, number: str, day: date | None, letterhead: Letterhead
) -> Document:
    contract = rulebook.contract
    words = words_in(contract.language)["letter"]
    dated = rulebook.program.display.value(day.toordinal(), DATE) if day else ""
    complaints = [paragraph(words["complaints"].format(letterhead.complaints))] if letterhead.complaints else []
    return Document(
        "sheet",
        contract.language,
        letter.title,
        contract.title,
        letterhead.name or contract.issuer,
        ((words["number"], number or _TO_FILL_IN), (words["date"], dated or _TO_FILL_IN), *letter.about),
        notice(rulebook, words["notice"]),
        footer(rulebook),
        (*letter_blocks(rulebook, letter), *complaints, Signatures(tuple(words["signatures"]))),
        letterhead.logo,
    )


def letter_blocks(rulebook: Rulebook, letter: Letter) -> Iterator[Block]:
    """Its body, without letterhead or signatures."""
    words = words_in(rulebook.contract.language)["letter"]
    for at, (label, figure) in enumerate(letter.figures):
        yield Paragraph(line(f"{label}: ", Span(figure, "strong")), "" if at else "total")
    findings = (Bullets(tuple(map(_remark, letter.findings))),) if letter.findings else ()
    yield from [Panel("exclusion", "", (paragraph(letter.held), *findings))] if letter.held else findings
    yield from _calculation(letter, words["columns"])
    yield from map(listing_grid, letter.listings)
    for heading, remarks in letter.remarks:
        if heading:
            yield Panel("rule", heading, (Bullets(tuple(map(_remark, remarks))),))
        else:
            yield from (Paragraph(_remark(remark)) for remark in remarks)


def _calculation(letter: Letter, columns: list[str]) -> Iterator[Grid]:
    rows: list[tuple[Cell, ...]] = []
    for section in letter.sections:
        if section.amount:
            heading = Cell((line(section.heading),), header=True, columns=3)
            rows.append((heading, cell(section.amount, align="right", header=True)))
        rows += map(_row, section.rows)
        if section.heading and not section.amount:  # the total closes the table
            rows[-1] = tuple(replace(one, header=True) for one in rows[-1])
    head = (*(cell(label, header=True) for label in columns[:-1]), cell(columns[-1], align="right", header=True))
    if rows:
        grid = sized("", [head], rows)
        yield replace(grid, widths=tuple(int(1000 * width / sum(grid.widths)) / 1000 for width in grid.widths))


def _row(row: Row) -> tuple[Cell, ...]:
    articles = [piece for clause in row.clauses for piece in (_article(clause), ", ")][:-1]
    return cell(row.label), cell(*row.arithmetic), cell(*articles), cell(row.result, align="right")


def _article(clause: Clause) -> Span:
    return Span(clause.article, target=anchor("clause", clause.id))


def _remark(remark: Remark) -> Line:
    article = (" (", _article(remark.clause), ")") if remark.clause and remark.clause.article else ()
    return line(Span(f"{remark.subject}. ", "strong") if remark.subject else "", remark.text, *article)
