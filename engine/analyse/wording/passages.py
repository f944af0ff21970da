"""Running text as words that can be matched with a rulebook's names and labels, whatever their inflection."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from engine.analyse.wording.phrases import ENGLISH, PHRASES

_WORD = re.compile(r"\{\{\s*([^{}]*?)\s*\}\}|[^\W_]+")
_FULL_STOP = re.compile(r"[.;!?](?=\s|\Z)|\n")
_PAUSE = re.compile(r"[.,;:\n(]")
ROOT = 6  # letters that a longer word must share with a stem to count as derived from it


class Word(NamedTuple):
    stem: str  # empty for a placeholder
    placeholder: str
    start: int
    end: int


class Language:
    def __init__(self, code: str) -> None:
        self.phrases = PHRASES.get(code, ENGLISH)
        self._ending = re.compile(self.phrases.ending)
        self.stems = lru_cache(8192)(self._stems)
        self.kinds = set(self.stems(self.phrases.kinds))

    def stem(self, word: str) -> str:
        return self._ending.sub("", word) if len(word) > 2 else word

    def has_any(self, stems: Iterable[str], words: str) -> bool:
        return not set(self.stems(words)).isdisjoint(stems)

    def words(self, text: str) -> Iterator[Word]:
        for found in _WORD.finditer(_plain(text)):
            start, end = found.span()
            is_letter = end - start == 1 and text[start].isupper() and text[max(0, start - 2) : start].strip().isalpha()
            if found[1] is not None:
                yield Word("", text[found.start(1) : found.end(1)], start, end)
            elif is_letter or found[0] not in self.phrases.function_words:  # as in "class A"
                yield Word(self.stem(found[0]), "", start, end)

    def _stems(self, label: str) -> tuple[str, ...]:
        return tuple(word.stem for word in self.words(label) if word.stem)


class Passage:
    def __init__(self, text: str, language: Language) -> None:
        self.text, self.plain, self.phrases = text, _plain(text), language.phrases
        self.words = list(language.words(text))
        self.stems = {word.stem for word in self.words if word.stem}

    def has(self, stem: str) -> bool:
        return stem in self.stems or any(akin(stem, other) for other in self.stems)

    def placeholders(self, name: str) -> list[Word]:
        return [word for word in self.words if word.placeholder == name]

    def sentence(self, offset: int) -> tuple[int, int]:
        stops = [0, *(stop.end() for stop in _FULL_STOP.finditer(self.plain)), len(self.plain) + 1]
        return max(stop for stop in stops if stop <= offset), min(stop for stop in stops if stop > offset)

    def pause(self, offset: int) -> int:
        """Where the phrase that holds the offset ends."""
        found = _PAUSE.search(self.plain, offset)
        return found.start() if found else len(self.plain)

    def between(self, start: int, end: int) -> list[Word]:
        return [word for word in self.words if start <= word.start < end]

    def find(self, pattern: str, start: int = 0, end: int | None = None) -> list[re.Match[str]]:
        return list(_whole_words(pattern).finditer(self.plain, start, len(self.plain) if end is None else end))

    def follows(self, pattern: str, offset: int, words: int) -> bool:
        """Whether the pattern comes before the offset, with no pause and at most so many words between."""
        found = self.find(pattern, self.sentence(offset)[0], offset)
        if not found or re.search(r"[,:()]", self.plain[found[-1].end() : offset].lstrip(":")):
            return False
        return len(self.between(found[-1].end(), offset)) <= words

    def quoted(self, start: int, end: int) -> str:
        return " ".join(self.text[start:end].split())


def akin(one: str, other: str, root: int = ROOT) -> bool:
    short, long = (one, other) if len(one) < len(other) else (other, one)
    return short == long or (len(short) >= root and long.startswith(short[: ROOT + 2]))


def root_of(stem: str) -> str:
    """What a noun shares with its verb and its adjective."""
    return stem[: ROOT - 1]


@cache
def language_of(code: str) -> Language:
    return Language(code)


@cache
def _whole_words(pattern: str) -> re.Pattern[str]:
    return re.compile(rf"\b(?:{pattern})\b".replace(" ", r"\s+"))


def _plain(text: str) -> str:
    """Letter for letter, so that offsets still hold."""
    return text.lower() if text.isascii() else "".join(map(_plain_letter, text))


@cache
def _plain_letter(letter: str) -> str:
    lower = letter.lower()[0]
    return lower if lower in "èé" else unicodedata.normalize("NFD", lower)[0]  # è is not e, and né is not ne
