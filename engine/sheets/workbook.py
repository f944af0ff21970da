"""The rows of an .xlsx workbook.

The libraries that stream a workbook leave out what changes a cell's meaning: its number format, that it is merged
with the cells below, or that it is a formula which was never computed.
"""

import re
from collections.abc import Callable, Iterator
from functools import lru_cache

from engine.sheets import limits
from engine.sheets.archive import Archive, local
from engine.sheets.cells import UNCOMPUTED
from engine.sheets.faults import require_few_merges, require_few_sheets, undamaged
from engine.sheets.formats import BUILT_IN, EXCEL_1904_EPOCH, EXCEL_EPOCH, number_reader
from engine.sheets.plain_rows import PlainRows
from engine.sheets.rows import Merge, Row, Sheet, unmerged

_MERGE = re.compile(rb"""mergeCell\s+ref=["']([A-Z]{1,3})([0-9]{1,7}):[A-Z]{1,3}([0-9]{1,7})["']""")
_ESCAPE = re.compile("_x(00[0-9A-Fa-f]{2})_")
_TRUE, _FALSE, _NOTHING = ("1", "true"), ("0", "false"), ("", "0", "0.0")


class Workbook:
    def __init__(self, archive: Archive, main: str) -> None:
        self._archive, self._parts, self._elements = archive, archive.related(main), archive.elements(main)
        from_1904 = any(found.get("date1904") in _TRUE for _, found in self._elements)
        self._epoch = EXCEL_1904_EPOCH if from_1904 else EXCEL_EPOCH
        self._styles, self._texts = self._read_styles(), self._read_texts()
        self._is_stand_in = _stand_ins(next((found for tag, found in self._elements if tag == "calcPr"), None))

    def sheets(self) -> Iterator[Sheet]:
        listed = [found for tag, found in self._elements if tag == "sheet"]
        require_few_sheets(self._archive.name, len(listed))
        for found in listed:
            sheet = Sheet(found.get("name", ""), iter(()), hidden=found.get("state", "visible") != "visible")
            sheet.rows = self._rows(found.get("id", ""), sheet)
            yield sheet

    def _read_styles(self) -> dict[str, Callable[[float], str]]:
        codes, used, within = dict(BUILT_IN), [], ""
        for tag, found in self._archive.elements(self._parts["styles"]) if "styles" in self._parts else []:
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
        cells = _Cells([], {}, bool)
        for _ in self._archive.parse(
            self._parts["sharedStrings"], cells.start, cells.end, cells.text, limits.SHARED_TEXT_BYTES
        ):
            pass
        return cells.texts

    def _rows(self, part: str, sheet: Sheet) -> Iterator[Row]:
        with undamaged(self._archive.name):
            path = self._parts[part]
            yield from unmerged(self._stored_rows(path, sheet), self._merges(path))

    def _stored_rows(self, path: str, sheet: Sheet) -> Iterator[Row]:
        cells = _Cells(self._texts, self._styles, self._is_stand_in)
        plain = PlainRows(cells.read, _index, cells.take)
        for _ in self._archive.parse(path, cells.start, cells.end, cells.text, sieve=plain.others):
            sheet.hidden_rows = cells.hidden_rows
            yield from cells.rows
            cells.rows.clear()

    def _merges(self, path: str) -> list[Merge]:
        """They are listed after the rows, so they take a quick pass of their own."""
        found, tail = set[Merge](), b""
        for block in self._archive.blocks(path):
            if b"mergeCell" in (block := tail + block):
                found.update((int(top), int(end), _index(at.decode())) for at, top, end in _MERGE.findall(block))
                require_few_merges(self._archive.name, len(found))
            tail = block[-80:]
        return list(found)


def _stand_ins(calculation: dict[str, str] | None) -> Callable[[str], bool]:
    """Which saved values of formulas are not results. A program that cannot calculate saves 0, and asks Excel to."""
    if calculation is None:
        return lambda value: value in _NOTHING
    is_manual = calculation.get("calcMode") == "manual" and calculation.get("calcOnSave") in _FALSE
    if is_manual or calculation.get("calcCompleted") in _FALSE:
        return lambda value: True
    is_asked = any(calculation.get(key) in _TRUE for key in ("fullCalcOnLoad", "forceFullCalc"))
    return lambda value: value in _NOTHING and (is_asked or calculation.get("calcId") == "0")


class _Cells:
    """Follows the XML of a sheet, or of the texts that its cells share."""

    def __init__(
        self, texts: list[str], styles: dict[str, Callable[[float], str]], is_stand_in: Callable[[str], bool]
    ) -> None:
        self.texts, self.rows, self._is_stand_in = texts, list[Row](), is_stand_in
        self.hidden_rows, self._is_hidden, self._is_inline = 0, False, False
        self._number = lru_cache(8192)(lambda style, written: styles[style](float(written)))
        self._local = lru_cache(64)(local)
        self._row, self._cells, self._column, self._size = 0, list[str](), -1, 0
        self._cell: dict[str, str] = {}
        self._value, self._is_value, self._is_formula, self._is_phonetic = "", False, False, False

    def start(self, name: str, attributes: dict[str, str]) -> None:
        name = self._local(name)
        if name == "c" or name == "si":
            self._cell, self._value, self._is_formula = attributes, "", False
            self._is_inline = False
        elif name == "v":
            self._is_value = not self._is_inline
        elif name == "t":
            self._is_value = not self._is_phonetic
        elif name == "is":  # the text itself, which some programs repeat as a value
            self._cell, self._value, self._is_inline = self._cell | {"t": "inlineStr"}, "", True
        elif name == "row":
            self._row, self._cells, self._column, self._size = int(attributes.get("r", self._row + 1)), [], -1, 0
            self._is_hidden = attributes.get("hidden") in _TRUE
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
            self.hidden_rows += self._is_hidden
        elif name == "si":
            self.texts.append(_unescaped(self._value))
        elif name == "rPh":
            self._is_phonetic = False

    def take(self, number: int, cells: list[str]) -> None:
        self._row = number
        if cells:
            self.rows.append((number, cells, ""))

    def _read(self) -> str:
        if self._is_formula and self._is_stand_in(self._value):
            return UNCOMPUTED
        return self.read(self._cell.get("t", "n"), self._cell.get("s", "0"), self._value)

    def read(self, kind: str, style: str, value: str) -> str:
        if not value:
            return "" if kind == "str" else UNCOMPUTED
        if kind == "n":
            return self._number(style, value)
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
