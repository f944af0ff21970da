"""Where a clause stands among the others that set its values, so that nobody has to say it in `overrides`."""

from collections.abc import Collection

from engine.editing.workcopy import Workcopy, listed
from engine.model.clauses import Clause
from engine.model.contract import Contract
from engine.model.expressions import Constant
from engine.model.things import Value


class Precedence:
    def __init__(self, copy: Workcopy, contract: Contract, clause_id: str, values: Collection[Value]) -> None:
        self._copy, self._values = copy, values
        others = [
            c for c in contract.clauses.values() if c.id != clause_id and any(r.target in values for r in c.rules)
        ]
        self.adjustments = [clause for clause in others if copy.get("clauses", clause.id, "adjusts")]
        self.rivals = [clause for clause in others if clause not in self.adjustments]

    @property
    def exceptions(self) -> list[Clause]:
        """The rivals that hold only in some cases: for each, the author says which of the two prevails."""
        return [clause for clause in self.rivals if clause.conditions or any(rule.conditions for rule in clause.rules)]

    def stays_above(self, clause: Clause) -> bool:
        """Unless the author says otherwise, no exception pays what the contract excludes."""
        given = (rule.formula for rule in clause.rules if rule.target in self._values)
        pays_nothing = any(isinstance(one, Constant) and one.type.is_money and one.value == 0 for one in given)
        return pays_nothing or clause.kind in ("exclusion", "forfeiture")

    def as_exception(self, clause_id: str, above: Collection[str]) -> None:
        """It prevails over every rival but those in `above`, and those that prevail over them."""
        higher = [c for c in self.rivals if c.id in above or clause_id in c.above or c.above & set(above)]
        lower = [clause for clause in self.rivals if clause not in higher]
        self._put(clause_id, "overrides", _highest(lower))
        self._put(clause_id, "after", [])
        for clause in higher:
            if clause_id not in clause.above and not any(other.id in clause.above for other in higher):
                self._put(
                    clause.id, "overrides", [*listed(self._copy.get("clauses", clause.id, "overrides")), clause_id]
                )

    def as_adjustment(self, clause_id: str, instead_of: str = "") -> None:
        """It is made last, on what the other adjustments leave."""
        earlier = [clause for clause in self.adjustments if clause_id not in clause.above]
        replaced = [clause.id for clause in earlier if clause.id == instead_of]
        self._put(clause_id, "overrides", replaced)
        self._put(clause_id, "after", [name for name in _highest(earlier) if name not in replaced])

    def _put(self, clause_id: str, key: str, names: list[str]) -> None:
        self._copy.put(("clauses", clause_id, key), names[0] if len(names) == 1 else names or None)


def _highest(clauses: list[Clause]) -> list[str]:
    return [clause.id for clause in clauses if not any(clause.id in other.above for other in clauses)]
