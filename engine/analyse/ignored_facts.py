"""The facts that a question accepts, but that can never change its answer."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, assert_never

from engine.analyse.abstract_interpreter import AbstractInterpreter
from engine.analyse.naming import named
from engine.model import expressions as ex
from engine.model.clauses import Finding
from engine.model.contract import Output, Question
from engine.model.diagnostics import Diagnostic
from engine.model.messages import ENGLISH, Message
from engine.model.things import Fact, Field, Thing, ToManyStep, Value
from engine.rulebook import Rulebook


@dataclass(frozen=True)
class IgnoredFacts(Diagnostic):
    question: str = ""
    facts: tuple[str, ...] = field(default=(), compare=False)
    only_checked: tuple[str, ...] = field(default=(), compare=False)  # these can only raise a finding or a refusal

    def as_json(self, language: str = ENGLISH) -> dict[str, Any]:
        listed = {"question": self.question, "facts": list(self.facts), "only_checked": list(self.only_checked)}
        return {**super().as_json(language), **listed}


def ignored_facts(rulebook: Rulebook) -> Iterator[Diagnostic]:
    possible = AbstractInterpreter(rulebook.program, {})
    for question in rulebook.questions.values():
        accepted = [fact for thing in question.takes for fact in _facts_of(thing)]
        reach = _Reach(question, possible, with_findings=True)
        if ignored := [fact for fact in accepted if fact not in reach.fields]:
            computed_from = _Reach(question, possible, with_findings=False).fields
            message = Message(
                "checker.ignored_facts",
                question=named(question),
                facts=[named(fact) for fact in ignored],
                count=len(ignored),
            )
            yield IgnoredFacts(
                "ignored_facts",
                message,
                question.place,
                "note",
                question=question.name,
                facts=tuple(fact.full_name for fact in ignored),
                only_checked=tuple(f.full_name for f in accepted if f in reach.fields and f not in computed_from),
            )


def _facts_of(thing: Thing) -> Iterator[Fact]:
    """Without those that only give a request its shape."""
    if not thing.derived:
        yield from (
            f
            for f in thing.facts.values()
            if not f.link and f not in (thing.identifier, thing.distinct, thing.consecutive)
        )
        yield from (fact for child in thing.children for fact in _facts_of(child))


class _Reach:
    """Every fact and value that the answer to a question can come to read."""

    def __init__(self, question: Question, possible: AbstractInterpreter, with_findings: bool) -> None:
        self._question, self._possible, self._with_findings = question, possible, with_findings
        self.fields: set[Field] = set()
        self._expanded: set[Field] = set()
        self._pending: list[ex.Expression] = []
        self._outputs(question.outputs)
        for finding in question.refusals:
            self._finding(finding)
        while self._pending:
            self._formula(self._pending.pop())

    def _outputs(self, outputs: tuple[Output, ...]) -> None:
        for output in outputs:
            self._pending += [formula for formula in (output.formula, output.when) if formula]
            for finding in self._question.listed_findings if output.kind == "findings" else ():
                self._finding(finding)
            if output.over and self._enters(output.over):
                self._pending += [output.where] if output.where else []
                self._outputs(output.outputs)

    def _finding(self, finding: Finding) -> None:
        is_heeded = finding in self._question.heeded
        is_tried = not is_heeded or self._possible.program.heeding_guard(finding) is not None
        if is_tried and self._enters(ex.Collection(0, (), finding.subjects), only_if=self._with_findings):
            self._field(finding.value)

    def _enters(self, collection: ex.Collection, only_if: bool = True) -> bool:
        """A list that the question does not take is empty."""
        if not only_if or any(self._is_untaken(hop) for hop in collection.to_many):
            return False
        for behind in ex.fields_behind((*collection.route, *collection.to_many)):
            self._field(behind)
        return True

    def _is_untaken(self, hop: ToManyStep) -> bool:
        thing = hop.target
        while thing.parent and thing.parent.parent:
            thing = thing.parent
        return thing.many and not thing.derived and thing not in self._question.takes

    def _formula(self, formula: ex.Expression) -> None:
        match formula:
            case ex.Given(read) | (ex.Read(required=True) as read):
                self.fields.add(read.field)  # its default is not used
                self._enters(ex.Collection(0, read.route, ()))
            case ex.Read(read_field, _, route):
                self._field(read_field)
                self._enters(ex.Collection(0, route, ()))
            case ex.AlreadyFails(finding):
                self._finding(finding)
            case ex.Aggregate(over=ex.Collection() as over) if not self._enters(over):
                self._pending += [formula.otherwise] if formula.otherwise else []
            case ex.Fold() | ex.Share():
                for steering in ex.fields_steering(formula):
                    self._field(steering)
                self._pending += ex.parts(formula)
            case ex.Expansion() | ex.Call() | ex.Logic() | ex.Conditional() | ex.Lookup() | ex.Entry() | ex.Aggregate():
                self._pending += ex.parts(formula)
            case ex.Constant() | ex.Variable() | ex.Undecided():
                pass
            case _:
                assert_never(formula)

    def _field(self, read: Field) -> None:
        if read in self._expanded or (isinstance(read, Value) and read.is_finding and not self._with_findings):
            return
        self._expanded.add(read)
        self.fields.add(read)
        if isinstance(read, Value):
            rules = self._possible.deciding(read, frozenset())
            self._pending += [formula for rule in rules for formula in (*rule.conditions, rule.formula)]
        elif isinstance(read, Fact) and read.default:
            self._pending.append(read.default)
