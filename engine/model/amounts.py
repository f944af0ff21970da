"""A result's sums of money, and whether they may be paid."""

from collections.abc import Mapping
from typing import Any

from engine.model.contract import Contract, Output, Question
from engine.model.types import BOOLEAN


def amounts_of(contract: Contract, question: Question) -> list[Output]:
    """The main amount first: the one that `roles` names or, failing that, the first of the result."""
    sums = [output for output in question.outputs if output.formula and output.formula.type.is_money]
    return sorted(sums, key=lambda output: output.name != contract.roles.amount)


def can_hold(contract: Contract, question: Question) -> bool:
    return any(o.name == contract.roles.payable and o.formula and o.formula.type == BOOLEAN for o in question.outputs)


def is_held(contract: Contract, result: Mapping[str, Any]) -> bool:
    """Its amounts are computed, but are not to be paid until its blocking findings are resolved."""
    return result.get(contract.roles.payable) is False
