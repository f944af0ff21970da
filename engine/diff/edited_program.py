"""Answers under a local edit, also with other readings, without compiling again or starting from cold."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache

from engine.compile.decision import Decision
from engine.compile.heeding import Guard, heeding_guard
from engine.compile.program import Program
from engine.diff.local_edit import LocalEdit
from engine.model.clauses import Clause, Finding
from engine.model.contract import Contract, Question
from engine.model.expressions import Expression, fields_read
from engine.model.things import Field, Value


class EditedProgram(Program):
    """For the interpreter, which goes by slots: it can mix the formulas of the two sides.

    A value that neither the edit nor the readings touch keeps its decision, with all that the matcher has said.
    """

    def __init__(self, edit: LocalEdit, readings: Mapping[str, str]) -> None:
        super().__init__(edit.after.contract)
        self._before, clauses = edit.before.program, self.contract.clauses.values()
        self._chosen = {name: readings.get(name, reading.chosen) for name, reading in self.contract.readings.items()}
        switched = {rule.target for c in clauses if self._is_active(c) != c.active for rule in c.rules}
        self._switched = {value.slot for value in switched}
        self._values = {value.slot: value for value in edit.before.contract.values}
        self._findings = {finding.value.slot: finding for finding in self.contract.findings}
        self._decisions = {value.slot: self._decision_of(value) for value in edit.values | switched}
        self._guards: dict[int, Guard | None] = {}
        vars(self).update(decision=self._decision, heeding_guard=self._guard)

    def question(self, question: Question) -> Question:
        """With the findings that hold under these readings."""
        own, heeded = (
            [finding for finding in listed(question.name) if self._is_active(finding.clause)]
            for listed in (self.contract.findings_of, self.contract.findings_heeded_by)
        )
        refusals = tuple(finding for finding in own if finding.severity == "refusal")
        findings = tuple(finding for finding in own if finding not in refusals)
        return replace(question, findings=findings, refusals=refusals, heeded=tuple(heeded))

    def _is_active(self, clause: Clause) -> bool:
        return all(option in ("", self._chosen[name]) for name, option in clause.readings.items())

    def _decision_of(self, value: Value) -> Decision:
        rules = (rule for clause in self.contract.clauses.values() for rule in clause.rules if rule.target is value)
        return Decision(replace(value, rules=[rule for rule in rules if self._is_active(rule.clause)]))

    def _decision(self, value: Value) -> Decision:
        return self._decisions.get(value.slot) or self._before.decision(self._values[value.slot])

    def _guard(self, asked: Finding) -> Guard | None:
        slot = asked.value.slot
        if slot not in self._guards:
            guard = heeding_guard(self._findings[slot])
            # It was worked out under the rulebook's own readings. Without its tests the finding only takes longer.
            is_doubtful = self._switched and self._switched & behind_guards(self.contract)[slot]
            self._guards[slot] = Guard((), ()) if guard and is_doubtful else guard
        return self._guards[slot]


@lru_cache(maxsize=4)
def behind_guards(contract: Contract) -> dict[int, set[int]]:
    """For each finding's slot, those that its guard may rest on: a guard looks through rules with no conditions."""
    formulas: dict[Field, list[Expression]] = defaultdict(list)
    for rule in (rule for clause in contract.clauses.values() for rule in clause.rules if not rule.conditions):
        formulas[rule.target].append(rule.formula)
    behind = {}
    for finding in contract.findings:
        pending = [*finding.clause.conditions, *(hop.target.each for hop in finding.subjects if hop.target.each)]
        slots = behind[finding.value.slot] = set[int]()
        for field in (field for formula in pending for field in fields_read(formula) if field.slot not in slots):
            slots.add(field.slot)
            pending += formulas.get(field, ())
    return behind
