"""Writes arithmetic, with as many decimals as it takes to redo it to the cent."""

import re
from collections.abc import Iterable
from contextlib import suppress
from functools import reduce

from engine.documents.arithmetic import ROUNDINGS, Figure, Operation, Term
from engine.documents.model import Line, Span, line
from engine.model.numbers import Number, round_half_up
from engine.model.types import PERCENT, Type
from engine.operations import OPERATIONS, Binding
from engine.word.display import Display

_DECIMALS = range(4, 10)


class ArithmeticWriter:
    def __init__(self, display: Display, decimals: int = _DECIMALS[0]) -> None:
        self.display, self.decimals = display, decimals

    @classmethod
    def exact_for(cls, display: Display, terms: Iterable[Term]) -> "ArithmeticWriter":
        """With the fewest decimals at which each of these, redone from the figures shown, gives the same cent."""
        listed = [term for term in terms if term.type.is_money]
        for decimals in _DECIMALS:
            writer = cls(display, decimals)
            with suppress(ZeroDivisionError):
                if all(round_half_up(writer.redone(term), 100) == round_half_up(term.value, 100) for term in listed):
                    break
        return writer

    def shown(self, value: Number, found: Type) -> Number:
        return round_half_up(value, 10 ** (self.decimals + (2 if found == PERCENT else 0)))

    def redone(self, term: Term) -> Number:
        if isinstance(term, Figure):
            return self.shown(term.value, term.type)
        operate, operands = OPERATIONS[term.name].value, [self.redone(operand) for operand in term.operands]
        if term.name in ROUNDINGS:
            return operate(operands[0], int(term.operands[1].value))
        return reduce(operate, operands) if len(operands) > 1 else operate(*operands)

    def figure(self, value: Number, found: Type) -> str:
        """One that is cut short ends in '…'."""
        shown = self.shown(value, found)
        text = self.display.value(shown, found)
        if found.is_money and (shown * 100).denominator != 1:  # three decimals could be read as thousands
            text = re.sub(r"(?<=\D)\d{3}(?= )", r"\g<0>0", text)
        return text if shown == value else re.sub(r"^\S*\d", r"\g<0>…", text)

    def spans(self, term: Term) -> Line:
        if isinstance(term, Figure):
            text = self.figure(term.value, term.type)
            gap = (
                ": " if any(letter.isdigit() for letter in term.caption[-2:]) else " "
            )  # two numbers would run together
            caption = Span(term.caption + gap, "quiet") if term.caption else ""
            return line(caption, text.partition(" ")[0] if term.type.is_money else text)
        phrasing = OPERATIONS[term.name].phrasing
        if not phrasing.sign:
            return self._in_words(term)
        first, *others = term.operands
        spans = [*self._operand(first, phrasing.binding)]
        for operand in others:
            spans += [Span(f" {phrasing.sign} "), *self._operand(operand, phrasing.binding + (term.name in "-/"))]
        return tuple(spans)

    def text(self, term: Term) -> str:
        return "".join(span.text for span in self.spans(term))

    def _operand(self, term: Term, at_least: int) -> Line:
        binding = Binding.TIGHT if isinstance(term, Figure) else OPERATIONS[term.name].phrasing.binding
        return self.spans(term) if binding >= at_least else line("(", *self.spans(term), ")")

    def _in_words(self, term: Operation) -> Line:
        amount, *others = (self._operand(operand, Binding.SUM) for operand in term.operands)
        if term.name in ROUNDINGS:
            places = len(str(term.operands[1].value)) - (3 if term.type == PERCENT else 1)
            key = term.name if term.name == "round" or not places else f"{term.name}_to"
            if key == "round":
                key = "round_cents" if term.type.is_money and places == 2 else key if places else "round_whole"
            return self._said(key, amount, line(str(places)))
        if term.name == "max" and term.value == 0:
            return self._said("if_positive", amount)
        return self._said(term.name, self._said("list", amount, *others) if others else amount)

    def _said(self, key: str, *arguments: Line) -> Line:
        pieces = enumerate(re.split(r"\{(\d)\}", self.display.words[key]))
        return line(*(span for at, piece in pieces for span in (arguments[int(piece)] if at % 2 else [piece])))
