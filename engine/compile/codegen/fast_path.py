"""One question as generated Python functions, for complete requests of one shape.

It assumes the same defaults and applies the same clauses as the interpreter would, in the same order. It explains
nothing: where a fact is missing or anything else is wrong it raises, and the interpreter takes over.
"""

from collections.abc import Callable
from functools import partial
from typing import Any

from engine.compile.codegen.figures import of_numerators
from engine.compile.codegen.navigation import REQUEST
from engine.compile.codegen.statements import EMPTY, TRUE, Term
from engine.compile.codegen.values import ValueWriter
from engine.model.clauses import Finding
from engine.model.contract import Output
from engine.model.types import Type
from engine.word.subjects import finding_as_json


class FastPath(ValueWriter):
    def answering(self) -> str:
        """The name of the function from the request's record to the result."""
        name = self.module.name("f")
        self.module.define(name, REQUEST.source, self.block(self.answer, {}).ending("return {}"))
        return name

    def answer(self) -> Term:
        for finding in self.question.refusals:
            self.for_each(REQUEST, finding.subjects, partial(self._refuse, finding))
        about = self.question.about
        return self._record(self.question.outputs, Term(f"{REQUEST}.v{about.slot}") if about.parent else REQUEST)

    def _refuse(self, finding: Finding, subject: Term) -> None:
        self.branch(self.value(finding.value, subject), self.give_up)

    def _record(self, outputs: tuple[Output, ...], owner: Term) -> Term:
        record = self.variable("{}")

        def add(output: Output) -> None:
            self.emit(f"{record}[{self.constant(output.name)}] = {self._output(output, owner)}")

        for output in outputs:
            self.branch(self.apart(output.when, owner) if output.when else TRUE, partial(add, output))
        return record

    def _output(self, output: Output, owner: Term) -> object:
        if output.formula:
            found, written = self.apart(output.formula, owner), self.program.serializer(output.formula.type)
            if written is bool:
                return found
            if found.is_known and isinstance(written(found.value), str):
                return self.constant(written(found.value))
            if output.formula.type.is_numeric:
                written = _of_numerator(written, output.formula.type, found.over)
            return self.calling(written, found)
        listed = self.variable("[]")
        if over := output.over:

            def add(item: Term) -> None:
                is_kept = self.apart(output.where, item) if output.where else TRUE
                self.branch(is_kept, lambda: self.emit(f"{listed}.append({self._record(output.outputs, item)})"))

            self.for_each(self.follow(owner, over.route), over.to_many, add)
        else:
            for finding in self.question.listed_findings:
                self._list_finding(finding, listed)
        return listed

    def _list_finding(self, finding: Finding, listed: Term) -> None:
        as_json = partial(finding_as_json, self.program.display, finding)

        def add(subject: Term) -> None:
            self.emit(f"{listed}.append({self.calling(as_json, subject)})")

        if finding in self.question.heeded:
            self.loop(self.already_failing(finding), add)
        else:
            self.for_each(
                REQUEST, finding.subjects, lambda one: self.branch(self.value(finding.value, one), partial(add, one))
            )

    def already_failing(self, finding: Finding) -> Term:
        """The things that raise a heeded finding."""
        if self.program.heeding_guard(finding) is None:
            return EMPTY
        request = self.program.contract.request
        return self.kept(request, REQUEST, f"h{finding.value.slot}", lambda _: self.heeded(finding), holds_records=True)

    def heeded(self, finding: Finding) -> Term:
        guard = self.program.heeding_guard(finding)
        assert guard

        def fill(failing: Term) -> None:
            def try_on(subject: Term) -> None:
                tests = [partial(self.apart, test, subject) for test in guard.of_subject]
                is_raised = self.settled_by(False, [*tests, partial(self.value, finding.value, subject)])
                self.branch(is_raised, lambda: self.emit(f"{failing}.append({subject})"))

            is_worth_trying = self.settled_by(False, [partial(self.apart, test, REQUEST) for test in guard.of_request])
            self.branch(is_worth_trying, lambda: self.for_each(REQUEST, finding.subjects, try_on))

        return self.collected(fill)


def _of_numerator(serializer: Callable[[Any], Any], found: Type, over: int) -> Callable[[Any], Any]:
    """Amounts seldom recur, so those of a unit or more are written without making a fraction."""
    cached: Callable[[Any], Any] = of_numerators(serializer, (over,), 0, True)
    twice = 2 * over

    def money(numerator: Any) -> Any:
        if numerator < over:
            return cached(numerator)
        cents = str((200 * numerator + over) // twice)
        return f"{cents[:-2]}.{cents[-2:]}"

    return money if found.is_money else cached
