"""Figures as people read them: 2.900,00 euro, 35,5%, 20 novembre 2017."""

import re
from collections.abc import Callable, Iterable
from datetime import date, datetime, time
from functools import cache, partial
from itertools import pairwise
from typing import Any

from gmpy2 import mpq

from engine.load.nodes import plain
from engine.load.yaml_reader import read_yaml
from engine.model import data
from engine.model.calendar import NEVER, Span, instant, is_endless, month_and_day
from engine.model.clauses import Parameter, Part, Reference, Wording
from engine.model.contract import Contract
from engine.model.diagnostics import Document, Report
from engine.model.numbers import HUNDRED, Number
from engine.model.tables import Table
from engine.model.things import Group
from engine.model.types import PERCENT, Type, is_currency

_EXACT_DECIMALS, _CUT_DECIMALS = 9, 4  # round() gives at most nine


@cache
def vocabulary(language: str) -> Any:
    text = (data.TEMPLATES / "phrases" / f"{language}.yaml").read_text(encoding="utf-8")
    return plain(read_yaml(Document("phrases", language, text), Report()))


class Display:
    def __init__(self, contract: Contract) -> None:
        self.contract = contract
        self.vocabulary = vocabulary(contract.language)
        self.words: dict[str, str] = self.vocabulary["words"]
        self._figure_writer = cache(self._figure_writer_for)

    def writer(self, found: Type) -> Callable[[Any], str]:
        return self._figure_writer(found) if found.is_numeric else partial(self.value, found=found)

    def value(self, value: Any, found: Type) -> str:
        if found.is_numeric:
            return self._figure_writer(found)(value)
        if found.choice:
            labels = self.contract.choices[found.choice].options
            if found.item:
                return self.joined(f"{labels[key]} {self.value(entry, found.item)}" for key, entry in value.items())
            return labels[value] if found.kind == "choice" else self.joined(labels[member] for member in value)
        match found.kind:
            case "boolean":
                return self.words["true" if value else "false"]
            case "date" | "time" | "deadline" if is_endless(value):
                return self.words["never" if value >= NEVER else "long_ago"]
            case "date":
                return self._date(value)
            case "time" | "deadline":
                return self._time(value, found.is_end)
            case "clock":
                return "{:02}:{:02}".format(*divmod(value, 60))
            case "day_of_year":
                return self._day(*month_and_day(value))
        return str(value)

    def written(self, value: Any, found: Type) -> str:
        """A value as a response writes it, for a person to read."""
        if value is None:
            return "—"
        if found.item:
            return self.value({key: _figure_of(entry, found.item) for key, entry in value.items()}, found)
        if found.kind in ("date", "time", "deadline"):
            moment = datetime.fromisoformat(value)
            return self._time(instant(moment), found.is_end) if moment.tzinfo else self._date(moment.toordinal())
        if found.kind in ("clock", "day_of_year"):
            return self._day(*map(int, value[2:].split("-"))) if found.kind == "day_of_year" else str(value)
        return self.value(_figure_of(value, found) if found.is_numeric else value, found)

    def number(self, value: Number, at_least: int = 0) -> str:
        """A figure with more decimals than are shown ends in '…', so that nobody takes it for the exact one."""
        numerator, denominator = int(value.numerator), int(value.denominator)
        is_cut = 10**_EXACT_DECIMALS % denominator != 0
        places = _CUT_DECIMALS if is_cut else _EXACT_DECIMALS
        digits = str((2 * 10**places * abs(numerator) + denominator) // (2 * denominator)).zfill(places + 1)
        whole, fraction = digits[:-places], digits[-places:]
        if len(whole) > 3:
            whole = f"{int(whole):,}".replace(",", self.vocabulary["thousands_mark"])
        fraction = f"{fraction}…" if is_cut else fraction.rstrip("0").ljust(at_least, "0")
        return f"{'−' if numerator < 0 else ''}{whole}{self.vocabulary['decimal_mark'] if fraction else ''}{fraction}"

    def _figure_writer_for(self, found: Type) -> Callable[[Number], str]:
        if found == PERCENT:
            return lambda value: f"{self.number(value * HUNDRED)}%"
        if not found.unit:  # a figure the size of a year has no thousands mark
            return lambda value: str(value) if value.denominator == 1 and 0 <= value < 10_000 else self.number(value)
        places = 2 if any(is_currency(unit) for unit, _ in found.unit) else 0
        names = [self.vocabulary["units"].get(unit, (unit, unit)) for unit in found.unit_text.split("/")]
        one, many = ("/".join(name[is_plural] for name in names) for is_plural in (False, True))
        return lambda value: f"{self.number(value, places)} {one if value == 1 else many}"

    def _day(self, month: int, day: int) -> str:
        return f"{self.words['first_of_month'] if day == 1 else day} {self.vocabulary['months'][month - 1]}"

    def _date(self, day: int) -> str:
        found = date.fromordinal(day)  # a parameter may lie outside the years that can be computed with
        return f"{self._day(found.month, found.day)} {found.year}"

    def _time(self, moment: int | Span, is_end: bool) -> str:
        if isinstance(moment, Span) and moment.is_whole_day:
            return self._date(moment.day)
        local = self.contract.calendar.local(moment.first if isinstance(moment, Span) else moment)
        if is_end and local.time() == time.min:
            return self.words["time"].format(self._date(local.toordinal() - 1), "24:00")
        return self.words["time"].format(self._date(local.toordinal()), f"{local:%H:%M:%S}".removesuffix(":00"))

    def joined(self, items: Iterable[str]) -> str:
        *first, last = list(items) or [self.words["nothing"]]
        return self.smoothed(self.words["list"].format(", ".join(first), last)) if first else last

    def smoothed(self, text: str) -> str:
        for written, smooth in self.vocabulary.get("euphony", {}).items():
            text = text.replace(written, smooth)
        return text

    def part(self, part: Part) -> str:
        match part:
            case Parameter(written=written, type=found) if found == PERCENT and "/" in written:
                return written
            case Parameter(value=value, type=found):
                return self.value(value, found)
            case Group(choice=choice, members=members):
                labels = [self.contract.choices[choice].options[member] for member in members]
                return self.joined(labels if self.contract.choices[choice].proper_names else map(in_sentence, labels))
            case Table(title=title):
                return f"«{title}»"
            case Reference(article):
                return in_sentence(article)
        return part

    def wording(self, wording: Wording) -> str:
        return "".join(self.pieces(wording))

    def pieces(self, wording: Wording) -> list[str]:
        """The text of each part. The word before a figure agrees with it: "il 20%" becomes "l'80%"."""
        pieces = [self.part(part) for part in wording.parts]
        for index, (before, part) in enumerate(pairwise(wording.parts)):
            if isinstance(before, str) and isinstance(part, Parameter):
                pieces[index] = self._agreeing(pieces[index], pieces[index + 1])
        return pieces

    def _agreeing(self, text: str, figure: str) -> str:
        for agreement in self.vocabulary.get("agreements", ()):
            if re.match(agreement["figure"], figure):
                for written, agreed in agreement["words"].items():
                    if re.search(rf"\b{written}\Z", text):
                        return str(text.removesuffix(written) + agreed)
                break
        return text


def _figure_of(written: str, found: Type) -> Number:
    return mpq(written) / HUNDRED if found == PERCENT else mpq(written)


def in_sentence(label: str) -> str:
    """Lowers a label's first letter, unless the label is an acronym or a single letter."""
    return label[0].lower() + label[1:] if label[1:2].islower() else label
