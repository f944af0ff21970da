"""What the commands that write into a rulebook's own files share."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING

import typer

from api.cli.arguments import WRONG_CALL, stop
from api.cli.terminal import language, opened_rulebook
from engine.model import Message, in_language

if TYPE_CHECKING:
    from engine import Rulebook


def rewrite(name: str, changes: Callable[["Rulebook"], Mapping[str, str]]) -> None:
    """A file keeps its line ends. A rulebook that is a single file cannot gain another."""
    from engine import Invalid, Rulebook, RulebookError, Source
    from engine.load import MAIN_FILE, bundled_ids

    if name in bundled_ids():
        stop(Message("sources.own_folder", name=name), WRONG_CALL)
    try:
        files = changes(rulebook := opened_rulebook(name))
        Rulebook.from_source(Source({**rulebook.source.files, **files}, rulebook.source.origin), rulebook.sources.get)
    except Invalid as error:
        stop(error.message)
    except RulebookError as error:  # such as a record that was moved to another file
        stop(Message("sources.would_not_load", reason=error.diagnostics[0].message))
    path = Path(name).parent if Path(name).name == MAIN_FILE else Path(name)
    targets = {file: path / file if path.is_dir() else path for file in files if path.is_dir() or file == MAIN_FILE}
    for file, target in targets.items():
        try:
            line_end = "\r\n" if target.exists() and b"\r\n" in target.read_bytes() else "\n"
            target.write_text(files[file], encoding="utf-8", newline=line_end)
        except OSError as error:
            stop(Message("sources.cannot_open", file=str(target), reason=str(error.strerror)), WRONG_CALL)
    typer.echo(in_language(Message("sources.pinned", count=len(targets)), language()))
    for file in files.keys() - targets.keys():
        stop(Message("sources.needs_a_folder", file=file, name=name))
