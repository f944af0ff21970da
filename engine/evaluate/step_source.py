"""Writes the statements that make a trace's entries and steps, from blanks that hold all that is already known.

In the source `i` has the inputs of the step in hand. Each `m` stands for a mark of its sentences: it is None until it
gets an entry or an outcome. A record keeps the words that name it in an attribute `n`.
"""

from collections.abc import Mapping
from functools import cache, partial
from typing import Any, TypeAlias

from engine.compile.codegen.fast_path import FastPath
from engine.compile.codegen.recurring import KeptValues
from engine.compile.codegen.setting import Setting
from engine.compile.codegen.statements import FALSE, TRUE, Term
from engine.compile.decision import Node
from engine.evaluate.amounts import amount_writer
from engine.evaluate.explainer import Explainer, Figures, Json, Sentence, Writer, copied, remembering
from engine.model.things import PARENT, PATH, Thing
from engine.model.types import Type
from engine.word.subjects import naming_facts, subject

Words: TypeAlias = list[Term]  # the parts of one text


class StepWriter(FastPath):
    def __init__(self, setting: Setting, explainer: Explainer) -> None:
        super().__init__(setting)
        self.explainer = explainer
        self.marks: dict[int, Term] | None = None  # that the step in hand may have set; None outside its own formulas
        self._figure_writer = cache(lambda found, over: remembering(found, self.numerator_writer(found, over)))

    def mark(self, mark: int, figure: Term) -> None:
        if self.marks is not None and ("mark", mark) not in self.known:
            self.marks[mark] = self.known["mark", mark] = Term(self.module.name("m", mark))
            self.emit(f"{self.marks[mark]} = {figure}")

    def text(self, words: str) -> Term:
        return self.constant(words)

    def text_from(self, source: str) -> str:
        """`source` gives a string."""
        return source

    def entry(self, blank: Json, fields: Mapping[str, Term], name: str = "") -> Term:
        return self._filled_in(blank, fields, name)

    def as_input(self, entry: Term) -> str:
        return entry.source

    def display_of(self, entry: Term) -> Term:
        return Term(f"{entry}[{self.constant('display')}]")

    def _filled_in(self, blank: Json, fields: Mapping[str, Term], name: str = "") -> Term:
        known = {key: term.value for key, term in fields.items() if term.is_known}
        made = Term(name or self.module.name("x"))
        self.emit(f"{made} = {self.constant({**blank, **known})}.copy()")
        self.emit(*(f"{made}[{self.constant(key)}] = {term}" for key, term in fields.items() if key not in known))
        return made

    def written(self, found: Type, value: Term) -> dict[str, Term]:
        """An entry's `value` and `display`."""
        write = self.writer(found)
        if value.is_known and found.kind not in ("set", "map"):
            return dict(zip(("value", "display"), map(self.constant, write(value.value)), strict=True))
        if found.is_numeric:
            write = self._figure_writer(found, value.over)
        names = self.module.name("x"), self.module.name("x")
        self.emit(f"{', '.join(names)} = {self.calling(write, value)}")
        return dict(zip(("value", "display"), map(Term, names), strict=True))

    def writer(self, found: Type) -> Writer:
        return self.explainer.writer(found)

    def numerator_writer(self, found: Type, over: int) -> Writer:
        write: Writer = self.of_numerators(self.explainer.plain_writer(found), (over,), 0, False)
        return amount_writer(self.program.display, found, over, write) if found.is_money else write

    def subject(self, thing: Thing, owner: Term) -> Term:
        return self.kept(thing, owner, f"n{thing.slot + 1}", partial(self._naming, thing))

    def _naming(self, thing: Thing, own: Term) -> Term:
        facts = [fact for fact in naming_facts(thing) if self.shape.may_give(fact)]
        key = [f"{own}.v{PATH}", *(f"{own}.v{fact.slot}" for fact in facts)]
        key += [self.subject(fact.link, Term(f"{own}.v{fact.link_slot}")).source for fact in facts if fact.link]
        if thing.parent and thing.parent.many:
            key.append(self.subject(thing.parent, Term(f"{own}.v{PARENT}")).source)
        naming = self.calling(subject, self.constant(thing), own, self.constant(self.program.display))
        return self.looked_up(KeptValues(), key, self.block(lambda: Term(self.text_from(naming)), {}))

    def add_step(self, verdict: Node | Term, owner: Term, result: Term, fields: Mapping[str, Term]) -> None:
        """`result` is the value's entry, and `fields` are its subject, value and display."""
        path = Term(f"{owner}.v{PATH}")
        if isinstance(verdict, Term):
            writing = partial(step_of_large_decision, self.explainer)
            self.emit(f"r.steps.append({self.calling(writing, verdict, self.all_marks(), result, path, 'i')})")
            return
        words = self.explainer.step(verdict)
        others = [
            self._filled_in(blank, {"reason": self._text(reason)} | ({"detail": self.unread(news)} if news else {}))
            for blank, reason, news in words.not_applied
        ]
        parameters = [self._copy(parameter) for parameter in words.parameters]
        own = {
            "path": path,
            "formula": self._text(words.formula),
            "conditions": _listed([self._text(condition) for condition in words.conditions]),
            "overrides": _listed([self.constant(clause) for clause in words.blank["overrides"]]),
            "inputs": _listed(["*i.values()", *parameters]),
            "not_applied": _listed(others),
        }
        self.emit(f"r.steps.append({self._filled_in(words.blank, {**fields, **own})})")

    def all_marks(self) -> str:
        assert self.marks is not None
        return "{" + "".join(f"{self.constant(mark)}: {name}, " for mark, name in self.marks.items()) + "}"

    def _copy(self, entry: Json) -> str:
        kept = self.constant(entry)
        return self.calling(copied, kept) if isinstance(entry["value"], list) else f"{kept}.copy()"

    def _is_set(self, mark: int) -> Term:
        assert self.marks is not None
        if ("mark", mark) in self.known:
            return TRUE
        return self.term(f"({self.marks[mark]} is not None)") if mark in self.marks else FALSE

    def unread(self, marks: list[int]) -> Term:
        is_read = self.settled_by(True, [partial(self._is_set, mark) for mark in marks])
        return self.branch(is_read, lambda: FALSE, lambda: TRUE)

    def _text(self, sentence: Sentence) -> Term:
        return self.joined(self.words(sentence))

    def words(self, sentence: Sentence) -> Words:
        """What `filled` would make of it."""
        pieces: Words = []
        for words, mark, branches in sentence:
            pieces.append(self.text(words))
            name, is_set = Term(self.module.name("m", mark)), self._is_set(mark)
            figure = [self.text(" ("), self.display_of(name), self.text(")")]
            if branches:
                unknown, then, otherwise = (partial(self._text, branches[one]) for one in (None, True, False))
                pieces.append(self.named(self.branch(is_set, partial(self.branch, name, then, otherwise), unknown)))
            elif is_set.is_known:
                pieces += figure if is_set.value else []
            else:
                pieces.append(self.named(self.branch(is_set, partial(self.joined, figure), partial(self.joined, []))))
        return pieces

    def joined(self, words: Words) -> Term:
        if len(runs := self.runs(words)) <= 1:
            return runs[0] if runs else self.constant("")
        return Term("f'" + "".join(f"{{{term}}}" for term in runs) + "'")

    def runs(self, words: Words) -> Words:
        """With the neighbours that are known already joined."""
        runs: list[Term] = []
        for term in words:
            if term.is_known and runs and runs[-1].is_known:
                term = self.constant(runs.pop().value + term.value)
            runs.append(term)
        return [term for term in runs if term.value != ""]


def _listed(items: list[Any]) -> Term:
    return Term(f"[{', '.join(map(str, items))}]")


def step_of_large_decision(
    explainer: Explainer, verdict: Node, marks: Figures, result: Json, path: str, inputs: Mapping[Any, Any]
) -> Json:
    """It has too many verdicts for each to be written out."""
    figures = {mark: one["display"] if type(one) is dict else one for mark, one in marks.items() if one is not None}
    return explainer.step(verdict).written(figures, result, path, [*inputs.values()])
