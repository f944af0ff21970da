"""Which requests make one production, and what each must know of the others."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from engine.model.figures import plain_text
from engine.model.records import record
from engine.model.things import Fact, Thing

if TYPE_CHECKING:
    from engine.model.contract import Output

_WORD = re.compile(r"[^\W_]+")
_SPELT_OUT = re.compile(r"(?<=\b\w)\W+(?=\w\b)")  # what parts the letters of "S.r.l."


@record
class Production:
    """Every fact is one of the thing that the question is about. schemas/rulebook.schema.json describes each key."""

    holder: tuple[Fact, ...]  # the surest first
    same: tuple[Fact, ...]
    common: tuple[Fact, ...]
    named_in: Fact
    into: Thing
    shares: Output  # a list, with an output for each fact of `into` that it fills

    @property
    def filled(self) -> set[Fact]:
        """By the engine, so that no file needs a column for them."""
        return {self.named_in, *self.into.facts.values()}


def holder_key(text: str, without: frozenset[str] = frozenset()) -> str:
    """One spelling for a name or a code, whatever the case, the stops and the order of its words."""
    return holder_keys(text, without)[1]


def holder_keys(text: str, without: frozenset[str]) -> tuple[str, str]:
    """With those words, and without them."""
    plain = text.lower() if text.isascii() else plain_text(text)
    words = plain.split()
    if not "".join(words).isalnum() or min(map(len, words)) == 1:  # or else searching would find the same, slowly
        words = _WORD.findall(_SPELT_OUT.sub("", plain))
    key = _key(words)
    return key, key if without.isdisjoint(words) else _key([word for word in words if word not in without] or words)


def _key(words: list[str]) -> str:
    is_name = "".join(words).isalpha()
    return "".join(sorted(words) if is_name else words).lstrip("0")  # a spreadsheet drops a code's leading zeros


def shared_key(fact: Fact, value: object) -> str:
    if fact.type.places:
        places = fact.type.places
        return " ".join([places.spelling.abbreviations.get(word, word) for word in places.key(str(value)).split()])
    return plain_text(str(value))
