"""The places in a formula that have no value for some facts."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from engine.model import expressions as ex
from engine.model.clauses import Clause
from engine.model.contract import Contract, Output
from engine.model.diagnostics import Place
from engine.model.tables import Band, Row, Table

Kind = Literal["division_by_zero", "empty_list", "beyond_table"]


@dataclass(frozen=True, eq=False)
class Hazard:
    kind: Kind
    node: ex.Expression
    clause: Clause | None  # None in a default, a key or a result
    place: Place


def hazards_of(contract: Contract) -> dict[int, Hazard]:
    """By the id of each one's node."""
    found: dict[int, Hazard] = {}
    for formula, clause, place in _formulas(contract):
        for node in ex.walk(formula):
            if kind := _kind_of(node):
                found.setdefault(id(node), Hazard(kind, node, clause, place))
    return found


def _formulas(contract: Contract) -> Iterator[tuple[ex.Expression, Clause | None, Place]]:
    for clause in contract.clauses.values():
        for rule in clause.rules:
            yield from ((formula, clause, rule.place) for formula in (*rule.conditions, rule.formula))
    yield from ((fact.default, None, fact.place) for fact in contract.facts if fact.default)
    for thing in contract.things.values():
        yield from ((key, None, thing.place) for gathering in thing.gatherings for key in gathering.keys)
    outputs: list[Output] = [output for question in contract.questions.values() for output in question.outputs]
    for output in outputs:
        outputs += output.outputs
        yield from ((formula, None, output.place) for formula in (output.formula, output.when, output.where) if formula)


def _kind_of(node: ex.Expression) -> Kind | None:
    match node:
        case ex.Call("/", (_, divisor)) if not (isinstance(divisor, ex.Constant) and divisor.value):
            return "division_by_zero"
        case ex.Aggregate("min" | "max", otherwise=None):
            return "empty_list"
        case ex.Fold("min" | "max" | "first" | "last" | "largest" | "smallest", otherwise=None):
            return "empty_list"
        case ex.Lookup(table, only_listed=False) if not (table.supplied or table.is_large) and _has_an_end(
            table, table.rows, 0
        ):
            return "beyond_table"
    return None


def _has_an_end(table: Table, rows: Sequence[Row], position: int) -> bool:
    """One at which it refuses."""
    axis, bands = table.axes[position], [row.key for row in rows if isinstance(row.key, Band)]
    if bands and axis.below.action == "refuse" and all(band.low is not None for band in bands):
        return True
    if bands and axis.above.action == "refuse" and all(band.high is not None for band in bands):
        return True
    return position + 1 < len(table.axes) and any(_has_an_end(table, row.rows, position + 1) for row in rows)
