"""Reads guarantees and waivers. No answer needs them, so none can keep a rulebook from loading."""

from dataclasses import replace
from functools import partial
from operator import is_
from typing import get_args

from engine.check.formulas import read_formula
from engine.check.reach import descent, rings
from engine.check.scope import Scope
from engine.load.nodes import Map
from engine.model.contract import Contract
from engine.model.diagnostics import Place, Report
from engine.model.expressions import Expression, Read, fields_read
from engine.model.figures import as_written
from engine.model.guarantees import Claim, Guarantee, Guarantees, Waiver
from engine.model.messages import Message
from engine.model.things import Fact, Value
from engine.model.types import BOOLEAN, INVALID


def read_guarantees(document: Map, contract: Contract) -> Guarantees:
    found = Guarantees([], [], {})
    for name, spec, place in document.section("guarantees").entries():
        report = Report()
        guarantee = _guarantee(name, spec, place, contract, report)
        if guarantee and not document.get("abstract"):
            _require_set(guarantee, report)
        if report.diagnostics:
            found.unreadable["guarantees", name] = report.diagnostics
        elif guarantee:
            found.stated.append(guarantee)
    stated = {guarantee.name: guarantee for guarantee in found.stated}
    for name, spec, place in document.section("waivers").entries():
        report = Report()
        if "table" in spec and not spec.keys() & {"guarantee", "clause", "when"} and spec.keys() & {"cells", "ends"}:
            found.of_tables.extend(_of_table(name, spec, place, contract, report))
        elif spec.keys() & {"table", "cells", "ends"} or not spec.keys() >= {"guarantee", "clause"}:
            report.error("wrong_shape", Message("guarantees.waiver_shape"), place)
        elif spec["guarantee"] not in document.section("guarantees"):
            report.unknown(Message("guarantees.a_guarantee"), spec["guarantee"], stated, spec.places["guarantee"])
        elif guarantee := stated.get(spec["guarantee"]):
            conditions = _conditions(spec, Scope(contract, (guarantee.thing,)), report)
            if not report.diagnostics:  # where one of its clauses has been removed, it still covers the others
                waiver = _waiver(name, spec, place, guarantee, contract, report)
                guarantee.waivers.extend([replace(waiver, conditions=conditions)] if waiver.clauses else [])
        if report.diagnostics:
            found.unreadable["waivers", name] = report.diagnostics
    return found


def _conditions(spec: Map, scope: Scope, report: Report) -> tuple[Expression, ...]:
    return tuple(read_formula(test, place, scope, report, BOOLEAN) for test, place in spec.listed("when"))


def _guarantee(name: str, spec: Map, place: Place, contract: Contract, report: Report) -> Guarantee | None:
    claims: list[Claim] = [claim for claim in get_args(Claim) if claim in spec]
    if len(claims) != 1 or ("raising" in spec) == ("holds" in spec):
        report.error("wrong_shape", Message("guarantees.guarantee_shape"), place)
        return None
    questions = tuple(str(question) for question, _ in spec.listed("in") if question in contract.questions)
    for question, at in spec.listed("in"):
        if question not in questions:
            report.error("unknown_question", Message("guarantees.no_such_question", name=str(question)), at)
    if (thing := contract.things.get(spec["for"])) is None:
        report.unknown(Message("unknown.thing"), spec["for"], contract.things, spec.places["for"])
        return None
    scope, claim = Scope(contract, (thing,)), claims[0]
    formula = read_formula(spec[claim], spec.places[claim], scope, report, BOOLEAN if claim == "holds" else None)
    if claim != "holds" and formula.type != INVALID and not formula.type.is_ordered:
        report.error("wrong_type", Message("guarantees.not_ordered", type=formula.type.described), spec.places[claim])
    raising = []
    for written, at in spec.listed("raising"):
        match read := read_formula(written, at, scope, report):
            case Read(Fact() as fact) if not fact.thing.derived and (fact.type.is_numeric or fact.type.kind == "date"):
                raising.append(read)
            case _ if read.type != INVALID:
                report.error("wrong_type", Message("guarantees.cannot_rise"), at)
    title, text = str(spec["title"]), str(spec["text"]).strip()
    subjects, conditions = descent(contract.request, partial(is_, thing)) or (), _conditions(spec, scope, report)
    return Guarantee(name, title, text, place, questions, thing, subjects, conditions, claim, formula, tuple(raising))


def _require_set(guarantee: Guarantee, report: Report) -> None:
    for formula in (*guarantee.conditions, guarantee.formula):
        for field in dict.fromkeys(fields_read(formula)):
            if isinstance(field, Value) and not (field.rules or field.is_finding):
                report.error("never_set", Message("guarantees.never_set", value=field.full_name), guarantee.place)


def _waiver(name: str, spec: Map, place: Place, guarantee: Guarantee, contract: Contract, report: Report) -> Waiver:
    routes = {thing: route for ring in reversed(rings(guarantee.thing)) for thing, route in ring}
    clauses, decided = [], list[Read]()
    for written, at in spec.listed("clause"):
        if (clause := contract.clauses.get(written)) is None:
            report.unknown(Message("unknown.clause"), written, contract.clauses, at)
            continue
        reads = [Read(r.target, 0, routes[r.target.thing]) for r in clause.rules if r.target.thing in routes]
        if not reads:
            report.error(
                "wrong_shape", Message("guarantees.out_of_reach", clause=clause.id, thing=guarantee.thing.name), at
            )
        clauses.append(clause)
        decided += reads
    return Waiver(name, str(spec["reason"]).strip(), place, tuple(clauses), decided=tuple(dict.fromkeys(decided)))


def _of_table(name: str, spec: Map, place: Place, contract: Contract, report: Report) -> list[Waiver]:
    if (table := contract.tables.get(spec["table"])) is None:
        report.unknown(Message("guarantees.a_table"), spec["table"], contract.tables, spec.places["table"])
        return []
    cells = {str(keys): as_written(figure) for keys, figure in spec.section("cells").items()}
    return [Waiver(name, str(spec["reason"]).strip(), place, table=table, cells=cells, ends=spec.get("ends", False))]
