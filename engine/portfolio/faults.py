"""What is wrong with a portfolio, and where."""

from typing import Any, NamedTuple

from engine.errors import Invalid
from engine.model.messages import Message

UNREADABLE = "unreadable_portfolio"
INVALID_ROW = "invalid_row"
MONTH_FIRST = "month_first_date"
AMBIGUOUS_NUMBER = "ambiguous_number"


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


class BadCell(ValueError):
    """Its message is the end of a sentence that starts with the cell's text."""

    def __init__(self, message: str, code: str = "invalid_fact") -> None:
        super().__init__(message)
        self.message, self.code = message, code

    def about(self, text: str) -> Message:
        return Message("cells.sentence", text=quoted(text), rest=self.message)


def placed(place: str | list[str], cause: str) -> Message:
    return Message("portfolio.placed", place=place, cause=cause)


def unreadable(place: str, cause: str) -> Invalid:
    """For what spoils a whole file, so that no request in it can be trusted."""
    return Invalid(placed(place, cause), code=UNREADABLE)


def place_of(file: str, sheet: str) -> str:
    return Message("portfolio.at_sheet", file=file, sheet=sheet) if sheet else file


def column_letter(index: int) -> str:
    higher, last = divmod(index, 26)
    return (column_letter(higher - 1) if higher else "") + chr(ord("A") + last)


def quoted(text: str) -> str:
    return f"'{text}'" if len(text) <= 60 else f"'{text[:60]}…'"
