"""For each fact, a function that checks what a request says and returns it as the engine holds it."""

import re
from collections.abc import Callable
from datetime import date, datetime
from functools import lru_cache
from typing import Any, TypeAlias

from engine.model import limits
from engine.model.calendar import Calendar, Span, instant
from engine.model.contract import Contract
from engine.model.diagnostics import did_you_mean, nearest
from engine.model.messages import Message, Named, message_of
from engine.model.numbers import HUNDRED, ONE, ZERO, Number, decimals, exact
from engine.model.things import Choice, Fact
from engine.model.types import PERCENT, Type

Reader: TypeAlias = Callable[[Any], Any]  # raises ValueError with the end of a sentence, or BadParts
_DATE = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}")
_TIME = re.compile(_DATE.pattern + r"[T ][0-9]{2}:[0-9]{2}(:[0-9]{2}(\.[0-9]{1,9})?)?(Z|[-+][0-9]{2}(:?[0-9]{2})?)?")
_NOT_TEXT = re.compile(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff]")


class BadParts(ValueError):
    """Errors inside a set or a mapping, each with its key and the value found there."""

    def __init__(self, parts: list[tuple[object, Any, str]]) -> None:
        super().__init__(parts)
        self.parts = parts


def reader_for(fact: Fact, contract: Contract) -> Reader:
    found = fact.type
    if found.is_numeric:
        return _figure(fact, found)
    if found.choice:
        choice = contract.choices[found.choice]
        if found.item:
            return _mapping(fact, _option(choice), _figure(fact, found.item))
        return _option(choice) if found.kind == "choice" else _set(choice)
    if found.kind == "time":
        return _time(contract.calendar)
    return {"boolean": _boolean, "text": _text, "date": _date}[found.kind]


def _written(value: Number, found: Type) -> str:
    return decimals(value * (HUNDRED if found == PERCENT else ONE))


def _figure(fact: Fact, found: Type) -> Reader:
    least, most, whole, in_points = fact.minimum, fact.maximum, fact.whole, found == PERCENT

    def read(given: Any) -> Number:
        value = exact(given) / HUNDRED if in_points else exact(given)
        if least is not None and value < least:
            raise ValueError(
                Message("facts.negative") if least == 0 else Message("facts.too_small", least=_written(least, found))
            )
        if most is not None and value > most:
            raise ValueError(Message("facts.too_large", most=_written(most, found)))
        if whole and value.denominator != 1:
            raise ValueError(Message("facts.not_whole"))
        return value

    return read


def _option(choice: Choice) -> Reader:
    options = choice.options

    def read(given: Any) -> str:
        if isinstance(given, str) and given in options:
            return given
        suggestion = nearest(given, options) if isinstance(given, str) else None
        listed = (
            Message("facts.options", options=[Named(*option) for option in options.items()])
            if len(options) <= 12 and not suggestion
            else ""
        )
        raise ValueError(
            Message(
                "facts.unknown_option",
                choice=Named(choice.name, choice.label),
                suggestion=did_you_mean(suggestion),
                listed=listed,
            )
        )

    return read


def _set(choice: Choice) -> Reader:
    option = _option(choice)

    @lru_cache(maxsize=256)
    def in_order(members: tuple[str, ...]) -> tuple[str, ...]:
        return tuple(known for known in choice.options if known in members)

    def read(given: Any) -> tuple[str, ...]:
        if not isinstance(given, list):
            raise ValueError(Message("facts.not_a_list"))
        try:
            if len(given) <= len(choice.options) and len(members := in_order(tuple(given))) == len(given):
                return members
        except TypeError:
            pass  # an item that cannot be hashed is reported with the others
        seen, bad = set(), []
        for index, member in enumerate(given[: limits.REPORTED_PROBLEMS + len(choice.options)]):
            try:
                if option(member) in seen:
                    raise ValueError(Message("facts.listed_twice"))
                seen.add(member)
            except ValueError as error:
                bad.append((index, member, message_of(error)))
        raise BadParts(list(bad))

    return read


def _mapping(fact: Fact, option: Reader, figure: Reader) -> Reader:
    def read(given: Any) -> dict[str, Number]:
        if not isinstance(given, dict):
            raise ValueError(Message("facts.not_an_object"))
        entries, bad = {}, list[tuple[object, Any, str]]()
        for key, entry in given.items():
            shown = key
            try:
                option(key)
                shown = entry
                entries[key] = figure(entry)
            except ValueError as error:
                bad.append((key, shown, message_of(error)))
                if len(bad) > limits.REPORTED_PROBLEMS:
                    break
        if bad:
            raise BadParts(bad)
        if fact.total is not None and fact.type.item and (total := sum(entries.values(), ZERO)) != fact.total:
            item = fact.type.item
            raise ValueError(
                Message("facts.wrong_total", total=_written(total, item), wanted=_written(fact.total, item))
            )
        return entries

    return read


def _boolean(given: Any) -> bool:
    if not isinstance(given, bool):
        raise ValueError(Message("facts.not_boolean"))
    return given


def _text(given: Any) -> str:
    if type(given) is str and len(given) <= limits.TEXT_CHARACTERS and given.isprintable() and given.strip():
        return given
    if not isinstance(given, str):
        if type(given) is not int:
            raise ValueError(Message("facts.not_text"))
        given = str(given)
    if len(given) > limits.TEXT_CHARACTERS:
        raise ValueError(Message("facts.too_long", most=limits.TEXT_CHARACTERS))
    if not given.strip():
        raise ValueError(Message("facts.empty"))
    if _NOT_TEXT.search(given):
        raise ValueError(Message("facts.control_character"))
    return str(given)


def _date(given: Any) -> int:
    if not isinstance(given, str) or len(given) != len("2025-07-31"):
        raise ValueError(Message("facts.not_a_date"))
    return _day(given)


@lru_cache(maxsize=8192)
def _day(given: str) -> int:
    if not _DATE.fullmatch(given):
        raise ValueError(Message("facts.not_a_date"))
    try:
        found = date.fromisoformat(given)
    except ValueError:
        raise ValueError(Message("facts.no_such_day")) from None
    if not limits.FIRST_YEAR <= found.year <= limits.LAST_YEAR:
        raise ValueError(Message("facts.year_out_of_range", first=limits.FIRST_YEAR, last=limits.LAST_YEAR))
    return found.toordinal()


def _time(calendar: Calendar) -> Reader:
    @lru_cache(maxsize=8192)
    def parsed(given: str) -> int | Span:
        if _DATE.fullmatch(given):
            return calendar.whole_day(_day(given))
        if not _TIME.fullmatch(given):
            raise ValueError(Message("facts.not_a_time"))
        day = _day(given[:10])
        try:
            found = datetime.fromisoformat(given)
        except ValueError:
            raise ValueError(Message("facts.no_such_time")) from None
        if found.tzinfo:
            return instant(found)
        first, last = (instant(found.replace(tzinfo=calendar.zone, fold=fold)) for fold in (0, 1))
        if first > last:
            raise ValueError(Message("facts.skipped_hour", zone=str(calendar.zone)))
        return first if first == last else Span(first, last, day)

    def read(given: Any) -> int | Span:
        return parsed(given if isinstance(given, str) and len(given) < 50 else "")

    return read
