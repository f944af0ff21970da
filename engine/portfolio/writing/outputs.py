"""The three formats of results. Workers encode lines; the parent only appends what they send."""

import os
import secrets
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from enum import StrEnum
from pathlib import Path
from typing import Any, BinaryIO

from engine.model.messages import ENGLISH
from engine.portfolio.layout import Layout
from engine.portfolio.writing.delimited import CsvLayout
from engine.portfolio.writing.grids import Block
from engine.portfolio.writing.lines import Grid, Lines
from engine.portfolio.writing.sheet_rows import SheetRows
from engine.portfolio.writing.workbook import Sheets

_UNSAVED_BYTES = 32 * 2**20


class Format(StrEnum):
    XLSX = "xlsx"
    CSV = "csv"
    JSONL = "jsonl"


MEDIA_TYPES = {
    Format.XLSX: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    Format.CSV: "text/csv",
    Format.JSONL: "application/jsonl",
}


def language_of(asked: str, format: Format, layout: Layout) -> str:
    """Spreadsheets are for people, and JSON Lines for programs."""
    return asked or (ENGLISH if format == Format.JSONL else layout.contract.language)


def encoder(format: Format, grids: list[Grid], layout: Layout) -> Callable[[list[Any]], Any]:
    """For a worker. It takes lines of grids or, for JSON Lines, lines of JSON."""
    if format == Format.JSONL:
        return lambda lines: b"\n".join([*lines, b""])
    return CsvLayout(grids, layout).encoded if format == Format.CSV else SheetRows(grids).encoded


class Output(ExitStack):
    def __init__(self, file: BinaryIO, format: Format, grids: list[Grid], layout: Layout) -> None:
        super().__init__()
        self._file, self._words = file, layout.words["results"]
        self._csv = CsvLayout(grids, layout) if format == Format.CSV else None
        self._sheets, self._unsaved = None, 0
        if self._csv:
            file.write(self._csv.header())
        elif format == Format.XLSX:
            self._sheets = self.enter_context(Sheets(grids, self._words["summary"], layout.words["date_format"]))

    def add(self, encoded: Any) -> None:
        if self._sheets:
            self._sheets.add(encoded)
            return
        self._unsaved += self._file.write(encoded)
        if self._unsaved > _UNSAVED_BYTES and hasattr(os, "posix_fadvise"):
            self._unsaved = 0
            with suppress(OSError):  # the disk starts on it now, rather than at the end with every core idle
                os.posix_fadvise(self._file.fileno(), 0, 0, os.POSIX_FADV_DONTNEED)

    def finish(self, title: str, blocks: list[Block], notes: list[str], total: Lines) -> None:
        """A workbook shows `blocks`. A CSV file ends with `notes` and then `total`, a row of its first grid."""
        if self._sheets:
            self._sheets.finish(self._file, title, blocks)
        elif self._csv:
            self._file.write(self._csv.notes(self._words["note"], notes))
            self._file.write(self._csv.encoded([total], self._words["total"]))


@contextmanager
def atomic_write(path: Path) -> Iterator[BinaryIO]:
    """The file takes its name only once it is complete and on disk. Until then, an earlier one stays as it was."""
    if path.exists() and not path.is_file():  # a pipe or a device cannot be replaced
        with path.open("wb") as stream:
            yield stream
        return
    path = path.resolve()
    partial = path.with_name(f".{path.name[:60]}.{secrets.token_hex(4)}.partial")
    try:
        with partial.open("xb") as file:
            if path.exists():
                partial.chmod(path.stat().st_mode)
            yield file
            file.flush()
            os.fsync(file.fileno())
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)
