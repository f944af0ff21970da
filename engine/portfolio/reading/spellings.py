"""When two texts of a file are one name, and what stands in a cell for something else."""

import re
from functools import lru_cache

from engine.portfolio.layout import Layout

DASHES = frozenset(
    form.format(dash) for dash in ("-", "–", "—", "--", "---", "/", "//") for form in ("{}", "{} €", "€ {}", "{}%")
)
_ZERO = re.compile(r"[€\s]*0+([-/.,: ]0+)*\s*[%€]?|1899-12-3[01]|00/01/1900")  # as a figure, or in a date's format
_DITTO_MARKS = ('"', '""', "''", "”", "“", "„", "″", "〃", "»", "«", "’’")
_PARTS = re.compile(r"[0-9]+|[^\W\d_]+")
_AS_A_FLOAT = re.compile(r"([0-9]+)[.,]0+")
_STRAY_SPACE = re.compile(r"(?<![0-9])\s+|\s+(?![0-9])|[\u200b-\u200d\ufeff]")


@lru_cache(maxsize=4096)
def is_nothing(text: str) -> bool:
    return not text or text in DASHES or bool(_ZERO.fullmatch(text))


def exact_key(text: str) -> str:
    """Texts that differ only in case and stray spaces are certainly one key."""
    key = text.strip().casefold()
    return key if key.isalnum() else " ".join(_STRAY_SPACE.sub("", key).split())


def loose_key(text: str) -> str:
    """Also without leading zeros and punctuation, which spreadsheets and typists lose or change."""
    if text.isdecimal():
        return text.lstrip("0")
    if whole := _AS_A_FLOAT.fullmatch(text):
        return whole[1].lstrip("0")
    return " ".join([part.lstrip("0") for part in _PARTS.findall(text.casefold())]) or text


def ditto_marks(layout: Layout) -> frozenset[str]:
    return as_typed([*_DITTO_MARKS, *layout.words["reading"]["ditto"]])


def placeholders(layout: Layout) -> frozenset[str]:
    """What an office writes for a name or a number that it does not have, in lower case."""
    return frozenset(layout.words["reading"]["placeholders"])


def name_words(layout: Layout) -> frozenset[str]:
    """Those that one typist puts in a holder's name and another leaves out."""
    return frozenset(layout.words["reading"]["name_words"])


def as_typed(words: list[str]) -> frozenset[str]:
    """In the cases and with the spaces that a cell may hold them in, to be found without changing the cell."""
    cased = {case(word) for word in words for case in (str.lower, str.upper, str.capitalize, str.title)}
    return frozenset(form.format(word) for word in cased for form in ("{}", " {}", "{} ", " {} "))
