"""The rows of an Excel binary workbook (.xlsb), after the records of [MS-XLSB].

As with .xlsx, the libraries leave out the number formats, and hold a whole sheet in memory.
"""

import struct
from collections.abc import Callable, Iterator

from engine.sheets import limits
from engine.sheets.archive import LONGEST_TAG, Archive
from engine.sheets.faults import require_few_merges, require_few_sheets, undamaged
from engine.sheets.formats import BUILT_IN, EXCEL_1904_EPOCH, EXCEL_EPOCH, number_reader
from engine.sheets.rows import Merge, Row, Sheet, unmerged

_ROW, _SHARED_TEXT, _FORMAT, _STYLE, _PROPERTIES, _SHEET, _MERGE, _CELL_STYLES = 0, 19, 44, 47, 153, 156, 176, 617
_BLANK, _PACKED, _ERROR, _BOOLEAN, _REAL, _TEXT, _SHARED, _RICH_TEXT = 1, 2, 3, 4, 5, 6, 7, 62
# Each record of a cell, with the kind of its value: plain cells, formulas, and the short ones that name no column.
_FULL_CELLS = {kind: kind for kind in (*range(1, 8), _RICH_TEXT)} | {8: _TEXT, 9: _REAL, 10: _BOOLEAN, 11: _ERROR}
_SHORT_CELLS = {kind + 11: kind for kind in range(1, 8)}
_ERRORS = {0x00: "#NULL!", 0x07: "#DIV/0!", 0x0F: "#VALUE!", 0x17: "#REF!", 0x1D: "#NAME?", 0x24: "#NUM!"}


class BinaryWorkbook:
    def __init__(self, archive: Archive, main: str) -> None:
        self._archive, self._parts = archive, archive.related(main)
        self._book = list(self._records(main, limits.SMALL_PART_BYTES))
        from_1904 = any(data[0] & 1 for kind, data in self._book if kind == _PROPERTIES)
        self._epoch = EXCEL_1904_EPOCH if from_1904 else EXCEL_EPOCH
        self._styles = self._read_styles()
        shared = self._records(self._parts.get("sharedStrings", ""), limits.SHARED_TEXT_BYTES)
        self._texts = [_text(data, 1)[0] for kind, data in shared if kind == _SHARED_TEXT]

    def sheets(self) -> Iterator[Sheet]:
        listed = [data for kind, data in self._book if kind == _SHEET]
        require_few_sheets(self._archive.name, len(listed))
        for data in listed:
            with undamaged(self._archive.name):
                part, end = _text(data, 8)
                sheet = Sheet(_text(data, end)[0], iter(()), hidden=bool(_integer(data, 0)))
            sheet.rows = self._rows(part, sheet)
            yield sheet

    def _read_styles(self) -> list[Callable[[float], str]]:
        codes, used, is_of_cells = dict(BUILT_IN), [], False
        for kind, data in self._records(self._parts.get("styles", ""), limits.SMALL_PART_BYTES):
            if kind == _FORMAT:
                codes[int.from_bytes(data[:2], "little")] = _text(data, 2)[0]
            elif kind in (_CELL_STYLES, _CELL_STYLES + 1):
                is_of_cells = kind == _CELL_STYLES
            elif kind == _STYLE and is_of_cells:
                used.append(int.from_bytes(data[2:4], "little"))
        readers = {number: number_reader(codes.get(number, ""), self._epoch) for number in {0, *used}}
        return [readers[number] for number in used or [0]]

    def _rows(self, part: str, sheet: Sheet) -> Iterator[Row]:
        with undamaged(self._archive.name):
            path, merges = self._parts[part], list[Merge]()
            for top, end, column in (struct.unpack_from("<3I", d) for kind, d in self._records(path) if kind == _MERGE):
                merges.append((top + 1, end + 1, column))
                require_few_merges(self._archive.name, len(merges))
            yield from unmerged(self._stored_rows(path, sheet), merges)

    def _stored_rows(self, path: str, sheet: Sheet) -> Iterator[Row]:
        number, cells, column, size, is_hidden = 0, list[str](), -1, 0, False
        for kind, data in self._records(path, counted=True):
            if kind == _ROW:
                if cells:
                    yield number, cells, ""
                number, cells, column, size, is_hidden = _integer(data, 0) + 1, [], -1, 0, bool(data[11] & 0x10)
            elif kind in _FULL_CELLS or kind in _SHORT_CELLS:
                column, data = (column + 1, data) if kind in _SHORT_CELLS else (_integer(data, 0), data[4:])
                text = self._value(_FULL_CELLS.get(kind) or _SHORT_CELLS[kind], data)
                if (size := size + len(text)) > limits.ROW_CHARACTERS:
                    raise ValueError("an endless row")
                if text and column < limits.COLUMNS:
                    sheet.hidden_rows += is_hidden and not cells
                    cells += [""] * (column + 1 - len(cells))
                    cells[column] = text
        if cells:
            yield number, cells, ""

    def _value(self, kind: int, data: bytes) -> str:
        """`data` has the cell's style, then its value."""
        if kind == _SHARED:
            return self._texts[_integer(data, 4)]
        if kind in (_PACKED, _REAL):
            number = _unpacked(data[4:8]) if kind == _PACKED else struct.unpack_from("<d", data, 4)[0]
            return self._styles[_integer(data, 0) & 0xFFFFFF](number)
        if kind in (_TEXT, _RICH_TEXT):
            return _text(data, 4 if kind == _TEXT else 5)[0]
        if kind == _BOOLEAN:
            return "true" if data[4] else "false"
        return "" if kind == _BLANK else _ERRORS.get(data[4], "#N/A")

    def _records(
        self, path: str, most: int = limits.UNPACKED_BYTES, counted: bool = False
    ) -> Iterator[tuple[int, bytes]]:
        data, at = b"", 0
        for block in self._archive.blocks(path, most, counted) if path else ():
            data, at = data[at:] + block, 0
            while at < len(data):
                try:
                    kind, start = _variable(data, at)
                    size, start = _variable(data, start)
                except IndexError:
                    break
                if size > LONGEST_TAG:
                    raise ValueError("an endless record")
                if start + size > len(data):
                    break
                at = start + size
                yield kind, data[start:at]
        if at < len(data):
            raise ValueError("cut short")


def _variable(data: bytes, at: int) -> tuple[int, int]:
    """An integer of seven bits a byte, and where it ends."""
    value = 0
    for length in range(4):
        value |= (data[at + length] & 0x7F) << 7 * length
        if data[at + length] < 0x80:
            break
    return value, at + length + 1


def _integer(data: bytes, at: int) -> int:
    return int(struct.unpack_from("<I", data, at)[0])


def _text(data: bytes, at: int) -> tuple[str, int]:
    length = _integer(data, at)
    end = at + 4 + (0 if length == 0xFFFFFFFF else 2 * length)
    return data[at + 4 : end].decode("utf-16-le", "replace"), end


def _unpacked(data: bytes) -> float:
    """Thirty bits of an integer or of a float, and whether it is in hundredths."""
    (bits,) = struct.unpack("<i", data)
    value = bits >> 2 if bits & 2 else struct.unpack("<d", struct.pack("<ii", 0, bits & ~3))[0]
    return float(value / 100 if bits & 1 else value)
