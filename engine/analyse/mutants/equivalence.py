"""Proves that a mutant gives every value that the original gives, wherever both can compute it.

Only the changed rules are encoded. Whatever they read may be anything, which can lose a proof but not make a false one.
"""

from collections.abc import Iterator, Sequence
from functools import reduce
from typing import Any

import z3

from engine.analyse.mutants.mutation import Mutation
from engine.model import expressions as ex
from engine.model.clauses import Rule
from engine.model.contract import Contract, Output
from engine.model.things import Fact, Field, Value
from engine.model.types import BOOLEAN

_SOLVER_STEPS = 300_000
_EXACT: dict[str, Any] = {
    **dict.fromkeys(("+", "add_days"), lambda a, b: a + b),
    **dict.fromkeys(("-", "days_between"), lambda a, b: a - b),
    **dict.fromkeys(("as_number", "as_percent"), lambda a: a),
    "*": lambda a, b: a * b,
    "/": lambda a, b: a / b,
    "negative": lambda a: -a,
    "not": z3.Not,
    "<": lambda a, b: a < b,
    "<=": lambda a, b: a <= b,
    ">": lambda a, b: a > b,
    ">=": lambda a, b: a >= b,
    "==": lambda a, b: a == b,
    "!=": lambda a, b: a != b,
    "min": lambda *every: reduce(lambda a, b: z3.If(a < b, a, b), every),
    "max": lambda *every: reduce(lambda a, b: z3.If(a > b, a, b), every),
}


class Equivalence:
    def __init__(self, contract: Contract) -> None:
        self._needed = _needed_fields(contract)

    def holds(self, mutation: Mutation) -> bool:
        targets = {rule.target for rule in mutation.rules} & self._needed
        return not mutation.site.table and all(_Encoding().keeps(value, mutation) for value in targets)


