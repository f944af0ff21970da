"""Writes the formulas that go through a list."""

from collections.abc import Callable
from functools import partial

from engine.compile.codegen.formulas import FormulaWriter, Frames
from engine.compile.codegen.navigation import REQUEST, OfRecord
from engine.compile.codegen.statements import EMPTY, NOTHING, Term
from engine.compile.folds import folded
from engine.compile.sequences import Listing
from engine.compile.shares import shared
from engine.model import expressions as ex
from engine.model.numbers import ONE, ZERO
from engine.model.things import PARENT, ToManyStep

_JOINED = {  # of the result so far, the next figure, and the result for no items
    "sum": "{1} if {0} is {2} else {0} + {1}",
    "count": "{1} if {0} is {2} else {0} + {1}",
    "product": "{1} if {0} is {2} else {0} * {1}",
    "min": "{1} if {0} is {2} or {1} < {0} else {0}",
    "max": "{1} if {0} is {2} or {1} > {0} else {0}",
}


def is_own_list(over: ex.Collection | ex.Expression, depth: int) -> bool:
    """A thing's own lists are as long as the request; only those of another thing can multiply the work."""
    return not isinstance(over, ex.Collection) or (not over.route and over.frame == depth)


class AggregateWriter(FormulaWriter):
    def aggregate(self, node: ex.Aggregate, frames: Frames) -> Term:
        owner, items, reached = self._items(node.over, frames)
        if node.function in ("count", "sum") and isinstance(node.body, ex.Constant) and not node.where:
            each = self.constant(node.body.value)
            return self.constant(ZERO) if items == EMPTY else self.term(f"({each} * {self.calling(len, items)})")
        is_search = node.function in ("any", "all")
        of_none = {"any": False, "all": True, "sum": ZERO, "count": ZERO, "product": ONE}.get(node.function)
        start = NOTHING if of_none is None else self.constant(of_none)
        result, first_line = Term(self.module.name("x")), len(self.lines)
        step = self._search if is_search else self._join
        self.visit_each(owner, items, lambda item: step(node, (*frames, reached(item)), result, start))
        if any(f"{result} = " in line for line in self.lines[first_line:]):
            self.lines.insert(first_line, f"{result} = {start}")
        else:
            result = start
        if of_none is not None:
            return result
        otherwise = partial(self.formula, node.otherwise or ex.Undecided(node.type), frames)
        return otherwise() if result == start else self.branch(Term(f"({result} is None)"), otherwise, lambda: result)

    def _search(self, node: ex.Aggregate, frames: Frames, result: Term, _: Term) -> None:
        settle = partial(self.emit, f"{result} = {node.function == 'any'}", "break")
        sides = (settle, lambda: None) if node.function == "any" else (lambda: None, settle)
        self.branch(self.formula(ex.for_one(node), frames), *sides)

    def _join(self, node: ex.Aggregate, frames: Frames, result: Term, start: Term) -> None:
        def join() -> None:
            if (figure := self.named(self.formula(node.body, frames))) != start:
                self.emit(f"{result} = {_JOINED[node.function].format(result, figure, start)}")

        self.branch(self.formula(node.where, frames) if node.where else self.constant(True), join)

    def _items(self, over: ex.Collection | ex.Expression, frames: Frames) -> tuple[Term | None, Term, OfRecord]:
        """Whose list it is, what to loop over, and how to get from each of those to the item."""
        if not isinstance(over, ex.Collection):
            return None, self.formula(over, frames), lambda option: option
        owner, hop = self.follow(frames[over.frame], over.route), over.to_many[0]
        is_lazy = len(over.to_many) == 1 and hop.kind == "derived" and over.thing.each
        items = self.apart(is_lazy, owner) if is_lazy else self.spread(owner, over.to_many)
        if items != EMPTY and not is_own_list(over, len(frames) - 1):
            self.emit(f"{REQUEST}.spend({self.calling(len, items)})")

        def reached(item: Term) -> Term:
            if is_lazy:  # any() and all() may never come to most of them
                item = self.derived(over.thing, owner, item)
            if len(over.to_many) == 1:
                self.known |= {f"{item}.v{slot}": owner for slot in _ways_back(hop)}
            return item

        return owner, items, reached

    def in_order(self, node: ex.Fold | ex.Share, frames: Frames) -> Term:
        def of_item(formula: ex.Expression | None, outer: Frames = frames) -> str:
            return self._lambda(lambda *inner: self.formula(formula, inner), outer) if formula else "None"

        over, arguments = node.over, list[object]()
        if isinstance(node, ex.Share):
            own = self.follow(frames[node.frame], node.route)
            arguments += [of_item(node.weight), own, self.formula(node.amount, frames)]
        else:
            arguments += [of_item(ex.for_one(node) if node.function in ("any", "all") else node.body)]
            arguments += [of_item(node.rank)]
            if stretch := node.stretch:
                arguments.append(self.follow(frames[stretch.frame], stretch.route))
                if stretch.window:
                    back = f"-{self.named(self.formula(stretch.window, frames))}"
                    arguments.append(f"lambda s: {self.calling(self.program.operations[stretch.shift], 's', back)}")
        owner = self.follow(frames[over.frame], over.route)
        listed = self._lambda(lambda own: Term(f"[*{self.spread(own, over.to_many)}]"), ())
        keys = "".join(f"{of_item(key, ())}, " for key in over.thing.order or ())
        listing = self.calling(Listing, self.constant(over), owner, f"lambda: ({listed})({owner})", f"({keys})")
        arguments = [REQUEST, self.constant(node), listing, of_item(node.where), *arguments]
        found = self.variable(f"{self.calling(shared if isinstance(node, ex.Share) else folded, *arguments)}[0]")
        if isinstance(node, ex.Share):
            return found
        otherwise = partial(self.formula, node.otherwise or ex.Undecided(node.type), frames)
        return self.branch(Term(f"({found} is None)"), otherwise, lambda: found)

    def _lambda(self, write: Callable[..., Term], outer: Frames) -> str:
        """A function of one more item than `outer` has."""
        name, inner = self.module.name("f"), [Term(self.module.name("s")) for _ in range(len(outer) + 1)]
        lines = self.block(partial(write, *inner), {}).ending("return {}")
        self.module.define(name, ", ".join([*map(str, inner), self.context]), lines)
        return f"lambda s: {name}({', '.join([*map(str, outer), 's', self.context])})"


def _ways_back(hop: ToManyStep) -> list[int]:
    """The slots that lead from an item of a list to the list's owner."""
    if hop.gathering:
        return []
    if hop.kind == "derived" or hop.slot == hop.target.slot:
        return [PARENT]
    facts = hop.target.facts.values()
    return [fact.link_slot for fact in facts if fact.link and fact.link.referrers.get(fact) == hop.slot]
