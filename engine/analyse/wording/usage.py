"""The same two things put together one way in this clause, and another way elsewhere."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from engine.analyse.naming import named
from engine.analyse.wording.statements import Mismatch, Statement
from engine.analyse.wording.ways import Way

_A_PATTERN = 4  # uses of one condition, before its branches count as a pattern


class Usage:
    def __init__(self, statements: Iterable[Statement]) -> None:
        self._uses: dict[object, list[tuple[Way, Statement]]] = defaultdict(list)
        for statement in statements:
            for way in statement.ways:
                self._uses[way.of].append((way, statement))

    def mismatches(self, statement: Statement) -> Iterator[Mismatch]:
        for way in statement.ways:
            uses = self._uses[way.of]
            alike = sum(other.how == way.how for other, _ in uses)
            rivals = [pair for pair in uses if pair[0].how != way.how and not _are_alternatives(statement, pair[1])]
            for rival, other in rivals[:1] if alike == 1 else ():
                if way.operation != "if" or sum(w.how == rival.how for w, _ in rivals) >= _A_PATTERN:
                    yield statement.mismatch(
                        "unlike_other_clauses",
                        "other_usage",
                        way.place,
                        way.names,
                        terms=list(way.names),
                        use=way.operation,
                        other=named(other.clause),
                    )


def _are_alternatives(one: Statement, other: Statement) -> bool:
    """Two readings of one point are meant to differ, as are two ends of one period."""
    theirs = other.clause.readings
    return one is other or any(
        option and theirs.get(name) not in (None, "", option) for name, option in one.clause.readings.items()
    )
