"""Payment against damage for one contract, on a claim taken from its own examples."""

from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from gmpy2 import mpq

from api.web.trying.plot import Point
from api.web.trying.scenarios import fact_at, pointers_in, value_at, with_damage
from engine import Refusal, Rulebook
from engine.load import Example
from engine.model import PERCENT, Contract, Fact, Scenario, amounts_of


@dataclass(frozen=True)
class Case:
    example: Example
    scenario: Scenario
    varied: Fact


def cases_of(rulebook: Rulebook, examples: list[Example]) -> list[Case]:
    """The examples that can be charted: those chosen for the wording first, and the smallest among them."""
    roles, cases = rulebook.contract.roles, []
    question = rulebook.questions.get(roles.question)
    if question is None or not amounts_of(rulebook.contract, question):
        return []
    for example in examples:
        if example.question != question.name or "errors" in example.expect or example.readings or example.tables:
            continue
        if case := _case(rulebook.contract, example):
            cases.append(case)
    return sorted(cases, key=lambda case: (not case.example.show, _items_in(case.example.request)))


def curve_of(rulebook: Rulebook, scenario: Scenario, request: dict[str, Any]) -> tuple[list[Point | None], str]:
    """With the reason why it is broken, where it is."""
    question = rulebook.question(rulebook.contract.roles.question)
    amount, gap = amounts_of(rulebook.contract, question)[0].name, ""
    curve: list[Point | None] = []
    for points in range(101):
        try:
            result = rulebook.answer(question.name, with_damage(scenario, request, points))["result"]
            curve.append((points, mpq(result[amount])) if amount in result else None)
        except Refusal as refusal:
            curve.append(None)
            gap = gap or refusal.problems[0].message
    return curve, gap


def _case(contract: Contract, example: Example) -> Case | None:
    """It varies what the roles name; failing that a sum in the claims, up to the largest that the request has."""
    roles, usual = contract.roles, replace(contract.roles.comparison, request=example.request)
    facts = {at: fact for at in pointers_in(usual.request, "") if (fact := fact_at(contract, at))}
    if usual.varied in facts and facts[usual.varied].type.is_numeric:
        return Case(example, usual, facts[usual.varied])
    for at, fact in facts.items():
        if fact.name == roles.damage and fact.type == PERCENT:
            return Case(example, replace(usual, varied=at, up_to=100), fact)
    sums = {at: value_at(usual.request, at) for at, fact in facts.items() if fact.type.is_money}
    largest = max((int(sum_) for sum_ in sums.values() if isinstance(sum_, int | Decimal)), default=0)
    at = next((at for at in sums if at.startswith(f"/{roles.claims}/")), "")
    return Case(example, replace(usual, varied=at, up_to=largest), facts[at]) if at and largest > 0 else None


def _items_in(node: Any) -> int:
    if isinstance(node, list):
        return sum(1 + _items_in(item) for item in node if isinstance(item, dict))
    return sum(map(_items_in, node.values())) if isinstance(node, dict) else 0
