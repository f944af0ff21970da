"""clausola render"""

from datetime import datetime
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from api.cli.arguments import WRONG_CALL, RulebookName, opened_rulebook, question_of, stop
from api.cli.sources import opened_original
from engine.model import Message

if TYPE_CHECKING:
    from engine.documents import Letterhead


class Format(StrEnum):
    html = "html"
    pdf = "pdf"
    docx = "docx"
    md = "md"


class Edition(StrEnum):
    conditions = "conditions"
    reviewer = "reviewer"
    dip = "dip"
    additional_dip = "dip-aggiuntivo"
    approval = "approval"
    annex = "annex"
    letter = "letter"


_OTHER_EXTENSIONS = {"htm": "html", "markdown": "md"}


def render(
    rulebook: RulebookName,
    output: Annotated[
        Path,
        typer.Option("--output", "-o", metavar="FILE", help="A .html, .pdf, .docx or .md file; - for standard output."),
    ],
    edition: Annotated[
        Edition | None,
        typer.Option(help="By default the conditions. approval lists the clauses to sign for; annex the large tables."),
    ] = None,
    certificate: Annotated[
        typer.FileBinaryRead | None,
        typer.Option(
            metavar="REQUEST.json", help="Print only the clauses that can apply to this request's certificate."
        ),
    ] = None,
    statement: Annotated[
        typer.FileBinaryRead | None,
        typer.Option(metavar="REQUEST.json", help="Write the statement of this claim instead of the conditions."),
    ] = None,
    question: Annotated[
        str | None, typer.Option(help="What the statement answers; by default, the settlement.")
    ] = None,
    full: Annotated[bool, typer.Option("--full", help="Put every step in the statement, the minor ones too.")] = False,
    number: Annotated[str, typer.Option(help="The decision's number, on a letter; by default a blank.")] = "",
    date: Annotated[
        datetime | None, typer.Option(formats=["%Y-%m-%d"], help="A letter's date; by default today.")
    ] = None,
    source: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="The insurer's text, for the reviewer's edition to quote."),
    ] = None,
    format: Annotated[Format | None, typer.Option(help="By default, the file's extension.")] = None,
) -> None:
    """Write the conditions, a draft DIP or a claim's statement or letter, as HTML, PDF, Word or Markdown."""
    from engine import Refusal, RulebookError
    from engine.documents import render_conditions, render_letter, render_statement
    from engine.sources import compare_with_original

    chosen = format_of(output, format)
    is_letter = edition == Edition.letter
    if is_letter and (full or not statement):
        stop(Message("letters.not_full") if statement else Message("letters.needs_statement"), WRONG_CALL)
    if not is_letter and (number or date):
        stop(Message("letters.letter_only"), WRONG_CALL)
    if statement and ((edition and not is_letter) or certificate):
        stop(Message("commands.statement_alone"), WRONG_CALL)
    if not statement and (question or full):
        stop(Message("commands.needs_statement"), WRONG_CALL)
    if certificate and edition in (Edition.dip, Edition.additional_dip, Edition.approval):
        stop(Message("commands.dip_for_a_certificate"), WRONG_CALL)
    if source and edition != Edition.reviewer:
        stop(Message("sources.needs_reviewer"), WRONG_CALL)
    opened, letterhead = opened_rulebook(rulebook), _letterhead()
    try:
        if statement and is_letter:
            asked, day = question_of(opened, question or None), date or datetime.now(opened.contract.calendar.zone)
            content = render_letter(
                opened, chosen, asked, _request(statement), number=number, date=day.date(), letterhead=letterhead
            )
        elif statement:
            asked = question_of(opened, question or None)
            content = render_statement(opened, chosen, asked, _request(statement), full, letterhead=letterhead)
        else:
            known = _request(certificate) if certificate else None
            compared = compare_with_original(opened, opened_original(source)) if source else None
            content = render_conditions(
                opened, chosen, edition or Edition.conditions, known, sources=compared, letterhead=letterhead
            )
    except (Refusal, RulebookError) as error:
        stop(error)
    save(content, output)


def _letterhead() -> "Letterhead":
    from api.errors import Invalid
    from api.settings import read_settings

    try:
        return read_settings().letterhead
    except Invalid as error:
        stop(error, WRONG_CALL)


def _request(file: typer.FileBinaryRead) -> Any:
    from engine import Refusal, parse_request
    from engine.model import INVALID_FACT, REQUEST_BYTES

    request = parse_request(file.read(REQUEST_BYTES + 1))
    if not isinstance(request, dict):
        raise Refusal.of(INVALID_FACT, "", Message("answers.not_an_object"))
    return request


def format_of(output: Path, given: Format | None) -> str:
    extension = output.suffix.lower().removeprefix(".")
    found = given or _OTHER_EXTENSIONS.get(extension, extension)
    if found not in tuple(Format):
        stop(
            Message("commands.document_format", file=str(output)),
            WRONG_CALL,
        )
    return str(found)


def save(content: bytes, output: Path) -> None:
    """Called once the document is whole, so that a refusal leaves an earlier file as it was."""
    if str(output) == "-":
        typer.echo(content, nl=False)
        return
    try:
        output.write_bytes(content)
    except OSError as error:
        stop(Message("commands.cannot_write", file=str(output), reason=str(error.strerror)), WRONG_CALL)
