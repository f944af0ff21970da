"""What is wrong with a portfolio, and where."""

from typing import Any, NamedTuple

from engine.model.messages import Message
from engine.sheets import faults
from engine.sheets.faults import place_of, placed

AMBIGUOUS_NUMBER = faults.AMBIGUOUS_NUMBER
FRACTION, UNREAD_COLUMN = "ambiguous_percentage", "unread_column"
INVALID_ROW = "invalid_row"
MONTH_FIRST = "month_first_date"


class Fault(NamedTuple):
    """One reason why a request is refused. `column` is a letter, and is empty where the sheet lacks the column."""

    code: str
    message: str
    file: str
    sheet: str
    row: int
    column: str = ""
    heading: str = ""
    path: str = ""

    def as_json(self) -> dict[str, Any]:
        return self._asdict()

    @property
    def line(self) -> Message:
        """With its place."""
        column = Message("portfolio.column", letter=self.column, heading=self.heading) if self.column else ""
        row = Message("portfolio.at_row", place=place_of(self.file, self.sheet), row=self.row)
        return placed([row, *filter(None, [column or self.heading or self.path])], self.message)
