"""What depends on what, as a path that a person can follow from a fact or value to an answer."""

from dataclasses import dataclass
from functools import lru_cache

from engine.check import dependency_graph, fields_shown
from engine.model import Clause, Contract, Field, Output, Question, Value, amounts_of


@dataclass(frozen=True)
class Stop:
    field: Field
    joining: list[Field]  # what else it is worked out from
    clauses: list[Clause]


@dataclass(frozen=True)
class Path:
    stops: list[Stop]
    question: Question


class Paths:
    def __init__(self, contract: Contract) -> None:
        self._contract = contract
        self.inputs: dict[Field, list[Field]] = {}
        for field, used in dependency_graph(contract).items():
            known = self.inputs.setdefault(_declared(field), [])
            known += [one for one in dict.fromkeys(map(_declared, used)) if one not in (*known, _declared(field))]
        self.users: dict[Field, list[Field]] = {field: [] for field in self.inputs}
        for field, inputs in self.inputs.items():
            for one in inputs:
                self.users[one].append(field)

    def clauses_of(self, field: Field) -> list[Clause]:
        clauses = self._contract.clauses.values()
        return [clause for clause in clauses if any(_declared(rule.target) is field for rule in clause.rules)]

    def to_an_answer(self, start: Field) -> Path | None:
        """To a main amount, first of the usual question; failing those, to anything in an answer.

        It takes the shortest way to the sums of money that lead there, and then passes through as many as it can.
        """
        before: dict[Field, Field | None] = {_declared(start): None}
        rings = [list(before)]
        for ring in rings:
            further = {user: field for field in ring for user in self.users[field] if user not in before}
            before |= further
            rings += [list(further)] if further else []
        for question, outputs in self._goals():
            chains = self._chains(outputs)
            if met := next((found for ring in rings if (found := [chains[f] for f in ring if f in chains])), None):
                way = max(met, key=len).copy()
                while earlier := before[way[0]]:
                    way.insert(0, earlier)
                return Path([self._stop(field, way) for field in way], question)
        return None

    def from_first_of(self, fields: list[Field]) -> Path | None:
        """They are matched by name, since they may come from an edit that is not saved yet."""
        names = [_declared(field).full_name for field in fields]
        starts = (field for name in names for field in self.inputs if field.full_name == name)
        return next(filter(None, map(self.to_an_answer, starts)), None)

    def main(self) -> Path | None:
        """From the damage, from the fact that its chart varies or, without either, from the farthest sum."""
        roles = self._contract.roles
        names = (roles.damage, roles.comparison.varied.rpartition("/")[2])
        chains = [chain for _, outputs in self._goals()[:1] for chain in self._chains(outputs).values()]
        longest = max(chains, key=len, default=[])[:1]
        return self.from_first_of([field for name in names for field in self.inputs if field.name == name] + longest)

    def _goals(self) -> list[tuple[Question, tuple[Output, ...]]]:
        contract = self._contract
        questions = sorted(contract.questions.values(), key=lambda question: question.name != contract.roles.question)
        return [(q, tuple(amounts_of(contract, q)[:1])) for q in questions] + [(q, q.outputs) for q in questions]

    def _chains(self, outputs: tuple[Output, ...]) -> dict[Field, list[Field]]:
        """For each sum of money that leads to these outputs through other sums, the longest way there."""
        chains = {field: [field] for field, _ in fields_shown(outputs) if field in self.inputs}
        for field in (pending := [field for field in chains if field.type.is_money]):
            for used in self.inputs[field]:
                if used.type.is_money and used not in chains[field] and len(chains.get(used, ())) <= len(chains[field]):
                    chains[used] = [used, *chains[field]]
                    pending.append(used)
        return chains

    def _stop(self, field: Field, way: list[Field]) -> Stop:
        joining = [one for one in self.inputs[field] if one not in way and not is_finding(one)]
        return Stop(field, joining, self.clauses_of(field))


@lru_cache(maxsize=4)  # a clause's page shows its path again after every key
def paths_in(contract: Contract) -> Paths:
    return Paths(contract)


def is_finding(field: Field) -> bool:
    return isinstance(field, Value) and field.is_finding


def _declared(field: Field) -> Field:
    """A value before a clause adjusts it is, to a reader, that same value."""
    return field.adjusted if isinstance(field, Value) and field.adjusted else field
