"""Changes a request so that a condition is likely to come out as wanted. It guesses: a new trial shows if it did."""

from contextlib import suppress
from random import Random
from typing import Any

from gmpy2 import mpq

from engine.analyse.sampling.drawing import Drawer, within
from engine.analyse.sampling.requests import Request, Shaper, as_json, copied, item_at, items_of
from engine.analyse.sampling.trial import Trial
from engine.evaluate.interpreter import Frames
from engine.model import expressions as ex
from engine.model.calendar import HOUR, Span, is_endless
from engine.model.clauses import Rule
from engine.model.problems import CannotCompute, Refusal
from engine.model.things import PARENT, PATH, Fact, Instance, Value
from engine.model.types import PERCENT
from engine.operations import OPERATIONS

_MOST_STEPS = 150
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}
_FALLING_IN = {"-": 1, "/": 1, "negative": 0, "days_between": 1, "hours_between": 1}  # the argument that lowers it


class Steering:
    def __init__(self, trial: Trial, drawer: Drawer, shaper: Shaper, chance: Random) -> None:
        self._trial, self._drawer, self._shaper, self._chance = trial, drawer, shaper, chance
        self.request: Request = copied(trial.request)
        self._steps = _MOST_STEPS

    def towards(self, rule: Rule, instance: Instance) -> None:
        """That the rule applies, and that the exception which stands in its way does not."""
        for condition in rule.conditions:
            self.make(condition, (instance,), True)
        winner = self._trial.winner(rule.target, instance)
        if winner and rule.clause.id in winner.clause.above:
            self.away_from(winner, instance, sparing=rule.conditions)

    def away_from(self, rule: Rule, instance: Instance, sparing: tuple[ex.Expression, ...] = ()) -> None:
        if conditions := [condition for condition in rule.conditions if condition not in sparing]:
            self.make(self._chance.choice([*conditions, conditions[-1]]), (instance,), False)

    def make(self, formula: ex.Expression, frames: Frames, wanted: Any) -> None:
        """`wanted` is true, false or an option."""
        self._steps -= 1
        if self._steps > 0 and self._trial.tried(formula, *frames) != wanted:
            with suppress(Refusal, CannotCompute, LookupError, ValueError, OverflowError):
                self._make(formula, frames, wanted)

    def _make(self, formula: ex.Expression, frames: Frames, wanted: Any) -> None:
        chance = self._chance
        match formula:
            case ex.Call("not", (inner,)):
                self.make(inner, frames, not wanted)
            case ex.Expansion(body=body):
                self._make(body, frames, wanted)
            case ex.Logic(operator, arguments):
                for argument in arguments if (operator == "and") == wanted else [chance.choice(arguments)]:
                    self.make(argument, frames, wanted)
            case ex.Call("none_of", arguments) if arguments:
                for argument in arguments if wanted else [chance.choice(arguments)]:
                    self.make(argument, frames, not wanted)
            case ex.Given(ex.Read(Fact() as fact) as read):
                self._state(read, frames, self._drawn(fact) if wanted else None)
            case ex.Read(Fact()):
                self._state(formula, frames, wanted)
            case ex.Read(Value() as value):
                self._make_value(value, self._owner(formula, frames), wanted)
            case ex.Conditional(condition, then, otherwise):
                holds = chance.random() < 0.5
                self.make(condition, frames, holds)
                self.make(then if holds else otherwise, frames, wanted)
            case ex.Aggregate("any" | "all"):
                items, is_one_enough = self._items(formula, frames), (formula.function == "any") == wanted
                for item in chance.sample(items, min(1, len(items))) if is_one_enough else items:
                    self.make(ex.for_one(formula), item, wanted)
            case ex.Call("in", (option, among)):
                self._make_member(option, among, frames, wanted)
            case ex.Call(operation, (left, right)) if operation in _MIRRORED or operation == "same_text":
                operation = "==" if operation == "same_text" else operation
                self._compare(operation if wanted else OPERATIONS[operation].opposite, left, right, frames)
            case _:
                self._move(formula, frames, chance.choice((1, -1)))

    def _make_value(self, value: Value, instance: Instance, wanted: Any) -> None:
        winner = self._trial.winner(value, instance)
        able = [
            rule for rule in value.rules if not isinstance(rule.formula, ex.Constant) or rule.formula.value == wanted
        ]
        stands_in_the_way = winner and any(rule.clause.id in winner.clause.above for rule in able)
        if winner and winner.conditions and winner not in able and (wanted is False or stands_in_the_way):
            self.away_from(winner, instance)
        elif able:
            rule = winner if winner in able and winner and self._chance.random() < 0.8 else self._chance.choice(able)
            self.towards(rule, instance)
            self.make(rule.formula, (instance,), wanted)

    def _make_member(self, option: ex.Expression, among: ex.Expression, frames: Frames, wanted: bool) -> None:
        members, current = self._trial.tried(among, *frames) or (), self._trial.tried(option, *frames)
        every = self._trial.program.contract.choices[option.type.choice].options
        is_a_set = isinstance(among, ex.Read) and isinstance(among.field, Fact) and among.type.kind == "set"
        if isinstance(among, ex.Read) and is_a_set and current:
            self._state(among, frames, [o for o in every if (wanted if o == current else o in members)])
        elif options := [one for one in every if (one in members) == wanted]:
            self.make(option, frames, self._chance.choice(options))

    def _compare(self, operation: str, left: ex.Expression, right: ex.Expression, frames: Frames) -> None:
        sides = [(operation, left, right), (_MIRRORED[operation], right, left)]
        sides = [side for side in sides if not isinstance(side[1], ex.Constant | ex.Variable)]
        operation, moved, fixed = self._chance.choice(sides or [(operation, left, right)])
        target = self._trial.tried(fixed, *frames)
        if not moved.type.is_ordered:
            if operation == "==" and target is not None:
                self.make(moved, frames, target)
            else:
                self._move(moved, frames, 1)
        elif operation == "==" and isinstance(moved, ex.Read) and isinstance(moved.field, Fact) and target is not None:
            self._state(moved, frames, target)
        else:
            direction = -1 if "<" in operation or (operation == "==" and target == 0) else 1
            self._move(moved, frames, direction, target, is_strict=operation in ("<", ">", "!="))

    def _move(
        self, formula: ex.Expression, frames: Frames, direction: int, target: Any = None, is_strict: bool = True
    ) -> None:
        """Raises or lowers it through one of the facts behind it: past `target`, as long as that can be followed."""
        chance, self._steps = self._chance, self._steps - 1
        match formula:
            case _ if self._steps <= 0:
                pass
            case ex.Read(Fact() as fact):
                self._state(formula, frames, self._moved(fact, formula, frames, direction, target, is_strict))
            case ex.Read(Value() as value) if value.rules:
                instance = self._owner(formula, frames)
                rule = self._trial.winner(value, instance)
                if rule and rule.conditions and not any(ex.fields_read(rule.formula)):
                    self.away_from(rule, instance)
                elif rule is None or not any(ex.fields_read(rule.formula)) or chance.random() < 0.05:
                    self.towards(chance.choice(value.rules), instance)
                else:
                    self._move(rule.formula, (instance,), direction, target, is_strict)
            case ex.Fold() | ex.Share():
                self._move(ex.over_every_item(formula), frames, direction, target, is_strict)
            case ex.Aggregate(function, _, body, where):
                for item in chance.sample(items := self._items(formula, frames, direction), min(1, len(items))):
                    is_dropped = direction < 0 and function in ("sum", "count") and chance.random() < 0.6
                    if where:
                        self.make(where, item, not is_dropped)
                    if not (where and is_dropped):
                        self._move(body, item, direction, target, is_strict)
            case ex.Call("max", (ex.Call("-", (first, _)), ex.Constant(0))) if direction > 0:
                self._move(first, frames, direction)
            case _ if parts := [part for part in ex.parts(formula) if any(ex.fields_read(part))]:
                operation = getattr(formula, "operation", "")
                part = chance.choice(self._deciding(formula, parts, frames, direction))
                if part.type.kind == "boolean":
                    self.make(part, frames, not self._trial.tried(part, *frames))
                    return
                if operation in _FALLING_IN and part is ex.parts(formula)[_FALLING_IN[operation]]:
                    direction, target = -direction, None
                if operation == "day" and target is not None:
                    target = self._trial.program.contract.calendar.at(target + direction * is_strict, 12 * 60)
                elif part.type != formula.type or operation in ("*", "/"):
                    target = None
                self._move(part, frames, direction, target, is_strict and operation != "day")

    def _deciding(
        self, formula: ex.Expression, parts: list[ex.Expression], frames: Frames, direction: int
    ) -> list[ex.Expression]:
        """The parts that keep a figure at zero, if it is to rise from there."""
        if direction < 0 or not formula.type.is_numeric or self._trial.tried(formula, *frames) not in (0, None):
            return parts
        if isinstance(formula, ex.Call) and formula.operation in ("*", "min"):
            return [part for part in parts if self._trial.tried(part, *frames) == 0] or parts
        return parts[:1] if isinstance(formula, ex.Call) and self._chance.random() < 0.7 else parts

    def _moved(self, fact: Fact, read: ex.Read, frames: Frames, direction: int, target: Any, is_strict: bool) -> Any:
        chance, found, current = self._chance, fact.type, self._trial.tried(read, *frames)
        start = target if target is not None else current
        start = start.first if isinstance(start, Span) else start
        if not found.is_ordered or start is None or is_endless(start):
            return self._drawn(fact)
        sizes = (0, 0, 1, 20) if target is not None and not is_strict else (1, 1, 5, 20, 45)
        step = direction * chance.choice(sizes)
        if not found.is_numeric:
            return start + step * (24 * HOUR if found.kind == "time" else 1)
        if found == PERCENT:
            return within(fact, start + mpq(step, 100))
        return within(
            fact,
            start + step
            if target is not None or fact.whole
            else (start + 1) * mpq(chance.choice((2, 10))) ** direction,
        )

    def _items(self, aggregate: ex.Aggregate, frames: Frames, direction: int = 1) -> list[Frames]:
        """An empty list is given an item, for the next trial to work on."""
        items, over = self._trial.items(aggregate.over, frames), aggregate.over
        is_wanted = direction > 0 and (not items or aggregate.function == "count")
        if isinstance(over, ex.Collection) and is_wanted and not (thing := over.to_many[-1].target).derived:
            start = item_at(self.request, self._trial.navigator.follow(frames[over.frame], over.route)[PATH])
            everything = items_of(self._trial.program.contract.request, self.request)
            holders = [item for owner, item in everything if owner is thing.parent]
            if holders and thing.many and (thing.key in holders[0] or thing.optional):
                holder = next((item for item in holders if item is start), None) or self._chance.choice(holders)
                self._shaper.add_item(self.request, holder, thing)
        return [(*frames, item) for item in items]

    def _drawn(self, fact: Fact) -> Any:
        return self._drawer.value(fact, self._trial.year, self._trial.stated)

    def _owner(self, read: ex.Read, frames: Frames) -> Instance:
        return self._trial.navigator.follow(frames[read.frame], read.route)

    def _state(self, read: ex.Read, frames: Frames, value: Any) -> None:
        """None takes the fact out."""
        fact = read.field
        if isinstance(fact, Fact) and not fact.thing.derived and fact not in fact.thing.required_facts:
            item = item_at(self.request, self._owner(read, frames)[PATH])
            if value is None:
                item.pop(fact.name, None)
            else:
                item[fact.name] = as_json(value, fact.type, self._trial.program.contract.calendar)
        elif fact.thing.derived and (gatherings := fact.thing.gatherings) and value is not None:
            # The key of a derived thing comes from its members.
            gathering = gatherings[0]
            members = self._trial.navigator.spread(self._owner(read, frames)[PARENT], gathering.from_parent)
            for member in members[:1]:
                self.make(gathering.keys[list(fact.thing.facts).index(fact.name)], (member,), value)
            if fact.thing.each:
                self._make_member(
                    ex.Constant(value, fact.type), fact.thing.each, (self._owner(read, frames)[PARENT],), True
                )
