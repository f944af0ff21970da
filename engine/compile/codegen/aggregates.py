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

_JOINED = {  # of the result so far and the next figure
    "sum": "{0} + {1}",
    "count": "{0} + {1}",
    "product": "{0} * {1}",
    "min": "{1} if {0} is None or {1} < {0} else {0}",
    "max": "{1} if {0} is None or {1} > {0} else {0}",
}
_OF_NO_ITEMS = {"any": False, "all": True, "sum": ZERO, "count": ZERO, "product": ONE}


def is_own_list(over: ex.Collection | ex.Expression, depth: int) -> bool:
    """A thing's own lists are as long as the request; only those of another thing can multiply the work."""
    return not isinstance(over, ex.Collection) or (not over.route and over.frame == depth)


class AggregateWriter(FormulaWriter):
    def aggregate(self, node: ex.Aggregate, frames: Frames) -> Term:
        owner, items, reached = self._items(node.over, frames)
        if node.function in ("count", "sum") and isinstance(node.body, ex.Constant) and not node.where:
            each = self.constant(node.body.value)
            return self.constant(ZERO) if items == EMPTY else self.product(Term(self.calling(len, items)), each)
        start = self.constant(_OF_NO_ITEMS[node.function]) if node.function in _OF_NO_ITEMS else NOTHING
        name, first_line, steps = self.module.name("x"), len(self.lines), list[Term]()
        step = self._search if node.function in ("any", "all") else self._join
        self.visit_each(owner, items, lambda item: step(node, (*frames, reached(item)), name, steps))
        otherwise = partial(self.formula, node.otherwise or ex.Undecided(node.type), frames)
        if not steps:
            return otherwise() if start == NOTHING else start
        self.lines.insert(first_line, f"{name} = {start}")
        result = Term(name, steps[0].over)
        return self.branch(Term(f"({name} is None)"), otherwise, lambda: result) if start == NOTHING else result

    def _search(self, node: ex.Aggregate, frames: Frames, name: str, steps: list[Term]) -> None:
        """`steps` gets what is put in the result, if anything ever is."""

        def settle() -> None:
            steps.append(self.constant(node.function == "any"))
            self.emit(f"{name} = {steps[-1]}", "break")

        sides = (settle, lambda: None) if node.function == "any" else (lambda: None, settle)
        self.branch(self.formula(ex.for_one(node), frames), *sides)

    def _join(self, node: ex.Aggregate, frames: Frames, name: str, steps: list[Term]) -> None:
        def join() -> None:
            figure = self.formula(node.body, frames)
            if not (figure.is_known and figure.value == _OF_NO_ITEMS.get(node.function)):
                figure = self.fraction(figure) if node.function == "product" else figure
                steps.append(self.named(figure) if node.function in ("min", "max") else figure)
                self.emit(f"{name} = {_JOINED[node.function].format(name, steps[-1])}")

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
            return self._lambda(lambda *inner: self._itself(formula, inner), outer) if formula else "None"

        over, arguments = node.over, list[object]()
        if isinstance(node, ex.Share):
            own = self.follow(frames[node.frame], node.route)
            arguments += [of_item(node.weight), own, self._itself(node.amount, frames)]
        else:
            arguments += [of_item(ex.for_one(node) if node.function in ("any", "all") else node.body)]
            arguments += [of_item(node.rank)]
            if stretch := node.stretch:
                arguments.append(self.follow(frames[stretch.frame], stretch.route))
                if stretch.window:
                    back = f"-{self.named(self._itself(stretch.window, frames))}"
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

    def _itself(self, formula: ex.Expression, frames: Frames) -> Term:
        found = self.formula(formula, frames)
        return self.fraction(found) if formula.type.is_numeric else found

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
