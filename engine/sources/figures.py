"""The figures in a text, in digits or in words, by their value: "un quinto", "20%" and "venti" are all 20."""

import re
from collections.abc import Hashable, Iterator
from fractions import Fraction
from functools import cache, lru_cache
from typing import NamedTuple

from engine.analyse.idioms import IDIOMS
from engine.analyse.prose import prose_of
from engine.sources.number_words import NUMBER_WORDS

_DIGITS = r"\d{1,15}(?:[.,]\d{1,15}){0,5}"
_MARKER = re.compile(r"(?m)^(?:[-–•] )?(?:\(?\d{1,2}\)|\d{1,2}\.|\d{1,2}(?:\.\d{1,2})+\.?(?= [A-ZÀ-Ù]))(?= )")
# Citations as insurers abbreviate them, which a rulebook's own wording would spell out.
_LOOSE_CITATION = re.compile(r"\b\d{3,4}/(?:19|20)\d\d\b|\bArt \d+|\bD\.? ?[LM]\.? ?\d[\d/]*")


class Figure(NamedTuple):
    """`values` are the ways to read it. A `minor` one ("due periti") answers a figure, but asks for none."""

    offset: int
    written: str
    values: tuple[Hashable, ...]
    minor: bool = False
    unit: str = ""  # where the text gives one, in the words of `NumberWords.units`
    unit_written: str = ""

    @property
    def shown(self) -> str:
        """It reads back as the same figure."""
        return f"{self.written}{'' if self.unit_written == '%' else ' '}{self.unit_written}".strip()

    def agrees_with(self, other: "Figure") -> bool:
        """A table or a list often gives its unit once, so a figure without one agrees with any."""
        is_equal = any(value in other.values for value in self.values)
        return is_equal and (self.unit == other.unit or not (self.unit and other.unit))


def figures_in(text: str, language: str) -> list[Figure]:
    """Numbers of laws, articles and items of lists are left out."""
    return list(_figures_in(text, language if language in IDIOMS else "en"))


@lru_cache(2048)  # tables and records repeat a few short texts
def _figures_in(text: str, language: str) -> tuple[Figure, ...]:
    reader = _reader(language)
    return tuple(sorted((reader.with_unit(figure, text) for figure in reader.figures(text)), key=lambda f: f.offset))


