"""clausola diff"""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from api.cli.arguments import WRONG_CALL, opened_rulebook, printable, stop
from api.cli.render import Format, format_of, save

if TYPE_CHECKING:
    from engine.diff import Change, Diff, Segment

_SIGNS = {"added": ("+", "green"), "removed": ("-", "red"), "changed": ("~", "yellow")}
_MOST_DETAILS = 40  # of one part; --json and -o have them all


def diff(
    old: Annotated[str, typer.Argument(metavar="OLD", help="A bundled rulebook's id, or a rulebook's folder.")],
    new: Annotated[str, typer.Argument(metavar="NEW", help="The one to compare it with.")],
    as_json: Annotated[bool, typer.Option("--json", help="Print the differences as JSON.")] = False,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write a redline: .html, .pdf, .docx or .md.")
    ] = None,
    format: Annotated[Format | None, typer.Option(help="Of the redline; by default, the file's extension.")] = None,
) -> None:
    """Compare two rulebooks by meaning: clauses, parameters, table cells, wording, and the examples' answers."""
    from engine import Refusal, RulebookError, dump_json
    from engine.diff import compare

    if (as_json and output) or (format and not output):
        stop("Give either --json, or -o FILE with its --format.", WRONG_CALL)
    chosen = format_of(output, format) if output else ""
    before, after = opened_rulebook(old), opened_rulebook(new)
    try:
        found = compare(before, after)
        if output:
            from engine.documents import render_diff

            save(render_diff(found, after, chosen), output)
    except (Refusal, RulebookError) as error:
        stop(error)
    if not output:
        typer.echo(dump_json(found.as_json(), indent=True) if as_json else "\n".join(_lines(found)))


def _lines(found: "Diff") -> Iterator[str]:
    for sign, side in (("---", found.old), ("+++", found.new)):
        yield printable(f"{sign} {side['id']} {side['version']} {side['digest'][:19]}")
    for section, changes in found.sections.items():
        yield f"\n{typer.style(section.capitalize(), bold=True)}"
        for change in changes:
            yield from _change(change)
    if found.examples:
        yield f"\n{typer.style('Examples whose answers changed', bold=True)}"
    for example in found.examples:
        yield printable(f"  {example.name} ({example.question})")
        yield from (_from_to(answer.label, answer.old, answer.new) for answer in example.answers)
    counts = [f"{len(changes)} in {section}" for section, changes in found.sections.items()]
    answers = f"Answers changed in {len(found.examples)} of {found.examples_compared} examples."
    yield f"\nChanges: {', '.join(counts)}. {answers}" if found else "\nNo difference in meaning."


def _change(change: "Change") -> Iterator[str]:
    sign, colour = _SIGNS[change.status]
    about = ", ".join(part for part in (change.article, change.title) if part and part != change.name)
    yield f"  {typer.style(sign, colour)} " + printable(f"{change.name} ({about})" if about else change.name)
    for detail in change.details[:_MOST_DETAILS]:
        yield _from_to(f"{detail.aspect} {detail.name}".strip(), detail.old, detail.new)
    if len(change.details) > _MOST_DETAILS:
        yield f"      … and {len(change.details) - _MOST_DETAILS} more: --json lists them all"
    if change.redline:
        yield f"      wording: {''.join(map(_segment, change.redline))}".replace("\n", "\n        ")


def _segment(segment: "Segment") -> str:
    text = printable(segment.text)
    if segment.status == "same":
        return text
    return typer.style(f"[-{text}-]" if segment.status == "removed" else f"{{+{text}+}}", _SIGNS[segment.status][1])


def _from_to(label: str, old: str | None, new: str | None) -> str:
    return printable(f"      {label}: {'(none)' if old is None else old} → {'(none)' if new is None else new}")
