"""Dates and times. A date is its ordinal; a time is a count of microseconds in UTC; a time of day is minutes."""

from collections.abc import Container
from dataclasses import dataclass
from datetime import UTC, date, datetime, timedelta
from functools import lru_cache
from zoneinfo import ZoneInfo

from engine.model import limits
from engine.model.messages import Message
from engine.model.numbers import Number
from engine.model.problems import MISSING_FACT, CannotCompute, Refusal

NEVER, LONG_AGO = 10**20, -(10**20)  # later and earlier than every date and time; no duration moves them
HOUR = 3_600_000_000
_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_MICROSECOND = timedelta(microseconds=1)
_LEAP_YEAR = 2000
_FIRST_DAY, _LAST_DAY = date(limits.FIRST_YEAR - 100, 1, 1).toordinal(), date(limits.LAST_YEAR + 100, 1, 1).toordinal()
_LONGEST_WORKING_TERM = 10_000


@dataclass(frozen=True, eq=False)
class Span:
    """A time known only within bounds: a day with no hour, or an hour that the clocks repeat.

    It compares as a time does wherever every instant in it would agree; otherwise the fact is missing.
    """

    first: int
    last: int
    day: int
    path: str = ""

    @property
    def is_whole_day(self) -> bool:
        return self.last - self.first > 2 * HOUR

    def found_at(self, path: str) -> "Span":
        return Span(self.first, self.last, self.day, path)

    def undetermined(self) -> Refusal:
        needed = Message("request.hour_needed")
        repeated = Message("request.offset_needed")
        return Refusal.of(MISSING_FACT, self.path, needed if self.is_whole_day else repeated)

    def _decide(self, certainly: bool, certainly_not: bool) -> bool:
        if certainly or certainly_not:
            return certainly
        raise self.undetermined()

    def __lt__(self, other: "int | Span") -> bool:
        first, last = (other.first, other.last) if isinstance(other, Span) else (other, other)
        return other is not self and self._decide(self.last < first, self.first >= last)

    def __gt__(self, other: "int | Span") -> bool:
        first, last = (other.first, other.last) if isinstance(other, Span) else (other, other)
        return other is not self and self._decide(self.first > last, self.last <= first)

    def __le__(self, other: "int | Span") -> bool:
        return not self > other

    def __ge__(self, other: "int | Span") -> bool:
        return not self < other

    def __eq__(self, other: object) -> bool:
        return isinstance(other, int | Span) and not (self < other or self > other)

    def __hash__(self) -> int:
        return hash((self.first, self.last))


def is_endless(moment: "int | Span") -> bool:
    return not isinstance(moment, Span) and not LONG_AGO < moment < NEVER


def instant(moment: datetime) -> int:
    return (moment - _EPOCH) // _MICROSECOND


def day_of_year(month: int, day: int) -> int:
    return date(_LEAP_YEAR, month, day).toordinal() - date(_LEAP_YEAR, 1, 1).toordinal() + 1


def month_and_day(position: int) -> tuple[int, int]:
    day = date(_LEAP_YEAR, 1, 1) + timedelta(position - 1)
    return day.month, day.day


def as_date(day: int) -> date:
    if not _FIRST_DAY <= day <= _LAST_DAY:
        raise CannotCompute(Message("compute.date_out_of_range"))
    return date.fromordinal(day)


def whole(count: Number) -> int:
    if count.denominator != 1:
        raise CannotCompute(Message("compute.fractional_duration"))
    return int(count)


@lru_cache(maxsize=4096)
def add_days(day: int, count: Number) -> int:
    return day if is_endless(day) else as_date(day + whole(count)).toordinal()


