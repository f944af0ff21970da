"""The condition under which answering a question runs into a suspected case, following the interpreter's order."""

from collections.abc import Container, Hashable, Iterable
from typing import assert_never

from engine.analyse.proofs.cases import Case
from engine.analyse.proofs.definedness import Definedness
from engine.analyse.proofs.index import Source
from engine.analyse.proofs.lists import members
from engine.analyse.proofs.ordered_lists import reached
from engine.analyse.proofs.terms import Symbolic
from engine.analyse.proofs.world import Frames, Item
from engine.model import expressions as ex
from engine.model.clauses import Finding
from engine.model.contract import Output, Question
from engine.model.things import PARENT, Fact, Field, Gathering, Step, ToManyStep, Value


class ReachabilityEncoder:
    """`depth` counts the lists entered so far. It names the item that stands for any item of the next list, so that
    two ways into a list can share one, while an item is never confused with another that the same way goes through.
    """

    def __init__(self, defined: Definedness, case: Case) -> None:
        self.defined, symbolic = defined, defined.symbolic
        self.symbolic, self.world, self.terms, self.case = symbolic, symbolic.world, symbolic.terms, case
        self.sites: list[tuple[ex.Expression | None, Frames]] = []  # where the case could arise
        self.site = self.terms.unknown("integer", ("site", case, defined))  # the position of one where it does
        self._affected = symbolic.index.affected(case.source)
        self._fields: dict[Hashable, Symbolic] = {}
        self._folding: tuple[tuple[int, Item], ...] = ()  # the folds being followed, each with the holder of its list

    def of_question(self, question: Question) -> tuple[Symbolic, Symbolic]:
        """That the case is met while building the result, and that it is met while looking for refusals."""
        terms, world = self.terms, self.world
        shape = world.is_asked(question)
        about = world.follow(world.root, (Step(question.about, question.about.slot),) if question.about.parent else ())
        in_result = terms.any(self._output(output, question, about, 0) for output in question.outputs)
        in_refusals = self._findings(self.symbolic.index.findings(question, refusals=True))
        return terms.both(shape, in_result), terms.both(shape, in_refusals)

    def unrefused(self, question: Question, passing_over_affected: bool) -> Symbolic:
        return unrefused(self.defined, question, self._affected if passing_over_affected else ())

    def of_field(self, field: Field, item: Item) -> Symbolic:
        """That the case is met while computing this, whether or not a question needs it."""
        return self._field(field, item, 1)

    def _output(self, output: Output, question: Question, item: Item, depth: int) -> Symbolic:
        terms, frames = self.terms, (item,)
        if output.formula:
            met = self._formula(output.formula, frames, depth)
        elif output.over:
            holder = self.world.follow(item, output.over.route)
            ways = [self._route(item, output.over.route, depth), self._listing(holder, output.over.to_many, depth)]
            for there, member in self.world.spread(holder, output.over.to_many, depth):
                inside = terms.any(self._output(inner, question, member, depth + 1) for inner in output.outputs)
                ways.append(terms.both(there, self._guarded(output.where, inside, (member,), depth + 1)))
            met = terms.any(ways)
        else:
            met = self._findings(self.symbolic.index.findings(question, refusals=False))
        return self._guarded(output.when, met, frames, depth)

    def _findings(self, findings: list[Finding]) -> Symbolic:
        root, ways = self.world.root, []
        for finding in findings:
            ways.append(self._listing(root, finding.subjects, 0))
            for there, item in self.world.spread(root, finding.subjects, 0) if finding.value in self._affected else ():
                ways.append(self.terms.both(there, self._field(finding.value, item, 1)))
        return self.terms.any(ways)

    def _guarded(
        self, guard: ex.Expression | None, met: Symbolic, frames: Frames, depth: int, outcome: bool = True
    ) -> Symbolic:
        """Met in the guard itself, or in what follows where the guard has that outcome."""
        if guard is None:
            return met
        if met is not False:
            holds = self.symbolic.of(guard, frames)
            is_defined = not self.defined.exact or self.defined.of(guard, frames)
            met = self.terms.both(holds if outcome else self.terms.no(holds), is_defined, met)
        return self.terms.either(self._formula(guard, frames, depth), met)

    def _in_turn(
        self, guards: Iterable[ex.Expression], met: Symbolic, frames: Frames, depth: int, outcome: bool = True
    ) -> Symbolic:
        for guard in reversed(list(guards)):
            met = self._guarded(guard, met, frames, depth, outcome)
        return met

    def _touches(self, formula: ex.Expression) -> bool:
        return not self._affected.isdisjoint(self.symbolic.index.sources(formula))

    def _formula(self, formula: ex.Expression, frames: Frames, depth: int) -> Symbolic:
        if not self._touches(formula):
            return False
        terms = self.terms
        terms.spend()
        match formula:
            case ex.Read(field, frame, route, required):
                item = self.symbolic.owner(formula, frames)
                met = not required and field in self._affected and self._field(field, item, depth)
                return terms.either(self._route(frames[frame], route, depth), met)
            case ex.Given(read):
                return self._route(frames[read.frame], read.route, depth)
            case ex.Logic(operator, arguments):
                return self._in_turn(arguments, False, frames, depth, operator == "and")
            case ex.Conditional(condition, then, otherwise):
                branches = self._formula(then, frames, depth), self._formula(otherwise, frames, depth)
                return terms.any(
                    self._guarded(condition, met, frames, depth, not at) for at, met in enumerate(branches)
                )
            case ex.Aggregate():
                return terms.either(self._aggregate(formula, frames, depth), self._at(formula, frames))
            case ex.Fold() | ex.Share():
                return terms.either(self._in_order(formula, frames, depth), self._at(formula, frames))
            case ex.Call() | ex.Entry() | ex.Lookup() | ex.Expansion():
                ways = [self._formula(part, frames, depth) for part in ex.parts(formula)]
                return terms.any([*ways, self._at(formula, frames)])
            case ex.Constant() | ex.Variable() | ex.Undecided() | ex.AlreadyFails():  # a heeded check never refuses
                return False
        assert_never(formula)

    def _aggregate(self, aggregate: ex.Aggregate, frames: Frames, depth: int) -> Symbolic:
        over, terms = aggregate.over, self.terms
        if isinstance(over, ex.Collection):
            holder = self.world.follow(frames[over.frame], over.route)
            ways = [self._route(frames[over.frame], over.route, depth), self._listing(holder, over.to_many, depth)]
            inside = depth if self.world.is_complete(over.to_many) else depth + 1
        else:
            ways, inside = [self._formula(over, frames, depth)], depth
        for there, inner in members(self.symbolic, aggregate, frames, depth):
            met = self._guarded(aggregate.where, self._formula(aggregate.body, inner, inside), inner, inside)
            is_listed = met is False or not self.defined.exact or self.defined.of_list(over, frames)
            ways.append(terms.both(there, is_listed, met))
        return terms.any([*ways, aggregate.otherwise is not None and self._formula(aggregate.otherwise, frames, depth)])

    def _in_order(self, node: ex.Fold | ex.Share, frames: Frames, depth: int) -> Symbolic:
        """Any item is taken to be one that it goes through, and every part of it to be computed."""
        over, terms, outer = node.over, self.terms, self._folding
        holder, own = (
            self.world.follow(frames[over.frame], over.route),
            node if isinstance(node, ex.Share) else node.stretch,
        )
        of_item = (node.weight,) if isinstance(node, ex.Share) else (node.body, node.rank)
        rest = (part for part in ex.parts(node) if not any(part is inner for inner in (*of_item, node.where)))
        ways = [self._formula(part, frames, depth) for part in rest]
        ways += [self._route(frames[way.frame], way.route, depth) for way in (over, own) if way]
        if not self.world.size and any(followed == id(node) for followed, _ in outer):
            # A value that reads itself on earlier items: the item that stands for any of this list is followed already.
            is_covered = isinstance(node, ex.Fold) and node.is_self_contained and (id(node), holder) in outer
            return terms.any([*ways, not is_covered])
        ways.append(self._listing(holder, over.to_many, depth))
        self._folding, inside = (*outer, (id(node), holder)), depth if self.world.size else depth + 1
        for there, inner in reached(self.symbolic, node, frames, depth):
            asked = terms.any(self._formula(part, inner, inside) for part in of_item if part)
            keys = terms.any(self._formula(key, inner[-1:], inside) for key in over.thing.order or ())
            ways.append(terms.both(there, terms.either(keys, self._guarded(node.where, asked, inner, inside))))
        self._folding = outer
        return terms.any(ways)

    def _route(self, item: Item, route: tuple[Step, ...], depth: int) -> Symbolic:
        """A step to a derived thing computes its keys."""
        return self.terms.any(
            self._formula(key, (self.world.follow(item, route[:position]),), depth)
            for position, step in enumerate(route)
            for key in (step.gathering.keys if step.gathering else ())
            if self._touches(key)
        )

    def _listing(self, item: Item, to_many: tuple[ToManyStep, ...], depth: int) -> Symbolic:
        """Listing derived things, or the members of one, computes keys too."""
        ways = []
        for position, hop in enumerate(to_many):
            each = hop.target.each if hop.kind == "derived" else None
            gatherings = [hop.gathering] if hop.gathering else [] if each else hop.target.gatherings
            if not any(map(self._touches, [each] if each else (key for g in gatherings for key in g.keys))):
                continue
            for there, holder in self.world.spread(item, to_many[:position], depth):
                parent = holder.steps[PARENT] if hop.gathering else holder
                met = [self._formula(each, (holder,), depth + 1)] if each else []
                met += [self._keys(gathering, parent, depth + 1) for gathering in gatherings]
                ways.append(self.terms.both(there, self.terms.any(met)))
        return self.terms.any(ways)

    def _keys(self, gathering: Gathering, parent: Item, depth: int) -> Symbolic:
        return self.terms.any(
            self.terms.both(there, self._formula(key, (member,), depth + 1))
            for there, member in self.world.spread(parent, gathering.from_parent, depth)
            for key in gathering.keys
        )

    def _field(self, field: Field, item: Item, depth: int) -> Symbolic:
        key = field, item, None if self.world.size else (depth, self._folding)
        if key not in self._fields:
            self._fields[key] = False  # until it is known: clauses of different readings may close a circle
            if isinstance(field, Value):
                self._fields[key] = self._value(field, item, depth)
            elif isinstance(field, Fact) and field.default:
                is_absent = self.terms.no(self.symbolic.facts.given(item, field))
                self._fields[key] = self.terms.both(is_absent, self._formula(field.default, (item,), depth))
        return self._fields[key]

    def _value(self, value: Value, item: Item, depth: int) -> Symbolic:
        if value is self.case.source:
            return self._here(None, (item,))
        ways = []
        for rule, status in self.symbolic.applicability(value, item).items():
            if status.tried is not False:
                met = self._in_turn(rule.conditions, self._formula(rule.formula, (item,), depth), (item,), depth)
                ways.append(self.terms.both(status.tried, met))
        return self.terms.any(ways)

    def _at(self, node: ex.Expression, frames: Frames) -> Symbolic:
        source = self.case.source
        is_read = isinstance(node, ex.Lookup) and node.table is source and not node.only_listed
        return (is_read or self.symbolic.index.hazards.get(id(node)) is source) and self._here(node, frames)

    def _here(self, node: ex.Expression | None, frames: Frames) -> Symbolic:
        self.sites.append((node, frames))
        is_chosen = self.terms.equal(self.site, len(self.sites) - 1)
        return self.terms.both(is_chosen, self.case.holds(self.defined, frames, node))


def unrefused(defined: Definedness, question: Question, passing_over: Container[Source] = ()) -> Symbolic:
    """That no refusal holds on any item known so far. Only an exact `defined` allows for one that misses a fact."""
    symbolic, terms, world = defined.symbolic, defined.terms, defined.world
    return terms.no(
        terms.any(
            terms.both(
                there,
                symbolic.field(finding.value, item),
                not defined.exact or terms.both(defined.is_reached(item), defined.field(finding.value, item)),
            )
            for finding in symbolic.index.findings(question, refusals=True)
            if finding.value not in passing_over
            for there, item in world.spread(world.root, finding.subjects)
        )
    )
