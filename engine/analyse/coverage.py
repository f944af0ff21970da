"""Which clauses the examples reach."""

from collections.abc import Iterator
from dataclasses import dataclass

from engine.analyse.context import AnalysisContext
from engine.analyse.examples import Outcome
from engine.analyse.naming import named
from engine.model.clauses import Clause
from engine.model.diagnostics import Diagnostic
from engine.model.expressions import Undecided, walk
from engine.model.messages import Message
from engine.model.problems import INVALID_FACT


@dataclass(frozen=True)
class Coverage:
    """For each computing clause that this rulebook must cover, the names of the examples in which it applies."""

    examples_of: dict[str, list[str]]

    @property
    def unreached(self) -> list[str]:
        return [clause for clause, examples in self.examples_of.items() if not examples]

    def as_json(self) -> dict[str, object]:
        clauses, unreached = len(self.examples_of), self.unreached
        return {"clauses": clauses, "reached": clauses - len(unreached), "unreached": unreached}


def examples_by_clause(context: AnalysisContext, outcomes: list[Outcome]) -> dict[str, list[str]]:
    clauses = [clause for clause in context.contract.clauses.values() if clause.rules]
    refusals = [(clause.id, *refusal) for clause in clauses for refusal in _refusals(clause, context)]
    examples_of: dict[str, list[str]] = {clause.id: [] for clause in clauses}
    for outcome in outcomes:
        applied = set(outcome.applied)
        for error in outcome.errors:  # a refusal has no trace: only what refused is reached
            applied.update(
                name for name, code, words in refusals if error["code"] == code and words in error["message"]
            )
        for name in applied:
            examples_of[name].append(outcome.example.name)
    return examples_of


def _refusals(clause: Clause, context: AnalysisContext) -> Iterator[tuple[str, str]]:
    """The code and the words of each refusal that the clause can give."""
    wording = context.rulebook.program.display.wording
    if clause.finding and clause.finding.severity == "refusal":
        yield INVALID_FACT, f"{wording(clause.finding.message)} ({clause.article})"
    if any(isinstance(node, Undecided) for rule in clause.rules for node in walk(rule.formula)):
        yield "undecided", f"{clause.article}: {wording(clause.text)}"


def unreached_clauses(context: AnalysisContext, coverage: Coverage, dead: set[str]) -> Iterator[Diagnostic]:
    """`dead` clauses are already reported as never applying, and no example could reach them."""
    for clause in (context.contract.clauses[name] for name in coverage.unreached if name not in dead):
        switched = ", ".join(f"{name}: {option}" for name, option in clause.readings.items() if option)
        code = "checker.clause_not_covered" if clause.active else "checker.clause_not_covered_under"
        message = Message(code, clause=named(clause), article=clause.article, readings=switched)
        place = clause.place if context.wrote(clause.place) else context.latest_place(clause.rules[0])
        yield Diagnostic("clause_not_covered", message, place, "warning")
