"""A short cut through a sheet's XML: rows of nothing but numbers and shared texts are read without the XML parser."""

import re
from collections.abc import Callable, Iterator

_END = b"</row>"
_START = re.compile(rb'\s*<row r="([0-9]{1,7})"([^<>]*)(?<!/)>')
_CELL = re.compile(r'<c r="([A-Z]{1,2})[0-9]+"((?: [st]="[0-9ns]{1,5}"){0,2}(?:/>|><v>[-+.0-9eE]{1,40}</v></c>))')
_PARTS = re.compile(r'([st])="(\w+)"|<v>([^<]+)')
_LONGEST_ROW = 256 * 1024
_REMEMBERED = 16_384


class PlainRows(dict[str, str]):
    """`read` gives a cell's text from its attributes and value, and `take` is handed each row that is read here."""

    def __init__(
        self,
        read: Callable[[dict[str, str], str], str],
        index: Callable[[str], int],
        take: Callable[[int, list[str]], None],
    ) -> None:
        self._read, self._index, self._take = read, index, take

    def __missing__(self, cell: str) -> str:
        if len(self) >= _REMEMBERED:
            self.clear()
        parts = _PARTS.findall(cell)
        value = next((value for _, _, value in parts if value), "")
        text = self[cell] = self._read({name: given for name, given, _ in parts if name}, value) if value else ""
        return text

    def others(self, blocks: Iterator[bytes]) -> Iterator[bytes]:
        """The XML that is left for the parser, in pieces that each end a row, so that the rows keep their order."""
        rest = b""
        for block in blocks:
            *rows, rest = (rest + block).split(_END)
            for at, row in enumerate(rows):
                if b"<!" in row:  # what follows may be inside a comment
                    yield _END.join([*rows[at:], rest])
                    yield from blocks
                    return
                if not self._is_taken(row):
                    yield row + _END
            yield b""  # the reader hands on its rows after each piece
            if len(rest) > _LONGEST_ROW:
                break
        yield rest
        yield from blocks

    def _is_taken(self, row: bytes) -> bool:
        start = _START.match(row)
        if not start or b"hidden" in start[2]:
            return False
        pieces = _CELL.split(row[start.end() :].decode("latin-1"))
        if len(pieces) == 1 or any(pieces[::3]):
            return False
        columns, texts = list(map(self._index, pieces[1::3])), list(map(self.__getitem__, pieces[2::3]))
        cells = [""] * (max(columns) + 1)
        for column, text in zip(columns, texts, strict=True):
            cells[column] = text
        while cells and not cells[-1]:
            cells.pop()
        self._take(int(start[1]), cells)
        return True
