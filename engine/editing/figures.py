"""Figures as people type and paste them (12,5 and 1.234,56 and "20 novembre"), and back."""

import re
from collections.abc import Container
from decimal import Decimal
from itertools import count
from typing import Any

from engine.check.syntax import KEYWORDS
from engine.model.figures import MONTHS, as_written, plain_text, read_figure
from engine.word.display import vocabulary

_MEASURE = re.compile(r"([-+−]?[0-9][0-9.,]*)\s*(%|€|[^\W\d].*|°.*)?")
_ISO_DATE = re.compile(r"([0-9]{4})-([0-9]{2})-([0-9]{2})")
_DIGITS = re.compile(r"[-+]?[0-9]{1,15}(\.[0-9]{1,30})?")
_NUMBER_IN_TEXT = re.compile(r"[0-9][0-9.,]*[0-9]|[0-9]")


class Unreadable(ValueError):
    """`code` names the reason, for the interface to put into words."""

    def __init__(self, code: str, **details: object) -> None:
        super().__init__(code)
        self.code, self.details = code, details


def read_number(typed: str, language: str) -> int | Decimal:
    """Either decimal mark will do. Only where it could as well separate thousands must it be the language's own."""
    text = re.sub(r"[\u00a0\u202f]", "", typed.strip()).replace("−", "-")
    marks = re.findall(r"[.,]", text)
    if marks:
        whole, mark, fraction = text.rpartition(marks[-1])
        is_grouped = re.fullmatch(rf"[-+]?[1-9][0-9]{{0,2}}(\{marks[0]}[0-9]{{3}})+", text)
        if is_grouped and len(marks) > 1:
            text = text.replace(mark, "")
        elif is_grouped and mark != vocabulary(language)["decimal_mark"]:
            own = vocabulary(language)["decimal_mark"]
            raise Unreadable("ambiguous_number", whole=whole + fraction, decimal=whole + own + fraction)
        else:
            other = "," if mark == "." else "."
            is_well_grouped = re.fullmatch(rf"[-+]?[1-9][0-9]{{0,2}}(\{other}[0-9]{{3}})+", whole)
            text = f"{whole.replace(other, '') if is_well_grouped else whole}.{fraction}"
    if not _DIGITS.fullmatch(text):
        raise Unreadable("not_a_number")
    return Decimal(text) if "." in text else int(text)


def read_amount(typed: str, unit: str, language: str) -> int | Decimal:
    """A number in a field that states its unit, which may be repeated after it but not contradicted."""
    found = _MEASURE.fullmatch(re.sub(r"^€\s*(.*)", r"\1 €", typed.strip()))
    if not found:
        raise Unreadable("not_a_number")
    if found[2] and _unit_named(found[2], language) != unit:
        raise Unreadable("wrong_unit", unit=unit_shown(unit, language)) if unit else Unreadable("not_a_number")
    return read_number(found[1], language)


def shown(value: Any, language: str) -> str:
    """A scalar of a rulebook, with the language's decimal mark and month names."""
    words = vocabulary(language)
    text = re.sub(r"(?<=[0-9])\.(?=[0-9])", words["decimal_mark"], "" if value is None else as_written(value))
    return re.sub(rf"(?<=[0-9] )({'|'.join(MONTHS)})\b", lambda m: str(words["months"][MONTHS.index(m[0])]), text)


def written(typed: str, language: str) -> str:
    """The inverse of `shown`, for a band or a day of the year."""
    months = {plain_text(name): MONTHS[n] for names in _month_names(language) for n, name in enumerate(names)}
    text = " ".join(typed.replace("–", "-").replace("≥", ">=").replace("≤", "<=").split())
    text = _NUMBER_IN_TEXT.sub(
        lambda m: as_written(read_number(m[0], language)) if re.search(r"\D", m[0]) else m[0], text
    )
    return re.sub(r"(?<=[0-9])°? (\w+)", lambda m: f" {months[m[1].lower()]}" if m[1].lower() in months else m[0], text)


def split_parameter(value: Any, language: str) -> tuple[str, str]:
    """What goes in a parameter's field, and the unit that stands beside it."""
    if day := _ISO_DATE.fullmatch(as_written(value)):
        return "/".join(reversed(day.groups())), ""
    found = _MEASURE.fullmatch(as_written(value))
    if not found or found[2] in MONTHS:
        return shown(value, language), ""
    return shown(found[1], language), _unit_named(found[2] or "", language)


def read_parameter(typed: str, unit: str, language: str) -> Any:
    """A bare number takes `unit`; one typed with a unit keeps its own."""
    text = _as_date(typed, language) or written(re.sub(r"^€\s*(.*)", r"\1 €", typed.strip()), language)
    if (found := _MEASURE.fullmatch(text)) and found[2] not in MONTHS:
        unit = _unit_named(found[2], language) if found[2] else unit
        if not unit:
            return read_number(found[1], "en")
        text = found[1] + ("" if unit == "%" else " ") + unit
    try:
        read_figure(text)
    except ValueError:
        raise Unreadable("not_a_figure") from None
    return {"true": True, "false": False}.get(text, text)


def unit_shown(unit: str, language: str) -> str:
    units = vocabulary(language)["units"]
    return "/".join(units[part][1] if part in units else part for part in unit.split("/"))


def name_from(label: str) -> str:
    """A name for the YAML from what a person typed: "Età d'ingresso" gives eta_d_ingresso."""
    words = re.findall(r"[a-z0-9]+", plain_text(label))
    return re.sub(r"^[0-9_]+", "", "_".join(words))[:60].rstrip("_")


def free_name(stem: str, taken: Container[str]) -> str:
    """`stem`, with a number if need be."""
    names = (stem if n == 1 else f"{stem}_{n}" for n in count(1))
    return next(name for name in names if name not in taken and name not in KEYWORDS)


def _as_date(typed: str, language: str) -> str:
    """From 31/07/2025 or 31 luglio 2025; empty for anything else."""
    found = re.fullmatch(r"(\d{1,2})°?[ /.-](\d{1,2}|[^\W\d]+)[ /.-](\d{4})", typed.strip())
    months = {name.lower(): str(n) for names in _month_names(language) for n, name in enumerate(names, 1)}
    return f"{found[3]}-{months.get(found[2].lower(), found[2]):0>2}-{found[1]:0>2}" if found else ""


def _month_names(language: str) -> list[list[str]]:
    return [list(MONTHS), vocabulary(language)["months"]]


def _unit_named(typed: str, language: str) -> str:
    spellings = {"€": "EUR"}
    for words in (vocabulary("en"), vocabulary(language)):
        spellings |= {name: unit for unit, names in words["units"].items() for name in names}
    return "/".join(spellings.get(part.strip().lower(), part.strip()) for part in typed.split("/"))
