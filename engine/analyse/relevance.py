"""Which clauses can apply, given some of the facts. Whatever those facts do not rule out is kept."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from engine.analyse.abstract_interpreter import AbstractInterpreter, Case, can_be
from engine.evaluate.request import RequestReader
from engine.model.clauses import Clause, Rule
from engine.model.contract import Contract, Output
from engine.model.expressions import Expression, Logic, fields_read
from engine.model.problems import INVALID_FACT, MISSING_FACT, Refusal
from engine.model.things import Fact, Field, Instance, Thing, Value
from engine.rulebook import Rulebook


def known_facts(rulebook: Rulebook, request: Mapping[str, Any]) -> Instance:
    """Reads the things that a request has one of. Any fact may be missing, but a wrong one raises Refusal.

    The request's own lists are its events, and are passed over: others can still happen.
    """
    contract = rulebook.contract
    if not isinstance(request, dict):
        raise Refusal.of(INVALID_FACT, "", "A request is a JSON object.")
    single = tuple(thing for thing in contract.request.children if not thing.many)
    events = {thing.key for thing in contract.request.children if thing.many}
    question = replace(rulebook.question(next(iter(contract.questions), "")), takes=single, optional=frozenset(single))
    root, problems = RequestReader(contract, question).read({k: v for k, v in request.items() if k not in events})
    if wrong := [problem for problem in problems if problem.code != MISSING_FACT]:
        raise Refusal(wrong)
    if single and not any(request.get(thing.key) for thing in single):
        raise Refusal.of(MISSING_FACT, f"/{single[0].key}", f"No facts are given under '{single[0].key}'.")
    return root


def relevant_clauses(rulebook: Rulebook, known: Instance) -> frozenset[str]:
    """The ids of the clauses in force that `known_facts` do not rule out."""
    contract = rulebook.contract
    possible = AbstractInterpreter(rulebook.program, known)
    in_force = [clause for clause in contract.clauses.values() if clause.active]
    every = {rule for clause in in_force for rule in clause.rules}
    live = {rule for rule in every if _can_decide(rule, possible)}
    whole = {rule: (*rule.conditions, rule.formula) for rule in every}
    reached = {rule: whole[rule] if rule in live else tuple(_tried(rule, possible)) for rule in every}
    no_longer_needed = _needed(contract, whole) - _needed(contract, reached)

    def is_relevant(clause: Clause) -> bool:
        if any(rule in live and rule.target not in no_longer_needed for rule in clause.rules):
            return True
        # Words that a person applies outlast the formula that came with them.
        speaks_for_itself = (
            not clause.rules or clause.left_to or clause.definitions or clause.kind in ("duty", "definition")
        )
        return bool(speaks_for_itself) and _can_hold(clause, clause.thing, _conditions(clause), possible)

    return frozenset(clause.id for clause in in_force if is_relevant(clause))


def _conditions(clause: Clause) -> tuple[Expression, ...]:
    own = [rule for rule in clause.rules if rule.target.thing is clause.thing]
    return own[0].conditions if own else clause.conditions


def _can_decide(rule: Rule, possible: AbstractInterpreter) -> bool:
    clause, thing = rule.clause, rule.target.thing
    if clause.finding and clause.finding.value is rule.target:
        # A requirement that is met still binds: only the conditions before the last, which is its breach, limit it.
        return _can_hold(clause, thing, tuple(_conjuncts(rule.conditions))[:-1], possible)
    return any(
        rule in possible.deciding(rule.target, case) for case in _cases(clause, thing, rule.conditions, possible)
    )


def _tried(rule: Rule, possible: AbstractInterpreter) -> Iterator[Expression]:
    """The conditions of a rule that cannot apply, as far as the one that rules it out: they are still read."""
    for condition in _conjuncts(rule.conditions):
        yield condition
        if not _can_hold(rule.clause, rule.target.thing, (condition,), possible):
            return


def _can_hold(
    clause: Clause, thing: Thing | None, conditions: tuple[Expression, ...], possible: AbstractInterpreter
) -> bool:
    cases = _cases(clause, thing, conditions, possible) if thing else []
    return not thing or any(all(can_be(True, possible.of(test, (case,))) for test in conditions) for case in cases)


def _cases(
    clause: Clause, thing: Thing, conditions: tuple[Expression, ...], possible: AbstractInterpreter
) -> list[Case]:
    """An event of a sort that is not covered matters only to the clauses that say so."""
    read = {field for condition in conditions for field in fields_read(condition)}
    return possible.cases(thing, covered_only=clause.kind != "exclusion" and read.isdisjoint(possible.covering))


def _conjuncts(conditions: tuple[Expression, ...]) -> Iterator[Expression]:
    for condition in conditions:
        if isinstance(condition, Logic) and condition.operator == "and":
            yield from _conjuncts(condition.arguments)
        else:
            yield condition


def _needed(contract: Contract, evaluated: Mapping[Rule, tuple[Expression, ...]]) -> set[Field]:
    """What some answer can come to read, if only these formulas of each rule are evaluated."""
    asked = [formula for question in contract.questions.values() for formula in _formulas(question.outputs)]
    pending: list[Field] = [finding.value for finding in contract.findings]
    pending += [field for formula in asked for field in fields_read(formula)]
    needed: set[Field] = set()
    while pending:
        if (field := pending.pop()) not in needed:
            needed.add(field)
            formulas = [field.default] if isinstance(field, Fact) and field.default else []
            if isinstance(field, Value):
                formulas = [formula for rule in field.rules for formula in evaluated[rule]]
            pending += [read for formula in formulas for read in fields_read(formula)]
    return needed


def _formulas(outputs: tuple[Output, ...]) -> Iterator[Expression]:
    for output in outputs:
        yield from (formula for formula in (output.formula, output.when, output.where) if formula)
        yield from _formulas(output.outputs)
