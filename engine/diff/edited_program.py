"""Answers under a local edit, also with other readings, without compiling again or starting from cold."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from functools import cache, lru_cache

from engine.compile.decision import Decision
from engine.compile.heeding import Guard
from engine.compile.lookup import TableReader
from engine.compile.program import Program
from engine.diff.local_edit import LocalEdit
from engine.model.clauses import Clause
from engine.model.contract import Contract, Question
from engine.model.expressions import Expression, fields_read
from engine.model.tables import Table
from engine.model.things import Field, Value


class EditedProgram(Program):
    """For the interpreter, which goes by slots: it can mix the formulas of the two sides.

    A value that neither the edit nor the readings touch keeps its decision, with all that the matcher has said.
    """

    def __init__(self, edit: LocalEdit, readings: Mapping[str, str]) -> None:
        vars(self).update(vars(edit.after.program))  # all the readings share what does not depend on them
        self._edit = edit
        self._chosen = {name: readings.get(name, reading.chosen) for name, reading in self.contract.readings.items()}
        switched = (clause for clause in edit.resting_on_readings if self._is_active(clause) != clause.active)
        self._switched = {rule.target.slot for clause in switched for rule in clause.rules}
        self._own = self._switched | {value.slot for value in edit.values}
        decision, guard = cache(self._decision), cache(self._guard)
        vars(self).update(decision=lambda value: decision(value.slot), heeding_guard=lambda f: guard(f.value.slot))
        vars(self).update(table=cache(self._table))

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

    def _decision(self, slot: int) -> Decision:
        if slot not in self._own:
            return self._edit.before.program.decision(values_by_slot(self._edit.before.contract)[slot])
        value = values_by_slot(self.contract)[slot]
        if slot not in self._switched:
            return self._edit.after.program.decision(value)
        rules = (rule for clause in self.contract.clauses.values() for rule in clause.rules if rule.target is value)
        return Decision(replace(value, rules=[rule for rule in rules if self._is_active(rule.clause)]))

    def _table(self, table: Table) -> TableReader:
        if table.name in self._edit.tables:
            return self._edit.after.program.table(table)
        return self._edit.before.program.table(self._edit.before.contract.tables[table.name])

    def _guard(self, slot: int) -> Guard | None:
        guard = self._edit.after.program.heeding_guard(next(f for f in self.contract.findings if f.value.slot == slot))
        # It was worked out under the rulebook's own readings. Without its tests the finding only takes longer.
        is_doubtful = self._switched and self._switched & behind_guards(self.contract)[slot]
        return Guard((), ()) if guard and is_doubtful else guard


@lru_cache(maxsize=4)
def values_by_slot(contract: Contract) -> dict[int, Value]:
    return {value.slot: value for value in contract.values}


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
