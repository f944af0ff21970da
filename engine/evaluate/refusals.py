"""The words of each refusal that arises while computing."""

from typing import Any

from engine.compile.program import Program
from engine.model.clauses import Clause
from engine.model.messages import Message, Named, message_of
from engine.model.problems import INVALID_FACT, CannotCompute, Refusal
from engine.model.tables import Table
from engine.model.things import PATH, Instance, Value


class LeftUndecided(CannotCompute):
    """A formula reached `undecided`."""


def _cited(clause: Clause) -> str:
    return Message(
        "request.cited_clause", clause=Named(clause.id, clause.title), article=clause.article, place=str(clause.place)
    )


def cannot_compute(error: CannotCompute, clause: Clause | None, instance: Instance, program: Program) -> Refusal:
    if not isinstance(error, LeftUndecided):
        culprit = Message("request.the_clause", clause=_cited(clause)) if clause else Message("request.a_formula")
        return Refusal.of(
            "cannot_compute",
            instance[PATH],
            Message("request.cannot_compute", culprit=culprit, reason=message_of(error)),
        )
    words = f" {clause.article}: {program.display.wording(clause.text)}" if clause else ""
    return Refusal.of("undecided", instance[PATH], Message("request.undecided", words=words))


def no_single_clause(value: Value, applying: list[Clause], instance: Instance) -> Refusal:
    if not applying:
        message = Message("request.no_clause", value=Named(value.name, value.label))
        return Refusal.of("no_clause", instance[PATH], message)
    clauses = [*map(_cited, applying)]
    message = Message("request.conflicting_clauses", clauses=clauses, value=Named(value.name, value.label))
    return Refusal.of("conflicting_clauses", instance[PATH], message)


def no_row(table: Table, position: int, argument: Any, path: str, program: Program) -> Refusal:
    axis = table.axes[position]
    message = Message(
        "request.no_row",
        table=Named(table.name, table.title),
        axis=axis.label,
        argument=program.display.value(argument, axis.type),
    )
    if table.supplied:
        return Refusal.of("missing_table_row", path, Message("request.row_not_supplied", no_row=message))
    return Refusal.of(INVALID_FACT, path, message)
