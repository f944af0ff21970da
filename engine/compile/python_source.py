"""Writes formulas as Python source, for the fast path.

In the source `r` is the Run, `s0` the clause's own instance, `s1`... the items of aggregates, and `t` a scratch name.
"""

from functools import partial
from typing import assert_never

from engine.compile.derived import derived_instance
from engine.compile.folds import folded
from engine.compile.generated import Module
from engine.compile.program import Program
from engine.compile.sequences import Listing
from engine.compile.shares import shared
from engine.model import expressions as ex
from engine.model.clauses import Finding
from engine.model.numbers import ONE, ZERO, rounding
from engine.model.things import PARENT, PATH, Fact, Field, Gathering, Step, Thing, ToManyStep
from engine.operations import OPERATIONS


class FormulaWriter(Module):
    """Subclasses say how a value, a default and a gathering are computed."""

    def __init__(self, program: Program) -> None:
        super().__init__()
        self.program = program

    def computing(self, field: Field) -> str:
        raise NotImplementedError

    def gathering(self, gathering: Gathering) -> str:
        raise NotImplementedError

    def listing(self, hop: ToManyStep, owner: str) -> str:
        raise NotImplementedError

    def already_failing(self, finding: Finding, root: str) -> str:
        raise NotImplementedError

    def formula(self, node: ex.Expression, depth: int = 0) -> str:
        """`depth` is the number of aggregates around it."""
        match node:
            case ex.Constant(value):
                return self.constant(value)
            case ex.Variable(frame):
                return f"s{frame}"
            case ex.Read(_, frame, route):
                return self.read(node, self.followed(f"s{frame}", route))
            case ex.Given(fact):
                return f"({fact.field.slot} in {self.followed(f's{fact.frame}', fact.route)})"
            case ex.Aggregate():
                frames = "".join(f"s{frame}, " for frame in range(depth + 1)) + "r"
                name = self.function((id(node), depth), frames, lambda: [*self.aggregated(node, depth), "return x"])
                return f"{name}({frames})"
            case ex.Fold() | ex.Share():
                frames = "".join(f"s{frame}, " for frame in range(depth + 1)) + "r"
                return f"{self.function((id(node), depth), frames, partial(self._in_order, node, depth))}({frames})"
            case ex.Expansion(body=body):
                return self.formula(body, depth)
            case ex.AlreadyFails(finding, frame, route):
                return f"(True if {self.already_failing(finding, self.followed(f's{frame}', route))} else False)"
            case ex.Undecided():
                return self.giving_up
            case ex.Call():
                return self._call(node, depth)
            case ex.Logic(operator):
                return f"({f' {operator} '.join(self.parts(node, depth))})"
            case ex.Conditional():
                return "({1} if {0} else {2})".format(*self.parts(node, depth))
            case ex.Entry():
                return "{}[{}]".format(*self.parts(node, depth))
            case ex.Lookup(table, _, _, only_listed):
                reader = self.program.table(table)
                read = self.constant(reader.is_listed if only_listed else reader.cell)
                return f"{read}({', '.join(self.parts(node, depth))})"
        assert_never(node)

    def read(self, read: ex.Read, owner: str) -> str:
        field = read.field
        if isinstance(field, Fact) and (read.required or field.default is None):
            return f"{owner}[{field.slot}]"
        return remembered(owner, field.slot, self.computing(field))

    def parts(self, node: ex.Expression, depth: int) -> list[str]:
        return [self.formula(part, depth) for part in ex.parts(node)]

    def _call(self, call: ex.Call, depth: int) -> str:
        operation, exact = OPERATIONS[call.operation], self.program.operations[call.operation]
        match call:
            case ex.Call("+" | "-" | "*", (ex.Constant(left), ex.Constant(right))):
                return self.constant(exact(left, right))
            case ex.Call("round", (amount, ex.Constant(scale))):
                return f"{self.constant(rounding(scale))}({self.formula(amount, depth)})"
        parts = self.parts(call, depth)
        if operation.source and len(parts) == len(operation.takes):
            return operation.source.format(*parts, a=f"a{id(call)}", b=f"b{id(call)}")
        return f"{self.constant(exact)}({', '.join(parts)})"

    def followed(self, owner: str, route: tuple[Step, ...]) -> str:
        for step in route:
            owner = (
                remembered(owner, step.slot, self.gathering(step.gathering))
                if step.gathering
                else f"{owner}[{step.slot}]"
            )
        return owner

    def spread(self, owner: str, to_many: tuple[ToManyStep, ...]) -> str:
        def flattened() -> list[str]:
            rest = self.spread("s1", to_many[1:])
            return ["x = []", f"for s1 in {self.listing(to_many[0], 's0')}:", f"    x += {rest}", "return x"]

        return (
            self.listing(to_many[0], owner)
            if len(to_many) == 1
            else f"{self.function(to_many, 's0, r', flattened)}({owner}, r)"
        )

    def items(self, over: ex.Collection | ex.Expression, depth: int) -> str:
        if not isinstance(over, ex.Collection):
            return self.formula(over, depth)
        found = self.spread(self.followed(f"s{over.frame}", over.route), over.to_many)
        # A thing's own lists are as long as the request; only those of another thing can multiply the work.
        is_own = not over.route and over.frame == depth
        return found if is_own else f"r.counted([*{found}])"

    def options_behind(self, over: ex.Collection | ex.Expression, depth: int) -> str:
        """Of a thing's own list that has an item for each option of a set, that set. Of any other, nothing."""
        if not isinstance(over, ex.Collection) or over.route or over.frame != depth or len(over.to_many) > 1:
            return ""
        if over.to_many[0].kind != "derived" or not (options := over.thing.each):
            return ""
        listed = self.function(("options", over.thing), "s0, r", lambda: [f"return {self.formula(options)}"])
        return f"{listed}(s{depth}, r)"

    def deriving(self, thing: Thing) -> str:
        """`derived_instance` for one thing, as a function of the parent and the keys."""
        if thing.loose_keys:
            return self.constant(partial(derived_instance, thing))
        slot, keys = thing.index_slot, "".join(f", {slot}: keys[{at}]" for at, slot in thing.key_slots)
        lines = [
            f"if {slot} not in s0: s0[{slot}] = {{}}",
            f"elif keys in s0[{slot}]: return s0[{slot}][keys]",
            f"s0[{slot}][keys] = x = {{{PARENT}: s0, {PATH}: s0[{PATH}], {slot}: keys{keys}}}",
            "return x",
        ]
        return self.function(thing, "s0, keys", lambda: lines)

    def aggregated(self, node: ex.Aggregate, depth: int) -> list[str]:
        """Statements that leave the aggregate's value in `x`."""
        options = self.options_behind(node.over, depth)
        items = options or self.items(node.over, depth)
        if node.function in ("count", "sum") and isinstance(node.body, ex.Constant) and not node.where:
            return [f"x = {self.formula(node.body)} * {self.constant(len)}([*{items}])"]
        loop = [f"for s{depth + 1} in {items}:"]
        if options and isinstance(node.over, ex.Collection):  # any() and all() may never come to most of them
            loop.append(f"    s{depth + 1} = {self.deriving(node.over.thing)}(s{depth}, (s{depth + 1},))")
        if node.function in ("any", "all"):
            decisive, test = node.function == "any", self.formula(ex.for_one(node), depth + 1)
            return [f"x = {not decisive}", *loop, f"    if {'' if decisive else 'not '}{test}: x = {decisive}; break"]
        guard = f"if {self.formula(node.where, depth + 1)}: " if node.where else ""
        joined = {"min": "y if y < x else x", "max": "y if y > x else x", "product": "x * y"}.get(
            node.function, "x + y"
        )
        if node.function in ("min", "max"):
            empty = self.formula(node.otherwise, depth) if node.otherwise else self.giving_up
        else:
            empty = self.constant(ONE if node.function == "product" else ZERO)
        step = f"y = {self.formula(node.body, depth + 1)}; x = y if x is None else {joined}"
        return ["x = None", *loop, f"    {guard}{step}", f"if x is None: x = {empty}"]

    def _in_order(self, node: ex.Fold | ex.Share, depth: int) -> list[str]:
        def of_item(formula: ex.Expression | None) -> str:
            return f"lambda s{depth + 1}: {self.formula(formula, depth + 1)}" if formula else "None"

        over = node.over
        keys = "".join(f"lambda s0: {self.formula(key)}, " for key in over.thing.order or ())
        listing = f"{self.constant(over)}, p, lambda: [*{self.spread('p', over.to_many)}], ({keys})"
        start = f"p = {self.followed(f's{over.frame}', over.route)}"
        arguments = ["r", self.constant(node), f"{self.constant(Listing)}({listing})", of_item(node.where)]
        if isinstance(node, ex.Share):
            arguments += [of_item(node.weight), self.followed(f"s{node.frame}", node.route)]
            return [
                start,
                f"return {self.constant(shared)}({', '.join(arguments)}, {self.formula(node.amount, depth)})[0]",
            ]
        arguments += [of_item(ex.for_one(node) if node.function in ("any", "all") else node.body), of_item(node.rank)]
        if stretch := node.stretch:
            arguments.append(self.followed(f"s{stretch.frame}", stretch.route))
            if stretch.window:
                shift = self.constant(self.program.operations[stretch.shift])
                start = f"w = {self.formula(stretch.window, depth)}; {start}"
                arguments.append(f"lambda key: {shift}(key, -w)")
        otherwise = self.formula(node.otherwise, depth) if node.otherwise else self.giving_up
        return [
            start,
            f"x = {self.constant(folded)}({', '.join(arguments)})[0]",
            f"return {otherwise} if x is None else x",
        ]


def remembered(owner: str, slot: int, function: str) -> str:
    if owner.isidentifier():
        return f"({owner}[{slot}] if {slot} in {owner} else {function}({owner}, r))"
    return f"(t[{slot}] if {slot} in (t := {owner}) else {function}(t, r))"