class _Encoding:
    def __init__(self) -> None:
        self._context = z3.Context()
        self._true = z3.BoolVal(True, self._context)
        self._known: list[Any] = []
        self._unknowns: dict[object, Any] = {}
        self._same: dict[ex.Expression, ex.Expression] = {}

    def keeps(self, value: Value, mutation: Mutation) -> bool:
        for old, new in mutation.rules.items():
            for pair in zip((*old.conditions, old.formula), (*new.conditions, new.formula), strict=True):
                self._match_sums(*pair)
        before = self._outcomes(value.rules)
        after = self._outcomes([mutation.rules.get(rule, rule) for rule in value.rules])
        counts = [z3.Sum([z3.If(wins, 1, 0) for wins, _ in outcomes]) for outcomes in (before, after)]
        clashes = [z3.And(one, other, first != second) for one, first in before for other, second in after]
        return self._is_impossible(z3.Or(counts[0] != counts[1], z3.And(counts[0] == 1, z3.Or(clashes))))

    def _outcomes(self, rules: Sequence[Rule]) -> list[tuple[Any, Any]]:
        """For each rule, when it decides and what it gives. Conditions are not taken to be computable."""
        holds = [z3.And(self._true, *(self._term(c, z3.Not(self._true)) for c in rule.conditions)) for rule in rules]
        outcomes = []
        for rule, applies in zip(rules, holds, strict=True):
            above = [z3.Not(h) for other, h in zip(rules, holds, strict=True) if rule.clause.id in other.clause.above]
            wins = z3.And(applies, *above)
            outcomes.append((wins, self._term(rule.formula, wins)))
        return outcomes

    def _match_sums(self, old: ex.Expression, new: ex.Expression) -> None:
        """A changed sum is the old one if each item adds the same."""
        for pair in zip(ex.parts(old), ex.parts(new), strict=True) if old is not new else ():
            self._match_sums(*pair)
        if old is not new and isinstance(old, ex.Aggregate) and isinstance(new, ex.Aggregate) and old.function == "sum":
            item = _Encoding()
            item._same = self._same
            if old.over == new.over and item._is_impossible(item._addend(old) != item._addend(new)):
                self._same[new] = old

    def _addend(self, total: ex.Aggregate) -> Any:
        is_kept = self._term(total.where, self._true) if total.where else self._true
        return z3.If(is_kept, self._term(total.body, z3.Not(self._true)), 0)

    def _is_impossible(self, claim: Any) -> bool:
        solver = z3.Solver(ctx=self._context)
        solver.set("rlimit", _SOLVER_STEPS)
        solver.add(claim, *self._known)
        return bool(solver.check() == z3.unsat)

    def _term(self, node: ex.Expression, reached: Any) -> Any:
        """Where `reached` holds, the node is certainly computed, so it does not divide by zero."""
        match node:
            case ex.Constant(value, found) if found == BOOLEAN:
                return z3.BoolVal(value, self._context)
            case ex.Constant(value, found) if found.is_ordered:
                return z3.RealVal(str(value), self._context)
            case ex.Expansion(body=body):
                return self._term(body, reached)
            case ex.Logic(operator, arguments):
                terms = [self._term(argument, z3.Not(self._true)) for argument in arguments]
                return z3.And(terms) if operator == "and" else z3.Or(terms)
            case ex.Conditional(condition, then, otherwise):
                holds = self._term(condition, reached)
                branches = (then, holds), (otherwise, z3.Not(holds))
                return z3.If(holds, *(self._term(branch, z3.And(reached, taken)) for branch, taken in branches))
            case ex.Call() | ex.Lookup() if node.arguments:
                return self._applied(node, [self._term(argument, reached) for argument in node.arguments], reached)
        return self._unknown(self._same.get(node, node))

    def _applied(self, node: ex.Call | ex.Lookup, terms: list[Any], reached: Any) -> Any:
        name = node.operation if isinstance(node, ex.Call) else f"{node.table.name} {node.only_listed}"
        if name == "/":
            self._known.append(z3.Implies(reached, terms[1] != 0))
        if name in _EXACT:
            return _EXACT[name](*terms)
        return z3.Function(name, *(term.sort() for term in terms), self._sort(node))(*terms)

    def _unknown(self, node: ex.Expression) -> Any:
        if node not in self._unknowns:
            term = self._unknowns[node] = z3.FreshConst(self._sort(node))
            if isinstance(node, ex.Read) and isinstance(fact := node.field, Fact) and fact.default is None:
                least = fact.minimum if fact.type.is_numeric else None
                self._known += [] if least is None else [term >= z3.RealVal(str(least), self._context)]
        return self._unknowns[node]

    def _sort(self, node: ex.Expression) -> Any:
        return (z3.BoolSort if node.type == BOOLEAN else z3.RealSort)(self._context)


def _needed_fields(contract: Contract) -> set[Field]:
    """What some question's answer can depend on."""
    waiting: list[Field] = []
    for question in contract.questions.values():
        for finding in (*question.findings, *question.refusals, *question.heeded):
            waiting += [finding.value, *ex.fields_behind(finding.subjects)]
        waiting += _fields_shown(question.outputs)
    needed: set[Field] = set()
    while waiting:
        if (field := waiting.pop()) not in needed:
            needed.add(field)
            rules = field.rules if isinstance(field, Value) else []
            formulas = [formula for rule in rules for formula in (*rule.conditions, rule.formula)]
            formulas += [field.default] if isinstance(field, Fact) and field.default else []
            waiting += (read for formula in formulas for read in ex.fields_read(formula))
    return needed


def _fields_shown(outputs: tuple[Output, ...]) -> Iterator[Field]:
    for output in outputs:
        for formula in (output.formula, output.when, output.where):
            yield from ex.fields_read(formula) if formula else ()
        yield from ex.fields_behind((*output.over.route, *output.over.to_many)) if output.over else ()
        yield from _fields_shown(output.outputs)
