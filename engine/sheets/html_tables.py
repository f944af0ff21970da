"""The tables of an HTML page, which programs often save as .xls. Each is a sheet."""

import re
from collections.abc import Iterable, Iterator
from html.parser import HTMLParser

from engine.sheets.archive import LONGEST_TAG
from engine.sheets.formats import as_shown
from engine.sheets.markup import SheetBuilder, count_in
from engine.sheets.rows import Sheet

_NUMBER = re.compile(r"-?[0-9]*\.?[0-9]+([eE][-+]?[0-9]+)?")
_DATE = re.compile(r"[0-9][-/. ]+\w+[-/. ]+[0-9]|[0-9]:[0-9]")
_HIDDEN = re.compile(r"display\s*:\s*none", re.I)


def is_html(start: str) -> bool:
    return bool(re.search(r"<(!doctype html|html|head|meta|body|style|table)\b", start, re.I))


def html_sheets(blocks: Iterable[str], name: str) -> Iterator[Sheet]:
    builder = SheetBuilder(name)
    return builder.sheets(_Follower(builder).parsing(blocks))


class _Follower(HTMLParser):
    """End tags are optional, so a cell ends at whatever starts the next."""

    def __init__(self, builder: SheetBuilder) -> None:
        super().__init__()
        self._builder, self._tables, self._is_code = builder, 0, False
        self._row: dict[str, str | None] | None = None
        self._cell: dict[str, str | None] | None = None
        self._in_table = False

    def parsing(self, blocks: Iterable[str]) -> Iterator[None]:
        for block in blocks:
            self.feed(block)
            if len(self.rawdata) > LONGEST_TAG:
                raise ValueError("an endless tag")
            yield
        self.close()
        if self._in_table:
            raise ValueError("cut short")
        yield

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in ("td", "th"):
            self._end_cell()
            if self._row is None:
                self._start_row({})
            self._cell = dict(attrs)
        elif tag == "tr":
            self._start_row(dict(attrs))
        elif tag == "table":
            self._end_row()
            self._tables, self._in_table = self._tables + 1, True
            self._builder.start_sheet(str(self._tables) if self._tables > 1 else "", is_typed=False)
        elif tag in ("script", "style"):
            self._is_code = True
        elif tag in ("br", "p", "div"):
            self.handle_data(" ")

    def handle_endtag(self, tag: str) -> None:
        if tag in ("td", "th"):
            self._end_cell()
        elif tag in ("tr", "table", "body", "html"):
            self._end_row()
            self._in_table = self._in_table and tag == "tr"
        elif tag in ("script", "style"):
            self._is_code = False

    def handle_data(self, data: str) -> None:
        if self._cell is not None and not self._is_code:
            self._builder.write(data)

    def _start_row(self, attributes: dict[str, str | None]) -> None:
        self._end_row()
        self._row = attributes
        self._builder.start_row()

    def _end_cell(self) -> None:
        if (cell := self._cell) is not None:
            text, number = " ".join(self._builder.written().split()), cell.get("x:num") or cell.get("sdval") or ""
            if _NUMBER.fullmatch(number) and not _DATE.search(text) and re.search("[0-9]", text):
                text = as_shown(float(number), text)  # the text may be rounded
            self._builder.pass_spanned()
            self._builder.add_cell(text, count_in(cell.get("rowspan")), count_in(cell.get("colspan")))
            self._cell = None

    def _end_row(self) -> None:
        self._end_cell()
        if self._row is not None:
            self._builder.end_row(bool(_HIDDEN.search(self._row.get("style") or "")))
            self._row = None
