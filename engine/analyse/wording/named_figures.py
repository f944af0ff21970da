"""A figure that belies its name: a minimum above its maximum, or a cap that is used as a floor."""

import re
from collections.abc import Iterator
from itertools import permutations

from engine.analyse.wording.passages import root_of
from engine.analyse.wording.shapes import name_of
from engine.analyse.wording.statements import Mismatch, Statement
from engine.model.clauses import Parameter
from engine.model.expressions import Call, Constant, Expression, walk_as_written
from engine.model.types import PERCENT


def named_figure_mismatches(statement: Statement) -> Iterator[Mismatch]:
    yield from _out_of_order(statement)
    yield from _bounds_turned(statement)
    yield from _unlike_its_option(statement)


def _out_of_order(statement: Statement) -> Iterator[Mismatch]:
    """Two parameters whose names, or those of the values that they are given to, differ only in "least" and "most"."""
    clause, language = statement.clause, statement.lexicon.language
    figures = [(name, figure) for name, figure in clause.parameters.items() if figure.type.is_numeric]
    figures += [
        (rule.target.name, figure)
        for rule in clause.rules
        for name, figure in figures
        if isinstance(rule.formula, Constant) and rule.formula.parameter == name
    ]
    ranked: list[tuple[tuple[object, ...], int, Parameter]] = []
    for name, figure in figures:
        stems = language.stems(name)
        for scale in map(language.stems, language.phrases.scales):
            for stem in (stem for stem in stems if stem in scale):
                rest = frozenset(stems) - {stem}
                ranked.append(((scale, rest, figure.type), scale.index(stem), figure))
    for (kind, rank, low), (other_kind, other_rank, high) in permutations(ranked[:32], 2):
        if kind == other_kind and rank < other_rank and low.value > high.value:
            said = {"term": low.name, "figure": low.written, "other": high.name, "theirs": high.written}
            yield statement.mismatch("figure_belies_name", "out_of_order", low.place, (low.name, high.name), **said)


def _bounds_turned(statement: Statement) -> Iterator[Mismatch]:
    """`max(x, cap)`, `min(x, floor)`, and `min(x, 0)`, which is never above nothing."""
    for formula, place in statement.formulas:
        for node in walk_as_written(formula):
            if isinstance(node, Call) and node.operation in ("min", "max"):
                bounds = {_bound(statement, argument): argument for argument in node.arguments}
                wrong, right = ("floor", "cap") if node.operation == "min" else ("cap", "floor")
                is_plain = any(not _bound(statement, argument) for argument in node.arguments)
                if wrong in bounds and right not in bounds and is_plain:
                    name, use = name_of(bounds[wrong]) or {"floor": "0", "cap": "100%"}[wrong], node.operation
                    yield statement.mismatch("figure_belies_name", f"{wrong}_turned", place, (name, use), term=name)


def _bound(statement: Statement, node: Expression) -> str:
    if isinstance(node, Constant) and not node.parameter:
        return "floor" if node.value == 0 else "cap" if node.value == 1 and node.type == PERCENT else ""
    language = statement.lexicon.language
    stems = language.stems(name_of(node)) if node.type.is_numeric else ()
    kinds = {"floor": language.phrases.floors, "cap": language.phrases.caps}
    return next((kind for kind, words in kinds.items() if language.has_any(stems, words)), "")


def _unlike_its_option(statement: Statement) -> Iterator[Mismatch]:
    """The clause for the option `fixed_20` has one percentage, and it is not 20."""
    shares = [figure for figure in statement.clause.parameters.values() if figure.type == PERCENT]
    tests = [test for test in statement.tests if test.role == "when" and test.is_affirmed and len(test.terms) == 1]
    for term in (test.terms[0] for test in tests if len(shares) == 1):
        stated = re.findall(r"(\d+) ?%", term.label)
        same_matter = statement.roots.issuperset(
            root_of(s) for s in statement.lexicon.language.stems(term.label) if s.isalpha()
        )
        if len(stated) == 1 and same_matter and shares[0].value * 100 != int(stated[0]):
            said = {"term": shares[0].name, "figure": shares[0].written, "label": term.label}
            yield statement.mismatch("figure_belies_name", "unlike_label", shares[0].place, (shares[0].name,), **said)
