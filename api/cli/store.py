"""What the commands that use the store share. Its imports are slow, so they happen only once a command runs."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager
from datetime import datetime
from typing import TYPE_CHECKING, TypeVar

import typer

from api.cli.terminal import say, worded
from api.errors import ClausolaError
from engine.model import Message, did_you_mean

if TYPE_CHECKING:
    from api.services import Services
    from api.store.paging import Page, Paging
    from api.store.tables import Row

R = TypeVar("R", bound="Row")


@contextmanager
def exit_on_error() -> Iterator[None]:
    """A service's refusal becomes a message and exit status 1."""
    try:
        yield
    except ClausolaError as error:
        placed = [fault for fault in error.errors if "file" in fault]
        for fault in placed:
            hint = worded(did_you_mean(fault.get("suggestion")))
            say(f"{fault['file']}:{fault['line']}:{fault['column']}: {worded(fault['message'])}{hint}")
        if error.code != "invalid_rulebook":
            say(Message("commands.error", message=error.message))
        raise typer.Exit(1) from None


@contextmanager
def open_services(*, bundled: bool = False) -> Iterator[Services]:
    """The services over the store at CLAUSOLA_DATABASE_URL, created or migrated if need be."""
    from api.services import Services
    from api.settings import read_settings

    with exit_on_error(), closing(Services.open(read_settings(), bundled=bundled)) as services:
        yield services


def all_pages(fetch: Callable[[Paging], Page[R]]) -> list[R]:
    """All the pages of a list, oldest first."""
    from api.store.paging import MAX_PAGE_SIZE, Paging

    page = fetch(Paging(MAX_PAGE_SIZE))
    rows = list(page.items)
    while page.next_cursor is not None:
        page = fetch(Paging(MAX_PAGE_SIZE, page.next_cursor))
        rows += page.items
    return rows[::-1]


def print_table(headings: Sequence[str], rows: Sequence[Sequence[object]]) -> None:
    lines = [list(headings), *([_cell(value) for value in row] for row in rows)]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    for cells in lines:
        typer.echo("  ".join(map(str.ljust, cells, widths)).rstrip())


def _cell(value: object) -> str:
    if isinstance(value, datetime):
        return str(value.date())
    return ",".join(value) if isinstance(value, list) else "-" if value is None else str(value)
