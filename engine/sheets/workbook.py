"""The rows of an .xlsx workbook.

The libraries that stream a workbook leave out what changes a cell's meaning: its number format, that it is merged
with the cells below, or that it is a formula which was never computed.
"""

import posixpath
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import lru_cache
from typing import BinaryIO
from xml.parsers import expat

from engine.model.messages import Message
from engine.sheets import limits
from engine.sheets.archive import Archive, local
from engine.sheets.cells import UNCOMPUTED
from engine.sheets.faults import unreadable
from engine.sheets.formats import BUILT_IN, EXCEL_1904_EPOCH, EXCEL_EPOCH, number_reader
from engine.sheets.plain_rows import PlainRows
from engine.sheets.rows import Merge, Row, Sheet, unmerged

_MERGE = re.compile(rb"""mergeCell\s+ref=["']([A-Z]{1,3})([0-9]{1,7}):[A-Z]{1,3}([0-9]{1,7})["']""")
_ESCAPE = re.compile("_x(00[0-9A-Fa-f]{2})_")
_DAMAGE = (zipfile.BadZipFile, zlib.error, expat.ExpatError, LookupError, ValueError, EOFError, RuntimeError, OSError)


class Workbook:
    def __init__(self, file: BinaryIO, name: str) -> None:
        self._name = name
        with self._reading():
            self.archive = archive = Archive(file, name)
            main = "_rels/.rels" in archive.parts and self._related("").get("officeDocument")
            if not main or not main.endswith("workbook.xml"):
                raise unreadable(name, Message("portfolio.not_xlsx"))
            self._parts, self._elements = self._related(main), archive.elements(main)
            from_1904 = any(found.get("date1904") in ("1", "true") for _, found in self._elements)
            self._epoch = EXCEL_1904_EPOCH if from_1904 else EXCEL_EPOCH
            self._styles, self._texts = self._read_styles(), self._read_texts()

    def sheets(self) -> Iterator[Sheet]:
        listed = [found for tag, found in self._elements if tag == "sheet"]
        if len(listed) > limits.SHEETS:
            raise unreadable(self._name, Message("portfolio.too_many_sheets", most=limits.SHEETS))
        for found in listed:
            is_hidden = found.get("state", "visible") != "visible"
            yield Sheet(found.get("name", ""), self._rows(found.get("id", "")), hidden=is_hidden)

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            yield
        except _DAMAGE as error:
            raise unreadable(self._name, Message("portfolio.damaged_workbook")) from error

    def _related(self, path: str) -> dict[str, str]:
        """The parts that a part refers to, by id and by kind."""
        folder, name = posixpath.split(path)
        parts = {}
        for tag, found in self.archive.elements(posixpath.join(folder, "_rels", f"{name}.rels")):
            if tag == "Relationship":
                target = posixpath.normpath(posixpath.join(folder, found["Target"])).lstrip("/")
                parts[found["Id"]] = parts[posixpath.basename(found["Type"])] = target
        return parts

    def _read_styles(self) -> dict[str, Callable[[float], str]]:
        codes, used, within = dict(BUILT_IN), [], ""
        for tag, found in self.archive.elements(self._parts["styles"]) if "styles" in self._parts else []:
            if tag in ("numFmts", "cellStyleXfs", "cellXfs", "dxfs"):
                within = tag
            elif (within, tag) == ("numFmts", "numFmt"):
                codes[int(found["numFmtId"])] = found["formatCode"]
            elif (within, tag) == ("cellXfs", "xf"):
                used.append(int(found.get("numFmtId", 0)))
        readers = {number: number_reader(codes.get(number, ""), self._epoch) for number in {0, *used}}
        return {str(index): readers[number] for index, number in enumerate(used or [0])}

    def _read_texts(self) -> list[str]:
        if "sharedStrings" not in self._parts:
            return []
        cells = _Cells([], {})
        for _ in self.archive.parse(
            self._parts["sharedStrings"], cells.start, cells.end, cells.text, limits.SHARED_TEXT_BYTES
        ):
            pass
        return cells.texts

    def _rows(self, part: str) -> Iterator[Row]:
        with self._reading():
            path = self._parts[part]
            yield from unmerged(self._stored_rows(path), self._merges(path))

    def _stored_rows(self, path: str) -> Iterator[Row]:
        cells = _Cells(self._texts, self._styles)
        plain = PlainRows(cells.read, _index, cells.take)
        for _ in self.archive.parse(path, cells.start, cells.end, cells.text, sieve=plain.others):
            yield from cells.rows
            cells.rows.clear()

    def _merges(self, path: str) -> list[Merge]:
        """They are listed after the rows, so they take a quick pass of their own."""
        found, tail = set[Merge](), b""
        for block in self.archive.blocks(path):
            if b"mergeCell" in (block := tail + block):
                found.update((int(top), int(end), _index(at.decode())) for at, top, end in _MERGE.findall(block))
                if len(found) > limits.MERGED_RANGES:
                    raise unreadable(self._name, Message("portfolio.too_many_merges", most=limits.MERGED_RANGES))
            tail = block[-80:]
        return list(found)


