"""A formula as a sentence. The facts and values in it stay apart, so that a trace can put their figures beside them."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import TypeAlias

from engine.model.expressions import (
    Aggregate,
    Call,
    Collection,
    Conditional,
    Constant,
    Entry,
    Expression,
    Given,
    Logic,
    Lookup,
    Read,
    Undecided,
)
from engine.model.types import BOOLEAN, PERCENT
from engine.word.display import Display, in_sentence

Phrase: TypeAlias = "list[str | Read | Branches]"  # a Read follows its own label, and marks where its figure may go

_LOOSE, _SUM, _PRODUCT, _TIGHT = range(4)
_SIGNS = {"+": ("+", _SUM), "-": ("−", _SUM), "*": ("×", _PRODUCT), "/": ("÷", _PRODUCT)}
_SIGNS |= {"days_between": _SIGNS["-"], "hours_between": _SIGNS["-"]}
_UNSPOKEN = ("day", "day_of_year", "by_day", "by_time", "as_number", "as_percent")
_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_OF_TIMES = {"<": "earlier", "<=": "not_later", ">": "later", ">=": "not_earlier"}
_LONGEST_LISTED_GROUP = 3


@dataclass(frozen=True)
class Branches:
    """A conditional in words: by the branch that was taken, or under None where that is not known."""

    conditional: Conditional
    phrases: dict[bool | None, Phrase]


def spoken(phrase: Phrase, figures: Mapping[Read, str], taken: Mapping[int, bool]) -> str:
    """`taken` holds the outcome of each conditional that was evaluated, by its id."""
    said = []
    for piece in phrase:
        if isinstance(piece, str):
            said.append(piece)
        elif isinstance(piece, Branches):
            said.append(spoken(piece.phrases[taken.get(id(piece.conditional))], figures, taken))
        elif piece in figures:
            said.append(f" ({figures[piece]})")
    return "".join(said)


class Phraser:
    def __init__(self, display: Display) -> None:
        self.display = display
        self.words, self.denials = display.words, display.vocabulary["denials"]

    def sentence(self, expression: Expression, denied: bool = False) -> str:
        return spoken(self.settled(self.phrase(expression, denied)), {}, {})

    def settled(self, phrase: Phrase) -> Phrase:
        """With each run of words joined, and smoothed as the language wants."""
        pieces: Phrase = []
        for piece in phrase:
            if isinstance(piece, Branches):
                pieces.append(Branches(piece.conditional, {k: self.settled(p) for k, p in piece.phrases.items()}))
            elif isinstance(piece, str) and pieces and isinstance(pieces[-1], str):
                pieces[-1] = self.display.smoothed(pieces[-1] + piece)
            else:
                pieces.append(piece)
        return pieces

    def phrase(self, expression: Expression, denied: bool = False) -> Phrase:
        match expression:
            case Call("not", (inner,)):
                return self.phrase(inner, not denied)
            case Call(operation, (inner,)) if operation in _UNSPOKEN:
                return self.phrase(inner)
            case Call():
                return self._call(expression, denied)
            case Logic(operator, arguments):
                word = self.words["or" if (operator == "and") == denied else "and"]
                return _between(f" {word} ", [self._clause(argument, denied) for argument in arguments])
            case Read(field) if field.type == BOOLEAN:
                return self._said("holds", [field.label], denied=denied)
            case Read(field):
                return [field.label, expression]
            case Given(fact):
                return self._said("given", [fact.field.label], denied=denied)
            case Constant():
                return [self._constant(expression, denied)]
            case Conditional():
                branches: Phrase = [self._branches(expression)]
                return self._said("not", branches) if denied else branches
            case Entry(source, key):
                return self._said("entry", [source.field.label], self.phrase(key))
            case Lookup(table, arguments, _, only_listed):
                word = "listed" if only_listed else "lookup"
                return self._said(word, [table.title], self._listed(arguments), denied=denied)
            case Aggregate():
                return self._aggregate(expression, denied)
        return [self.words["undecided" if isinstance(expression, Undecided) else "variable"]]

    def _branches(self, node: Conditional) -> Branches:
        holds, fails = self.phrase(node.condition), self.phrase(node.condition, denied=True)
        then, otherwise = self._operand(node.then, _SUM), self.phrase(node.otherwise)
        return Branches(
            node,
            {
                None: self._said("conditional", holds, then, otherwise),
                True: self._said("since", then, holds),
                False: self._said("since", otherwise, fails),
            },
        )

    def _constant(self, constant: Constant, denied: bool) -> str:
        if constant.group and len(constant.value) > _LONGEST_LISTED_GROUP:
            return in_sentence(self.display.contract.groups[constant.group].label)
        if constant.type == PERCENT and constant.parameter and 10**6 % constant.value.denominator:
            return str(constant.value)  # two thirds have no exact percentage
        return self.display.value(not constant.value if denied else constant.value, constant.type)

    def _call(self, call: Call, denied: bool) -> Phrase:
        operation, arguments = "==" if call.operation == "same_text" else call.operation, call.arguments
        if operation in _SIGNS or operation.startswith("add_"):
            return self._arithmetic(operation, *arguments)
        if operation in _OPPOSITES:
            operation, denied = _OPPOSITES[operation] if denied else operation, False
            operation = operation if arguments[0].type.is_numeric else _OF_TIMES.get(operation, operation)
        match call:
            case Call("max", (amount, Constant(floor))) if floor == 0 and amount.type.is_numeric:
                return self._said("if_positive", self._operand(amount, _SUM))
            case Call("round", (amount, Constant(scale))):
                places = len(str(scale)) - (3 if amount.type == PERCENT else 1)
                word = "round_cents" if amount.type.is_money and places == 2 else "round" if places else "round_whole"
                return self._said(word, self.phrase(amount), [str(places)])
        if operation == "==" and isinstance(arguments[0], Read) and isinstance(arguments[1], Constant):
            return self._said(
                operation, [arguments[0].field.label], self.phrase(arguments[1])
            )  # its figure would repeat
        if operation in ("min", "max"):
            return self._said(operation, self._listed(arguments))
        if operation == "none_of":
            arguments = ()
        strength = _TIGHT if operation == "negative" else _SUM
        return self._said(operation, *(self._operand(argument, strength) for argument in arguments), denied=denied)

    def _arithmetic(self, operation: str, left: Expression, right: Expression) -> Phrase:
        if operation.startswith("add_") and isinstance(right, Call) and right.operation == "negative":
            operation, right = "-", right.arguments[0]
        sign, strength = _SIGNS.get(operation, _SIGNS["+"])
        return [*self._operand(left, strength), f" {sign} ", *self._operand(right, strength + (sign in "−÷"))]

    def _aggregate(self, aggregate: Aggregate, denied: bool) -> Phrase:
        if isinstance(aggregate.over, Collection):
            over: Phrase = [in_sentence(aggregate.over.fans[-1].target.label)]
        else:
            over = self._said("options_of", self.phrase(aggregate.over))
        if aggregate.where:
            over = self._said("where", over, self.phrase(aggregate.where))
        key = f"{aggregate.function}_over" if aggregate.function in ("min", "max") else aggregate.function
        body = self._clause(aggregate.body) if aggregate.type == BOOLEAN else self._operand(aggregate.body, _PRODUCT)
        said = self._said(key, body, over, denied=denied)
        return self._said("otherwise", said, self.phrase(aggregate.otherwise)) if aggregate.otherwise else said

    def _listed(self, arguments: tuple[Expression, ...]) -> Phrase:
        *first, last = (self._operand(argument, _SUM) for argument in arguments)
        return self._said("list", _between(", ", first), last) if first else last

    def _operand(self, expression: Expression, at_least: int) -> Phrase:
        phrase = self.phrase(expression)
        return phrase if _strength(expression) >= at_least else ["[", *phrase, "]"]

    def _clause(self, expression: Expression, denied: bool = False) -> Phrase:
        phrase = self.phrase(expression, denied)
        while isinstance(expression, Call) and expression.operation == "not":
            expression = expression.arguments[0]
        return ["[", *phrase, "]"] if isinstance(expression, Logic | Conditional | Aggregate) else phrase

    def _said(self, key: str, *arguments: Phrase, denied: bool = False) -> Phrase:
        if denied and key not in self.denials:
            return self._said("not", self._said(key, *arguments))
        pieces = re.split(r"\{(\d)\}", self.denials[key] if denied else self.words[key])
        return [part for at, piece in enumerate(pieces) for part in (arguments[int(piece)] if at % 2 else [piece])]


def _between(separator: str, phrases: list[Phrase]) -> Phrase:
    return [piece for index, phrase in enumerate(phrases) for piece in ([separator, *phrase] if index else phrase)]


def _strength(expression: Expression) -> int:
    if not isinstance(expression, Call):
        return _LOOSE if isinstance(expression, Logic | Conditional | Aggregate | Lookup) else _TIGHT
    if expression.operation in _UNSPOKEN:
        return _strength(expression.arguments[0])
    if expression.operation.startswith("add_") or expression.operation in ("at", "of", "year"):
        return _SUM
    return _TIGHT if expression.operation == "negative" else _SIGNS.get(expression.operation, ("", _LOOSE))[1]
