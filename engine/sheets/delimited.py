"""The rows of a CSV file, whatever its separator and encoding."""

import io
import re
from collections.abc import Callable, Iterator
from itertools import chain
from typing import BinaryIO

from engine.model.messages import Message
from engine.sheets import limits
from engine.sheets.delimited_rows import DelimitedRows
from engine.sheets.faults import unreadable
from engine.sheets.rows import Sheet
from engine.sheets.text import MS_DOS, code_page, encoding_of

_SEPARATORS = ";,\t|"
_DECLARED = re.compile(r'"?sep=(.)"?\s*', re.I)
_NOT_UTF8 = re.compile("[\udc80-\udcff]")
_SOUND = re.compile("[\x80-\ud7ff]")
_LOST_EURO = re.compile(r"(?<=[0-9] )\?|\?(?= [0-9])|(?<=[( ])\?(?=[/)])")  # MS-DOS has no sign for it
_LINES_LOOKED_AT = 4 * limits.ROWS_ABOVE_HEADER
_BLOCK, _SAMPLE = 16 * 1024, 256 * 1024


def delimited_sheet(file: BinaryIO, name: str, recognised: Callable[[list[str]], int]) -> Sheet:
    """The separator is the one under which the most headings are recognised."""
    blocks, lines = _blocks(file, name), list[str]()
    while len(lines) < _LINES_LOOKED_AT and (block := next(blocks, None)) is not None:
        lines += block.split("\n")
    start = lines[:_LINES_LOOKED_AT]
    if any("\0" in line for line in start[:3]):
        raise unreadable(name, Message("portfolio.unknown_format"))
    if start and (declared := _DECLARED.fullmatch(start[0])) and declared[1] in _SEPARATORS:
        separator, lines = declared[1], lines[1:]
    else:
        present = [mark for mark in _SEPARATORS if any(mark in line for line in start)] or _SEPARATORS
        separator = max(
            present, key=lambda mark: max((recognised(_loose(s, mark)) for s in start if mark in s), default=0)
        )
    rows = DelimitedRows(chain(["\n".join(lines)] if lines else [], blocks), separator)
    return Sheet("", iter(rows), separator, is_typed=False, delimited=rows)


def _blocks(file: BinaryIO, name: str) -> Iterator[str]:
    """Its lines, some at a time."""
    marked = encoding_of(file.read(4))
    file.seek(0)
    is_wide = marked not in (None, "utf-8-sig")
    text = io.TextIOWrapper(file, marked or "utf-8", "strict" if is_wide else "surrogateescape")
    number, legacy = 0, ""
    try:
        # Wide text may be damaged, and is read a line at a time so that the place can be said.
        while block := text.read(0 if is_wide else _BLOCK) + text.readline(limits.ROW_CHARACTERS):
            if len(block) - block.rfind("\n", 0, -1) > limits.ROW_CHARACTERS:
                raise unreadable(
                    Message("portfolio.at_line", place=name, line=number + block.count("\n", 0, -1) + 1),
                    Message("portfolio.row_too_long", most=limits.ROW_CHARACTERS),
                )
            block, legacy = _decoded(block.removesuffix("\n"), legacy, file)
            number += block.count("\n") + 1
            yield "\n".join(line.rstrip("\x1a") for line in block.split("\n")) if "\x1a" in block else block
    except UnicodeError:
        raise unreadable(name, Message("portfolio.damaged_text", encoding=str(marked), line=number)) from None
    finally:
        if not file.closed:
            text.detach()


def _decoded(block: str, legacy: str, file: BinaryIO) -> tuple[str, str]:
    """With the code page of the lines that are not UTF-8, once one has been met."""
    if not legacy and _is_sound(block):
        return block, legacy
    written = block.encode("utf-8", "surrogateescape")
    if legacy not in ("", MS_DOS) and len(written) == len(block):  # so nothing in it is UTF-8
        return written.decode(legacy, "replace"), legacy
    lines = block.split("\n")
    for at, line in enumerate(lines):  # line by line, since a file that was pasted together may be in both encodings
        if not line.isascii() and _NOT_UTF8.search(line):
            legacy = legacy or code_page(line.encode("utf-8", "surrogateescape") + b"\n" + _ahead(file))
            lines[at] = line = _in_legacy(line, legacy)
        if legacy == MS_DOS and "?" in line:
            lines[at] = _LOST_EURO.sub("€", line)
    return "\n".join(lines), legacy


def _is_sound(block: str) -> bool:
    """Whether it was all UTF-8. Encoding it is several times as quick as searching it."""
    try:
        block.encode()
    except UnicodeEncodeError:
        return False
    return True


def _in_legacy(line: str, encoding: str) -> str:
    """A line that is mostly sound UTF-8 has only a stray byte."""

    def decoded(text: str) -> str:
        return text.encode("utf-8", "surrogateescape").decode(encoding, "replace")

    is_utf8 = _SOUND.search(line) and len(_SOUND.findall(line)) > len(_NOT_UTF8.findall(line))
    return _NOT_UTF8.sub(lambda byte: decoded(byte[0]), line) if is_utf8 else decoded(line)


def _ahead(file: BinaryIO) -> bytes:
    """Some of the lines around the one that is being read."""
    position = file.tell()
    file.seek(max(position - _SAMPLE // 4, 0))
    sample = file.read(_SAMPLE)
    file.seek(position)
    return sample


def _loose(line: str, separator: str) -> list[str]:
    return [cell.strip(' "') for cell in line.split(separator, limits.COLUMNS)]