class _Cells:
    """Follows the XML of a sheet, or of the texts that its cells share."""

    def __init__(self, texts: list[str], styles: dict[str, Callable[[float], str]]) -> None:
        self.texts, self.rows = texts, list[Row]()
        self._number = lru_cache(8192)(lambda style, written: styles[style](float(written)))
        self._local = lru_cache(64)(local)
        self._row, self._cells, self._column, self._size = 0, list[str](), -1, 0
        self._cell: dict[str, str] = {}
        self._value, self._is_value, self._is_formula, self._is_phonetic = "", False, False, False

    def start(self, name: str, attributes: dict[str, str]) -> None:
        name = self._local(name)
        if name == "c" or name == "si":
            self._cell, self._value, self._is_formula = attributes, "", False
        elif name == "v" or name == "t":
            self._is_value = not self._is_phonetic
        elif name == "row":
            self._row, self._cells, self._column, self._size = int(attributes.get("r", self._row + 1)), [], -1, 0
        elif name == "f":
            self._is_formula = True
        elif name == "rPh":
            self._is_phonetic = True

    def text(self, text: str) -> None:
        if self._is_value:
            self._value += text
            if len(self._value) > limits.ROW_CHARACTERS:
                raise ValueError("an endless cell")

    def end(self, name: str) -> None:
        self._is_value, name = False, self._local(name)
        if name == "c":
            at = self._cell.get("r")
            self._column = column = _index(at.rstrip("0123456789")) if at else self._column + 1
            if (self._value or self._is_formula) and column < limits.COLUMNS:
                cells, text = self._cells, self._read()
                cells += [""] * (column + 1 - len(cells))
                cells[column] = text
                self._size += len(text)
                if self._size > limits.ROW_CHARACTERS:
                    raise ValueError("an endless row")
        elif name == "row" and self._cells:
            self.rows.append((self._row, self._cells, ""))
        elif name == "si":
            self.texts.append(_unescaped(self._value))
        elif name == "rPh":
            self._is_phonetic = False

    def take(self, number: int, cells: list[str]) -> None:
        if sum(map(len, cells)) > limits.ROW_CHARACTERS:
            raise ValueError("an endless row")
        self._row = number
        if cells:
            self.rows.append((number, cells, ""))

    def read(self, attributes: dict[str, str], value: str) -> str:
        self._cell, self._value, self._is_formula = attributes, value, False
        return self._read()

    def _read(self) -> str:
        kind, value = self._cell.get("t", "n"), self._value
        if not value:
            return "" if kind == "str" else UNCOMPUTED
        if kind == "n":
            return self._number(self._cell.get("s", "0"), value)
        if kind == "s":
            return self.texts[int(value)]
        if kind == "d":
            return value.removesuffix("Z").removesuffix(".000").removesuffix("T00:00:00")
        return ("true" if value in ("1", "true") else "false") if kind == "b" else _unescaped(value)


@lru_cache(maxsize=limits.COLUMNS)
def _index(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError("not a column")
    return (_index(letters[:-1]) + 1 if letters[1:] else 0) * 26 + ord(letters[-1]) - ord("A")


def _unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda code: chr(int(code[1], 16)), text) if "_x" in text else text
