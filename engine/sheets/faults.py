"""What is wrong with a file or a cell, and how its place is said."""

import struct
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from xml.parsers import expat

from engine.errors import Invalid
from engine.model.messages import Message
from engine.sheets import limits

UNREADABLE = "unreadable_portfolio"
AMBIGUOUS_NUMBER = "ambiguous_number"
_DAMAGE = (
    zipfile.BadZipFile, zlib.error, expat.ExpatError, struct.error,
    LookupError, ValueError, EOFError, RuntimeError, OSError, OverflowError,
)  # fmt: skip


class BadCell(ValueError):
    """Its message is the end of a sentence that starts with the cell's text."""

    def __init__(self, message: str, code: str = "invalid_fact") -> None:
        super().__init__(message)
        self.message, self.code = message, code

    def about(self, text: str) -> Message:
        return Message("cells.sentence", text=quoted(text), rest=self.message)


def placed(place: str | list[str], cause: str) -> Message:
    return Message("portfolio.placed", place=place, cause=cause)


def unreadable(place: str, cause: str) -> Invalid:
    """For what spoils a whole file, so that nothing in it can be trusted."""
    return Invalid(placed(place, cause), code=UNREADABLE)


@contextmanager
def undamaged(name: str) -> Iterator[None]:
    try:
        yield
    except _DAMAGE as error:
        raise unreadable(name, Message("portfolio.damaged_workbook")) from error


def require_few_sheets(name: str, count: int) -> None:
    if count > limits.SHEETS:
        raise unreadable(name, Message("portfolio.too_many_sheets", most=limits.SHEETS))


def require_few_merges(name: str, count: int) -> None:
    if count > limits.MERGED_RANGES:
        raise unreadable(name, Message("portfolio.too_many_merges", most=limits.MERGED_RANGES))


def place_of(file: str, sheet: str) -> str:
    return Message("portfolio.at_sheet", file=file, sheet=sheet) if sheet else file


def column_letter(index: int) -> str:
    higher, last = divmod(index, 26)
    return (column_letter(higher - 1) if higher else "") + chr(ord("A") + last)


def quoted(text: str) -> str:
    return f"'{text}'" if len(text) <= 60 else f"'{text[:60]}…'"
