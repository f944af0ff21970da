"""The words of each verdict."""

from collections.abc import Iterable

from engine.analyse.context import AnalysisContext
from engine.analyse.naming import named
from engine.analyse.proofs.cases import Conflict, Fault, MissingRow, NoValue, Unset, names_in
from engine.analyse.proofs.counterexamples import Witness
from engine.analyse.proofs.hazards import Hazard
from engine.analyse.tally import NOT_DECIDED, Counterexample
from engine.model.clauses import Clause, Rule
from engine.model.diagnostics import Diagnostic, Place, Severity
from engine.model.expressions import Lookup
from engine.model.messages import Message
from engine.model.problems import Problem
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
        case NoValue(hazard):
            code, place, said = hazard.kind, hazard.place, _hazard(hazard)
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
                hint=_loose_end(value, first, second),
            )
    return _with_example(code, said, place, witness, context)


def _loose_end(value: Value, *clauses: Clause) -> str:
    """Where one of them overrides an exception that overrides nothing, the `overrides` that is missing is there."""
    for clause in clauses:
        beneath = (rule.clause for rule in value.rules if rule.conditions and rule.clause.id in clause.above)
        if loose := next((other for other in beneath if not other.overrides), None):
            return Message("proofs.loose_end", clause=named(clause), other=named(loose), place=str(loose.place))
    return ""


def uncomputable(problem: Problem, witness: Witness, context: AnalysisContext) -> Counterexample:
    clause = next(
        (context.contract.clauses[name] for name in names_in(problem) if name in context.contract.clauses), None
    )
    place = clause.place if clause else context.contract.questions[witness.question].place
    return _with_example(problem.code, Message("proofs.refused_with", said=problem.message), place, witness, context)


def _hazard(hazard: Hazard) -> Message:
    node, clause = hazard.node, hazard.clause
    does = Message(
        f"proofs.{hazard.kind}",
        table=named(node.table) if isinstance(node, Lookup) else "",
        function=getattr(node, "function", ""),
    )
    where = (
        Message("proofs.the_clause", clause=named(clause), article=clause.article)
        if clause
        else Message("proofs.a_formula")
    )
    return Message("proofs.can_meet", where=where, does=does, mend=Message(f"proofs.mend_{hazard.kind}"))


def _with_example(code: str, said: str, place: Place, witness: Witness, context: AnalysisContext) -> Counterexample:
    severity: Severity = "warning" if code in ("beyond_table", "cannot_compute") else "error"
    message = Message(
        "proofs.example_where" if witness.facts else "proofs.example",
        said=said,
        facts=witness.facts,
        question=named(context.contract.questions[witness.question]),
        readings=under_readings(witness.readings, context),
    )
    return Counterexample(
        code, message, place, severity, question=witness.question, readings=witness.readings, request=witness.request
    )


def under_readings(readings: dict[str, str], context: AnalysisContext) -> str:
    for name, option in readings.items():  # the proofs switch one at a time
        return Message("proofs.under_reading", reading=named(context.contract.readings[name]), option=option)
    return ""


def _latest(rules: Iterable[Rule], context: AnalysisContext) -> list[Rule]:
    """The rulebook's own come last: that is where its author can mend it."""
    return sorted(rules, key=lambda rule: (context.wrote(rule.place), rule.place.file, rule.place.line))


def undecided(about: Unset | Conflict | MissingRow | Value | Table | Clause, reason: str) -> Diagnostic:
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
