"""Reads the short texts of a product information document, and the marks for specific approval.

No answer depends on them, so a fault is only reported: it never keeps a rulebook from loading.
"""

import re

from engine.load.nodes import Map
from engine.model.clauses import Clause, Part
from engine.model.contract import Contract
from engine.model.diagnostics import Place, Report
from engine.model.messages import Message
from engine.model.short_texts import ShortText, TableFigures
from engine.model.tables import Table

_PLACEHOLDER = re.compile(r"\{\{\s*([^{}]*?)\s*\}\}")
_CELLS = re.compile(r"(\w+)\(\s*(\w+)\s*\)")


def read_short_texts(section: Map, contract: Contract, report: Report) -> list[ShortText]:
    texts = []
    for _, spec, _ in section.entries():
        faults, place = len(report.diagnostics), spec.places["text"]
        found = (_clause(name, at, contract, report) for name, at in spec.listed("clauses"))
        clauses = tuple(clause for clause in found if clause)
        pieces = enumerate(_PLACEHOLDER.split(" ".join(spec["text"].split())))
        parts = tuple(_part(p, clauses, place, contract, report) if at % 2 else p for at, p in pieces if p)
        is_sound = len(report.diagnostics) == faults and all(clause.active for clause in clauses)
        texts.append(ShortText(clauses, parts if is_sound else (), place))
    return texts


def read_approvals(document: Map, contract: Contract, report: Report) -> dict[Clause, str]:
    """The ground of each clause. A forfeiture needs approval unless it is marked otherwise."""
    grounds = {clause: "forfeiture" for clause in contract.clauses.values() if clause.kind == "forfeiture"}
    for name, ground, place in document.section("specific_approval").entries():
        if clause := _clause(name, place, contract, report):
            grounds[clause] = str(ground)
    return {clause: ground for clause, ground in grounds.items() if ground != "none"}


def _clause(name: str, place: Place, contract: Contract, report: Report) -> Clause | None:
    if name not in contract.clauses:
        report.unknown(Message("unknown.clause"), name, contract.clauses, place)
    return contract.clauses.get(name)


def _part(
    name: str, clauses: tuple[Clause, ...], place: Place, contract: Contract, report: Report
) -> Part | TableFigures:
    owner, _, bare = name.rpartition(".")
    parameters = [c.parameters[bare] for c in clauses if bare in c.parameters and owner in ("", c.id)]
    if len({(parameter.value, parameter.type) for parameter in parameters}) > 1:
        report.error("ambiguous_name", Message("letters.parameters_differ", name=name), place)
    if parameters:
        return parameters[0]
    if group := contract.groups.get(name):
        return group
    table_name, key = cells.groups() if (cells := _CELLS.fullmatch(name)) else (name, "")
    if (table := contract.tables.get(table_name)) and (figures := _figures(table, key, contract)):
        return figures
    known = [*(n for clause in clauses for n in clause.parameters), *contract.groups, *contract.tables]
    report.unknown(Message("unknown.placeholder"), name, known, place)
    return ""


def _figures(table: Table, key: str, contract: Contract) -> TableFigures | None:
    if not table.type.is_numeric or not table.figures:
        return None
    if not key:
        return TableFigures(table)
    choice = contract.choices.get(table.axes[0].type.choice)
    options = contract.groups[key].members if key in contract.groups else (key,)
    listed = {option for row in table.rows if isinstance(row.key, tuple) for option in row.key}
    return TableFigures(table, options) if choice and len(table.axes) == 1 and listed >= {*options} else None
