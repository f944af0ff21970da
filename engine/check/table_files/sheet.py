"""The sheets of a table's file, held whole."""

from dataclasses import dataclass
from functools import lru_cache

from engine.check.table_files.layout import Layout
from engine.load.attachments import sheets_of
from engine.model import limits
from engine.model.messages import Message
from engine.sheets.faults import unreadable
from engine.sheets.limits import COLUMNS, ROWS_ABOVE_HEADER
from engine.sheets.rows import Row


@dataclass(frozen=True)
class TableSheet:
    name: str
    rows: list[Row]
    separator: str  # empty in a workbook
    hidden: bool

    @property
    def top(self) -> list[Row]:
        """The rows that may be its header."""
        filled = (row for row in self.rows if any(row[1]))
        return [row for row, _ in zip(filled, range(ROWS_ABOVE_HEADER), strict=False)]


@lru_cache(maxsize=2)  # an editor reads one file again after each change to its layout
def table_sheets(name: str, text: str) -> list[TableSheet]:
    """Raises Invalid."""
    found, count = [], 0
    for sheet in sheets_of(name, text, _likeliness):
        rows = []
        for row in sheet.rows:
            rows.append(row)
            count += len(row[1]) + 1
            if count > limits.TABLE_FILE_CELLS or len(row[1]) > COLUMNS:
                raise unreadable(
                    name, Message("table_files.too_many_cells", most=limits.TABLE_FILE_CELLS, columns=COLUMNS)
                )
        found.append(TableSheet(sheet.name, rows, sheet.separator, sheet.hidden))
    return found


def _likeliness(cells: list[str]) -> int:
    """How well a separator fits. Commas also stand in figures, so a cell that holds another is left out."""
    return sum(not any(mark in cell for mark in ";\t|") for cell in cells) if len(cells) > 1 else 0


def decimal_marks(layout: Layout, sheet: TableSheet) -> tuple[str, str]:
    """Those known to mark decimals, and those known not to. Semicolons separate cells where the comma does."""
    if layout.decimal:
        return layout.decimal, ".,".replace(layout.decimal, "")
    return "," if sheet.separator == ";" else "", ""
