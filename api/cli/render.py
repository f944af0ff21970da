"""clausola render"""

from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

from api.cli.arguments import WRONG_CALL, RulebookName, opened_rulebook, question_of, stop
from engine.model import Message


class Format(StrEnum):
    html = "html"
    pdf = "pdf"
    docx = "docx"
    md = "md"


class Edition(StrEnum):
    conditions = "conditions"
    reviewer = "reviewer"
    dip = "dip"


_OTHER_EXTENSIONS = {"htm": "html", "markdown": "md"}


def render(
    rulebook: RulebookName,
    output: Annotated[
        Path,
        typer.Option("--output", "-o", metavar="FILE", help="A .html, .pdf, .docx or .md file; - for standard output."),
    ],
    edition: Annotated[
        Edition | None,
        typer.Option(help="The conditions (the default), the reviewer's edition of them, or a draft DIP."),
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
    format: Annotated[Format | None, typer.Option(help="By default, the file's extension.")] = None,
) -> None:
    """Write the conditions, a draft DIP or a claim's statement, as HTML, PDF, Word or Markdown."""
    from engine import Refusal, RulebookError
    from engine.documents import render_conditions, render_statement

    chosen = format_of(output, format)
    if statement and (edition or certificate):
        stop(Message("commands.statement_alone"), WRONG_CALL)
    if not statement and (question or full):
        stop(Message("commands.needs_statement"), WRONG_CALL)
    if certificate and edition == Edition.dip:
        stop(Message("commands.dip_for_a_certificate"), WRONG_CALL)
    opened = opened_rulebook(rulebook)
    try:
        if statement:
            content = render_statement(opened, chosen, question_of(opened, question or None), _request(statement), full)
        else:
            known = _request(certificate) if certificate else None
            content = render_conditions(opened, chosen, edition or Edition.conditions, known)
    except (Refusal, RulebookError) as error:
        stop(error)
    save(content, output)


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
