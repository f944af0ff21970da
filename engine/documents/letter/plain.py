"""A letter for a terminal."""

import textwrap
from collections.abc import Iterable, Iterator

from engine import Rulebook
from engine.documents.letter.content import Letter, Row, Section
from engine.documents.letter.reasons import Remark
from engine.documents.text import one_line
from engine.documents.text_statement import tabulated, terminal_width
from engine.model.clauses import Clause

_SCREEN = 50  # lines
_NO_BREAK = "\xa0"


def plain_letter(rulebook: Rulebook, letter: Letter) -> str:
    """A step to a line where that fits a screen. Otherwise the steps of each item run on, if that makes it fit."""
    width = terminal_width()
    airy = list(_lines(rulebook, letter, width, False))
    layouts = (airy, [*filter(None, airy)], [*filter(None, _lines(rulebook, letter, width, True))])
    texts = ["\n".join(layout).replace(_NO_BREAK, " ") for layout in layouts]
    return next((text for text in texts if text.count("\n") < _SCREEN), texts[0])


def _lines(rulebook: Rulebook, letter: Letter, width: int, run_on: bool) -> Iterator[str]:
    def wrapped(text: str, indent: int = 0, hanging: int = 2) -> str:
        first, others = " " * indent, " " * (indent + hanging)
        return textwrap.fill(
            one_line(text), width, break_on_hyphens=False, initial_indent=first, subsequent_indent=others
        )

    yield from (wrapped(f"{label}: {figure}") for label, figure in letter.figures)
    yield from [wrapped(letter.held)] if letter.held else []
    yield from (wrapped(f"- {_remark(finding)}") for finding in letter.findings)
    yield from ["─" * width] if letter.figures or letter.findings else []
    yield wrapped(f"{letter.title} · {'' if run_on else f'{rulebook.title} · '}{rulebook.id} {rulebook.version}")
    about = " · ".join(text if run_on else f"{label}: {text}" for label, text in letter.about)
    yield from [wrapped(about)] if about else []
    for section in letter.sections:
        yield ""
        if run_on:  # an article is given again only where it changes
            before = [(), *(row.clauses for row in section.rows)]
            rows = (
                _row(row, _articles(row.clauses) != _articles(b)) for row, b in zip(section.rows, before, strict=False)
            )
            yield wrapped(". ".join([_heading(section), *rows] if section.amount else rows))
        else:
            yield from [wrapped(_heading(section))] if section.heading else []
            yield from (wrapped(_row(row, True), 2, 4) for row in section.rows)
    for listing in letter.listings:
        yield from ("", listing.label, tabulated(listing, width))
    for heading, remarks in letter.remarks:
        yield from ("", heading) if heading else ("",)
        yield from (wrapped(f"- {_remark(remark)}") for remark in remarks)


def _heading(section: Section) -> str:
    return " — ".join(filter(None, (section.heading, section.amount)))


def _row(row: Row, is_cited: bool) -> str:
    arithmetic = "".join(span.text for span in row.arithmetic)
    result = f" = {row.result}" if sum(span.style != "quiet" for span in row.arithmetic) > 1 else ""
    if not result and row.result.startswith(f"{row.arithmetic[-1].text} "):  # an amount alone keeps its currency
        result = row.result.removeprefix(row.arithmetic[-1].text)
    return f"{row.label}: {arithmetic}{result}{_articles(row.clauses) if is_cited else ''}"


def _articles(clauses: Iterable[Clause | None]) -> str:
    cited = ", ".join(clause.article for clause in clauses if clause and clause.article)
    return f" [{cited}]".replace(" ", _NO_BREAK).replace(_NO_BREAK, " ", 1) if cited else ""


def _remark(remark: Remark) -> str:
    return f"{remark.subject}{': ' if remark.subject else ''}{remark.text}{_articles([remark.clause])}"
