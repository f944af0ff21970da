"""Reads `roles`. A name that the rulebook declares must exist, and be of the kind that its role needs."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from engine.load.nodes import Map, plain
from engine.model.contract import Contract
from engine.model.diagnostics import Place, Report, nearest
from engine.model.messages import Message
from engine.model.roles import Roles, Scenario, default_roles
from engine.model.things import Fact, Thing
from engine.model.types import BOOLEAN, PERCENT


def read_roles(document: Map, contract: Contract, report: Report) -> None:
    spec = document.section("roles")
    declared: dict[str, Any] = plain(spec)
    declared |= {name: tuple(value) for name, value in declared.items() if isinstance(value, list)}
    if "comparison" in spec:
        declared["comparison"] = Scenario(**declared["comparison"])
    roles = replace(default_roles(), **declared)
    top = {thing.key: thing for thing in contract.request.children if not thing.derived}
    claims = top.get(roles.claims)
    if claims is None and "certificate" in spec:
        roles = replace(roles, claims="")
    elif claims and claims.identifier and ("claims" in spec or roles.claim_id not in claims.facts):
        roles = replace(roles, claim_id=claims.identifier.name)
    contract.roles = roles
    # After an error a name may be absent for that reason alone, and a shared part may leave it to be declared.
    if spec and not report.diagnostics and not document.get("abstract"):
        for role, known in _candidates(roles, contract, top).items():
            for name, place in spec.listed(role):
                _require(role, str(name), known, place, report)
        if "comparison" in spec:
            _check_comparison(spec["comparison"], contract, report)


def _candidates(roles: Roles, contract: Contract, top: dict[str, Thing]) -> dict[str, list[str]]:
    facts = top[roles.certificate].facts.values() if roles.certificate in top else ()
    names = [fact.name for fact in facts if fact.type.kind == "text" or fact.whole]
    results = [(o.name, o.formula.type) for q in contract.questions.values() for o in q.outputs if o.formula]
    sums = [value.name for value in contract.values if value.type.is_money]
    return {
        "certificate": [key for key, thing in top.items() if not thing.many],
        "number": names,
        "holder": names,
        "date": [fact.name for fact in facts if fact.type.kind == "date"],
        "claims": [key for key, thing in top.items() if thing.many and thing.identifier],
        **{role: list(contract.questions) for role in ("question", "quote", "deadlines")},
        "amount": [name for name, found in results if found.is_money],
        "payable": [name for name, found in results if found == BOOLEAN],
        "payment": sums,
        "damage": [value.name for value in contract.values if value.type == PERCENT],
        "damaged_value": sums,
        "personal": [
            fact.full_name
            for fact in contract.facts
            if fact.type.kind == "text" and not any(fact is one and one.name == roles.number for one in facts)
        ],
        "breakdowns": [fact.full_name for fact in contract.facts if fact.type.kind != "map"],
    }


def _require(role: str, name: str, known: Iterable[str], place: Place, report: Report) -> None:
    if name not in known:
        message = Message("roles.unknown", role=role, name=name, needed=Message(f"roles.needs_{role}"))
        report.error("unknown_name", message, place, nearest(name, known))


def _check_comparison(spec: Map, contract: Contract, report: Report) -> None:
    varied = _fact_at(spec["varied"], contract.request, spec["request"])
    if varied is None or not varied.type.is_numeric or varied.whole:
        report.error("unknown_name", Message("roles.not_varied"), spec.places["varied"])
    if "likeness" in spec and not _fact_at(spec["likeness"], contract.request, spec["request"]):
        report.error("unknown_name", Message("roles.not_in_the_request"), spec.places["likeness"])


def _fact_at(pointer: str, thing: Thing, given: Any) -> Fact | None:
    """None unless the request gives it."""
    *steps, name = pointer.split("/")[1:]
    for step in steps:
        children = {child.key: child for child in thing.children}
        if isinstance(given, list) and step in map(str, range(len(given))):
            given = given[int(step)]
        elif isinstance(given, dict) and step in given and step in children:
            given, thing = given[step], children[step]
        else:
            return None
    return thing.facts.get(name) if isinstance(given, dict) and name in given else None
