"""Which of an answer's assumptions moved its amount.

One did if a rule that led to the amount, or to a refusal to pay, rests on it. A zero, a bound that did not bite and
an event that has not happened move nothing.
"""

from collections.abc import Iterable

from engine.documents.answered import NOT_KNOWN, Answered
from engine.evaluate.ordered_lists import Frames
from engine.model import expressions as ex
from engine.model.calendar import NEVER, is_endless
from engine.model.clauses import Rule
from engine.model.letters import LetterShape
from engine.model.things import PATH, Fact, Instance

_DATES = ("date", "time", "deadline")


def moving_assumptions(
    answered: Answered, shape: LetterShape, amounts: Iterable[ex.Expression], refusing: list[tuple[Rule, Instance]]
) -> list[str]:
    search = _Search(answered)
    for amount in amounts:
        search.follow(amount, (answered.about,), False)
    for rule, instance in refusing:
        search.follow_rule(rule, instance)
    moved = {path for fact, path in search.found if fact not in shape.assumptions}
    for fact, condition in shape.assumptions.items():
        holding = (one for one in answered.instances(fact.thing) if answered.if_known(condition, (one,)))
        moved |= {f"{instance[PATH]}/{fact.name}" for instance in holding}
    return [note["message"] for note in answered.response["assumptions"] if moved.intersection(note["paths"])]


class _Search:
    def __init__(self, answered: Answered) -> None:
        self.answered = answered
        self.found: set[tuple[Fact, str]] = set()
        self._followed: set[tuple[int, Rule]] = set()

    def follow_rule(self, rule: Rule, instance: Instance) -> None:
        if (id(instance), rule) not in self._followed:
            self._followed.add((id(instance), rule))
            for formula in (*rule.conditions, rule.formula):
                self.follow(formula, (instance,), rule.target.type.kind in _DATES)

    def follow(self, expression: ex.Expression, frames: Frames, for_a_date: bool) -> None:
        try:
            if isinstance(expression, ex.Read):
                self._read(expression, self.answered.owner(expression, frames), for_a_date)
            else:
                for part, its_frames in self._telling(expression, frames):
                    self.follow(part, its_frames, for_a_date)
        except NOT_KNOWN:
            pass  # the answer did without it

    def _read(self, read: ex.Read, instance: Instance, for_a_date: bool) -> None:
        fact = read.field
        if rule := self.answered.rule_of(fact, instance):
            self.follow_rule(rule, instance)
        elif isinstance(fact, Fact) and -fact.slot in instance:
            assumed = instance[-fact.slot]
            is_idle = fact.type.kind in _DATES and is_endless(assumed) and (for_a_date or assumed >= NEVER)
            if not is_idle and not (fact.type.is_numeric and assumed == 0):
                self.found.add((fact, f"{instance[PATH]}/{fact.name}"))

    def _telling(self, expression: ex.Expression, frames: Frames) -> list[tuple[ex.Expression, Frames]]:
        """The parts that made it what it is."""
        evaluate = self.answered.evaluate
        parts = list(ex.parts(expression))
        match expression:
            case ex.Aggregate(body=body, where=where) | ex.Fold(body=body, where=where):
                kept = self.answered.kept(expression, frames)
                return [(p, item) for item in kept if self.answered.if_known(body, item) for p in (body, where) if p]
            case ex.Conditional(condition, then, otherwise):
                parts = [condition, then if evaluate(condition, frames) else otherwise]
            case ex.Call("min" | "max", arguments):
                value = evaluate(expression, frames)
                parts = [argument for argument in arguments if evaluate(argument, frames) == value][:1] or parts
            case ex.Call("+" | "-", arguments):
                parts = [argument for argument in arguments if evaluate(argument, frames) != 0]
            case ex.Logic("or", arguments):
                parts = [argument for argument in arguments if self.answered.if_known(argument, frames)][:1] or parts
            case ex.Expansion(body=whole) | ex.Share(amount=whole):
                parts = [whole]
            case ex.Given():
                parts = []
        return [(part, frames) for part in parts]
