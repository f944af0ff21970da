"""A formula as a sentence. The facts and values in it stay apart, so that a trace can put their figures beside them."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import TypeAlias, assert_never

from engine.model.expressions import (
    Aggregate,
    AlreadyFails,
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
    Variable,
)
from engine.model.types import BOOLEAN, PERCENT
from engine.operations import OPERATIONS, Accepts, Binding, Phrasing
from engine.word.display import Display, in_sentence

Phrase: TypeAlias = "list[str | Read | Branches]"  # a Read follows its own label, and marks where its figure may go

_LOOSE, _SUM, _PRODUCT, _TIGHT = Binding.LOOSE, Binding.SUM, Binding.PRODUCT, Binding.TIGHT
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
            case Call(_, (inner,)) if _is_unspoken(expression):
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
            case AlreadyFails(finding):
                return self._said("holds", [finding.clause.title], denied=denied)
            case Undecided():
                return [self.words["undecided"]]
            case Variable():
                return [self.words["variable"]]
        assert_never(expression)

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
        operation, arguments = OPERATIONS[call.operation], call.arguments
        if denied and operation.opposite:
            operation, denied = OPERATIONS[operation.opposite], False
        phrasing, key = operation.phrasing, operation.phrasing.words
        if phrasing.sign:
            return self._arithmetic(phrasing, *arguments)
        if denied and key == "==":
            key, denied = "!=", False
        match arguments:
            case (amount, Constant(0)) if key == "max" and amount.type.is_numeric:
                return self._said("if_positive", self._operand(amount, _SUM))
            case (amount, Constant(scale)) if operation.takes[-1] is Accepts.SCALE:
                return self._rounded(key, amount, scale)
            case (Read(field), Constant() as other) if key == "==":
                return self._said(key, [field.label], self.phrase(other))  # its figure would repeat
        if phrasing.of_dates and not arguments[0].type.is_numeric:
            key = phrasing.of_dates
        if operation.repeats:
            return self._said(key, self._listed(arguments) if operation.is_function else [], denied=denied)
        needed = max(phrasing.binding, _SUM)
        return self._said(key, *(self._operand(argument, needed) for argument in arguments), denied=denied)

    def _rounded(self, key: str, amount: Expression, scale: int) -> Phrase:
        places = len(str(scale)) - (3 if amount.type == PERCENT else 1)
        if key != "round":
            return self._said(f"{key}_to" if places else key, self._operand(amount, _SUM), [str(places)])
        key = "round_cents" if amount.type.is_money and places == 2 else "round" if places else "round_whole"
        return self._said(key, self.phrase(amount), [str(places)])

    def _arithmetic(self, phrasing: Phrasing, left: Expression, right: Expression) -> Phrase:
        sign, binding = phrasing.sign, phrasing.binding
        if sign == "+" and not left.type.is_numeric and isinstance(right, Call) and right.operation == "negative":
            sign, right = "−", right.arguments[0]
        return [*self._operand(left, binding), f" {sign} ", *self._operand(right, binding + (sign in "−÷"))]

    def _aggregate(self, aggregate: Aggregate, denied: bool) -> Phrase:
        if isinstance(aggregate.over, Collection):
            over: Phrase = [in_sentence(aggregate.over.to_many[-1].target.label)]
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
        return phrase if _binding(expression) >= at_least else ["[", *phrase, "]"]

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


def _is_unspoken(call: Call) -> bool:
    return OPERATIONS[call.operation].phrasing == Phrasing()


def _binding(expression: Expression) -> Binding:
    match expression:
        case Call(operation, arguments):
            return _binding(arguments[0]) if _is_unspoken(expression) else OPERATIONS[operation].phrasing.binding
        case Logic() | Conditional() | Aggregate() | Lookup():
            return _LOOSE
        case Constant() | Read() | Given() | Variable() | Entry() | AlreadyFails() | Undecided():
            return _TIGHT
    assert_never(expression)
