"""A table whose rows are in a CSV file or a workbook: reading it as it stands, changing cells, and writing it back."""

import csv
import io
import re
from collections.abc import Mapping
from decimal import Decimal
from functools import cached_property
from pathlib import PurePosixPath
from typing import Any

from engine.check.build import table_shape
from engine.check.table_files.layout import Layout, Shape
from engine.check.table_files.opening import read_table_file
from engine.check.table_files.reading import Reading
from engine.check.table_files.sheet import TableSheet, table_sheets
from engine.editing.table_layouts import proposed_layout
from engine.editing.workcopy import Workcopy
from engine.errors import Invalid
from engine.load.attachments import attachment_bytes, attachment_text, is_attachment, names_in
from engine.model import limits
from engine.model.diagnostics import RulebookError
from engine.model.messages import Message
from engine.sheets.limits import COLUMNS

_PLAIN_NUMBER = re.compile(r"(?![1-9][0-9]{0,2}[.,][0-9]{3}$)(-?(?:0|[1-9][0-9]{0,9})(?:[.,][0-9]{1,12})?)(%?)")
_EXACT_DIGITS = 15  # of a number in a workbook
_FORMULA = re.compile(r"\s*(?:[=@]|[-+].*[^\d.,%\s])")


class TableFile:
    """It needs only the table's own declaration to be sound, so that a grid can mend a file that does not load."""

    def __init__(self, copy: Workcopy, table: str) -> None:
        self._copy, self.table = copy, table

    @property
    def name(self) -> str:
        """Of its file; empty where its rows are in the YAML."""
        rows = self._copy.get("tables", self.table, "rows")
        return rows if isinstance(rows, str) else ""

    @property
    def content(self) -> bytes:
        return attachment_bytes(self._text)

    @property
    def sheets(self) -> list[TableSheet]:
        """Each with its rows, as a number and texts. Raises Invalid if the file cannot be read at all."""
        return table_sheets(self.name, self._text)

    def attach(self, file_name: str, content: bytes) -> None:
        """Makes an uploaded file the table's rows, under the table's name. Its layout stays as it was."""
        name = self.table + PurePosixPath(file_name).suffix.lower()
        if not is_attachment(name):
            raise Invalid(Message("table_files.not_a_spreadsheet", file=file_name[:100]))
        table_sheets(name, text := attachment_text(content))
        self._write(name, text)

    def proposal(self) -> dict[str, Any]:
        """A `layout` guessed from what the columns hold, for a person to confirm."""
        return proposed_layout(self.shape, self.sheets)

    def read(self, layout: Mapping[str, Any] | None = None) -> Reading:
        """Under the draft's layout or another: the sheet, what each of `header.columns` is, and the `faults`."""
        spec = self._copy.section("tables", self.table, "layout") if layout is None else layout
        return read_table_file(self.name, self._text, self.shape, Layout.of(spec))

    def set_layout(self, layout: Mapping[str, Any]) -> None:
        _put_whole(self._copy, ("tables", self.table, "layout"), dict(layout))

    def change(self, cells: Mapping[tuple[int, int], str]) -> None:
        """By row number and column index, as a fault gives them. A row past the last is added; an empty one is none.

        A workbook is written again with the values of all its sheets, but without formulas or formatting.
        """
        for (number, column), text in cells.items():
            if not (
                0 < number <= limits.TABLE_FILE_CELLS and 0 <= column < COLUMNS and len(text) <= limits.TEXT_CHARACTERS
            ):
                raise Invalid(Message("table_files.no_such_cell", most=limits.TEXT_CHARACTERS))
        own = self.read().sheet
        rows = {sheet.name: {number: list(texts) for number, texts, _ in sheet.rows} for sheet in self.sheets}
        width = max((len(texts) for _, texts, _ in own.rows), default=0) if own.separator else 0
        for (number, column), text in cells.items():
            row = rows.setdefault(own.name, {}).setdefault(number, [])
            row += [""] * (max(column + 1, width) - len(row))
            row[column] = " ".join(text.split())
        name = PurePosixPath(self.name)
        if own.separator:
            self._write(
                str(name if name.suffix in (".tsv", ".txt") else name.with_suffix(".csv")),
                _csv(rows[own.name], own.separator),
            )
        else:
            hidden = {sheet.name for sheet in self.sheets if sheet.hidden}
            self._write(str(name.with_suffix(".xlsx")), attachment_text(workbook(rows, hidden)))

    @property
    def changes(self) -> dict[str, str | None]:
        """What to save in the draft: the files that changed, and None for each attachment that nothing names."""
        files = self._copy.files
        named = {name for file, text in files.items() if not is_attachment(file) for name in names_in(text)}
        return {**self._copy.changes, **dict.fromkeys(filter(is_attachment, files.keys() - named))}

    @property
    def _text(self) -> str:
        spec = self._copy.document.section("tables").section(self.table)
        folder = spec.places["rows"].document.folder if self.name else {}
        if self.name not in folder:
            raise Invalid(Message("loading.no_attachment", file=self.name))
        return folder[self.name]

    @cached_property
    def shape(self) -> Shape:
        try:
            return table_shape(self._copy.document, self.table)
        except RulebookError:
            raise Invalid(Message("table_files.broken_table", table=self.table)) from None

    def _write(self, name: str, text: str) -> None:
        """A file that was inherited becomes the draft's own, so it takes a name that the draft's own YAML gives."""
        path = PurePosixPath(name)
        if self._copy.inherited("tables", self.table, "rows") == name:
            name = str(path.with_stem(f"{path.stem}-2"))
        self._copy.attach(name, text)
        self._copy.put(("tables", self.table, "rows"), name)


def _put_whole(copy: Workcopy, path: tuple[str, ...], value: Any) -> None:
    """Mappings merge with the inherited ones, so each key that is to go is removed by itself."""
    present = copy.get(*path)
    if not (isinstance(value, dict) and isinstance(present, dict) and copy.inherits(*path)):
        copy.put(path, value or None if isinstance(value, dict) else value)
        return
    for key in {**present, **value}:
        _put_whole(copy, (*path, key), value.get(key))


def _csv(rows: dict[int, list[str]], separator: str) -> str:
    text = io.StringIO()
    lines = (rows.get(number, []) for number in range(1, max(rows, default=0) + 1))
    safe = ([f"'{cell}" if _FORMULA.match(cell) else cell for cell in line] for line in lines)
    csv.writer(text, delimiter=separator).writerows(safe)
    return f"\ufeff{text.getvalue()}"  # without the mark, Excel takes UTF-8 for the system's encoding


def workbook(sheets: dict[str, dict[int, list[str]]], hidden: set[str]) -> bytes:
    from xlsxwriter import Workbook  # slow to import

    content = io.BytesIO()
    with Workbook(content, {"in_memory": True}) as book:
        percent = book.add_format({"num_format": "0.00%"})
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name or None)
            if name in hidden:
                sheet.hide()
            for number, cells in rows.items():
                for column, text in enumerate(cells):
                    if len(text) <= _EXACT_DIGITS and (figure := _PLAIN_NUMBER.fullmatch(text)):
                        value = Decimal(figure[1].replace(",", ".")).scaleb(-2 if figure[2] else 0)
                        sheet.write_number(number - 1, column, value, percent if figure[2] else None)
                    elif text:
                        sheet.write_string(number - 1, column, text)
    return content.getvalue()
