"""A response whose steps are worded for people: sums show their figures, and stand-in dates are left out."""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

from engine import Rulebook
from engine.documents.answered import NOT_KNOWN, Answered
from engine.documents.arithmetic import Figure
from engine.documents.arithmetic_text import ArithmeticWriter
from engine.documents.letter.calculation import NamedArithmetic
from engine.documents.letter.naming import Namer
from engine.model import expressions as ex
from engine.model.calendar import is_endless
from engine.model.clauses import Rule
from engine.model.things import PATH, Instance
from engine.word.phrases import Phrase, Phraser, spoken
from engine.word.subjects import subject

Json = dict[str, Any]
_DATES = ("date", "time", "deadline")


def explained(rulebook: Rulebook, question: str, request: Mapping[str, Any]) -> Json:
    """As `Rulebook.answer` with a trace. Only its sentences differ, and a step that gives no real date is dropped."""
    answered = Answered(rulebook, question, request, trace=True)
    namer = Namer(answered, rulebook.letter_shape(answered.question))
    display, arithmetic = answered.display, NamedArithmetic(namer)
    applied = {
        (one[PATH], subject(rule.target.thing, one, display), rule.target.name, rule.clause.id): (rule, one)
        for rule, one in answered.applied
    }
    stand_in = re.compile("|".join(re.escape(f" ({display.words[key]})") for key in ("never", "long_ago")))
    steps = []
    for step in answered.response["trace"]:
        if step["value"] is None:
            continue
        if found := applied.get((step["path"], step["subject"], step["name"], step["clause"])):
            step = step | _reworded(arithmetic, *found, step)
        steps.append(
            step
            | {
                "formula": stand_in.sub("", step["formula"]),
                "conditions": [stand_in.sub("", condition) for condition in step["conditions"]],
                "not_applied": [other | {"reason": stand_in.sub("", other["reason"])} for other in step["not_applied"]],
            }
        )
    return answered.response | {"trace": steps}


def _reworded(arithmetic: NamedArithmetic, rule: Rule, instance: Instance, step: Json) -> Json:
    phraser = _FigurePhraser(arithmetic, instance)

    def said(formula: ex.Expression, traced: str) -> str:
        nodes = list(ex.walk(formula))
        if any(map(_has_own_remark, nodes)):
            return traced
        if traced and any(isinstance(node, ex.Aggregate) or node.type.kind in _DATES for node in nodes):
            with suppress(*NOT_KNOWN):
                return spoken(phraser.settled(phraser.phrase(formula)), {}, {})
        return traced

    conditions = list(map(said, rule.conditions, step["conditions"]))
    formula = said(rule.formula, step["formula"])
    return {"formula": "" if formula == step["display"] else formula, "conditions": conditions}


def _has_own_remark(node: ex.Expression) -> bool:
    """The trace already gives the figures of these."""
    return isinstance(node, ex.Fold | ex.Share) or (isinstance(node, ex.Expansion) and bool(node.slices))


class _FigurePhraser(Phraser):
    def __init__(self, arithmetic: NamedArithmetic, instance: Instance) -> None:
        super().__init__(arithmetic.answered.display, spells_out=True)
        self.arithmetic, self.answered, self.frames = arithmetic, arithmetic.answered, (instance,)
        self.is_inside_a_list = False

    def phrase(self, expression: ex.Expression, denied: bool = False) -> Phrase:
        if self.is_inside_a_list:
            return super().phrase(expression, denied)
        match expression:
            case ex.Aggregate("sum" | "product" | "min" | "max") if expression.type.is_numeric:
                return self._gathered(expression)
            case ex.Read() | ex.Aggregate() if expression.type.kind != "boolean":
                return [*self._in_general(expression, denied), *self._figure(expression)]
            case ex.Conditional(condition, then, otherwise) if not denied:
                holds = self.answered.evaluate(condition, self.frames)
                taken = self.phrase(then if holds else otherwise)
                return self._said("since", taken, self.phrase(condition, denied=not holds))
            case ex.Call("min" | "max", arguments) if expression.type.kind in _DATES:
                real = tuple(argument for argument in arguments if not self._is_stand_in(argument)) or arguments
                return self.phrase(real[0]) if len(real) == 1 else super().phrase(replace(expression, arguments=real))
            case ex.Call() | ex.Logic() | ex.Lookup() | ex.Expansion():
                return super().phrase(expression, denied)
        return self._in_general(expression, denied)

    def _in_general(self, expression: ex.Expression, denied: bool) -> Phrase:
        self.is_inside_a_list = True
        try:
            return super().phrase(expression, denied)
        finally:
            self.is_inside_a_list = False

    def _is_stand_in(self, expression: ex.Expression) -> bool:
        return is_endless(self.answered.evaluate(expression, self.frames))

    def _figure(self, expression: ex.Expression) -> Phrase:
        if isinstance(expression, ex.Read):
            owner, slot = self.answered.owner(expression, self.frames), expression.field.slot
            if slot not in owner and -slot not in owner:
                return []  # the answer did not need it
        return [f" ({self.display.value(self.answered.evaluate(expression, self.frames), expression.type)})"]

    def _gathered(self, aggregate: ex.Aggregate) -> Phrase:
        term = self.arithmetic.term(aggregate, self.frames)
        writer = ArithmeticWriter.exact_for(self.display, [term])
        is_bare = isinstance(term, Figure) and not term.caption
        return [writer.figure(term.value, term.type) if is_bare else writer.text(term)]
