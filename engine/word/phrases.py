"""A formula as a sentence. The facts and values in it stay apart, so that a trace can put their figures beside them."""

import re
from collections.abc import Mapping
from typing import TypeAlias, assert_never

from engine.model.clauses import Definition, argument_label
from engine.model.expressions import (
    Aggregate,
    AlreadyFails,
    Call,
    Collection,
    Conditional,
    Constant,
    Entry,
    Expansion,
    Expression,
    Fold,
    Given,
    Logic,
    Lookup,
    Read,
    Share,
    Stretch,
    Undecided,
    Variable,
)
from engine.model.records import record
from engine.model.types import BOOLEAN, PERCENT
from engine.operations import OPERATIONS, Accepts, Binding, Phrasing
from engine.word.display import Display, in_sentence

# A Read follows its own label, and marks where its figure may go. An integer is the id of a part, and marks the same.
Phrase: TypeAlias = "list[str | Read | int | Branches]"

_LOOSE, _SUM, _PRODUCT, _TIGHT = Binding.LOOSE, Binding.SUM, Binding.PRODUCT, Binding.TIGHT
_LONGEST_LISTED_GROUP = 3


@record
class Branches:
    """A conditional in words: by the branch that was taken, or under None where that is not known."""

    conditional: Conditional | Fold
    phrases: dict[bool | None, Phrase]


def spoken(phrase: Phrase, figures: Mapping[Read | int, str], taken: Mapping[int, bool]) -> str:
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
    def __init__(self, display: Display, spells_out: bool = False) -> None:
        """With `spells_out`, a named formula is worded by its working, for a trace, and not by its name."""
        self.display, self.spells_out = display, spells_out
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
            case Call(_, (inner, *_)) if _is_unspoken(expression):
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
            case Fold():
                return self._fold(expression, denied)
            case Share(amount, over, weight, where):
                operands = (self._operand(operand, _SUM) for operand in (amount, weight))
                return [*self._said("share", *operands, self._items(over, where)), id(expression)]
            case Expansion():
                return self._expansion(expression, denied)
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
        said = self._over_items(aggregate, self._items(aggregate.over, aggregate.where), denied)
        return self._said("otherwise", said, self.phrase(aggregate.otherwise)) if aggregate.otherwise else said

    def _fold(self, fold: Fold, denied: bool) -> Phrase:
        if fold.function == "last" and fold.stretch and not (fold.stretch.window or fold.where):
            said = self._said(
                "previous", self._operand(fold.body, _PRODUCT), self._items(fold.over, None), denied=denied
            )
        else:
            said = self._over_items(fold, self._items(fold.over, fold.where, fold.stretch), denied)
        said.append(id(fold))
        if fold.otherwise is None:
            return said
        otherwise = self.phrase(fold.otherwise, denied)
        either, failing = self._said("otherwise", said, otherwise), self._said("for_want_of", otherwise, said)
        return [Branches(fold, {None: either, True: said, False: failing})]

    def _items(self, over: Collection | Expression, where: Expression | None, stretch: Stretch | None = None) -> Phrase:
        if isinstance(over, Collection):
            items: Phrase = [in_sentence(over.thing.label)]
        else:
            items = self._said("options_of", self.phrase(over))
        if stretch and not stretch.includes_own:
            items = self._said("earlier_items", items)
        if stretch and stretch.window:
            items = self._said("within", items, self._operand(stretch.window, _SUM))
        return self._said("where", items, self.phrase(where)) if where else items

    def _over_items(self, node: Aggregate | Fold, items: Phrase, denied: bool) -> Phrase:
        key = f"{node.function}_over" if node.function in ("min", "max") else node.function
        body = self._clause(node.body) if node.type == BOOLEAN else self._operand(node.body, _PRODUCT)
        rank = self._operand(node.rank, _SUM) if isinstance(node, Fold) and node.rank else []
        return self._said(key, body, items, rank, denied=denied)

    def _expansion(self, node: Expansion, denied: bool) -> Phrase:
        source = node.source
        if not isinstance(source, Definition):
            return [*self._said("progressive", [source.title], self._listed(node.arguments)), id(node)]
        if self.spells_out:
            working = self.phrase(node.body, denied)
            return self._said("as_defined", working, [in_sentence(source.clause.article)]) if node.is_cited else working
        said = self._named(source, [self._operand(argument, _SUM) for argument in node.arguments])
        return self._said("not", said) if denied else said

    def defined_as(self, definition: Definition) -> str:
        """The words of a use, with each argument standing by its name."""
        return spoken(self._named(definition, [[argument_label(name)] for name in definition.takes]), {}, {})

    def _named(self, definition: Definition, arguments: list[Phrase]) -> Phrase:
        """A use of a named formula, in the words that its clause gives it."""
        if definition.phrase:
            return [p for part in definition.phrase for p in ([part] if isinstance(part, str) else arguments[part])]
        return self._said("named", [definition.name.replace("_", " ")], self._joined(arguments))

    def _listed(self, arguments: tuple[Expression, ...]) -> Phrase:
        return self._joined([self._operand(argument, _SUM) for argument in arguments])

    def _joined(self, phrases: list[Phrase]) -> Phrase:
        *first, last = phrases
        return self._said("list", _between(", ", first), last) if first else last

    def _operand(self, expression: Expression, at_least: int) -> Phrase:
        phrase = self.phrase(expression)
        return phrase if _binding(self._spelt(expression)) >= at_least else ["[", *phrase, "]"]

    def _clause(self, expression: Expression, denied: bool = False) -> Phrase:
        phrase = self.phrase(expression, denied)
        while isinstance(expression := self._spelt(expression), Call) and expression.operation == "not":
            expression = expression.arguments[0]
        return ["[", *phrase, "]"] if isinstance(expression, Logic | Conditional | Aggregate | Fold) else phrase

    def _spelt(self, expression: Expression) -> Expression:
        while self.spells_out and isinstance(expression, Expansion) and isinstance(expression.source, Definition):
            expression = expression.body
        return expression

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
        case Logic() | Conditional() | Aggregate() | Lookup() | Fold() | Share() | Expansion():
            return _LOOSE
        case Constant() | Read() | Given() | Variable() | Entry() | AlreadyFails() | Undecided():
            return _TIGHT
    assert_never(expression)
