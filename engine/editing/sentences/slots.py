"""One branch of a formula in its place: what is there, and what fits there."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Literal

from engine.editing.sentences.names import Names, Types
from engine.editing.sentences.pieces import Menu, Nest, Offers, Piece
from engine.editing.sentences.trees import Route, branch, name_of, replaced, written
from engine.model.types import DATE, DEADLINE, TIME, Type

_SIMPLE = ("path", "figure", "string", "options")
_IN_BRACKETS = ("arithmetic", "conditional", "conjunction", "disjunction")


@dataclass(frozen=True)
class Slot:
    node: Any
    route: Route
    wanted: Types
    names: Names
    lay_out: Callable[["Slot"], list[Piece]]
    stem: str = ""  # a name for a figure that is typed here

    def __post_init__(self) -> None:
        if self.wanted == (DEADLINE,):
            object.__setattr__(self, "wanted", (DATE, TIME, DEADLINE))

    @property
    def words(self) -> Any:
        return self.names.words

    @property
    def name(self) -> str:
        return name_of(self.node)

    @cached_property
    def type(self) -> Type | None:
        return self.names.type_of(self.node)

    def at(self, *route: int, wanted: Types = (), names: Names | None = None, stem: str = "") -> "Slot":
        return replace(
            self,
            node=branch(self.node, route),
            route=(*self.route, *route),
            wanted=wanted or self.names.every_type,
            names=names or self.names,
            stem=stem or self.stem,
        )

    def pieces(self) -> list[Piece]:
        return self.lay_out(self)

    def nested(self) -> list[Piece]:
        """Set apart from the words around it, unless it is one word."""
        if self.node.data in _SIMPLE:
            return self.pieces()
        return [Nest(self.pieces(), "brackets" if self.node.data in _IN_BRACKETS else "part")]

    def having(self, position: int, new: Any) -> str:
        """This formula with another child."""
        return written(replaced(self.node, (position,), new))

    def menu(
        self,
        role: str,
        label: str,
        offers: Offers | Callable[[], Offers],
        look: Literal["name", "word", "hole", "more"] = "word",
        said: str | None = None,
    ) -> list[Piece]:
        return [Menu(self.route, role, written(self.node), label, offers, look, "" if look == "more" else said)]
