"""The values whose rules differ between two rulebooks, and the clauses that make them differ."""

from dataclasses import dataclass, replace
from typing import Any

from engine.analyse.changed_answers.translation import NoCounterpart, Translation
from engine.analyse.proofs.cases import rivals
from engine.analyse.proofs.definedness import Definedness
from engine.analyse.proofs.terms import Symbolic
from engine.analyse.proofs.world import Frames, Item
from engine.analyse.sampling.observation import Observation
from engine.model.clauses import Rule
from engine.model.contract import Contract
from engine.model.expressions import Expression
from engine.model.things import Instance, Value


@dataclass(frozen=True, eq=False)
class ValueChange:
    """One clause decides one value otherwise. As a case for the proofs, it holds where that makes a difference."""

    clause: str
    source: Value
    twin: Value  # the same value, with the other rulebook's rules

    def holds(self, defined: Definedness, frames: Frames, node: Expression | None = None) -> Symbolic:
        symbolic, terms, item = defined.symbolic, defined.terms, frames[0]
        own, other = (self._outcome(defined, value, item) for value in (self.source, self.twin))
        statuses = (
            *symbolic.applicability(self.source, item).items(),
            *symbolic.applicability(self.twin, item).items(),
        )
        is_involved = terms.any(status.holds for rule, status in statuses if rule.clause.id == self.clause)
        differs = terms.any(terms.no(terms.equal(own.get(key, False), other.get(key, False))) for key in own | other)
        return terms.both(terms.equal(symbolic.switch, 0), is_involved, differs)

    def _outcome(self, defined: Definedness, value: Value, item: Item) -> dict[Any, Symbolic]:
        symbolic, terms = defined.symbolic, defined.terms
        figure, rules = symbolic.field(value, item), symbolic.applicability(value, item)
        conflicts = (terms.both(rules[first].wins, rules[second].wins) for first, second in rivals(list(rules)))
        is_unset = not value.is_finding and terms.no(terms.any(status.holds for status in rules.values()))
        refusals = {0: terms.any(conflicts), 1: is_unset, 2: defined.exact and defined.field(value, item)}
        return {**refusals, **(figure if isinstance(figure, dict) else {3: figure})}

    def shows_in(self, observation: Observation) -> bool:
        return any(self._shows_on(observation, instance) for instance in observation.decided.get(self.source, ()))

    def _shows_on(self, observation: Observation, instance: Instance) -> bool:
        own, other = (
            [rule for rule in value.rules if all(observation.tried(test, instance) for test in rule.conditions)]
            for value in (self.source, self.twin)
        )
        if all(rule.clause.id != self.clause for rule in (*own, *other)):
            return False
        return repr(_decided(own, observation, instance)) != repr(_decided(other, observation, instance))


def _decided(applying: list[Rule], observation: Observation, instance: Instance) -> list[Any]:
    standing = (rule for rule in applying if not any(rule.clause.id in other.clause.above for other in applying))
    return [observation.tried(rule.formula, instance) for rule in standing]


def changed_clauses(own: Contract, other: Contract) -> dict[str, list[ValueChange] | None]:
    """None for a clause that cannot be set beside its other version, since one reads or sets what the other lacks."""
    translation, changes = Translation(other, own), dict[str, list[ValueChange] | None]()
    theirs = {translation.counterpart(value): value for value in other.values}
    apart = [value for value in other.values if translation.counterpart(value) is None]
    for value in [*apart, *(value for value in own.values if value not in theirs)]:
        changes |= dict.fromkeys(rule.clause.id for rule in value.rules)
    for value in (value for value in own.values if value in theirs):
        twin, is_whole = replace(value, rules=[]), True
        for rule in sorted(theirs[value].rules, key=lambda rule: (-len(rule.clause.above), rule.clause.id)):
            try:
                twin.rules.append(translation.rule(rule, twin))
            except NoCounterpart:
                changes[rule.clause.id], is_whole = None, False
        for name in _differing(value.rules, twin.rules):
            if not is_whole:
                changes[name] = None
            elif (listed := changes.setdefault(name, [])) is not None:
                listed.append(ValueChange(name, value, twin))
    return changes


def _differing(own: list[Rule], other: list[Rule]) -> list[str]:
    both = {rule.clause.id for rule in own} & {rule.clause.id for rule in other}
    first, second = (
        {r.clause.id: (r.conditions, r.formula, r.clause.above & both) for r in rules} for rules in (own, other)
    )
    return [name for name in first | second if first.get(name) != second.get(name)]
