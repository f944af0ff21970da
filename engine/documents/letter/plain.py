"""A letter for a terminal."""

import textwrap
from collections.abc import Iterator

from engine import Rulebook
from engine.documents.letter.content import Letter, Row, Section
from engine.documents.letter.reasons import Remark
from engine.documents.text import one_line
from engine.documents.text_statement import tabulated, terminal_width
from engine.documents.words import words_in

_SCREEN = 50  # lines


def plain_letter(rulebook: Rulebook, letter: Letter) -> str:
    """A step to a line where that fits a screen. Otherwise the steps of each item run on, if that makes it fit."""
    width = terminal_width()
    airy = list(_lines(rulebook, letter, width, False))
    layouts = (airy, [*filter(None, airy)], [*filter(None, _lines(rulebook, letter, width, True))])
    texts = ["\n".join(layout) for layout in layouts]
    return next((text for text in texts if text.count("\n") < _SCREEN), texts[0])


def _lines(rulebook: Rulebook, letter: Letter, width: int, run_on: bool) -> Iterator[str]:
    words = words_in(rulebook.contract.language)["letter"]

    def wrapped(text: str, indent: int = 0, hanging: int = 2) -> str:
        first, others = " " * indent, " " * (indent + hanging)
        return textwrap.fill(one_line(text), width, initial_indent=first, subsequent_indent=others)

    yield from (wrapped(f"{label}: {figure}") for label, figure in letter.figures)
    yield from [wrapped(letter.held)] if letter.held else []
    yield from (wrapped(f"- {_remark(finding)}") for finding in letter.findings)
    yield "─" * width
    yield wrapped(f"{letter.title} · {rulebook.title} · {rulebook.id} {rulebook.version}")
    yield from [wrapped(" · ".join(f"{label}: {text}" for label, text in letter.about))] if letter.about else []
    for section in letter.sections:
        yield ""
        if run_on:
            yield wrapped(" ".join([f"{_heading(section)}.", *(f"{_row(row)}." for row in section.rows)]).lstrip(". "))
        else:
            yield from [wrapped(_heading(section))] if section.heading else []
            yield from (wrapped(_row(row), 2, 4) for row in section.rows)
    for listing in letter.listings:
        yield from ("", listing.label, tabulated(listing, width))
    for kind, remarks in letter.remarks.items():
        if remarks:
            yield from ("", words[kind]) if kind in words else ("",)
            yield from (wrapped(f"- {_remark(remark)}") for remark in remarks)


def _heading(section: Section) -> str:
    return " — ".join(filter(None, (section.heading, section.amount)))


def _row(row: Row) -> str:
    arithmetic = "".join(span.text for span in row.arithmetic)
    articles = ", ".join(clause.article for clause in row.clauses if clause.article)
    result = "" if arithmetic.endswith(f" {row.result}") and len(row.arithmetic) < 3 else f" = {row.result}"
    return f"{row.label}: {arithmetic}{result}" + (f" [{articles}]" if articles else "")


def _remark(remark: Remark) -> str:
    article = f" [{remark.clause.article}]" if remark.clause and remark.clause.article else ""
    return f"{remark.subject}{': ' if remark.subject else ''}{remark.text}{article}"
