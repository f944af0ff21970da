"""A short cut through a sheet's XML: rows of nothing but numbers and simple texts are read without the XML parser.

A row is split wherever its own number ends a cell's reference. Each piece then holds one cell and the column of the
next, and most pieces recur from row to row.
"""

import re
from collections.abc import Callable, Iterator

from engine.sheets import limits

_END = "</row>"
_START = re.compile(r'\s*<row r="([0-9]{1,7})"([^<>]*)(?<!/)><c r="([A-Z]{1,2})\1"')
_MAY_BE_HIDDEN = re.compile('hidden(?!="(?:false|0)")')
_PIECE = re.compile(
    r'(?: s="(?P<style>[0-9]{1,5})")?'
    r'(?:(?: t="(?P<kind>[ns])")?(?:/>|><v>(?P<value>[-+.0-9eE]{1,40})</v></c>)'
    r'| t="inlineStr"><is><t>(?P<text>[ !#-%\'-;=?-~]{1,200})</t></is></c>)'  # ASCII, less what XML gives a meaning
    r'(?:<c r="(?P<next>[A-Z]{1,2}))?'
)
_LONGEST_ROW = 256 * 1024
_LONGEST_TEXT = limits.ROW_CHARACTERS // limits.COLUMNS  # so that no row is past its limit
_REMEMBERED = 32_768


class PlainRows(dict[str, tuple[str, int]]):
    """`read` gives a cell's text from its type, style and value, and `take` is handed each row that is read here."""

    def __init__(
        self, read: Callable[[str, str, str], str], index: Callable[[str], int], take: Callable[[int, list[str]], None]
    ) -> None:
        self._read, self._index, self._take = read, index, take

    def __missing__(self, piece: str) -> tuple[str, int]:
        """Its cell's text, and the column of the next or -1. Raises KeyError if it is for the parser."""
        if not (found := _PIECE.fullmatch(piece)):
            raise KeyError
        if len(self) >= _REMEMBERED:
            self.clear()
        style, kind, value, text, following = found.groups("")
        read = self._read("inlineStr" if text else kind or "n", style or "0", text or value) if text or value else ""
        if len(read) > _LONGEST_TEXT:
            raise KeyError
        self[piece] = cell = read, self._index(following) if following else -1
        return cell

    def others(self, blocks: Iterator[bytes]) -> Iterator[bytes]:
        """The XML that is left for the parser, in pieces that each end a row, so that the rows keep their order."""
        rest = ""
        for block in blocks:
            rest += block.decode("latin-1")
            if "!" in rest and "<!" in rest:  # what follows may be inside a comment
                break
            *rows, rest = rest.split(_END)
            for row in rows:
                if not self._is_taken(row):
                    yield (row + _END).encode("latin-1")
            yield b""  # the reader hands on its rows after each piece
            if len(rest) > _LONGEST_ROW:
                break
        yield rest.encode("latin-1")
        yield from blocks

    def _is_taken(self, row: str) -> bool:
        start = _START.match(row)
        if not start:
            return False
        number, attributes, first = start.groups()
        if "hidden" in attributes and _MAY_BE_HIDDEN.search(attributes):
            return False
        cells: list[str] = []
        column = self._index(first)
        try:
            for text, following in map(self.__getitem__, row[start.end() :].split(f'{number}"')):
                if column != len(cells):
                    if column < len(cells):
                        return False
                    cells += [""] * (column - len(cells))
                cells.append(text)
                column = following
        except KeyError:
            return False
        if column != -1:
            return False
        while cells and not cells[-1]:
            cells.pop()
        self._take(int(number), cells)
        return True
