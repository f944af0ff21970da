"""clausola diff"""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from api.cli import terminal
from api.cli.arguments import WRONG_CALL, opened_rulebook, printable, stop
from api.cli.language import worded_code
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
    """Compare two rulebooks by meaning: clauses, parameters, table cells, wording, and what each change does."""
    from engine import Refusal, RulebookError, dump_json
    from engine.diff import compare

    language = terminal.language()
    if (as_json and output) or (format and not output):
        stop(worded_code("diff.either_json_or_file", language), WRONG_CALL)
    chosen = format_of(output, format) if output else ""
    before, after = opened_rulebook(old), opened_rulebook(new)
    try:
        found = compare(before, after, with_effects=True)
        if output:
            from engine.documents import render_diff

            save(render_diff(found, after, chosen), output)
    except (Refusal, RulebookError) as error:
        stop(error)
    if not output:
        typer.echo(dump_json(found.as_json(language), indent=True) if as_json else "\n".join(_lines(found, language)))


def _lines(found: "Diff", language: str) -> Iterator[str]:
    from engine import dump_json
    from engine.model import in_language

    for sign, side in (("---", found.old), ("+++", found.new)):
        yield printable(f"{sign} {side['id']} {side['version']} {side['digest'][:19]}")
    names = {section: worded_code(f"diff.section_{section}", language) for section in found.sections}
    for section, changes in found.sections.items():
        yield f"\n{typer.style(names[section].capitalize(), bold=True)}"
        for change in changes:
            yield from _change(change, language)
    if found.effects:
        yield f"\n{typer.style(worded_code('diff.effects', language), bold=True)}"
    for effect in found.effects:
        yield printable(f"  {effect.clause} ({effect.article}). {in_language(effect.summary, language)}")
        if effect.answers:
            yield printable(f"      {effect.question}: {dump_json(effect.request).decode()}")
        yield from (_from_to(answer.label, answer.old, answer.new, language) for answer in effect.answers)
    if found.examples:
        yield f"\n{typer.style(worded_code('diff.changed_examples', language), bold=True)}"
    for example in found.examples:
        yield printable(f"  {example.name} ({example.question})")
        yield from (_from_to(answer.label, answer.old, answer.new, language) for answer in example.answers)
    counts = [f"{len(changes)} in {names[section]}" for section, changes in found.sections.items()]
    compared = {"counts": counts, "changed": len(found.examples), "total": found.examples_compared}
    yield "\n" + worded_code("diff.summary" if found else "diff.identical", language, **compared)


def _change(change: "Change", language: str) -> Iterator[str]:
    sign, colour = _SIGNS[change.status]
    about = ", ".join(part for part in (change.article, change.title) if part and part != change.name)
    yield f"  {typer.style(sign, colour)} " + printable(f"{change.name} ({about})" if about else change.name)
    for detail in change.details[:_MOST_DETAILS]:
        yield _from_to(detail.label, detail.old, detail.new, language)
    if len(change.details) > _MOST_DETAILS:
        yield "      " + worded_code("diff.more_details", language, count=len(change.details) - _MOST_DETAILS)
    if change.redline:
        redline = "".join(map(_segment, change.redline)).replace("\n", "\n        ")
        yield "      " + worded_code("diff.wording", language, redline=redline)
    if change.one_sided:
        yield "      " + typer.style(f"! {worded_code(f'wording.changes_only_{change.one_sided}', language)}", "yellow")


def _segment(segment: "Segment") -> str:
    text = printable(segment.text)
    if segment.status == "same":
        return text
    return typer.style(f"[-{text}-]" if segment.status == "removed" else f"{{+{text}+}}", _SIGNS[segment.status][1])


def _from_to(label: str, old: str | None, new: str | None, language: str) -> str:
    before, after = (worded_code("diff.none", language) if side is None else side for side in (old, new))
    return printable("      " + worded_code("diff.from_to", language, label=label, old=before, new=after))
