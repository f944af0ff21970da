"""Dates as people type them and as Excel counts them. With the year last, the day comes first."""

import re
from datetime import date

from engine.model.figures import MONTHS, plain_text
from engine.model.messages import Message
from engine.portfolio.faults import MONTH_FIRST
from engine.portfolio.layout import Layout
from engine.sheets.faults import BadCell
from engine.sheets.formats import EXCEL_EPOCH, from_serial

_YEAR_FIRST = re.compile(r"(?P<year>[0-9]{4})([-/.]?)(?P<month>[0-9]{1,2})\2(?P<day>[0-9]{1,2})(?![0-9])")
_YEAR_LAST = re.compile(
    r"(?P<day>[0-9]{1,2})[°º]?[-/. ]+(?P<month>[0-9]{1,2}|[^\W\d]+)[-/., ]+(?P<year>[0-9]{4}|[0-9]{2})(?![0-9])"
)
_MONTH_NAMED_FIRST = re.compile(r"(?P<month>[^\W\d]+)\.? (?P<day>[0-9]{1,2}),? (?P<year>[0-9]{4})(?![0-9])")
_CLOCK = re.compile(
    r"[T, ]+(?P<word>[^\W\d][^\d]*)?(?P<hour>[0-9]{1,2})[:.](?P<minute>[0-9]{2})"
    r"(?:[:.](?P<second>[0-9]{2}(\.[0-9]+)?))? ?(?P<half>[AaPp][Mm])?(?P<offset>Z|[-+][0-9]{2}(:?[0-9]{2})?)?"
)
_SERIAL = re.compile(r"[2-7][0-9]{4}([.,][0-9]+)?")  # from 1954 to 2119
_LAST_SHORT_YEAR = 49


class Dates:
    """Gives 2025-07-31 or, for a column of times, 2025-07-31T16:30:00 where the cell has the hour."""

    def __init__(self, layout: Layout, with_time: bool) -> None:
        self._with_time = with_time
        self._at = {"", *layout.words["reading"]["at"]}
        self._months = {
            plain_text(name)[:length]: number
            for names in (MONTHS, layout.rulebook.program.display.vocabulary["months"])
            for number, name in enumerate(names, 1)
            for length in (3, 4, None)
        }

    def __call__(self, text: str) -> str:
        text = " ".join(text.split())
        if _SERIAL.fullmatch(text):
            text = from_serial(float(text.replace(",", ".")), EXCEL_EPOCH)
        found = _YEAR_FIRST.match(text) or _YEAR_LAST.match(text) or _MONTH_NAMED_FIRST.match(text)
        if not found or (found.re is _YEAR_FIRST and not found[2] and len(found[0]) != len("20250731")):
            raise BadCell(Message("cells.not_a_date"))
        day, rest = self._day(found), text[found.end() :]
        if not rest:
            return day
        clock = _CLOCK.fullmatch(rest)
        if not clock or plain_text(clock["word"] or "") not in self._at:
            raise BadCell(Message("cells.not_a_time"))
        hour = int(clock["hour"])
        if clock["half"] and hour <= 12:
            hour = hour % 12 + (12 if clock["half"].lower() == "pm" else 0)
        if hour > 23 or int(clock["minute"]) > 59:
            raise BadCell(Message("cells.bad_hour"))
        if not self._with_time:
            if clock["offset"] and (hour or int(clock["minute"])):
                raise BadCell(Message("cells.zoned"))
            return day
        # A spreadsheet shows and saves a day with no hour as 00:00, and the hour may decide a claim.
        if not (hour or int(clock["minute"]) or float(clock["second"] or 0) or clock["offset"] or rest[0] == "T"):
            return day
        return f"{day}T{hour:02}:{clock['minute']}:{clock['second'] or '00'}{clock['offset'] or ''}"

    def _day(self, found: re.Match[str]) -> str:
        year, day, written = int(found["year"]), int(found["day"]), found["month"]
        month = int(written) if written.isdecimal() else self._months.get(plain_text(written), 0)
        if len(found["year"]) == 2:
            year += 2000 if year <= _LAST_SHORT_YEAR else 1900
        if found.re is _YEAR_LAST and 0 < day <= 12 < month <= 31:
            raise BadCell(Message("cells.month_first"), MONTH_FIRST)
        try:
            return date(year, month, day).isoformat()
        except ValueError:
            raise BadCell(Message("cells.no_such_day")) from None
