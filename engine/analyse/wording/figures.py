"""A figure that cannot be the one meant, going by its words or by the figures like it."""

from collections import defaultdict
from collections.abc import Iterator

from engine.analyse.naming import named
from engine.analyse.wording.statements import Mismatch, Statement
from engine.analyse.wording.usual import measured
from engine.model.clauses import Clause, Parameter, Rule
from engine.model.contract import Contract
from engine.model.expressions import Constant
from engine.model.things import Value
from engine.model.types import PERCENT

_TIMES = 10  # what a slipped comma or a further zero does
_FAR = 5  # what a slip leaves between a figure and the nearest of several that vary
_NAMESAKES = 3  # fewer parameters of one name say nothing of its usual size


class Figures:
    def __init__(self, contract: Contract) -> None:
        self._given: dict[Value, list[tuple[Clause, Parameter]]] = defaultdict(list)
        self._by_name: dict[str, list[tuple[Clause, Parameter]]] = defaultdict(list)
        for clause in contract.clauses.values():
            for rule in clause.rules:
                self._given[rule.target] += [(clause, figure)] if (figure := _figure_of(rule)) else []
            for parameter in clause.parameters.values():
                self._by_name[parameter.name] += [(clause, parameter)] if parameter.type.is_numeric else []

    def mismatches(self, statement: Statement) -> Iterator[Mismatch]:
        clause, odd = statement.clause, {}
        for rule in clause.rules:
            if figure := _figure_of(rule):
                others = [pair for pair in self._given[rule.target] if pair[0] is not clause]
                yield from _wrong_way(statement, figure, [pair for pair in others if pair[0].id in clause.overrides])
                odd[figure.name] = _nearest_if_far(figure, others)
        for figure in clause.parameters.values():
            others = [pair for pair in self._by_name[figure.name] if pair[0] is not clause and pair[1].type == PERCENT]
            may_be_a_fraction = figure.type == PERCENT and 100 * figure.value < 1  # 0.2% for 20%
            if may_be_a_fraction and len(others) >= _NAMESAKES and not odd.get(figure.name):
                odd[figure.name] = _nearest_if_far(figure, others)
            if nearest := odd.get(figure.name):
                yield _mismatch(statement, "figure_out_of_scale", "out_of_scale", figure, *nearest)

    def unlike_namesakes(self, statement: Statement, ranged: set[str]) -> Iterator[Mismatch]:
        """Far above or below every other parameter of its name: months for days, or a zero too many."""
        for figure in (statement.clause.parameters[name] for name in sorted(statement.figures - ranged)):
            kind, size = measured(figure.value, figure.type)
            others = [
                (max(size / theirs, theirs / size), position, pair)
                for position, pair in enumerate(self._by_name[figure.name])
                for their_kind, theirs in [measured(pair[1].value, pair[1].type)]
                if pair[0] is not statement.clause and kind and their_kind == kind and size * theirs > 0
            ]
            if others and min(others)[0] >= _FAR:
                yield _mismatch(statement, "figure_out_of_scale", "out_of_scale", figure, *min(others)[2])


def _figure_of(rule: Rule) -> Parameter | None:
    """The parameter that is the whole of its formula."""
    formula = rule.formula
    is_figure = isinstance(formula, Constant) and formula.type.is_numeric
    return rule.clause.parameters.get(getattr(formula, "parameter", "")) if is_figure else None


def _nearest_if_far(figure: Parameter, others: list[tuple[Clause, Parameter]]) -> tuple[Clause, Parameter] | None:
    def times(pair: tuple[Clause, Parameter]) -> float:
        ratio = figure.value / pair[1].value
        return float(max(ratio, 1 / ratio))

    alike = [pair for pair in others if pair[1].type == figure.type and pair[1].value * figure.value > 0]
    nearest = min(alike, key=times, default=None)
    # Of two figures that are far apart either may be meant, unless a comma parts them.
    return nearest if nearest and times(nearest) >= (_TIMES if len(alike) > 1 else _TIMES**2) else None


def _wrong_way(statement: Statement, figure: Parameter, general: list[tuple[Clause, Parameter]]) -> Iterator[Mismatch]:
    """An exception that "falls to" a figure which is no lower than the rule's, or the reverse."""
    text = statement.text
    for pattern, sign in ((text.phrases.falls_to, -1), (text.phrases.rises_to, 1)):
        for found in text.find(rf"(?:{pattern})(?=\W{{1,3}}\{{\{{\s*{figure.name.lower()}\b)")[:1]:
            if general and all(sign * (figure.value - other.value) <= 0 for _, other in general):
                yield _mismatch(
                    statement, "comparison_differs", "wrong_way", figure, *general[0], text.quoted(*found.span())
                )


def _mismatch(
    statement: Statement, code: str, wording: str, figure: Parameter, other: Clause, theirs: Parameter, words: str = ""
) -> Mismatch:
    said = {"term": figure.name, "figure": figure.written, "theirs": theirs.written, "words": words}
    return statement.mismatch(code, wording, figure.place, (figure.name,), other=named(other), **said)
