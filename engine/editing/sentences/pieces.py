"""What a sentence is made of. `said` is how a piece reads in a clause's wording."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, TypeAlias

from engine.editing.sentences.trees import Route

Offer: TypeAlias = tuple[str, str]  # the formula that would take a branch's place, and its label
Offers: TypeAlias = list[tuple[str, list[Offer]]]  # under headings


@dataclass
class Menu:
    route: Route
    role: str  # with `route`, it tells this control from the others of its sentence
    current: str
    label: str
    choices: Offers | Callable[[], Offers]  # a long list is made only for a menu that is drawn or used
    look: Literal["name", "word", "hole", "more"] = "word"
    said: str | None = None  # None where it reads as its label
    name: str = ""  # of its field in a form

    @cached_property
    def offers(self) -> Offers:
        listed = self.choices() if callable(self.choices) else self.choices
        return [(heading, offers) for heading, offers in listed if offers]

    @property
    def formulas(self) -> set[str]:
        return {formula for _, offers in self.offers for formula, _ in offers}


@dataclass
class Box:
    """A figure becomes, or already is, the parameter `parameter`. Decimals and texts stay in the formula."""

    route: Route
    role: Literal["figure", "decimals", "text"]
    current: str
    unit: str = ""
    parameter: str = ""
    is_new: bool = False
    example: str = ""
    said: str | None = None
    name: str = ""


@dataclass
class Nest:
    pieces: "list[Piece]" = field(default_factory=list)
    look: Literal["part", "brackets", "line"] = "part"


Piece: TypeAlias = str | Menu | Box | Nest


def laid_out(pattern: str, **parts: list[Piece]) -> list[Piece]:
    """The pattern's words, with the part that each `{name}` stands for."""
    split = enumerate(re.split(r"\{(\w+)\}", pattern))
    return [piece for at, text in split for piece in (parts[text] if at % 2 else [text.strip()]) if piece != ""]


def controls(pieces: list[Piece]) -> Iterator[Menu | Box]:
    for piece in pieces:
        if isinstance(piece, Nest):
            yield from controls(piece.pieces)
        elif not isinstance(piece, str):
            yield piece


def spoken(pieces: list[Piece]) -> str:
    def said(piece: Piece) -> str:
        if isinstance(piece, Nest):
            return f"({spoken(piece.pieces)})" if piece.look == "brackets" else spoken(piece.pieces)
        if isinstance(piece, str):
            return piece
        return piece.said if piece.said is not None else piece.label if isinstance(piece, Menu) else piece.current

    return " ".join(filter(None, map(said, pieces)))