def add_months(day: int, count: Number) -> int:
    """The same day of the month, or the last one where that month is shorter."""
    if is_endless(day):
        return day
    start = as_date(day)
    year, month = divmod(start.year * 12 + start.month - 1 + whole(count), 12)
    last = _first_of(year + (month + 1) // 12, (month + 1) % 12 + 1) - 1
    return min(_first_of(year, month + 1) + start.day - 1, last)


def _first_of(year: int, month: int) -> int:
    if not as_date(_FIRST_DAY).year <= year < as_date(_LAST_DAY).year:
        raise CannotCompute(Message("compute.year_out_of_range", year=year))
    return date(year, month, 1).toordinal()


@lru_cache(maxsize=4096)
def in_year(position: int, year: Number) -> int:
    month, day = month_and_day(position)
    found = _first_of(whole(year), month) + day - 1
    if as_date(found).month != month:
        raise CannotCompute(Message("compute.no_leap_day", year=str(year)))
    return found


class Calendar:
    """The operations that depend on a rulebook's time zone and public holidays."""

    def __init__(self, time_zone: str, country: str) -> None:
        self.zone = ZoneInfo(time_zone)
        self.country = country
        self.at = lru_cache(maxsize=8192)(self._at)
        self._day = lru_cache(maxsize=8192)(
            lambda moment: moment if is_endless(moment) else self.local(moment).toordinal()
        )
        self._holidays = lru_cache(maxsize=64)(self._holidays_of)

    def __reduce__(self) -> tuple[object, ...]:
        return Calendar, (self.zone.key, self.country)

    def local(self, moment: int) -> datetime:
        return (_EPOCH + moment * _MICROSECOND).astimezone(self.zone)

    def day(self, moment: int | Span) -> int:
        return moment.day if type(moment) is Span else self._day(moment)

    def _at(self, day: int, minutes: int) -> int:
        if is_endless(day):
            return day
        midnight = datetime.combine(as_date(day), datetime.min.time(), self.zone)
        return instant(midnight + timedelta(minutes=minutes))

    def whole_day(self, day: int, path: str = "") -> int | Span:
        return day if is_endless(day) else Span(self.at(day, 0), self.at(day + 1, 0) - 1, day, path)

    def add_hours(self, moment: int | Span, count: Number) -> int:
        start = certain(moment)
        if is_endless(start):
            return start
        moved = start + whole(count * HOUR)
        as_date(_EPOCH.toordinal() + moved // (24 * HOUR))  # refuses a time outside the calendar
        return moved

    def add_open_days(self, day: int, count: Number, open_weekdays: int) -> int:
        """Counts only the first `open_weekdays` days of each week, from Monday, that are not holidays."""
        left, direction = abs(self._term(count)), 1 if count > 0 else -1
        while left and not is_endless(day):
            day += direction
            left -= self._is_open(day, open_weekdays)
        return day

    def first_non_holiday(self, day: int) -> int:
        """That day, or the next that is neither a Sunday nor a holiday."""
        while not (is_endless(day) or self._is_open(day, 6)):
            day += 1
        return day

    def add_working_hours(self, moment: int | Span, count: Number) -> int:
        """The clock stops for the whole of Saturdays, Sundays and holidays."""
        if isinstance(moment, Span) and not self._is_open(moment.day, 5):
            moment = moment.first  # the clock has stopped, so the hour does not matter
        now, left = certain(moment), self._term(count) * HOUR
        if left < 0:
            raise CannotCompute(Message("compute.negative_working_hours"))
        while not is_endless(now):
            day = self.day(now)
            midnight = self.at(day + 1, 0)
            if self._is_open(day, 5):
                if now + left <= midnight:
                    return now + left
                left -= midnight - now
            now = midnight
        return now

    def _term(self, count: Number) -> int:
        if abs(count) > _LONGEST_WORKING_TERM:
            raise CannotCompute(Message("compute.term_too_long", most=_LONGEST_WORKING_TERM))
        return whole(count)

    def _is_open(self, day: int, open_weekdays: int) -> bool:
        found = as_date(day)
        return found.weekday() < open_weekdays and found not in self._holidays(found.year)

    def _holidays_of(self, year: int) -> Container[date]:
        import holidays  # slow to import, and most questions never need it

        try:
            known = holidays.country_holidays(self.country, years=year)
        except NotImplementedError:
            raise CannotCompute(Message("compute.unknown_country", country=self.country)) from None
        if not known:
            raise CannotCompute(Message("compute.unknown_holidays", year=year))
        return frozenset(known)


def certain(moment: int | Span) -> int:
    if isinstance(moment, Span):
        raise moment.undetermined()
    return moment
