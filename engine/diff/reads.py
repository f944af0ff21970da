"""What each fact and value reads under any reading, by slots, which are the same on both sides of a local edit."""

from collections.abc import Iterable
from functools import lru_cache

from engine.check.dependencies import dependencies, formulas_declared
from engine.model.clauses import Rule
from engine.model.contract import Contract
from engine.model.expressions import Expression, fields_read

Reads = dict[int, set[int]]


def slots_read(formulas: Iterable[Expression | None]) -> set[int]:
    return {field.slot for formula in formulas if formula for field in fields_read(formula)}


def read_by_rule(rule: Rule) -> set[int]:
    return slots_read((*rule.conditions, rule.formula))


@lru_cache(maxsize=4)
def reads_in(contract: Contract) -> Reads:
    """It must not be changed."""
    reads = {field.slot: {one.slot for one in used} for field, used in dependencies(contract).items()}
    for rule in (rule for clause in contract.clauses.values() if not clause.active for rule in clause.rules):
        reads[rule.target.slot] |= read_by_rule(rule)
    return reads


def reads_after(before: Contract, after: Contract, edited: set[int]) -> Reads:
    """`edited` are the only values whose rules differ."""
    own: Reads = {slot: set() for slot in edited}
    for rule in (rule for clause in after.clauses.values() for rule in clause.rules if rule.target.slot in own):
        own[rule.target.slot] |= read_by_rule(rule)
    return reads_in(before) | own


@lru_cache(maxsize=4)
def read_by_declarations(contract: Contract) -> set[int]:
    """By defaults, orders and the keys of derived things."""
    return slots_read(formulas_declared(contract))
