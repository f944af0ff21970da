"""Whether a formula has a value for the facts that a request gives, rather than missing one of them.

The engine passes over a refusal that misses a fact, so a proof may rely on a refusal only where it has a value.
"""

from functools import cache
from typing import assert_never

from engine.analyse.proofs.lists import members
from engine.analyse.proofs.symbolic import SymbolicEvaluator
from engine.analyse.proofs.terms import Symbolic, Term
from engine.analyse.proofs.world import Frames, Item, is_among
from engine.model import expressions as ex
from engine.model.things import PARENT, Fact, Field, Step, ToManyStep, Value

_TAKE_ANY_HOUR = ("day", "by_day", "by_time")


class Definedness:
    """One that is not `exact` knows only of the facts that a formula reads itself, and takes the rest to be there. That
    is enough to say where a fault cannot be, and is much smaller, but not to say where a refusal holds.
    """

    def __init__(self, symbolic: SymbolicEvaluator, exact: bool) -> None:
        self.exact = exact
        self.symbolic, self.terms, self.world = symbolic, symbolic.terms, symbolic.world
        self._fields: dict[tuple[Field, Item], Symbolic] = {}
        self._aggregate = cache(self._of_aggregate)

    def of(self, formula: ex.Expression, frames: Frames) -> Symbolic:
        terms, symbolic = self.terms, self.symbolic
        terms.spend()
        if not self.exact:
            return self._roughly(formula, frames)
        match formula:
            case ex.Constant() | ex.Variable() | ex.AlreadyFails() | ex.Undecided():
                return True
            case ex.Given(read):
                return self._route(frames[read.frame], read.route)
            case ex.Read(field, frame, route, required):
                item = symbolic.owner(formula, frames)
                found = symbolic.facts.given(item, field) if required and isinstance(field, Fact) else None
                return terms.both(
                    self._route(frames[frame], route), self.field(field, item) if found is None else found
                )
            case ex.Entry(entries, key):
                codes = symbolic.facts.codes(entries.type.choice)
                has_key = is_among(terms, symbolic.of(key, frames), symbolic.of(entries, frames), codes)
                return terms.both(self.of(entries, frames), self.of(key, frames), has_key)
            case ex.Logic(operator, arguments):
                return self._settled(operator == "or", [(True, argument, frames) for argument in arguments])
            case ex.Conditional(condition, then, otherwise):
                branch = terms.choose(symbolic.of(condition, frames), self.of(then, frames), self.of(otherwise, frames))
                return terms.both(self.of(condition, frames), branch)
            case ex.Call() | ex.Lookup():
                return terms.both(*(self.of(part, frames) for part in formula.arguments), self._timed(formula, frames))
            case ex.Aggregate():
                return self._aggregate(formula, frames)
            case ex.Expansion(body=body):
                return self.of(body, frames)
            case ex.Fold() | ex.Share():
                return bool(self.world.size) or terms.unknown("boolean", ("defined", formula, frames))
        assert_never(formula)

    def _roughly(self, formula: ex.Expression, frames: Frames) -> Symbolic:
        if isinstance(formula, ex.Read) and isinstance(fact := formula.field, Fact):
            is_needed = formula.required or fact.default is None
            return not is_needed or self.symbolic.facts.given(self.symbolic.owner(formula, frames), fact)
        parts = ex.parts(formula) if isinstance(formula, ex.Call | ex.Lookup | ex.Entry) else ()
        return self.terms.all(self._roughly(part, frames) for part in parts)

    def is_as(self, condition: ex.Expression, frames: Frames, outcome: bool) -> Symbolic:
        holds = self.symbolic.of(condition, frames)
        return self.terms.both(holds if outcome else self.terms.no(holds), self.of(condition, frames))

    def field(self, field: Field, item: Item) -> Symbolic:
        if (field, item) not in self._fields:
            self._fields[field, item] = self.terms.unknown("boolean", ("defined", field, item))  # in case of a circle
            self._fields[field, item] = (
                self._value(field, item) if isinstance(field, Value) else self._fact(field, item)
            )
        return self._fields[field, item]

    def _fact(self, fact: Field, item: Item) -> Symbolic:
        assert isinstance(fact, Fact)
        by_default = fact.default is not None and self.of(fact.default, (item,))
        return self.terms.either(self.symbolic.facts.given(item, fact), by_default)

    def _value(self, value: Value, item: Item) -> Symbolic:
        terms, frames = self.terms, (item,)
        return terms.all(
            terms.either(
                terms.no(status.tried),
                *(self.is_as(condition, frames, False) for condition in rule.conditions),
                terms.all(self.of(formula, frames) for formula in (*rule.conditions, rule.formula)),
            )
            for rule, status in self.symbolic.applicability(value, item).items()
            if status.tried is not False
        )

    def _timed(self, formula: ex.Call | ex.Lookup, frames: Frames) -> Symbolic:
        """A time may be given as its day alone, and is then missing wherever the hour decides."""
        takes_any_hour = isinstance(formula, ex.Call) and formula.operation in _TAKE_ANY_HOUR
        if self.world.size or takes_any_hour or all(part.type.kind != "time" for part in formula.arguments):
            return True
        term = self.symbolic.of(formula, frames)
        term = term.arguments[0] if isinstance(term, Term) and term.operation == "not" else term
        return self.terms.unknown("boolean", ("hour", term if isinstance(term, Term) else (formula, frames)))

    def _settled(self, decisive: bool, tests: list[tuple[Symbolic, ex.Expression, Frames]]) -> Symbolic:
        """One decisive test is enough; otherwise all are needed. Each comes with whether it is there."""
        terms = self.terms
        return terms.either(
            terms.all(terms.implies(there, self.of(test, frames)) for there, test, frames in tests),
            *(terms.both(there, self.is_as(test, frames, decisive)) for there, test, frames in tests),
        )

    def _route(self, item: Item, route: tuple[Step, ...]) -> Symbolic:
        needed = []
        for step in route:
            needed += [self.of(key, (item,)) for key in step.gathering.keys] if step.gathering else []
            needed += [self.world.taken(step.target)] if step.slot == step.target.slot else []
            item = self.world.follow(item, (step,))
        return self.terms.all(needed)

    def is_listed(self, holder: Item, to_many: tuple[ToManyStep, ...]) -> Symbolic:
        """That the request gives the list, and whatever decides the derived things along it."""
        first = to_many[0]
        if len(to_many) == 1 and first.kind == "derived" and first.target.each:
            return self.of(first.target.each, (holder,))
        is_always_there = all(
            hop.kind == "single" or (hop.slot == hop.target.slot and hop.target.optional) for hop in to_many
        )
        return bool(self.world.size) or is_always_there or self.terms.unknown("boolean", ("listed", holder, to_many))

    def is_reached(self, item: Item) -> Symbolic:
        """That the engine finds this item when it goes through all those of its thing."""
        if not item.thing.derived:
            return True
        parent = item.steps[PARENT]
        step = next(hop for hop in parent.thing.to_many if hop.kind == "derived" and hop.target is item.thing)
        return self.terms.both(self.is_listed(parent, (step,)), self.is_reached(parent))

    def of_list(self, over: ex.Collection | ex.Expression, frames: Frames) -> Symbolic:
        if not isinstance(over, ex.Collection):
            return self.of(over, frames)
        holder = self.world.follow(frames[over.frame], over.route)
        return self.terms.both(self._route(frames[over.frame], over.route), self.is_listed(holder, over.to_many))

    def _of_aggregate(self, aggregate: ex.Aggregate, frames: Frames) -> Symbolic:
        terms, over = self.terms, aggregate.over
        is_listed = self.of_list(over, frames)
        if aggregate.otherwise and self.of(aggregate.otherwise, frames) is not True:
            is_listed = terms.both(is_listed, terms.unknown("boolean", ("otherwise", aggregate, frames)))
        if not isinstance(over, ex.Collection) or self.world.is_complete(over.to_many):
            items = members(self.symbolic, aggregate, frames)
            if aggregate.function in ("any", "all"):
                tests = [(there, ex.for_one(aggregate), inner) for there, inner in items]
                return terms.both(is_listed, self._settled(aggregate.function == "any", tests))
            return terms.both(is_listed, *(terms.implies(there, self._item(aggregate, one)) for there, one in items))
        is_defined = terms.unknown("boolean", ("defined", aggregate, frames))
        is_defined.lemma = lambda: self._lemma(aggregate, frames, is_defined)
        return terms.both(is_listed, is_defined)

    def _item(self, aggregate: ex.Aggregate, inner: Frames) -> Symbolic:
        terms, symbolic, body = self.terms, self.symbolic, aggregate.body
        if aggregate.function in ("any", "all"):
            return self.of(ex.for_one(aggregate), inner)
        if aggregate.where is None:
            return self.of(body, inner)
        is_zero = aggregate.function == "sum" and terms.equal(symbolic.of(body, inner), 0)
        is_added = terms.both(self.of(body, inner), terms.either(self.of(aggregate.where, inner), is_zero))
        return terms.either(self.is_as(aggregate.where, inner, False), is_added)

    def _lemma(self, aggregate: ex.Aggregate, frames: Frames, is_defined: Symbolic) -> Symbolic:
        """Where it has no value, some item is to blame; where it has one, no item is, unless another settles it."""
        terms, symbolic = self.terms, self.symbolic
        named = members(symbolic, aggregate, frames, (is_defined, "undefined"))
        is_blamed = terms.any(terms.both(there, terms.no(self._item(aggregate, inner))) for there, inner in named)
        known = members(symbolic, aggregate, frames)
        each_is = terms.all(terms.implies(there, self._item(aggregate, inner)) for there, inner in known)
        if aggregate.function in ("any", "all"):
            result = symbolic.of(aggregate, frames)
            each_is = terms.either(each_is, result if aggregate.function == "any" else terms.no(result))
        return terms.choose(is_defined, each_is, is_blamed)
