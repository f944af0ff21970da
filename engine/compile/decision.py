"""Chooses the clause that decides a value.

Conditions are evaluated on demand. After each answer the matcher says which rules are still possible, and the next
condition is taken from the highest of them. Its answers are kept as a tree, so a portfolio asks it only once for each
distinct run of outcomes.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from engine.compile.matcher import matching
from engine.model.clauses import Clause, Rule
from engine.model.expressions import Call, Constant, Expression
from engine.model.things import Value
from engine.model.types import BOOLEAN
from engine.operations import OPERATIONS

CACHED_NODES = 2048  # for each value
UNKNOWN = object()  # the outcome of a probe that needs a missing fact


@dataclass(frozen=True)
class Test:
    """A condition, as a formula to probe and the outcomes that satisfy it. Many tests can share one probe."""

    probe: Expression
    outcomes: frozenset[Any]
    negated: bool = False

    def accepts(self, outcome: Any) -> bool:
        return (outcome in self.outcomes) != self.negated


def as_test(condition: Expression, negated: bool = False) -> Test:
    match condition:
        case Call("not", (inner,)):
            return as_test(inner, not negated)
        case Call(operation, arguments) if operation in ("<=", ">=", "!="):  # so that opposites share a probe
            return as_test(Call(OPERATIONS[operation].opposite, arguments, BOOLEAN), not negated)
        case Call("in", (probe, Constant(options))):
            return Test(probe, frozenset(options), negated)
        case Call("==", (probe, Constant(option, found))) if found.kind == "choice":
            return Test(probe, frozenset([option]), negated)
    return Test(condition, frozenset([not negated]))


class Node(dict[Any, "Node"]):
    """Either asks for `probe` and maps each outcome to the next node, or (probe None) holds the verdict."""

    __slots__ = ("applying", "decision", "known", "probe", "undecided", "winner")

    def __init__(self, decision: "Decision", known: dict[int, Any]) -> None:
        self.decision, self.known = decision, known
        self.probe: int | None = None
        self.applying: list[int] = []  # the rules that apply and are not overridden: one, unless the rulebook is wrong
        self.undecided: list[int] = []  # the probes whose missing facts could change that
        self.winner: int | None = None

    def __missing__(self, outcome: Any) -> "Node":
        assert self.probe is not None
        child = self[outcome] = self.decision.node({**self.known, self.probe: outcome})
        return child


class Decision:
    def __init__(self, value: Value) -> None:
        # Exceptions come before what they override; ids settle the rest, so that file order decides nothing.
        self.rules: list[Rule] = sorted(value.rules, key=lambda rule: (-len(rule.clause.above), rule.clause.id))
        self.tests = [[as_test(condition) for condition in rule.conditions] for rule in self.rules]
        numbers = {probe: None for tests in self.tests for probe in (test.probe for test in tests)}
        self.probes: list[Expression] = list(numbers)
        numbered = {probe: number for number, probe in enumerate(self.probes)}
        self.probes_of = [[numbered[test.probe] for test in tests] for tests in self.tests]
        self._distinct: dict[tuple[int, frozenset[Any], bool], int] = {}
        self._test_numbers = [
            [
                self._distinct.setdefault((probe, test.outcomes, test.negated), len(self._distinct))
                for probe, test in zip(probes, tests, strict=True)
            ]
            for probes, tests in zip(self.probes_of, self.tests, strict=True)
        ]
        self._nodes = 0

    @cached_property
    def _matching(self) -> Callable[[frozenset[int]], list[int]]:
        return matching(tuple(map(tuple, self._test_numbers)))

    @cached_property
    def root(self) -> Node:
        return self.node({})

    def node(self, known: dict[int, Any]) -> Node:
        self._nodes += 1
        if self._nodes > CACHED_NODES:
            self._nodes = 0
            self.root.clear()
        not_ruled_out = frozenset(
            number
            for (probe, outcomes, negated), number in self._distinct.items()
            if known.get(probe, UNKNOWN) is UNKNOWN or (known[probe] in outcomes) != negated
        )
        node, overridden = Node(self, known), set[str]()
        for number in self._matching(not_ruled_out) if self.probes else range(len(self.rules)):
            clause, probes = self.rules[number].clause, self.probes_of[number]
            if clause.id in overridden:
                continue
            node.probe = next((probe for probe in probes if probe not in known), None)
            if node.probe is not None:
                return node
            unknown = [probe for probe in probes if known[probe] is UNKNOWN]
            node.undecided += unknown
            node.applying += [] if unknown else [number]
            overridden |= clause.above
        if len(node.applying) == 1 and not node.undecided:
            node.winner = node.applying[0]
        return node

    def alike(self, probe: int, options: Iterable[str]) -> list[list[str]]:
        """Sorts a probe's options into those that no test tells apart."""
        tested = [outcomes for number, outcomes, _ in self._distinct if number == probe]
        sorted_options: dict[tuple[bool, ...], list[str]] = {}
        for option in options:
            sorted_options.setdefault(tuple(option in outcomes for outcomes in tested), []).append(option)
        return list(sorted_options.values())

    def asking(self, node: Node) -> Clause:
        """A clause whose condition this node probes."""
        return next(
            rule.clause for rule, probes in zip(self.rules, self.probes_of, strict=True) if node.probe in probes
        )

    def unknown_guards(self, node: Node) -> list[int]:
        """The probes that miss a fact and come before this node's own, in a rule that still stands."""
        return [
            probe
            for number, probes in enumerate(self.probes_of)
            if node.probe in probes and self.failed_condition(number, node) is None
            for probe in probes[: probes.index(node.probe)]
            if node.known.get(probe) is UNKNOWN
        ]

    def failing_outcome(self, node: Node) -> Any:
        """An outcome of this node's probe under which the highest clause that tests it does not apply."""
        pairs = (
            pair
            for probes, tests in zip(self.probes_of, self.tests, strict=True)
            for pair in zip(probes, tests, strict=True)
        )
        test = next(test for probe, test in pairs if probe == node.probe)
        return (
            not test.accepts(True)
            if test.probe.type == BOOLEAN
            else min(test.outcomes, default="")
            if test.negated
            else ""
        )

    def failed_condition(self, number: int, node: Node) -> int | None:
        """The position of a condition that ruled out this rule on the way to `node`."""
        for position, (probe, test) in enumerate(zip(self.probes_of[number], self.tests[number], strict=True)):
            if node.known.get(probe, UNKNOWN) is not UNKNOWN and not test.accepts(node.known[probe]):
                return position
        return None
