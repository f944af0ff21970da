"""Two things that each have the name of the other's place: in an `if`, in a table's arguments, or under `set`."""

from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

from engine.analyse.wording.parameters import words_around
from engine.analyse.wording.passages import root_of
from engine.analyse.wording.shapes import name_of
from engine.analyse.wording.statements import Mismatch, Statement
from engine.model.expressions import (
    Call,
    Conditional,
    Expression,
    Given,
    Lookup,
    Read,
    walk,
    walk_as_written,
)

_MOST_PLACES = 12
_OF_TWO_THINGS = ("-", "/", "min", "max", "<", "<=", ">", ">=", "==", "!=", "days_between")


class _Slot(NamedTuple):
    """What a place is for, and what stands in it."""

    purpose: set[str]
    formula: Expression
    is_branch: bool = False


def crossings(statement: Statement) -> Iterator[Mismatch]:
    rules = [rule for rule in statement.clause.rules if not rule.target.is_finding]
    rows = [([_Slot(_roots(statement, rule.target.name), rule.formula) for rule in rules], r.place) for r in rules[:1]]
    for formula, place in statement.formulas:
        for node in walk_as_written(formula):
            if isinstance(node, Conditional):
                rows.append((list(_branches(statement, node)), place))
            elif isinstance(node, Lookup):
                labels = (_roots(statement, axis.label) for axis in node.table.axes)
                rows.append((list(map(_Slot, labels, node.arguments)), place))
            if name := _repeated(node):
                yield statement.mismatch("repeated_operand", "repeated_operand", place, (name,), term=name)
    for slots, place in rows:
        for one, other in combinations(slots[:_MOST_PLACES], 2):
            if one.formula.type == other.formula.type and _are_crossed(statement, one, other):
                names = name_of(one.formula), name_of(other.formula)
                yield statement.mismatch("parameter_misplaced", "crossed", place, names, terms=list(names))
                break


def _repeated(node: Expression) -> str:
    """The name of what stands in two places that are meant for different things: a line copied and half changed."""
    if isinstance(node, Conditional):
        operands: tuple[Expression, ...] = node.then, node.otherwise
    elif isinstance(node, Lookup) or (isinstance(node, Call) and node.operation in _OF_TWO_THINGS):
        operands = node.arguments
    else:
        return ""
    twice = (one for one, other in combinations(operands[:_MOST_PLACES], 2) if one == other)
    return next((name_of(one) for one in twice if sum(name_of(o) == name_of(one) for o in operands) > 1), "")


def _branches(statement: Statement, node: Expression) -> Iterator[_Slot]:
    while isinstance(node, Conditional):
        tests = list(walk(node.condition))
        if any(isinstance(test, Call) and test.operation in ("not", "!=", "<", "<=", ">", ">=") for test in tests):
            return  # its words may be those of the other branch
        options = [term.name for test in tests for term in statement.lexicon.terms_of(test)]
        fields = [test.field.name for test in tests if isinstance(test, Read)]
        is_guard = isinstance(node.condition, Given)
        yield _Slot(set(fields) if is_guard else _roots(statement, " ".join(options or fields)), node.then, True)
        node = node.otherwise
    yield _Slot(set(), node)


def _are_crossed(statement: Statement, one: _Slot, other: _Slot) -> bool:
    """Each fits the other's place at least as well as its own, and one fits it better."""
    here, there = one.purpose - other.purpose, other.purpose - one.purpose
    for in_text in (False, True):
        first, second = (_words(statement, slot.formula, in_text) for slot in (one, other))
        first, second = first - second, second - first
        kept, crossed = len(here & first) + len(there & second), len(here & second) + len(there & first)
        if crossed and not kept and ((here & second and there & first) or not (here and there) or one.is_branch):
            return bool(name_of(one.formula) and name_of(other.formula))
    return False


def _words(statement: Statement, formula: Expression, in_text: bool) -> set[str]:
    """Of its name or, for a parameter, of the phrase that it stands in."""
    if isinstance(formula, Read):
        return {formula.field.name, *_roots(statement, formula.field.name)}
    name = name_of(formula)
    in_text &= name in statement.clause.parameters
    return set(map(root_of, words_around(statement, name))) if in_text else _roots(statement, name)


def _roots(statement: Statement, words: str) -> set[str]:
    return set(map(root_of, statement.lexicon.language.stems(words)))
