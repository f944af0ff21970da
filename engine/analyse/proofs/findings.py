"""The words of each verdict."""

from collections.abc import Iterable

from engine.analyse.context import AnalysisContext
from engine.analyse.naming import named
from engine.analyse.proofs.cases import Conflict, Fault, MissingRow, Unset
from engine.analyse.proofs.counterexamples import Witness
from engine.analyse.tally import NOT_DECIDED, Counterexample
from engine.model.clauses import Clause, Rule
from engine.model.diagnostics import Diagnostic
from engine.model.messages import Message
from engine.model.tables import Table
from engine.model.things import Value


def counterexample(fault: Fault, witness: Witness, context: AnalysisContext) -> Counterexample:
    match fault:
        case Unset(value):
            code, said = "no_clause", Message("proofs.no_clause", value=named(value))
            # Its declaration is often in a shared part, where nothing is wrong.
            place = _latest(value.rules, context)[-1].place if value.rules else value.place
        case MissingRow(table):
            code, place, said = "missing_row", table.place, Message("proofs.missing_row", table=named(table))
        case Conflict(value, pairs):
            first, second = (rule.clause for rule in _latest(pairs[0], context))
            code, place = "conflicting_clauses", second.place
            said = Message(
                "proofs.conflicting_clauses",
                clause=named(second),
                article=second.article,
                other=named(first),
                other_article=first.article,
                other_place=str(first.place),
                value=named(value),
            )
    message = Message(
        "proofs.example_where" if witness.facts else "proofs.example",
        said=said,
        facts=witness.facts,
        question=named(context.contract.questions[witness.question]),
        readings=under_readings(witness.readings, context),
    )
    return Counterexample(
        code, message, place, question=witness.question, readings=witness.readings, request=witness.request
    )


def under_readings(readings: dict[str, str], context: AnalysisContext) -> str:
    for name, option in readings.items():  # the proofs switch one at a time
        return Message("proofs.under_reading", reading=named(context.contract.readings[name]), option=option)
    return ""


def _latest(rules: Iterable[Rule], context: AnalysisContext) -> list[Rule]:
    """The rulebook's own come last: that is where its author can mend it."""
    return sorted(rules, key=lambda rule: (context.wrote(rule.place), rule.place.file, rule.place.line))


def undecided(about: Fault | Value | Table | Clause, reason: str) -> Diagnostic:
    match about:
        case Unset(value):
            doubt, place = Message("proofs.whether_set", value=named(value)), value.place
        case Conflict(value, pairs):
            first, second = (rule.clause for rule in pairs[0])
            doubt = Message("proofs.whether_conflict", first=named(first), second=named(second), value=named(value))
            place = second.place
        case Value():
            doubt, place = Message("proofs.whether_set_once", value=named(about)), about.place
        case MissingRow(table) | (Table() as table):
            doubt, place = Message("proofs.whether_row", table=named(table)), table.place
        case Clause():
            doubt, place = Message("proofs.whether_applies", clause=named(about)), about.place
    return Diagnostic(NOT_DECIDED, Message("proofs.not_decided", doubt=doubt, reason=reason), place, "note")


def dead_clause(clause: Clause, reason: str, is_inherited: bool) -> Diagnostic:
    """An appendix may well set aside a whole clause of the conditions that it extends."""
    message = Message("proofs.never_applies", clause=named(clause), article=clause.article, reason=reason)
    return Diagnostic("never_applies", message, clause.place, "note" if is_inherited else "warning")
