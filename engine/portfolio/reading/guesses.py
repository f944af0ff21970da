"""What a heading may mean, where nothing says so for certain. A guess is proposed or refused, and never applied."""

from difflib import SequenceMatcher
from functools import lru_cache
from typing import NamedTuple

from engine.model.things import Fact, Field
from engine.portfolio.reading.headings import LONGEST, Headings

_SHORTEST_ABBREVIATION, _SHORTEST_STEM, _LONG_STEM = 3, 4, 6
_MISTYPED = 0.86
_MOST_OTHER_WORDS = 2


class Guess(NamedTuple):
    field: Field
    score: float  # 2 where every word of the heading and of the field's phrase is matched
    is_listed: bool  # by the language's words


class Guesser:
    def __init__(self, headings: Headings) -> None:
        self._headings, layout, words = headings, headings.layout, headings.words
        self._vague, self._idle, self._ordinals = ({*words[name]} for name in ("vague", "idle", "ordinals"))
        listed: dict[str, list[str]] = {}
        for label, others in (*words["guesses"].items(), *words["synonyms"].items()):
            listed.setdefault(headings.plain(label), []).extend(others)
        fields: list[Field] = [*layout.facts.values(), *(v for v in layout.comparable.values() if not v.detail)]
        self._phrases = [
            (field, headings.tokens(phrase), at > 1)
            for field in fields
            for at, phrase in enumerate([field.label, field.name, *listed.get(headings.plain(field.label), ())])
        ]

    def guesses(self, cell: str) -> list[Guess]:
        """The likeliest first, and a fact before a value."""
        if len(cell) > LONGEST:
            return []
        words = self._headings.tokens(self._headings.split(cell)[0])
        words = [word for word in words if word not in self._idle and not self._is_ordinal(word)] or words
        best: dict[Field, Guess] = {}
        for field, phrase, is_listed in self._phrases:
            if score := self._score(words, phrase, field):
                found = Guess(field, score, is_listed)
                best[field] = max(best.get(field, found), found, key=lambda guess: guess[1:])
        return sorted(best.values(), key=lambda g: (-g.score, not g.is_listed, not isinstance(g.field, Fact)))

    def is_numbered(self, cell: str) -> bool:
        """As a second column for one fact is."""
        return any(map(self._is_ordinal, self._headings.tokens(cell)))

    def _is_ordinal(self, word: str) -> bool:
        return word in self._ordinals or (len(word) == 1 and word.isdecimal())

    def _score(self, words: list[str], phrase: list[str], field: Field) -> float:
        found = [meant for meant in phrase if any(_is_alike(word, meant) for word in words)]
        if not found:
            return 0
        own = [*phrase, *self._headings.tokens(field.thing.label)]
        others = sum(not any(_is_alike(word, meant) for meant in own) for word in words)
        share, is_telling = len(found) / len(phrase), not self._vague.issuperset(found)
        if others:
            fits = share == 1 and is_telling and others <= min(len(phrase), _MOST_OTHER_WORDS)
        else:
            fits = share == 1 or (is_telling and 2 * share >= 1)
        return fits * (share + 1 - others / len(words))


@lru_cache(maxsize=16_384)
def _is_alike(word: str, meant: str) -> bool:
    """The same, cut short, with another ending, or mistyped."""
    if word == meant or (len(word) >= _SHORTEST_ABBREVIATION and meant.startswith(word)):
        return True
    if word[:1] != meant[:1] or min(len(word), len(meant)) <= _SHORTEST_STEM:
        return False
    if word[:-1] == meant[:-1] or word[:_LONG_STEM] == meant[:_LONG_STEM]:
        return True
    return SequenceMatcher(None, word, meant).ratio() >= _MISTYPED
