"""The lines that lead to an amount: one for each value that changes something on the way."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from engine.documents.answered import NOT_KNOWN
from engine.documents.arithmetic import Arithmetic, Figure, Operation, Step, Term, figures_in
from engine.documents.letter.naming import Located, Namer
from engine.documents.model import STANDING_OUT
from engine.documents.text import capitalised
from engine.evaluate.ordered_lists import Frames
from engine.model import expressions as ex
from engine.model.clauses import Clause
from engine.model.contract import Output
from engine.model.letters import StepStyle
from engine.model.things import Field, Instance
from engine.word.display import in_sentence

_PLAIN = StepStyle()
_MOST_INLINE = 4  # figures; more take a line of their own


@dataclass
class Part:
    """The steps about one item of the sum that the amount is or, with no `subject`, about the whole request."""

    subject: Located | None
    amount: Term | None = None
    steps: list[Step] = field(default_factory=list)

    @property
    def brought_to_nothing_by(self) -> Clause | None:
        if not isinstance(self.amount, Figure) or self.amount.value:
            return None
        return self.amount.clause or _last_deduction(self.amount, None)[0]

    @property
    def swallowed_by(self) -> Clause | None:
        """The clause of a deduction that took all that there was."""
        return _last_deduction(self.amount, None)[1] if self.amount and not self.amount.value else None


def _last_deduction(term: Term, clause: Clause | None) -> tuple[Clause | None, Clause | None]:
    """Follows a zero back to where it arose: the clause of that step, and that of what it took away."""
    if isinstance(term, Figure):
        return _last_deduction(term.step.term, term.step.clause) if term.step else (clause, None)
    if term.name == "-" and term.operands[0].value > 0:
        taken = term.operands[1]
        return clause, (taken.step or taken).clause if isinstance(taken, Figure) else None
    return _last_deduction(min(term.operands, key=lambda operand: operand.value), clause)


class NamedArithmetic(Arithmetic):
    """Each term of a sum over a list says which item it is."""

    def __init__(self, namer: Namer) -> None:
        super().__init__(namer.answered)
        self.namer = namer
        self._understood: list[Instance] = []

    def item_name(self, aggregate: ex.Aggregate | ex.Fold, item: Frames) -> str:
        if not isinstance(aggregate.over, ex.Collection):
            return in_sentence(super().item_name(aggregate, item))
        return ", ".join(self.namer.within(aggregate.over.to_many[-1].target, item[-1], item[0], *self._understood))


class Calculation(NamedArithmetic):
    def __init__(self, namer: Namer) -> None:
        super().__init__(namer)
        self.styles = namer.shape.steps
        self._terms: dict[tuple[int, int], Term] = {}
        self._shown: set[Step] = set()
        self._items: dict[int, Part] = {}
        self._is_itemising = False
        self._clause: Clause | None = None  # whose formula is being read

    def parts(self, amounts: list[Output]) -> list[Part]:
        """The first amount is taken item by item, where it adds up the items of a list."""
        totals = []
        for output in amounts:
            assert output.formula
            self._is_itemising = output is amounts[0]
            total = self.term(output.formula, (self.answered.about,))
            is_step = isinstance(total, Figure) and total.step
            totals.append(total if is_step else Figure(total.value, total.type, step=Step(output.label, total, None)))
        self._is_itemising = False
        for part in self._items.values():
            assert part.amount and part.subject
            self._understood = [part.subject[1]]
            for step in (step for term in (part.amount, *self._besides(part.subject)) for step in self._steps(term)):
                self._items.get(id(step.subject[1]) if step.subject else 0, part).steps.append(step)
        rest = [step for total in totals for step in self._steps(total)]
        # With items, a total that is just one of them would only repeat it.
        rest = [step for step in rest if isinstance(step.term, Operation) or (step.clause and not self._items)]
        return [*self._items.values(), *([Part(None, None, rest)] if rest else [])]

    def _steps(self, term: Term) -> Iterator[Step]:
        for step in (figure.step for figure in figures_in(term)):
            if step and step not in self._shown:
                self._shown.add(step)
                yield from self._steps(step.term)
                yield step

    def _besides(self, subject: Located) -> Iterator[Term]:
        """The figures that deserve a line although the amount does not pass through them."""
        thing, instance = subject
        outputs = (inner for output in self.answered.question.outputs for inner in output.outputs)
        sums = [o.formula.field for o in outputs if isinstance(o.formula, ex.Read) and o.formula.type.is_money]
        for value in dict.fromkeys([*self.styles, *sums]):
            if value.thing is thing and value.type.is_numeric and self.answered.rule_of(value, instance):
                condition = self.styles.get(value, _PLAIN).line
                if (
                    self.answered.if_known(condition, (instance,))
                    if condition
                    else value in sums and instance[value.slot]
                ):
                    yield self._of_value(value, instance)

    def term(self, expression: ex.Expression, frames: Frames) -> Term:
        if self._is_itemising and isinstance(expression, ex.Aggregate) and isinstance(expression.over, ex.Collection):
            return self._itemised(expression, expression.over, frames)
        term = super().term(expression, frames)
        if isinstance(expression, ex.Constant) and expression.parameter:
            return Figure(term.value, term.type, expression.parameter.replace("_", " "), self._clause)
        if isinstance(expression, ex.Lookup):
            return Figure(term.value, term.type, in_sentence(expression.table.label), self._clause)
        return term

    def _itemised(self, aggregate: ex.Aggregate, over: ex.Collection, frames: Frames) -> Term:
        self._is_itemising = False
        is_of_a_list = len(over.to_many) == 1 and not over.thing.consecutive
        if aggregate.function == "sum" and aggregate.type.is_money and is_of_a_list:
            for item in self.answered.kept(aggregate, frames):
                self._understood = [item[-1]]
                self._items[id(item[-1])] = Part((over.to_many[0].target, item[-1]), self.term(aggregate.body, item))
            self._understood = []
        return self.term(aggregate, frames)

    def read(self, read: ex.Read, frames: Frames) -> Term:
        instance = self.answered.owner(read, frames)
        if self.answered.rule_of(read.field, instance):
            return self._of_value(read.field, instance)
        return Figure(self.answered.evaluate(read, frames), read.type, in_sentence(self._label(read.field)))

    def _label(self, named: Field) -> str:
        label = self.styles.get(named, _PLAIN).label
        return named.label if label is None else label

    def _of_value(self, value: Field, instance: Instance) -> Term:
        if (key := (id(instance), value.slot)) not in self._terms:
            self._terms[key] = self._worked_out(value, instance)
        return self._terms[key]

    def _worked_out(self, value: Field, instance: Instance) -> Term:
        rule, style, label = self.answered.rule_of(value, instance), self.styles.get(value, _PLAIN), self._label(value)
        assert rule
        bare = Figure(instance[value.slot], value.type, in_sentence(label), rule.clause)
        reading, self._clause = self._clause, rule.clause
        try:
            term = bare if style.show == "figure" else self.term(rule.formula, (instance,))
        except NOT_KNOWN:
            term = bare
        self._clause = reading
        if isinstance(term, Operation) and style.show == "inline" and len([*figures_in(term)]) <= _MOST_INLINE:
            return term
        if isinstance(term, Figure):
            if term.step:
                return term
            if not (style.line and term.value and self.answered.if_known(style.line, (instance,))):
                is_limit = rule.clause.kind in STANDING_OUT and not isinstance(rule.formula, ex.Read)
                is_from_clause = not term.caption or is_limit
                caption = term.caption if style.show == "inline" and term.caption else bare.caption
                return replace(bare, caption=caption, clause=term.clause or (rule.clause if is_from_clause else None))
        step = Step(capitalised(label), term, rule.clause, (value.thing, instance))
        return Figure(bare.value, bare.type, step=step)
