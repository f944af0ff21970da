"""Which requests make one production, and what each must know of the others."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from engine.model.figures import plain_text
from engine.model.things import Fact, Thing

if TYPE_CHECKING:
    from engine.model.contract import Output


@dataclass(frozen=True)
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


def holder_key(text: str) -> str:
    """One spelling for a name or a code, whatever the case, the stops and the order of its words."""
    words: list[str] = []
    is_spelt_out = False
    for word in plain_text(text).split():
        if len(word) == 1 and is_spelt_out:  # "S.r.l." is one word
            words[-1] += word
        else:
            words.append(word)
        is_spelt_out = len(word) == 1
    is_name = all(map(str.isalpha, words))
    return "".join(sorted(words) if is_name else words).lstrip("0")  # a spreadsheet drops a code's leading zeros


def shared_key(fact: Fact, value: object) -> str:
    if fact.type.places:
        return fact.type.places.key(str(value))
    return plain_text(str(value))
