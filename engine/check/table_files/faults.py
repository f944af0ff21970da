"""What is wrong with a table's file, cell by cell."""

from typing import Any, NamedTuple

from engine.check.table_files.headings import Header
from engine.model.diagnostics import Diagnostic, Document, Place, Severity
from engine.model.messages import ENGLISH, Message, in_language
from engine.sheets.faults import BadCell, column_letter

MOST_FAULTS = 2_000  # of each severity


class CellFault(NamedTuple):
    """`row` is the spreadsheet's own number, and `column` an index from 0. Row 0 is the file as a whole."""

    code: str
    message: str
    sheet: str = ""
    row: int = 0
    column: int = 0
    heading: str = ""
    severity: Severity = "error"

    def as_json(self, language: str = ENGLISH) -> dict[str, Any]:
        message = str(in_language(self.message, language))
        return {**self._asdict(), "message": message, "letter": column_letter(self.column)}

    def diagnostic(self, origin: str, file: str) -> Diagnostic:
        where = [Message("table_files.sheet", sheet=self.sheet)] if self.sheet else []
        if self.row:
            column = "portfolio.column" if self.heading else "table_files.column"
            where += [Message("table_files.row", row=self.row)]
            where += [Message(column, letter=column_letter(self.column), heading=self.heading)]
        message = Message("portfolio.placed", place=where, cause=self.message) if where else self.message
        place = Place(Document(origin, file), self.row or 1, self.column + 1)
        return Diagnostic(self.code, message, place, self.severity)


class Faults:
    def __init__(self, sheet: str, header: Header) -> None:
        self._sheet, self._headings = sheet, {column.index: column.heading for column in header.columns}
        self.found: list[CellFault] = []
        self._counts = {"error": 0, "warning": 0}

    @property
    def has_errors(self) -> bool:
        return self._counts["error"] > 0

    @property
    def is_full(self) -> bool:
        return self._counts["error"] > MOST_FAULTS

    def add(self, row: int, column: int, message: str, code: str = "bad_cell", severity: Severity = "error") -> None:
        self._counts[severity] += 1
        if self._counts[severity] == MOST_FAULTS + 1:
            message, code = Message("table_files.too_many_faults", most=MOST_FAULTS), "limit_exceeded"
        if self._counts[severity] <= MOST_FAULTS + 1:
            heading = self._headings.get(column, "")[:60]
            self.found.append(CellFault(code, message, self._sheet, row, column, heading, severity))

    def cell(self, row: int, column: int, text: str, error: BadCell, severity: Severity = "error") -> None:
        code = "bad_cell" if error.code == "invalid_fact" else error.code
        self.add(row, column, error.about(text) if text else error.message, code, severity)
