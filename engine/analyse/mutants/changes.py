"""The small changes that are tried: a figure by one step, a comparison by its boundary, a table's cell."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, TypeAlias

from engine.model import expressions as ex
from engine.model.calendar import is_endless
from engine.model.clauses import Clause, Definition, Rule
from engine.model.diagnostics import Place
from engine.model.numbers import HUNDRED, ONE
from engine.model.tables import Row, Table
from engine.model.types import PERCENT, Type
from engine.rulebook import Rulebook

Kind: TypeAlias = Literal["figures", "comparisons", "cells"]
KINDS: tuple[Kind, ...] = ("figures", "comparisons", "cells")
SHIFTED = {"<": "<=", "<=": "<", ">": ">=", ">=": ">", "==": "!=", "!=": "=="}
_MINUTES_IN_A_DAY, _DAYS_IN_A_YEAR, _MOST_DECIMALS = 24 * 60, 366, 4


@dataclass(frozen=True)
class Mutant:
    """Named by words alone, so that it is the same change under every reading."""

    kind: Kind
    owner: str  # a clause or a table
    name: str  # the parameter, the comparison as it reads, or the cell's keys
    old: str
    new: str
    value: Any = field(compare=False)  # the figure or the sign that takes the old one's place
    place: Place = field(compare=False)


@dataclass
class Site:
    """Where a mutant lies in one compiled rulebook: the nodes to change in each rule, or the rows down to a cell."""

    nodes: dict[Rule, list[ex.Constant | ex.Call]] = field(default_factory=dict)
    table: Table | None = None
    rows: tuple[Row, ...] = ()


def sites_in(rulebook: Rulebook) -> dict[Mutant, Site]:
    sites: dict[Mutant, Site] = {}
    specs = {spec["id"]: spec for spec in rulebook.document["clauses"]}
    for rule in (rule for value in rulebook.contract.values for rule in value.rules):
        when = specs[rule.clause.id].places.get("when", rule.place)
        for formula, place in (*((condition, when) for condition in rule.conditions), (rule.formula, rule.place)):
            for node, writer in _written(formula, rule.clause):
                for mutant in _of_node(node, rule.clause, writer, place, rulebook):
                    assert isinstance(node, ex.Constant | ex.Call)
                    sites.setdefault(mutant, Site()).nodes.setdefault(rule, []).append(node)
    display = rulebook.program.display
    for table in (table for table in rulebook.contract.tables.values() if not table.is_large):
        for rows in _cells(table.rows):
            keys, cell = " · ".join(row.written for row in rows), rows[-1].cell
            for moved in _moves(cell, table.type, rulebook)[:1]:
                old, new = display.value(cell, table.type), display.value(moved, table.type)
                sites[Mutant("cells", table.name, keys, old, new, moved, rows[-1].place)] = Site({}, table, rows)
    return sites


def _written(formula: ex.Expression, clause: Clause) -> Iterator[tuple[ex.Expression, Clause]]:
    """Each node with the clause that wrote it: a named formula's body is its own clause's, unlike its arguments."""
    writers: dict[int, Clause] = {}

    def visit(node: ex.Expression, writer: Clause) -> Iterator[tuple[ex.Expression, Clause]]:
        yield node, (writer := writers.get(id(node), writer))
        if isinstance(node, ex.Expansion) and isinstance(node.source, Definition):
            writers.update((id(argument), writer) for argument in node.arguments)
            writer = node.source.clause
        for part in ex.parts(node):
            yield from visit(part, writer)

    return visit(formula, clause)


def _of_node(node: ex.Expression, clause: Clause, writer: Clause, place: Place, rulebook: Rulebook) -> Iterator[Mutant]:
    display, phraser = rulebook.program.display, rulebook.program.phraser
    if isinstance(node, ex.Constant) and node.parameter:
        owner = writer if node.parameter in writer.parameters else clause
        parameter = owner.parameters[node.parameter]
        for moved in _moves(parameter.value, parameter.type, rulebook):
            old, new = (display.value(value, parameter.type) for value in (parameter.value, moved))
            yield Mutant("figures", owner.id, parameter.name, old, new, moved, parameter.place)
    elif isinstance(node, ex.Call) and node.operation in SHIFTED and node.arguments[0].type.is_ordered:
        sign = SHIFTED[node.operation]
        yield Mutant("comparisons", clause.id, phraser.sentence(node), node.operation, sign, sign, place)


def _cells(rows: Sequence[Row]) -> Iterator[tuple[Row, ...]]:
    for row in rows:
        yield from ((row, *inner) for inner in _cells(row.rows)) if row.cell is None else [(row,)]


def _moves(value: Any, found: Type, rulebook: Rulebook) -> list[Any]:
    """One step up and one down, where the type has room for it. A figure steps by its last digit."""
    if found.is_numeric:
        unit = ONE / HUNDRED if found == PERCENT else ONE
        steps = (unit / 10**decimals for decimals in range(_MOST_DECIMALS + 1))
        step = next((step for step in steps if (value / step).denominator == 1), unit)
        up, down = value + step, value - step
        return [*([] if found == PERCENT and value == 1 else [up]), *([] if value == 0 and found.unit else [down])]
    match found.kind:
        case "boolean":
            return [not value]
        case "choice":
            return [option for option in rulebook.contract.choices[found.choice].options if option != value][:1]
        case "clock":
            return [moved for moved in (value + 60, value - 60) if 0 <= moved <= _MINUTES_IN_A_DAY]
        case "day_of_year":
            return _days_beside(value)
        case "date" if not is_endless(value):
            return [value + 1, value - 1]
    return []


def _days_beside(day: int) -> list[int]:
    """29 February is passed over: in most years it is no day of its own."""
    moved = (day + step * (2 if day + step == 31 + 29 else 1) for step in (1, -1))
    return [one for one in moved if 1 <= one <= _DAYS_IN_A_YEAR]
