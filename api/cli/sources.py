"""clausola sources, and the report that `clausola check --source` prints."""

import json
import re
import textwrap
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from api.cli import terminal
from api.cli.language import worded_code
from api.cli.rewriting import rewrite
from api.cli.terminal import REFUSED, WRONG_CALL, opened_rulebook, printable, stop
from engine.model import in_language

if TYPE_CHECKING:
    from engine import Diagnostic, Rulebook
    from engine.sources import Entry, Original, SourceReport

app = typer.Typer(help="Hold a rulebook against the insurer's own text.", no_args_is_help=True, rich_markup_mode=None)
_Rulebook = Annotated[str, typer.Argument(metavar="RULEBOOK", help="An id or a path.")]
_File = Annotated[Path, typer.Argument(metavar="FILE", help="The original: a PDF with text, Word or plain text.")]
_AsJson = Annotated[bool, typer.Option("--json", help="Print JSON.")]
_EXCERPT = 160


@app.command("list")
def list_passages(file: _File, as_json: _AsJson = False) -> None:
    """Print an original's passages, each with its label."""
    from engine import dump_json

    original = opened_original(file)
    if as_json:
        typer.echo(dump_json([{"label": p.label, "text": p.text} for p in original.passages], indent=True))
    else:
        lines = (
            f"# {block.text}" if block.is_heading else f"[{block.label}] {block.text}" for block in original.blocks
        )
        typer.echo(printable("\n".join(lines)))


@app.command()
def pin(rulebook: _Rulebook, file: _File) -> None:
    """Write the fingerprint after each pointer that has only a label, and record the figures that they point to."""
    from engine.sources import pinned_files

    faults: list[Diagnostic] = []

    def pinned(opened: "Rulebook") -> dict[str, str]:
        files, faults[:] = pinned_files(opened, opened_original(file))
        return files

    rewrite(rulebook, pinned)
    if faults:
        stop("\n".join(fault.as_text(terminal.language()) for fault in faults))


@app.command()
def report(rulebook: _Rulebook, file: _File, as_json: _AsJson = False) -> None:
    """The report of `check --source` alone, without the proofs and examples."""
    from engine import dump_json
    from engine.sources import compare_with_original

    language = terminal.language()
    found = compare_with_original(opened_rulebook(rulebook), opened_original(file))
    typer.echo(dump_json(found.as_json(language), indent=True) if as_json else for_people(found, language))
    if found.unexplained:
        raise typer.Exit(REFUSED)


def opened_original(file: Path) -> "Original":
    from engine import Invalid
    from engine.sources import FILE_BYTES, Original

    try:
        with file.open("rb") as opened:
            return Original.from_bytes(opened.read(FILE_BYTES + 1), file.name)
    except OSError as error:
        reason = str(error.strerror)
        stop(worded_code("sources.cannot_open", terminal.language(), file=str(file), reason=reason), WRONG_CALL)
    except Invalid as error:
        stop(in_language(error.message, terminal.language()))


def for_people(found: "SourceReport", language: str) -> str:
    lines = []
    for code, same in groupby([*found.unexplained, *found.notes], lambda entry: entry.code):
        entries = list(same)
        lines.append(f"{worded_code(f'sources.heading_{code}', language)} ({len(entries)})")
        lines += [*(line for entry in entries for line in _entry(entry, found, language)), ""]
    return printable("\n".join([*lines, in_language(found.summary, language)]))


def _entry(entry: "Entry", found: "SourceReport", language: str) -> Iterator[str]:
    yield f"  {f'{entry.place}: ' if entry.place else ''}{in_language(entry.message, language)}"
    if entry.passage and entry.passage.text and entry.code != "unpinned_pointer":
        yield f"      {_excerpt(entry.passage.text, entry.figures[0] if entry.figures else '')}"
    item = entry.item
    if item and entry.code in ("no_source", "lost_pointer") and (likely := found.items[item.key].suggestions):
        name = item.name if re.fullmatch(r"\w[\w '’-]*", item.name) else json.dumps(item.name, ensure_ascii=False)
        yield f"    # {worded_code('sources.paste_under', language, section=item.section)}"
        for rank, passage in enumerate(likely):
            yield f"    {'# ' if rank else ''}{name}: {passage.pointer}  # {_excerpt(passage.text, width=70)}"


def _excerpt(text: str, around: str = "", width: int = _EXCERPT) -> str:
    start = max(0, text.find(around) - width // 2)
    return ("… " if start else "") + textwrap.shorten(text[start : start + 2 * width], width, placeholder=" …")
