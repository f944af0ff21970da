"""The sheets of an Excel 2003 XML workbook, which programs often save as .xls."""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache

from engine.sheets.archive import local, parse_xml
from engine.sheets.cells import UNCOMPUTED
from engine.sheets.formats import EXCEL_EPOCH, number_reader
from engine.sheets.markup import SheetBuilder, count_in
from engine.sheets.rows import Sheet

_NAMED_FORMATS = {"Percent": "0%", "General Date": "d", "Short Date": "d", "Medium Date": "d", "Long Date": "d"}
_NAMED = re.compile(r"[A-Z][a-z]+([ /][A-Z][a-z]+)*")  # such as Fixed, or Euro Currency


def is_xml_workbook(start: str) -> bool:
    return bool(re.search(r"<(\w+:)?Workbook\b", start)) and not re.search("<html", start, re.I)


def xml_sheets(blocks: Iterable[bytes], name: str) -> Iterator[Sheet]:
    builder = SheetBuilder(name)
    follower = _Follower(builder)
    return builder.sheets(parse_xml(blocks, follower.start, follower.end, follower.text, "utf-8"))


class _Follower:
    def __init__(self, builder: SheetBuilder) -> None:
        self._builder, self._formats, self._style = builder, dict[str, str](), ""
        self._column_styles: dict[int, str] = {}
        self._row: dict[str, str] = {}
        self._cell: dict[str, str] = {}
        self._kind, self._in_data, self._in_comment = "", False, False

    def start(self, name: str, attributes: dict[str, str]) -> None:
        builder, name, found = self._builder, local(name), {local(key): value for key, value in attributes.items()}
        if name == "Cell":
            self._cell, self._kind = found, ""
            builder.pass_spanned()
            builder.column = count_in(found.get("Index"), builder.column + 1) - 1
        elif name == "Data" and not self._in_comment:
            self._kind, self._in_data = found.get("Type", "String"), True
        elif name == "Comment":
            self._in_comment = True
        elif name == "Row":
            self._row = found
            builder.start_row(count_in(found.get("Index"), 0))
        elif name == "Worksheet":
            builder.start_sheet(found.get("Name", ""))
            self._column_styles, builder.column = {}, 0
        elif name == "Column":
            first = count_in(found.get("Index"), builder.column + 1) - 1
            builder.column = first + 1 + min(count_in(found.get("Span"), 0), 1_000)
            self._column_styles |= dict.fromkeys(range(first, builder.column), found.get("StyleID", ""))
        elif name == "Style":
            self._style = found.get("ID", "")
            self._formats[self._style] = self._formats.get(found.get("Parent", ""), "")
        elif name == "NumberFormat":
            self._formats[self._style] = found.get("Format", "")

    def text(self, text: str) -> None:
        if self._in_data:
            self._builder.write(text)

    def end(self, name: str) -> None:
        name = local(name)
        if name == "Data":
            self._in_data = False
        elif name == "Comment":
            self._in_comment = False
        elif name == "Cell":
            rows, columns = (1 + count_in(self._cell.get(key), 0) for key in ("MergeDown", "MergeAcross"))
            self._builder.add_cell(self._value(self._builder.written().strip()), rows, columns)
        elif name == "Row":
            self._builder.end_row(self._row.get("Hidden") == "1")

    def _value(self, text: str) -> str:
        if "Formula" in self._cell and not text and self._kind != "String":
            return UNCOMPUTED
        if self._kind == "Number" and re.fullmatch(r"-?[0-9]*\.?[0-9]+([eE][-+]?[0-9]+)?", text):
            style = (
                self._cell.get("StyleID") or self._row.get("StyleID") or self._column_styles.get(self._builder.column)
            )
            return _reader(self._formats.get(style or "", ""))(float(text))
        if self._kind == "DateTime":
            return text.removesuffix(".000").removesuffix("T00:00:00")
        return {"1": "true", "0": "false"}.get(text, text) if self._kind == "Boolean" else text


@lru_cache(maxsize=256)
def _reader(code: str) -> Callable[[float], str]:
    return number_reader(_NAMED_FORMATS.get(code, "") if _NAMED.fullmatch(code) else code, EXCEL_EPOCH)
