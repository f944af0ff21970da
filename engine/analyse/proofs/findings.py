"""The words of each verdict."""

from collections.abc import Iterable

from engine.analyse.context import AnalysisContext
from engine.analyse.proofs.cases import Conflict, Fault, MissingRow, Unset
from engine.analyse.proofs.counterexamples import Witness
from engine.analyse.tally import NOT_DECIDED, Counterexample
from engine.model.clauses import Clause, Rule
from engine.model.diagnostics import Diagnostic
from engine.model.tables import Table
from engine.model.things import Value


def counterexample(fault: Fault, witness: Witness, context: AnalysisContext) -> Counterexample:
    match fault:
        case Unset(value):
            code, said = "no_clause", f"no clause sets '{value.full_name}' in some cases"
            # Its declaration is often in a shared part, where nothing is wrong.
            place = _latest(value.rules, context)[-1].place if value.rules else value.place
        case MissingRow(table):
            code, place = "missing_row", table.place
            said = f"the table '{table.name}' has no row for an option that reaches it"
        case Conflict(value, pairs):
            first, second = (rule.clause for rule in _latest(pairs[0], context))
            clauses = f"'{second.id}' ({second.article}) and '{first.id}' ({first.article}, {first.place})"
            code, place = "conflicting_clauses", second.place
            said = f"{clauses} can both set '{value.full_name}', and neither overrides the other"
    *others, last = witness.facts or [""]
    facts = f" where {', '.join(others)} and {last}," if others else f" where {last}," if last else ""
    switched = "".join(f", under the reading '{name}.{option}'" for name, option in witness.readings.items())
    message = f"{said}: for example{facts} in a request for '{witness.question}'{switched}."
    return Counterexample(
        code, message, place, question=witness.question, readings=witness.readings, request=witness.request
    )


def _latest(rules: Iterable[Rule], context: AnalysisContext) -> list[Rule]:
    """The rulebook's own come last: that is where its author can mend it."""
    return sorted(rules, key=lambda rule: (context.wrote(rule.place), rule.place.file, rule.place.line))


def undecided(about: Fault | Value | Table | Clause, reason: str) -> Diagnostic:
    match about:
        case Unset(value):
            question, place = f"some clause always sets '{value.full_name}'", value.place
        case Conflict(value, ((first, second), *_)):
            question = f"'{first.clause.id}' and '{second.clause.id}' can both set '{value.full_name}'"
            place = second.clause.place
        case Value():
            question, place = f"exactly one clause always sets '{about.full_name}'", about.place
        case MissingRow(Table(name=name, place=place)) | Table(name=name, place=place):
            question = f"the table '{name}' has a row for every option that reaches it"
        case Clause():
            question, place = f"the clause '{about.id}' can apply", about.place
    return Diagnostic(NOT_DECIDED, f"could not decide whether {question}: {reason}.", place, "note")


def dead_clause(clause: Clause, reason: str, is_inherited: bool) -> Diagnostic:
    """An appendix may well set aside a whole clause of the conditions that it extends."""
    message = f"the clause '{clause.id}' can never apply: {reason}."
    return Diagnostic("never_applies", message, clause.place, "note" if is_inherited else "warning")
