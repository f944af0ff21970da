"""The sheets of an OpenDocument spreadsheet (.ods), zipped or flat."""

from collections.abc import Iterable, Iterator

from engine.sheets.archive import parse_xml
from engine.sheets.cells import UNCOMPUTED
from engine.sheets.formats import as_shown
from engine.sheets.markup import SheetBuilder, count_in
from engine.sheets.rows import Sheet

_CELLS = ("table:table-cell", "table:covered-table-cell")
_ASIDES = ("office:annotation", "draw:frame", "draw:custom-shape", "table:shapes", "table:dde-links")
_BLANKS = ("text:s", "text:tab", "text:line-break")


def open_document_sheets(blocks: Iterable[bytes], name: str) -> Iterator[Sheet]:
    builder = SheetBuilder(name)
    follower = _Follower(builder)
    return builder.sheets(parse_xml(blocks, follower.start, follower.end, follower.text, "utf-8"))


class _Follower:
    def __init__(self, builder: SheetBuilder) -> None:
        self._builder, self._hidden_styles, self._style = builder, set[str](), ""
        self._row: dict[str, str] = {}
        self._cell: dict[str, str] = {}
        self._asides, self._in_paragraph = 0, False

    def start(self, name: str, attributes: dict[str, str]) -> None:
        if self._asides or name in _ASIDES:
            self._asides += name in _ASIDES
        elif name in _CELLS:
            self._cell = attributes
        elif name == "text:p" or name in _BLANKS:
            self._builder.write(" ")
            self._in_paragraph = True
        elif name == "table:table-row":
            self._row = attributes
            self._builder.start_row()
        elif name == "table:table":
            is_hidden = attributes.get("table:style-name") in self._hidden_styles
            self._builder.start_sheet(attributes.get("table:name", ""), is_hidden)
        elif name == "style:style":
            self._style = attributes.get("style:name", "")
        elif name == "style:table-properties" and attributes.get("table:display") == "false":
            self._hidden_styles.add(self._style)

    def text(self, text: str) -> None:
        if self._in_paragraph and not self._asides:
            self._builder.write(text)

    def end(self, name: str) -> None:
        if self._asides:
            self._asides -= name in _ASIDES
        elif name == "text:p":
            self._in_paragraph = False
        elif name in _CELLS:
            cell, shown = self._cell, self._builder.written().strip()
            rows, times = (count_in(cell.get(f"table:number-{key}")) for key in ("rows-spanned", "columns-repeated"))
            self._builder.add_cell(_value(cell, shown) if name == _CELLS[0] else "", rows, times=times)
        elif name == "table:table-row":
            is_hidden = self._row.get("table:visibility", "visible") != "visible"
            self._builder.end_row(is_hidden, count_in(self._row.get("table:number-rows-repeated")))


def _value(cell: dict[str, str], shown: str) -> str:
    kind, number = cell.get("office:value-type"), cell.get("office:value")
    if cell.get("calcext:value-type") == "error" or (shown.startswith(("#", "Err:")) and "table:formula" in cell):
        return shown if shown.startswith("#") else "#VALUE!"
    if "table:formula" in cell and not shown and kind != "string" and number in (None, "", "0"):
        return (
            "" if "calcext:value-type" in cell or (kind is None and cell["table:formula"].count('""')) else UNCOMPUTED
        )
    if kind in ("float", "currency", "percentage") and number:
        return as_shown(float(number), "%" if kind == "percentage" else shown)
    if kind == "date":
        return cell.get("office:date-value", shown).removesuffix("T00:00:00")
    if kind == "boolean":
        return cell.get("office:boolean-value", shown)
    return shown or cell.get("office:string-value", "")
