"""The items of a product information document. Each sums up some clauses, and takes its figures from them."""

from dataclasses import dataclass

from engine.model.clauses import Clause, Part
from engine.model.diagnostics import Place
from engine.model.tables import Table


@dataclass(frozen=True)
class TableFigures:
    """The cells of these options or, with none, the range of the whole table."""

    table: Table
    options: tuple[str, ...] = ()


@dataclass(frozen=True)
class ShortText:
    clauses: tuple[Clause, ...]
    parts: tuple[Part | TableFigures, ...]  # none where it cannot be written, so that its clauses are quoted
    place: Place
