"""A formula for a reviewer: two things with one label are told apart, and brackets do not nest."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import count

from engine.documents.words import words_in
from engine.model import expressions as ex
from engine.model.things import Field
from engine.word.display import Display, in_sentence
from engine.word.phrases import Phrase, Phraser


class ReviewPhraser(Phraser):
    """Speaks the formulas of one clause, and keeps the parts that it has set aside in `asides`."""

    def __init__(self, display: Display) -> None:
        super().__init__(display)
        self.review_words = words_in(display.contract.language)["review"]
        self.asides: dict[str, str] = {}  # the name of each part
        self._numbers, self._labels = count(1), dict[ex.Read, str]()

    def worded(self, formula: ex.Expression, target: Field | None = None) -> str:
        self._labels = dict(self._distinct_labels(formula, target))
        return self._flat(self.sentence(formula))

    def phrase(self, expression: ex.Expression, denied: bool = False) -> Phrase:
        if isinstance(expression, ex.Call):
            expression = replace(expression, arguments=tuple(map(self._relabelled, expression.arguments)))
        elif isinstance(expression, ex.Given) and isinstance(fact := self._relabelled(expression.fact), ex.Read):
            expression = replace(expression, fact=fact)
        return super().phrase(self._relabelled(expression), denied)

    def _relabelled(self, node: ex.Expression) -> ex.Expression:
        if isinstance(node, ex.Read) and node in self._labels:
            return replace(node, field=replace(node.field, label=self._labels[node]))
        return node

    def _distinct_labels(self, formula: ex.Expression, target: Field | None) -> Iterator[tuple[ex.Read, str]]:
        reads = {node for node in ex.walk(formula) if isinstance(node, ex.Read)}
        fields, own = {read.field for read in reads} | ({target} if target else set()), set(_of_its_own(formula))
        for read in reads:
            field, thing = read.field, in_sentence(read.field.thing.label)
            namesakes = [other for other in fields if other is not field and other.label == field.label]
            if read in own:
                yield read, self.review_words["of_this"].format(field.label, thing)
            elif namesakes:
                is_sibling = any(other.thing is field.thing for other in namesakes)
                yield read, f"{field.label} ({field.name if is_sibling else thing})"

    def _flat(self, text: str) -> str:
        """A bracket that holds others is named, and said apart."""
        said, depth, start, done = "", 0, 0, 0
        for at, letter in enumerate(text):
            if letter == "[":
                depth, start = depth + 1, start if depth else at
            elif letter == "]" and depth:
                depth -= 1
                if not depth and "[" in text[start + 1 : at]:
                    said, done = said + text[done:start] + self._aside(text[start + 1 : at]), at + 1
        return said + text[done:]

    def _aside(self, part: str) -> str:
        flat = self._flat(part)
        if flat not in self.asides:
            self.asides[flat] = f"‹{next(self._numbers)}›"
        return self.asides[flat]


def _of_its_own(formula: ex.Expression) -> Iterator[ex.Read]:
    """What is read of the clause's own thing inside a list whose items have the same: `this.date` beside `date`."""
    for node in ex.walk(formula):
        if isinstance(node, ex.Aggregate | ex.Fold) and isinstance(node.over, ex.Collection):
            item = node.over.thing
            share_a_parent = len(node.over.to_many) == 1 and node.over.to_many[0].slot == item.slot
            varying = [item] if share_a_parent else [item, item.parent]
            inside = [read for part in (node.body, node.where) if part for read in ex.walk(part)]
            reads = [read for read in inside if isinstance(read, ex.Read) and read.field.thing.many]
            of_items = {read.field for read in reads if read.frame}
            yield from (r for r in reads if not r.frame and (r.field.thing in varying or r.field in of_items))
