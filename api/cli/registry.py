"""clausola registry"""

from pathlib import Path
from typing import Annotated

import typer

from api.cli.store import open_services, print_table
from api.cli.terminal import say

app = typer.Typer(help="The stored versions of rulebooks, and their YAML folders.", no_args_is_help=True)


@app.command("list")
def list_versions(rulebook: Annotated[str | None, typer.Argument(help="An id. By default, all.")] = None) -> None:
    """Every version, with its state."""
    from api.services.access import OPERATOR

    with open_services(bundled=True) as services:
        registry = services.registry
        listings = registry.rulebooks(OPERATOR) if rulebook is None else [registry.listing(OPERATOR, rulebook)]
    rows = [
        [
            v.rulebook_id,
            v.number,
            v.state,
            v.published_at and (v.effective_from or "always"),
            v.digest and v.digest[:19],
        ]
        for listing in listings
        for v in reversed(listing.versions)
    ]
    print_table(["rulebook", "version", "state", "from", "digest"], rows)


@app.command("import")
def import_folder(
    folder: Annotated[Path, typer.Argument(help="A rulebook's folder.")],
    author: Annotated[
        str | None, typer.Option(metavar="USER", help="The user who wrote it, and so cannot approve it.")
    ] = None,
    note: Annotated[str, typer.Option(help="What changed, for the reviewer.")] = "",
    submit: Annotated[bool, typer.Option("--submit", help="Check it and send it to review.")] = False,
) -> None:
    """Make a draft from a folder, unless the registry already has these very files."""
    from dataclasses import replace

    from api.services.access import OPERATOR
    from api.services.versions import State, rulebook_errors_as_invalid
    from engine import Source

    with open_services(bundled=True) as services:
        actor = OPERATOR
        if author is not None:
            actor = replace(OPERATOR, sponsor=f"user:{services.users.get(OPERATOR, author).username}")
        with rulebook_errors_as_invalid():
            source = Source.from_path(folder)
            rulebook_id = source.id
        version = services.registry.holding(actor, rulebook_id, source.files)
        if version is None:
            version = services.drafts.create(actor, source.files, rulebook_id, note)
            say(f"{rulebook_id}: version {version.number} is a new draft.")
        else:
            say(f"{rulebook_id}: version {version.number} ({version.state}) already has these files.")
        if submit and version.state == State.DRAFT:
            version = services.reviews.submit(actor, rulebook_id, version.number, version.revision)
            say(f"{rulebook_id}: version {version.number} is in review, as {version.digest}.")


@app.command()
def export(
    rulebook: Annotated[str, typer.Argument(help="An id.")],
    output: Annotated[Path, typer.Option("--output", "-o", help="The folder in which to make the rulebook's folder.")],
    version: Annotated[int | None, typer.Option(min=1, help="By default, the newest published one.")] = None,
    ancestors: Annotated[bool, typer.Option("--ancestors", help="Also what it extends, as it pinned them.")] = False,
    force: Annotated[bool, typer.Option("--force", help="Replace the YAML files of an earlier export.")] = False,
) -> None:
    """Write a version as OUTPUT/ID/, byte for byte as it is stored."""
    from api.services.access import OPERATOR
    from api.services.folders import write_folders

    with open_services(bundled=True) as services:
        stored = services.registry.version(OPERATOR, rulebook, version)
        sources = services.registry.sources(OPERATOR, stored)
        for folder in write_folders(sources if ancestors else {rulebook: sources[rulebook]}, output, replace=force):
            typer.echo(folder)
        say(f"{rulebook}: exported version {stored.number} ({stored.state}).")
