"""The words of each refusal that arises while computing."""

from typing import Any

from engine.compile.program import Program
from engine.model.clauses import Clause
from engine.model.problems import INVALID_FACT, CannotCompute, Refusal
from engine.model.tables import Table
from engine.model.things import PATH, Instance, Value


class LeftUndecided(CannotCompute):
    """A formula reached `undecided`."""


def _cited(clause: Clause) -> str:
    return f"'{clause.id}' ({clause.article}, {clause.place})"


def cannot_compute(error: CannotCompute, clause: Clause | None, instance: Instance, program: Program) -> Refusal:
    if not isinstance(error, LeftUndecided):
        culprit = f"The clause {_cited(clause)}" if clause else "A formula"
        return Refusal.of("cannot_compute", instance[PATH], f"{culprit} cannot be computed here: {error}.")
    words = f" {clause.article}: {program.display.wording(clause.text)}" if clause else ""
    return Refusal.of("undecided", instance[PATH], f"The contract gives no figure for this case.{words}")


def no_single_clause(value: Value, applying: list[Clause], instance: Instance) -> Refusal:
    if not applying:
        message = f"No clause sets '{value.name}' ({value.label}) for these facts."
        return Refusal.of("no_clause", instance[PATH], message)
    clauses = " and ".join(map(_cited, applying))
    message = f"The clauses {clauses} each set '{value.name}' here, and neither overrides the other."
    return Refusal.of("conflicting_clauses", instance[PATH], message)


def no_row(table: Table, position: int, argument: Any, path: str, program: Program) -> Refusal:
    axis = table.axes[position]
    message = f"The table '{table.name}' has no row for {axis.label}: {program.display.value(argument, axis.type)}."
    if table.supplied:
        return Refusal.of("missing_table_row", path, f"{message} Its rows are supplied by extending the rulebook.")
    return Refusal.of(INVALID_FACT, path, message)
