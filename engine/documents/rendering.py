"""From a rulebook to a file's bytes."""

import datetime
from collections.abc import Collection, Mapping
from typing import Any

from engine import Refusal, Rulebook
from engine.diff import Diff
from engine.documents.additional_dip import additional_dip_document
from engine.documents.annexes import annex_document
from engine.documents.approval import approval_document
from engine.documents.conditions import conditions_document
from engine.documents.dip import dip_document
from engine.documents.letter.content import letter_of
from engine.documents.letter.page import letter_document
from engine.documents.letterhead import NO_LETTERHEAD, Letterhead
from engine.documents.model import Document, Grid, every_block, letters
from engine.documents.redline import redline_document
from engine.documents.sources import with_sources
from engine.documents.statement import read_within_limit, statement_document
from engine.documents.writers.html import write_html
from engine.documents.writers.markdown import write_markdown
from engine.documents.writers.pdf import write_pdf
from engine.model.messages import Message
from engine.model.problems import LIMIT_EXCEEDED
from engine.sources import SourceReport

MEDIA_TYPES = {
    "html": "text/html; charset=utf-8",
    "pdf": "application/pdf",
    "docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    "md": "text/markdown; charset=utf-8",
}
FORMATS = tuple(MEDIA_TYPES)  # each is also its file's extension
EDITIONS = ("conditions", "reviewer", "dip", "dip-aggiuntivo", "approval")
_OF_THE_WHOLE_PRODUCT = {"dip": dip_document, "dip-aggiuntivo": additional_dip_document, "approval": approval_document}
MOST_CELLS, MOST_LETTERS = 30_000, 2_000_000
_ANNEX_ROOM = {"html": 15, "md": 15, "pdf": 2, "docx": 2}  # times those limits


def render_conditions(
    rulebook: Rulebook,
    format: str,
    edition: str = "conditions",
    certificate: Mapping[str, Any] | None = None,
    stylesheet_url: str | None = None,
    *,
    sources: SourceReport | None = None,
    ticks: Mapping[str, str] | None = None,
    letterhead: Letterhead = NO_LETTERHEAD,
) -> bytes:
    """The conditions, the reviewer's edition of them, a draft DIP, the list for `approval` or the `annex` of tables.

    The same rulebook gives the same bytes.

    `certificate` is a request, such as {"policy": {"plan": "gold"}}, with as many facts as are known: only
    the clauses that they do not rule out are printed. `stylesheet_url` replaces an HTML document's <style>.
    The reviewer's edition quotes the passages of `sources`, and names who `ticks` each of its items.

    Raises ValueError for an unknown format or edition or a DIP with a certificate, Refusal for a wrong fact in the
    certificate or a document past the limits, and RulebookError if the examples cannot be read.
    """
    _check("format", format, FORMATS)
    _check("edition", edition, (*EDITIONS, "annex"))
    if edition == "annex" and certificate is None:
        return written(annex_document(rulebook, letterhead), format, stylesheet_url, _ANNEX_ROOM[format])
    if edition not in _OF_THE_WHOLE_PRODUCT:
        document = conditions_document(rulebook, edition == "reviewer", certificate, letterhead)
        if edition == "reviewer":
            document = with_sources(document, rulebook, sources, ticks or {})
        return written(document, format, stylesheet_url)
    if certificate is not None:
        raise ValueError(Message("documents.dip_for_a_certificate"))
    return written(_OF_THE_WHOLE_PRODUCT[edition](rulebook, letterhead), format, stylesheet_url)


def render_statement(
    rulebook: Rulebook,
    format: str,
    question: str,
    request: Mapping[str, Any],
    full: bool = False,
    stylesheet_url: str | None = None,
    *,
    letterhead: Letterhead = NO_LETTERHEAD,
) -> bytes:
    """Answers a request and writes its statement; `full` adds the minor steps and the exceptions that did not apply.

    Raises ValueError for an unknown format, and Refusal as `Rulebook.answer` does.
    """
    _check("format", format, FORMATS)
    return written(statement_document(rulebook, question, request, full, letterhead), format, stylesheet_url)


def render_letter(
    rulebook: Rulebook,
    format: str,
    question: str,
    request: Mapping[str, Any],
    *,
    number: str = "",
    date: datetime.date | None = None,
    letterhead: Letterhead = NO_LETTERHEAD,
    result: Mapping[str, Any] | None = None,
    stylesheet_url: str | None = None,
) -> bytes:
    """Answers a request and writes the letter to send. A decision's `number` and `date` are left blank if not given.

    `result` is the one that was recorded for it, if any: a letter that would say otherwise is refused.
    Raises ValueError for an unknown format, and Refusal as `Rulebook.answer` does.
    """
    _check("format", format, FORMATS)
    read_within_limit(rulebook, question, request)
    letter = letter_of(rulebook, question, request)
    if result is not None and not _agrees(result, letter.response["result"]):
        raise Refusal.of("result_differs", "", Message("letters.other_result"))
    return written(letter_document(rulebook, letter, number, date, letterhead), format, stylesheet_url)


def _agrees(recorded: Mapping[str, Any], result: Mapping[str, Any]) -> bool:
    """On its own figures: the words of a finding may have been corrected since."""
    return all(result.get(name) == figure for name, figure in recorded.items() if not isinstance(figure, list))


def render_diff(found: Diff, new: Rulebook, format: str, stylesheet_url: str | None = None) -> bytes:
    """What `engine.diff.compare` found, as a redline in the language of the newer rulebook."""
    _check("format", format, FORMATS)
    return written(redline_document(found, new), format, stylesheet_url)


def written(document: Document, format: str, stylesheet_url: str | None = None, room: int = 1) -> bytes:
    _check_size(document, room)
    if format == "html":
        return write_html(document, stylesheet_url)
    if format == "docx":
        from engine.documents.writers.word import write_word  # python-docx is slow to import

        return write_word(document)
    return write_pdf(document) if format == "pdf" else write_markdown(document)


def _check(what: str, given: str, known: Collection[str]) -> None:
    if given not in known:
        raise ValueError(Message("documents.no_such", what=what, name=given[:40], known=list(known)))


def _check_size(document: Document, room: int) -> None:
    grids = (block for block in every_block(document.blocks) if isinstance(block, Grid))
    if (
        sum(len(row) for grid in grids for row in grid.rows) > MOST_CELLS * room
        or sum(map(letters, document.blocks)) > MOST_LETTERS * room
    ):
        message = Message("documents.too_large", cells=MOST_CELLS * room, letters=MOST_LETTERS * room)
        raise Refusal.of(LIMIT_EXCEEDED, "", message)
