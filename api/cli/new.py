"""clausola new"""

from pathlib import Path
from typing import Annotated

import typer

from api.cli.arguments import WRONG_CALL, stop
from api.cli.language import Language
from api.cli.terminal import language, say
from engine.model import Message, plain_text


def new(
    folder: Annotated[Path, typer.Argument(metavar="FOLDER", help="Made if need be. Its name gives the id.")],
    extends: Annotated[
        list[str] | None,
        typer.Option(
            "--from", metavar="RULEBOOK", help="A shared part to build on, or a contract to amend. Repeatable."
        ),
    ] = None,
    title: Annotated[str | None, typer.Option(help="By default, the folder's name.")] = None,
    wording: Annotated[Language, typer.Option(help="The language of a rulebook that extends nothing.")] = Language.it,
) -> None:
    """Start a valid rulebook: empty, from shared parts, or as an appendix to a contract."""
    from engine import RulebookError
    from engine.editing import starter_source
    from engine.load import sibling_resolver

    if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
        stop(Message("starting.folder_in_use", folder=str(folder)), WRONG_CALL)
    name = folder.resolve().name
    rulebook_id = plain_text(name).replace(" ", "-")
    try:
        source = starter_source(rulebook_id, title or name, extends or (), sibling_resolver(folder), str(wording))
        source.write(folder)
    except RulebookError as error:
        stop("\n".join(found.sentence(language()) for found in error.diagnostics), WRONG_CALL)
    except OSError as error:
        stop(Message("starting.cannot_write", folder=str(folder), reason=str(error.strerror)))
    code = "starting.wrote" if "clauses" in source.header else "starting.wrote_appendix"
    say(Message(code, files=[str(folder / file) for file in source.files], folder=str(folder)))
