"""Finds the facts that are hidden behind a missing one, so that a caller is not told of them one request at a time.

Where a missing fact leaves an exception undecided, it goes on as if the exception did not apply; where one leaves an
item of a list undecided, as if the item were kept. It is used only once the request is certain to be refused.
"""

from contextlib import suppress
from typing import Any

from engine.compile.decision import Decision, Node
from engine.evaluate.interpreter import Interpreter
from engine.evaluate.ordered_lists import Frames
from engine.model.expressions import Expression
from engine.model.messages import Message
from engine.model.problems import MISSING_FACT, CannotCompute, Problem, Refusal
from engine.model.things import Instance


class LookAhead(Interpreter):
    def verdict(self, decision: Decision, instance: Instance) -> Node:
        node, needs = decision.root, list[Problem]()
        while node.probe is not None:
            try:
                outcome = self.formula(decision.probes[node.probe], instance)
            except Refusal as refusal:
                outcome = decision.failing_outcome(node)
                needs += refusal.problems
            node = node[outcome]
        if not needs:
            return node
        try:
            if node.winner is not None:
                self.formula(decision.rules[node.winner].formula, instance)
        except Refusal as refusal:
            needs += refusal.problems
        raise Refusal(needs)

    def is_kept(self, item: Frames, where: Expression, body: Expression) -> Any:
        try:
            return self.evaluate(item, where)
        except Refusal as refusal:
            needs = list(refusal.problems)
        try:
            with suppress(CannotCompute):
                self.evaluate(item, body)
        except Refusal as refusal:
            needs += refusal.problems
        raise Refusal(needs)


def hidden_behind(found: Refusal, further: Refusal) -> list[Problem]:
    reported = {problem.path for problem in found.problems}
    return [
        Problem(MISSING_FACT, problem.path, Message("request.perhaps_needless", missing=problem.message))
        for problem in further.problems
        if problem.code == MISSING_FACT and problem.path not in reported
    ]