class _Reader:
    def __init__(self, language: str) -> None:
        self.idiom, self.words, self.prose = IDIOMS[language], NUMBER_WORDS[language], prose_of(language)
        self.decimal_mark = "," if language == "it" else "."
        self.months = self.idiom.months.split("|")
        first = "|".join(word for word, value in self.words.ordinals.items() if value == 1)
        self.day = re.compile(rf"(?i)(?<![\w.,])(\d\d?|{first})[°º]? ?(?:di )?({self.idiom.months})\b")
        self.clock = re.compile(r"(?i)(?<=ore )([012]?\d)[.,:]([0-5]\d)\b|\b([012]?\d):([0-5]\d)\b")
        self.slashed = re.compile(r"(?<![\w.,/])(\d{1,3}) ?/ ?(\d{1,3})(/\d{2,4})?(?![\w/])")
        self.number = re.compile(rf"(?<![\d.,]){_DIGITS}|(?<=[^\d][.,]){_DIGITS}|[¼½¾]")
        self.scaled = self.words.in_several_words()
        self.unit = re.compile(rf"(?i)['’ ]?(?:%|(?:{self.idiom.unit})\b)")
        self.units = {
            unit: re.compile(rf"(?i)[°º]?['’ ]?(?:{words})(?!\w)") for unit, words in self.words.units.items()
        }
        self.word = re.compile(r"[^\W\d]{2,40}" if language == "it" else r"[^\W\d]{2,20}(?:-[^\W\d]{2,20})?")

    def figures(self, written: str) -> Iterator[Figure]:
        text = self.prose.without_citations(_LOOSE_CITATION.sub(_blank, _MARKER.sub(_blank, written)))
        for pattern, read in (
            (self.day, self._day),
            (self.clock, self._clock),
            (self.slashed, self._slashed),
            (self.scaled, self._scaled),
            (self.number, self._number),
        ):
            for found in pattern.finditer(text):
                yield from read(found)
            text = pattern.sub(_blank, text)
        yield from self._spelt(text)

    def with_unit(self, figure: Figure, text: str) -> Figure:
        for unit, pattern in self.units.items():
            if found := pattern.match(text, figure.offset + len(figure.written)):
                return figure._replace(unit=unit, unit_written=found[1] or unit)
        return figure

    def _day(self, found: re.Match[str]) -> Iterator[Figure]:
        day = int(found[1]) if found[1].isdigit() else 1
        yield Figure(found.start(), found[0], (("day", day, self.months.index(found[2].casefold()) + 1),))

    def _clock(self, found: re.Match[str]) -> Iterator[Figure]:
        hours, minutes = (int(part) for part in found.groups() if part)
        written = re.sub("[.,]", ":", found[0])
        yield Figure(found.start(), written, (("clock", hours, minutes) if minutes else Fraction(hours),))

    def _slashed(self, found: re.Match[str]) -> Iterator[Figure]:
        """20/05 is a day, 2/3 a share, and 40/100 a band."""
        left, right = int(found[1]), int(found[2])
        day = [("day", left, right)] if 1 <= left <= 31 and 1 <= right <= 12 else []
        share = [Fraction(100 * left, right)] if left < right < 10 and len(found[2]) == 1 and not found[3] else []
        if day:
            yield Figure(found.start(), found[0], (*share, *day))
        else:
            yield from (Figure(found.start(part), found[part], (Fraction(int(found[part])),)) for part in (1, 2))

    def _scaled(self, found: re.Match[str]) -> Iterator[Figure]:
        words = re.sub(self.words.joint, "", (found[2] or found[0]).casefold()).replace(" ", "")
        if count := self.words.cardinal(words):
            yield Figure(found.start(), found[0], (Fraction((found[1] or "1").replace(",", ".")) * count,))

    def _number(self, found: re.Match[str]) -> Iterator[Figure]:
        text, written = found.string, found[0]
        before, after = text[max(0, found.start() - 8) : found.start()], text[found.end() : found.end() + 24]
        has_unit = bool(self.unit.match(after))
        is_name = re.match(r"-[A-Z]|[^\W\dº]", after) or re.search(r"[^\W\d]-?\Z|\b(?!EUR)[A-Z]{2,5} \Z", before)
        if values := self._values(written):
            yield Figure(found.start(), written, values, bool(is_name) and not has_unit)
        else:  # a list with no spaces, or the number of a paragraph
            for part in re.finditer(r"\d+", written):
                yield Figure(found.start() + part.start(), part[0], (Fraction(int(part[0])),), "." in written)

    def _values(self, written: str) -> tuple[Fraction, ...]:
        if written in "¼½¾":
            return (Fraction(25 * ("¼½¾".index(written) + 1)),)
        thousands = "." if self.decimal_mark == "," else ","
        if re.fullmatch(rf"[1-9]\d{{0,2}}(?:[{thousands}]\d{{3}})+(?:[{self.decimal_mark}]\d+)?", written):
            written = written.replace(thousands, "")
        return (Fraction(written.replace(",", ".")),) if re.fullmatch(r"\d+(?:[.,]\d+)?", written) else ()

    def _spelt(self, text: str) -> Iterator[Figure]:
        found, taken = list(self.word.finditer(text)), -1
        words = [word[0].casefold() for word in found]
        for index, word in enumerate(words):
            start, end = found[index].span()
            if index == taken or (index and words[index - 1] == "per" and word in ("cento", "mille")):
                continue
            has_unit = bool(self.unit.match(text, end))
            if (count := self.words.cardinal(word)) is not None:
                parts = self.words.ordinal(words[index + 1]) if index + 1 < len(words) else None
                if parts and count < parts <= 10 and parts > 2 and found[index + 1].start() == end + 1:
                    taken, end = index + 1, found[index + 1].end()
                    is_share = re.match(r" (?:d[ei]|of|rispetto)|[.,;)]|$", text[end : end + 9])
                    yield Figure(start, text[start:end], (Fraction(100 * count, parts),), not is_share)
                else:
                    is_minor = count == 1 and not _is_one_unit(text, start, has_unit)
                    is_minor = is_minor or (not has_unit and (count < 3 or count == 20))  # "venti" are also winds
                    yield Figure(start, found[index][0], (Fraction(count),), is_minor)
            elif rank := self.words.ordinal(word):
                yield Figure(start, found[index][0], (Fraction(rank),), not has_unit or rank < 3)
            elif word in self.words.implied:
                yield Figure(start, found[index][0], (Fraction(self.words.implied[word]),), True)


def _is_one_unit(text: str, start: int, has_unit: bool) -> bool:
    """ "Entro un anno" is a term; "in un giorno festivo" is not."""
    return has_unit and bool(re.search(r"(?i)\b(?:entro|di|almeno|dopo|within|of|least) \Z", text[:start][-8:]))


def _blank(found: re.Match[str]) -> str:
    return "\ufffc" * len(found[0])


@cache
def _reader(language: str) -> _Reader:
    return _Reader(language)
