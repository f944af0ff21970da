"""Writes how facts are read, defaults assumed and values decided. Clauses are chosen by the matcher's decisions."""

import re
from collections import defaultdict
from collections.abc import Container, Iterator
from functools import cache, partial

from engine.check.dependencies import formulas_of
from engine.compile.codegen.aggregates import AggregateWriter, is_own_list
from engine.compile.codegen.figures import denominator_of
from engine.compile.codegen.module import by_number, indented
from engine.compile.codegen.navigation import Visit
from engine.compile.codegen.recurring import KeptValues, recurring_facts
from engine.compile.codegen.setting import Setting
from engine.compile.codegen.statements import FALSE, Block, Term
from engine.compile.decision import Node
from engine.compile.program import check_size, is_too_long
from engine.model import expressions as ex
from engine.model.clauses import Rule
from engine.model.things import PARENT, PATH, Fact, Field, Step, Thing, Value
from engine.model.types import BOOLEAN, DEADLINE

_MOST_UNROLLED_BRANCHES = 24
_MOST_UNCHECKED_FIGURES = 5_000
_MOST_INLINED_LINES = 60
_LINES_WORTH_A_LOOK_UP = 2


class _TooLarge(Exception):
    pass


class ValueWriter(AggregateWriter):
    keeps_recurring = True
    value_letter = "v"  # of the attributes that keep values

    def __init__(self, setting: Setting, read_once: Container[Value] = ()) -> None:
        """`read_once` is what an earlier writer of the same setting found."""
        super().__init__(setting)
        self._read_once = read_once
        self._visits: dict[Value, set[Visit]] = defaultdict(set)
        self._figures_in = cache(self._figures)
        self._recurring_facts = cache(recurring_facts)
        self._kept_values = cache(lambda *_: KeptValues())

    def read(self, read: ex.Read, owner: Term) -> Term:
        field = read.field
        if isinstance(field, Value):
            return self.value(field, owner)
        assert isinstance(field, Fact)
        given, stated = self.given(field, owner), Term(f"{owner}.v{field.slot}", denominator_of(field))
        if read.required or field.default is None:
            return self.branch(given, lambda: stated, self.give_up)
        if given.is_known and given.value:
            return stated
        return self.kept(field.thing, owner, f"d{field.slot}", partial(self._assumed, field))

    def _assumed(self, fact: Fact, owner: Term) -> Term:
        """The reader puts a given fact in this attribute too."""
        assert fact.default
        found = self.named(self.held_over(denominator_of(fact), self.apart(fact.default, owner)))
        self.emit(f"r.assumed[{self.constant(fact)}].append({owner}.v{PATH} + {self.constant(f'/{fact.name}')})")
        return Term(found.source, found.over) if self.shape.may_give(fact) else found

    def value(self, value: Value, owner: Term) -> Term:
        attribute, decided = f"{self.value_letter}{value.slot}", partial(self.decided, value)
        if (place := f"{owner}.{attribute}") in self.known:
            return self.known[place]
        self._visits[value].add(self.visit if self.is_visited(owner) else self.visit._replace(subject=None))
        if not self._is_inlined(value, self.body(value.thing, attribute, decided)):
            return self.kept(value.thing, owner, attribute, decided)
        found = self.named(decided(owner))
        self.known[place] = found
        return found

    def _is_inlined(self, value: Value, body: Block | None) -> bool:
        """To work a value out again changes nothing, so one that is read once or costs nothing need not be kept."""
        if body is None or body.result is None or (body.result.is_known and not body.lines) or _spends(value):
            return False
        if value in self._read_once:
            return len(body.lines) <= _MOST_INLINED_LINES
        return body.result.is_known and self.is_shorter_than_a_call(body)

    def read_once(self, source: str) -> set[Value]:
        """The values that this writer's source reads in one place, and there once for each of their things."""
        functions = {"", *re.findall(r"^def (\w+)", source, re.MULTILINE)}
        visits = {value: [v for v in found if v.function in functions] for value, found in self._visits.items()}
        return {value for value, found in visits.items() if len(found) == 1 and found[0].subject}

    def decided(self, value: Value, owner: Term) -> Term:
        root, budget = self.program.decision(value).root, iter(range(_MOST_UNROLLED_BRANCHES))
        try:
            body = self.block(partial(self._unrolled, value, root, owner, budget), self.known)
        except _TooLarge:
            body = self.block(partial(self._walked, value, owner), self.known)
        found = self.adopted(body)
        if value.type.is_numeric and self._figures_in(value) > _MOST_UNCHECKED_FIGURES:
            if found.is_known and is_too_long(found.value):
                self.give_up()
            found = self.named(found)
            self.emit(self.calling(check_size, found))
        return found

    def reached(self, value: Value, verdict: Node | Term, owner: Term, found: Term) -> Term:
        """`verdict` is a node with a winner, or the variable that holds one."""
        return found

    def _unrolled(self, value: Value, node: Node, owner: Term, budget: Iterator[int]) -> Term:
        """A small decision, with all the matcher's answers written out as branches."""
        decision = node.decision
        if node.probe is None:
            if node.winner is not None:
                return self.reached(value, node, owner, self._rule(decision.rules[node.winner], owner))
            return FALSE if value.is_finding and not node.applying else self.give_up()
        probe = decision.probes[node.probe]
        outcome = self._recurring(probe, value.thing, owner)

        def after(answer: object) -> Term:
            return self._unrolled(value, node[answer], owner, budget)

        def among(groups: list[list[str]]) -> Term:
            if len(groups) == 1:
                return after(groups[0][0])
            test = self.is_among(self.named(outcome), frozenset(groups[0]))
            return self.branch(counted(test), partial(after, groups[0][0]), partial(among, groups[1:]))

        def counted(test: Term) -> Term:
            if not self.known.get(test.source, test).is_known and next(budget, None) is None:
                raise _TooLarge
            return test

        if probe.type == BOOLEAN:
            return self.branch(counted(outcome), partial(after, True), partial(after, False))
        return among(decision.alike(node.probe, self.program.contract.choices[probe.type.choice].options))

    def _walked(self, value: Value, owner: Term) -> Term:
        """A large decision, whose tree grows as requests ask the matcher new things."""
        decision = self.program.decision(value)
        node, found = self.variable(self.constant(decision.root)), Term(self.module.name("x"))

        def won(rule: Rule) -> Term:
            return self.reached(value, node, owner, self._rule(rule, owner))

        probes = [self.block(partial(self.formula, probe, (owner,)), self.known) for probe in decision.probes]
        rules = self.alike([self.block(partial(won, rule), self.known) for rule in decision.rules])
        self.emit(
            f"while (n := {node}.probe) is not None:",
            *indented(by_number("n", [probe.ending(f"{node} = {node}[{{}}]") for probe in probes])),
            f"if (n := {node}.winner) is not None:",
            *indented(by_number("n", [rule.ending(f"{found} = {{}}") for rule in rules])),
            *([f"elif not {node}.applying: {found} = False"] if value.is_finding else []),
            f"else: {self.module.giving_up}",
        )
        return Term(found.source, max((rule.result.over for rule in rules if rule.result), default=1))

    def _rule(self, rule: Rule, owner: Term) -> Term:
        found = self._recurring(rule.formula, rule.target.thing, owner)
        if rule.clause.readings:
            self.emit_once(f"r.applied.add({self.constant(rule.clause)})")
        return found

    def _recurring(self, formula: ex.Expression, thing: Thing, owner: Term) -> Term:
        """A costly formula that comes out the same for many things and requests is looked up by its facts."""
        facts = self._recurring_facts(formula) if self.keeps_recurring and formula.type != DEADLINE else None
        if facts is None:
            return self.formula(formula, (owner,))
        body = self.block(partial(self.formula, formula, (owner,)), self.known)
        if body.result is None or body.result.is_known or len(body.lines) < _LINES_WORTH_A_LOOK_UP:
            return self.adopted(body)
        owners = {thing: owner}
        while thing.parent:
            owners[thing.parent], thing = self.follow(owners[thing], (Step(thing.parent, PARENT),)), thing.parent
        key = [f"{owners[fact.thing]}.v{fact.slot}" for fact in facts if self.shape.may_give(fact)]
        return self.looked_up(self._kept_values(id(formula), body.result.over), key, body)

    def looked_up(self, kept: KeptValues, parts: list[str], body: Block) -> Term:
        """`body` runs only for a key that is new."""
        key = f"({', '.join(parts)})"
        found = self.variable(self.calling(kept.get, key), body.result.over if body.result else 1)
        working = [*body.ending(f"{found} = {{}}"), self.calling(kept.add, key, found)]
        self.emit(f"if {found} is None:", *indented(working))
        return found

    def _figures(self, field: Field) -> int:
        """How many figures can go into a value, which bounds its digits: most values need no check of their size."""
        formulas = [rule.formula for rule in field.rules] if isinstance(field, Value) else _formulas(field)
        if any(isinstance(node, ex.Fold) for formula in formulas for node in ex.walk(formula)):
            return _MOST_UNCHECKED_FIGURES + 1  # it may grow from each item to the next
        sizes = (sum(self._figures_in(n.field) if isinstance(n, ex.Read) else 1 for n in ex.walk(f)) for f in formulas)
        return max(sizes, default=1) if field.type.is_numeric else 0


def _formulas(field: Field) -> list[ex.Expression]:
    return [formula for formula, _ in formulas_of(field)]


def _spends(value: Value) -> bool:
    """Whether it counts towards the limit on work, which must count it once."""

    def spends(node: ex.Expression, depth: int) -> bool:
        if isinstance(node, ex.Fold | ex.Share) or (
            isinstance(node, ex.Aggregate) and not is_own_list(node.over, depth)
        ):
            return True
        return any(spends(part, depth + isinstance(node, ex.Aggregate)) for part in ex.parts(node))

    return any(spends(formula, 0) for formula in _formulas(value))
