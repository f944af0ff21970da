"""Reads a question's `production`."""

from engine.load.nodes import Map
from engine.model.contract import Output
from engine.model.diagnostics import Report
from engine.model.messages import Message
from engine.model.production import Production
from engine.model.things import Fact, Thing

_SHARED_KINDS = ("text", "choice", "boolean")


def read_production(spec: Map, about: Thing, shares: Output | None, report: Report) -> Production | None:
    def facts(key: str, known: list[Fact]) -> tuple[Fact, ...]:
        by_name = {fact.name: fact for fact in known}
        for name, place in spec.listed(key):
            if name not in by_name:
                report.unknown(Message("production.fact_for", key=key), name, by_name, place)
        return tuple(by_name[name] for name, _ in spec.listed(key) if name in by_name)

    single = [fact for fact in about.facts.values() if not fact.type.item and not fact.link]
    texts = [fact for fact in single if fact.type.kind == "text"]
    holder, named_in, common = facts("holder", texts), facts("named_in", texts), facts("common", single)
    same = facts("same", [fact for fact in single if fact.type.kind in (*_SHARED_KINDS, "date") or fact.whole])
    lists = {t.key: t for t in about.children if t.many and t.optional and not (t.derived or t.required_facts)}
    if (into := lists.get(spec["into"])) is None:
        report.unknown(Message("production.list_for_shares"), spec["into"], lists, spec.places["into"])
    if not (into and shares and holder and named_in) or about.parent is None:
        return None
    for output in shares.outputs:
        if not (fact := into.facts.get(output.name)):
            report.unknown(Message("production.fact_for", key="shares"), output.name, into.facts, output.place)
        elif not (output.formula and output.formula.type == fact.type and _can_be_shared(fact)):
            report.error("wrong_type", Message("production.wrong_share", fact=fact.name), output.place)
    return Production(holder, same, common, named_in[0], into, shares)


def _can_be_shared(fact: Fact) -> bool:
    return fact.type.is_numeric or fact.type.kind in _SHARED_KINDS
