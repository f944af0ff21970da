"""What is wrong with a portfolio, and where."""

from typing import Any, NamedTuple

from engine.errors import Invalid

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

    def __str__(self) -> str:
        column = f"column {self.column} ({self.heading})" if self.column else self.heading or self.path
        return (
            f"{', '.join(filter(None, [place_of(self.file, self.sheet), f'row {self.row}', column]))}: {self.message}"
        )


class BadCell(ValueError):
    """Its message is the end of a sentence that starts with the cell's text."""

    def __init__(self, message: str, code: str = "invalid_fact") -> None:
        super().__init__(message)
        self.code = code


def unreadable(place: str, cause: str) -> Invalid:
    """For what spoils a whole file, so that no request in it can be trusted."""
    return Invalid(f"{place}: {cause}", code=UNREADABLE)


def place_of(file: str, sheet: str) -> str:
    return f"{file}, sheet {sheet}" if sheet else file


def column_letter(index: int) -> str:
    higher, last = divmod(index, 26)
    return (column_letter(higher - 1) if higher else "") + chr(ord("A") + last)


def quoted(text: str) -> str:
    return f"'{text}'" if len(text) <= 60 else f"'{text[:60]}…'"
