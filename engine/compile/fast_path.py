"""One question as generated Python functions, for requests that are complete.

It evaluates exactly what the interpreter would, in the same order, and chooses clauses through the same decisions.
It explains nothing: where a fact is missing or anything else is wrong it raises, and the interpreter takes over.
"""

from collections.abc import Callable, Iterator
from functools import cache, partial
from itertools import takewhile
from typing import Any, TypeAlias

from engine.compile.decision import Node
from engine.compile.derived import by_keys
from engine.compile.generated import by_number, indented
from engine.compile.program import Program, Run, check_size
from engine.compile.python_source import FormulaWriter, remembered
from engine.compile.recurring import KeptValues, recurring_facts
from engine.model.clauses import Finding, Rule
from engine.model.contract import Output, Question
from engine.model.expressions import Aggregate, Collection, Expression, Fold, Read, Share, walk
from engine.model.things import PARENT, PATH, Fact, Field, Gathering, Instance, ToManyStep, Value
from engine.model.types import BOOLEAN
from engine.word.subjects import finding_as_json

Answering: TypeAlias = Callable[[Instance, Run], dict[str, Any]]  # from the request to the result
_MOST_UNROLLED_NODES = 48
_MOST_UNCHECKED_FIGURES = 5_000


class FastPath(FormulaWriter):
    keeps_recurring = True

    def __init__(self, program: Program, question: Question) -> None:
        super().__init__(program)
        self.question = question
        self.figures_in = cache(self._figures_in)

    def answering(self) -> Answering:
        return self.compiled("s0, r", self._answer)

    def _answer(self) -> list[str]:
        lines, listed = ["root = s0"], dict[tuple[ToManyStep, ...], str]()
        for finding in self.question.refusals:
            lines += self._where_found(finding, listed, self.giving_up)
        about = self.question.about
        return [
            *lines,
            f"return {self._record(self.question.outputs)}(root{f'[{about.slot}]' if about.parent else ''}, r)",
        ]

    def _where_found(self, finding: Finding, listed: dict[tuple[ToManyStep, ...], str], action: str) -> list[str]:
        """`listed` names the subjects that earlier findings have listed."""
        lines = []
        if finding.subjects not in listed:
            listed[finding.subjects] = f"list{len(listed)}"
            lines.append(f"{listed[finding.subjects]} = {self.spread('root', finding.subjects)}")
        return [*lines, f"for s0 in {listed[finding.subjects]}:", f"    if {self.raises(finding)}: {action}"]

    def raises(self, finding: Finding) -> str:
        """Of `s0`. Nearly every finding fails at its first conditions, which are tried without the cost of a call."""
        value = finding.value
        first = takewhile(self.is_free_to_repeat, value.rules[0].conditions) if len(value.rules) == 1 else ()
        return " and ".join([*map(self.formula, first), remembered("s0", value.slot, self.computing(value))])

    def is_free_to_repeat(self, condition: Expression) -> bool:
        return not any(isinstance(node, Aggregate | Fold | Share) for node in walk(condition))

    def _record(self, outputs: tuple[Output, ...]) -> str:
        def body() -> list[str]:
            lines = ["d = {}"]
            for output in outputs:
                found = self._output(output, f"d[{self.constant(output.name)}]")
                lines += [f"if {self.formula(output.when)}:", *indented(found)] if output.when else found
            return [*lines, "return d"]

        return self.function(("record", id(outputs)), "s0, r", body)

    def _output(self, output: Output, target: str) -> list[str]:
        if output.formula:
            serializer = self.constant(self.program.serializer(output.formula.type))
            return [f"{target} = {serializer}({self.formula(output.formula)})"]
        if output.over:
            test = output.where
            kept = test and self.function(("where", id(output)), "s0, r", lambda: [f"return {self.formula(test)}"])
            add = f"x.append({self._record(output.outputs)}(s1, r))"
            return [
                f"{target} = x = []",
                f"for s1 in {self.items(output.over, 0)}:",
                f"    if {kept}(s1, r): {add}" if kept else f"    {add}",
            ]
        return [f"{target} = {self.function('findings', 'root, r', self._findings)}(s0, r)"]

    def _findings(self) -> list[str]:
        lines, listed = ["x = []", f"while root[{PARENT}]: root = root[{PARENT}]"], dict[tuple[ToManyStep, ...], str]()
        for finding in self.question.listed_findings:
            add = f"x.append({self.constant(partial(finding_as_json, self.program.display, finding))}(s0))"
            if finding in self.question.heeded:
                lines.append(f"for s0 in {self.already_failing(finding, 'root')}: {add}")
            else:
                lines += self._where_found(finding, listed, add)
        return [*lines, "return x"]

    def already_failing(self, finding: Finding, root: str) -> str:
        """The things that raise a heeded finding. The request keeps them, under the negative of the finding's slot."""
        if self.program.heeding_guard(finding) is None:
            return "()"
        heeding = self.function(("heeded", finding), "s0, r", partial(self.heeding, finding))
        return remembered(root, -finding.value.slot, heeding)

    def heeding(self, finding: Finding) -> list[str]:
        guard = self.program.heeding_guard(finding)
        assert guard
        tests = [*map(self.formula, guard.of_subject), self.raises(finding)]
        return [
            "root = s0; x = []",
            f"if {' and '.join(map(self.formula, guard.of_request)) or True}:",
            f"    for s0 in {self.spread('root', finding.subjects)}:",
            f"        if {' and '.join(tests)}: x.append(s0)",
            f"root[{-finding.value.slot}] = x",
            "return x",
        ]

    def computing(self, field: Field) -> str:
        return self.function(field, "s0, r", partial(self._default if isinstance(field, Fact) else self._value, field))

    def _default(self, fact: Any) -> list[str]:
        return [
            f"if {-fact.slot} in s0: return s0[{-fact.slot}]",
            f"s0[{-fact.slot}] = x = {self.formula(fact.default)}",
            f"r.assumed.setdefault({self.constant(fact)}, []).append(s0[{PATH}] + {self.constant(f'/{fact.name}')})",
            "return x",
        ]

    def _value(self, value: Any) -> list[str]:
        lines = self.deciding(value)
        if value.type.is_numeric and self.figures_in(value) > _MOST_UNCHECKED_FIGURES:
            lines.append(f"{self.constant(check_size)}(x)")
        return [*lines, *self.keeping(value)]

    def deciding(self, value: Value) -> list[str]:
        """Statements that leave the value in `x`."""
        try:
            return self._unrolled(value, self.program.decision(value).root, iter(range(_MOST_UNROLLED_NODES)))
        except StopIteration:
            return self._walked(value)

    def reached(self, verdict: Node) -> list[str]:
        return []

    def keeping(self, value: Value) -> list[str]:
        return [f"s0[{value.slot}] = x", "return x"]

    def _unrolled(self, value: Value, node: Node, budget: Iterator[int]) -> list[str]:
        """A small decision, with all the matcher's answers written out as branches."""
        next(budget)
        decision = self.program.decision(value)
        if node.probe is None:
            if node.winner is not None:
                return [*self._rule(decision.rules[node.winner]), *self.reached(node)]
            return [
                "x = False" if value.is_finding and not node.applying else f"x = {self.giving_up}",
                *self.reached(node),
            ]
        probe = decision.probes[node.probe]
        if probe.type == BOOLEAN:
            then, otherwise = [indented(self._unrolled(value, node[holds], budget)) for holds in (True, False)]
            return [f"if {self.formula(probe)}:", *then, "else:", *otherwise]
        lines = [f"p = {self.formula(probe)}"]
        for options in decision.alike(node.probe, self.program.contract.choices[probe.type.choice].options):
            lines.append(f"{'elif' if len(lines) > 1 else 'if'} p in {self.constant(frozenset(options))}:")
            lines += indented(self._unrolled(value, node[options[0]], budget))
        return lines

    def _walked(self, value: Value) -> list[str]:
        """A large decision, whose tree grows as requests ask the matcher new things."""
        decision, nothing = self.program.decision(value), self.giving_up
        return [
            f"n = {self.constant(decision.root)}",
            "while (p := n.probe) is not None:",
            *indented(by_number("p", [[f"n = n[{self.formula(probe)}]"] for probe in decision.probes])),
            "if (w := n.winner) is None:",
            f"    x = {nothing} if n.applying else False" if value.is_finding else f"    x = {nothing}",
            "else:",
            *indented(by_number("w", [*map(self._rule, decision.rules)])),
        ]

    def _rule(self, rule: Rule) -> list[str]:
        noted = [f"r.applied.add({self.constant(rule.clause)})"] if rule.clause.readings else []
        if isinstance(rule.formula, Aggregate):
            return [*self.aggregated(rule.formula, 0), *noted]
        return [f"x = {self.formula(rule.formula)}", *noted]

    def aggregated(self, node: Aggregate, depth: int) -> list[str]:
        lines = super().aggregated(node, depth)
        if depth or not self.keeps_recurring or (facts := recurring_facts(node)) is None:
            return lines
        assert isinstance(node.over, Collection)
        owners, thing, owner = {}, node.over.thing.parent, "s0"
        while thing:
            owners[thing], thing, owner = owner, thing.parent, f"{owner}[{PARENT}]"
        kept, key = self.constant(KeptValues()), "".join(f"{owners[fact.thing]}.get({fact.slot}), " for fact in facts)
        return [f"if (x := {kept}.get(key := ({key}))) is None:", *indented([*lines, f"{kept}.add(key, x)"])]

    def _figures_in(self, field: Field) -> int:
        """How many figures can go into a value, which bounds its digits: most values need no check of their size."""
        formulas: list[Expression] = [rule.formula for rule in field.rules] if isinstance(field, Value) else []
        if isinstance(field, Fact) and field.default:
            formulas = [field.default]
        if any(isinstance(node, Fold) for formula in formulas for node in walk(formula)):
            return _MOST_UNCHECKED_FIGURES + 1  # it may grow from each item to the next
        sizes = (sum(self.figures_in(n.field) if isinstance(n, Read) else 1 for n in walk(f)) for f in formulas)
        return max(sizes, default=1) if field.type.is_numeric else 0

    def gathering(self, gathering: Gathering) -> str:
        def body() -> list[str]:
            keys = "".join(f"{self.formula(key)}, " for key in gathering.keys)
            made = self.deriving(gathering.derived)
            return [
                f"s0[{gathering.slot}] = x = {made}({self.followed('s0', gathering.to_parent)}, ({keys}))",
                "return x",
            ]

        return self.function(gathering, "s0, r", body)

    def listing(self, hop: ToManyStep, owner: str) -> str:
        if hop.kind == "stored":
            return f"{owner}[{hop.slot}]"
        if hop.kind == "single" and owner.isidentifier():
            return f"([{owner}[{hop.slot}]] if {hop.slot} in {owner} else [])"
        return f"{self.function(hop, 's0, r', partial(self._listing, hop))}({owner}, r)"

    def _listing(self, hop: ToManyStep) -> list[str]:
        thing = hop.target
        if hop.kind == "single":
            return [f"return [s0[{hop.slot}]] if {hop.slot} in s0 else []"]
        if hop.gathering:
            keys = f"s0[{hop.gathering.derived.index_slot}]"
            return [f"return {self._members(hop.gathering)}(s0[{PARENT}], r).get({keys}, [])"]
        made = f"{self.deriving(thing)}(s0"
        if thing.each:
            return [f"x = {self.formula(thing.each)}", f"return [{made}, (key,)) for key in x]"]
        found = ", ".join(f"**{self._members(gathering)}(s0, r)" for gathering in thing.gatherings)
        return [f"return [{made}, keys) for keys in {{{found}}}]"]

    def _members(self, gathering: Gathering) -> str:
        def body() -> list[str]:
            slot = gathering.members_slot
            derived = (
                f"[s1[{gathering.slot}] if {gathering.slot} in s1 else {self.gathering(gathering)}(s1, r) for s1 in x]"
            )
            return [
                f"if {slot} not in s0:",
                f"    x = [*{self.spread('s0', gathering.from_parent)}]",
                f"    s0[{slot}] = {self.constant(by_keys)}({self.constant(gathering.derived)}, x, {derived})",
                f"return s0[{slot}]",
            ]

        return self.function(("members", gathering), "s0, r", body)
