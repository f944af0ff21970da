"""The clauses next to one: those whose values it reads, those that read its own, and those that it overrides."""

from collections import defaultdict
from collections.abc import Iterable, Mapping

from engine.analyse.wording.statements import Statement
from engine.model.things import Field

_FAR = 12


class Surroundings:
    def __init__(self, statements: Mapping[str, Statement]) -> None:
        self._statements = statements
        self.readers: dict[Field, list[Statement]] = defaultdict(list)
        for statement in statements.values():
            for field in statement.fields:
                self.readers[field].append(statement)

    def overridden(self, statement: Statement) -> list[Statement]:
        return [self._statements[name] for name in sorted(statement.clause.above)]

    def consumers(self, statement: Statement, steps: int = _FAR) -> list[Statement]:
        """Those that use what it decides, directly or through so many steps."""
        found: dict[str, Statement] = {}
        last: Iterable[Statement] = [statement]
        for _ in range(steps):
            readers = {r.clause.id: r for one in last for rule in one.clause.rules for r in self.readers[rule.target]}
            last = [reader for name, reader in readers.items() if name not in found]
            found |= readers
        return [reader for name, reader in found.items() if name != statement.clause.id]
