"""Clauses that say the same of different options, and do not compute the same."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator

from engine.analyse.naming import named
from engine.analyse.wording.statements import Mismatch, Statement

_MOST_COMPARED = 60
_SAME_FIGURE = 3  # twins that agree on a figure, before one that does not is odd


class Twins:
    def __init__(self, statements: Iterable[Statement]) -> None:
        self._by_result: dict[object, list[Statement]] = defaultdict(list)
        for statement in statements:
            self._by_result[_result(statement)].append(statement)

    def mismatches(self, statement: Statement) -> Iterator[Mismatch]:
        others = self._by_result[_result(statement)][:_MOST_COMPARED]
        twins = [other for other in others if other is not statement and _say_the_same(statement, other)]
        is_telling = len(twins) > 1 or any(twin.gist[0] == statement.gist[0] for twin in twins)
        if is_telling and all(_differ_unsaid(statement, twin) for twin in twins):
            twin = min(twins, key=lambda twin: len(twin.outline.keys() ^ statement.outline.keys()))
            places = (place for part, place in statement.outline.items() if part not in twin.outline)
            place = next(places, statement.spec.places.get("when", statement.clause.place))
            terms = (twin.clause.id, *(other.clause.id for other in twins))
            yield statement.mismatch("unlike_other_clauses", "unlike_twin", place, terms, other=named(twin.clause))
        for name, mine in statement.clause.parameters.items():
            theirs = [twin.clause.parameters[name] for twin in twins if name in twin.clause.parameters]
            counts = Counter(figure.written for figure in theirs)
            usual, count = next(iter(counts.most_common(1)), ("", 0))
            is_alone = not any((figure.value, figure.type) == (mine.value, mine.type) for figure in theirs)
            if is_alone and count >= _SAME_FIGURE and count >= len(theirs) - 1:
                said = {"term": name, "figure": mine.written, "theirs": usual}
                other = next(
                    named(t.clause) for t in twins if getattr(t.clause.parameters.get(name), "written", "") == usual
                )
                yield statement.mismatch("unlike_other_clauses", "odd_figure", mine.place, (name,), other=other, **said)


def _differ_unsaid(one: Statement, other: Statement) -> bool:
    """Words that only one has may stand for a condition that only it has."""
    mine, theirs = one.outline.keys(), other.outline.keys()
    return mine != theirs and not (mine > theirs and one.gist[0] > other.gist[0])


def _result(statement: Statement) -> object:
    clause = statement.clause
    return statement.gist[1] if clause.finding else frozenset(rule.target for rule in clause.rules)


def _say_the_same(one: Statement, other: Statement) -> bool:
    mine, theirs = one.gist[0], other.gist[0]
    return one.clause.readings == other.clause.readings and 5 * len(mine & theirs) >= 4 * len(mine | theirs) > 0
