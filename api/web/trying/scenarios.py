"""The claim on which contracts are compared: who shares it, and how its chart varies it."""

from copy import deepcopy
from decimal import Decimal
from typing import Any

from api.web.opened_version import OpenedVersion
from engine import Rulebook
from engine.model import Contract, Fact, Scenario, amounts_of


def can_be_compared(rulebook: Rulebook) -> bool:
    """It settles claims, and has the fact that its scenario varies: the default one does not fit every contract."""
    contract, roles = rulebook.contract, rulebook.contract.roles
    question = rulebook.questions.get(roles.question)
    if question is None or not amounts_of(contract, question):
        return False
    *keys, name = (key for key in roles.comparison.varied.split("/")[1:] if not key.isdecimal())
    things, thing = question.takes, None
    for key in keys:
        thing = next((one for one in things if one.key == key and not one.derived), None)
        things = tuple(thing.children) if thing else ()
    return thing is not None and name in thing.facts


def by_scenario(books: list[OpenedVersion]) -> list[list[OpenedVersion]]:
    scenarios = [opened.rulebook.contract.roles.comparison for opened in books]
    distinct = [scenario for at, scenario in enumerate(scenarios) if scenarios.index(scenario) == at]
    return [[book for book, own in zip(books, scenarios, strict=True) if own == scenario] for scenario in distinct]


def fact_at(contract: Contract, pointer: str) -> Fact | None:
    *keys, name = (key for key in pointer.split("/") if not key.isdecimal())
    thing = contract.request
    for key in keys[1:]:
        if not (inner := [child for child in thing.children if child.key == key]):
            return None
        thing = inner[0]
    return thing.facts.get(name)


def pointers_in(node: Any, pointer: str) -> list[str]:
    if isinstance(node, dict):
        return [found for key, value in node.items() for found in pointers_in(value, f"{pointer}/{key}")]
    if isinstance(node, list) and node and isinstance(node[0], dict):
        return pointers_in(dict(enumerate(node)), pointer)
    return [pointer]


def value_at(node: Any, pointer: str) -> Any:
    for key in pointer.split("/")[1:]:
        node = (dict(zip(map(str, range(len(node))), node, strict=True)) if isinstance(node, list) else node or {}).get(
            key
        )
    return node


def varied_figure(scenario: Scenario, points: int) -> Decimal:
    return Decimal(scenario.up_to * points) / 100


def with_damage(scenario: Scenario, request: dict[str, Any], points: int) -> dict[str, Any]:
    holder, _, name = scenario.varied.rpartition("/")
    value_at(changed := deepcopy(request), holder)[name] = varied_figure(scenario, points)
    return changed
